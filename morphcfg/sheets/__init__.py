"""Files as offices save them, and a table that is read and written back with new columns."""
