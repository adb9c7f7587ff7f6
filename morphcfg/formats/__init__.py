"""Readers of input and writers of output."""
