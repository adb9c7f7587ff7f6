"""Files as offices save them, and a table that is read and written back with new columns.

It may import text and all below it.
"""
