"""Catching the notation of textbooks in a grammar by itself, where it would be read as letters.

Additions to Czech are not checked, since files that earlier releases read must stay readable.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterator

import yaml

from morphcfg.compiler.nodes import Node

_NOT_IN_ENDINGS = {
    ",": "put only spaces between the variants",
    "|": "put only spaces between the variants",
    "(": "write each variant out",
    "∅": "write 0 for no ending",
}
_NOT_IN_RULES = dict.fromkeys("$#_/", "a rule always applies at the end of the stem")
_NOT_IN_LETTERS = {",": "put only spaces between the letters"}


def _refuse(node: Node, advice_by_mark: dict[str, str]) -> None:
    """Raise SourceError, with advice, if a word of the node has one of the marks."""
    for word in node.words():
        for mark, advice in advice_by_mark.items():
            if mark in word:
                raise node.error(f"the {mark} of {word!r} would be a letter; {advice}")


def _cells_under(node: Node) -> Iterator[Node]:
    """Yield the cells of all tables in a paradigm or a label, however deep they lie."""
    if isinstance(node.raw, yaml.MappingNode):
        for key, child in node.mapping().items():
            is_table = key in ("endings", "forms")
            yield from child.mapping().values() if is_table else _cells_under(child)


def check_slips(definitions: dict[str, dict[str, Node]]) -> None:
    """Raise SourceError for a mark that cannot be meant as a letter, and warn of a doubtful one."""
    for node in definitions["letters"].values():
        _refuse(node, _NOT_IN_LETTERS)
    for node in (*definitions["changes"].values(), *definitions["joins"].values()):
        _refuse(node, _NOT_IN_RULES)
    for node in (*definitions["paradigms"].values(), *definitions["labels"].values()):
        for cell in _cells_under(node):
            _refuse(cell, _NOT_IN_ENDINGS)
            if any(word.startswith("-") for word in cell.words()):
                cause = "the hyphen before an ending becomes a part of the form"
                warnings.warn(str(cell.error(cause)), stacklevel=1)
