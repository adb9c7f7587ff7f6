"""A compiled lexicon: the trie of stems, and the inflections that they take.

Sections, each read only where a word needs it:

    trie, …       the stems: see morphcfg.dictionary.stems
    inflections   name, layout, citation endings and endings
    layouts       what inflections share: paradigm, cell names and tags, affixes, traits
    endings       every ending, of a cell or a citation
    expecting     ending → the inflections that have it
    parses, …     what the chart parser finds on each ending: see morphcfg.words.parses
    tails, …      the guesser's statistics: see morphcfg.compiler.analogies
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from typing import Any

from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.dictionary.stems import Stems
from morphcfg.dictionary.storage import Texts, unpack
from morphcfg.memo import Memo

_cell = partial(tuple.__new__, Cell)  # a third of the time that Cell(...) takes


class Dictionary:
    def __init__(self, data: memoryview) -> None:
        self.header, self.sections = unpack(data)
        self.stems = Stems(self.sections)
        self.trie = self.stems.trie
        self.prefixes: tuple[str, ...] = tuple(self.header["prefixes"])
        self.infixes: tuple[str, ...] = tuple(self.header["infixes"])
        self._inflections = Texts(self.sections["inflections"])
        endings = str(self.sections["endings"], "utf-8").split("\t")
        self.endings = dict(zip(endings, range(len(endings)), strict=True))
        self._expecting = Texts(self.sections["expecting"])
        layouts = Texts(self.sections["layouts"])
        self._layouts: Memo[int, Any] = Memo(lambda number: json.loads(layouts[number]))
        self.inflections = Memo(self._load_inflection)
        self.numbers: dict[Inflection, int] = {}  # of those loaded
        self.expecting = lru_cache(maxsize=1 << 13)(self._read_expecting)

    def _load_inflection(self, number: int) -> Inflection:
        name, layout, citations, endings = self._inflections[number].split("\n")
        paradigm, lemma_tag, names, tags, prefixes, infixes, traits = self._layouts[int(layout)]
        inflection = Inflection(
            name,
            paradigm,
            lemma_tag,
            tuple(citations.split("\t")),
            tuple(map(_cell, zip(names, endings.split("\t"), tags, strict=True))),
            tuple(Prefix(n, form, tuple(map(tuple, needs)), *r) for n, form, needs, *r in prefixes),
            tuple(Infix(*infix) for infix in infixes),
            tuple(traits),
        )
        self.numbers[inflection] = number
        return inflection

    def _read_expecting(self, rest: str) -> frozenset[int]:
        """The look-ahead: the inflections in which these letters may follow the stem."""
        found = self._expecting[self.endings[rest]].split() if rest in self.endings else []
        infixed = (self.header["infixes"][form] for form in filter(rest.startswith, self.infixes))
        return frozenset(map(int, found)).union(*infixed)

    def candidates(self, text: str) -> Iterator[tuple[str, Inflection, int]]:
        """Each stem that a text begins with, if the look-ahead fits; its inflection and weight."""
        for stem, number in self.trie.iter_prefixes_with_ids(text):
            if (rest := text[len(stem) :]) in self.endings or rest.startswith(self.infixes):
                expecting = self.expecting(rest)
                for inflection, weight in self.stems.words(number):
                    if inflection in expecting:
                        yield stem, self.inflections[inflection], weight

    def _inflected(self, stems: Iterable[tuple[str, int]]) -> Iterator[tuple[str, Inflection]]:
        return ((s, self.inflections[i]) for s, n in stems for i, _ in self.stems.words(n))

    def starting(self, text: str) -> Iterator[tuple[str, Inflection]]:
        """Every stem that a text begins with, and each of its inflections."""
        return self._inflected(self.trie.iter_prefixes_with_ids(text))

    def entries(self) -> Iterator[tuple[str, Inflection]]:
        return self._inflected(self.trie.iteritems())

    def all_inflections(self) -> list[Inflection]:
        return [self.inflections[number] for number in range(len(self._inflections))]
