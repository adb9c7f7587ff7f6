"""Paradigm and lexicon files, handed in as text or folders, to a dictionary."""
