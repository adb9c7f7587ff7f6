"""Whole numbers in words, and the form of the noun after a number.

The words are in paradigms/phrases/numerals.yaml, and the noun's form comes from the grammar's
rule for counting.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from morphcfg.forking import cached_property
from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.forms import rewritings_for
from morphcfg.phrases.grammar import Agreement, PhraseGrammar
from morphcfg.phrases.roles import COUNTED, COUNTING_RULE, NumberKind, Role
from morphcfg.phrases.tables.numerals import numerals_table
from morphcfg.phrases.tables.reading import CASES, NOMINATIVE
from morphcfg.words.analysis import Analyzer

LARGEST = 10**12 - 1  # the largest number that has words


class NumberInWords(NamedTuple):
    """A number that several words of a phrase spell, with their span and their case."""

    start: int  # the index of its first word
    end: int  # the index after its last word
    value: int
    case: str


def number_kind_of_digits(digits: str) -> str:
    """Return the NumberKind of a number in digits, which may have a sign, spaces and decimals."""
    if "." in digits or "," in digits:
        return NumberKind.FRACTION
    significant_digits = re.sub(r"\D", "", digits).lstrip("0")
    return numerals_table().kind_by_digits.get(significant_digits, NumberKind.MANY)


def counted_form(grammar: PhraseGrammar, number_kind: str, gender: str, case: str) -> Agreement:
    """Return the form of a noun after a number of this NumberKind, if together they are in `case`.

    After MANY, the nominative gives the genitive plural: pět žen.
    """
    children = (
        grammar.category(f"{Role.NUMERAL}[k={number_kind}]"),
        grammar.category(COUNTED, gender),
    )
    goal = grammar.category(COUNTED, case=case)
    goals = grammar.goals_of_children(COUNTING_RULE, goal, children, may_change_number=True)
    assert goals
    _, goal_of_noun = goals
    assert goal_of_noun is not None
    return grammar.agreement(goal_of_noun)


def tens_and_units(value: int, lemmas: dict[int, str]) -> list[int]:
    """Return the numbers that spell one under a hundred: 25 gives 20 and 5, but 15 has a lemma."""
    return [value] if value in lemmas else [value - value % 10, value % 10]


class Numerals:
    """Spells whole numbers in any case, and reads them back: 25 in the genitive is dvaceti pěti."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar) -> None:
        self._analyzer, self._grammar, self._table = analyzer, grammar, numerals_table()

    def form(self, lemma: str, goal: Agreement) -> str:
        """Return the usual form of a lemma of numerals.yaml. Raises InflectionError for none."""
        lexemes = self._analyzer.lexicon.lexemes(lemma)
        # Of homonyms, a numeral goes first: pět is also a verb.
        lexemes = sorted(
            lexemes, key=lambda lexeme: not lexeme.inflection.lemma_tag.startswith("C")
        )
        for lexeme in lexemes:
            tag = lexeme.inflection.lemma_tag
            if tag and (rewritings := rewritings_for(lexeme.inflection, tag, goal)):
                return lexeme.stem + rewritings[0].ending
        raise RefusalError("no-form", lemma)

    def number_kind_in_words(self, value: int) -> str:
        """Return the NumberKind of a whole number that is spelt in words.

        Nula, sto and the multiples of a thousand end in a noun, so what they count is in the
        genitive whatever their own case: s tisícem korun.
        """
        if value in self._table.noun_numbers or value % self._table.noun_multiple == 0:
            return NumberKind.NOUN
        return number_kind_of_digits(str(value))

    def noun_after(self, value: int, lemma: str, gender: str, case: str) -> str:
        """Return a noun's form after a number in words: milion after 5 is milionů."""
        goal = counted_form(self._grammar, self.number_kind_in_words(value), gender, case)
        return self.with_counted_scale(self.form(lemma, goal))

    def with_counted_scale(self, text: str) -> str:
        """Return a counted phrase, mended if it begins with a scale: 5 tisíc korun, not tisíců."""
        first_word, space, rest = text.partition(" ")
        return self._table.scale_after_many.get(first_word, first_word) + space + rest

    def spell(self, value: int, case: str, gender: str = "", *, says_one: bool = False) -> str:
        """Return a whole number in words, as it stands before a noun of this gender, if any.

        With `says_one`, a single scale is counted too, as in a contract: jeden tisíc.
        """
        words, rest = [], value
        for size in self._table.scales:
            times, rest = divmod(rest, size)
            if times and says_one and times * size not in self._table.irregular_forms:
                lemma, of_scale = self._table.scales[size]
                words.append(self.spell(times, case, of_scale, says_one=True))
                words.append(self.noun_after(times, lemma, of_scale, case))
            elif times:
                words.append(self._spell_multiple(times, size, case, is_before_more=rest > 0))
        if rest or value == 0:
            gender = gender or self._table.plain_gender
            for part in tens_and_units(rest, self._table.cardinals):
                words.append(self._spell_one_word(part, case, gender, is_whole=part == value))
        return " ".join(words)

    def _spell_multiple(self, times: int, size: int, case: str, *, is_before_more: bool) -> str:
        """Return so many times a scale in words: dvě stě, tisíc, pět milionů."""
        if irregular := self._table.irregular_forms.get(times * size, {}).get(case):
            return irregular
        lemma, gender = self._table.scales[size]
        if times > 1:
            return (
                f"{self.spell(times, case, gender)} {self.noun_after(times, lemma, gender, case)}"
            )
        if is_before_more and size in self._table.fixed_before_more:
            case = NOMINATIVE
        return self.form(lemma, Agreement(gender, "S", case))

    def _spell_one_word(self, value: int, case: str, gender: str, *, is_whole: bool) -> str:
        """Return a number that is one word, either as the whole number or as a part of one."""
        if not is_whole and (form := self._table.forms_at_end.get(value, {}).get(case)):
            return form
        if value == 0:  # it is a noun, which has a gender of its own
            goal = Agreement("", "S", case)
        elif value == 1:
            goal = Agreement(gender, "S", case)
        else:  # these have only one grammatical number
            goal = Agreement(gender, "", case)
        return self.form(self._table.cardinals[value], goal)

    def find_numbers(self, words: Sequence[str]) -> Iterator[NumberInWords]:
        """Yield each number that takes several of these words, once for each case it may be in."""
        start = 0
        for is_numeral, group in groupby(map(str.lower, words), self._value_by_form.__contains__):
            run = list(group)
            if is_numeral and len(run) > 1 and (value := self._read(run)) <= LARGEST:
                # Reading is lax, so the words count only if the value is spelt just so.
                for case in CASES:
                    if self.spell(value, case).split() == run:
                        yield NumberInWords(start, start + len(run), value, case)
            start += len(run)

    @cached_property
    def _value_by_form(self) -> dict[str, int]:
        """The value of every form of every cardinal and scale: pěti is 5."""
        values = {lemma: value for value, lemma in self._table.cardinals.items()}
        values |= {scale.lemma: size for size, scale in self._table.scales.items()}
        return {
            form: value
            for lemma, value in values.items()
            for lexeme in self._analyzer.lexicon.lexemes(lemma)
            for form, _ in lexeme.inflection.forms(lexeme.stem)
        }

    def _read(self, words: Sequence[str]) -> int:
        """Return the value of some numerals in a row: dva tisíce tři sta is 2300."""
        total = 0
        under_thousand = 0  # what has been read since the last thousand, million or milliard
        for word in words:
            value = self._value_by_form[word]
            if value > 100:
                total += (under_thousand or 1) * value
                under_thousand = 0
            elif value == 100:
                under_thousand = (under_thousand or 1) * value
            else:
                under_thousand += value
        return total + under_thousand
