"""What the other classes leave: adverbs without flags, and possessives without their noun.

Most other words without flags are stray forms of irregular words, or foreign. So a word
becomes an adverb only where the grammar can say how it is made: nasladko, ležmo.
Interjections have no shape to know them by, and are all curated.
"""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from tools.importer.evidence import Evidence

PREPOSITIONAL = "adverb-na adverb-do adverb-z adverb-za"
POSSESSIVES = ("otcův", "matčin")


def entries(evidence: Evidence) -> Iterator[Entry]:
    left = {word: flags for word, flags in evidence.word_list.flags.items() if word.islower()}
    yield from _possessives(evidence, [word for word, flags in left.items() if "Y" in flags])
    flagless = {word for word, flags in left.items() if not flags} - evidence.covered
    yield from (entry for entry in _prepositional_adverbs(evidence) if entry.lemma in flagless)
    yield from (Entry(word, "ležmo") for word in flagless if evidence.fit(word, "ležmo"))


def _possessives(evidence: Evidence, adjectives: list[str]) -> Iterator[Entry]:
    for lemma in adjectives:
        for paradigm in POSSESSIVES:
            word = evidence.fit(lemma, paradigm)
            if word and (lemma, word.kind) not in evidence.lemmas:
                yield word.entry


def _prepositional_adverbs(evidence: Evidence) -> Iterator[Entry]:
    """Every adverb that a preposition could make of a hard adjective."""
    for lemma, kind in evidence.lemmas:
        if kind == "AA" and (word := evidence.fit(lemma, "mladý", PREPOSITIONAL)):
            yield from (Entry(adverb.lemma, adverb.paradigm) for adverb in word.derived)
