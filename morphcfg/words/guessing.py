"""Guessing at words that the lexicon lacks."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice
from math import log10
from operator import attrgetter
from typing import NamedTuple

from morphcfg.dictionary.analogies import (
    COMMON,
    NAME,
    SHORTEST_STEM,
    Analogies,
    Analogy,
    is_open_class,
)
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme, Ranker, by_score
from morphcfg.dictionary.scores import WEIGHT_OFFSET
from morphcfg.tags.positions import KIND_AND_GENDER, Tag
from morphcfg.words.formations import with_first_part
from morphcfg.words.lexicon import Lexicon

_SHORTEST_HEAD = 4  # a shorter known word at the end is likelier to be chance
_LONGEST_LINK = 12
_MOST_ANALOGIES = 8
_MOST_LEMMAS = 4
_LEAST_SHARE = 0.04  # of the best guess's probability
_COMMON_ODDS = 0.25  # that an unknown word with a capital is no name
_COMMON_WORD = WEIGHT_OFFSET + 40  # a capitalised word that scores less may well be a name


class _Cut(NamedTuple):
    """One way to see an unknown word: ne + blaf + ky, by an analogy with matky."""

    share: float
    prefix: str
    stem: str
    ending: str
    analogy: Analogy


def _ends_in_latin(word: str) -> bool:
    """No Czech ending follows another script."""
    return word[-1:].isalpha() and unicodedata.name(word[-1], "").startswith("LATIN")


class Guesser:
    """Takes an unknown word for a compound of a known one (superrychlý), for a word like those
    that end as it does (blafkami), or for one that does not decline (XYZ)."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._lexicon, self._ranker = lexicon, ranker
        self.analogies = Analogies(lexicon.builtin.dictionary)
        self._prefixes = lexicon.builtin.dictionary.prefixes
        self._shapes = [shape for shape in lexicon.stated("shapes") if shape[-1]]
        # Most first parts are whole prefixes, which need no search along the word.
        patterns = lexicon.stated("compounds")
        whole = [pattern for pattern in patterns if pattern.startswith("(?:^")]
        self._is_prefix = re.compile("|".join(whole), re.IGNORECASE).match
        self._linked = re.compile("|".join(p for p in patterns if p not in whole), re.IGNORECASE)
        self._is_first_part = lru_cache(maxsize=1 << 14)(self._may_be_first_part)

    def _splits(self, word: str) -> Iterator[tuple[str, str]]:
        """A first part and a head, the longest head first."""
        last = len(word) - _SHORTEST_HEAD
        for at in range(2, len(word) - 1 if "-" in word else last + 1):
            if word[at - 1] == "-" or (at <= last and self._is_first_part(word[:at])):
                yield word[:at], word[at:]

    def _may_be_first_part(self, start: str) -> bool:
        return bool(self._is_prefix(start) or self._linked.search(start[-_LONGEST_LINK:]))

    def _compounds(self, word: str) -> list[Analysis]:
        # A short prefix may be the start of the first part: nervosvalový.
        prefixes = [p for p in self._prefixes[::-1] if len(p) > 2 and word.startswith(p)]
        for first, head in self._splits(word):
            for prefix in (*filter(first[:-1].startswith, prefixes), ""):
                found = [
                    with_first_part(first[len(prefix) :], own, guessed=True)
                    for own in self._ranker.spelt(prefix + head)
                    if is_open_class(own.lexeme.inflection) and "".join(own.prefixes) == prefix
                ]
                if found:
                    return found
        return []

    def _cuts(self, word: str, kind: str, odds: float) -> Iterator[_Cut]:
        spelt = word.lower() if kind == COMMON else word
        prefixes = list(filter(spelt.startswith, self._prefixes)) if kind == COMMON else []
        for analogy in islice(self.analogies.of(spelt, kind, is_lemma=False), _MOST_ANALOGIES):
            end, share = len(spelt) - analogy.ending_length, analogy.share * odds
            yield _Cut(share, "", spelt[:end], spelt[end:], analogy)
            for prefix in prefixes:
                behind = self.analogies.prefix_odds(prefix, analogy.number, spelt[end:])
                if behind and end - len(prefix) > SHORTEST_STEM:
                    # Few stems begin with those very letters: about one in ten for each.
                    behind *= 10 ** len(prefix)
                    yield _Cut(
                        share * behind, prefix, spelt[len(prefix) : end], spelt[end:], analogy
                    )

    def _analyses(self, cut: _Cut) -> list[Analysis]:
        lexeme = Lexeme(cut.stem, cut.analogy.inflection, (), 0, True)
        found = self._lexicon.builtin.analyses_of(
            lexeme, cut.analogy.number, cut.prefix, cut.ending
        )
        if found:  # the share already weighs the ending, so the best tag must not count twice
            weight = WEIGHT_OFFSET + 10 * log10(cut.share) - found[0].score
            for analysis in found:
                analysis.score += weight
        return found

    def by_analogy(
        self, word: str, kinds: dict[str, float], most: int = _MOST_LEMMAS
    ) -> list[Analysis]:
        """The analyses of a word's likeliest lemmas, given the odds of a NAME and a COMMON word."""
        cuts = [cut for kind, odds in kinds.items() for cut in self._cuts(word, kind, odds)]
        cuts.sort(key=attrgetter("share"), reverse=True)
        found: dict[tuple[str, str], list[Analysis]] = {}
        for cut in cuts:
            if cut.share < cuts[0].share * _LEAST_SHARE or len(found) == most:
                break
            inflection = cut.analogy.inflection
            key = (cut.stem + inflection.citation, inflection.lemma_tag[KIND_AND_GENDER])
            if key not in found and (analyses := self._analyses(cut)):
                found[key] = analyses
        return [analysis for own in found.values() for analysis in own]

    def _inflected(self, word: str) -> list[Analysis]:
        if not _ends_in_latin(word):
            return []
        if word.isalpha() and word[1:] != word[1:].lower() and not word.isupper():  # OpenAI
            return self.by_analogy(word, {NAME: 1})
        if not word[0].isupper():
            return self._compounds(word) or self.by_analogy(word, {COMMON: 1})
        compounds = self._compounds(word[0].lower() + word[1:]) or self._compounds(word.lower())
        odds = {NAME: 1, COMMON: 0.001 if compounds else _COMMON_ODDS}
        return compounds + self.by_analogy(word, odds)

    def _uninflected(self, word: str) -> list[Analysis]:
        for pattern, tag, probability in self._shapes:
            if re.fullmatch(pattern, word):
                score = WEIGHT_OFFSET + 10 * log10(probability)
                return [Analysis(Lexeme(word, guessed=True), (), "", Tag(tag), score)]
        return []

    def beside(self, word: str, known: list[Analysis]) -> list[Analysis]:
        """The guesses to add to the known analyses. A rare word with a capital may be a name."""
        if not known:
            found = self._inflected(word)
        elif word.istitle() and known[0].score < _COMMON_WORD and not self._ranker.has_shape(word):
            is_name = any(not own.lexeme.lemma.islower() for own in known)
            found = [] if is_name else self.by_analogy(word, {NAME: 1}, most=1)
        else:
            return []
        return sorted(found + self._uninflected(word), key=by_score, reverse=True)

    def lexeme(self, lemma: str, allowed: Callable[[Inflection], object]) -> Lexeme | None:
        """The one likeliest way that an unknown lemma inflects."""
        if not _ends_in_latin(lemma):
            return None
        is_name = lemma[0].isupper()
        for first, head in self._splits(lemma):
            for own in self._lexicon.lexemes(head) if not is_name or first[-1] == "-" else ():
                if own.lemma == head and is_open_class(own.inflection) and allowed(own.inflection):
                    return Lexeme(first + own.stem, own.inflection, own.infixes, guessed=True)
        for kind in (NAME, COMMON) if is_name else (COMMON,):
            for analogy in self.analogies.of(lemma, kind, is_lemma=True, allowed=allowed):
                stem = lemma[: len(lemma) - analogy.ending_length]
                return Lexeme(stem, analogy.inflection, guessed=True)
        return None
