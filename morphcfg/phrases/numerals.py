"""Whole numbers in words, by paradigms/phrases/numerals.yaml and the rule for counting."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby

from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.features import table
from morphcfg.phrases.forms import options
from morphcfg.phrases.grammar import Agreement, PhraseGrammar, for_case
from morphcfg.words.analysis import Analyzer

LARGEST = 10**12 - 1
_FEW = (2, 3, 4)
_HUNDRED = 100
CASES = "1234567"


def kind_of_number(digits: str) -> str:
    """How a number in digits counts its noun."""
    if re.search(r"[.,]", digits):
        return "fraction"
    value = re.sub(r"\D", "", digits).lstrip("0")
    return "one" if value == "1" else "few" if value in map(str, _FEW) else "many"


def counted_form(grammar: PhraseGrammar, kind: str, gender: str, case: str) -> Agreement:
    """The form of a noun after a number of this kind."""
    children = (grammar.category(f"Num[k={kind}]"), grammar.category("Core", gender))
    goals = grammar.passed_down("counted", grammar.category("Core", case=case), children, True)
    assert goals and goals[1] is not None
    return grammar.agreement(goals[1])


class Numerals:
    """Spells numbers in any case, and reads them back: 25 in the genitive is dvaceti pěti."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar) -> None:
        self._analyzer, self._grammar, self._table = analyzer, grammar, table("numerals")
        self._scales = {int(size): text.split() for size, text in self._table["scales"].items()}
        self.sizes, self.scale_lemmas = (
            list(self._scales),
            [own[0] for own in self._scales.values()],
        )
        self._after_many: dict[str, str] = self._table["after-many"]

    def form(self, lemma: str, goal: Agreement) -> str:
        """A numeral has the number that it has; a noun takes the one that it is given."""
        words = sorted(
            self._analyzer.lexicon.lexemes(lemma), key=lambda w: w.inflection.lemma_tag[:1] != "C"
        )
        for word in (word for word in words if word.inflection.lemma_tag):
            if found := options(word.inflection, word.inflection.lemma_tag, goal):
                return word.stem + found[0].ending
        raise RefusalError("no-form", lemma)

    def kind(self, value: int) -> str:
        """How a number in words counts its noun."""
        if (value and (value % (10 * _HUNDRED) == 0 or value == _HUNDRED)) or not value:
            return "noun"
        return kind_of_number(str(value))

    def noun(self, value: int, lemma: str, gender: str, case: str) -> str:
        """As it stands after a number in words."""
        goal = counted_form(self._grammar, self.kind(value), gender, case)
        return self.as_scale(self.form(lemma, goal))

    def _simple(self, value: int, gender: str, case: str, *, is_last: bool) -> str:
        stated = for_case(self._table["last"].get(str(value), {}), case) if is_last else None
        number = "S" if value < min(_FEW) else ""
        return stated or self.form(
            self._table["words"][str(value)], Agreement(gender if value else "", number, case)
        )

    def spell(self, value: int, gender: str, case: str) -> str:
        """A whole number, as it stands before a noun of this gender."""
        words, rest = [], value
        for size, (lemma, own_gender) in self._scales.items():
            times, rest = divmod(rest, size)
            if stated := for_case(self._table["irregular"].get(str(times * size), {}), case):
                words.append(stated)
            elif times == 1:
                # Before more of the number, sto stays: sto dvaceti.
                own_case = "1" if size == _HUNDRED and rest else case
                words.append(self.form(lemma, Agreement(own_gender, "S", own_case)))
            elif times:
                words += [
                    self.spell(times, own_gender, case),
                    self.noun(times, lemma, own_gender, case),
                ]
        parts = [rest] if str(rest) in self._table["words"] else [rest - rest % 10, rest % 10]
        if rest or not value:
            words += [self._simple(part, gender, case, is_last=part != value) for part in parts]
        return " ".join(words)

    def as_scale(self, text: str) -> str:
        """A counted scale has its own genitive: 5 tisíc korun."""
        first, space, rest = text.partition(" ")
        return self._after_many.get(first, first) + space + rest

    @cached_property
    def _values(self) -> dict[str, int]:
        """Each form of a word of a number."""
        lemmas = {lemma: int(value) for value, lemma in self._table["words"].items()}
        lemmas |= {lemma: size for size, (lemma, _) in self._scales.items()}
        words = (
            (word, value)
            for lemma, value in lemmas.items()
            for word in self._analyzer.lexicon.lexemes(lemma)
        )
        return {
            form: value for word, value in words for form, _ in word.inflection.forms(word.stem)
        }

    def _value(self, words: Sequence[str]) -> int:
        total = group = 0
        for value in map(self._values.__getitem__, words):
            if value > _HUNDRED:
                total, group = total + (group or 1) * value, 0
            else:
                group = (group or 1) * value if value == _HUNDRED else group + value
        return total + group

    def runs(self, words: Sequence[str]) -> Iterator[tuple[int, int, int, str]]:
        """The start, end, value and case of each number that takes several of these words."""
        start = 0
        for is_number, group in groupby(map(str.lower, words), self._values.__contains__):
            run = list(group)
            if is_number and len(run) > 1 and (value := self._value(run)) <= LARGEST:
                for case in CASES:
                    if self.spell(value, "I", case).split() == run:
                        yield start, start + len(run), value, case
            start += len(run)
