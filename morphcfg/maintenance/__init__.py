"""Keeping a lexicon: adding a user's words, and checking, listing and exporting all words."""
