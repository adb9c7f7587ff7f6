"""Import the common nouns.

A listed word's flags tell its declension, which is a group of similar paradigms. The forms in the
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
from tools.importer.wordlist import ListedWord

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
    for listed_word in _listed_nouns(evidence):
        negatives = _lexicalised_negatives(evidence, listed_word)
        if all(evidence.is_known(lemma, NOUN) for lemma in (listed_word.word, *negatives)):
            continue
        for word in _choose_paradigms(evidence, listed_word):
            entry = labeller.labelled_entry(word, listed_word.flags)
            gender = gender_of(word)
            for negative in negatives:
                by_lemma_and_gender.setdefault((negative, gender), entry._replace(lemma=negative))
            if _is_regularly_negated(listed_word):
                entry = append_label(entry, "negatable")
            by_lemma_and_gender.setdefault((entry.lemma, gender), entry)
    return [
        entry for entry in by_lemma_and_gender.values() if not evidence.is_known(entry.lemma, NOUN)
    ]


def _listed_nouns(evidence: Evidence) -> Iterator[ListedWord]:
    """Yield the lower-case listed words that may be nouns, and the nouns in -ost in use."""
    for listed_word in evidence.word_list.listed_words:
        word, flags = listed_word
        if not word.islower():
            continue
        if Flag.ADJECTIVE in flags:
            if noun := _noun_of_quality(evidence, listed_word):
                yield noun
        elif has_any(flags, _VERB_FLAGS):
            # One line may stand for two words, as obrat is a noun and a verb. The negation is
            # then the verb's.
            yield ListedWord(word, keep_only(flags, _NOUN_FLAGS_BESIDE_VERB))
        else:
            yield listed_word


def _noun_of_quality(evidence: Evidence, adjective: ListedWord) -> ListedWord | None:
    """Return a listed word for the adjective's noun in -ost, if it has one that people write."""
    if Flag.NOUN_IN_OST not in adjective.flags:
        return None
    forms = evidence.word_list.forms_of(ListedWord(adjective.word, Flag.NOUN_IN_OST))
    # The shortest of the forms that the flag adds is the nominative.
    lemma = min(forms - {adjective.word}, key=len, default="")
    if lemma not in evidence.frequencies:
        return None
    return ListedWord(lemma, Flag.NOUN_IN_OST + keep_only(adjective.flags, Flag.NEGATION))


def _is_regularly_negated(listed_word: ListedWord) -> bool:
    """Return whether this is a noun of action or quality that takes ne- as an inflection."""
    return set(listed_word.flags) in _REGULARLY_NEGATED


def _lexicalised_negatives(evidence: Evidence, listed_word: ListedWord) -> list[str]:
    """Return the negated noun, in a list, if it is a word of its own: nesmysl, nezávislost."""
    if Flag.NEGATION not in listed_word.flags:
        return []
    lemmas = evidence.word_list.prefixed_forms(ListedWord(listed_word.word, Flag.NEGATION))
    if _is_regularly_negated(listed_word):
        return [lemma for lemma in lemmas if evidence.frequency(lemma) > _MIN_NEGATIVE_FREQUENCY]
    return list(lemmas)


def _choose_paradigms(evidence: Evidence, listed_word: ListedWord) -> Iterator[ExpandedEntry]:
    """Yield the noun in the best paradigm of each declension that its flags allow."""
    for declension in DECLENSIONS:
        if not has_any(listed_word.flags, declension.needs):
            continue
        if has_any(listed_word.flags, declension.unless):
            continue
        if word := _best_in_declension(evidence, listed_word, declension):
            yield word


def _best_in_declension(
    evidence: Evidence, listed_word: ListedWord, declension: Declension
) -> ExpandedEntry | None:
    """Return the noun in the declension's paradigm that agrees best with the word list.

    Return None if even that paradigm scores below zero and lacks some of the listed word's forms.
    """
    flags = keep_only(listed_word.flags, declension.reads)
    flag_forms = evidence.word_list.forms_of(ListedWord(listed_word.word, flags))

    def score(word: ExpandedEntry) -> float:
        confirmed = flag_forms & _standard_forms(word)
        unlisted = basic_forms(word) - evidence.word_list.forms
        return len(confirmed) - _UNLISTED_FORM_COST * len(unlisted)

    best = max(evidence.all_fits(listed_word.word, declension.paradigms), key=score, default=None)
    if best and (score(best) >= 0 or flag_forms <= _standard_forms(best)):
        return best
    return None


def _standard_forms(word: ExpandedEntry) -> set[str]:
    """Return the word's forms that are neither colloquial nor abbreviated."""
    return {form for form, tag in word.forms() if tag[VARIANT] in STANDARD_VARIANTS}
