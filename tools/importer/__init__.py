"""Import the open word classes from hunspell-cs and other public lists into lexicon/imported/.

The word list of hunspell-cs is a spelling dictionary. It tells which forms exist, but not their
tags. So the importer tries each word in our paradigms, with and without each label (an option of
a paradigm, such as `genitive-a`), and keeps what the word list and word frequencies confirm best.

Each output file has a module of the same name with a function `entries(evidence)`, and modules
such as `verbs_fit` hold parts of that work. `evidence` holds what they all consult, `flags`
explains the word list's letters, and choices.yaml names the paradigms to try.
"""
