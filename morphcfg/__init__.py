"""Czech morphological analysis and generation.

The names in `__all__`, here and in morphcfg.cfg and morphcfg.jinja, are public.
Every other module is private.
"""

# ruff: noqa: E402
from morphcfg import _binaries

_binaries.prefer_binaries(__path__)  # before anything imports a module that may be compiled

from morphcfg import _pickles
from morphcfg.errors import (
    DataError,
    InflectionError,
    InputError,
    MorphcfgError,
    ParseError,
    SourceError,
    TagError,
)
from morphcfg.morphology import Morphology
from morphcfg.phrases.literals import Kind, NameOrder, SalutationStyle
from morphcfg.sentences.result import Token
from morphcfg.tags.positions import Tag
from morphcfg.words.reading import Reading

__version__ = "0.4.0"
__all__ = [
    "DataError",
    "InflectionError",
    "InputError",
    "Kind",
    "MorphcfgError",
    "Morphology",
    "NameOrder",
    "ParseError",
    "Reading",
    "SalutationStyle",
    "SourceError",
    "Tag",
    "TagError",
    "Token",
]

_pickles.register()
