"""The stems of a dictionary, and their lexemes. The stem mat has those of matka, mat and matovat.

A dictionary holds them in these sections:

    records      how many lexemes a stem has, and the inflection and weight of each. Stems that
                 agree in these share a record.
    trie         stem → its number. This is the lexicon, which the parser and listings read.
    record_of    stem's number → where its record starts
    stem_index   stem → where its record starts: the two above as a double array, for the lookup
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from morphcfg.dictionary.double_array import pack_double_array
from morphcfg.dictionary.storage import (
    SHORT,
    Sections,
    new_trie,
    pack_numbers,
    pack_trie,
    read_numbers,
    read_trie,
)
from morphcfg.forking import cached_property

if TYPE_CHECKING:
    import marisa_trie

_USAGE_PER_POINT = 1.1  # how much a point of weight raises a stem in the order of the trie


def pack_stems(stems: Mapping[str, Mapping[int, int]], alphabet: str) -> dict[str, bytes]:
    """Return the sections for `stems`, which maps stem → inflection number → lexeme's weight.

    `alphabet` is that of the dictionary's double arrays.
    """
    # A listing of the lexicon follows the trie, so this puts its common words early.
    trie = new_trie(
        stems, [_USAGE_PER_POINT ** max(weights.values()) for weights in stems.values()]
    )
    records: list[int] = []
    starts_by_record: dict[tuple[int, ...], int] = {}
    record_starts: dict[str, int] = {}
    for stem, weights in stems.items():
        record = (len(weights), *chain.from_iterable(weights.items()))
        if record not in starts_by_record:
            starts_by_record[record] = len(records)
            records += record
        record_starts[stem] = starts_by_record[record]
    return {
        **pack_trie("trie", trie),
        "record_of": pack_numbers(record_starts[stem] for stem in sorted(stems, key=trie.key_id)),
        "stem_index": pack_double_array(record_starts, alphabet),
        "records": pack_numbers(records, SHORT),
    }


class StoredLexeme(NamedTuple):
    """A lexeme as a dictionary holds it. morphcfg.dictionary.scores explains the weight."""

    stem: str
    inflection_number: int
    weight: int


class Stems:
    """The sections that `pack_stems` wrote. The trie is read only when it is first needed."""

    def __init__(self, sections: Sections) -> None:
        self._sections = sections
        self.index = read_numbers(sections["stem_index"])
        self.records = read_numbers(sections["records"], SHORT)

    @cached_property
    def _trie(self) -> tuple[marisa_trie.Trie, Sequence[int]]:
        """The trie, and the start of the record for each of its key numbers."""
        trie, saved_numbers = read_trie(self._sections, "trie")
        record_of = read_numbers(self._sections["record_of"])
        return trie, [record_of[number] for number in saved_numbers] or record_of

    def lexemes(self) -> Iterator[StoredLexeme]:
        """Yield every lexeme."""
        trie, _ = self._trie
        return self._lexemes_of(trie.iteritems())

    def lexemes_at_start_of(self, text: str) -> Iterator[StoredLexeme]:
        """Yield the lexemes of each stem that a text begins with, the shortest stem first."""
        trie, _ = self._trie
        return self._lexemes_of(trie.iter_prefixes_with_ids(text))

    def _lexemes_of(self, stems: Iterable[tuple[str, int]]) -> Iterator[StoredLexeme]:
        """Yield the lexemes of some stems, each of which comes with its number in the trie."""
        records, (_, record_of) = self.records, self._trie
        for stem, stem_number in stems:
            start = record_of[stem_number]
            for place in range(start + 1, start + 2 * records[start], 2):
                yield StoredLexeme(stem, records[place], records[place + 1])
