"""An inflection is a compiled paradigm: the endings and prefixes that a stem of the trie takes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from typing import Any, NamedTuple

from morphcfg.forking import cached_property
from morphcfg.tags.positions import overlay

PlainInflection = tuple[Any, ...]  # an inflection's fields, in built-in types only


class Cell(NamedTuple):
    """One ending with its tag, and its name in the paradigm's table: S3, ce, NNFS3-----A----."""

    name: str
    ending: str
    tag: str


class Prefix(NamedTuple):
    """A prefix that changes a form's tag: nej- needs degree 2 and sets degree 3."""

    name: str  # as the paradigm files call it
    form: str  # its letters
    needs: tuple[tuple[int, str], ...]  # indexes into the tag, each with the values allowed there
    sets: str  # what it writes over the tag, with a dot for each position that stays
    # A prothetic prefix is taken by every word that begins with these letters: o, for v-okno.
    before: str = ""


@lru_cache(maxsize=1 << 14)
def _apply_prefixes(chain: tuple[Prefix, ...], tag: str) -> str | None:
    """Return the tag as the prefixes change it, or None if it lacks what one of them needs."""
    for prefix in chain:
        if not all(tag[position] in values for position, values in prefix.needs):
            return None
        tag = overlay(tag, prefix.sets)
    return tag


class Infix(NamedTuple):
    """A suffix that may repeat between stem and ending, and makes a new lemma: áv in dělávat."""

    name: str  # as the paradigm files call it
    form: str  # its letters


@dataclass(frozen=True, eq=False)
class Inflection:
    """The cells and affixes shared by all stems that behave alike: mat, bab and vlaj have Matka.

    Inflections are compared by identity, which is quick. The compiler makes each only once.
    """

    name: str  # as the symbols of its rules spell it: Matka
    paradigm: str  # the model word that it was compiled from: matka
    lemma_tag: str  # empty where the lemma is none of the forms, as with abbreviations
    citations: tuple[str, ...]  # the lemma's ending, then those of its variants: moci, moct
    cells: tuple[Cell, ...]
    prefixes: tuple[Prefix, ...]  # in the order in which they stand in a word
    infixes: tuple[Infix, ...]
    traits: tuple[str, ...] = ()  # what the tags do not say: see morphcfg.tags.traits

    @cached_property
    def citation(self) -> str:
        """Return the ending that makes the lemma of a stem: ka, for mat."""
        return self.citations[0]

    @property
    def plain(self) -> PlainInflection:
        """Return the fields as nested tuples, which compare by value and pickle without a class."""
        return (
            self.name,
            self.paradigm,
            self.lemma_tag,
            self.citations,
            tuple(map(tuple, self.cells)),
            tuple(map(tuple, self.prefixes)),
            tuple(map(tuple, self.infixes)),
            self.traits,
        )

    @cached_property
    def chains(self) -> list[tuple[Prefix, ...]]:
        """Return each selection of the prefixes, the empty one first: none, nej, ne, nej ne."""
        sizes = range(len(self.prefixes) + 1)
        return [chain for size in sizes for chain in combinations(self.prefixes, size)]

    @cached_property
    def chains_by_form(self) -> dict[str, list[tuple[Prefix, ...]]]:
        """Return the chains of prefixes by their spelling, such as nejne."""
        by_form: dict[str, list[tuple[Prefix, ...]]] = {}
        for chain in self.chains:
            by_form.setdefault("".join([prefix.form for prefix in chain]), []).append(chain)
        return by_form

    @cached_property
    def tags_by_ending(self) -> dict[str, tuple[str, ...]]:
        """Return the tags of each ending: ce has those of the dative and the locative."""
        tags: dict[str, tuple[str, ...]] = {}
        for _name, ending, tag in self.cells:
            tags[ending] = tags[ending] + (tag,) if ending in tags else (tag,)
        return tags

    @cached_property
    def _cell_tags(self) -> frozenset[str]:
        return frozenset(cell.tag for cell in self.cells)

    def tag_with_prefixes(self, chain: tuple[Prefix, ...], tag: str) -> str | None:
        """Return what a cell's tag becomes behind a chain, or None if the cell cannot take it."""
        if not chain:
            return tag
        prefixed_tag = _apply_prefixes(chain, tag)
        # A form that the paradigm states blocks the regular one with its tag: není, never neje.
        # A prothetic prefix is exempt, since any form may take it.
        if prefixed_tag in self._cell_tags and not chain[-1].before:
            return None
        return prefixed_tag

    def forms(self, stem: str) -> Iterator[tuple[str, str]]:
        """Yield each form of a stem with its tag, including the forms with prefixes."""
        for chain in self.chains:
            prefixed_stem = "".join(prefix.form for prefix in chain) + stem
            for cell in self.cells:
                if tag := self.tag_with_prefixes(chain, cell.tag):
                    yield prefixed_stem + cell.ending, tag


# The inflection of a token that is all stem, such as a number.
NO_INFLECTION = Inflection(
    name="", paradigm="", lemma_tag="", citations=("",), cells=(), prefixes=(), infixes=()
)


@lru_cache(maxsize=1 << 10)  # so that the readings of one pickle share their inflections
def from_plain(plain: PlainInflection) -> Inflection:
    """Rebuild an inflection from the tuples that `Inflection.plain` gave."""
    name, paradigm, lemma_tag, citations, cells, prefixes, infixes, *optional_traits = plain
    return Inflection(
        name,
        paradigm,
        lemma_tag,
        citations,
        tuple(map(Cell._make, cells)),
        tuple(Prefix(*prefix) for prefix in prefixes),
        tuple(map(Infix._make, infixes)),
        *optional_traits,  # A pickle of format 1 has none.
    )


def symbol_name(name: str) -> str:
    """Return a name as the grammar's symbols spell it: past-participle gives PastParticiple."""
    return "".join(part[:1].upper() + part[1:] for part in name.split("-"))
