"""calendar.yaml: the words of dates and times."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.tables.reading import CASES, read_fields, read_some_of, shipped_node

_LENGTHS = {"months": 12, "weekdays": 7, "clock": 3}


class CalendarTable(NamedTuple):
    """The lemmas of a date and of a time."""

    months: list[str]
    weekdays: list[str]  # from Monday
    clock: list[str]  # the hour, the minute and the second
    declining_cases: tuple[str, ...]  # in any other case, a date has the genitive


def read_calendar(root: Node) -> CalendarTable:
    """Check calendar.yaml and return its record."""
    fields = read_fields(root, "months weekdays declining-cases clock")
    for key, length in _LENGTHS.items():
        if len(fields[key].words()) != length:
            raise fields[key].error(f"expected {length} words")
    return CalendarTable(
        months=fields["months"].words(),
        weekdays=fields["weekdays"].words(),
        clock=fields["clock"].words(),
        declining_cases=read_some_of(fields["declining-cases"], "case", CASES),
    )


@cache
def calendar_table() -> CalendarTable:
    """Return the record of the shipped calendar.yaml."""
    return read_calendar(shipped_node("calendar.yaml"))
