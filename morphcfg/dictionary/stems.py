"""The stems of a dictionary, and their lexemes. The stem mat has those of matka, mat and matovat.

A dictionary holds them in these sections:

    trie            stem → its number
    folded_trie     the key "rad<TAB>řád" for each stem that has a capital or a diacritic
    first_lexeme    stem number → the number of its first lexeme; its others follow that one
    inflection_of   lexeme number → the number of its inflection
    weight_of       lexeme number → its weight, a byte: see morphcfg.dictionary.scores

To *fold* a word is to write it in lower case and without diacritics.
"""

from __future__ import annotations

from array import array
from collections.abc import Mapping
from functools import cached_property
from itertools import accumulate

import marisa_trie

from morphcfg.dictionary.storage import (
    UNSIGNED,
    Sections,
    pack_numbers,
    pack_trie,
    read_numbers,
    read_trie,
)
from morphcfg.text.cleaning import folded

# The trie tries its most used branches first. A stem's use is taken to grow by this factor with
# each point of weight.
_USAGE_PER_POINT = 1.1


def pack_stems(stems: Mapping[str, Mapping[int, int]]) -> dict[str, bytes]:
    """Return the sections for `stems`, which maps stem → inflection number → lexeme's weight."""
    usage = [_USAGE_PER_POINT ** max(weights.values()) for weights in stems.values()]
    # A single level of tries and a large cache take more room, and make a lookup quicker.
    trie = marisa_trie.Trie(stems, weights=usage, num_tries=1, cache_size=marisa_trie.LARGE_CACHE)
    folded_keys = [f"{folded(stem)}\t{stem}" for stem in stems if folded(stem) != stem]
    weights_by_stem = [stems[stem] for stem in sorted(stems, key=trie.key_id)]
    return {
        **pack_trie("trie", trie),
        **pack_trie("folded_trie", marisa_trie.Trie(folded_keys, num_tries=2)),
        "first_lexeme": pack_numbers(accumulate(map(len, weights_by_stem), initial=0)),
        "inflection_of": pack_numbers(number for weights in weights_by_stem for number in weights),
        "weight_of": bytes(weight for weights in weights_by_stem for weight in weights.values()),
    }


class Stems:
    """The sections that `pack_stems` wrote, as a trie and arrays for morphcfg.dictionary.lookup."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self.trie, saved_numbers = read_trie(sections, "trie")
        self.first_lexeme = read_numbers(sections["first_lexeme"])
        self.inflection_of = read_numbers(sections["inflection_of"])
        self.weight_of = sections["weight_of"]
        if saved_numbers:
            self._renumber(saved_numbers)

    @cached_property
    def _folded_trie(self) -> marisa_trie.Trie:
        trie, _saved_numbers = read_trie(self._sections, "folded_trie")
        return trie

    def unfolded(self, plain: str) -> list[str]:
        """Return the stems whose folded spelling is `plain`: rad gives rad, rád, řad and Rad."""
        key_start = f"{plain}\t"
        stems = [key.removeprefix(key_start) for key in self._folded_trie.keys(key_start)]
        return [plain, *stems] if plain in self.trie else stems

    def lexemes_of(self, stem_number: int) -> range:
        """Return the numbers of a stem's lexemes, which index `inflection_of` and `weight_of`."""
        return range(self.first_lexeme[stem_number], self.first_lexeme[stem_number + 1])

    def _renumber(self, saved_numbers: list[int]) -> None:
        """Reorder the arrays for a rebuilt trie, given the number each stem was saved under."""
        lexemes_by_stem = [self.lexemes_of(saved_number) for saved_number in saved_numbers]
        new_order = [lexeme for lexemes in lexemes_by_stem for lexeme in lexemes]
        first_lexeme = accumulate(map(len, lexemes_by_stem), initial=0)
        inflection_of = [self.inflection_of[lexeme] for lexeme in new_order]
        self.first_lexeme = memoryview(array(UNSIGNED, first_lexeme))
        self.inflection_of = memoryview(array(UNSIGNED, inflection_of))
        self.weight_of = memoryview(bytes(self.weight_of[lexeme] for lexeme in new_order))
