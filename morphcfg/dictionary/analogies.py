"""Guessing by analogy: the same grammar with an open stem.

Any beginning of a word may be a stem. Its likely inflections are those of the lexicon's stems
that end in the same letters. The longest shared ending counts first. The fewer words it rests
on, the more probability is left for shorter endings (successive abstraction, as in Brants's TnT
tagger, 2000).

morphcfg.compiler.analogies writes the statistics that are read here, and describes their sections.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.storage import Texts, read_trie
from morphcfg.forking import cached_property

TAIL = 5  # A stem's *tail* is its last letters. The statistics know at most this many.
# The kinds of word that are counted apart: common words, and names. The kind is written before a
# tail, so "aaf" stands for the common words whose stems end in af.
COMMON, NAME = "a", "A"
# A *marked ending* has one of these in place of the stem. "|ce" and "ne|á" are endings of forms,
# and "=ka" is the ending of a lemma.
STEM, CITATION = "|", "="
SHORTEST_STEM = 2  # letters that a guess must leave to the stem

_LONGEST_WORD_END = TAIL + 2  # how many of a word's last letters are compared, with its ending
_SMOOTHING = 2.5  # Letters that end this many words leave half the probability to fewer letters.
_MOST_INFLECTIONS_PER_CUT = 6  # for a form, which needs only its few likeliest analogies
_CACHE_SIZE = 1 << 15
_VERB_INFINITIVE, _GRADED_ADVERB = "Vf", "Dg"

# Guessing is a hot loop, so these two are plain tuples.
_Candidate = tuple[int, int]  # the length of an ending, and the number of an inflection
_WeightedCandidate = tuple[_Candidate, float]
_weight_of = itemgetter(1)  # of a _WeightedCandidate


def is_open_class(inflection: Inflection) -> bool:
    """Return whether new words may inflect so: as nouns, adjectives, verbs or graded adverbs."""
    return inflection.lemma_tag.startswith(("N", "A", _VERB_INFINITIVE, _GRADED_ADVERB))


class Analogy(NamedTuple):
    """One way to see an unknown word: blafky has a two-letter ending of the inflection Matka."""

    ending_length: int
    number: int  # the inflection's number in the built-in dictionary
    inflection: Inflection
    share: float  # the estimated probability that this analogy is the right one


class Analogies:
    """The guesser's statistics in a dictionary, and the analogies that they give for a word."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._tails, self._saved_tail_numbers = read_trie(dictionary.sections, "tails")
        self._counts = Texts(dictionary.sections["counts"])
        self._shares = Texts(dictionary.sections["shares"])
        marked_endings = str(dictionary.sections["shared_endings"], "utf-8").split("\t")
        self._ending_numbers = dict(zip(marked_endings, range(len(marked_endings)), strict=True))
        self._ending_shares = cache(self._read_ending_shares)
        self._stem_counts = lru_cache(maxsize=_CACHE_SIZE)(self._read_stem_counts)
        self._cached_evidence = lru_cache(maxsize=_CACHE_SIZE)(self._evidence)

    @cached_property
    def particulars(self) -> dict[Inflection, str]:
        """Return, for each inflection that may be guessed, the labels of an entry that has it."""
        models = json.loads(bytes(self._dictionary.sections["models"]))
        return {self._dictionary.inflections[number]: labels for number, labels in models}

    def for_word(
        self,
        word: str,
        kind: str,
        *,
        is_lemma: bool,
        allowed: Callable[[Inflection], object] | None = None,
        precision: float = 0.1,
    ) -> Iterator[Analogy]:
        """Yield the analogies for a form, or for a lemma, the likeliest first.

        `kind` is COMMON or NAME. With `allowed`, only the inflections that it accepts take part.
        Ever fewer last letters are compared, until the probability that is left to hand out
        falls under `precision`.
        """
        word, inflections = word.lower(), self._dictionary.inflections
        longest_ending = len(word) - SHORTEST_STEM
        shares: dict[_Candidate, float] = {}
        probability_left = 1.0
        for length in range(min(len(word), _LONGEST_WORD_END), -1, -1):
            # Long word ends seldom recur, and would only crowd the cache.
            evidence = self._cached_evidence if length < TAIL else self._evidence
            word_count, candidates = evidence(kind, is_lemma, word[len(word) - length :])
            if length > longest_ending:
                candidates = [
                    ((ending_length, number), weight)
                    for (ending_length, number), weight in candidates
                    if ending_length <= longest_ending
                ]
            if allowed:
                candidates = [
                    ((ending_length, number), weight)
                    for (ending_length, number), weight in candidates
                    if allowed(inflections[number])
                ]
                word_count = sum(map(_weight_of, candidates))
            if not candidates:
                continue
            probability = probability_left * word_count / (word_count + _SMOOTHING)
            scale = probability / sum(map(_weight_of, candidates))
            for candidate, weight in candidates:
                shares[candidate] = shares.get(candidate, 0) + weight * scale
            probability_left *= _SMOOTHING / (word_count + _SMOOTHING)
            if probability_left < precision:
                break
        for (ending_length, number), share in sorted(shares.items(), key=_weight_of, reverse=True):
            yield Analogy(ending_length, number, inflections[number], share)

    def prefix_odds(self, prefix: str, number: int, ending: str) -> float:
        """Return how often an ending occurs behind a prefix, divided by how often without one.

        `number` is that of the inflection. For a verb with ne and á, this is the frequency of
        forms such as nedělá over that of forms such as dělá.
        """
        if prefix + STEM + ending not in self._ending_numbers:
            return 0
        share_with_prefix = self._ending_shares(prefix + STEM + ending).get(number, 0)
        return share_with_prefix / self._ending_shares(STEM + ending)[number]

    def _evidence(
        self, kind: str, is_lemma: bool, word_end: str
    ) -> tuple[float, list[_WeightedCandidate]]:
        """Return how many words of the lexicon can end in `word_end`, and what they suggest.

        Every cut of the letters into a stem's tail and an ending is tried: fky may be fky + 0,
        fk + y, f + ky, or an ending alone.
        """
        mark = CITATION if is_lemma else STEM
        word_count = 0.0
        candidates: list[_WeightedCandidate] = []
        for tail_length in range(min(len(word_end), TAIL), -1, -1):
            marked_ending = mark + word_end[tail_length:]
            if marked_ending not in self._ending_numbers:
                continue
            tail_number = self._tails.get(kind + word_end[:tail_length])
            if tail_number is not None:
                cut_word_count, cut_candidates = self._evidence_for_cut(tail_number, marked_ending)
                word_count += cut_word_count
                candidates += cut_candidates
        return word_count, candidates

    def _evidence_for_cut(
        self, tail_number: int, marked_ending: str
    ) -> tuple[float, list[_WeightedCandidate]]:
        """Return how many stems have this tail and take this ending, and their inflections.

        An inflection weighs its number of such stems, times the ending's share of its forms.
        """
        stem_counts, shares = self._stem_counts(tail_number), self._ending_shares(marked_ending)
        # The inflections that are in both tables are found by walking the shorter one.
        if len(stem_counts) < len(shares):
            numbers = list(filter(shares.__contains__, stem_counts))
        else:
            numbers = list(filter(stem_counts.__contains__, shares))
        ending_length = len(marked_ending) - 1  # without its mark
        candidates = [
            ((ending_length, number), stem_counts[number] * shares[number]) for number in numbers
        ]
        if marked_ending[0] == STEM:
            candidates.sort(key=_weight_of, reverse=True)
            del candidates[_MOST_INFLECTIONS_PER_CUT:]
        return sum(map(stem_counts.__getitem__, numbers)), candidates

    def _read_ending_shares(self, marked_ending: str) -> dict[int, float]:
        """Return, by inflection number, the share of its forms in text that have this ending."""
        fields = self._shares[self._ending_numbers[marked_ending]].split()
        numbers, shares = fields[::2], fields[1::2]
        return dict(zip(map(int, numbers), map(float, shares), strict=True))

    def _read_stem_counts(self, tail_number: int) -> dict[int, int]:
        """Return, by inflection number, how many stems with this tail have that inflection."""
        if self._saved_tail_numbers:
            tail_number = self._saved_tail_numbers[tail_number]
        # Inflection numbers and counts alternate, so one iterator is zipped with itself.
        fields = iter(self._counts.numbers(tail_number))
        return dict(zip(fields, fields, strict=True))
