"""A sum of money as a letter or a contract writes it: 1 250 000 Kč, jeden milion korun českých."""

from __future__ import annotations

from fractions import Fraction
from math import floor
from typing import NamedTuple

from morphcfg.phrases.amounts import Counter, exact_value
from morphcfg.phrases.doubts import Doubt, RefusalError, Reply
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.tables.numerals import numerals_table
from morphcfg.text.numbers import Value, format_number
from morphcfg.words.units import currency_named, is_currency, unit_of

_NO_BREAK = "\N{NO-BREAK SPACE}"
_HUNDREDTHS = 100


class MoneyStyle(NamedTuple):
    """How a sum is written. Without a currency it has its own symbol's, or else the usual one."""

    currency: str = ""
    in_words: bool = False
    is_joined: bool = False  # the words of the number run together, so that none can be added


def _currency_of(number: object, symbol: str, asked: str) -> str:
    """Return the currency to write. Raises InflectionError if the sum came with another unit."""
    if (own_unit := unit_of(symbol)) and not is_currency(own_unit._replace(per="")):
        raise RefusalError("no-sum", number)
    if symbol and asked and unit_of(symbol) != (unit_of(asked) or currency_named(asked)):
        raise RefusalError("other-unit", number, asked)
    return asked or symbol or numerals_table().usual_currency


def money(counter: Counter, number: object, request: PhraseRequest, style: MoneyStyle) -> Reply:
    """Return a sum, rounded to hundredths. Raises InflectionError if it is not one number."""
    exact, symbol, doubts = exact_value(number)
    currency = _currency_of(number, symbol, style.currency)
    total = floor(abs(exact) * _HUNDREDTHS + Fraction(1, 2))
    if total != abs(exact) * _HUNDREDTHS:
        doubts += (Doubt("rounded", format_number(number) or str(number)),)
    whole, hundredths = divmod(total, _HUNDREDTHS)
    sign, decimals = "-" if exact < 0 and total else "", f"{hundredths:02}" if hundredths else ""
    if style.in_words or style.is_joined:
        reply = counter.in_contract(
            Value(whole, sign, decimals), currency, request, style.is_joined
        )
    else:
        digits = f"{sign}{whole:,}".replace(",", _NO_BREAK) + (f",{decimals}" if decimals else "")
        reply = counter.count(digits, currency, request, in_words=False)
        reply = reply._replace(text=reply.text.replace(" ", _NO_BREAK, 1))
    return Reply(reply.text, doubts + reply.doubts)
