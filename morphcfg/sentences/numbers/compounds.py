"""Writing a number as a part of a word: třikrát, desetiletý, pětiprocentní."""

from __future__ import annotations

from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.tables.reading import GENITIVE, NOMINATIVE
from morphcfg.sentences.numbers.base import Writer, agreement_of
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression
from morphcfg.tags.positions import CASE, NUMBER
from morphcfg.words.units import unit_of


class Compounds(Writer):
    """Writes the words that hold a number."""

    def times(self, expression: Expression, _context: Context) -> Reply:
        number = int(expression.match["digits"])
        words = self._rules.marks["1×"] if number == 1 else self._numerals.spell(number, NOMINATIVE)
        return Reply(words if number == 1 else words + self._rules.marks["×"])

    def _first_part(self, number: int) -> str:
        """Return a number as it begins a compound: the tří of tříletý."""
        if form := self._rules.compounding.get(number):
            return form
        return self._numerals.spell(number, GENITIVE).replace(" ", "")

    def compound(self, expression: Expression, _context: Context) -> Reply:
        return Reply(self._first_part(int(expression.match["digits"])) + expression.match["word"])

    def as_adjective(self, expression: Expression, context: Context) -> Reply | None:
        """Return 5% or 10m as the adjective that it is before a noun: pětiprocentní nárůst.

        Before a genitive it is more often an amount that was typed without its space: 5% lidí.
        """
        match, noun = expression.match, context.noun_after()
        unit = unit_of(match["unit"]) if match["unit"] and not match["gap"] else None
        lemma = self._rules.adjectives.get(unit.name) if unit and not unit.per else None
        if not lemma or not noun or not match["number"].isdecimal():
            return None
        doubts: tuple[Doubt, ...] = ()
        if noun.tag[CASE] == GENITIVE:
            if context.case().value != GENITIVE or noun.tag[NUMBER] == "P":
                return None
            doubts = () if context.has_attribute else (Doubt("number-form", match[0]),)
        adjective = self._numerals.form(lemma, agreement_of(noun.reading))
        return Reply(self._first_part(int(match["number"])) + adjective, doubts)
