"""The search for a verb's paradigm and for the labels that change its forms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from morphcfg.compiler.inheritance import describe, lineage
from morphcfg.compiler.paradigm import Paradigm, known_labels, prepare
from morphcfg.tags.positions import BASIC, NUMBER, SUBPOS, VARIANT
from tools.importer.evidence import Evidence, all_forms

# How the names of the labels begin that the word list decides, and that frequency decides.
SHAPING = ("imperative-0", "imperative-i", "imperative-ej", "passive-", "also-", "no-passive")
ORDERING = "prefers-"
# The parts of speech (position 2) that the word list spells out. It has few transgressives.
LISTED_MOODS = "Bipsf"
STANDARD = "-1234"
# In a score, a confirmed form counts 1 and an unknown one -1.
IMPERATIVE_WEIGHT = 3
DERIVATIVE_WEIGHT = 0.4
LOOKALIKE_COST = 0.1  # the form exists, but perhaps of another word
LABEL_COST = 0.05
# A variant goes first when it is more frequent by more than wordfreq's least frequency.
MIN_LEAD = 2e-8
# Sází is mostly the singular, so little of its frequency counts for the plural.
SYNCRETIC_SHARE = 0.08


def relabel(entry: Entry, add: Iterable[str]) -> Entry:
    return entry._replace(extra=" ".join(sorted({*entry.extra.split(), *add})))


def forms_of(word: Expanded, moods: str, variants: str, number: str = "") -> set[str]:
    return {
        word.stem + cell.ending
        for cell in word.inflection.cells
        if cell.tag[SUBPOS] in moods
        and cell.tag[VARIANT] in variants
        and number in cell.tag[NUMBER]
    }


def _basic(word: Expanded) -> dict[str, str]:
    return {c.tag: word.stem + c.ending for c in word.inflection.cells if c.tag[VARIANT] == BASIC}


@dataclass
class Fitter:
    evidence: Evidence
    stray_forms: set[str]

    def attested(self, form: str) -> bool:
        return form in self.evidence.word_list.forms or form in self.evidence.frequency

    def best(self, lemma: str, own: set[str]) -> Expanded | None:
        """The verb that agrees best with the word list. `own` is what its flags give."""
        plain = sorted(self._candidates(lemma, own), key=lambda word: -self._score(word, own))
        if not plain:
            return None
        rivals = 1 if self._is_exact(plain[0], own) else 2
        words = [self._shaped(word, own) for word in plain[:rivals]]
        return self._with_transgressive(max(words, key=lambda word: self._score(word, own)))

    def _candidates(self, lemma: str, own: set[str]) -> Iterator[Expanded]:
        """The verb in each paradigm that gives it a confirmed present and past."""
        for name, paradigm in self._paradigms.items():
            if any(pattern.search(lemma) for pattern in paradigm.fits):
                word = self.evidence.fit(lemma, name)
                if word and all(self._confirms(word, mood, own) for mood in "Bp"):
                    yield word

    def _confirms(self, word: Expanded, mood: str, own: set[str]) -> bool:
        forms = forms_of(word, mood, STANDARD)
        return bool(forms & own or forms & self.stray_forms)

    @cached_property
    def _paradigms(self) -> dict[str, Paradigm]:
        book = self.evidence.expander.book
        return {
            name: prepare(book, name, [], {}, node)
            for name, node in book.paradigms.items()
            if "verb" in lineage(book, name)
        }

    @cached_property
    def _known_labels(self) -> dict[str, list[str]]:
        book = self.evidence.expander.book
        return {name: known_labels(book, describe(book, name)) for name in self._paradigms}

    def _labels(self, word: Expanded, start: str | tuple[str, ...]) -> list[str]:
        return [x for x in self._known_labels[word.entry.paradigm] if x.startswith(start)]

    def _score(self, word: Expanded, own: set[str]) -> float:
        listed = self.evidence.word_list.forms
        score = -LABEL_COST * len(word.entry.extra.split())
        weights = dict.fromkeys(forms_of(word, "Bpsf", STANDARD), 1)
        # The plural of the imperative may look like the present, so its singular stands for it.
        imperatives = forms_of(word, "i", STANDARD, number="S")
        # The singular never does: liji confirms no imperative.
        score -= 2 * IMPERATIVE_WEIGHT * len(imperatives & weights.keys())
        weights |= dict.fromkeys(imperatives, IMPERATIVE_WEIGHT)
        for form, weight in weights.items():
            if form in own or form in self.stray_forms:
                score += weight
            else:
                score -= weight * (LOOKALIKE_COST if self.attested(form) else 1)
        return score + sum(DERIVATIVE_WEIGHT for entry in word.derived if entry.lemma in listed)

    def _shaped(self, word: Expanded, own: set[str]) -> Expanded:
        """Add the most helpful label for as long as one helps."""
        while not self._is_exact(word, own):
            rivals = (self.labelled(word, label) for label in self._labels(word, SHAPING))
            best = max([word, *rivals], key=lambda rival: self._score(rival, own))
            if best is word:
                break
            word = best
        return word

    @staticmethod
    def _is_exact(word: Expanded, own: set[str]) -> bool:
        return forms_of(word, LISTED_MOODS, STANDARD) <= own <= all_forms(word)

    def labelled(self, word: Expanded, label: str) -> Expanded:
        return self.evidence.expander.fit(relabel(word.entry, add=[label])) or word

    def _with_transgressive(self, word: Expanded) -> Expanded:
        """Take the other transgressive where its adjective is the more frequent: vonící."""
        labels = self._labels(word, "transgressive-")
        if not labels:
            return word
        return max([word, *(self.labelled(word, x) for x in labels)], key=self._adjective_weight)

    def _adjective_weight(self, word: Expanded) -> float:
        with_adjective = self.labelled(word, "present-adjective")
        return sum(
            self.evidence.frequency.get(e.lemma, 0) + MIN_LEAD * self.attested(e.lemma)
            for e in with_adjective.derived
            if e not in word.derived
        )

    def ordered(self, word: Expanded, bases: list[Expanded]) -> Expanded:
        """The same forms, the more frequent variants first. A rare verb follows its base."""
        inherited = {label for base in bases for label in base.entry.extra.split()}
        for label in self._labels(word, ORDERING):
            rival = self.labelled(word, label)
            needed = -MIN_LEAD if label in inherited else MIN_LEAD
            if self._lead(rival, word) > needed and self._reorders(rival, word):
                word = rival
        return word

    def _reorders(self, rival: Expanded, word: Expanded) -> bool:
        """Whether the rival has the same forms, and puts none first that nobody writes."""
        old = _basic(word)
        promoted = [form for tag, form in _basic(rival).items() if form != old.get(tag)]
        return all_forms(rival) == all_forms(word) and any(map(self.attested, promoted))

    def _lead(self, rival: Expanded, word: Expanded) -> float:
        """By how much the rival's basic forms are more frequent."""
        frequency = self.evidence.frequency
        old, new = _basic(word), _basic(rival)
        lead = 0.0
        for tag, form in new.items():
            # The bare imperative is often a noun too: kop.
            if form != old.get(tag) and not tag.startswith("Vi-S"):
                share = SYNCRETIC_SHARE if form in old.values() else 1
                lead += share * frequency.get(form, 0) - frequency.get(old.get(tag, ""), 0)
        return lead
