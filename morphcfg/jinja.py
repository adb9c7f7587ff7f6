"""The library's methods as filters: Environment(extensions=["morphcfg.jinja.Czech"])."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date, time
from fractions import Fraction
from functools import partial
from typing import Any

from jinja2 import Environment, Undefined, pass_context
from jinja2.ext import Extension
from jinja2.runtime import Context

from morphcfg.errors import InflectionError
from morphcfg.messages import check_language
from morphcfg.morphology import Morphology, phrases_for
from morphcfg.phrases.amounts import as_fraction, scale_of
from morphcfg.phrases.doubts import deliver_reply
from morphcfg.phrases.letter_options import DateRequest, MoneyRequest
from morphcfg.sheets.delimited import ValueCell
from morphcfg.text.cleaning import text_of
from morphcfg.text.numbers import format_number
from morphcfg.words.units import unit_of

__all__ = ["Czech"]

# The template variables that supply every filter's `warn` and `language` arguments.
WARN, LANGUAGE = "czech_warn", "czech_language"
# The variable by which `fill` tells the filter `salutation` the order of its column's names. It
# holds a function, which is called with each name.
ORDER_OF_COLUMN = "_czech_order_of_column"
METHODS = {  # for each filter, the method of Morphology that it calls
    "inflect": "inflect",
    "counted": "count",
    "agree": "agree",
    "rewrite": "rewrite",
    "kind_of": "kind_of",
    "salutation": "salutation",
}
# The filters that have no method, each with the request that holds its options. A program may well
# have filters of these names, and those stay.
LETTER_REQUESTS: dict[str, Callable[..., Any]] = {"date": DateRequest, "money": MoneyRequest}


def _settings(context: Context) -> dict[str, Any]:
    """Return the `warn` and `language` arguments that the template's variables ask for."""
    return {"warn": context.get(WARN), "language": context.get(LANGUAGE, "en")}


def _empty_if_undefined(value: object) -> object:
    """Turn an undefined variable into empty text. In a strict environment, Jinja raises instead."""
    return str(value) if isinstance(value, Undefined) else value


def _stored_number(value: object) -> object:
    """Return the number that a workbook stores in a cell, or else the value as it is."""
    is_number = isinstance(value, ValueCell) and type(value.value) in (int, float)
    return value.value if isinstance(value, ValueCell) and is_number else value


def _stored_moment(value: object) -> date | time | None:
    """Return a value that is a date or a time, or that of a workbook's cell, or else None."""
    stored = value.value if isinstance(value, ValueCell) else value
    return stored if isinstance(stored, date | time) and text_of(stored) else None


def _shows_its_value(value: object) -> bool:
    """Return whether a workbook's number is shown exactly: not rounded, scaled or without its sign.

    Then it is counted as it is shown, with its spaces between thousands. 15% shows 0.15 exactly.
    """
    stored = _stored_number(value)
    if stored is value:
        return True
    try:
        shown = as_fraction(value)
    except InflectionError:
        return False
    scale = 100 if str(value).endswith("%") else 1
    return not shown.doubts and Fraction(shown.text) == scale * Fraction(as_fraction(stored).text)


def _stored_sum(cell: object) -> object:
    """Return the number that a workbook's cell stores, with the currency that its format shows."""
    stored = _stored_number(cell)
    words = re.findall(r"[^-−+\d\s.,()]+", str(cell))
    symbols = [word for word in words if not scale_of(unit_of(word))]  # the value is not scaled
    return f"{format_number(stored)} {symbols[0]}" if symbols else stored


def _make_filter(method_name: str) -> Callable[..., object]:
    """Return a filter that calls a method of the environment's Morphology on its value."""

    @pass_context
    def apply(context: Context, value: object, *args: object, **named: object) -> object:
        # `count` takes a number, `rewrite` keeps a text's spaces, and the others take a phrase.
        is_phrase = method_name not in ("count", "rewrite")
        if method_name in ("inflect", "count") and (moment := _stored_moment(value)) is not None:
            value = moment
        elif method_name == "count" and not _shows_its_value(value):
            value = _stored_number(value)
        else:
            value = text_of(value).strip() if is_phrase else _empty_if_undefined(value)
        if method_name == "inflect" and not value:
            return ""  # an empty cell of a mail merge stays empty
        method = getattr(context.environment.czech, method_name)  # type: ignore[attr-defined]
        named = {name: _empty_if_undefined(argument) for name, argument in named.items()}
        if method_name == "salutation" and ORDER_OF_COLUMN in context:
            named.setdefault("order", context[ORDER_OF_COLUMN](value))
        return method(value, *map(_empty_if_undefined, args), **(_settings(context) | named))

    return apply


def _make_letter_filter(name: str) -> Callable[..., str]:
    """Return the filter `date` or `money`, which takes a workbook's cell by its stored value."""

    @pass_context
    def apply(context: Context, value: object, *args: object, **named: object) -> str:
        options: dict[str, Any] = _settings(context) | {
            key: _empty_if_undefined(named[key]) for key in named
        }
        warn = options.pop("warn")
        request = LETTER_REQUESTS[name](*map(_empty_if_undefined, args), **options)
        value = _empty_if_undefined(value)
        if name == "date":
            value = _stored_moment(value) or value
        elif moment := _stored_moment(value):  # Excel makes a date of 12.5, and that is refused
            value = moment.isoformat()
        elif not _shows_its_value(value):
            value = _stored_sum(value)
        write = getattr(phrases_for(context.environment.czech), name)  # type: ignore[attr-defined]
        return deliver_reply(partial(write, value, request), warn, request.language)

    return apply


@pass_context
def number(context: Context, value: object) -> float:
    """Return an amount typed in Czech as a number to compute with: 1 250,50 Kč gives 1250.5."""
    read_amount = partial(as_fraction, _stored_number(_empty_if_undefined(value)))
    settings = _settings(context)
    check_language(settings["language"])
    amount = Fraction(deliver_reply(read_amount, **settings))
    return int(amount) if amount.denominator == 1 else float(amount)


class Czech(Extension):
    """Adds the filters. To use your own words, set `environment.czech` to your Morphology."""

    def __init__(self, environment: Environment) -> None:
        super().__init__(environment)
        environment.extend(czech=Morphology())
        for filter_name, method_name in METHODS.items():
            environment.filters[filter_name] = _make_filter(method_name)
        environment.filters["number"] = number
        for name in LETTER_REQUESTS:
            environment.filters.setdefault(name, _make_letter_filter(name))
