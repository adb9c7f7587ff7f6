"""Search for a verb's paradigm, and for the labels that change its forms.

A label is an option of a paradigm, such as `imperative-i`. Two sets of forms from the word list
confirm a choice. The flag forms are those that the flags of the verb's own infinitive give.
The stray forms are those that the list enters apart from any infinitive, such as dojdu and došel.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.compiler.inheritance import lineage
from morphcfg.compiler.paradigm import prepare_paradigm
from morphcfg.tags.positions import BASIC, NUMBER, SUBPOS, VARIANT
from tools.importer.evidence import Evidence
from tools.importer.forms import STANDARD_VARIANTS, all_forms, labels_of

# The types of verb form, as the second position of a tag gives them.
PRESENT, IMPERATIVE, PAST, PASSIVE, INFINITIVE = "B", "i", "p", "s", "f"
# The types that the word list spells out. It has few transgressives.
_LISTED_TYPES = PRESENT + IMPERATIVE + PAST + PASSIVE + INFINITIVE
_SINGULAR = "S"
_SINGULAR_IMPERATIVE_TAG = "Vi-S"  # how such a tag begins

# Labels that begin so add, change or remove forms, and the word list decides on them.
_FORM_LABELS = ("imperative-0", "imperative-i", "imperative-ej", "passive-", "also-", "no-passive")
# Labels that begin so put another variant first, and frequency decides on them.
_ORDER_LABELS = "prefers-"
# Labels that begin so choose another transgressive, and the frequency of its adjective decides.
_TRANSGRESSIVE_LABELS = "transgressive-"

# In a verb's score, a confirmed form counts 1 and a form that exists nowhere counts -1.
_IMPERATIVE_WEIGHT = 3  # a singular imperative counts this many times as much
_DERIVATIVE_WEIGHT = 0.4  # for each derived word that the word list has
_LOOKALIKE_COST = 0.1  # in place of 1, if the form exists but perhaps belongs to another word
_LABEL_COST = 0.05  # for each label, so that the simpler of two equal entries wins

# A variant goes first when it is more frequent by more than wordfreq's least frequency.
_MIN_LEAD = 2e-8
# A form that also fills another cell counts with this share of its frequency. For example, sází
# is mostly the singular, and says little about the plural.
_SYNCRETIC_SHARE = 0.08


def merge_labels(entry: Entry, labels: Iterable[str]) -> Entry:
    """Return the entry with its own labels and these, each once and in alphabetical order."""
    return entry._replace(particulars=" ".join(sorted({*entry.particulars.split(), *labels})))


def verb_forms(
    word: ExpandedEntry, types: str, variants: str = STANDARD_VARIANTS, number: str | None = None
) -> set[str]:
    """Return the verb's forms of these types and variants, in one number or in any.

    `types` and `variants` list the allowed values of a tag's second and last position.
    """
    return {
        word.stem + cell.ending
        for cell in word.inflection.cells
        if cell.tag[SUBPOS] in types
        and cell.tag[VARIANT] in variants
        and (number is None or cell.tag[NUMBER] == number)
    }


class VerbFitter:
    """Chooses among the ways to conjugate a verb, by the word list and by frequency."""

    def __init__(self, evidence: Evidence, stray_forms: set[str]) -> None:
        self._evidence = evidence
        self._stray_forms = stray_forms
        book = evidence.expander.book
        # The regular expressions for the infinitives that each verb paradigm accepts. There is no
        # entry here to add labels or forms, so an error would point at the paradigm's own YAML.
        self._infinitive_patterns = {
            name: prepare_paradigm(book, name, labels=[], cells={}, place=yaml_node).fits
            for name, yaml_node in book.paradigms.items()
            if "verb" in lineage(book, name)
        }

    def best_fit(self, lemma: str, flag_forms: set[str]) -> ExpandedEntry | None:
        """Return the verb with the paradigm and labels that agree best with the word list.

        Return None if the word list confirms no paradigm.
        """

        def score(word: ExpandedEntry) -> float:
            return self._score(word, flag_forms)

        candidates = sorted(self._candidates(lemma, flag_forms), key=score, reverse=True)
        if not candidates:
            return None
        # Unless the best paradigm matches exactly, labels may let the second best overtake it.
        finalist_count = 1 if _matches_exactly(candidates[0], flag_forms) else 2
        finalists = [
            self._add_form_labels(word, flag_forms) for word in candidates[:finalist_count]
        ]
        return self._choose_transgressive(max(finalists, key=score))

    def order_variants(self, word: ExpandedEntry, bases: list[ExpandedEntry]) -> ExpandedEntry:
        """Return the verb with the labels that put its more frequent variants first.

        `bases` are the verbs that this one is made from by a prefix. A verb that is too rare for
        frequencies to decide follows them.
        """
        base_labels = {label for base in bases for label in labels_of(base)}
        for label in self._offered_labels(word, _ORDER_LABELS):
            rival = self.with_label(word, label)
            needed_lead = -_MIN_LEAD if label in base_labels else _MIN_LEAD
            if self._frequency_lead(rival, word) > needed_lead and self._only_reorders(rival, word):
                word = rival
        return word

    def with_label(self, word: ExpandedEntry, label: str) -> ExpandedEntry:
        """Return the verb with one more label, or unchanged if the label does not fit it."""
        return self._evidence.expander.expand_if_fits(merge_labels(word.entry, [label])) or word

    def is_attested(self, form: str) -> bool:
        """Return whether the word list or wordfreq has the form, as a form of any word."""
        return form in self._evidence.word_list.forms or form in self._evidence.frequencies

    def _offered_labels(self, word: ExpandedEntry, start: str | tuple[str, ...]) -> list[str]:
        """Return the labels of the verb's paradigm whose names begin with `start`."""
        labels = self._evidence.expander.labels(word.entry.paradigm)
        return [label for label in labels if label.startswith(start)]

    def _candidates(self, lemma: str, flag_forms: set[str]) -> Iterator[ExpandedEntry]:
        """Yield the verb in each paradigm that gives it a confirmed present and past form."""

        def has_confirmed_form(word: ExpandedEntry, form_type: str) -> bool:
            forms = verb_forms(word, form_type)
            return bool(forms & flag_forms or forms & self._stray_forms)

        for paradigm, patterns in self._infinitive_patterns.items():
            if any(pattern.search(lemma) for pattern in patterns):
                word = self._evidence.fit(lemma, paradigm)
                if word and has_confirmed_form(word, PRESENT) and has_confirmed_form(word, PAST):
                    yield word

    def _score(self, word: ExpandedEntry, flag_forms: set[str]) -> float:
        """Return how well the word list confirms the verb's forms and derived words."""
        score = -_LABEL_COST * len(labels_of(word))
        weights = dict.fromkeys(verb_forms(word, PRESENT + PAST + PASSIVE + INFINITIVE), 1)
        # The plural of the imperative may look like the present, so only the singular is counted.
        imperatives = verb_forms(word, IMPERATIVE, number=_SINGULAR)
        # A true singular imperative never looks like another form. One that does (liji) will seem
        # confirmed below, so twice its weight is taken off, which turns the gain into a loss.
        score -= 2 * _IMPERATIVE_WEIGHT * len(imperatives & weights.keys())
        weights |= dict.fromkeys(imperatives, _IMPERATIVE_WEIGHT)
        for form, weight in weights.items():
            if form in flag_forms or form in self._stray_forms:
                score += weight
            elif self.is_attested(form):
                score -= weight * _LOOKALIKE_COST
            else:
                score -= weight
        listed_forms = self._evidence.word_list.forms
        listed_derivatives = [entry for entry in word.derived if entry.lemma in listed_forms]
        return score + _DERIVATIVE_WEIGHT * len(listed_derivatives)

    def _add_form_labels(self, word: ExpandedEntry, flag_forms: set[str]) -> ExpandedEntry:
        """Add the label that raises the verb's score most, again and again until none does."""
        while not _matches_exactly(word, flag_forms):
            labels = self._offered_labels(word, _FORM_LABELS)
            rivals = [self.with_label(word, label) for label in labels]
            best = max([word, *rivals], key=lambda rival: self._score(rival, flag_forms))
            if best is word:
                break
            word = best
        return word

    def _choose_transgressive(self, word: ExpandedEntry) -> ExpandedEntry:
        """Return the verb with the transgressive whose adjective is the most frequent: vonící."""
        labels = self._offered_labels(word, _TRANSGRESSIVE_LABELS)
        if not labels:
            return word
        rivals = [self.with_label(word, label) for label in labels]
        return max([word, *rivals], key=self._present_adjective_frequency)

    def _present_adjective_frequency(self, word: ExpandedEntry) -> float:
        """Return the frequency of the adjective that the verb's present transgressive would give.

        An attested adjective gains a little, so that one known only to the word list beats none.
        """
        total = 0.0
        for entry in self.with_label(word, "present-adjective").derived:
            if entry not in word.derived and self.is_attested(entry.lemma):
                total += self._evidence.frequency(entry.lemma) + _MIN_LEAD
        return total

    def _only_reorders(self, rival: ExpandedEntry, word: ExpandedEntry) -> bool:
        """Return whether the rival has the verb's forms, and moves an attested one to the front."""
        current = _basic_form_by_tag(word)
        promoted = [
            form for tag, form in _basic_form_by_tag(rival).items() if form != current.get(tag)
        ]
        return all_forms(rival) == all_forms(word) and any(map(self.is_attested, promoted))

    def _frequency_lead(self, rival: ExpandedEntry, word: ExpandedEntry) -> float:
        """Return by how much the forms that the rival puts first are more frequent in all."""
        frequency = self._evidence.frequency
        current = _basic_form_by_tag(word)
        lead = 0.0
        for tag, form in _basic_form_by_tag(rival).items():
            current_form = current.get(tag, "")
            # The singular imperative is often a noun too (kop), so its frequency proves nothing.
            if form != current_form and not tag.startswith(_SINGULAR_IMPERATIVE_TAG):
                share = _SYNCRETIC_SHARE if form in current.values() else 1
                lead += share * frequency(form) - frequency(current_form)
        return lead


def _matches_exactly(word: ExpandedEntry, flag_forms: set[str]) -> bool:
    """Return whether the flags give all the verb's standard forms, and no form foreign to it."""
    return verb_forms(word, _LISTED_TYPES) <= flag_forms <= all_forms(word)


def _basic_form_by_tag(word: ExpandedEntry) -> dict[str, str]:
    """Return the form that comes first in each cell of the verb, by its tag."""
    return {
        cell.tag: word.stem + cell.ending
        for cell in word.inflection.cells
        if cell.tag[VARIANT] == BASIC
    }
