"""The YAML files of paradigms/phrases, read into typed records. Each file has a module here.

A module's `read_…` function checks the file, so that a misspelt key, category, case or fact is a
SourceError with the file and the line. Its `…_table` function returns the shipped file's record,
which is read once, at first use. The records are named tuples, because a dataclass takes several
times as long to define, and the first phrase would wait for that.
"""
