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
from typing import NamedTuple

import marisa_trie

from morphcfg.dictionary import Dictionary
from morphcfg.inflection import Inflection
from morphcfg.ranking import RARE_TAG
from morphcfg.storage import Texts

TAIL = 5
COMMON, NAME = "a", "A"
SHORTEST_STEM = 2
_DOUBT = 2.5  # as many words as this leave half the say to shorter endings
_LONGEST_ENDING = 10


def is_open_class(inflection: Inflection) -> bool:
    return inflection.lemma_tag.startswith(("N", "A", "Vf", "Dg"))


class Analogy(NamedTuple):
    """A way to split off an ending, the inflection that has it, and its probability."""

    cut: int
    inflection: Inflection
    share: float


class Guesser:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._tails = marisa_trie.Trie().map(dictionary.sections["tails"])
        self._counts = Texts(dictionary.sections["counts"])
        models = json.loads(bytes(dictionary.sections["models"]))
        self.particulars = {dictionary.inflections[number]: extra for number, extra in models}
        self._row = lru_cache(maxsize=1 << 15)(self._read_row)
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

    def _read_level(
        self, kind: str, prefix: str | None, end: str, longer: str
    ) -> tuple[float, list[Analogy]]:
        """The words that end in `end`: their number, and their analogies with counts.

        Endings longer than `end` take part as far as the word, ending in `longer`, has them.
        """
        words, found = 0.0, []
        for cut in range(max(0, len(end) - TAIL), len(longer) + 1):
            ending = longer[len(longer) - cut :]
            having = (
                self._by_citation.get(ending)
                if prefix is None
                else self._by_ending.get((prefix, ending))
            )
            if having:
                row = self._row(kind + end[: max(0, len(end) - cut)])
                for inflection in row.keys() & having.keys():
                    words += row[inflection]
                    found.append(Analogy(cut, inflection, row[inflection] * having[inflection]))
        return words, found

    def analogies(
        self,
        word: str,
        kind: str,
        prefix: str | None,
        *,
        allowed: Callable[[Inflection], object] | None = None,
        precision: float = 0.05,
    ) -> list[Analogy]:
        """Rank the ways to see a word as a form behind a prefix, or with None as a lemma."""
        word = word.lower()
        longest_cut = min(len(word) - SHORTEST_STEM, _LONGEST_ENDING)
        shares: dict[tuple[int, Inflection], float] = defaultdict(float)
        say = 1.0
        for length in range(min(len(word), TAIL + 2), -1, -1) if longest_cut >= 0 else ():
            end, longer = word[len(word) - length :], word[len(word) - longest_cut :]
            words, found = self._level(kind, prefix, end, longer)
            if allowed:
                found = [analogy for analogy in found if allowed(analogy.inflection)]
                words = sum(analogy.share for analogy in found)
            if found:
                scale = say * words / (words + _DOUBT) / sum(analogy.share for analogy in found)
                for cut, inflection, count in found:
                    shares[cut, inflection] += count * scale
                say *= _DOUBT / (words + _DOUBT)
                if say < precision:
                    break
        ranked = sorted(shares.items(), key=lambda item: (-item[1], item[0][1].name))
        return [Analogy(cut, inflection, share) for (cut, inflection), share in ranked]
