"""The one entry object of the library."""

from __future__ import annotations

import re

from morphcfg.analysis import matches, spellings
from morphcfg.builtin import builtin_dictionary
from morphcfg.generation import lexemes, preference, rewritings
from morphcfg.reading import Reading
from morphcfg.tags import UNKNOWN, Tag, matcher


class Morphology:
    """Analyses and generates Czech words."""

    def __init__(self) -> None:
        self._dictionary = builtin_dictionary()
        self._shapes = [(re.compile(p), Tag(tag)) for p, tag in self._dictionary.header["shapes"]]

    def analyze(self, word: str) -> list[Reading]:
        """Every reading of a word. An unknown word is its own lemma, with the tag X@."""
        found = [
            Reading(word, stem + d.lemma_ending, d.tag, False, inflection.paradigm)
            for spelling in spellings(word)
            for stem, inflection, derivations in matches(self._dictionary, spelling)
            for d in derivations
        ]
        found += self._by_shape(word)
        return list(dict.fromkeys(found)) or [Reading(word, word, Tag(UNKNOWN))]

    def _by_shape(self, word: str) -> list[Reading]:
        return [Reading(word, word, tag) for shape, tag in self._shapes if shape.fullmatch(word)]

    def generate(self, lemma: str, tag: str = "") -> list[Reading]:
        """The forms of a lemma that a tag pattern selects, the usual one first."""
        selects = matcher(tag)
        words = list(lexemes(self._dictionary, lemma))
        words = [word for word in words if word.lemma == lemma] or words
        found = [
            Reading("".join([*r.before, word.stem, *word.infixes, r.ending]), word.lemma, r.tag)
            for word in words
            for r in rewritings(word.inflection, tag)
        ]
        found += [reading for reading in self._by_shape(lemma) if selects(reading.tag)]
        return sorted(dict.fromkeys(found), key=lambda reading: preference(reading.tag))
