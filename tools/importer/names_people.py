"""Choose the paradigm of a man's or a woman's name, or of the name of an inhabitant."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.compiler.expansion import ExpandedEntry
from tools.importer.choices import PEOPLE
from tools.importer.flags import Flag
from tools.importer.forms import (
    GENITIVE,
    INSTRUMENTAL,
    all_forms,
    append_label,
    derived_lemmas,
    form_of,
)
from tools.importer.names_choice import NameJudge
from tools.importer.wordlist import ListedWord

# In wordfreq, forms that are together rarer than this are as likely to be noise.
_NOISE_FREQUENCY = 5e-8
# A rival declension must be this many times more frequent than the presumed one.
_PRESUMPTION_FACTOR = 2
# A word this frequent gets no second reading as a name that is this many times rarer.
_COMMON_WORD_FREQUENCY = 2e-5
_MAX_ODDS_AGAINST_NAME = 500


class _Support(NamedTuple):
    """The evidence for one declension of a man's name. The first field outweighs the second."""

    has_listed_derivative: bool  # the word list has a word that it derives: Novákův
    frequency: float  # of the forms that tell this declension from others


def decline_man(judge: NameJudge, listed_word: ListedWord) -> ExpandedEntry | None:
    """Return the listed word as a man's name, or None if it fits no such paradigm.

    The word list often declines such names wrongly. So the name's ending suggests a paradigm,
    which stands unless a rival paradigm has better support.
    """
    lemma = listed_word.word
    classical = judge.evidence.first_fit(lemma, PEOPLE.classical)
    if classical and Flag.CLASSICAL in listed_word.flags:
        return classical
    presumed = judge.evidence.first_fit(lemma, PEOPLE.men)
    if not presumed:
        return None
    if presumed.entry.paradigm in PEOPLE.foreign_in_el and judge.is_common_word(lemma):
        return _with_listed_feminine(judge, _decline_czech_name_in_el(judge, lemma) or presumed)

    rival_paradigms = PEOPLE.rivals.get(presumed.entry.paradigm, ())
    rivals = [
        _with_listed_feminine(judge, rival)
        for rival in judge.evidence.all_fits(lemma, rival_paradigms)
    ]
    # Without a possessive like Hipparchův, a name in -us is as likely to be Czech (Faltus).
    if classical and judge.count_listed_derivatives(classical):
        rivals.append(classical)
    return _best_supported(judge, listed_word, _with_listed_feminine(judge, presumed), rivals)


def _best_supported(
    judge: NameJudge, listed_word: ListedWord, presumed: ExpandedEntry, rivals: list[ExpandedEntry]
) -> ExpandedEntry:
    """Return the presumed declension of a man's name, unless a rival has better support."""
    if not rivals:
        return presumed
    # Dudeková keeps the e that Dudka drops, so derived words cannot decide about such a name.
    ignore_derivatives = presumed.entry.paradigm in PEOPLE.fleeting_e

    def support(word: ExpandedEntry) -> _Support:
        frequency = judge.oblique_frequency(word, listed_word)
        if word is presumed:
            frequency *= _PRESUMPTION_FACTOR
        return _Support(
            has_listed_derivative=ignore_derivatives or judge.count_listed_derivatives(word) > 0,
            frequency=max(frequency, _NOISE_FREQUENCY),
        )

    return max([presumed, *rivals], key=support)


def _decline_czech_name_in_el(judge: NameJudge, lemma: str) -> ExpandedEntry | None:
    """Decline a name in -el that is a Czech word. It treats its e as the word does.

    Datel gives Datla, since datla exists, but Skácel gives Skácela.
    """
    dropping = judge.evidence.first_fit(lemma, PEOPLE.dropping_e)
    if dropping:
        forms = (form_of(dropping, GENITIVE), form_of(dropping, INSTRUMENTAL))
        if any(judge.is_common_word(form) for form in forms):
            return dropping
    return judge.evidence.first_fit(lemma, PEOPLE.keeping_e)


def _with_listed_feminine(judge: NameJudge, word: ExpandedEntry) -> ExpandedEntry:
    """Add the label `feminine` to a man's name if the word list has the woman's: Nováková."""
    labelled = judge.evidence.expander.expand_if_fits(append_label(word.entry, "feminine"))
    if labelled and judge.count_listed_derivatives(labelled) > judge.count_listed_derivatives(word):
        return labelled
    return word


def decline_inhabitant(judge: NameJudge, listed_word: ListedWord) -> ExpandedEntry | None:
    """Return the listed word as a name whose plural has -i or -é (Češi, Pražané), or None."""
    if Flag.PLURAL_E in listed_word.flags:
        paradigms = PEOPLE.classical + PEOPLE.inhabitants_with_plural_e
    elif Flag.PLURAL_I not in listed_word.flags:
        paradigms = PEOPLE.other_inhabitants
    elif Flag.PLURAL_OVE in listed_word.flags:
        paradigms = PEOPLE.inhabitants_with_softening + PEOPLE.inhabitants_with_plural_ove
    else:
        paradigms = PEOPLE.inhabitants_with_softening + PEOPLE.inhabitants_with_plural_i
    word = judge.evidence.first_fit(listed_word.word, paradigms)
    return _with_listed_feminine(judge, word) if word else None


def decline_listed_woman(judge: NameJudge, lemma: str) -> ExpandedEntry | None:
    """Return the lemma as a woman's name if the word list has her possessive (Janin), or None.

    The possessive is all that tells a woman from a place in the word list.
    """
    word = judge.evidence.first_fit(lemma, PEOPLE.women)
    if word:
        for entry in word.derived:
            if Flag.ADJECTIVE in judge.word_list.flags_of(entry.lemma):
                return word
    return None


def is_outweighed_by_homonym(judge: NameJudge, name: ExpandedEntry, homonyms: set[str]) -> bool:
    """Return whether a name is spelt like a frequent word, with no sign that it is itself in use.

    Pak and Nevím are surnames, but would add readings to the start of many a sentence.
    `homonyms` are the forms of known words, women and places, which compete in the same way.
    """
    frequencies = judge.evidence.frequencies
    forms = all_forms(name) | derived_lemmas(name)
    used_forms = {form: frequencies[form.lower()] for form in forms if form.lower() in frequencies}
    if max(used_forms.values(), default=0) < _COMMON_WORD_FREQUENCY:
        return False
    shared_forms = {form for form in used_forms if form in homonyms or judge.is_common_word(form)}
    homonym_frequency = max((used_forms[form] for form in shared_forms), default=0)
    name_frequency = sum(used_forms[form] for form in used_forms.keys() - shared_forms)
    return (
        homonym_frequency >= _COMMON_WORD_FREQUENCY
        and homonym_frequency > _MAX_ODDS_AGAINST_NAME * name_frequency
    )
