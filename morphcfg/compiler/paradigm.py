"""A paradigm made ready for entries: checked, and with its tables flattened into a list of rules.

docs/paradigms.md explains the YAML keys that are read here.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from morphcfg.compiler.book import Book
from morphcfg.compiler.inheritance import Description, describe
from morphcfg.compiler.nodes import Node, optional_mapping, optional_words, unknown_name_message
from morphcfg.compiler.notation import Notation
from morphcfg.compiler.sounds import Joiner, read_end_patterns
from morphcfg.compiler.stems import LEMMA, Misfit, Recipe, read_recipe, read_recipes
from morphcfg.compiler.tables import (
    MAIN,
    WHOLE,
    Filling,
    Table,
    fillings,
    read_variants,
    variant_tags,
)
from morphcfg.dictionary.inflection import Infix, Prefix, symbol_name

_ONLY_CELL = "Base"  # the name of the one cell of a word that does not inflect
_NEGATED = "-"  # before a label under `if`: the entry must not have it
_IF_PRESENT = "?"  # after a label for a derived entry: it is passed on only if the base has it


class FormRule(NamedTuple):
    """How to make one form: join the ending to the named stem, then add `after`."""

    cell: str  # the name of the cell, behind that of its table: S3, ImperativeS2
    stem: str  # the name of a stem, or WHOLE if `ending` is the whole form
    ending: str
    after: str  # letters that follow every ending of the table: the to of ten-to
    tag: str


class DerivingRule(NamedTuple):
    """How to make another entry from this one: otcův from otec."""

    name: str  # its key under `derives`, such as possessive
    recipe: Recipe  # It makes the new entry's lemma.
    paradigm: str  # the new entry's paradigm
    labels: str  # the new entry's labels, with spaces between them


@dataclass(frozen=True, eq=False)
class Paradigm:
    """A model word, such as matka, with all that it inherits and one set of labels applied."""

    name: str
    supplement: bool  # whether it only adds forms, such as an abbreviation, to another entry's
    fits: tuple[re.Pattern[str], ...]  # If there are any, a lemma must match one of them.
    fits_text: str  # those patterns as the file has them, for an error message
    joiner: Joiner  # attaches endings to stems, with the paradigm's sound changes
    recipes: dict[str, Recipe]  # by the name of the stem, each after the one that it starts from
    form_rules: tuple[FormRule, ...]
    used_stems: tuple[str, ...]  # the names of the stems that `form_rules` use
    prefixes: tuple[Prefix, ...]
    infixes: tuple[Infix, ...]
    deriving_rules: tuple[DerivingRule, ...]
    traits: tuple[str, ...]


def prepare_paradigm(
    book: Book, name: str, labels: list[str], cells: dict[str, str], place: Node
) -> Paradigm:
    """Return the paradigm of this name as it is for an entry with these labels.

    `cells` are the forms that the entry gives outright, such as {"P2": "trav"}, and `place` is
    where it stands. An unknown label or table in the entry raises Misfit. A mistake in the
    paradigm, or in the way that the entry writes its forms, raises SourceError.
    """
    description = describe(book, name, labels)
    _check_labels(book, description, labels)
    _check_defined("join", description.joins, book.joins)
    _check_defined("prefix", description.prefixes, book.prefixes)
    joiner = book.joiner(tuple(description.joins))
    recipes = read_recipes(description.stems, book, joiner)
    stem_names = list(recipes)

    tables = {
        table_name: table
        for table_name, table in description.tables.items()
        if _conditions_hold(table.conditions, labels)
    }
    for address, forms in cells.items():
        _override_cells(tables, address, forms, place, book.notation)
    form_rules: list[FormRule] = []
    for table_name, table in tables.items():
        form_rules += _form_rules(table_name, table, stem_names, book.notation)

    fits = description.fits
    # The book has the prefixes in the order in which they stand in a word.
    prefixes = [prefix for prefix in book.prefixes.values() if prefix.name in description.prefixes]
    return Paradigm(
        name=name,
        supplement=description.supplement,
        fits=tuple(read_end_patterns(fits, book.letters)) if fits else (),
        fits_text=" ".join(fits.words()) if fits else "",
        joiner=joiner,
        recipes=recipes,
        form_rules=tuple(form_rules),
        used_stems=tuple(dict.fromkeys(rule.stem for rule in form_rules if rule.stem != WHOLE)),
        prefixes=tuple(prefixes),
        infixes=tuple(Infix(key, node.letters()) for key, node in description.infixes.items()),
        deriving_rules=tuple(_deriving_rules(description, labels, stem_names, book, joiner)),
        traits=tuple(sorted(description.traits)),
    )


def known_labels(book: Book, description: Description) -> list[str]:
    """Return the labels that mean something to a paradigm.

    They are those that it defines, those that its conditions test, and those that it passes on
    to derived entries. An entry may also have the labels that the book defines for all.
    """
    mentioned = [word for table in description.tables.values() for word in table.conditions]
    for node in description.derives.values():
        fields = node.mapping(("from", "paradigm", "labels", "if"))
        mentioned += optional_words(fields, "if")
        for word in optional_words(fields, "labels"):
            label = word.removesuffix(_IF_PRESENT)
            if word.endswith(_IF_PRESENT) and label not in book.labels:
                mentioned.append(label)
    mentioned_labels = [word.lstrip(_NEGATED) for word in mentioned]
    return list(dict.fromkeys([*description.labels, *mentioned_labels]))


def check_book(book: Book, names: list[str] | None = None) -> None:
    """Raise the first mistake in the named paradigms, or in all, even if no entry uses them.

    Each paradigm is prepared without labels, then with all the labels that it only tests or
    passes on, and then with each label that it defines itself.
    """
    for name in book.paradigms if names is None else names:
        node, description = book.paradigms[name], describe(book, name)
        defined = optional_mapping(node.mapping(), "labels")
        only_mentioned = [
            label for label in known_labels(book, description) if label not in description.labels
        ]
        prepare_paradigm(book, name, [], {}, node)
        prepare_paradigm(book, name, only_mentioned, {}, node)
        for label in defined:
            prepare_paradigm(book, name, [label], {}, node)


def _check_labels(book: Book, description: Description, labels: list[str]) -> None:
    """Raise Misfit for a label that neither the paradigm nor the book knows."""
    paradigm_labels = known_labels(book, description)
    for label in labels:
        if label not in paradigm_labels and label not in book.labels:
            hint = "a column of notes needs a header above it, or # before each note"
            raise Misfit(f"{unknown_name_message('label', label, paradigm_labels)} ({hint})")


def _check_defined(noun: str, used: Mapping[str, Node], defined: Mapping[str, object]) -> None:
    """Raise SourceError if a paradigm uses the name of a join or a prefix that the book lacks."""
    for name, node in used.items():
        if name not in defined:
            raise node.error(unknown_name_message(noun, name, defined))


def _conditions_hold(conditions: Iterable[str], labels: Container[str]) -> bool:
    """Return whether the labels meet the words of an `if`: each `label` and no `-label`."""
    for condition in conditions:
        is_required = not condition.startswith(_NEGATED)
        is_present = condition.lstrip(_NEGATED) in labels
        if is_present != is_required:
            return False
    return True


def _override_cells(
    tables: dict[str, Table], address: str, forms: str, place: Node, notation: Notation
) -> None:
    """Put an entry's `P2=trav` or `imperative.S2=věz` into its table, in `tables`.

    `address` is what stands before the equals sign, and `forms` what stands after it.
    """
    table_name, dot, keys = address.rpartition(".")
    if not dot:
        table_name = MAIN
    if notation.tagset:  # A value may have a dot too, as V.PTCP does.
        table_name, dot, keys = address.partition(".")
        if table_name not in tables:
            dot, keys = "", address
            table_name = _table_with_cells(tables, keys, place, notation)
    if table_name not in tables:
        if dot:
            raise Misfit(unknown_name_message("table", table_name, tables))
        raise Misfit(f"unknown stem or cell {address!r}")
    variants = read_variants(forms.replace(",", " ").split(), place, whole=True)
    table = tables[table_name]
    # The one cell of a table that does not inflect has the empty key.
    new_cells = dict.fromkeys(
        notation.keys(keys, table.tag, place) or [""], Filling(variants, place)
    )
    tables[table_name] = replace(table, cells=table.cells | new_cells)


def _table_with_cells(tables: dict[str, Table], keys: str, place: Node, notation: Notation) -> str:
    """Return the name of the one table that has these cells, or else that of the main table."""
    names = [
        name
        for name, table in tables.items()
        if table.cells.keys() >= set(notation.keys(keys, table.tag, place))
    ]
    if len(names) > 1 and MAIN not in names:
        raise Misfit(f"several tables have the cell {keys}; write {names[0]}.{keys} or the like")
    return names[0] if len(names) == 1 else MAIN


def _form_rules(
    table_name: str, table: Table, stem_names: list[str], notation: Notation
) -> list[FormRule]:
    """Return a rule for each variant in each cell of a table."""
    if not table.tag:
        raise table.node.error(f"the table {table_name!r} has no tag")
    table_symbol = "" if table_name == MAIN else symbol_name(table_name)
    allowed_stems = {WHOLE, LEMMA, *stem_names}
    rules = []
    for key, filling in fillings(table, notation).items():
        cell_name = (table_symbol + notation.cell_name(key)) or _ONLY_CELL
        tags = variant_tags(notation.tag(table.tag, key, filling.node), filling)
        for variant, tag in zip(filling.variants, tags, strict=True):
            stem = variant.stem or table.stem
            if stem not in allowed_stems:
                node = filling.node if variant.stem else table.node
                raise node.error(unknown_name_message("stem", stem, stem_names))
            rules.append(FormRule(cell_name, stem, variant.ending, table.after, tag))
    return rules


def _deriving_rules(
    description: Description, labels: list[str], stem_names: list[str], book: Book, joiner: Joiner
) -> list[DerivingRule]:
    """Check all rules under `derives`, and return those that apply to an entry with the labels."""
    rules = []
    for name, node in description.derives.items():
        fields = node.mapping()
        if "from" not in fields or "paradigm" not in fields:
            raise node.error("a derivation needs `from` and `paradigm`")
        paradigm = fields["paradigm"].text()
        if paradigm not in book.paradigms:
            raise fields["paradigm"].error(
                unknown_name_message("paradigm", paradigm, book.paradigms)
            )
        recipe = read_recipe(fields["from"], stem_names, book, joiner)
        derived_labels = [
            word.rstrip(_IF_PRESENT)
            for word in optional_words(fields, "labels")
            if not word.endswith(_IF_PRESENT) or word.removesuffix(_IF_PRESENT) in labels
        ]
        if _conditions_hold(optional_words(fields, "if"), labels):
            rules.append(DerivingRule(name, recipe, paradigm, " ".join(derived_labels)))
    return rules
