"""Named features and their learned weights, for the phrases and the tagger."""
