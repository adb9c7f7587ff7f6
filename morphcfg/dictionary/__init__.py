"""The compiled data: stems, inflections and their rules.

It may import cfg and all below it.
"""
