"""Choosing among the paradigms that a name fits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from tools.importer.evidence import Evidence, all_forms, basic_forms
from tools.importer.wordlist import Headword

# The cases that tell declensions apart and that running text has often enough.
_TELLING_CELLS = ("S2", "S3", "S7")
_NEGATION = "N"


class Judge:
    """Weighs the declensions of a name by the word list and by frequency."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self.word_list = evidence.word_list
        self.headwords = [h for h in self.word_list.headwords if h.word != h.word.lower()]

    @cached_property
    def _owners(self) -> Counter[str]:
        """How many headwords stand for each capitalised form."""
        return Counter(form for h in self.headwords for form in self.word_list.forms_of(h))

    def headword(self, name: str) -> Headword:
        """With no flags if the word list lacks the name."""
        return Headword(name, self.word_list.flags.get(name, ""))

    def fitting(self, lemma: str, candidates: str) -> list[Expanded]:
        """The name in each paradigm that it fits. Labels follow a paradigm after a colon."""
        choices = (candidate.split(":") for candidate in candidates.split())
        words = (self.evidence.fit(lemma, name, " ".join(labels)) for name, *labels in choices)
        return [word for word in words if word]

    def first(self, lemma: str, candidates: str) -> Expanded | None:
        words = (self.fitting(lemma, candidate) for candidate in candidates.split())
        return next((found[0] for found in words if found), None)

    def frequency(self, form: str) -> float:
        """The frequency of a form of a name. That of a common word says nothing of the name."""
        found = self.evidence.frequency.get(form.lower(), 0)
        return found if found and not self.is_common(form) else 0

    def is_common(self, form: str) -> bool:
        """Whether the form is also a word in lower case, perhaps negated."""
        lower = form.lower()
        bare = {lower, *(lower.removeprefix(a.add) for a in self.word_list.prefixes[_NEGATION])}
        return lower in self.evidence.covered or not bare.isdisjoint(self.word_list.forms)

    def usage(self, word: Expanded, headword: Headword) -> float:
        """How often the oblique cases occur, leaving out those that another name may own."""
        forms = {form for cell in _TELLING_CELLS if (form := form_of(word, cell))}
        seen = [form for form in forms - {headword.word} if self.frequency(form)]
        own = self.word_list.forms_of(headword) if seen else set()
        return sum(self.frequency(form) for form in seen if self._owners[form] <= (form in own))

    def relatives(self, word: Expanded) -> int:
        """How many of the words that it derives are headwords."""
        return sum(entry.lemma in self.word_list.flags for entry in word.derived)

    def best_confirmed(self, words: Iterable[Expanded], headword: Headword) -> Expanded | None:
        """The first word with the fewest forms unconfirmed and the most explained."""
        listed = self.word_list.forms_of(headword)

        def misses(word: Expanded) -> int:
            return 2 * len(basic_forms(word) - listed) + len(listed - all_forms(word))

        return min(words, key=misses, default=None)


def form_of(word: Expanded, cell: str) -> str:
    """The first form of a cell, or nothing."""
    return next((word.stem + c.ending for c in word.inflection.cells if c.name == cell), "")


def labelled(word: Expanded, label: str) -> Entry:
    if label in word.entry.extra.split():
        return word.entry
    return word.entry._replace(extra=f"{word.entry.extra} {label}".strip())
