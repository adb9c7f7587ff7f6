"""Productive compounds of a known head: 20letý, růžovobílý, e-shop. They are no guesses."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.words.analysis import Match
from morphcfg.words.generation import Lexeme

_SHORTEST_HEAD = 3
_MOST_PARTS = 4


class Formations:
    def __init__(self, rules: Sequence[Sequence[Any]], known: Callable[[str], list[Match]]) -> None:
        self._known = known
        self._rules = [
            (re.compile(first), partial(self._is_form, tag, endings), matcher(head))
            for first, tag, head, endings in rules
        ]

    def _is_form(self, tag: str, endings: list[str], part: str) -> bool:
        part, fits = part.lower().rstrip("-"), matcher(tag)
        forms = [part[:-1] + ending for ending in endings] or [part]
        parses = (parse for form in forms for _, _, parse in self._known(form))
        return not tag or any(fits(d.skeleton.tag) for parse in parses for d in parse.derivations)

    def _cuts(
        self, word: str, start: int = 0, parts: int = 1
    ) -> Iterator[tuple[int, Callable[[str], object]]]:
        """Where a head may begin, and the test of its tag. Fewer parts go first."""
        found = []
        for first, fits, head in self._rules:
            # The longest match bounds the ends that are worth trying.
            longest = first.match(word, start, len(word) - _SHORTEST_HEAD)
            for end in range(start + 1, longest.end() + 1) if longest else ():
                if first.fullmatch(word, start, end) and fits(word[start:end]):
                    found.append((end, head))
        yield from found
        if parts + 1 < _MOST_PARTS:
            for end, head in dict(found).items():
                for further, other in self._cuts(word, end, parts + 1):
                    yield further, partial(_both, head, other)

    def matches(self, word: str) -> list[Match]:
        for cut, fits in self._cuts(word):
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
