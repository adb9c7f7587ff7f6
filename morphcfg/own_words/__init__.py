"""A user's new word: choosing its paradigm, adding it, and checking the file.

It may import loading and all below it.
"""
