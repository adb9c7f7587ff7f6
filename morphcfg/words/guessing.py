"""Words that the lexicon lacks: compounds of a known word, and analogies."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from math import log10
from operator import itemgetter

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import WEIGHT_OFFSET
from morphcfg.tags.positions import KIND_AND_GENDER
from morphcfg.words.analysis import Analyzer
from morphcfg.words.by_analogy import COMMON, NAME, SHORTEST_STEM, Guesser, is_open_class
from morphcfg.words.generation import Lexeme
from morphcfg.words.parses import Match

_SHORTEST_HEAD = 4  # a shorter known word at the end is likelier to be chance
_LONGEST_LINK = 12
_MOST_ANALOGIES = 8
_MOST_LEMMAS = 4
_LEAST_SHARE = 0.04  # of the best guess's probability
_COMMON_ODDS = 0.25  # that an unknown word with a capital is no name
_SHARE = itemgetter(0)


def _ends_in_latin(word: str) -> bool:
    """No Czech ending follows another script."""
    return word[-1:].isalpha() and unicodedata.name(word[-1], "").startswith("LATIN")


class Unknown:
    def __init__(self, analyzer: Analyzer, patterns: Sequence[str]) -> None:
        dictionary, self._parse = analyzer.dictionary, analyzer.parse
        self.guesser = Guesser(dictionary)
        self._prefixes = dictionary.prefixes
        # Most first parts are whole prefixes, which need no search along the word.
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

    def _compounds(self, word: str, known: Callable[[str], Iterable[Match]]) -> list[Match]:
        # A short prefix may be the start of the first part: nervosvalový.
        prefixes = [p for p in self._prefixes[::-1] if len(p) > 2 and word.startswith(p)]
        for first, head in self._splits(word):
            for prefix in (*filter(first[:-1].startswith, prefixes), ""):
                found = [
                    (first[len(prefix) :] + stem, weight, parse)
                    for stem, weight, parse in known(prefix + head)
                    if is_open_class(parse.inflection)
                    and "".join(parse.derivations[0].skeleton.before) == prefix
                ]
                if found:
                    return found
        return []

    def _by_analogy(self, word: str, kinds: dict[str, float]) -> list[Match]:
        options = []
        for kind, kind_odds in kinds.items():
            spelt = word.lower() if kind == COMMON else word
            prefixes = list(filter(spelt.startswith, self._prefixes)) if kind == COMMON else []
            analogies = self.guesser.analogies(spelt, kind, is_lemma=False)
            for cut, inflection, share in islice(analogies, _MOST_ANALOGIES):
                end, share = len(spelt) - cut, share * kind_odds
                options.append((share, "", end, spelt, inflection))
                for prefix in prefixes:
                    odds = self.guesser.prefix_odds(prefix, inflection, spelt[end:])
                    if odds and end - len(prefix) > SHORTEST_STEM:
                        # Few stems begin with those very letters: about one in ten for each.
                        odds *= 10 ** len(prefix)
                        options.append((share * odds, prefix, end, spelt, inflection))
        options.sort(key=_SHARE, reverse=True)

        found: dict[tuple[str, str], Match] = {}
        for share, prefix, end, spelt, inflection in options:
            if share < _SHARE(options[0]) * _LEAST_SHARE or len(found) == _MOST_LEMMAS:
                break
            stem, ending = spelt[len(prefix) : end], spelt[end:]
            key = (stem + inflection.citation, inflection.lemma_tag[KIND_AND_GENDER])
            if key not in found and (parse := self._parse(prefix, inflection, ending)):
                # The share already weighs the ending, so the best tag must not count twice.
                weight = WEIGHT_OFFSET + 10 * log10(share) - parse.derivations[0].weight
                found[key] = (stem, weight, parse)
        return list(found.values())

    def matches(self, word: str, known: Callable[[str], Iterable[Match]]) -> list[Match]:
        """Guess at a word that has no reading."""
        if not _ends_in_latin(word):
            return []
        if word.isalpha() and word[1:] != word[1:].lower() and not word.isupper():  # OpenAI
            return self._by_analogy(word, {NAME: 1})
        if not word[0].isupper():
            return self._compounds(word, known) or self._by_analogy(word, {COMMON: 1})
        compounds = self._compounds(word[0].lower() + word[1:], known) or self._compounds(
            word.lower(), known
        )
        return compounds + self._by_analogy(
            word, {NAME: 1, COMMON: 0.001 if compounds else _COMMON_ODDS}
        )

    def of_kind(self, word: str, kind: str) -> list[Match]:
        """The names, or the common words, that a word could be, the likeliest first."""
        return self._by_analogy(word, {kind: 1})

    def lexeme(
        self,
        lemma: str,
        allowed: Callable[[Inflection], object],
        known: Callable[[str], Iterable[Lexeme]],
    ) -> Lexeme | None:
        """The one likeliest way that an unknown lemma inflects."""
        if not _ends_in_latin(lemma):
            return None
        is_name = lemma[0].isupper()
        for first, head in self._splits(lemma):
            for word in known(head) if not is_name or first[-1] == "-" else ():
                if (
                    word.lemma == head
                    and is_open_class(word.inflection)
                    and allowed(word.inflection)
                ):
                    return word._replace(stem=first + word.stem)
        for kind in (NAME, COMMON) if is_name else (COMMON,):
            for cut, inflection, _ in self.guesser.analogies(
                lemma, kind, is_lemma=True, allowed=allowed
            ):
                return Lexeme(lemma[: len(lemma) - cut], (), inflection, 0)
        return None
