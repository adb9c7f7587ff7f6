"""Choose the labels of a common noun: which of the competing endings it takes, and in what order.

A label is an option of a paradigm. It names the usual ending first, so `genitive-a-u` gives
both -a and the rarer -u. `locative-ě` also keeps -u, as the rarer ending.
"""

from __future__ import annotations

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import CASE, GENDER, NUMBER
from tools.importer.choices import PLURAL_ENDING_BY_FLAG
from tools.importer.evidence import Evidence
from tools.importer.flags import ANIMATE_FLAGS, Flag, has_any
from tools.importer.forms import (
    ANIMATE,
    DATIVE,
    FEMININE,
    GENITIVE,
    INANIMATE,
    LOCATIVE,
    LOCATIVE_PLURAL,
    NEUTER,
    NOMINATIVE_PLURAL,
    VOCATIVE,
)
from tools.importer.wordlist import ListedWord

# Frequencies are of forms, not of cells, and the form in -u serves two or three cases. So a rival
# ending is the usual one well before it is the more frequent. These are the shares of the
# frequency of -u that it must reach, where -u is also the genitive and where it is not.
_USUAL_SHARE_BESIDE_GENITIVE = 0.2
_USUAL_SHARE_BESIDE_DATIVE = 0.6
# A locative in -ě that the word list lacks must reach this share of the frequency of -u.
_MIN_UNLISTED_SHARE = 0.005


def gender_of(word: ExpandedEntry) -> str:
    """Return the gender of a noun as its tags give it: M, I, F or N."""
    return word.inflection.cells[0].tag[GENDER]


def _first_form(word: ExpandedEntry | None, number_and_case: str) -> str:
    """Return the first form in a number and case, such as S6, or "" if there is no word or form."""
    if word:
        for form, tag in word.forms():
            if tag[NUMBER] + tag[CASE] == number_and_case:
                return form
    return ""


class NounLabeller:
    """Labels nouns. Each method named `_…_label` returns one label, or "" if none is needed.

    In every method, `word` is the noun without labels, and `flags` are those of its listed word.
    """

    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._word_list = evidence.word_list

    def labelled_entry(self, word: ExpandedEntry, flags: str) -> Entry:
        """Return the noun's entry with all the labels that it needs."""
        gender = gender_of(word)
        labels = []
        if gender == ANIMATE:
            labels.append(self._plural_label(word, flags))
        if gender in (INANIMATE, NEUTER):
            genitive_label = self._genitive_label(word, flags)
            labels += [genitive_label, self._locative_label(word, flags, genitive_label)]
        if gender == NEUTER and Flag.ONE_NUMBER in flags:
            labels.append(self._singular_only_label(word))
        if gender in (ANIMATE, FEMININE):
            labels.append(self._possessive_label(word))
        return word.entry._replace(particulars=" ".join(label for label in labels if label))

    def _with_label(self, word: ExpandedEntry, label: str) -> ExpandedEntry | None:
        """Return the noun with this one label, or None if its paradigm does not allow that."""
        return self._evidence.fit(word.entry.lemma, word.entry.paradigm, label)

    def _plural_label(self, word: ExpandedEntry, flags: str) -> str:
        """Choose among -i, -é and -ové in the animate nominative plural: at most two of them."""
        default_form = _first_form(word, NOMINATIVE_PLURAL)
        listed_forms = {}
        for ending in _possible_plural_endings(flags):
            form = _first_form(self._with_label(word, f"plural-{ending}"), NOMINATIVE_PLURAL)
            if form in self._word_list.forms:
                listed_forms[ending] = form
        if not listed_forms or list(listed_forms.values()) == [default_form]:
            return ""

        def frequent_then_default_first(ending: str) -> tuple[float, bool]:
            form = listed_forms[ending]
            return -self._evidence.frequency(form), form != default_form

        endings = sorted(listed_forms, key=frequent_then_default_first)
        label = "-".join(["plural", *endings[:2]])
        # The paradigms do not offer every pair of endings.
        return label if self._with_label(word, label) else f"plural-{endings[0]}"

    def _genitive_label(self, word: ExpandedEntry, flags: str) -> str:
        """Choose between -a and -u in the genitive: lesa, but hradu."""
        form_in_a = _first_form(self._with_label(word, "genitive-a"), GENITIVE)
        form_in_u = _first_form(word, GENITIVE)
        if not form_in_a or form_in_a == form_in_u or Flag.GENITIVE_A not in flags:
            return ""
        frequency = self._evidence.frequency
        if frequency(form_in_a) < _USUAL_SHARE_BESIDE_DATIVE * frequency(form_in_u):
            return "genitive-u-a"
        return "genitive-a-u" if Flag.HARD_INANIMATE in flags else "genitive-a"

    def _locative_label(self, word: ExpandedEntry, flags: str, genitive_label: str) -> str:
        """Choose between -ě (or -e) and -u in the locative: hradě, but vlaku."""
        form_in_e = _first_form(self._with_label(word, "locative-ě"), LOCATIVE)
        form_in_u = _first_form(word, DATIVE)
        if not form_in_e or not form_in_u or form_in_e == _first_form(word, LOCATIVE):
            return ""
        if not self._is_listed_locative(word, flags, form_in_e):
            is_used = self._is_unlisted_locative_used(word, form_in_e, form_in_u)
            return "locative-u-ě" if is_used else ""

        frequency_of_e = self._evidence.frequency(form_in_e)
        frequency_of_u = self._evidence.frequency(form_in_u)
        if genitive_label == "genitive-a" and not frequency_of_u:
            return "locative-ě"
        prefers_genitive_a = genitive_label.startswith("genitive-a")
        u_is_genitive = form_in_u == _first_form(word, GENITIVE) and not prefers_genitive_a
        share = _USUAL_SHARE_BESIDE_GENITIVE if u_is_genitive else _USUAL_SHARE_BESIDE_DATIVE
        return "locative-ě" if frequency_of_e > share * frequency_of_u else "locative-u-ě"

    def _is_listed_locative(self, word: ExpandedEntry, flags: str, form_in_e: str) -> bool:
        """Return whether the word list has the form in -ě as a locative of this noun."""
        if Flag.LOCATIVE_E in flags:
            return True
        # The form may have a line of its own that no known word accounts for.
        if self._word_list.is_flagless(form_in_e) and form_in_e not in self._evidence.known_forms:
            return True
        # After l, s and z the same letters are the vocative, which the word list always has.
        if form_in_e == _first_form(word, VOCATIVE):
            return False
        return form_in_e in self._word_list.forms_of(ListedWord(word.entry.lemma, flags))

    def _is_unlisted_locative_used(
        self, word: ExpandedEntry, form_in_e: str, form_in_u: str
    ) -> bool:
        """Return whether people write a locative in -ě that the word list does not give."""
        # Where the stem changes, the form is mostly another word's: titulce belongs to titulka.
        stem = form_in_u[:-1]
        if not form_in_e.startswith(stem) or not word.entry.lemma.startswith(stem):
            return False
        threshold = _MIN_UNLISTED_SHARE * self._evidence.frequency(form_in_u)
        is_frequent = threshold > 0 and self._evidence.frequency(form_in_e) > threshold
        return is_frequent and not self._may_be_another_word(word, form_in_e)

    def _may_be_another_word(self, word: ExpandedEntry, form_in_e: str) -> bool:
        """Return whether another word may account for the frequency of the form in -ě."""
        word_list = self._word_list
        if form_in_e == _first_form(word, VOCATIVE):
            # The form is listed as this noun's vocative, so only a listed word or a name counts.
            return form_in_e in word_list.flags or form_in_e.capitalize() in word_list.forms
        return form_in_e in self._evidence.known_forms or form_in_e in word_list.forms

    def _singular_only_label(self, word: ExpandedEntry) -> str:
        """Take away the plural of a neuter whose locative plural is neither listed nor in use."""
        plural = _first_form(word, LOCATIVE_PLURAL)
        if plural in self._word_list.forms or self._evidence.frequency(plural):
            return ""
        return "singular-only" if self._with_label(word, "singular-only") else ""

    def _possessive_label(self, word: ExpandedEntry) -> str:
        """Let the noun derive its possessive (sousedův, matčin) if the word list has that."""
        with_possessive = self._with_label(word, "possessive")
        if not with_possessive:
            return ""
        possessive = with_possessive.derived[0].lemma
        if gender_of(word) == ANIMATE:
            is_listed = possessive in self._word_list.forms
        else:
            # A form in -in may be the genitive plural of another noun, so it needs the flag.
            is_listed = Flag.ADJECTIVE in self._word_list.flags_of(possessive)
        return "possessive" if is_listed else ""


def _possible_plural_endings(flags: str) -> list[str]:
    """Return the endings of the animate nominative plural that a listed word's flags allow."""
    if Flag.CLASSICAL in flags and not has_any(flags, ANIMATE_FLAGS):
        return list(PLURAL_ENDING_BY_FLAG.values())  # the flag says nothing of the plural here
    endings = [ending for flag, ending in PLURAL_ENDING_BY_FLAG.items() if flag in flags]
    if Flag.SOFT_ANIMATE in flags and not has_any(flags, Flag.PLURAL_E + Flag.PLURAL_I):
        # The soft declension gives the form in -i among its other cases.
        endings.insert(0, PLURAL_ENDING_BY_FLAG[Flag.PLURAL_I])
    return endings
