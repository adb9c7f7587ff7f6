"""Text as people save and type it: encodings, stray characters, markup and numbers."""
