"""The grammar book: everything that the paradigm files define, by name.

docs/paradigms.md describes the files. Paradigms and labels stay YAML nodes here, because what
they mean depends on their ancestors and on an entry: see morphcfg.compiler.inheritance.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.nodes import Node, optional_mapping, read_yaml
from morphcfg.compiler.notation import Notation, PragueNotation
from morphcfg.compiler.productive import read_formation, read_suffix
from morphcfg.compiler.sounds import (
    Join,
    Joiner,
    Letters,
    SoundChange,
    read_change,
    read_end_patterns,
    read_joins,
)
from morphcfg.compiler.sources import paradigm_sources
from morphcfg.compiler.tables import Table
from morphcfg.dictionary.inflection import Prefix
from morphcfg.dictionary.productive import Formation, Suffix
from morphcfg.shipped import IS_INSTALLED, checksums, shipped_path, shipped_text
from morphcfg.tags.positions import TAG_LENGTH

FORMAT = "1"  # the version that every paradigm file must declare
# The keys at the top of a paradigm file, each of which is also a field of `Book`
_SECTIONS = (
    "letters",
    "changes",
    "joins",
    "prefixes",
    "shapes",
    "compounds",
    "formations",
    "suffixes",
    "labels",
    "paradigms",
)
_OF_OWN_GRAMMAR = ("tagset", "import")  # two more keys, which only a grammar by itself may have
_PARADIGM_FILE = re.compile(r"paradigms/[^/]+\.yaml")  # The subfolders hold other kinds of table.
_GROUP_NAME = re.compile(r"\?P<\w+>")  # the ?P<C1> that names a group in a regular expression


class TokenShape(NamedTuple):
    """A kind of token that is known by a regular expression and not listed, such as a number.

    A dictionary's header stores the fields in this order.
    """

    pattern: str
    tag: str
    guess: float | None  # If this is set, the tag is only a guess, of this probability.


@dataclass
class Book:
    """The sections of the paradigm files. Each maps a name, such as matka, to its definition."""

    letters: dict[str, list[str]] = field(default_factory=dict)  # classes, such as V for vowels
    changes: dict[str, SoundChange] = field(default_factory=dict)
    joins: dict[str, tuple[Join, ...]] = field(default_factory=dict)
    prefixes: dict[str, Prefix] = field(default_factory=dict)
    shapes: dict[str, TokenShape] = field(default_factory=dict)
    # Regular expressions for what may stand before a known word in a guessed compound
    compounds: dict[str, list[str]] = field(default_factory=dict)
    formations: dict[str, Formation] = field(default_factory=dict)
    suffixes: dict[str, Suffix] = field(default_factory=dict)
    labels: dict[str, Node] = field(default_factory=dict)  # those that every paradigm takes
    paradigms: dict[str, Node] = field(default_factory=dict)
    notation: Notation = field(default_factory=PragueNotation)  # of the tags

    # morphcfg.compiler.inheritance caches each paradigm's ancestors and tables here, so that a
    # paradigm that is reached by several paths is worked out once.
    lineages: dict[str, list[str]] = field(default_factory=dict)
    tables: dict[str, dict[str, Table]] = field(default_factory=dict)
    _joiners: dict[tuple[str, ...], Joiner] = field(default_factory=dict)

    def joiner(self, group_names: tuple[str, ...]) -> Joiner:
        """Return the joiner for these groups of joins, of which a later one takes precedence.

        Paradigms that name the same groups get the same joiner, and so share its caches.
        """
        if group_names not in self._joiners:
            joins = [join for name in reversed(group_names) for join in self.joins[name]]
            self._joiners[group_names] = Joiner(joins)
        return self._joiners[group_names]


def read_book(folder: Path) -> Book:
    """Read every paradigm file in a folder."""
    return book_of(paradigm_sources(folder))


@cache
def builtin_book() -> Book:
    """Return the book of the paradigms that come with morphcfg."""
    if not IS_INSTALLED:
        return read_book(Path(shipped_path("paradigms")))
    # An installed package goes by its list of checksums, so that a lost file is noticed.
    names = [name for name in checksums() if _PARADIGM_FILE.fullmatch(name)]
    return book_of((shipped_text(name), shipped_path(name)) for name in names)


def book_of(
    files: Iterable[tuple[str, str]], base: Book | None = None, *, is_own_grammar: bool = False
) -> Book:
    """Read paradigm files, each given as its text and its name, in any order.

    The result also has the definitions of `base`, unless the files define the same names.
    """
    definitions = definitions_in(files)
    for section in () if is_own_grammar else _OF_OWN_GRAMMAR:
        for node in definitions[section].values():
            raise node.error(f"`{section}` is for a grammar by itself; use --grammar")
    base = base or Book()
    book = Book(**{name: dict(getattr(base, name)) for name in _SECTIONS}, notation=base.notation)
    book.paradigms |= definitions["paradigms"]
    book.labels |= definitions["labels"]
    for name, node in definitions["formations"].items():
        book.formations[name] = read_formation(node)
    for name, node in definitions["suffixes"].items():
        book.suffixes[name] = read_suffix(node)
    for name, node in definitions["letters"].items():
        if not re.fullmatch("[A-Z]", name):
            raise node.error(f"a letter class is named by one capital, not {name!r}")
        book.letters[name] = node.words()
    for name, node in definitions["changes"].items():
        book.changes[name] = read_change(node, book.letters)
    for name, node in definitions["joins"].items():
        book.joins[name] = read_joins(node, book.letters)
    for name, node in definitions["prefixes"].items():
        book.prefixes[name] = _read_prefix(name, node, book.notation)
    for name, node in definitions["shapes"].items():
        book.shapes[name] = _read_shape(node, book.notation)
    for name, node in definitions["compounds"].items():
        book.compounds[name] = _read_compound_patterns(node, book.letters)
    return book


def definitions_in(files: Iterable[tuple[str, str]]) -> dict[str, dict[str, Node]]:
    """Merge the files into section → name → definition. No name may be defined twice."""
    definitions: dict[str, dict[str, Node]] = {name: {} for name in (*_SECTIONS, *_OF_OWN_GRAMMAR)}
    for text, file_name in files:
        root = read_yaml(text, file_name)
        fields = root.mapping(("format", *definitions))
        if "format" not in fields:
            raise root.error(f"the line `format: {FORMAT}` is missing")
        if fields["format"].text() != FORMAT:
            raise fields["format"].error(f"this version of morphcfg reads only format {FORMAT}")
        if imports := fields.get("import"):  # It only lists names, and files may repeat them.
            definitions["import"] |= dict.fromkeys(imports.words(), imports)
        for section_name in (*_SECTIONS, "tagset"):
            defined = definitions[section_name]
            for name, node in optional_mapping(fields, section_name).items():
                if first := defined.get(name):
                    raise node.error(f"{name!r} is already defined at {first.file}:{first.line}")
                defined[name] = node
    return definitions


def _read_compound_patterns(node: Node, letters: Letters) -> list[str]:
    """Return the regular expressions for patterns such as `^anti VCo`.

    Their groups lose their names, which would clash when the guesser joins the expressions.
    """
    return [_GROUP_NAME.sub("?:", regex.pattern) for regex in read_end_patterns(node, letters)]


def _read_prefix(name: str, node: Node, notation: Notation) -> Prefix:
    """Read a prefix, such as `nej: {needs: {degree: 2}, sets: {degree: 3}}`."""
    fields = node.mapping(("form", "needs", "sets", "before"))
    needs, new_values = (
        notation.values_by_position(fields[key]) if key in fields else {}
        for key in ("needs", "sets")
    )
    if any(len(values) > 1 for values in new_values.values()):
        raise fields["sets"].error("a prefix sets each position to one value")
    if not new_values:
        raise node.error(f"the prefix {name!r} sets no position of the tag")
    return Prefix(
        name=name,
        form=fields["form"].letters() if "form" in fields else name,
        before=fields["before"].letters() if "before" in fields else "",
        needs=tuple(needs.items()),
        sets="".join(new_values.get(index, ".") for index in range(TAG_LENGTH)),
    )


def _read_shape(node: Node, notation: Notation) -> TokenShape:
    """Read a shape, such as `{pattern: '[0-9]+', tag: C=-------------}`."""
    fields = node.mapping(("pattern", "tag", "guess"))
    if "pattern" not in fields or "tag" not in fields:
        raise node.error("a shape needs a `pattern` and a `tag`")
    try:
        # The lookup joins all patterns into one, so each is checked inside a group, as it will be.
        if re.compile(f"(?:{fields['pattern'].text()})").groups:
            raise node.error("a pattern cannot capture; write (?:…) for a group")
        guess = float(fields["guess"].text()) if "guess" in fields else None
    except (re.error, ValueError) as error:
        raise node.error(str(error)) from None
    if guess is not None and not 0 < guess <= 1:
        raise node.error("`guess` is a probability, above 0 and at most 1")
    tag = notation.tag(notation.template(fields["tag"]), "", node)
    return TokenShape(fields["pattern"].text(), tag, guess)
