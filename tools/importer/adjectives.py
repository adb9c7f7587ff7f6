"""Adjectives in lower case, with the adverbs and the nouns that they derive.

The flags say little more than "adjective", so each label is tried: an adjective keeps it
if the word list holds the form that the label adds, or if people write that form.
Possessives are left to the nouns that derive them.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from morphcfg.compiler.entries import Entry, read_folder
from morphcfg.compiler.expansion import Expanded
from tools.importer.adjectives_labels import COMPARATIVE, Labeller
from tools.importer.evidence import Evidence
from tools.importer.wordlist import Headword, WordList

CURATED = Path(__file__).parents[2] / "lexicon/curated"

ADJECTIVE = "Y"
NEGATABLE = "N"
NUMERAL_PREFIX = "F"
QUALITY = frozenset("RKCy")  # it has an adverb, a noun or a comparative, as no participle does

PARADIGMS = ("mladý", "jarní")
NEGATIVE_LABELS = ("compared", "adverb")
CLOSED_CLASSES = ("P", "C")


def entries(evidence: Evidence) -> Iterator[Entry]:
    curated = list(_curated(evidence))
    taken = {word.entry.lemma for word in curated if word.kind.startswith("A")}
    taken |= {lemma for lemma, kind in evidence.lemmas if kind.startswith(CLOSED_CLASSES)}
    labeller = Labeller(evidence, curated)
    # Shorter words first, so that a comparative without its flag is known as one in time.
    for lemma, flags in sorted(positives(evidence).items(), key=lambda item: len(item[0])):
        if lemma in taken or lemma in labeller.comparatives:
            continue
        if (lemma, "NN") in evidence.lemmas and not QUALITY.intersection(flags):
            continue  # a noun that only declines like an adjective: krejčí
        if not (word := _plain(evidence, lemma, flags)):
            continue
        derived = (lemma, word.kind) in evidence.lemmas
        labels = labeller.labels(word, flags + NEGATABLE * derived)
        # A verb's adjective needs an entry only for what the derivation does not give.
        if not derived or set(labels) - {"negatable"}:
            yield Entry(lemma, word.entry.paradigm, " ".join(labels))
        negative = labeller.lexicalised_negative(word) if "negatable" in labels else None
        if negative and negative not in taken:
            kept = (label for label in labels if label in NEGATIVE_LABELS)
            yield Entry(negative, word.entry.paradigm, " ".join(kept))


def positives(evidence: Evidence) -> dict[str, str]:
    """The flags of each adjective that is neither a comparative nor the negation of another."""
    found = _headwords(evidence.word_list)
    known = {lemma for lemma, kind in evidence.lemmas if kind.startswith("A")}
    prefix = evidence.expander.book.prefixes["ne"].form
    for lemma in sorted(found, key=len, reverse=True):
        positive = lemma.removeprefix(prefix)
        if positive != lemma and (positive in found or positive in known):
            found[positive] = found.get(positive, "") + found.pop(lemma) + NEGATABLE
    return found


def _curated(evidence: Evidence) -> Iterator[Expanded]:
    paradigms = evidence.expander.book.paradigms
    return (evidence.expander.expand(e) for e in read_folder(CURATED) if e.paradigm in paradigms)


def _headwords(word_list: WordList) -> dict[str, str]:
    found: dict[str, str] = {}
    for word, flags in word_list.headwords:
        if ADJECTIVE in flags and word.islower() and not COMPARATIVE.intersection(flags):
            compounds = word_list.prefixed(Headword(word, NUMERAL_PREFIX))
            for lemma in (word, *(compounds if NUMERAL_PREFIX in flags else ())):
                found[lemma] = found.get(lemma, "") + flags
    return found


def _plain(evidence: Evidence, lemma: str, flags: str) -> Expanded | None:
    """The adjective without labels."""
    if not QUALITY.intersection(flags):
        for paradigm in ("nesoucí", "přinesší"):
            word = evidence.fit(lemma, paradigm)
            if word and (lemma, word.kind) in evidence.lemmas:
                return word
        if word := evidence.fit(lemma, "nesoucí"):
            return word
    return next(filter(None, (evidence.fit(lemma, paradigm) for paradigm in PARADIGMS)), None)
