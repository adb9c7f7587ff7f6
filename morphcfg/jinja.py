"""The library's methods as filters: Environment(extensions=["morphcfg.jinja.Czech"])."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

from jinja2 import Environment, Undefined, pass_context
from jinja2.ext import Extension
from jinja2.runtime import Context

from morphcfg.errors import InflectionError
from morphcfg.messages import check_language
from morphcfg.morphology import Morphology
from morphcfg.phrases.amounts import as_fraction
from morphcfg.phrases.doubts import deliver_reply
from morphcfg.sheets.delimited import ValueCell
from morphcfg.text.cleaning import text_of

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


def _make_filter(method_name: str) -> Callable[..., object]:
    """Return a filter that calls a method of the environment's Morphology on its value."""

    @pass_context
    def apply(context: Context, value: object, *args: object, **named: object) -> object:
        # `count` takes a number, `rewrite` keeps a text's spaces, and the others take a phrase.
        is_phrase = method_name not in ("count", "rewrite")
        value = text_of(value).strip() if is_phrase else _empty_if_undefined(value)
        if method_name == "count" and not _shows_its_value(value):
            value = _stored_number(value)
        if method_name == "inflect" and not value:
            return ""  # an empty cell of a mail merge stays empty
        method = getattr(context.environment.czech, method_name)  # type: ignore[attr-defined]
        named = {name: _empty_if_undefined(argument) for name, argument in named.items()}
        if method_name == "salutation" and ORDER_OF_COLUMN in context:
            named.setdefault("order", context[ORDER_OF_COLUMN](value))
        return method(value, *map(_empty_if_undefined, args), **(_settings(context) | named))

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
