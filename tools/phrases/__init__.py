"""Learning the weights of the phrase grammar: python -m tools.phrases GOLD_FOLDER."""
