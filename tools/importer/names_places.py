"""Choose the paradigm and labels of the name of a place, a firm or another thing.

A label is an option of a paradigm. It names the usual ending first, so `genitive-a-u` gives
both -a and the rarer -u. `locative-ě` also keeps -u, as the rarer ending.
"""

from __future__ import annotations

from morphcfg.compiler.expansion import ExpandedEntry
from tools.importer.choices import PLACES
from tools.importer.flags import ANIMATE_FLAGS, Flag, has_any, without
from tools.importer.forms import DATIVE, GENITIVE, LOCATIVE, VOCATIVE, form_of, labels_of
from tools.importer.names_choice import NameJudge
from tools.importer.wordlist import ListedWord

# The form in -u is also the dative and the locative, so it must be this many times more frequent
# than the form in -a to be the usual genitive.
_GENITIVE_U_ODDS = 10
# For the same reason, a locative in -ě is the usual one at this share of the frequency of -u.
_USUAL_LOCATIVE_SHARE = 0.25
_BARE_GENITIVE_FLAGS = Flag.BARE_GENITIVE_OF_PLACE + Flag.BARE_GENITIVE_PLURAL


def decline_place(judge: NameJudge, listed_word: ListedWord) -> ExpandedEntry | None:
    """Return the listed word as the name of a thing, or None if its flags do not allow that."""
    # The same line may also stand for a man (Tábor), whose forms must not count here.
    place_flags = without(listed_word.flags, ANIMATE_FLAGS + Flag.PLURAL_OVE)
    word = judge.best_confirmed(
        _candidates(judge, listed_word), ListedWord(listed_word.word, place_flags)
    )
    if not word:
        return None
    return _choose_locative(judge, _choose_genitive(judge, word), listed_word)


def decline_flagless_place(judge: NameJudge, lemma: str) -> ExpandedEntry | None:
    """Decline by its ending a place that the word list gives in the nominative alone."""
    return judge.evidence.first_fit(lemma, PLACES.plural + PLACES.without_flags)


def with_case_label(judge: NameJudge, word: ExpandedEntry, label: str) -> ExpandedEntry | None:
    """Return the word with a label such as `genitive-a-u` in place of any other for that case.

    Return None if the word's paradigm does not allow the label.
    """
    case = label.partition("-")[0]
    labels = [other for other in labels_of(word) if not other.startswith(case)]
    return judge.evidence.fit(word.entry.lemma, word.entry.paradigm, " ".join([*labels, label]))


def _candidates(judge: NameJudge, listed_word: ListedWord) -> list[ExpandedEntry]:
    """Return the name in each paradigm that it fits and that its flags allow."""
    name, flags = listed_word
    # Beside the endings of hrad, a genitive plural with no ending marks the type Poděbrady.
    if Flag.HARD_INANIMATE in flags and has_any(flags, _BARE_GENITIVE_FLAGS):
        plurals = judge.evidence.all_fits(name, PLACES.by_flag[Flag.BARE_GENITIVE_OF_PLACE])
        if plurals:
            return plurals
    words = []
    for flag, paradigms in PLACES.by_flag.items():
        if flag in flags:
            words += judge.evidence.all_fits(name, paradigms)
    return words


def _choose_genitive(judge: NameJudge, word: ExpandedEntry) -> ExpandedEntry:
    """Give a name with the genitive in -a the genitive in -u too, if that form is more frequent.

    The word list's flag for -a allows -u as well, so only frequency can tell.
    """
    if word.entry.particulars != "genitive-a":
        return word
    frequency_of_a = judge.name_frequency(form_of(word, GENITIVE))
    frequency_of_u = judge.name_frequency(form_of(word, DATIVE))
    if frequency_of_u <= frequency_of_a:
        return word
    is_u_usual = frequency_of_u > _GENITIVE_U_ODDS * frequency_of_a
    return with_case_label(judge, word, "genitive-u-a" if is_u_usual else "genitive-a-u") or word


def _choose_locative(
    judge: NameJudge, word: ExpandedEntry, listed_word: ListedWord
) -> ExpandedEntry:
    """Give the name a locative in -ě (Londýně), first or second, if it is listed or in use."""
    has_locative_flag = Flag.LOCATIVE_E in listed_word.flags
    if word.entry.paradigm not in PLACES.locative_varies and not has_locative_flag:
        return word
    with_e_first = with_case_label(judge, word, "locative-ě")
    if not with_e_first:
        return word
    form_in_e, form_in_u = form_of(with_e_first, LOCATIVE), form_of(word, LOCATIVE)
    if form_in_e == form_in_u:
        return word

    frequency_of_u = judge.name_frequency(form_in_u)
    if form_in_e == form_of(word, VOCATIVE):
        # A form that is also the vocative proves nothing by being listed or frequent.
        frequency_of_e = 0.0
        is_listed = has_locative_flag
    else:
        frequency_of_e = judge.name_frequency(form_in_e)
        is_listed = has_locative_flag or form_in_e in judge.word_list.forms_of(listed_word)

    is_frequent = frequency_of_e > _USUAL_LOCATIVE_SHARE * frequency_of_u
    if is_frequent or (is_listed and not frequency_of_u):
        return with_e_first
    if frequency_of_e or is_listed:
        return with_case_label(judge, word, "locative-u-ě") or word
    return word
