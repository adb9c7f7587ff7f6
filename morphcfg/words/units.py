"""The symbols of units and currencies, by lexicon/units.tsv: ml is mililitr."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.shipped import shipped_rows

_SHORTEST_IN_ANY_CASE = 2  # KG is kg, but M is not m


class Unit(NamedTuple):
    """`per` is what follows a slash in its symbol: the h of km/h."""

    name: str
    hundredth: str = ""
    per: str = ""


@cache
def listed_units() -> dict[str, Unit]:
    rows = shipped_rows("lexicon/units.tsv")
    return {symbol: Unit(*names) for symbols, *names in rows for symbol in symbols.split()}


def _listed(symbol: str) -> Unit | None:
    if symbol in listed_units() or len(symbol) < _SHORTEST_IN_ANY_CASE:
        return listed_units().get(symbol)
    alike = {unit for own, unit in listed_units().items() if own.lower() == symbol.lower()}
    return alike.pop() if len(alike) == 1 else None


@lru_cache(maxsize=1 << 8)
def unit_of(symbol: str) -> Unit | None:
    """A word after the slash stands for itself: Kč/osoba."""
    first, _, per = symbol.partition("/")
    if not (unit := _listed(first)):
        return None
    below = _listed(per)
    return unit._replace(per=below.name if below else per)
