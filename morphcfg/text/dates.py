"""Reading a date or a time as people type it: 15. 3. 2026, 2026-03-15, 3/4/26, 14:30."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from typing import NamedTuple

_TIME_OF_DAY = r"(?:[ T,]+\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?:Z|[-+]\d\d:?\d\d)?)?"  # left out
_YEAR_FIRST = re.compile(
    rf"(?P<year>\d{{4}})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?){_TIME_OF_DAY}"
)
_DAY_FIRST = re.compile(
    r"(?P<day>\d\d?) ?(?:(?P<mark>[-/.]) ?(?P<month>\d\d?) ?(?P=mark)|[-/.]? ?(?P<name>[^\W\d]+)) ?"
    rf"(?P<year>[1-9]\d{{3}}|\d\d)\.?{_TIME_OF_DAY}"
)
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d))?")
_CLOCK_WITH_STOP = re.compile(r"([01]?\d|2[0-4])\.([0-5]\d)")  # which may also be a decimal number
_MONTHS = 12
_FIRST_YEAR_OF_LAST_CENTURY = 30  # as in Excel, 29 is 2029 and 30 is 1930


class TypedDate(NamedTuple):
    """A date, and whether its writer may have meant another: 3/4/26, or the century of 1. 1. 45."""

    date: date
    is_ambiguous: bool = False


def read_date(text: str, months: Mapping[str, int]) -> TypedDate | None:
    """Return the date that a text spells, or None. `months` has their numbers by their names.

    The day comes before the month, as in Czech, unless only the other order gives a date.
    """
    text = " ".join(text.split())
    if match := _YEAR_FIRST.fullmatch(text):
        return _checked(int(match["year"]), int(match["month"]), int(match["day"]), False)
    match = _DAY_FIRST.fullmatch(text)
    if not match:
        return None
    day, year = int(match["day"]), int(match["year"])
    month = int(match["month"]) if match["month"] else months.get(match["name"].lower(), 0)
    is_ambiguous = False
    if len(match["year"]) == 2:
        is_of_last_century = year >= _FIRST_YEAR_OF_LAST_CENTURY
        is_ambiguous = (
            is_of_last_century or match["mark"] == "-"
        )  # 26-03-15 may begin with the year
        year += 1900 if is_of_last_century else 2000
    if match["mark"] != "." and match["month"] and day <= _MONTHS and day != month:
        return _checked(year, month, day, True) or _checked(year, day, month, True)
    return _checked(year, month, day, is_ambiguous)


def _checked(year: int, month: int, day: int, is_ambiguous: bool) -> TypedDate | None:
    with suppress(ValueError):
        return TypedDate(date(year, month, day), is_ambiguous)
    return None


def read_clock(text: str, *, may_have_stop: bool) -> tuple[int, ...] | None:
    """Return the two or three numbers of a time such as 14:30:05, or None. 14.30 may count too."""
    text = text.strip()
    match = _CLOCK.fullmatch(text) or (_CLOCK_WITH_STOP.fullmatch(text) if may_have_stop else None)
    return tuple(int(part) for part in match.groups() if part) if match else None
