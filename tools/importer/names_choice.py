"""The measures by which the importers of names choose among the paradigms that a name fits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from morphcfg.compiler.expansion import ExpandedEntry
from tools.importer.evidence import Evidence
from tools.importer.flags import Flag
from tools.importer.forms import DATIVE, GENITIVE, INSTRUMENTAL, all_forms, basic_forms, form_of
from tools.importer.wordlist import Headword

# The cases that tell declensions apart and that running text has often enough.
_DISTINCTIVE_CELLS = (GENITIVE, DATIVE, INSTRUMENTAL)
# To generate a form that the word list lacks is this many times worse than to miss a listed form.
_UNLISTED_FORM_COST = 2


class NameJudge:
    """Weighs the declensions of a name by the word list and by frequency."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self.word_list = evidence.word_list
        # The lines of the word list that have a capital letter.
        self.name_headwords = [
            headword
            for headword in self.word_list.headwords
            if headword.word != headword.word.lower()
        ]

    def headword(self, name: str) -> Headword:
        """Return the name with its flags, which are empty if the word list lacks the name."""
        return Headword(name, self.word_list.flags_of(name))

    def name_frequency(self, form: str) -> float:
        """Return the frequency of a form of a name, or 0 if the form is also a common word.

        Frequencies ignore capitals, so that of a common word says nothing about the name.
        """
        frequency = self.evidence.frequency(form.lower())
        return frequency if frequency and not self.is_common_word(form) else 0

    def is_common_word(self, form: str) -> bool:
        """Return whether the form is also a word in lower case, perhaps a negated one."""
        lower = form.lower()
        if lower in self.evidence.known_forms or lower in self.word_list.forms:
            return True
        negations = self.word_list.prefixes[Flag.NEGATION]
        return any(lower.removeprefix(prefix.add) in self.word_list.forms for prefix in negations)

    def oblique_frequency(self, word: ExpandedEntry, headword: Headword) -> float:
        """Return how often the name occurs in the cases that distinguish its declension.

        A form is not counted if a name other than `headword` has it too.
        """
        forms = {form for cell in _DISTINCTIVE_CELLS if (form := form_of(word, cell))}
        used_forms = [form for form in forms - {headword.word} if self.name_frequency(form)]
        if not used_forms:
            return 0
        headword_forms = self.word_list.forms_of(headword)
        total = 0.0
        for form in used_forms:
            count_if_unshared = 1 if form in headword_forms else 0
            if self._headword_counts[form] <= count_if_unshared:
                total += self.name_frequency(form)
        return total

    def count_listed_derivatives(self, word: ExpandedEntry) -> int:
        """Return how many of the words that the name derives (Novákův, Nováková) are headwords."""
        return len([entry for entry in word.derived if entry.lemma in self.word_list.flags])

    def best_confirmed(
        self, words: Iterable[ExpandedEntry], headword: Headword
    ) -> ExpandedEntry | None:
        """Return the first of the words whose forms differ least from the headword's, or None."""
        headword_forms = self.word_list.forms_of(headword)

        def mismatch(word: ExpandedEntry) -> int:
            unlisted = basic_forms(word) - headword_forms
            missed = headword_forms - all_forms(word)
            return _UNLISTED_FORM_COST * len(unlisted) + len(missed)

        return min(words, key=mismatch, default=None)

    @cached_property
    def _headword_counts(self) -> Counter[str]:
        """Return for each form of a name how many headwords have that form."""
        return Counter(
            form for headword in self.name_headwords for form in self.word_list.forms_of(headword)
        )
