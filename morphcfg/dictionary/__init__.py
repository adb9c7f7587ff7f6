"""The compiled data: stems, inflections and their rules.

It may import cfg, tags, text and errors.
"""
