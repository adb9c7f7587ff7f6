"""A number with what it counts: 2–3 dny, 100 ml mléka, čtyřicátého druhého ročníku."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import ROUND_HALF_UP, Context, Decimal

from morphcfg.errors import InflectionError
from morphcfg.phrases.declension import Declined, Decliner
from morphcfg.phrases.doubts import Doubt, RefusalError, Reply
from morphcfg.phrases.features import table
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.numerals import kind_of_number
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.spelling import Speller
from morphcfg.tags.positions import ABBREVIATION, UNKNOWN, VARIANT
from morphcfg.text.numbers import TypedNumber, Value, read_typed, written
from morphcfg.words.analysis import Analyzer
from morphcfg.words.units import Unit, unit_of

_CENTS = 2  # decimals


def _read_number(number: object) -> tuple[TypedNumber, str]:
    """The number, and the symbol that was typed beside it, as in a spreadsheet's 1 250 Kč."""
    text = number if isinstance(number, str) else written(number) or ""
    after = re.fullmatch(r"(.*?[\d¼-¾⅐-⅞](?:[,.][-–—]+)?)\s*([^\s\d,.]\S*)", text.strip()[:1000])
    before = re.fullmatch(r"([^\s\d-]+)\s*(-?\d.*)", text.strip()[:1000])
    cuts = [(text, ""), *([(after[1], after[2])] if after and unit_of(after[2]) else [])]
    cuts += [(before[2], before[1])] if before and unit_of(before[1]) else []
    for digits, symbol in cuts:
        if typed := read_typed(digits, [table("numerals")["range"]]):
            is_ambiguous = typed.is_ambiguous and isinstance(number, str)
            return typed._replace(is_ambiguous=is_ambiguous), symbol
    raise RefusalError("no-number", number)


def _doubts_of(typed: TypedNumber) -> tuple[Doubt, ...]:
    key = "thousands" if typed.values[-1].is_whole else "decimals"
    return (Doubt(key, typed.text),) * typed.is_ambiguous


def _in_cents(typed: TypedNumber) -> tuple[TypedNumber, tuple[Doubt, ...]]:
    """A computed sum of money has two decimals."""
    exact = Decimal(typed.text.replace(",", "."))
    rounded = exact.quantize(
        Decimal(10) ** -_CENTS, ROUND_HALF_UP, Context(len(typed.text) + _CENTS)
    )
    return _read_number(rounded)[0], (Doubt("rounded", typed.text),) * (rounded != exact)


def as_fraction(number: object) -> Reply:
    """The value of one typed number, for arithmetic: 12,50 Kč is 25/2."""
    typed, _ = _read_number(number)
    if typed.values[1:]:
        raise RefusalError("no-number", number)
    return Reply(str(typed.values[0].as_fraction()), _doubts_of(typed))


class Counter:
    """Makes a noun phrase agree with its number. In a range, the last number governs."""

    def __init__(self, analyzer: Analyzer, decliner: Decliner) -> None:
        self._analyzer, self._decline = analyzer, decliner.decline
        self._numerals, self._speller = decliner.numerals, Speller(decliner.numerals)

    def _kind(self, value: Value, words: bool) -> str:
        if not value.is_whole:
            return "fraction"
        return self._numerals.kind(value.whole) if words else kind_of_number(str(value.whole))

    def _has_singular(self, phrase: str, request: PhraseRequest) -> bool:
        with suppress(InflectionError):
            return bool(self._decline(phrase, request._replace(case="2", number="S")))
        return False

    def _noun(
        self, value: Value, phrase: str, request: PhraseRequest, words: bool
    ) -> tuple[Declined, str]:
        """The phrase after a number, and the grammatical number of a numeral that agrees."""
        if value.is_ordinal:
            noun = self._decline(phrase, request)
            return noun, noun.agreement.number or "S"
        kind = self._kind(value, words)
        if self._has_singular(phrase, request):
            if value.fraction and self._decline(phrase, request).agreement.number == "P":
                kind = "noun"  # 2/3 studentů
            return self._decline(phrase, request._replace(counted_by=kind)), "S"
        if words and value.is_whole and self._speller.counts_sets(value.whole):  # dvoje dveře
            return self._decline(phrase, request._replace(number="P")), "P"
        kind = {"one": "few", "fraction": "noun"}.get(kind, kind)
        return self._decline(phrase, request._replace(counted_by=kind)), "P"

    def _counted(
        self, typed: TypedNumber, phrase: str, request: PhraseRequest, words: bool
    ) -> Reply:
        noun, number = self._noun(typed.values[-1], phrase, request, words)
        goal = Agreement(noun.agreement.gender or "I", number, request.case)
        text = self._speller.spelt(typed, goal) if words else typed.text
        return Reply(f"{text} {self._numerals.as_scale(noun.text)}", noun.doubts)

    def _is_symbol(self, word: str) -> bool:
        """Of a unit that the table lacks: kVA."""
        tags = {own.tag for own in self._analyzer.analyze(word)}
        if tags == {UNKNOWN}:
            return bool(re.search(table("numerals")["symbols"], word))
        return all(tag[VARIANT] == ABBREVIATION for tag in tags) and not word.isupper()

    def _money(self, value: Value, unit: Unit) -> list[tuple[Value, str]]:
        """So many crowns and so many hellers. What there is none of is not said."""
        cents = Value(int(value.decimals.ljust(_CENTS, "0")))
        parts = [(Value(value.whole), unit.name), (cents, unit.hundredth)]
        (first, name), *others = [part for part in parts if part[0].whole] or parts[:1]
        return [(first._replace(sign=value.sign), name), *others]

    def _unit_in_words(
        self, typed: TypedNumber, unit: Unit, rest: str, request: PhraseRequest
    ) -> Reply:
        first, *others = typed.values
        parts = [(typed, unit.name)]
        if unit.hundredth and not others and 0 < len(first.decimals) <= _CENTS:
            parts = [(TypedNumber("", (own,)), name) for own, name in self._money(first, unit)]
        words = [self._counted(*part, request, words=True).text for part in parts]
        symbol, _, more = rest.partition(" ")
        if unit.name in self._numerals.scale_lemmas and (counted := unit_of(symbol)):  # mil. Kč
            words.append(self._decline(counted.name, PhraseRequest("2", "P", kind="thing")).text)
            unit, rest = counted, more
        if unit.per:
            preposition, case = table("numerals")["per"].split()
            words += [preposition, self._decline(unit.per, PhraseRequest(case)).text]
        return Reply(" ".join([*words, rest]).strip())

    def _alone(self, typed: TypedNumber, case: str) -> str:
        """With nothing to agree with, one is feminine and two masculine: jedna, dva."""
        last = typed.values[-1]
        gender = "F" if last.whole == 1 and not last.is_ordinal else "I"
        return self._speller.spelt(typed, Agreement(gender, "S", case))

    def _said(self, typed: TypedNumber, phrase: str, request: PhraseRequest, words: bool) -> Reply:
        if not phrase:
            return Reply(self._alone(typed, request.case) if words else typed.text)
        first, rest = (*phrase.split(maxsplit=1), "")[:2]
        unit = unit_of(first) if not rest or not first.isupper() or first[1:] else None  # A tým
        if unit and words:
            return self._unit_in_words(typed, unit, rest, request._replace(kind=None))
        if unit or (not rest and self._is_symbol(first)):
            number = self._alone(typed, request.case) if words else typed.text
            return Reply(f"{number} {phrase}", (Doubt("no-unit", first),) * words)
        return self._counted(typed, phrase, request, words)

    def count(self, number: object, phrase: str, request: PhraseRequest, words: bool) -> Reply:
        typed, symbol = _read_number(number)
        own, unit = unit_of(symbol), unit_of(phrase.partition(" ")[0])
        if own and own.name in self._numerals.scale_lemmas and unit:  # 2,5 mil.
            phrase = f"{symbol} {phrase}"
        elif own and phrase and own != unit and own.name != phrase:
            raise RefusalError("other-unit", number, phrase)
        doubts = _doubts_of(typed)
        if unit and unit.hundredth and typed.values[0].decimals and not isinstance(number, str):
            typed, doubts = _in_cents(typed)
        said = self._said(typed, phrase or symbol, request, words)
        return said._replace(doubts=doubts + said.doubts)
