"""The lexicon in the formats of other programs.

It may import loading and all below it.
"""
