"""Pickles name modules. New ones name only `morphcfg`, and those of format 1 still open."""

from __future__ import annotations

import sys
from types import ModuleType

from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.tagging.result import Token
from morphcfg.tags.positions import Tag
from morphcfg.words.generation import Lexeme
from morphcfg.words.reading import Reading

_FORMAT_1: dict[str, tuple[type, ...]] = {
    "morphcfg.reading": (Reading,),
    "morphcfg.tags": (Tag,),
    "morphcfg.generation": (Lexeme,),
    "morphcfg.inflection": (Inflection, Cell, Prefix, Infix),
    "morphcfg.tagged": (Token,),
}


def keep_readable(*public: type) -> None:
    """Give the public classes the package's name, and put the old names back where pickle looks."""
    for kind in public:
        kind.__module__ = "morphcfg"
    for name, kinds in _FORMAT_1.items():
        module = sys.modules.setdefault(name, ModuleType(name))
        for kind in kinds:
            setattr(module, kind.__name__, kind)
