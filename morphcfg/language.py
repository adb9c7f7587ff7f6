"""The dictionaries in use, and what they say of a word or a lemma, best first."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from math import log10
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

from morphcfg.analysis import Derivation, Match, matches, spellings
from morphcfg.dictionary import Dictionary
from morphcfg.generation import Lexeme, lexemes
from morphcfg.inflection import Inflection
from morphcfg.ranking import OTHER_SPELLING, RARE_TAG, SHAPE, USERS_WORD, WEIGHT_OFFSET
from morphcfg.tags import UNKNOWN, Tag, matcher, word_class_of

if TYPE_CHECKING:
    from morphcfg.unknown import Unknown

# A capitalised word whose common readings score less than this may well be a name.
_COMMON_WORD = 80


class Analysis(NamedTuple):
    score: float
    lemma: str
    tag: Tag
    guessed: bool = False
    match: Match | None = None
    derivation: Derivation | None = None


class Language:
    def __init__(self, builtin: Dictionary, user: Dictionary | None = None) -> None:
        self.builtin = builtin
        self.dictionaries = (user, builtin) if user else (builtin,)
        self._removed = frozenset(user.header["removed"] if user else ())
        self._tags: dict[str, int] = builtin.header["tags"]
        self._favourites: dict[str, list[str]] = builtin.header["favourites"]
        shapes = (user or builtin).header["shapes"]
        self._shapes = [(re.compile(p), Tag(tag)) for p, tag, guess in shapes if not guess]
        self._guessed_shapes = [(p, Tag(tag), guess) for p, tag, guess in shapes if guess]

    @cached_property
    def unknown(self) -> Unknown:
        from morphcfg.unknown import Unknown

        return Unknown(self.builtin)

    def _is_removed(self, dictionary: Dictionary, stem: str, inflection: Inflection) -> bool:
        return dictionary is self.builtin and stem + inflection.citations[0] in self._removed

    def matches(self, word: str) -> Iterator[Match]:
        for dictionary in self.dictionaries:
            for match in matches(dictionary, word):
                if not self._is_removed(dictionary, match.stem, match.inflection):
                    yield match

    def shape_tags(self, word: str) -> list[Tag]:
        return [tag for shape, tag in self._shapes if shape.fullmatch(word)]

    def _scored(self, found: Sequence[Match], bonus: float, *, guessed: bool) -> list[Analysis]:
        return [
            Analysis(
                match.weight + bonus + self._tags.get(derivation.tag, RARE_TAG),
                match.stem + derivation.lemma_ending,
                derivation.tag,
                guessed,
                match,
                derivation,
            )
            for match in found
            for derivation in match.derivations
        ]

    def _restored(self, word: str) -> list[str]:
        from morphcfg.diacritics import restorations

        found = (
            restored
            for spelling in spellings(word)
            for dictionary in self.dictionaries
            for restored in restorations(dictionary, spelling)
        )
        return list(dict.fromkeys(found))

    def _guesses(self, word: str, known: list[Analysis]) -> list[Analysis]:
        if known and not (word.istitle() and known[0].match and known[0].score < _COMMON_WORD):
            return []
        if not known:
            found = self.unknown.matches(word, self.matches)
        else:
            found = self.unknown.names(word) if all(a.lemma.islower() for a in known) else []
        shaped = [
            Analysis(WEIGHT_OFFSET + 10 * log10(probability), word, tag, guessed=True)
            for pattern, tag, probability in self._guessed_shapes
            if re.fullmatch(pattern, word)
        ]
        guesses = self._scored(found, 0, guessed=True) + shaped[:1]
        return sorted(guesses, key=attrgetter("score"), reverse=True)

    def analyze(self, word: str, *, guess: bool, ignore_diacritics: bool) -> list[Analysis]:
        found = [Analysis(SHAPE, word, tag) for tag in self.shape_tags(word)]
        for spelling in self._restored(word) if ignore_diacritics else spellings(word):
            bonus = 0 if spelling == word else OTHER_SPELLING
            scored = self._scored(list(self.matches(spelling)), bonus, guessed=False)
            if favourite := self._favourites.get(spelling):
                best = max((a.score for a in scored if a.score < USERS_WORD + RARE_TAG), default=0)
                scored = [
                    a._replace(score=max(a.score, best + 1)) if [a.lemma, a.tag] == favourite else a
                    for a in scored
                ]
            found += scored
        found.sort(key=attrgetter("score"), reverse=True)
        if guess:
            found += self._guesses(word, found)
        distinct: dict[tuple[str, str], Analysis] = {}
        for analysis in found:
            distinct.setdefault((analysis.lemma, analysis.tag), analysis)
        return list(distinct.values()) or [Analysis(0, word, Tag(UNKNOWN))]

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """The words of a lemma, commonest first; failing those, the words it is a variant of."""
        found = [
            word
            for dictionary in self.dictionaries
            for word in lexemes(dictionary, lemma)
            if not self._is_removed(dictionary, word.stem, word.inflection)
        ]
        found = [word for word in found if word.lemma == lemma] or found
        return sorted(found, key=self.frequency, reverse=True)

    def frequency(self, word: Lexeme) -> float:
        return word.weight + self._tags.get(word.inflection.lemma_tag, RARE_TAG)

    def words_for(self, lemma: str, pattern: str, *, guess: bool) -> tuple[list[Lexeme], bool]:
        """The words that a request means, and whether they are a guess.

        A lemma in the wrong letter case counts if only one other spelling is known. A guess is
        made where the lexicon has nothing in the pattern's word class.
        """
        known = self.lexemes(lemma)
        if not known and not (guess and lemma.istitle()):
            others = {lemma.lower(), lemma.capitalize(), lemma.upper()} - {lemma}
            spelt = [words for words in map(self.lexemes, others) if words]
            known = spelt[0] if len(spelt) == 1 and not (guess and lemma.islower()) else []
        if not guess or self.shape_tags(lemma):
            return known, False
        allowed = steering(pattern)
        if any(allowed(word.inflection) for word in known):
            return known, False
        guessed = self.unknown.lexeme(lemma, allowed, self.lexemes)
        return ([guessed], True) if guessed else (known, False)


def steering(pattern: str) -> Callable[[Inflection], object]:
    """A test for a pattern's part of speech and, in a noun, its gender.

    Number and case have no say, so that all forms of a lemma come from one paradigm.
    """
    pos, gender = word_class_of(pattern)
    noun, other = matcher(f"{pos}?{gender}"), matcher(pos)
    return lambda inflection: (noun if inflection.lemma_tag[:1] == "N" else other)(
        inflection.lemma_tag
    )
