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

from morphcfg.dictionary.compiled import Dictionary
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


_ALSO_DERIVED = "verb"  # the relation of a verb that comes from another, and is not its partner


class Families:
    """The links of a user's words go before the built-in ones."""

    def __init__(self, dictionaries: Sequence[Dictionary], removed: frozenset[str]) -> None:
        *self._users, self._builtin = (Links(dictionary.sections) for dictionary in dictionaries)
        self._removed = removed

    def _of(self, lemma: str, direction: str) -> list[Link]:
        found = self._builtin.of(lemma, direction)
        if self._removed:
            found = [own for own in found if self._removed.isdisjoint((lemma, own.lemma))]
        for links in self._users:
            found = list(dict.fromkeys(links.of(lemma, direction) + found))
        return found

    def base(self, lemma: str) -> Link | None:
        return next(iter(self._of(lemma, BASE)), None)

    def bases(self, lemma: str) -> list[str]:
        """The nearest first."""
        chain = [lemma]
        while (link := self.base(chain[-1])) and link.lemma not in chain:
            chain.append(link.lemma)
        return chain[1:]

    def partners(self, lemma: str) -> list[str]:
        return [link.lemma for link in self._of(lemma, PARTNER)]

    def related(self, lemma: str) -> dict[str, list[str]]:
        """Its aspect partners, and what derives from it, the commonest first."""
        partners = self.partners(lemma)
        found = {ASPECT: partners} if partners else {}
        for _, relation, other in self._of(lemma, DERIVED):
            if other not in partners:
                found.setdefault(_ALSO_DERIVED if relation == ASPECT else relation, []).append(
                    other
                )
        return found
