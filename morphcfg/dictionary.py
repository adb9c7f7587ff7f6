"""A compiled lexicon: the trie of stems, and the inflections that they take.

Sections, each read only where a word needs it:

    trie          stem → its number
    stem_groups   stem number → its group, which is the list of inflections it takes
    stem_weights  stem number → where its weights start, one for each member of its group
    weights       how common each word is: see morphcfg.compiler.counts
    groups        group → inflection numbers
    inflections   name, layout, citation endings and endings
    layouts       what inflections share: paradigm, cell names and tags, prefixes, infixes
    lookaheads    inflection → the first letters of everything that can follow its stem
    all_expected  the same for all inflections together
    tails, …      the guesser's statistics: see morphcfg.compiler.analogies
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from typing import Any, Generic, TypeVar

import marisa_trie

from morphcfg.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.storage import Texts, unpack

LOOKAHEAD = 5

_Value = TypeVar("_Value")


class _Lazy(dict[int, _Value], Generic[_Value]):
    """A numbered table whose items are loaded at first use."""

    def __init__(self, load: Callable[[int], _Value]) -> None:
        self._load = load

    def __missing__(self, number: int) -> _Value:
        return self.setdefault(number, self._load(number))


class Dictionary:
    def __init__(self, data: memoryview) -> None:
        self.header, self.sections = unpack(data)
        self.trie = marisa_trie.Trie().map(self.sections["trie"])
        self.prefixes: tuple[str, ...] = tuple(self.header["prefixes"])
        self.stem_groups = self.sections["stem_groups"].cast("I")
        self.stem_weights = self.sections["stem_weights"].cast("I")
        self.weights = self.sections["weights"]
        self._groups = Texts(self.sections["groups"])
        self._inflections = Texts(self.sections["inflections"])
        self._lookaheads = Texts(self.sections["lookaheads"])
        self.all_expected = frozenset(str(self.sections["all_expected"], "utf-8").split("\t"))
        layouts = Texts(self.sections["layouts"])
        self._layouts: _Lazy[Any] = _Lazy(lambda number: json.loads(layouts[number]))
        self.inflections = _Lazy(self._load_inflection)
        self.expectations = _Lazy(self._load_expectations)

    def _load_inflection(self, number: int) -> Inflection:
        name, layout, citations, endings = self._inflections[number].split("\n")
        paradigm, lemma_tag, names, tags, prefixes, infixes = self._layouts[int(layout)]
        return Inflection(
            name,
            paradigm,
            lemma_tag,
            tuple(citations.split("\t")),
            tuple(map(Cell, names, endings.split("\t"), tags)),
            tuple(Prefix(n, form, tuple(map(tuple, needs)), s) for n, form, needs, s in prefixes),
            tuple(Infix(*infix) for infix in infixes),
        )

    def members(self, group: int) -> list[int]:
        return list(map(int, self._groups[group].split()))

    def _load_expectations(self, group: int) -> dict[str, tuple[tuple[int, int], ...]]:
        """A group's members, as place and number, by the letters they expect after the stem."""
        found: dict[str, tuple[tuple[int, int], ...]] = {}
        for member in enumerate(self.members(group)):
            for letters in self._lookaheads[member[1]].split("\t"):
                found[letters] = (*found.get(letters, ()), member)
        return found

    def candidates(self, text: str) -> Iterator[tuple[str, Inflection, int]]:
        """Each stem that a text begins with, if the look-ahead fits; its inflection and weight."""
        for stem, number in self.trie.iter_prefixes_with_ids(text):
            if (letters := text[len(stem) : len(stem) + LOOKAHEAD]) not in self.all_expected:
                continue
            for place, member in self.expectations[self.stem_groups[number]].get(letters, ()):
                yield (
                    stem,
                    self.inflections[member],
                    self.weights[self.stem_weights[number] + place],
                )

    def stems(self, text: str) -> Iterator[tuple[str, Inflection]]:
        """Every stem that a text begins with, and each of its inflections."""
        for stem, number in self.trie.iter_prefixes_with_ids(text):
            for member in self.members(self.stem_groups[number]):
                yield stem, self.inflections[member]

    def entries(self) -> Iterator[tuple[str, Inflection]]:
        for stem, number in self.trie.iteritems():
            for member in self.members(self.stem_groups[number]):
                yield stem, self.inflections[member]

    def all_inflections(self) -> list[Inflection]:
        return [self.inflections[number] for number in range(len(self._inflections))]
