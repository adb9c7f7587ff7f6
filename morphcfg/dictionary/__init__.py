"""The compiled data (stems, inflections and their rules), and the lookup of words in it."""

from morphcfg import _binaries

_binaries.prefer_binaries(__path__)  # before anything imports the lookup, which may be compiled
