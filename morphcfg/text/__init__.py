"""Text as people save and type it.

It may import errors.
"""
