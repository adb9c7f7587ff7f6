"""The parts of the scorers tools/score.py, score_phrases.py, score_search.py and score_stems.py.

Nothing here imports morphcfg, so that a change in the product cannot change how it is measured.
"""
