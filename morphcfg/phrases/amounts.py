"""A number with what it counts: 2–3 dny, 100 ml mléka, čtyřicátého druhého ročníku."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import NamedTuple

from morphcfg.errors import InflectionError
from morphcfg.phrases.declension import Declined, Decliner
from morphcfg.phrases.doubts import Doubt, RefusalError, Reply
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.numerals import LARGEST, number_kind_of_digits
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.roles import NumberKind
from morphcfg.phrases.spelling import Speller
from morphcfg.phrases.tables.kinds import THING
from morphcfg.phrases.tables.numerals import numerals_table
from morphcfg.phrases.tables.reading import GENITIVE
from morphcfg.tags.positions import ABBREVIATION, UNKNOWN, VARIANT
from morphcfg.text.numbers import TypedNumber, Value, format_number, read_number
from morphcfg.words.analysis import Analyzer
from morphcfg.words.units import Unit, currency_named, unit_of

_DECIMALS_OF_MONEY = 2
_MOST_CHARACTERS = 1000  # the patterns below are slow on a long text
# A number ends in a digit or a sign such as ½, and maybe in the ,- of a price: 12 990,- Kč.
_SYMBOL_AFTER = re.compile(r"(?P<number>.*?[\d¼-¾⅐-⅞](?:[,.][-–—]+)?)\s*(?P<symbol>[^\s\d,.]\S*)")
_SYMBOL_AFTER_SCALE = re.compile(r"(?P<amount>.{0,40}?\d\s*(?P<scale>[a-z]+\.?))\s+(?P<symbol>\S+)")
_SYMBOL_BEFORE = re.compile(r"(?P<symbol>[^\s\d-]+)\s*(?P<number>-?\d.*)")  # €15


class Amount(NamedTuple):
    """A number, and the symbol of a unit if one was typed with it: 1 250 Kč."""

    number: TypedNumber
    symbol: str

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """The doubt about how a number such as 1.250 has been read, if there is one."""
        return _ambiguity_doubts(self.number)


def _splits_of(text: str) -> Iterator[tuple[str, str]]:
    """Yield the ways to cut a text into a number and a unit's symbol, first that with no symbol."""
    yield text, ""
    for pattern in (_SYMBOL_AFTER, _SYMBOL_BEFORE):
        match = pattern.fullmatch(text.strip()[:_MOST_CHARACTERS])
        if match and unit_of(match["symbol"]):
            yield match["number"], match["symbol"]


def read_amount(number: object) -> Amount:
    """Read a text or one of Python's numbers. Raises InflectionError if it is no number."""
    text = number if isinstance(number, str) else format_number(number) or ""
    for digits, symbol in _splits_of(text):
        if typed := read_number(digits, [numerals_table().range_word]):
            # What Python wrote is never ambiguous, although it may look like 1,250.
            is_ambiguous = typed.is_ambiguous and isinstance(number, str)
            return Amount(typed._replace(is_ambiguous=is_ambiguous), symbol)
    raise RefusalError("no-number", number)


def _ambiguity_doubts(typed: TypedNumber) -> tuple[Doubt, ...]:
    """Return the doubt that says how a number such as 1.250 or 1,250 has been read, or none."""
    if not typed.is_ambiguous:
        return ()
    if typed.values[-1].is_whole:
        return (Doubt("thousands", typed.text),)
    return (Doubt("decimals", typed.text),)


def _round_money(typed: TypedNumber) -> tuple[TypedNumber, tuple[Doubt, ...]]:
    """Return a computed sum of money with two decimals, and a doubt if that changes its value."""
    exact = Decimal(typed.text.replace(",", "."))
    enough_digits = Context(prec=len(typed.text) + _DECIMALS_OF_MONEY)
    rounded = exact.quantize(Decimal(10) ** -_DECIMALS_OF_MONEY, ROUND_HALF_UP, enough_digits)
    doubts = () if rounded == exact else (Doubt("rounded", typed.text),)
    return read_amount(rounded).number, doubts


def _split_money(value: Value, currency: Unit) -> list[tuple[TypedNumber, str]]:
    """Return the crowns and the hellers of a sum, each as a number and the name of its unit.

    A part that is zero is left out, but a sum of nothing is zero crowns.
    """
    hundredths = int(value.decimals.ljust(_DECIMALS_OF_MONEY, "0"))
    parts = []
    if value.whole or not hundredths:
        parts.append((Value(value.whole, value.sign), currency.name))
    if hundredths:
        sign = "" if parts else value.sign
        parts.append((Value(hundredths, sign), currency.hundredth))
    return [(TypedNumber("", (part,)), name) for part, name in parts]


def _digits_of(value: Value) -> str:
    return f"{value.sign}{value.whole},{value.decimals}".removesuffix(",")


def scale_of(unit: Unit | None) -> int | None:
    """Return the value of a unit such as tis. or mil., or None for any other."""
    scales = numerals_table().scales.items()
    return next((value for value, scale in scales if unit and unit.name == scale.lemma), None)


def _check_and_join(number: object, symbol: str, phrase: str) -> str:
    """Return what is counted, from the symbol that was typed with the number and from the phrase.

    Raises InflectionError if the two are different units, as in 5 € with Kč.
    """
    typed_unit = unit_of(symbol)
    if not typed_unit or not phrase:
        return phrase or symbol
    phrase_unit = _leading_unit(phrase)
    if scale_of(typed_unit) and phrase_unit:  # 2,5 mil. with Kč
        return f"{symbol} {phrase}"
    if typed_unit != phrase_unit and typed_unit.name != phrase:
        raise RefusalError("other-unit", number, phrase)
    return phrase


def _leading_unit(phrase: str) -> Unit | None:
    first_word, _, _ = phrase.partition(" ")
    return unit_of(first_word)


def exact_value(number: object) -> tuple[Fraction, str, tuple[Doubt, ...]]:
    """Return one typed number's value, its unit's symbol and its doubts: 1,5 mil. € is 1500000, €.

    Raises InflectionError for a range, and for what is no number.
    """
    after_scale = ""
    if isinstance(number, str) and (match := _SYMBOL_AFTER_SCALE.fullmatch(number.strip())):
        is_scaled = scale_of(unit_of(match["scale"])) and unit_of(match["symbol"])
        number, after_scale = match.group("amount", "symbol") if is_scaled else (number, "")
    amount = read_amount(number)
    (value, *other_end), doubts = amount.number.values, amount.doubts
    if other_end:
        raise RefusalError("no-number", amount.number.text)
    if amount.number.is_open or value.sign not in ("", "-", "+"):
        doubts += (Doubt("inexact", amount.number.text),)
    if scale := scale_of(unit_of(amount.symbol)):
        return value.as_fraction() * scale, after_scale, doubts
    return value.as_fraction(), amount.symbol, doubts


def as_fraction(number: object) -> Reply:
    """Return the value of one typed number as the text of a Fraction: 12,50 Kč gives 25/2."""
    value, _, doubts = exact_value(number)
    return Reply(str(value), doubts)


class Counter:
    """Makes a noun phrase agree with its number. In a range, the last number governs."""

    def __init__(self, analyzer: Analyzer, decliner: Decliner) -> None:
        self._analyzer, self._decline = analyzer, decliner.decline
        self._numerals, self._speller = decliner.numerals, Speller(decliner.numerals)
        self._table = numerals_table()

    def count(self, number: object, phrase: str, request: PhraseRequest, in_words: bool) -> Reply:
        """Return the number, as it was typed or in words, and the phrase in the form it needs."""
        typed, symbol = read_amount(number)
        counted = _check_and_join(number, symbol, phrase)
        doubts = _ambiguity_doubts(typed)
        if typed.values[0].decimals and not isinstance(number, str):
            # A currency's plain noun counts as any noun does: 2,5 koruny.
            unit = _leading_unit(phrase) or (currency_named(phrase) if " " in phrase else None)
            if unit and unit.hundredth:
                typed, doubts = _round_money(typed)
        reply = self._count_anything(typed, counted, request, in_words)
        return Reply(reply.text, doubts + reply.doubts)

    def in_contract(
        self, value: Value, currency: str, request: PhraseRequest, is_joined: bool
    ) -> Reply:
        """Return a sum in the words of a contract: jeden tisíc korun českých padesát haléřů."""
        unit = unit_of(currency) or currency_named(currency)
        if value.whole > LARGEST or not unit or (value.decimals and not unit.hundredth):
            return self.count(_digits_of(value), currency, request, in_words=True)
        unit = unit._replace(name=self._table.names_in_contracts.get(unit.name, unit.name))
        words = []
        for (part,), name in ((typed.values, name) for typed, name in _split_money(value, unit)):
            noun, _ = self._decline_after(part, name, request, in_words=True)
            gender = noun.agreement.gender or self._table.plain_gender
            number = self._numerals.spell(part.whole, request.case, gender, says_one=True)
            words += [self._table.signs[part.sign]] if part.sign else []
            words += [number.replace(" ", "") if is_joined else number, noun.text]
        return Reply(" ".join(words))

    def _count_anything(
        self, typed: TypedNumber, phrase: str, request: PhraseRequest, in_words: bool
    ) -> Reply:
        """Return the number with what follows it: nothing, a unit's symbol, or a noun phrase."""
        if not phrase:
            return Reply(self._speller.spell_alone(typed, request.case) if in_words else typed.text)
        first_word, *others = phrase.split(maxsplit=1)
        rest = "".join(others)
        # One capital letter before more words is a label and no unit: A tým.
        is_label = bool(rest) and len(first_word) == 1 and first_word.isupper()
        unit = None if is_label else unit_of(first_word)
        if in_words and len(typed.values[0].decimals) == _DECIMALS_OF_MONEY and not unit:
            unit, rest = (currency, "") if (currency := currency_named(phrase)) else (None, rest)
        if not unit and (rest or not self._looks_like_symbol(first_word)):
            return self._count_nouns(typed, phrase, request, in_words)
        if not in_words:
            return Reply(f"{typed.text} {phrase}")
        if unit:
            return self._count_unit_in_words(typed, unit, rest, request._replace(kind=None))
        number = self._speller.spell_alone(typed, request.case)
        return Reply(f"{number} {phrase}", (Doubt("no-unit", first_word),))

    def _looks_like_symbol(self, word: str) -> bool:
        """Return whether a word seems to be the symbol of a unit that is not listed: kVA."""
        tags = {analysis.tag for analysis in self._analyzer.analyze(word)}
        if tags == {UNKNOWN}:
            return bool(self._table.unit_symbol.search(word))
        return all(tag[VARIANT] == ABBREVIATION for tag in tags) and not word.isupper()

    def _count_unit_in_words(
        self, typed: TypedNumber, unit: Unit, rest: str, request: PhraseRequest
    ) -> Reply:
        """Return the number and the unit's name in words, and then the `rest` of the phrase."""
        value, *other_end = typed.values
        if unit.hundredth and not other_end and 0 < len(value.decimals) <= _DECIMALS_OF_MONEY:
            parts = _split_money(value, unit)
        else:
            parts = [(typed, unit.name)]
        words = [self._count_nouns(part, name, request, in_words=True).text for part, name in parts]
        next_word, _, after_next_word = rest.partition(" ")
        if scale_of(unit) and (scaled_unit := unit_of(next_word)):  # mil. Kč: miliony korun
            after_scale = PhraseRequest(request.case, kind=THING, counted_by=NumberKind.NOUN)
            words.append(self._decline(scaled_unit.name, after_scale).text)
            unit, rest = scaled_unit, after_next_word
        if unit.per:  # km/h: za hodinu
            is_ratio = not unit.hundredth and any(noun in unit.per for noun in self._table.measures)
            preposition, case = self._table.per_measure if is_ratio else self._table.per
            words += [preposition, self._decline(unit.per, PhraseRequest(case)).text]
        return Reply(" ".join([*words, rest]).strip())

    def _count_nouns(
        self, typed: TypedNumber, phrase: str, request: PhraseRequest, in_words: bool
    ) -> Reply:
        """Return the number and a noun phrase, each in the form that the other calls for."""
        noun, number_of_numeral = self._decline_after(typed.values[-1], phrase, request, in_words)
        numeral = typed.text
        if in_words:
            gender = noun.agreement.gender or self._table.plain_gender
            numeral = self._speller.spell(typed, Agreement(gender, number_of_numeral, request.case))
        return Reply(f"{numeral} {self._numerals.with_counted_scale(noun.text)}", noun.doubts)

    def _decline_after(
        self, value: Value, phrase: str, request: PhraseRequest, in_words: bool
    ) -> tuple[Declined, str]:
        """Return the phrase as it stands after a number, and the numeral's number, S or P."""
        if value.is_ordinal:
            noun = self._decline(phrase, request)
            return noun, noun.agreement.number or "S"
        number_kind = self._number_kind_of(value, in_words)
        if self.has_singular(phrase, request):
            # A fraction of what is given in the plural is a share of them: 2/3 studentů.
            if value.fraction and self._decline(phrase, request).agreement.number == "P":
                number_kind = NumberKind.NOUN
            return self._decline(phrase, request._replace(counted_by=number_kind)), "S"
        if in_words and value.is_whole and value.whole in self._table.sets:  # dvoje dveře
            return self._decline(phrase, request._replace(number="P")), "P"
        number_kind = self._table.kind_without_singular.get(number_kind, number_kind)
        return self._decline(phrase, request._replace(counted_by=number_kind)), "P"

    def _number_kind_of(self, value: Value, in_words: bool) -> str:
        """Return the NumberKind by which a cardinal counts its noun."""
        if not value.is_whole:
            return NumberKind.FRACTION
        if in_words:
            return self._numerals.number_kind_in_words(value.whole)
        return number_kind_of_digits(str(value.whole))

    def has_singular(self, phrase: str, request: PhraseRequest) -> bool:
        """Return whether a phrase can be put into the singular, which dveře cannot."""
        try:
            self._decline(phrase, request._replace(case=GENITIVE, number="S"))
        except InflectionError:
            return False
        return True
