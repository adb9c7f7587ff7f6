"""Makes the tables of lexicon/tagger/."""
