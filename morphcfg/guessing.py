"""Guessing by analogy: the same grammar with an open stem.

Any beginning of a word may be a stem. Its likely inflections are those of the lexicon's stems
that end alike. The longest shared ending speaks first, and shorter ones fill in as far as it
rests on few words (successive abstraction, as in Brants's TnT tagger, 2000).
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property, lru_cache
from heapq import nlargest
from operator import itemgetter

import marisa_trie

from morphcfg.dictionary import Dictionary
from morphcfg.inflection import Inflection
from morphcfg.ranking import RARE_TAG
from morphcfg.storage import Texts

TAIL = 5
COMMON, NAME = "a", "A"
SHORTEST_STEM = 2
_DOUBT = 2.5  # as many words as this leave half the say to shorter endings
_WIDEST_LEVEL = 6
_BY_SHARE = itemgetter(1)
_Count = tuple[tuple[int, Inflection], float]  # an ending's length and its inflection, counted


def is_open_class(inflection: Inflection) -> bool:
    return inflection.lemma_tag.startswith(("N", "A", "Vf", "Dg"))


class Guesser:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._tails = marisa_trie.Trie().map(dictionary.sections["tails"])
        self._counts = Texts(dictionary.sections["counts"])
        models = json.loads(bytes(dictionary.sections["models"]))
        self.particulars = {dictionary.inflections[number]: extra for number, extra in models}
        self._row = lru_cache(maxsize=1 << 15)(self._read_row)
        self._split = lru_cache(maxsize=1 << 15)(self._read_split)
        self._level = lru_cache(maxsize=1 << 15)(self._read_level)

    @cached_property
    def _by_ending(self) -> dict[tuple[str, str], dict[Inflection, float]]:
        """For a prefix and an ending, the share of each inflection's occurrences that have them."""
        weights = {tag: 10 ** (w / 10) for tag, w in self._dictionary.header["tags"].items()}
        found: dict[tuple[str, str], dict[Inflection, float]] = defaultdict(dict)
        for inflection in self.particulars:
            masses: dict[tuple[str, str], float] = defaultdict(float)
            for form, tag in inflection.forms("|"):
                if tag[14] < "5":  # colloquial endings would claim too many foreign words
                    prefix, _, ending = form.partition("|")
                    masses[prefix, ending] += weights.get(tag, 10 ** (RARE_TAG / 10))
            total = sum(masses.values())
            for key, mass in masses.items():
                found[key][inflection] = mass / total
        return dict(found)

    @cached_property
    def _by_citation(self) -> dict[str, dict[Inflection, float]]:
        found: dict[str, dict[Inflection, float]] = {}
        for inflection in self.particulars:
            found.setdefault(inflection.citations[0], {})[inflection] = 1
        return found

    def _read_row(self, key: str) -> dict[Inflection, int]:
        if (number := self._tails.get(key)) is None:
            return {}
        cells = list(map(int, self._counts[number].split()))
        inflections = map(self._dictionary.inflections.__getitem__, cells[::2])
        return dict(zip(inflections, cells[1::2], strict=True))

    def _read_level(self, kind: str, is_lemma: bool, end: str) -> tuple[float, list[_Count]]:
        """The words that end in these letters: their number, and the count of each analogy."""
        words, found = 0.0, []
        for cut in range(max(0, len(end) - TAIL), len(end) + 1):
            counted, analogies = self._split(
                kind + end[: len(end) - cut], is_lemma, end[len(end) - cut :]
            )
            words += counted
            found += analogies
        return words, found

    def _read_split(self, key: str, is_lemma: bool, ending: str) -> tuple[float, list[_Count]]:
        having = self._by_citation.get(ending) if is_lemma else self._by_ending.get(("", ending))
        if not having or not (row := self._row(key)):
            return 0, []
        shared = (
            [i for i in row if i in having]
            if len(row) < len(having)
            else [i for i in having if i in row]
        )
        counts = [((len(ending), i), row[i] * having[i]) for i in shared]
        if not is_lemma:  # of a form, only the few likeliest analogies are wanted
            counts = nlargest(_WIDEST_LEVEL, counts, key=_BY_SHARE)
        return sum(map(row.__getitem__, shared)), counts

    def analogies(
        self,
        word: str,
        kind: str,
        *,
        is_lemma: bool,
        allowed: Callable[[Inflection], object] | None = None,
        precision: float = 0.1,
    ) -> list[tuple[int, Inflection, float]]:
        """The ways to see a word, best first: its ending's length, inflection and probability."""
        word = word.lower()
        shares: dict[tuple[int, Inflection], float] = {}
        say, longest_cut = 1.0, len(word) - SHORTEST_STEM
        for length in range(min(len(word), TAIL + 2), -1, -1):
            words, found = self._level(kind, is_lemma, word[len(word) - length :])
            if length > longest_cut:
                found = [count for count in found if count[0][0] <= longest_cut]
            if allowed:
                found = [count for count in found if allowed(count[0][1])]
                words = sum(map(_BY_SHARE, found))
            if found:
                scale = say * words / (words + _DOUBT) / sum(map(_BY_SHARE, found))
                for analogy, count in found:
                    shares[analogy] = shares.get(analogy, 0) + count * scale
                say *= _DOUBT / (words + _DOUBT)
                if say < precision:
                    break
        return [(*key, share) for key, share in sorted(shares.items(), key=_BY_SHARE, reverse=True)]

    def prefix_odds(self, prefix: str, inflection: Inflection, ending: str) -> float:
        """How often an ending stands behind a prefix, against how often without."""
        behind = self._by_ending.get((prefix, ending), {}).get(inflection, 0)
        return behind / self._by_ending["", ending][inflection]
