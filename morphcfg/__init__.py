"""Czech morphological analysis and generation.

The names in `__all__`, here and in morphcfg.cfg, are public. Every other module is private.
"""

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
from morphcfg.reading import Reading
from morphcfg.tagged import Token
from morphcfg.tags import Tag

__version__ = "0.1.0"
__all__ = [
    "DataError",
    "InflectionError",
    "InputError",
    "MorphcfgError",
    "Morphology",
    "ParseError",
    "Reading",
    "SourceError",
    "Tag",
    "TagError",
    "Token",
]
