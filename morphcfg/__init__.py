"""Czech morphological analysis and generation."""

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
from morphcfg.tags import Tag
from morphcfg.tagged import Token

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
