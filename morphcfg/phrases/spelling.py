"""Any typed number in words: with a sign, decimals or a fraction, as an ordinal, as a range."""

from __future__ import annotations

from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.features import table
from morphcfg.phrases.grammar import Agreement, for_case
from morphcfg.phrases.numerals import LARGEST, Numerals
from morphcfg.text.numbers import TypedNumber, Value

_HALF = (1, 2)


class Speller:
    """A goal has the gender and case of the counted noun, and is plural if that has no singular."""

    def __init__(self, numerals: Numerals) -> None:
        self._numerals, self._table = numerals, table("numerals")

    def counts_sets(self, whole: int) -> bool:
        """Whether it has a word for nouns without a singular: jedny dveře, dvoje dveře."""
        return str(whole) in self._table["sets"]

    def _parts(self, count: int, lemma: str, case: str) -> str:
        """So many of a feminine noun: pět desetin. Zero counts the whole as one does."""
        like = count or int(lemma == self._table["whole"])
        noun = self._numerals.noun(like, lemma, "F", case)
        return f"{self._numerals.spell(count, 'F', case)} {noun}"

    def _with_decimals(self, value: Value, case: str) -> str:
        name = self._table["parts"][str(10 ** len(value.decimals))]
        whole = self._parts(value.whole, self._table["whole"], case)
        return f"{whole} {self._parts(int(value.decimals), name, case)}"

    def _with_fraction(self, whole: int, fraction: tuple[int, int], goal: Agreement) -> str:
        above, below = fraction
        if not (name := self._table["parts"].get(str(below))):
            raise RefusalError("no-words", f"{above}/{below}")
        half = for_case(self._table["half"], "1" if whole else goal.case)
        part = half if half and fraction == _HALF else self._parts(above, name, goal.case)
        if not whole:
            return part
        return f"{self._numerals.spell(whole, goal.gender, goal.case)} {self._table['and']} {part}"

    def _ordinal(self, whole: int, goal: Agreement) -> str:
        """Only the tens and the units decline, or else the last scale: sto dvacátého pátého."""
        lemmas, last = self._table["ordinals"], whole % 100
        if last or not whole:
            parts = [last] if str(last) in lemmas else [last - last % 10, last % 10]
            words = [self._numerals.form(lemmas[str(part)], goal) for part in parts]
        else:
            size = max(own for own in self._numerals.sizes if whole % own == 0)
            last = whole % min((own for own in self._numerals.sizes if own > size), default=LARGEST)
            first = self._numerals.spell(last // size, "I", "2") if last > size else ""
            words = [first.replace(" ", "") + self._numerals.form(lemmas[str(size)], goal)]
        before = [self._numerals.spell(whole - last, "I", "1")] if whole > last else []
        return " ".join([*before, *words])

    def _unsigned(self, value: Value, goal: Agreement) -> str:
        if value.whole > LARGEST or str(10 ** len(value.decimals)) not in (
            "1",
            *self._table["parts"],
        ):
            raise RefusalError("too-large", "", f"{LARGEST:,}".replace(",", " "))
        if value.is_ordinal:
            return self._ordinal(value.whole, goal)
        if value.decimals:
            return self._with_decimals(value, goal.case)
        if value.fraction:
            return self._with_fraction(value.whole, value.fraction, goal)
        if goal.number == "P" and self.counts_sets(value.whole):
            return self._numerals.form(self._table["sets"][str(value.whole)], goal)
        return self._numerals.spell(value.whole, goal.gender, goal.case)

    def spelt(self, typed: TypedNumber, goal: Agreement) -> str:
        signs = self._table["signs"]
        ends = (f"{signs.get(own.sign, '')} {self._unsigned(own, goal)}" for own in typed.values)
        return f" {self._table['range']} ".join(map(str.strip, ends))
