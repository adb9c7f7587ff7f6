"""Writing a number that counts a unit or a noun, or that is a label: 5 kg, 2 ženy, linka 9."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import partial

from morphcfg.errors import InflectionError
from morphcfg.phrases.amounts import read_amount
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.facade import Phrases
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.tables.calendar import calendar_table
from morphcfg.phrases.tables.forms import forms_table
from morphcfg.phrases.tables.reading import ACCUSATIVE, CASES, GENITIVE, INSTRUMENTAL, NOMINATIVE
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.numbers.base import Writer, agreement_of
from morphcfg.sentences.numbers.codes import Codes
from morphcfg.sentences.numbers.compounds import Compounds
from morphcfg.sentences.numbers.context import Case, Context
from morphcfg.sentences.numbers.expressions import Expression
from morphcfg.sentences.numbers.ordinals import Ordinals
from morphcfg.sentences.numbers.times import Times
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, NUMBER, POS
from morphcfg.text.dates import read_clock
from morphcfg.text.numbers import TypedNumber, Value
from morphcfg.words.units import Unit, unit_of

_FEW = range(2, 5)
_LAST_OF_TEENS = 20


def _spoken_case(number: str, case: str, context: Context) -> str:
    """Return the case in which a number is said, which for a decimal is often the nominative.

    That is so after a noun (dluh jedna celá dvě), and for the accusative of zero (o nula celá tři).
    """
    previous = context.previous
    if case == GENITIVE and re.search(r",\d", number) and previous and previous.is_noun:
        return NOMINATIVE
    return NOMINATIVE if case == ACCUSATIVE and re.match(r"\D?0[,.]\d", number) else case


def _may_be_counted(reading: Candidate, value: Value) -> bool:
    """Return whether a noun's reading can follow a number: 5 and knih, but not 5 and kniha."""
    number, case = reading.tag[NUMBER], reading.tag[CASE]
    if reading.tag[POS] not in "NC" or case == "5":
        return False
    if not value.is_whole:
        return case in "2X" or number == "P"
    if value.whole == 1:
        return True  # it is plural in jedny dveře
    if value.whole > _LAST_OF_TEENS and (value.whole % 10 in _FEW or value.whole % 10 == 1):
        return number != "S" or (value.whole % 10 == 1 and case in "14")  # 22 hráči, 21 rok
    return number != "S" and (value.whole in _FEW or case not in "14")


class Amounts(Writer):
    """Writes cardinals and decimals, unless their sentence shows that they are something else."""

    def __init__(self, phrases: Phrases) -> None:
        super().__init__(phrases)
        self._codes, self._times = Codes(phrases), Times(phrases)
        self._ordinals, self._compounds = Ordinals(phrases), Compounds(phrases)

    def size(self, expression: Expression, context: Context) -> Reply:
        match, times = expression.match, self._rules.marks["×"]
        count = partial(
            self._phrases.counter.count, request=PhraseRequest(NOMINATIVE), in_words=True
        )
        sides = [count(side, "").text for side in re.split("[x×]", match["sides"])[:-1]]
        return Reply(f" {times} ".join([*sides, count(match["number"], match["unit"] or "").text]))

    def amount(self, expression: Expression, context: Context) -> Reply:
        """Return a number with its unit, one that counts the noun after it, or a label."""
        match = expression.match
        if adjective := self._compounds.as_adjective(expression, context):
            return adjective
        if match["unit"] in self._rules.not_units and not match["gap"]:
            return self._codes.code(expression, context)
        if unit := " ".join(filter(None, match.group("unit", "currency"))):
            return self._with_unit(expression, context, re.sub(r"°\s", "°", " ".join(unit.split())))
        if "." in match[0] and context.follows(self._rules.versions, distance=2):
            return Reply(match[0])
        clock = read_clock(match[0], may_have_stop=True)
        if clock and context.preposition and not context.noun_after():  # ve 20.15
            return Reply(self._times.time(clock, context))
        amount = read_amount(match["number"])
        words = self._cardinal(expression, context, amount.number)
        return Reply(words.text, amount.doubts + words.doubts)

    def _with_unit(self, expression: Expression, context: Context, unit: str) -> Reply:
        number = expression.match["number"]
        if abbreviation := self._rules.abbreviations.get(unit) if number.endswith(".") else None:
            unit = abbreviation.words

        def write(case: str) -> Reply:
            request = PhraseRequest(_spoken_case(number, case, context))
            return self._phrases.counter.count(number, unit, request, in_words=True)

        preposition = context.preposition
        is_hour = unit_of(unit) == Unit(calendar_table().clock[0])
        if is_hour and preposition and preposition.lemma == self._rules.at_hour:
            return write(ACCUSATIVE) if not number.endswith(".") else write(context.case().value)
        return self._in_case(expression, context.case(), write)

    def _cardinal(self, expression: Expression, context: Context, typed: TypedNumber) -> Reply:
        """Return a number that has no unit."""
        value, previous, noun = typed.values[-1], context.previous, context.noun_after()
        is_label = bool(previous and previous.lemma in self._rules.labels) or context.is_after_label
        if noun and not is_label and (reading := self._counted_reading(context, noun, value)):
            return self._before_noun(expression, context, typed, noun, reading)
        digits = "".join(expression.text.split())
        if digits.isdecimal() and len(digits) > 2 and context.follows(self._rules.dictated, 3):
            return self._codes.in_groups(" ".join(digits))
        if self._codes.is_code(expression, context):
            return self._codes.in_groups(expression.text)
        is_rank = expression.is_before_last_stop and context.follows(self._rules.ranks, distance=2)
        if is_rank and not context.preposition and not (previous and previous.is_noun):
            return self._ordinals.lone_ordinal(expression, context)
        if not is_label and (whole := context.whole):
            goal = Agreement(self._gender_of(whole.reading), "S", context.case().value)
            return Reply(self._speller.spell(typed, goal))
        if is_label or not (context.preposition or context.preposition_of_pair):
            if not is_label and (later := context.noun_after(across_numbers=True)):  # 2 až 4 ženy
                return self._before_noun(expression, context, typed, later, later.reading)
            is_of_verb = not is_label and previous and previous.tag[POS] == "V" and not value.whole
            words = self._speller.spell_alone(typed, ACCUSATIVE if is_of_verb else NOMINATIVE)
            # One and two have the gender of the noun that is left out: z 5 aut zbyla 2.
            is_elliptic = context.has_verb and not is_label and not (previous and previous.is_noun)
            lacks_gender = is_elliptic and typed.text in ("1", "2")
            return Reply(words, (Doubt("number-form", typed.text),) if lacks_gender else ())
        # Its noun is left out: od 2 do 4 hodin.
        later = context.noun_after(across_numbers=True)
        if not later:
            return Reply(self._speller.spell_alone(typed, context.case().value))
        gender = self._gender_of(later.reading)
        return Reply(self._speller.spell(typed, Agreement(gender, "S", context.case().value)))

    def _counted_reading(self, context: Context, noun: Node, value: Value) -> Candidate | None:
        """Return the reading in which a noun is counted by a number before it, if it has one.

        After another noun the number may be a label (linka 9), so then the network must agree.
        """
        previous = context.previous
        if previous and previous.is_noun:
            is_of_previous = context.words[context.first].head is previous
            is_counted = _may_be_counted(noun.reading, value) and not is_of_previous
            return noun.reading if is_counted else None
        readings = [
            other for other in (noun.reading, *noun.readings) if _may_be_counted(other, value)
        ]
        case = context.case(noun).value
        if context.preposition:
            readings.sort(key=lambda reading: reading.tag[CASE] not in (case, GENITIVE))
        elif readings and (
            readings[0] is not noun.reading or noun.tag[CASE] == GENITIVE or case == INSTRUMENTAL
        ):
            readings.sort(key=lambda reading: reading.tag[CASE] != case)
        return readings[0] if readings else None

    def _before_noun(
        self,
        expression: Expression,
        context: Context,
        typed: TypedNumber,
        noun: Node,
        reading: Candidate,
    ) -> Reply:
        """Return a number that agrees with the noun which it counts."""
        value, form = typed.values[-1], agreement_of(reading)
        agrees = value.is_whole and value.whole in (1, *_FEW)
        shows_case = reading.tag[CASE] in CASES and (agrees or form.case != GENITIVE)
        shows_case = shows_case and (value.is_whole or not context.preposition)
        case = Case(form.case) if shows_case else context.case(noun)
        lacks_singular = form.number == "P" and agrees and not self._has_singular(reading)
        gender = form.gender if agrees else self._gender_of(reading)
        goal = Agreement(gender, "P" if lacks_singular else "S", "")
        ends_in_unit = value.is_whole and not agrees and shows_case and form.case in "14"

        def write(case: str) -> Reply:
            words = self._speller.spell(
                typed, goal._replace(case=_spoken_case(typed.text, case, context))
            )
            if (
                ends_in_unit and 0 < value.whole % 10 < 5 and value.whole % 100 > _LAST_OF_TEENS
            ):  # dvacet dvě koruny, not dva
                unit = self._numerals.spell(value.whole % 10, case, goal.gender)
                words = f"{words.rpartition(' ')[0]} {unit}"
            return Reply(words)

        return self._in_case(expression, case, write)

    def _gender_of(self, noun: Candidate) -> str:
        """Return the gender that a noun has in its lemma, which let does not have of rok."""
        with suppress(InflectionError):
            request = PhraseRequest(GENITIVE, from_case=NOMINATIVE)
            if noun.lemma in forms_table().plural_genders:
                return self._phrases.decliner.decline(noun.lemma, request).agreement.gender
        return agreement_of(noun).gender

    def _has_singular(self, noun: Candidate) -> bool:
        return self._phrases.counter.has_singular(noun.lemma, PhraseRequest(NOMINATIVE))
