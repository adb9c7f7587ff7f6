"""The links between the words of a family: učitel has the base učit, and derives učitelka.

family_trie   lemma → its number
first_link    lemma number → the number of its first link; the others follow it
linked        link → the number of the other lemma
link_kind     link → the number of its direction and relation, among `link_kinds`
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

import marisa_trie

from morphcfg.dictionary.storage import Sections, pack_numbers, pack_trie, read_numbers, read_trie

BASE, DERIVED, PARTNER = "base", "derived", "partner"  # what the other word is to this one
ASPECT = "aspect"  # a relation


class Link(NamedTuple):
    direction: str
    relation: str
    lemma: str


def pack_links(links: Mapping[str, Sequence[Link]]) -> dict[str, bytes]:
    """Every lemma that is linked to has links of its own."""
    trie = marisa_trie.Trie(links)
    numbers = dict(trie.iteritems())
    rows = [links[lemma] for lemma in sorted(links, key=numbers.__getitem__)]
    kinds: dict[tuple[str, str], int] = {}
    return {
        **pack_trie("family_trie", trie),
        "first_link": pack_numbers(accumulate(map(len, rows), initial=0)),
        "linked": pack_numbers(numbers[link.lemma] for row in rows for link in row),
        "link_kind": bytes(kinds.setdefault(own[:2], len(kinds)) for row in rows for own in row),
        "link_kinds": "\n".join(map("\t".join, kinds)).encode(),
    }


class Links:
    """Reads the sections above."""

    def __init__(self, sections: Sections) -> None:
        self._trie, self._saved_as = read_trie(sections, "family_trie")
        self._now = {old: new for new, old in enumerate(self._saved_as)}
        self._first, self._linked = map(read_numbers, (sections["first_link"], sections["linked"]))
        self._kind_of = sections["link_kind"]
        self._kinds = [own.split("\t") for own in str(sections["link_kinds"], "utf-8").split("\n")]

    def of(self, lemma: str, direction: str) -> list[Link]:
        if (number := self._trie.get(lemma)) is None:
            return []
        number = self._saved_as[number] if self._saved_as else number
        places = range(self._first[number], self._first[number + 1])
        return [self._link(at) for at in places if self._kinds[self._kind_of[at]][0] == direction]

    def _link(self, at: int) -> Link:
        (direction, relation), other = self._kinds[self._kind_of[at]], self._linked[at]
        return Link(direction, relation, self._trie.restore_key(self._now.get(other, other)))
