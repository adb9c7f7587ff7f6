"""Which words a lexicon holds. They come in *ranks*: curated, imported, and then derived.

Each round of deriving words is a rank of its own, since a derived word may derive others. A word is
dropped if an earlier rank has the same word, as `ExpandedEntry.identity` defines it.
"""

from __future__ import annotations

from collections.abc import Iterable

from morphcfg.compiler.entries import REMOVED, Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander

_MAX_DERIVING_ROUNDS = 8  # Paradigms that still derive new words after this many never stop.


def vocabulary(
    expander: Expander, curated: Iterable[Entry], imported: Iterable[Entry] = ()
) -> list[ExpandedEntry]:
    """Return the expanded words of the entries, and of all entries that they derive.

    A curated `lemma<TAB>none` removes that lemma from all later ranks.
    """
    curated = list(curated)
    removed = {entry.lemma for entry in curated if entry.paradigm == REMOVED}
    ranks = _Ranks(expander)

    def add_unless_removed(entries: Iterable[Entry]) -> list[ExpandedEntry]:
        return ranks.add(entry for entry in entries if entry.lemma not in removed)

    new_words = ranks.add(entry for entry in curated if entry.paradigm != REMOVED)
    new_words += add_unless_removed(imported)
    for _ in range(_MAX_DERIVING_ROUNDS):
        new_words = add_unless_removed(entry for word in new_words for entry in word.derived)
    if new_words:
        entry = new_words[0].entry
        raise entry.error(f"the paradigm {entry.paradigm} derives without end")
    return ranks.words


class _Ranks:
    """The words of the ranks that have been added so far."""

    def __init__(self, expander: Expander) -> None:
        self.words: list[ExpandedEntry] = []
        self._expander = expander
        self._index_by_identity: dict[tuple[str, ...], int] = {}

    def add(self, entries: Iterable[Entry]) -> list[ExpandedEntry]:
        """Expand the entries as the next rank. Return those words that no earlier rank has."""
        new_words = []
        for word in map(self._expander.expand, entries):
            earlier_index = self._index_by_identity.get(word.identity)
            if earlier_index is None:
                new_words.append(word)
            elif word.origin:
                self.words[earlier_index] = self._merge(self.words[earlier_index], word)
        # The words are indexed only now, so that homonyms within one rank all stay.
        for index, word in enumerate(new_words, len(self.words)):
            if word.detailed_pos:  # A supplement has none, and overrides nothing.
                self._index_by_identity[word.identity] = index
        self.words += new_words
        return new_words

    def _merge(self, kept: ExpandedEntry, derived: ExpandedEntry) -> ExpandedEntry:
        """Return the kept word with the origin and traits of a derived twin, where it has none.

        So spojený is a participle of spojit, even though a file lists it as a plain adjective.
        """
        kept = kept._replace(origin=kept.origin or derived.origin)
        if derived.inflection.traits and not kept.inflection.traits:
            return self._expander.with_traits(kept, derived.inflection.traits)
        return kept
