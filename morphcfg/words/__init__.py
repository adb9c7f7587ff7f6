"""One word: analysis, generation and guessing.

It may import lookup and all below it.
"""
