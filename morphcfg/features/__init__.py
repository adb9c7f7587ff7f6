"""Named features and their learned weights, for the phrases and the tagger.

It may import beam and all below it.
"""
