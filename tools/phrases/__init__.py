"""The trainer of the phrase grammar's weights: python -m tools.phrases GOLD_FOLDER.

rows.py           what a training example is, and the model-labelled ones in this folder
from_trees.py     examples from the noun phrases of a treebank
composed.py       examples of declension, composed from lists of names
cells.py          examples of telling whom or what a spreadsheet's cell names
training_set.py   all of these together, without the phrases that measure accuracy
learner.py        the answers that compete for an example, with their features
fitting.py        the weights that favour the right answers
plurals.py        which nouns lean to their plural
"""
