"""Paradigm and lexicon files to a dictionary. Analysis alone never imports this package."""
