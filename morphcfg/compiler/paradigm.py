"""A paradigm made ready for entries: checked, and flattened into slots."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from morphcfg.compiler.book import Book
from morphcfg.compiler.inheritance import Description, describe
from morphcfg.compiler.nodes import Node, section, unknown
from morphcfg.compiler.sounds import Joiner, read_endings
from morphcfg.compiler.stems import Misfit, Recipe, read_recipe, read_recipes
from morphcfg.compiler.tables import (
    MAIN,
    WHOLE,
    Filling,
    Table,
    cell_keys,
    fillings,
    read_variants,
    tags_of,
)
from morphcfg.dictionary.inflection import Infix, Prefix, symbol_name


class Slot(NamedTuple):
    """How to make one form: join the ending to the named stem, then add `after`."""

    cell: str
    stem: str
    ending: str
    after: str
    tag: str


class DerivingRule(NamedTuple):
    """How to make another entry from this one: otcův from otec."""

    name: str
    lemma: Recipe
    paradigm: str
    extra: str


@dataclass(frozen=True, eq=False)
class Paradigm:
    """A model word, such as matka, with all that it inherits and one set of labels applied."""

    name: str
    supplement: bool
    fits: tuple[re.Pattern[str], ...]
    fits_text: str
    join: Joiner
    recipes: dict[str, Recipe]
    slots: tuple[Slot, ...]
    used_stems: tuple[str, ...]
    prefixes: tuple[Prefix, ...]
    infixes: tuple[Infix, ...]
    derivations: tuple[DerivingRule, ...]
    traits: tuple[str, ...]


def known_labels(book: Book, found: Description) -> list[str]:
    """The labels of this paradigm. An entry may carry those of the whole book too."""
    conditions = [word for table in found.tables.values() for word in table.needs]
    for node in found.derives.values():
        fields = node.mapping(("from", "paradigm", "labels", "if"))
        conditions += fields["if"].words() if "if" in fields else []
        passed = fields["labels"].words() if "labels" in fields else []
        conditions += [
            word[:-1] for word in passed if word.endswith("?") and word[:-1] not in book.labels
        ]
    return list(dict.fromkeys([*found.labels, *(word.lstrip("-") for word in conditions)]))


def _holds(conditions: tuple[str, ...] | list[str], labels: list[str]) -> bool:
    return all((word.lstrip("-") in labels) != word.startswith("-") for word in conditions)


def _override(tables: dict[str, Table], key: str, forms: str, place: Node) -> None:
    """Put an entry's `P2=trav` or `imperative.S2=věz` into its table."""
    name, dot, keys = key.rpartition(".")
    name = name if dot else MAIN
    if name not in tables:
        raise Misfit(unknown("table", name, tables) if dot else f"unknown stem or cell {key!r}")
    filling = Filling(read_variants(forms.replace(",", " ").split(), place, whole=True), place)
    cells = dict.fromkeys(cell_keys(keys) or [""], filling)
    tables[name] = replace(tables[name], cells=tables[name].cells | cells)


def _slots(name: str, table: Table, stems: list[str]) -> list[Slot]:
    if not table.tag:
        raise table.node.error(f"the table {name!r} has no tag")
    slots = []
    title = "" if name == MAIN else symbol_name(name)
    for key, filling in fillings(table).items():
        for variant, tag in zip(filling.variants, tags_of(table.tag, key, filling), strict=True):
            stem = variant.stem or table.stem
            if stem not in (WHOLE, "lemma", *stems):
                node = filling.node if variant.stem else table.node
                raise node.error(unknown("stem", stem, stems))
            slots.append(Slot(title + key or "Base", stem, variant.ending, table.after, tag))
    return slots


def _derivations(
    found: Description, labels: list[str], stems: list[str], book: Book, join: Joiner
) -> list[DerivingRule]:
    derivations = []
    for name, node in found.derives.items():
        fields = node.mapping()
        if not {"from", "paradigm"} <= fields.keys():
            raise node.error("a derivation needs `from` and `paradigm`")
        paradigm = fields["paradigm"].text()
        if paradigm not in book.paradigms:
            raise fields["paradigm"].error(unknown("paradigm", paradigm, book.paradigms))
        recipe = read_recipe(fields["from"], stems, book, join)
        words = fields["labels"].words() if "labels" in fields else []
        passed = [w.rstrip("?") for w in words if not w.endswith("?") or w[:-1] in labels]
        if _holds(fields["if"].words() if "if" in fields else [], labels):
            derivations.append(DerivingRule(name, recipe, paradigm, " ".join(passed)))
    return derivations


def prepare(
    book: Book, name: str, labels: list[str], cells: dict[str, str], place: Node
) -> Paradigm:
    """The paradigm for an entry with these labels and forms of its own, standing at `place`."""
    found = describe(book, name, labels)
    known = known_labels(book, found)
    for label in labels:
        if label not in known and label not in book.labels:
            hint = "a column of notes needs a header above it, or # before each note"
            raise Misfit(f"{unknown('label', label, known)} ({hint})")
    for kind, used, defined in (
        ("join", found.joins, book.joins),
        ("prefix", found.prefixes, book.prefixes),
    ):
        for word, node in used.items():
            if word not in defined:
                raise node.error(unknown(kind, word, defined))
    join = book.joiner(tuple(found.joins))
    recipes = read_recipes(found.stems, book, join)
    tables = {key: table for key, table in found.tables.items() if _holds(table.needs, labels)}
    for key, forms in cells.items():
        _override(tables, key, forms, place)
    slots = [slot for key, table in tables.items() for slot in _slots(key, table, list(recipes))]
    return Paradigm(
        name=name,
        supplement=found.supplement,
        fits=tuple(read_endings(found.fits, book.letters)) if found.fits else (),
        fits_text=" ".join(found.fits.words()) if found.fits else "",
        join=join,
        recipes=recipes,
        slots=tuple(slots),
        used_stems=tuple(dict.fromkeys(slot.stem for slot in slots if slot.stem != WHOLE)),
        prefixes=tuple(prefix for key, prefix in book.prefixes.items() if key in found.prefixes),
        infixes=tuple(Infix(key, node.letters()) for key, node in found.infixes.items()),
        derivations=tuple(_derivations(found, labels, list(recipes), book, join)),
        traits=tuple(sorted(found.traits)),
    )


def check_book(book: Book, names: list[str] | None = None) -> None:
    """Raise the first mistake in these paradigms or in all, whether or not an entry uses them."""
    for name in book.paradigms if names is None else names:
        found = describe(book, name)
        own = section(book.paradigms[name].mapping(), "labels")
        conditions = [label for label in known_labels(book, found) if label not in found.labels]
        for chosen in ([], conditions, *([label] for label in own)):
            prepare(book, name, chosen, {}, book.paradigms[name])
