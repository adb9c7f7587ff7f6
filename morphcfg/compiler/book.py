"""The grammar book: everything that the paradigm files define, by name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.nodes import Node, read_yaml, section
from morphcfg.compiler.sounds import (
    Join,
    Joiner,
    SoundChange,
    read_change,
    read_endings,
    read_joins,
)
from morphcfg.compiler.sources import paradigm_sources
from morphcfg.compiler.tables import Table
from morphcfg.dictionary.inflection import Prefix
from morphcfg.shipped import IS_INSTALLED, checksums, shipped_path, shipped_text
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import NAMES, POSITIONS, check_tag

FORMAT = "1"
_SECTIONS = (
    "letters",
    "changes",
    "joins",
    "prefixes",
    "shapes",
    "compounds",
    "formations",
    "labels",
    "paradigms",
)


class TokenShape(NamedTuple):
    """A token known by a pattern. With `guess`, it is only a guess, of that probability."""

    pattern: str
    tag: str
    guess: float | None


class Formation(NamedTuple):
    """A productive compound: a first part with this pattern, and maybe this tag, and a head."""

    first: str
    first_tag: str
    head: str
    stands_for: list[str]  # what takes the place of the last letter, in the form with that tag


@dataclass
class Book:
    """The sections of the paradigm files. Each maps a name, such as matka, to its definition."""

    letters: dict[str, list[str]] = field(default_factory=dict)
    changes: dict[str, SoundChange] = field(default_factory=dict)
    joins: dict[str, tuple[Join, ...]] = field(default_factory=dict)
    prefixes: dict[str, Prefix] = field(default_factory=dict)
    shapes: dict[str, TokenShape] = field(default_factory=dict)
    compounds: dict[str, list[str]] = field(default_factory=dict)
    formations: dict[str, Formation] = field(default_factory=dict)
    labels: dict[str, Node] = field(default_factory=dict)
    paradigms: dict[str, Node] = field(default_factory=dict)
    # What morphcfg.compiler.inheritance has worked out, so that a diamond is walked once.
    lineages: dict[str, list[str]] = field(default_factory=dict)
    tables: dict[str, dict[str, Table]] = field(default_factory=dict)
    _joiners: dict[tuple[str, ...], Joiner] = field(default_factory=dict)

    def joiner(self, groups: tuple[str, ...]) -> Joiner:
        """One for each list of groups, so that paradigms share what it remembers."""
        if groups not in self._joiners:
            self._joiners[groups] = Joiner([j for name in groups[::-1] for j in self.joins[name]])
        return self._joiners[groups]


def read_book(folder: Path) -> Book:
    """Read every paradigm file in a folder."""
    return book_of(paradigm_sources(folder))


@cache
def builtin_book() -> Book:
    if not IS_INSTALLED:
        return read_book(Path(shipped_path("paradigms")))
    names = [name for name in checksums() if re.fullmatch(r"paradigms/[^/]+\.yaml", name)]
    return book_of((shipped_text(name), shipped_path(name)) for name in names)


def book_of(files: Iterable[tuple[str, str]], base: Book | None = None) -> Book:
    """Read paradigm files, given as text and name, in any order. They may build on a base."""
    found: dict[str, dict[str, Node]] = {name: {} for name in _SECTIONS}
    for text, file in files:
        root = read_yaml(text, file)
        fields = root.mapping(("format", *_SECTIONS))
        if "format" not in fields:
            raise root.error(f"the line `format: {FORMAT}` is missing")
        if fields["format"].text() != FORMAT:
            raise fields["format"].error(f"this version of morphcfg reads only format {FORMAT}")
        for kind, defined in found.items():
            for name, node in section(fields, kind).items():
                if first := defined.get(name):
                    raise node.error(f"{name!r} is already defined at {first.file}:{first.line}")
                defined[name] = node
    book = Book(**{name: dict(getattr(base or Book(), name)) for name in _SECTIONS})
    book.paradigms |= found["paradigms"]
    book.labels |= found["labels"]
    book.formations |= {n: _read_formation(node) for n, node in found["formations"].items()}
    for name, node in found["letters"].items():
        if not re.fullmatch("[A-Z]", name):
            raise node.error(f"a letter class is named by one capital, not {name!r}")
        book.letters[name] = node.words()
    book.changes |= {n: read_change(node, book.letters) for n, node in found["changes"].items()}
    book.joins |= {n: read_joins(node, book.letters) for n, node in found["joins"].items()}
    book.prefixes |= {n: _read_prefix(n, node) for n, node in found["prefixes"].items()}
    book.shapes |= {n: _read_shape(node) for n, node in found["shapes"].items()}
    for name, node in found["compounds"].items():
        # Without their groups, the patterns can be joined into one.
        endings = read_endings(node, book.letters)
        book.compounds[name] = [re.sub(r"\?P<\w+>", "?:", ending.pattern) for ending in endings]
    return book


def _positions(fields: dict[str, Node], key: str) -> dict[int, str]:
    found = {}
    for name, node in (fields[key].mapping(NAMES) if key in fields else {}).items():
        if not node.text() or not set(node.text()) <= set(POSITIONS[name]):
            raise node.error(f"{name} cannot be {node.text()!r}; it is one of {POSITIONS[name]}")
        if key == "sets" and len(node.text()) > 1:
            raise node.error(f"a prefix sets {name} to one value, not {node.text()!r}")
        found[NAMES.index(name)] = node.text()
    return found


def _read_prefix(name: str, node: Node) -> Prefix:
    fields = node.mapping(("form", "needs", "sets", "before"))
    sets = _positions(fields, "sets")
    if not sets:
        raise node.error(f"the prefix {name!r} sets no position of the tag")
    fragment = "".join(sets.get(index, ".") for index in range(len(NAMES)))
    form = fields["form"].letters() if "form" in fields else name
    before = fields["before"].letters() if "before" in fields else ""
    return Prefix(name, form, tuple(_positions(fields, "needs").items()), fragment, before)


def _read_formation(node: Node) -> Formation:
    fields = {
        key: value.text()
        for key, value in node.mapping(("first", "first-tag", "stands-for", "head")).items()
    }
    if not {"first", "head"} <= fields.keys():
        raise node.error("a formation needs a `first` part and a `head`")
    formation = Formation(
        fields["first"].replace(" ", ""),
        fields.get("first-tag", ""),
        fields["head"],
        fields.get("stands-for", "").split(),
    )
    try:
        re.compile(formation.first)
        matcher(formation.first_tag)
        matcher(formation.head)
    except (re.error, ValueError) as error:
        raise node.error(str(error)) from None
    return formation


def _read_shape(node: Node) -> TokenShape:
    fields = node.mapping(("pattern", "tag", "guess"))
    if not {"pattern", "tag"} <= fields.keys():
        raise node.error("a shape needs a `pattern` and a `tag`")
    try:
        if re.compile(f"(?:{fields['pattern'].text()})").groups:
            raise node.error("a pattern cannot capture; write (?:…) for a group")
        check_tag(fields["tag"].text())
        guess = float(fields["guess"].text()) if "guess" in fields else None
    except (re.error, ValueError) as error:
        raise node.error(str(error)) from None
    if guess is not None and not 0 < guess <= 1:
        raise node.error("`guess` is a probability, above 0 and at most 1")
    return TokenShape(fields["pattern"].text(), fields["tag"].text(), guess)
