"""Positional tags, the patterns and features that select them, and their meanings."""
