"""Tags, patterns and their meanings.

It may import text and errors.
"""
