"""Which words a lexicon holds: curated entries, then imported, then derived ones."""

from __future__ import annotations

from collections.abc import Iterable

from morphcfg.compiler.expansion import Expander, Word
from morphcfg.compiler.lexicon import REMOVED, Entry

_MAX_DERIVATION_STEPS = 8


def vocabulary(
    expander: Expander, curated: Iterable[Entry], imported: Iterable[Entry] = ()
) -> list[Word]:
    """Expand the entries and all that they derive.

    A word gives way to one of the same identity from an earlier rank, and a
    curated `lemma<TAB>none` removes the lemma from all later ranks.
    """
    curated = list(curated)
    removed = {entry.lemma for entry in curated if entry.paradigm == REMOVED}
    rank = [expander.expand(entry) for entry in curated if entry.paradigm != REMOVED]
    words = list(rank)
    taken = {word.identity for word in rank if word.kind}

    def admit(entries: Iterable[Entry]) -> list[Word]:
        expanded = (expander.expand(entry) for entry in entries if entry.lemma not in removed)
        admitted = [word for word in expanded if word.identity not in taken]
        taken.update(word.identity for word in admitted if word.kind)
        words.extend(admitted)
        return admitted

    rank += admit(imported)
    for _ in range(_MAX_DERIVATION_STEPS):
        rank = admit(entry for word in rank for entry in word.derived)
    if rank:
        raise rank[0].entry.error(f"the paradigm {rank[0].entry.paradigm} derives without end")
    return words
