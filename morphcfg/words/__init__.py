"""One word: analysis, generation, guessing and ranking.

It may import dictionary and all below it.
"""
