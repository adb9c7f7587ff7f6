"""Import the common nouns.

A headword's flags tell its declension, which is a group of similar paradigms. The forms in the
word list then decide which paradigm of that group the noun follows.
"""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import VARIANT
from tools.importer.choices import DECLENSIONS, Declension
from tools.importer.evidence import Evidence
from tools.importer.flags import Flag, has_any, keep_only
from tools.importer.forms import NOUN, STANDARD_VARIANTS, append_label, basic_forms
from tools.importer.nouns_labels import NounLabeller, gender_of
from tools.importer.wordlist import Headword

# The flags that only a verb has.
_VERB_FLAGS = (
    Flag.CONJUGATION
    + Flag.CONJUGATION_IN_AM
    + Flag.PRESENT
    + Flag.PARTICIPLE
    + Flag.PASSIVE
    + Flag.TRANSGRESSIVE
)
# The flags that belong to the noun where one line stands for both a verb and a noun.
_NOUN_FLAGS_BESIDE_VERB = (
    Flag.HARD_INANIMATE
    + Flag.LOCATIVE_E
    + Flag.FEMININE
    + Flag.BARE_GENITIVE_PLURAL
    + Flag.HARD_ANIMATE
    + Flag.PLURAL_OVE
)
# The complete flags of a negatable noun of action (placení) and of quality (závislost).
_REGULARLY_NEGATED = ({Flag.NEGATION, Flag.SOFT_INANIMATE}, {Flag.NEGATION, Flag.NOUN_IN_OST})

# A paradigm earns 1 for each listed form that it gives, and loses this for each unlisted one.
_UNLISTED_FORM_COST = 1.5
# A regularly negated noun gets an entry of its own above this frequency: once in ten million words.
_MIN_NEGATIVE_FREQUENCY = 1e-7


def entries(evidence: Evidence) -> list[Entry]:
    """Return the entries of the nouns that are not yet known, one for each lemma and gender."""
    labeller = NounLabeller(evidence)
    by_lemma_and_gender: dict[tuple[str, str], Entry] = {}
    for headword in _noun_headwords(evidence):
        negatives = _lexicalised_negatives(evidence, headword)
        if all(evidence.is_known(lemma, NOUN) for lemma in (headword.word, *negatives)):
            continue
        for word in _choose_paradigms(evidence, headword):
            entry = labeller.labelled_entry(word, headword.flags)
            gender = gender_of(word)
            for negative in negatives:
                by_lemma_and_gender.setdefault((negative, gender), entry._replace(lemma=negative))
            if _is_regularly_negated(headword):
                entry = append_label(entry, "negatable")
            by_lemma_and_gender.setdefault((entry.lemma, gender), entry)
    return [
        entry for entry in by_lemma_and_gender.values() if not evidence.is_known(entry.lemma, NOUN)
    ]


def _noun_headwords(evidence: Evidence) -> Iterator[Headword]:
    """Yield the lower-case headwords that may be nouns, and the nouns in -ost that are in use."""
    for headword in evidence.word_list.headwords:
        word, flags = headword
        if not word.islower():
            continue
        if Flag.ADJECTIVE in flags:
            if noun := _noun_of_quality(evidence, headword):
                yield noun
        elif has_any(flags, _VERB_FLAGS):
            # One line may stand for two words, as obrat is a noun and a verb. The negation is
            # then the verb's.
            yield Headword(word, keep_only(flags, _NOUN_FLAGS_BESIDE_VERB))
        else:
            yield headword


def _noun_of_quality(evidence: Evidence, adjective: Headword) -> Headword | None:
    """Return a headword for the adjective's noun in -ost, if it has one that people write."""
    if Flag.NOUN_IN_OST not in adjective.flags:
        return None
    forms = evidence.word_list.forms_of(Headword(adjective.word, Flag.NOUN_IN_OST))
    # The shortest of the forms that the flag adds is the nominative.
    lemma = min(forms - {adjective.word}, key=len, default="")
    if lemma not in evidence.frequencies:
        return None
    return Headword(lemma, Flag.NOUN_IN_OST + keep_only(adjective.flags, Flag.NEGATION))


def _is_regularly_negated(headword: Headword) -> bool:
    """Return whether this is a noun of action or quality that takes ne- as an inflection."""
    return set(headword.flags) in _REGULARLY_NEGATED


def _lexicalised_negatives(evidence: Evidence, headword: Headword) -> list[str]:
    """Return the negated noun, in a list, if it is a word of its own: nesmysl, nezávislost."""
    if Flag.NEGATION not in headword.flags:
        return []
    lemmas = evidence.word_list.prefixed_forms(Headword(headword.word, Flag.NEGATION))
    if _is_regularly_negated(headword):
        return [lemma for lemma in lemmas if evidence.frequency(lemma) > _MIN_NEGATIVE_FREQUENCY]
    return list(lemmas)


def _choose_paradigms(evidence: Evidence, headword: Headword) -> Iterator[ExpandedEntry]:
    """Yield the noun in the best paradigm of each declension that its flags allow."""
    for declension in DECLENSIONS:
        if not has_any(headword.flags, declension.needs):
            continue
        if has_any(headword.flags, declension.unless):
            continue
        if word := _best_in_declension(evidence, headword, declension):
            yield word


def _best_in_declension(
    evidence: Evidence, headword: Headword, declension: Declension
) -> ExpandedEntry | None:
    """Return the noun in the declension's paradigm that agrees best with the word list.

    Return None if even that paradigm scores below zero and lacks some of the headword's forms.
    """
    flags = keep_only(headword.flags, declension.reads)
    headword_forms = evidence.word_list.forms_of(Headword(headword.word, flags))

    def score(word: ExpandedEntry) -> float:
        confirmed = headword_forms & _standard_forms(word)
        unlisted = basic_forms(word) - evidence.word_list.forms
        return len(confirmed) - _UNLISTED_FORM_COST * len(unlisted)

    best = max(evidence.all_fits(headword.word, declension.paradigms), key=score, default=None)
    if best and (score(best) >= 0 or headword_forms <= _standard_forms(best)):
        return best
    return None


def _standard_forms(word: ExpandedEntry) -> set[str]:
    """Return the word's forms that are neither colloquial nor abbreviated."""
    return {form for form, tag in word.forms() if tag[VARIANT] in STANDARD_VARIANTS}
