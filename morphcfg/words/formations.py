"""Productive compounds of a known head: 20letý, růžovobílý, e-shop. They are no guesses.

The rules are the `formations` of the paradigm files.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme, Ranker
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.words.lexicon import Lexicon

_SHORTEST_HEAD = 3
_MOST_PARTS = 4


class _Rule(NamedTuple):
    """A formation: see morphcfg.compiler.book.Formation."""

    first: re.Pattern[str]
    first_tag: str
    head: str
    stands_for: tuple[str, ...]


def with_first_part(first: str, head: Analysis, *, guessed: bool = False) -> Analysis:
    """The analysis of a compound, from that of its head: růžovo and bílý."""
    own = head.lexeme
    lexeme = Lexeme(first + own.stem, own.inflection, own.infixes, own.weight, guessed)
    return Analysis(lexeme, head.prefixes, head.ending, head.tag, head.score)


def _after(endings: Sequence[str]) -> str:
    """A pattern for the place after one of these. A look-behind has one length."""
    return "|".join(
        f"(?<={'|'.join(map(re.escape, own))})" for _, own in groupby(sorted(endings, key=len), len)
    )


class Formations:
    """Cuts a word into first parts that the rules allow, and a head that the lexicon knows."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._known = ranker.spelt
        self._rules = [
            _Rule(re.compile(first), first_tag, head, tuple(stands_for))
            for first, first_tag, head, stands_for in lexicon.stated("formations")
        ]
        head_endings = lexicon.builtin.dictionary.header["head_endings"]
        # Most unknown words have no such first part, or cannot end in its head.
        self._may_be = re.compile(
            "|".join(
                f"(?=(?:{rule.first.pattern}).{{{_SHORTEST_HEAD}}})"
                f".*+(?:{_after(head_endings.get(rule.head, ()))})"
                for rule in self._rules
            )
        ).match

    def _is_first_part(self, tag: str, stands_for: tuple[str, ...], part: str) -> bool:
        """Whether a first part is a form with this tag: růžovo stands for růžový."""
        part, fits = part.lower().rstrip("-"), matcher(tag)
        forms = [part[:-1] + ending for ending in stands_for] or [part]
        return not tag or any(fits(own.tag) for form in forms for own in self._known(form))

    def _cuts(self, word: str, start: int = 0, parts: int = 1) -> list[tuple[int, tuple[str, ...]]]:
        """Where a head may begin, and the patterns that its tag must fit. Fewer parts go first."""
        found: list[tuple[int, tuple[str, ...]]] = []
        for rule in self._rules:
            at, end = len(found), len(word) - _SHORTEST_HEAD
            while end > start and (part := rule.first.match(word, start, end)):
                if part[0] and self._is_first_part(rule.first_tag, rule.stands_for, part[0]):
                    found.insert(at, (part.end(), (rule.head,)))
                end = part.end() - 1
        if found and parts + 1 < _MOST_PARTS:
            for end, heads in dict(found).items():
                found += [(cut, heads + more) for cut, more in self._cuts(word, end, parts + 1)]
        return found

    def _as_spelt(self, word: str) -> list[Analysis]:
        for cut, heads in self._cuts(word) if self._may_be(word) else ():
            found = [
                with_first_part(word[:cut], head)
                for head in self._known(word[cut:])
                if not head.prefixes and _fits_all(heads, head.lexeme.inflection)
            ]
            if found:
                return found
        return []

    def analyses(self, word: str) -> list[Analysis]:
        found = self._as_spelt(lower := word.lower())
        return found if found or lower == word else self._as_spelt(word)

    def lexemes(self, lemma: str) -> list[Lexeme]:
        found = dict.fromkeys(analysis.lexeme for analysis in self._as_spelt(lemma))
        return [
            Lexeme(own.stem, _unprefixed(own.inflection), (), own.weight)
            for own in found
            if own.lemma == lemma and not own.infixes
        ]


def _fits_all(patterns: Iterable[str], inflection: Inflection) -> bool:
    return all(matcher(pattern)(inflection.lemma_tag or UNKNOWN) for pattern in patterns)


def _unprefixed(inflection: Inflection) -> Inflection:
    """A compound's forms take no prefix that would stand before the head alone."""
    return replace(inflection, prefixes=())
