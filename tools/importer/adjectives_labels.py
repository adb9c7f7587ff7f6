"""Which labels an adjective has earned: those whose forms exist."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import fsum

from morphcfg.compiler.expansion import Expanded
from tools.importer.evidence import Evidence, basic_forms

COMPARATIVE = frozenset("EW")  # the flags for the prefix of the superlative
COMPARISONS = ("compared comparative-ší", "compared comparative-čí", "compared")
COMPARATIVE_TAG = "AAMS1----2A----"
COMBINING_TAG = "A2--------A----"
MIN_NEGATED_FORMS = 3
NEGATIVE_RATIO = 1.5


class Labeller:
    def __init__(self, evidence: Evidence, curated: Iterable[Expanded]) -> None:
        # Each belongs to the first adjective that claims it: lepší to dobrý, not to lepý.
        self.comparatives = {
            form
            for word in curated
            for form, tag in word.forms()
            if tag.startswith(COMPARATIVE_TAG[:-1])
        }
        self._evidence = evidence
        self._list = evidence.word_list
        self._negation = evidence.expander.book.prefixes["ne"].form
        self._offered: dict[str, list[str]] = {}

    def labels(self, word: Expanded, flags: str) -> list[str]:
        """The labels for a word that has none yet, given the flags of its headword."""
        offered = self._offered_by(word.entry.paradigm)
        comparatives = dict(self._comparatives(word, offered))
        self.comparatives.update(comparatives)
        # The flag W gives a comparative both ne- and nej-.
        negatable = "N" in flags or any("W" in self._list.flags.get(c, "") for c in comparatives)
        labels = ["negatable"] if negatable or self._is_written_negated(word) else []
        labels += self._comparison(comparatives)
        labels += [label for label in offered if self._derives(word, label, flags)]
        if "combining" in offered and self._combines(word, flags):
            labels.append("combining")
        return labels

    def lexicalised_negative(self, word: Expanded) -> str | None:
        """The negation as a lemma too, if the positive is hardly used: neotřelý."""
        frequency = self._evidence.frequency
        forms = basic_forms(word)
        negated = [frequency[f] for form in forms if (f := self._negation + form) in frequency]
        positive = fsum(frequency.get(form, 0) for form in forms)
        common = len(negated) >= MIN_NEGATED_FORMS and fsum(negated) > NEGATIVE_RATIO * positive
        return self._negation + word.entry.lemma if common and word.kind == "AA" else None

    def _offered_by(self, paradigm: str) -> list[str]:
        if paradigm not in self._offered:
            self._offered[paradigm] = self._evidence.expander.labels(paradigm)
        return self._offered[paradigm]

    def _with(self, word: Expanded, labels: str) -> Expanded:
        return self._evidence.expander.expand(word.entry._replace(extra=labels))

    def _form(self, word: Expanded, labels: str, tag: str) -> str:
        labelled = self._with(word, labels)
        return labelled.stem + next(c.ending for c in labelled.inflection.cells if c.tag == tag)

    def _is_only_written(self, form: str) -> bool:
        """People write the form, and the word list has no other word that would explain it."""
        return (
            form in self._evidence.frequency
            and form not in self._list.forms
            and form.capitalize() not in self._list.forms
        )

    def _is_written_negated(self, word: Expanded) -> bool:
        return any(self._is_only_written(self._negation + form) for form in basic_forms(word))

    def _comparatives(self, word: Expanded, offered: list[str]) -> Iterator[tuple[str, str]]:
        """Each comparative that exists, with the labels that make it."""
        for labels in COMPARISONS:
            if set(labels.split()) <= set(offered):
                form = self._form(word, labels, COMPARATIVE_TAG)
                if self._is_comparative(form, regular=labels == "compared"):
                    yield form, labels

    def _is_comparative(self, form: str, *, regular: bool) -> bool:
        """The short suffixes need the flag of a comparative, as they also end other words."""
        if not regular:
            flags = self._list.flags.get(form, "")
            return bool(COMPARATIVE.intersection(flags)) and form not in self.comparatives
        superlative = self._evidence.expander.book.prefixes["nej"].form + form
        return (
            form in self._list.forms
            or self._negation + form in self._list.forms
            or self._is_only_written(form)
            or self._is_only_written(superlative)
        )

    def _comparison(self, found: dict[str, str]) -> list[str]:
        if not found:
            return []
        usual, *others = sorted(found, key=lambda form: -self._evidence.frequency.get(form, 0))
        return [*found[usual].split(), *(f"second-comparative={form[:-1]}" for form in others[:1])]

    def _derives(self, word: Expanded, label: str, flags: str) -> bool:
        if label == "adverb-o":
            return "O" in flags and not self._is_verbal(word)
        if label not in ("adverb", "noun-ost", "noun-čnost"):
            return False
        lemma = self._with(word, label).derived[0].lemma
        if label == "adverb":
            return "R" in flags or self._list.flags.get(lemma) == "" or self._is_only_written(lemma)
        if label == "noun-čnost":
            return "C" in flags and lemma in self._list.forms
        return "K" in flags or self._is_only_written(lemma)

    def _combines(self, word: Expanded, flags: str) -> bool:
        form = self._form(word, "combining", COMBINING_TAG)
        # Countries are spelt like the combining form of their adjective: Rakousko, rakousko-.
        is_place = form.capitalize() in self._list.flags and form not in self._list.forms
        written = self._is_only_written(form) or (is_place and form in self._evidence.frequency)
        return written or ("O" in flags and "K" not in flags)

    def _is_verbal(self, word: Expanded) -> bool:
        """Its form in -o is then the neuter of a passive participle: říznuto."""
        return (word.entry.lemma, word.kind) in self._evidence.lemmas
