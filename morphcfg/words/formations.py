"""Productive compounds of a known head: 20letý, růžovobílý, e-shop. They are no guesses."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import groupby
from typing import Any

from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.words.generation import Lexeme
from morphcfg.words.parses import Match

_SHORTEST_HEAD = 3
_MOST_PARTS = 4
_REMEMBERED_PARTS = 1 << 14


def _after(endings: Sequence[str]) -> str:
    """A pattern for the place after one of these."""
    return "|".join(
        f"(?<={'|'.join(map(re.escape, own))})" for _, own in groupby(sorted(endings, key=len), len)
    )


class Formations:
    def __init__(
        self,
        rules: Sequence[Sequence[Any]],
        head_endings: Mapping[str, Sequence[str]],
        known: Callable[[str], list[Match]],
    ) -> None:
        self._known = known
        # Most unknown words have no such first part, or cannot end in its head.
        self._may_be = re.compile(
            "|".join(
                f"(?=(?:{first}).{{{_SHORTEST_HEAD}}}).*+(?:{_after(head_endings.get(head, ()))})"
                for first, _, head, _ in rules
            )
        ).match
        self._rules = [
            (
                re.compile(first).match,
                lru_cache(_REMEMBERED_PARTS)(partial(self._is_form, tag, endings)),
                matcher(head),
            )
            for first, tag, head, endings in rules
        ]

    def _is_form(self, tag: str, endings: list[str], part: str) -> bool:
        part, fits = part.lower().rstrip("-"), matcher(tag)
        forms = [part[:-1] + ending for ending in endings] or [part]
        parses = (parse for form in forms for _, _, parse in self._known(form))
        return not tag or any(fits(d.skeleton.tag) for parse in parses for d in parse.derivations)

    def _cuts(
        self, word: str, start: int = 0, parts: int = 1
    ) -> list[tuple[int, Callable[[str], object]]]:
        """Where a head may begin, and the test of its tag. Fewer parts go first."""
        found: list[tuple[int, Callable[[str], object]]] = []
        last = len(word) - _SHORTEST_HEAD
        for first, fits, head in self._rules:
            at, end = len(found), last
            while end > start and (longest := first(word, start, end)):
                if longest[0] and fits(longest[0]):
                    found.insert(at, (longest.end(), head))
                end = longest.end() - 1
        if found and parts + 1 < _MOST_PARTS:
            for end, head in dict(found).items():
                further = self._cuts(word, end, parts + 1)
                found += [(cut, partial(_both, head, other)) for cut, other in further]
        return found

    def matches(self, word: str) -> list[Match]:
        for cut, fits in self._cuts(word) if self._may_be(word) else ():
            found = [
                (word[:cut] + stem, weight, parse)
                for stem, weight, parse in self._known(word[cut:])
                if fits(parse.inflection.lemma_tag or UNKNOWN)
                and not parse.derivations[0].skeleton.before
            ]
            if found:
                return found
        return []

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """A compound's forms take no prefix that would stand before the head alone."""
        return [
            Lexeme(stem, (), _unprefixed(parse.inflection), weight)
            for stem, weight, parse in self.matches(lemma)
            if stem + parse.inflection.citation == lemma
        ]


def _both(first: Callable[[str], object], second: Callable[[str], object], tag: str) -> object:
    return first(tag) and second(tag)


@lru_cache(maxsize=1 << 10)
def _unprefixed(inflection: Inflection) -> Inflection:
    return replace(inflection, prefixes=())
