"""The options of the filters `date` and `money`, as requests that check themselves."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field

from morphcfg.errors import InputError
from morphcfg.messages import message
from morphcfg.phrases.options import InflectRequest, read_flag, set_field
from morphcfg.text.cleaning import text_of
from morphcfg.text.numbers import format_number, read_number

LONG, NUMERIC = _DATE_STYLES = ("long", "numeric")


@dataclass(frozen=True)
class DateRequest:
    """The options of `date`. Building it raises the error of a wrong one."""

    case: str | int = 1
    _: KW_ONLY
    add_days: object = 0
    weekday: bool = False
    style: str = LONG
    words: bool = False
    preposition: str | None = None
    language: str = "en"
    inflection: InflectRequest = field(init=False, repr=False)
    days: int = field(init=False, repr=False)  # `add_days`, which a cell may give as text

    def __post_init__(self) -> None:
        inflection = InflectRequest(self.case, preposition=self.preposition, language=self.language)
        if self.style not in _DATE_STYLES:
            style, styles = repr(self.style), ", ".join(_DATE_STYLES)
            raise InputError(message("no-style", self.language, style=style, styles=styles))
        typed = read_number(format_number(self.add_days) or text_of(self.add_days))
        days = typed.values[0].as_fraction() if typed and len(typed.values) == 1 else None
        if days is None or days.denominator != 1:
            raise InputError(message("no-days", self.language, text=repr(self.add_days)))
        set_field(self, "inflection", inflection)
        set_field(self, "days", int(days))
        for name in ("weekday", "words"):
            set_field(self, name, read_flag(name, getattr(self, name), self.language))


@dataclass(frozen=True)
class MoneyRequest:
    """The options of `money`. Building it raises the error of a wrong one."""

    currency: str | None = None
    case: str | int = 1
    _: KW_ONLY
    words: bool = False
    joined: bool = False
    preposition: str | None = None
    language: str = "en"
    inflection: InflectRequest = field(init=False, repr=False)

    def __post_init__(self) -> None:
        inflection = InflectRequest(self.case, preposition=self.preposition, language=self.language)
        if self.currency and (not isinstance(self.currency, str) or self.currency[0].isdigit()):
            raise InputError(message("no-currency", self.language, text=repr(self.currency)))
        set_field(self, "inflection", inflection)
        for name in ("words", "joined"):
            set_field(self, name, read_flag(name, getattr(self, name), self.language))
