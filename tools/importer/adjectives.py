"""Import the adjectives in lower case, with the adverbs and the nouns that they derive.

The flags of the word list say little more than "adjective", so each label is tried: an adjective
keeps a label if the word list holds the form that the label adds, or if people write that form.
Possessives are left to the nouns that derive them.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from morphcfg.compiler.entries import Entry, read_folder
from morphcfg.compiler.expansion import ExpandedEntry
from tools.importer.adjectives_labels import NEGATABLE, AdjectiveLabeller
from tools.importer.choices import ADJECTIVES
from tools.importer.evidence import Evidence
from tools.importer.flags import COMPARATIVE_FLAGS, Flag, has_any
from tools.importer.forms import ANY_ADJECTIVE, NOUN
from tools.importer.wordlist import ListedWord, WordList

_CURATED = Path(__file__).parents[2] / "lexicon/curated"
# These flags give an adverb, a noun or a comparative, so they show that a word names a quality.
_QUALITY_FLAGS = Flag.ADVERB + Flag.NOUN_IN_OST + Flag.NOUN_IN_CNOST + Flag.REGULAR_COMPARATIVE
# The labels that a negated adjective with an entry of its own takes over from the positive one.
_LABELS_KEPT_BY_NEGATIVE = ("compared", "adverb")
# The tags of pronouns and numerals begin so. Many of them decline like adjectives: který, pátý.
_PRONOUN, _NUMERAL = "P", "C"


def entries(evidence: Evidence) -> Iterator[Entry]:
    """Yield an entry for each adjective of the word list that the lexicon needs."""
    curated = _curated_words(evidence)
    taken_lemmas = {
        word.entry.lemma for word in curated if word.detailed_pos.startswith(ANY_ADJECTIVE)
    }
    taken_lemmas |= evidence.lemmas_of(_PRONOUN, _NUMERAL)
    labeller = AdjectiveLabeller(evidence, curated)
    flags_by_lemma = _fold_negations(evidence, _listed_adjectives(evidence.word_list))
    # Shorter words go first, so that a comparative without its flag is already claimed by its
    # positive when its own turn comes.
    for lemma in sorted(flags_by_lemma, key=len):
        flags = flags_by_lemma[lemma]
        if lemma in taken_lemmas or lemma in labeller.claimed_comparatives:
            continue
        if evidence.is_known(lemma, NOUN) and not has_any(flags, _QUALITY_FLAGS):
            continue  # a noun that only declines like an adjective: krejčí
        if not (word := _choose_paradigm(evidence, lemma, flags)):
            continue
        # Verbs are imported first, so a known adjective that is not curated is derived by a verb.
        # Those are all negatable, and need an entry only for what the verb does not give them.
        is_derived = evidence.is_known(lemma, word.detailed_pos)
        labels = labeller.choose_labels(word, flags + Flag.NEGATION if is_derived else flags)
        if not is_derived or set(labels) - {NEGATABLE}:
            yield Entry(lemma, word.entry.paradigm, " ".join(labels))
        negative = labeller.lexicalised_negative(word) if NEGATABLE in labels else None
        if negative and negative not in taken_lemmas:
            kept_labels = (label for label in labels if label in _LABELS_KEPT_BY_NEGATIVE)
            yield Entry(negative, word.entry.paradigm, " ".join(kept_labels))


def _curated_words(evidence: Evidence) -> list[ExpandedEntry]:
    """Return the words that lexicon/curated/ lists, without those that it removes or derives."""
    expander = evidence.expander
    return [
        expander.expand(entry)
        for entry in read_folder(_CURATED)
        if entry.paradigm in expander.book.paradigms
    ]


def _listed_adjectives(word_list: WordList) -> dict[str, str]:
    """Return the flags of each lower-case adjective that is not flagged as a comparative.

    Compounds that the word list makes by a prefix are included: dvaadvacetiletý.
    """
    flags_by_lemma: dict[str, str] = {}
    for word, flags in word_list.listed_words:
        if Flag.ADJECTIVE not in flags or not word.islower() or has_any(flags, COMPARATIVE_FLAGS):
            continue
        lemmas = [word]
        if Flag.UNITS_PREFIX in flags:
            lemmas += word_list.prefixed_forms(ListedWord(word, Flag.UNITS_PREFIX))
        for lemma in lemmas:
            flags_by_lemma[lemma] = flags_by_lemma.get(lemma, "") + flags
    return flags_by_lemma


def _fold_negations(evidence: Evidence, flags_by_lemma: dict[str, str]) -> dict[str, str]:
    """Return the adjectives without those that only negate another, as nehezký does hezký.

    The positive adjective gains the flags of the negated one, and the flag of negation.
    """
    folded = dict(flags_by_lemma)
    known_adjectives = evidence.lemmas_of(ANY_ADJECTIVE)
    negation = evidence.prefix("ne")
    for lemma in sorted(flags_by_lemma, key=len, reverse=True):
        positive = lemma.removeprefix(negation)
        if positive != lemma and (positive in folded or positive in known_adjectives):
            folded[positive] = folded.get(positive, "") + folded.pop(lemma) + Flag.NEGATION
    return folded


def _choose_paradigm(evidence: Evidence, lemma: str, flags: str) -> ExpandedEntry | None:
    """Return the adjective in its paradigm, without labels, or None if it fits no paradigm.

    A word with no sign of naming a quality may be a verbal adjective. One in -ší (přinesší) is
    taken for such only if a known verb derives it, whereas one like nesoucí always is.
    """
    if not has_any(flags, _QUALITY_FLAGS):
        for word in evidence.all_fits(lemma, ADJECTIVES.present_verbal + ADJECTIVES.past_verbal):
            if evidence.is_known(lemma, word.detailed_pos):
                return word
        if verbal := evidence.first_fit(lemma, ADJECTIVES.present_verbal):
            return verbal
    return evidence.first_fit(lemma, ADJECTIVES.ordinary)
