"""Names and noun phrases.

It may import loading and all below it.
"""
