"""The library's methods as filters: Environment(extensions=["morphcfg.jinja.Czech"])."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

from jinja2 import Environment, Undefined, pass_context
from jinja2.ext import Extension
from jinja2.runtime import Context

from morphcfg.morphology import Morphology
from morphcfg.phrases.amounts import as_fraction
from morphcfg.phrases.requests import Phrases
from morphcfg.text.cleaning import text_of

__all__ = ["Czech"]

# The variables of a rendering that stand for each filter's `warn` and `language`.
WARN, LANGUAGE = "czech_warn", "czech_language"
METHODS = {
    "inflect": "inflect",
    "counted": "count",
    "agree": "agree",
    "kind_of": "kind_of",
    "salutation": "salutation",
}


def _settings(context: Context) -> dict[str, Any]:
    return {"warn": context.get(WARN), "language": context.get(LANGUAGE, "en")}


def _defined(value: object) -> object:
    """What is missing is empty text, unless the environment is strict."""
    return str(value) if isinstance(value, Undefined) else value


def _filter(method: str) -> Callable[..., object]:
    @pass_context
    def apply(context: Context, value: object, *args: object, **named: object) -> object:
        value = _defined(value) if method == "count" else text_of(value).strip()
        if method == "inflect" and not value:
            return ""
        call = getattr(context.environment.czech, method)  # type: ignore[attr-defined]
        named = {name: _defined(own) for name, own in named.items()}
        return call(value, *map(_defined, args), **_settings(context) | named)

    return apply


@pass_context
def number(context: Context, value: object) -> float:
    """1 250,50 Kč is 1250.5."""
    read = partial(as_fraction, _defined(value))
    found = Fraction(Phrases.told(read, **_settings(context)))
    return int(found) if found.denominator == 1 else float(found)


class Czech(Extension):
    """Adds the filters. To use your own words, set `environment.czech` to your Morphology."""

    def __init__(self, environment: Environment) -> None:
        super().__init__(environment)
        environment.extend(czech=Morphology())
        environment.filters.update({name: _filter(own) for name, own in METHODS.items()})
        environment.filters.update(number=number)
