"""Rewrites lexicon/counts/."""
