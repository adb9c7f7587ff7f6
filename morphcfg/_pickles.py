"""Keeping pickles of the public classes readable when modules move.

A pickle records the module of each class or function that it needs. New pickles name only `blank`
and `tag` in this module, so these two must never be renamed. The modules that pickles of earlier
releases name are supplied as stand-ins.
"""

from __future__ import annotations

import copyreg
import sys
from types import ModuleType
from typing import Any, NamedTuple

from morphcfg.cfg.lattice import Leaf
from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.morphology import Morphology
from morphcfg.sentences.result import Token
from morphcfg.tags.positions import Tag
from morphcfg.words.reading import Reading

_PUBLIC_CLASSES = {cls.__name__: cls for cls in (Morphology, Reading, Token)}


class _FirstLexeme(NamedTuple):
    """The class Lexeme as the first release had it, which its pickled readings contain."""

    stem: str
    infixes: tuple[str, ...]
    inflection: Inflection
    weight: float = 0


# For each module that an old pickle may name, the present class for each name in it.
_OLD_NAMES: dict[str, dict[str, type]] = {
    "morphcfg.reading": {"Reading": Reading},
    "morphcfg.tags": {"Tag": Tag},
    "morphcfg.generation": {"Lexeme": _FirstLexeme},
    "morphcfg.inflection": {cls.__name__: cls for cls in (Inflection, Cell, Prefix, Infix)},
    "morphcfg.tagged": {"Token": Token},
    "morphcfg.cfg.lattice": {"Token": Leaf},
}


def blank(name: str) -> object:
    """Return an uninitialised object of the named public class, for pickle to set its state."""
    return object.__new__(_PUBLIC_CLASSES[name])


def tag(text: str) -> Tag:
    """Return the Tag that a pickle has stored as text."""
    return Tag(text)


def _reduce(instance: object) -> tuple[Any, ...]:
    """Tell pickle to rebuild an object by calling `blank` and then setting its state."""
    return blank, (type(instance).__name__,), instance.__getstate__()


def register() -> None:
    """Tell pickle how to write the public classes, and put the old names where it looks."""
    copyreg.pickle(Tag, lambda instance: (tag, (str(instance),)))
    for cls in _PUBLIC_CLASSES.values():
        copyreg.pickle(cls, _reduce)
    for module_name, classes in _OLD_NAMES.items():
        module = sys.modules.setdefault(module_name, ModuleType(module_name))
        vars(module).update(classes)
