"""A compiled paradigm: the endings that a stem of the trie takes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations
from typing import Any, NamedTuple

from morphcfg.tags.positions import overlay

PlainInflection = tuple[Any, ...]


class Cell(NamedTuple):
    """One ending with its tag: S3, ce, NNFS3-----A----."""

    name: str
    ending: str
    tag: str


class Prefix(NamedTuple):
    """A prefix that inflects: nej- needs degree 2 and sets degree 3.

    One with `before` is taken by every word that begins with those letters: v-okno.
    """

    name: str
    form: str
    needs: tuple[tuple[int, str], ...]
    sets: str
    before: str = ""


@lru_cache(maxsize=1 << 14)
def _behind(chain: tuple[Prefix, ...], tag: str) -> str | None:
    for prefix in chain:
        if not all(tag[position] in values for position, values in prefix.needs):
            return None
        tag = overlay(tag, prefix.sets)
    return tag


class Infix(NamedTuple):
    """A suffix that may repeat between stem and ending, making a new lemma: áv."""

    name: str
    form: str


@dataclass(frozen=True, eq=False)
class Inflection:
    """All stems that behave alike share one: matka, babka and vlajka have Matka.

    The first of `citations` ends the lemma. The others are its variants, as in moci, moct.
    `lemma_tag` is empty where the lemma is none of the forms, as with abbreviations.
    `traits` are what the tag does not say: see morphcfg.tags.traits.
    """

    name: str
    paradigm: str
    lemma_tag: str
    citations: tuple[str, ...]
    cells: tuple[Cell, ...]
    prefixes: tuple[Prefix, ...]
    infixes: tuple[Infix, ...]
    traits: tuple[str, ...] = ()

    @cached_property
    def citation(self) -> str:
        return self.citations[0]

    @property
    def plain(self) -> PlainInflection:
        """The same in built-in types, for a pickle."""
        parts = (tuple(map(tuple, part)) for part in (self.cells, self.prefixes, self.infixes))
        return (self.name, self.paradigm, self.lemma_tag, self.citations, *parts, self.traits)

    @cached_property
    def chains(self) -> list[tuple[Prefix, ...]]:
        """Each run of prefixes, in their order: none, nej, ne, nej ne."""
        sizes = range(len(self.prefixes) + 1)
        return [chain for size in sizes for chain in combinations(self.prefixes, size)]

    @cached_property
    def chains_by_form(self) -> dict[str, list[tuple[Prefix, ...]]]:
        found: dict[str, list[tuple[Prefix, ...]]] = {}
        for chain in self.chains:
            found.setdefault("".join([prefix.form for prefix in chain]), []).append(chain)
        return found

    @cached_property
    def tags_by_ending(self) -> dict[str, tuple[str, ...]]:
        found: dict[str, tuple[str, ...]] = {}
        for _, ending, tag in self.cells:
            found[ending] = found[ending] + (tag,) if ending in found else (tag,)
        return found

    @cached_property
    def _stated_tags(self) -> frozenset[str]:
        return frozenset(cell.tag for cell in self.cells)

    def prefixed(self, chain: tuple[Prefix, ...], tag: str) -> str | None:
        """The tag of a cell behind these prefixes, or None if it does not take them."""
        if not chain:
            return tag
        found = _behind(chain, tag)
        # A form that the paradigm states blocks the regular one: není, never neje.
        return None if found in self._stated_tags and not chain[-1].before else found

    def forms(self, stem: str) -> Iterator[tuple[str, str]]:
        """Each form of a stem, with its tag."""
        for chain in self.chains:
            start = "".join(prefix.form for prefix in chain) + stem
            for cell in self.cells:
                if tag := self.prefixed(chain, cell.tag):
                    yield start + cell.ending, tag


NO_INFLECTION = Inflection("", "", "", ("",), (), (), ())  # of a number, which is all stem


@lru_cache(maxsize=1 << 10)  # so that the readings of one pickle share their inflections
def from_plain(plain: PlainInflection) -> Inflection:
    name, paradigm, lemma_tag, citations, cells, prefixes, infixes, *traits = plain
    return Inflection(
        name,
        paradigm,
        lemma_tag,
        citations,
        tuple(map(Cell._make, cells)),
        tuple(Prefix(*prefix) for prefix in prefixes),
        tuple(map(Infix._make, infixes)),
        *traits,  # a pickle of format 1 has none
    )


def symbol_name(name: str) -> str:
    """A name as the grammar's symbols spell it: past-participle gives PastParticiple."""
    return "".join(part[:1].upper() + part[1:] for part in name.split("-"))
