"""The links between the words of a family: učitel has the base učit, and derives učitelka.

morphcfg.compiler.family_links chooses the links. A dictionary holds them in these sections:

    family_trie   lemma → its number
    first_link    lemma number → the number of its first link; its other links follow that one
    linked        link number → the number of the lemma that the link leads to
    link_kind     link number → the number of its line in `link_kinds`
    link_kinds    each pair of a direction and a relation, on a line
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.storage import (
    Sections,
    new_trie,
    pack_numbers,
    pack_trie,
    read_numbers,
    read_trie,
)

# The directions of a link. It leads to the word's base, to a word derived from it, or to the
# verb of the other aspect.
BASE, DERIVED, PARTNER = "base", "derived", "partner"
ASPECT = "aspect"  # the relation between verbs that differ in aspect: koupit, kupovat
_OTHER_VERB = "verb"  # the relation shown for a verb derived by aspect that is not the partner


class Link(NamedTuple):
    """A link from one word to another `lemma`. Učitel has Link(BASE, "agent", "učit")."""

    direction: str
    relation: str
    lemma: str


def pack_links(links: Mapping[str, Sequence[Link]]) -> dict[str, bytes]:
    """Return the sections for the links of each lemma. A link must lead to a key of `links`."""
    trie = new_trie(links)
    lemma_numbers = dict(trie.iteritems())
    links_by_number = [links[lemma] for lemma in sorted(links, key=lemma_numbers.__getitem__)]
    all_links = [link for lemma_links in links_by_number for link in lemma_links]
    link_kinds = [f"{link.direction}\t{link.relation}" for link in all_links]
    kind_numbers = {kind: number for number, kind in enumerate(dict.fromkeys(link_kinds))}
    return {
        **pack_trie("family_trie", trie),
        "first_link": pack_numbers(accumulate(map(len, links_by_number), initial=0)),
        "linked": pack_numbers(lemma_numbers[link.lemma] for link in all_links),
        "link_kind": bytes(kind_numbers[kind] for kind in link_kinds),
        "link_kinds": "\n".join(kind_numbers).encode(),
    }


class Links:
    """The links of one dictionary, read from the sections that `pack_links` wrote."""

    def __init__(self, sections: Sections) -> None:
        # A trie that had to be rebuilt numbers its lemmas otherwise than the sections do. These
        # two tables translate the numbers, and are empty if the trie was read as it was saved.
        self._trie, self._saved_numbers = read_trie(sections, "family_trie")
        self._trie_numbers = {saved: number for number, saved in enumerate(self._saved_numbers)}
        self._first_link = read_numbers(sections["first_link"])
        self._linked = read_numbers(sections["linked"])
        self._link_kind = sections["link_kind"]
        kind_lines = str(sections["link_kinds"], "utf-8").split("\n")
        self._kinds = [line.split("\t") for line in kind_lines]

    def links_of(self, lemma: str, direction: str) -> list[Link]:
        """Return the lemma's links in one direction: BASE, DERIVED or PARTNER."""
        number = self._trie.get(lemma)
        if number is None:
            return []
        if self._saved_numbers:
            number = self._saved_numbers[number]
        links = []
        for link_number in range(self._first_link[number], self._first_link[number + 1]):
            link_direction, relation = self._kinds[self._link_kind[link_number]]
            if link_direction == direction:
                links.append(Link(direction, relation, self._linked_lemma(link_number)))
        return links

    def _linked_lemma(self, link_number: int) -> str:
        """Return the lemma that a link leads to."""
        saved_number = self._linked[link_number]
        lemma: str = self._trie.restore_key(self._trie_numbers.get(saved_number, saved_number))
        return lemma


class Families:
    """The word families of all dictionaries in use. A user's links go before the built-in ones.

    The last of `dictionaries` is the built-in one. `removed` holds the lemmas that the user has
    taken out of it, whose built-in links do not count.
    """

    def __init__(self, dictionaries: Sequence[Dictionary], removed: frozenset[str]) -> None:
        *self._users, self._builtin = (Links(dictionary.sections) for dictionary in dictionaries)
        self._removed = removed

    def _links(self, lemma: str, direction: str) -> list[Link]:
        """Return the lemma's links in one direction, from all dictionaries, each link once."""
        links = self._builtin.links_of(lemma, direction)
        if self._removed:
            links = [link for link in links if self._removed.isdisjoint((lemma, link.lemma))]
        for user_links in self._users:
            links = list(dict.fromkeys(user_links.links_of(lemma, direction) + links))
        return links

    def base(self, lemma: str) -> Link | None:
        """Return the link to the word that the lemma is derived from, if there is one."""
        links = self._links(lemma, BASE)
        return links[0] if links else None

    def bases(self, lemma: str) -> list[str]:
        """Return the lemma's base, the base of that, and so on: učitelka gives učitel, učit."""
        path = [lemma]
        # A user's links and the built-in ones may together make a cycle.
        while (link := self.base(path[-1])) and link.lemma not in path:
            path.append(link.lemma)
        return path[1:]

    def partners(self, lemma: str) -> list[str]:
        """Return the verb's partners of the other aspect: koupit gives kupovat."""
        return [link.lemma for link in self._links(lemma, PARTNER)]

    def related(self, lemma: str) -> dict[str, list[str]]:
        """Return the lemma's aspect partners and the words derived from it, by relation.

        Within a relation, the commonest derived word comes first.
        """
        partners = self.partners(lemma)
        by_relation = {ASPECT: partners} if partners else {}
        for link in self._links(lemma, DERIVED):
            if link.lemma not in partners:
                relation = _OTHER_VERB if link.relation == ASPECT else link.relation
                by_relation.setdefault(relation, []).append(link.lemma)
        return by_relation
