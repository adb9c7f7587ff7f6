"""The measures by which the importers of names choose among the paradigms that a name fits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from morphcfg.compiler.expansion import ExpandedEntry
from tools.importer.evidence import Evidence
from tools.importer.flags import Flag
from tools.importer.forms import DATIVE, GENITIVE, INSTRUMENTAL, all_forms, basic_forms, form_of
from tools.importer.wordlist import ListedWord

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
        self.listed_names = [
            listed_word
            for listed_word in self.word_list.listed_words
            if listed_word.word != listed_word.word.lower()
        ]

    def with_flags(self, name: str) -> ListedWord:
        """Return the name with its flags, which are empty if the word list lacks the name."""
        return ListedWord(name, self.word_list.flags_of(name))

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

    def oblique_frequency(self, word: ExpandedEntry, listed_word: ListedWord) -> float:
        """Return how often the name occurs in the cases that distinguish its declension.

        A form is not counted if a name other than `listed_word` has it too.
        """
        forms = {form for cell in _DISTINCTIVE_CELLS if (form := form_of(word, cell))}
        used_forms = [form for form in forms - {listed_word.word} if self.name_frequency(form)]
        if not used_forms:
            return 0
        flag_forms = self.word_list.forms_of(listed_word)
        total = 0.0
        for form in used_forms:
            count_if_unshared = 1 if form in flag_forms else 0
            if self._listed_word_counts[form] <= count_if_unshared:
                total += self.name_frequency(form)
        return total

    def count_listed_derivatives(self, word: ExpandedEntry) -> int:
        """Return how many of the words that the name derives (Novákův, Nováková) are listed."""
        return len([entry for entry in word.derived if entry.lemma in self.word_list.flags])

    def best_confirmed(
        self, words: Iterable[ExpandedEntry], listed_word: ListedWord
    ) -> ExpandedEntry | None:
        """Return the first word whose forms differ least from the listed word's, or None."""
        flag_forms = self.word_list.forms_of(listed_word)

        def mismatch(word: ExpandedEntry) -> int:
            unlisted = basic_forms(word) - flag_forms
            missed = flag_forms - all_forms(word)
            return _UNLISTED_FORM_COST * len(unlisted) + len(missed)

        return min(words, key=mismatch, default=None)

    @cached_property
    def _listed_word_counts(self) -> Counter[str]:
        """Return for each form of a name how many listed words have that form."""
        return Counter(
            form
            for listed_word in self.listed_names
            for form in self.word_list.forms_of(listed_word)
        )
