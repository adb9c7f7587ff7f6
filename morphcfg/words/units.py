"""The symbols of units and currencies, from lexicon/units.tsv: ml stands for mililitr."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.shipped import shipped_rows

_SHORTEST_IN_ANY_CASE = 2  # letters: KG is kg, but M is not m


class Unit(NamedTuple):
    """A unit or a currency, in words that are in the nominative.

    `hundredth` is a currency's small coin: haléř for koruna. `per` is the unit that follows a
    slash in the symbol: hodina for km/h.
    """

    name: str
    hundredth: str = ""
    per: str = ""


@cache
def listed_units() -> dict[str, Unit]:
    """Return the unit of each symbol in lexicon/units.tsv. One line may list several symbols."""
    rows = shipped_rows("lexicon/units.tsv")
    return {symbol: Unit(*names) for symbols, *names in rows for symbol in symbols.split()}


def _look_up(symbol: str) -> Unit | None:
    """Return the unit of a listed symbol. Its letter case may differ, if only one unit fits."""
    units = listed_units()
    if symbol in units or len(symbol) < _SHORTEST_IN_ANY_CASE:
        return units.get(symbol)
    in_any_case = {unit for listed, unit in units.items() if listed.lower() == symbol.lower()}
    return in_any_case.pop() if len(in_any_case) == 1 else None


def is_currency(unit: Unit) -> bool:
    """Return whether a unit is money, which has a small coin or a code of three capitals."""
    symbols = (symbol for symbol, listed in listed_units().items() if listed == unit)
    return bool(unit.hundredth) or any(len(symbol) == 3 and symbol.isupper() for symbol in symbols)


def currency_named(name: str) -> Unit | None:
    """Return the currency of a name in words, if it has a small coin: euro, koruna česká.

    A listed noun with an adjective is a currency of that name, with the same coin.
    """
    for unit in listed_units().values():
        if unit.hundredth and unit.name in (name, *name.split()[:2]) and name.count(" ") < 2:
            return unit._replace(name=name)
    return None


@lru_cache(maxsize=1 << 8)
def unit_of(symbol: str) -> Unit | None:
    """Return the unit that a symbol such as kg or km/h stands for, or None if it is not listed.

    What follows a slash may also be an ordinary word, which is kept as it is: Kč/osoba.
    """
    numerator, _, denominator = symbol.partition("/")
    unit = _look_up(numerator)
    if not unit:
        return None
    per_unit = _look_up(denominator)
    return unit._replace(per=per_unit.name if per_unit else denominator)
