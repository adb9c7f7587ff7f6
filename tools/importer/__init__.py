"""Imports the open word classes from hunspell-cs into lexicon/imported/."""
