"""Paradigm and lexicon files, handed in as text or folders, to a dictionary.

It may import words and all below it.
"""
