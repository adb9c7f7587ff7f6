"""Pickles name modules. New ones name only this one, and those of earlier releases still open."""

from __future__ import annotations

import copyreg
import sys
from types import ModuleType
from typing import Any, NamedTuple

from morphcfg.cfg.lattice import Leaf
from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.morphology import Morphology
from morphcfg.tagging.result import Token
from morphcfg.tags.positions import Tag
from morphcfg.words.reading import Reading

_PUBLIC = {kind.__name__: kind for kind in (Morphology, Reading, Token)}


class _FirstLexeme(NamedTuple):
    """What a reading of the first release holds of its word."""

    stem: str
    infixes: tuple[str, ...]
    inflection: Inflection
    weight: float = 0


_OLD_NAMES: dict[str, dict[str, type]] = {
    "morphcfg.reading": {"Reading": Reading},
    "morphcfg.tags": {"Tag": Tag},
    "morphcfg.generation": {"Lexeme": _FirstLexeme},
    "morphcfg.inflection": {kind.__name__: kind for kind in (Inflection, Cell, Prefix, Infix)},
    "morphcfg.tagged": {"Token": Token},
    "morphcfg.cfg.lattice": {"Token": Leaf},
}


def blank(name: str) -> object:
    """An object of a public class, for pickle to give its state. Pickles name this function."""
    return object.__new__(_PUBLIC[name])


def tag(text: str) -> Tag:
    """Pickles name this function."""
    return Tag(text)


def _reduced(thing: object) -> tuple[Any, ...]:
    return blank, (type(thing).__name__,), thing.__getstate__()


def register() -> None:
    """Tell pickle how to write the public classes, and put the old names where it looks."""
    copyreg.pickle(Tag, lambda own: (tag, (str(own),)))
    for kind in _PUBLIC.values():
        copyreg.pickle(kind, _reduced)
    for name, kinds in _OLD_NAMES.items():
        vars(sys.modules.setdefault(name, ModuleType(name))).update(kinds)
