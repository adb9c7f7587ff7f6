"""Import what the other classes leave: adverbs without flags, and possessives without their noun.

Most other listed words without flags are stray forms of irregular words, or foreign. So a word
becomes an adverb only where the grammar can say how it is made: nasladko, ležmo.
Interjections have no affix to know them by, and are all curated.
"""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from tools.importer.choices import ADJECTIVES, UNINFLECTED
from tools.importer.evidence import Evidence
from tools.importer.flags import Flag
from tools.importer.forms import ADJECTIVE


def entries(evidence: Evidence) -> Iterator[Entry]:
    """Yield the entries of the remaining lower-case possessives and adverbs."""
    yield from _unknown_possessives(evidence)
    flagless_words = {
        word
        for word, flags in evidence.word_list.flags.items()
        if word.islower() and not flags and word not in evidence.known_forms
    }
    for entry in _possible_prepositional_adverbs(evidence):
        if entry.lemma in flagless_words:
            yield entry
    for lemma in flagless_words:
        if adverb := evidence.first_fit(lemma, UNINFLECTED.adverbs):
            yield adverb.entry


def _unknown_possessives(evidence: Evidence) -> Iterator[Entry]:
    """Yield the lower-case possessives of the word list that no known noun derives."""
    for lemma, flags in evidence.word_list.flags.items():
        if lemma.islower() and Flag.ADJECTIVE in flags:
            for word in evidence.all_fits(lemma, ADJECTIVES.possessive):
                if not evidence.is_known(lemma, word.detailed_pos):
                    yield word.entry


def _possible_prepositional_adverbs(evidence: Evidence) -> Iterator[Entry]:
    """Yield every adverb that a preposition could make of a known hard adjective: nasladko."""
    for lemma in evidence.lemmas_of(ADJECTIVE):
        if adjective := evidence.first_fit(lemma, ADJECTIVES.with_prepositional_adverbs):
            for adverb in adjective.derived:
                yield Entry(adverb.lemma, adverb.paradigm)
