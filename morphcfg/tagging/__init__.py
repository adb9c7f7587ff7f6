"""Running text: tokens, sentences, and the choice of one reading by context.

It may import loading and all below it.
"""
