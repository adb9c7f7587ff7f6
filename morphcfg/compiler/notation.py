"""How the paradigm files write tags and name cells, in the Prague tagset or in a declared one.

A table has a *template*, and each of its cells a *key*, which completes the template to a tag:

    NNF..-----A----   with   S3       gives   NNFS3-----A----
    N                 with   ABL;SG   gives   N;ABL;SG, stored as morphcfg.tags.declared says
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product

from morphcfg.compiler.nodes import Node
from morphcfg.errors import TagError
from morphcfg.tags.declared import MOST_CATEGORIES, NO_VALUE, OPEN, DeclaredTagset
from morphcfg.tags.positions import (
    POSITION_NAMES,
    POSITIONS,
    TAG_LENGTH,
    check_tag,
    lists_values,
    overlay,
)

# What a Prague key has for one slot: several values in parentheses, or a single character
_SLOT_VALUES = re.compile(r"\((.+?)\)|(.)")
_NEEDS_TAGSET = "other tags need a section `tagset`"
_NOT_IN_NAMES = ";|=,"  # these mean something in a tag, a request or a lexicon file


@contextmanager
def _errors_at(node: Node) -> Iterator[None]:
    """Give the file and the line of a node to any error about a tag."""
    try:
        yield
    except TagError as error:
        raise node.error(str(error)) from None


class PragueNotation:
    """A template has a dot for each open *slot*, and a key has a character for each slot."""

    tagset = None

    def template(self, node: Node) -> str:
        """Read a table's tag. One that is written like N;ABL is refused."""
        text = node.text()
        if lists_values(text):
            raise node.error(f"{text} is no Prague tag; {_NEEDS_TAGSET}")
        return text

    def has_slots(self, template: str) -> bool:
        return OPEN in template

    def keys(self, text: str, template: str, node: Node) -> list[str]:
        """Return the keys of all cells that the text names: `S3 P(14)` gives S3, P1 and P4."""
        keys: list[str] = []
        for word in text.split():
            values_by_slot = [several or single for several, single in _SLOT_VALUES.findall(word)]
            keys += map("".join, product(*values_by_slot))
        return keys

    def cell_name(self, key: str) -> str:
        return key

    def tag(self, template: str, key: str, node: Node) -> str:
        """Put the key's values into the template's slots. Raise SourceError if no tag results."""
        slot_count = template.count(OPEN)
        if ";" in key and len(template) != TAG_LENGTH:
            raise node.error(f"{key} names no cell of a Prague tag; {_NEEDS_TAGSET}")
        if len(key) != slot_count:
            raise node.error(
                f"the cell {key} has {len(key)} values, but the tag {template} has"
                f" {slot_count} slots"
            )
        values = iter(key)
        tag = "".join(next(values) if character == OPEN else character for character in template)
        with _errors_at(node):
            check_tag(tag)
        return tag

    def values_by_position(self, node: Node) -> dict[int, str]:
        """Read a prefix's `needs` or `sets`, such as {degree: 2}, as index in the tag → values."""
        values_by_position = {}
        for name, field in node.mapping(POSITION_NAMES).items():
            values = field.text()
            if not values or not set(values) <= set(POSITIONS[name]):
                raise field.error(f"{name} cannot be {values!r}; it is one of {POSITIONS[name]}")
            values_by_position[POSITION_NAMES.index(name)] = values
        return values_by_position


class DeclaredNotation:
    """A template and a key each list some values. The methods are those of PragueNotation."""

    def __init__(self, tagset: DeclaredTagset) -> None:
        self.tagset = tagset

    def template(self, node: Node) -> str:
        """Read a table's tag as a stored tag, with a hyphen for each category that it lacks."""
        with _errors_at(node):
            fragment, *others = self.tagset.fragments(node.letters())
        if others:
            raise node.error("a table's tag has one value of each category")
        return fragment.replace(OPEN, NO_VALUE)

    def has_slots(self, template: str) -> bool:
        return False  # any template is a whole tag

    def keys(self, text: str, template: str, node: Node) -> list[str]:
        """Return the keys of all cells that a text such as `GEN;SG DAT|ABL;PL` names.

        A key drops the values that the template has, so N;GEN;SG and GEN;SG are one cell.
        """
        with _errors_at(node):
            keys = [key for word in text.split() for key in self.tagset.fragments(word)]
        categories = [self.tagset.features(key).keys() for key in keys]
        if any(categories[0].isdisjoint(others) for others in categories):  # GEN SG for GEN;SG
            raise node.error(f"{text!r} would name several cells; put ; between a cell's values")
        of_table = template or OPEN * TAG_LENGTH
        return [
            "".join(
                OPEN if code == shared else code for code, shared in zip(key, of_table, strict=True)
            )
            for key in keys
        ]

    def cell_name(self, key: str) -> str:
        """Return a cell's name for the symbols of the grammar: GEN;SG gives GenSg."""
        values = self.tagset.features(key).values() if key else ()
        return "".join(value.capitalize() for value in values)

    def tag(self, template: str, key: str, node: Node) -> str:
        """Add the values of a key to a template. Raise SourceError if they conflict."""
        key = key or OPEN * TAG_LENGTH
        of_table = self.tagset.features(template)
        for category, value in self.tagset.features(key).items():
            if of_table.get(category, value) != value:
                raise node.error(f"the cell has {value}, but its table's tag {of_table[category]}")
        return overlay(template, key)

    def values_by_position(self, node: Node) -> dict[int, str]:
        """Read a prefix's `needs` or `sets`. A hyphen means that the category is absent."""
        values_by_position = {}
        for name, field in node.mapping(self.tagset.categories).items():
            with _errors_at(field):
                codes = [
                    value if value == NO_VALUE else self.tagset.place_of(value, name)[1]
                    for value in field.letters().split()
                ]
            values_by_position[list(self.tagset.categories).index(name)] = "".join(codes)
        return values_by_position


Notation = PragueNotation | DeclaredNotation


def read_tagset(categories: dict[str, Node]) -> DeclaredTagset:
    """Read the section `tagset`, which lists the values of each category."""
    category_of: dict[str, str] = {}
    for count, (name, node) in enumerate(categories.items(), 1):
        if count > MOST_CATEGORIES:
            raise node.error(f"a tagset has at most {MOST_CATEGORIES} categories")
        if not node.words():
            raise node.error(f"the category {name} has no values")
        for value in node.words():
            if value == NO_VALUE or set(value) & set(_NOT_IN_NAMES):
                raise node.error(f"{value!r} cannot be a value; put spaces between the values")
            if value in category_of:
                raise node.error(f"{value} is already a value of {category_of[value]}")
            category_of[value] = name
    return DeclaredTagset({name: node.words() for name, node in categories.items()})
