"""Any typed number in words: with a sign, decimals or a fraction, as an ordinal, or as a range."""

from __future__ import annotations

from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.numerals import LARGEST, Numerals, tens_and_units
from morphcfg.phrases.tables.numerals import numerals_table
from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.text.numbers import TypedNumber, Value

_HALF = (1, 2)  # a numerator and a denominator


class Speller:
    """Spells numbers so that they agree with a goal.

    The goal has the gender and the case of the counted noun. For a cardinal, it is plural only if
    that noun has no singular: dvoje dveře.
    """

    def __init__(self, numerals: Numerals) -> None:
        self._numerals, self._table = numerals, numerals_table()

    def spell(self, typed: TypedNumber, goal: Agreement) -> str:
        """Return a number or a range in words. Raises InflectionError if it has none."""
        ends = []
        for value in typed.values:
            sign = self._table.signs.get(value.sign, "")
            ends.append(f"{sign} {self._spell_unsigned(value, goal)}".strip())
        text = f" {self._table.range_word} ".join(ends)
        return f"{text} {self._table.or_more}" if typed.is_open else text

    def label(self, number: int) -> str:
        """Return a whole number as it is read where it counts nothing: linka jedna, rok dva."""
        return self.spell_alone(TypedNumber("", (Value(number),)), NOMINATIVE)

    def spell_alone(self, typed: TypedNumber, case: str) -> str:
        """Return a number in words as it is said with no noun after it: jedna, dva."""
        last, gender = typed.values[-1], self._table.plain_gender
        if not last.is_ordinal:
            gender = self._table.gender_alone.get(last.whole, gender)
        return self.spell(typed, Agreement(gender, "S", case))

    def _spell_unsigned(self, value: Value, goal: Agreement) -> str:
        has_too_many_decimals = value.decimals and _denominator(value) not in self._table.parts
        if value.whole > LARGEST or has_too_many_decimals:
            raise RefusalError("too-large", "", f"{LARGEST:,}".replace(",", " "))
        if value.is_ordinal:
            return self.ordinal(value.whole, goal)
        if value.decimals:
            return self._spell_decimal(value, goal.case)
        if value.fraction:
            return self._spell_fraction(value.whole, value.fraction, goal)
        if goal.number == "P" and value.whole in self._table.sets:
            return self._numerals.form(self._table.sets[value.whole], goal)
        return self._numerals.spell(value.whole, goal.case, goal.gender)

    def _spell_parts(self, count: int, lemma: str, case: str) -> str:
        """Return so many wholes or parts in words: dvě celé, pět desetin."""
        gender = self._table.gender_of_parts
        is_zero_wholes = count == 0 and lemma == self._table.whole
        counted_as = self._table.zero_wholes_as if is_zero_wholes else count
        noun = self._numerals.noun_after(counted_as, lemma, gender, case)
        return f"{self._numerals.spell(count, case, gender)} {noun}"

    def _spell_decimal(self, value: Value, case: str) -> str:
        """Return a number such as 2,5 in words: dvě celé pět desetin."""
        wholes = self._spell_parts(value.whole, self._table.whole, case)
        parts = self._spell_parts(int(value.decimals), self._table.parts[_denominator(value)], case)
        return f"{wholes} {parts}"

    def _spell_fraction(self, whole: int, fraction: tuple[int, int], goal: Agreement) -> str:
        """Return a fraction in words, after its whole number if it has one: dva a půl."""
        numerator, denominator = fraction
        if denominator not in self._table.parts:
            raise RefusalError("no-words", f"{numerator}/{denominator}")
        if fraction == _HALF and (whole or goal.case in self._table.cases_of_half):
            parts = self._table.half
        else:
            parts = self._spell_parts(numerator, self._table.parts[denominator], goal.case)
        if not whole:
            return parts
        wholes = self._numerals.spell(whole, goal.case, goal.gender)
        return f"{wholes} {self._table.conjunction} {parts}"

    def ordinal(self, number: int, goal: Agreement) -> str:
        """Return an ordinal in words: sto dvacátého pátého, dva tisíce stý.

        Only its end is an ordinal that declines: the tens and the units, or else the last scale.
        What stands before that is a cardinal in the nominative.
        """
        lemmas, end = self._table.ordinals, number % 100
        if end or number == 0:
            words = [
                self._numerals.form(lemmas[part], goal) for part in tens_and_units(end, lemmas)
            ]
        else:
            sizes = self._table.scales
            last_size = max(size for size in sizes if number % size == 0)
            next_size = min((size for size in sizes if size > last_size), default=LARGEST)
            end = number % next_size
            words = [self._spell_ordinal_multiple(end // last_size, last_size, goal)]
        if number > end:
            words.insert(0, self._numerals.spell(number - end, NOMINATIVE))
        return " ".join(words)

    def _spell_ordinal_multiple(self, times: int, size: int, goal: Agreement) -> str:
        """Return the ordinal of so many times a scale, which is one word: stý, pětitisící."""
        multiplier = self._numerals.spell(times, self._table.case_in_ordinal) if times > 1 else ""
        return multiplier.replace(" ", "") + self._numerals.form(self._table.ordinals[size], goal)


def _denominator(value: Value) -> int:
    """Return the denominator of a number's decimals: 100 for 2,75."""
    return int(10 ** len(value.decimals))
