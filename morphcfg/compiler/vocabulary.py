"""Which words a lexicon holds: curated entries, then imported, then derived ones."""

from __future__ import annotations

from collections.abc import Iterable

from morphcfg.compiler.entries import REMOVED, Entry
from morphcfg.compiler.expansion import Expanded, Expander

_MAX_DERIVATION_STEPS = 8


def vocabulary(
    expander: Expander, curated: Iterable[Entry], imported: Iterable[Entry] = ()
) -> list[Expanded]:
    """Expand the entries and all that they derive.

    A word gives way to one of the same identity from an earlier rank, and a
    curated `lemma<TAB>none` removes the lemma from all later ranks. A derived word that gives
    way leaves its traits and its origin behind: spojený is a participle, however it is entered.
    """
    curated = list(curated)
    removed = {entry.lemma for entry in curated if entry.paradigm == REMOVED}
    rank = [expander.expand(entry) for entry in curated if entry.paradigm != REMOVED]
    words = list(rank)
    taken = {word.identity: at for at, word in enumerate(words) if word.kind}

    def admit(entries: Iterable[Entry]) -> list[Expanded]:
        admitted = []
        for word in (expander.expand(entry) for entry in entries if entry.lemma not in removed):
            if (at := taken.get(word.identity)) is None:
                admitted.append(word)
            elif word.origin:
                words[at] = words[at]._replace(origin=words[at].origin or word.origin)
                if word.inflection.traits and not words[at].inflection.traits:
                    words[at] = expander.with_traits(words[at], word.inflection.traits)
        taken.update(
            (word.identity, at) for at, word in enumerate(admitted, len(words)) if word.kind
        )
        words.extend(admitted)
        return admitted

    rank += admit(imported)
    for _ in range(_MAX_DERIVATION_STEPS):
        rank = admit(entry for word in rank for entry in word.derived)
    if rank:
        raise rank[0].entry.error(f"the paradigm {rank[0].entry.paradigm} derives without end")
    return words
