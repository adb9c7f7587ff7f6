"""The stems of a dictionary, and their words. A word is a stem with one inflection.

trie          stem → its number
stem_table    stem number → the number of its first word
word_table    word → its inflection's number
weights       word → its weight, a byte: see morphcfg.compiler.counts
"""

from __future__ import annotations

import re
from array import array
from collections.abc import Callable, Collection, Iterable, Mapping
from itertools import accumulate
from typing import Final, Literal, TypeVar

import marisa_trie

from morphcfg.dictionary.storage import pack_numbers, pack_trie, read_numbers, read_trie

_NOT_YET: Final = True
_MOST_INFIXED = 1 << 12  # rests with an infix are the only ones without number

_Value = TypeVar("_Value")


def pack_stems(words: Mapping[str, Mapping[int, int]]) -> dict[str, bytes]:
    """`words` gives each stem's inflections with their weights."""
    # For speed: one level, a large cache, and the common stems' branches first.
    usage = [1.1 ** max(own.values()) for own in words.values()]
    trie = marisa_trie.Trie(words, weights=usage, num_tries=1, cache_size=marisa_trie.HUGE_CACHE)
    words = {stem: words[stem] for stem in sorted(words, key=trie.key_id)}
    return {
        **pack_trie("trie", trie),
        "stem_table": pack_numbers(accumulate(map(len, words.values()), initial=0)),
        "word_table": pack_numbers(number for own in words.values() for number in own),
        "weights": bytes(weight for own in words.values() for weight in own.values()),
    }


def _search_for(texts: Iterable[str]) -> Callable[[str], object]:
    return re.compile("|".join(map(re.escape, texts))).search


class Stems:
    def __init__(self, sections: Mapping[str, memoryview]) -> None:
        self.trie, saved_as = read_trie(sections, "trie")
        self._stem_table = read_numbers(sections["stem_table"])
        self._word_table = read_numbers(sections["word_table"])
        self._weights = sections["weights"]
        if saved_as:
            self._renumber(saved_as)

    def _renumber(self, saved_as: list[int]) -> None:
        stems, words, weights = array("I"), array("I"), bytearray()
        for old in saved_as:
            first, end = self._stem_table[old : old + 2]
            stems.append(len(words))
            words.extend(self._word_table[first:end])
            weights += self._weights[first:end]
        stems.append(len(words))
        self._stem_table, self._word_table = memoryview(stems), memoryview(words)
        self._weights = memoryview(weights)

    def words(self, number: int) -> list[tuple[int, int]]:
        """The inflection's number and the weight of each word of a stem."""
        first, end = self._stem_table[number : number + 2]
        return list(zip(self._word_table[first:end], self._weights[first:end], strict=True))

    def scanner(
        self,
        endings: Collection[str],
        infixes: tuple[str, ...],
        expecting: Callable[[str], Iterable[int]],
        parse: Callable[[int, str], _Value | None],
    ) -> Callable[[str], list[tuple[str, float, _Value]]]:
        """A function from a text to each stem in it, with its weight and the parse of the rest.

        `expecting` names the inflections that a rest may belong to, and `parse` takes one of them
        and the rest. Neither is asked twice.
        """
        trie, stems, has_infix = self.trie, self.trie.prefixes, _search_for(infixes)
        stem_table, word_table, weights = self._stem_table, self._word_table, self._weights
        unread: dict[int, _Value | Literal[True] | None] = {}
        memo = dict.fromkeys(endings, unread)

        def read(rest: str) -> dict[int, _Value | Literal[True] | None]:
            nonlocal memo
            if len(memo) > len(endings) + _MOST_INFIXED:
                memo = dict.fromkeys(endings, unread)
            parses = memo[rest] = dict.fromkeys(expecting(rest), _NOT_YET)
            return parses

        def scan(text: str) -> list[tuple[str, float, _Value]]:
            """The hot loop of morphcfg."""
            found: list[tuple[str, float, _Value]] = []
            may_be_infixed = has_infix(text)
            for stem in stems(text):
                rest = text.removeprefix(stem)
                if rest in memo or (may_be_infixed and rest.startswith(infixes)):
                    parses = memo.get(rest) or read(rest)
                    number = trie[stem]
                    word = stem_table[number]
                    for inflection in word_table[word : stem_table[number + 1]]:
                        if inflection in parses:
                            if (parsed := parses[inflection]) is _NOT_YET:
                                parsed = parses[inflection] = parse(inflection, rest)
                            if parsed:
                                found.append((stem, weights[word], parsed))
                        word += 1
            return found

        return scan
