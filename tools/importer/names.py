"""Import everything that the word list capitalises: people, places, possessives and acronyms."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import UP_TO_GENDER
from morphcfg.tags.traits import PLACE
from tools.importer.choices import ADJECTIVES, PEOPLE, PLACES, UNINFLECTED
from tools.importer.evidence import Evidence
from tools.importer.flags import ANIMATE_FLAGS, Flag, has_any, has_only
from tools.importer.forms import ADJECTIVE, ANIMATE, NOUN, POSSESSIVE, all_forms, entry_with_trait
from tools.importer.names_choice import NameJudge
from tools.importer.names_people import (
    decline_inhabitant,
    decline_listed_woman,
    decline_man,
    is_outweighed_by_homonym,
)
from tools.importer.names_places import decline_flagless_place, decline_place
from tools.importer.wordlist import ListedWord

# A listed word with one of these flags may be a woman's name.
_WOMENS_FLAGS = Flag.FEMININE + Flag.FOREIGN_NAME
# All the flags of masculine animate nouns.
_MENS_FLAGS = ANIMATE_FLAGS + Flag.PLURAL_OVE + Flag.PLURAL_I + Flag.PLURAL_E
# These flags mark a man where they mark no woman or place.
_DOUBTFUL_MENS_FLAGS = Flag.CLASSICAL + Flag.FOREIGN_NAME + Flag.FOREIGN_ADJECTIVAL_NAME

# The word list has Roman numerals, which the grammar recognises without entries. Those with
# C, D, L or M are likelier to be acronyms, so they are not matched.
_ROMAN_NUMERAL = re.compile("[IVX]+")
# Words of this length, such as Ag and Hz, are symbols and not names.
_SYMBOL_LENGTH = 2
# This many listed words that differ only in an ending are taken for the forms of one word.
_MIN_FORMS_OF_ONE_WORD = 3
# The limits, in letters, on cutting a listed word into a stem and an ending.
_SHORTEST_STEM = 3
_LONGEST_ENDING = 3


def entries(evidence: Evidence) -> list[Entry]:
    """Return the entries of the capitalised listed words that are not yet known.

    Nouns are declined first, since they derive most of the adjectives. The listed words that are
    then left have no declension in the word list, and many are only forms of the other words.
    """
    judge = NameJudge(evidence)
    listed_words = [
        listed_word
        for listed_word in judge.listed_names
        if listed_word.word not in evidence.curated_nouns
    ]
    all_nouns = [
        word for listed_word in listed_words for word in _decline_as_nouns(judge, listed_word)
    ]
    homonyms = {form for word in all_nouns if not _is_man(word) for form in all_forms(word)}
    homonyms |= evidence.known_forms
    nouns = _without_outweighed_men(judge, all_nouns, homonyms)

    derived_lemmas = {entry.lemma for word in nouns for entry in word.derived}
    derived_lemmas |= evidence.lemmas_of(POSSESSIVE)
    noun_lemmas = {word.entry.lemma for word in (*all_nouns, *evidence.proper_nouns.values())}
    adjectives: list[ExpandedEntry] = []
    leftover_lemmas = []
    for listed_word in listed_words:
        if listed_word.word in derived_lemmas:
            continue
        if Flag.ADJECTIVE in listed_word.flags:
            if adjective := _decline_as_adjective(judge, listed_word):
                adjectives.append(adjective)
        elif listed_word.word not in noun_lemmas:
            leftover_lemmas.append(listed_word.word)

    words = nouns + _without_outweighed_men(judge, adjectives, homonyms)
    for lemma in _without_stray_forms(judge, leftover_lemmas, words):
        if leftover := _decline_leftover(judge, lemma):
            words.append(leftover)
    return [_entry_of(evidence, word) for word in _without_known_names(evidence, words)]


def _decline_as_nouns(judge: NameJudge, listed_word: ListedWord) -> Iterator[ExpandedEntry]:
    """Yield the listed word as a woman or a place, and as a man. It may be both: Nikola, Tábor."""
    woman_or_place = _decline_as_woman_or_place(judge, listed_word)
    if woman_or_place:
        yield woman_or_place
    if man := _decline_as_man(judge, listed_word, has_other_reading=woman_or_place is not None):
        yield man


def _decline_as_woman_or_place(judge: NameJudge, listed_word: ListedWord) -> ExpandedEntry | None:
    """Return the listed word as a woman's name, or else as the name of a thing, or None."""
    name, flags = listed_word
    if has_any(flags, _WOMENS_FLAGS) and (woman := decline_listed_woman(judge, name)):
        return woman
    is_only_a_man = has_any(flags, ANIMATE_FLAGS) and has_only(flags, _MENS_FLAGS)
    return None if is_only_a_man else decline_place(judge, listed_word)


def _decline_as_man(
    judge: NameJudge, listed_word: ListedWord, *, has_other_reading: bool
) -> ExpandedEntry | None:
    """Return the listed word as the name of a man or an inhabitant, or None if it is neither.

    If the listed word is also a woman or a place, it needs a flag that can only be a man's.
    """
    flags = listed_word.flags
    if has_other_reading:
        if not has_any(flags, ANIMATE_FLAGS):
            return None
    elif Flag.HARD_ANIMATE in flags and has_any(flags, Flag.PLURAL_I + Flag.PLURAL_E):
        return decline_inhabitant(judge, listed_word)
    elif not has_any(flags, ANIMATE_FLAGS + _DOUBTFUL_MENS_FLAGS):
        return None
    man = decline_man(judge, listed_word)
    # With no plural in -ové and no label for a woman's surname, it names a nation: Japonec.
    if man and Flag.PLURAL_OVE not in flags and not man.entry.particulars:
        return decline_inhabitant(judge, listed_word) or man
    return man


def _decline_as_adjective(judge: NameJudge, listed_word: ListedWord) -> ExpandedEntry | None:
    """Return the listed word as an adjective, a possessive or a name like Novotný, or None."""
    lemma, flags = listed_word
    evidence = judge.evidence
    if has_any(flags, Flag.NOUN_IN_OST + Flag.NEGATION):
        # Only a true adjective has these flags, and it may be known already in lower case.
        if evidence.is_known(lemma.lower(), ADJECTIVE):
            return None
        return evidence.first_fit(lemma, ADJECTIVES.hard)
    if Flag.HARD_ANIMATE in flags:
        return None  # it has been declined as a noun
    return evidence.first_fit(lemma, PEOPLE.adjectival) or decline_man(judge, listed_word)


def _decline_leftover(judge: NameJudge, lemma: str) -> ExpandedEntry | None:
    """Return a listed word that no flag declines as an acronym, a village or a foreign name.

    Return None for letters and abbreviations with a stop, which are curated, and for numerals.
    """
    if not lemma.isalpha() or len(lemma) == 1 or _ROMAN_NUMERAL.fullmatch(lemma):
        return None
    if not lemma.istitle() or len(lemma) == _SYMBOL_LENGTH:
        return judge.evidence.first_fit(lemma, UNINFLECTED.acronyms)
    village = decline_flagless_place(judge, lemma)
    return village or judge.evidence.first_fit(lemma, UNINFLECTED.foreign_names)


def _without_outweighed_men(
    judge: NameJudge, words: list[ExpandedEntry], homonyms: set[str]
) -> list[ExpandedEntry]:
    """Return the words without the rare men's names that are spelt like a frequent word: Pak."""
    return [
        word
        for word in words
        if not (_is_man(word) and is_outweighed_by_homonym(judge, word, homonyms))
    ]


def _without_stray_forms(
    judge: NameJudge, lemmas: list[str], declined: list[ExpandedEntry]
) -> list[str]:
    """Return the lemmas without the case forms that the word list gives one by one: Alše, Alšem.

    A lemma is such a form if some other word has it, or if it is a case ending on a stem that is
    in use. `declined` are the names that have a paradigm so far.
    """
    other_forms = {form for word in declined for form in all_forms(word)}
    other_forms |= judge.evidence.known_forms
    for listed_word in judge.listed_names:
        other_forms |= judge.word_list.forms_of(listed_word) - {listed_word.word}

    inflections = {word.inflection for word in declined}
    endings = {cell.ending for inflection in inflections for cell in inflection.cells}
    stem_counts = Counter(stem for lemma in lemmas for stem in _possible_stems(lemma, endings))
    used_stems = {stem for stem, count in stem_counts.items() if count >= _MIN_FORMS_OF_ONE_WORD}
    used_stems |= {word.stem for word in declined if not _is_man(word)}

    def is_stray(lemma: str) -> bool:
        if lemma in other_forms:
            return True
        # A village in -ice or -y only looks like a form of another name.
        if judge.evidence.first_fit(lemma, PLACES.plural):
            return False
        return not used_stems.isdisjoint(_possible_stems(lemma, endings))

    return [lemma for lemma in lemmas if not is_stray(lemma)]


def _possible_stems(form: str, endings: set[str]) -> list[str]:
    """Return what is left of a form without each of the endings that it has: Alšem gives Alš."""
    first_cut = max(_SHORTEST_STEM, len(form) - _LONGEST_ENDING)
    return [form[:cut] for cut in range(first_cut, len(form)) if form[cut:] in endings]


def _without_known_names(evidence: Evidence, words: list[ExpandedEntry]) -> Iterator[ExpandedEntry]:
    """Yield the words that are neither known names nor forms of known places.

    The word list takes some forms of towns for lemmas: Telče, Kadaně.
    """
    places = [word for word in evidence.proper_nouns.values() if PLACE in word.inflection.traits]
    place_forms = {form for place in places for form in all_forms(place)}
    for word in words:
        is_form_of_place = _is_thing(word) and word.entry.lemma in place_forms
        if word.identity not in evidence.proper_nouns and not is_form_of_place:
            yield word


def _entry_of(evidence: Evidence, word: ExpandedEntry) -> Entry:
    """Return the word's entry, marked as a place if the treebank or Apertium says it is one."""
    if _is_thing(word) and evidence.lists.is_place(word.entry.lemma):
        return entry_with_trait(word, PLACE)
    return word.entry


def _is_man(word: ExpandedEntry) -> bool:
    """Return whether the word is a masculine animate noun."""
    return word.inflection.cells[0].tag[UP_TO_GENDER] == NOUN + ANIMATE


def _is_thing(word: ExpandedEntry) -> bool:
    """Return whether the word is a proper noun that names no person."""
    # The identity of a person's name ends in a gender, and that of any other name in "".
    return word.identity == (word.entry.lemma, NOUN, "")
