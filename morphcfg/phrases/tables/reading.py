"""The checks that the readers of all the files of paradigms/phrases share."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from morphcfg.compiler.nodes import Node, read_yaml, unknown_name_message
from morphcfg.errors import unreadable_data_error
from morphcfg.shipped import shipped_path, shipped_text

FOLDER = "paradigms/phrases"
# The values of these positions of a Prague tag that a phrase can be put into.
CASES, NUMBERS, GENDERS, PERSONS = tuple("1234567"), tuple("SP"), tuple("MIFN"), tuple("123")
NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE, VOCATIVE, LOCATIVE, INSTRUMENTAL = tuple("1234567")


class PrepositionWithCase(NamedTuple):
    """A preposition and the case that follows it, which a file writes as `na 4`."""

    preposition: str
    case: str


def shipped_node(name: str) -> Node:
    """Return the top node of a file of paradigms/phrases, such as `grammar.yaml`."""
    path = f"{FOLDER}/{name}"
    text = shipped_text(path)
    # A file that was cut short may still be valid YAML, but it has lost its closing line.
    if not text.rstrip().endswith("\n..."):
        raise unreadable_data_error(shipped_path(path), "it is cut short of its last line, ...")
    return read_yaml(text, path)


def read_fields(node: Node, required: str, optional: str = "") -> dict[str, Node]:
    """Return a mapping that has every required key, and no other but the optional ones.

    Both arguments are lists of keys with spaces between them.
    """
    fields = node.mapping([*required.split(), *optional.split()])
    for key in required.split():
        if key not in fields:
            raise node.error(f"missing key {key!r}")
    return fields


def check_known(node: Node, noun: str, name: str, known: Collection[str]) -> str:
    """Return `name` if it is known, and otherwise raise an error at the node's line.

    `noun` is what the error calls the name: unknown *case* '8'.
    """
    if name not in known:
        raise node.error(unknown_name_message(noun, name, known))
    return name


def read_one_of(node: Node, noun: str, known: Collection[str]) -> str:
    """Return the node's text, which must be one of the known names."""
    return check_known(node, noun, node.text(), known)


def read_some_of(node: Node, noun: str, known: Collection[str]) -> tuple[str, ...]:
    """Return the node's words, each of which must be one of the known names."""
    return tuple([check_known(node, noun, word, known) for word in node.words()])


def read_words(node: Node, *meanings: str) -> list[str]:
    """Return the node's words, of which there must be one for each of `meanings`."""
    words = node.words()
    if len(words) != len(meanings):
        raise node.error(f"expected {' and '.join(meanings)}, not {' '.join(words)!r}")
    return words


def read_whole_number(node: Node, text: str) -> int:
    """Return the value of `text`, which is the node's key or one of its words."""
    if not text.isdecimal():
        raise node.error(f"expected a whole number, not {text!r}")
    return int(text)


def read_float(node: Node) -> float:
    """Return the node's text as a number, which may have a sign and decimals."""
    try:
        return float(node.text())
    except ValueError:
        raise node.error(f"expected a number, not {node.text()!r}") from None


def read_pattern(node: Node) -> re.Pattern[str]:
    """Return the node's text as a compiled regular expression."""
    try:
        return re.compile(node.letters())
    except re.error as error:
        raise node.error(f"not a regular expression: {error}") from None


def read_by_case(node: Node) -> dict[str, str]:
    """Return a text for each case, from a mapping whose keys are runs of cases: {145: půl}."""
    return {
        check_known(entry, "case", case, CASES): entry.letters()
        for cases, entry in node.mapping().items()
        for case in cases
    }


def read_preposition_with_case(node: Node) -> PrepositionWithCase:
    """Return the two parts of a text such as `na 4`."""
    preposition, case = read_words(node, "a preposition", "its case")
    return PrepositionWithCase(preposition, check_known(node, "case", case, CASES))
