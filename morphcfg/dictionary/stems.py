"""The stems of a dictionary, and their lexemes. The stem mat has those of matka, mat and matovat.

trie            stem → its number
folded_trie     each stem with a capital or a diacritic, after its folded spelling and a tab
first_lexeme    stem number → the number of its first lexeme; the others follow it
inflection_of   lexeme → the number of its inflection
weight_of       lexeme → its weight, a byte: see morphcfg.compiler.counts
"""

from __future__ import annotations

from array import array
from collections.abc import Mapping
from functools import cached_property
from itertools import accumulate

import marisa_trie

from morphcfg.dictionary.storage import Sections, pack_numbers, pack_trie, read_numbers, read_trie
from morphcfg.text.cleaning import folded


def pack_stems(stems: Mapping[str, Mapping[int, int]]) -> dict[str, bytes]:
    """`stems` gives each stem's inflections with their weights."""
    # For speed: one level, a large cache, and the common stems' branches first.
    usage = [1.1 ** max(own.values()) for own in stems.values()]
    trie = marisa_trie.Trie(stems, weights=usage, num_tries=1, cache_size=marisa_trie.LARGE_CACHE)
    lexemes = [stems[stem] for stem in sorted(stems, key=trie.key_id)]
    marked = [f"{folded(stem)}\t{stem}" for stem in stems if folded(stem) != stem]
    return {
        **pack_trie("trie", trie),
        **pack_trie("folded_trie", marisa_trie.Trie(marked, num_tries=2)),
        "first_lexeme": pack_numbers(accumulate(map(len, lexemes), initial=0)),
        "inflection_of": pack_numbers(number for own in lexemes for number in own),
        "weight_of": bytes(weight for own in lexemes for weight in own.values()),
    }


class Stems:
    """The sections above, ready for morphcfg.dictionary.lookup."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self.trie, saved_as = read_trie(sections, "trie")
        self.first_lexeme = read_numbers(sections["first_lexeme"])
        self.inflection_of = read_numbers(sections["inflection_of"])
        self.weight_of = sections["weight_of"]
        if saved_as:
            self._renumber(saved_as)

    @cached_property
    def _folded_trie(self) -> marisa_trie.Trie:
        trie, _ = read_trie(self._sections, "folded_trie")
        return trie

    def unfolded(self, plain: str) -> list[str]:
        """The stems that fold to this: rad gives rad, rád, řad and Rad."""
        marked = [key[len(plain) + 1 :] for key in self._folded_trie.keys(f"{plain}\t")]
        return [plain, *marked] if plain in self.trie else marked

    def lexemes_of(self, stem: int) -> range:
        return range(self.first_lexeme[stem], self.first_lexeme[stem + 1])

    def _renumber(self, saved_as: list[int]) -> None:
        """A trie that was built anew numbers its stems differently."""
        lexemes = [self.lexemes_of(old) for old in saved_as]
        order = [at for own in lexemes for at in own]
        self.first_lexeme = memoryview(array("I", accumulate(map(len, lexemes), initial=0)))
        self.inflection_of = memoryview(array("I", [self.inflection_of[at] for at in order]))
        self.weight_of = memoryview(bytes(self.weight_of[at] for at in order))
