"""Guessing by analogy: the same grammar with an open stem.

Any beginning of a word may be a stem. Its likely inflections are those of the lexicon's stems
that end alike. The longest shared ending speaks first, and shorter ones fill in as far as it
rests on few words (successive abstraction, as in Brants's TnT tagger, 2000).
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from functools import cache, cached_property, lru_cache
from operator import itemgetter
from typing import NamedTuple

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.storage import Texts, read_trie

TAIL = 5
COMMON, NAME = "a", "A"
STEM, CITATION = "|", "="  # what an ending is marked with, in a form and in a lemma
SHORTEST_STEM = 2
_DOUBT = 2.5  # as many words as this leave half the say to shorter endings
_WIDEST_LEVEL = 6
_BY_SHARE = itemgetter(1)
_Count = tuple[tuple[int, int], float]  # an ending's length and its inflection's number, counted


def is_open_class(inflection: Inflection) -> bool:
    return inflection.lemma_tag.startswith(("N", "A", "Vf", "Dg"))


class Analogy(NamedTuple):
    """A way to see a word: blafky ends in two letters as the words of Matka do, most likely."""

    ending_length: int
    number: int  # of the inflection
    inflection: Inflection
    share: float


class Analogies:
    """The statistics of morphcfg.compiler.analogies, and what they say of a word."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._tails, self._saved_as = read_trie(dictionary.sections, "tails")
        self._counts = Texts(dictionary.sections["counts"])
        self._shares = Texts(dictionary.sections["shares"])
        endings = str(dictionary.sections["shared_endings"], "utf-8").split("\t")
        self._endings = dict(zip(endings, range(len(endings)), strict=True))
        self._having = cache(self._read_having)
        self._row = lru_cache(maxsize=1 << 15)(self._read_row)
        self._level = lru_cache(maxsize=1 << 15)(self._read_level)

    @cached_property
    def particulars(self) -> dict[Inflection, str]:
        """For each inflection that may be guessed, the labels of an entry that has it."""
        models = json.loads(bytes(self._dictionary.sections["models"]))
        return {self._dictionary.inflections[number]: extra for number, extra in models}

    def _read_having(self, ending: str) -> dict[int, float]:
        """The inflections with an ending, and the share of their occurrences that have it."""
        cells = self._shares[self._endings[ending]].split()
        return dict(zip(map(int, cells[::2]), map(float, cells[1::2]), strict=True))

    def _read_row(self, number: int) -> dict[int, int]:
        """For the stems that end in some letters, how many take each inflection."""
        cells = iter(self._counts.numbers(self._saved_as[number] if self._saved_as else number))
        return dict(zip(cells, cells, strict=True))

    def _read_level(self, kind: str, is_lemma: bool, end: str) -> tuple[float, list[_Count]]:
        """The words that end in these letters: their number, and the count of each analogy."""
        words, found, mark = 0.0, [], CITATION if is_lemma else STEM
        for at in range(min(len(end), TAIL), -1, -1):
            ending = mark + end[at:]
            if ending in self._endings and (row := self._tails.get(kind + end[:at])) is not None:
                counted, analogies = self._split(row, ending)
                words += counted
                found += analogies
        return words, found

    def _split(self, row_number: int, ending: str) -> tuple[float, list[_Count]]:
        """The same for one way to cut those letters into the end of a stem and an ending."""
        row, having, cut = self._row(row_number), self._having(ending), len(ending) - 1
        fewer, more = (row, having) if len(row) < len(having) else (having, row)
        shared = list(filter(more.__contains__, fewer))
        counts = [((cut, number), row[number] * having[number]) for number in shared]
        if ending[0] == STEM:  # of a form, only the few likeliest analogies are wanted
            counts = sorted(counts, key=_BY_SHARE, reverse=True)[:_WIDEST_LEVEL]
        return sum(map(row.__getitem__, shared)), counts

    def of(
        self,
        word: str,
        kind: str,
        *,
        is_lemma: bool,
        allowed: Callable[[Inflection], object] | None = None,
        precision: float = 0.1,
    ) -> Iterator[Analogy]:
        """The ways to see a word, the likeliest first."""
        word, inflections = word.lower(), self._dictionary.inflections
        shares: dict[tuple[int, int], float] = {}
        say, longest_cut = 1.0, len(word) - SHORTEST_STEM
        for length in range(min(len(word), TAIL + 2), -1, -1):
            level = self._level if length < TAIL else self._read_level  # long ends seldom recur
            words, found = level(kind, is_lemma, word[len(word) - length :])
            if length > longest_cut:
                found = [((cut, i), n) for (cut, i), n in found if cut <= longest_cut]
            if allowed:
                found = [((cut, i), n) for (cut, i), n in found if allowed(inflections[i])]
                words = sum(map(_BY_SHARE, found))
            if found:
                scale = say * words / (words + _DOUBT) / sum(map(_BY_SHARE, found))
                for analogy, count in found:
                    shares[analogy] = shares.get(analogy, 0) + count * scale
                say *= _DOUBT / (words + _DOUBT)
                if say < precision:
                    break
        for (cut, number), share in sorted(shares.items(), key=_BY_SHARE, reverse=True):
            yield Analogy(cut, number, inflections[number], share)

    def prefix_odds(self, prefix: str, number: int, ending: str) -> float:
        """How often an inflection's ending stands behind a prefix, against how often without."""
        if prefix + STEM + ending not in self._endings:
            return 0
        behind = self._having(prefix + STEM + ending).get(number, 0)
        return behind / self._having(STEM + ending)[number]
