"""The score of a tree is a sum of named features, which paradigms/phrases/features.yaml declares.

Ten points of weight are a factor of ten.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from operator import itemgetter, mul
from typing import Any, NamedTuple, TypeAlias

from morphcfg.features.templates import declared
from morphcfg.memo import Memo
from morphcfg.shipped import shipped_rows, shipped_table

FOLDER = "paradigms/phrases"
RULE = "rule"  # the template whose value is a rule's name
_BETWEEN = " / "
_REMEMBERED_SUMS = 1 << 14

Feature: TypeAlias = tuple[str, str]  # a template and its values
Weights: TypeAlias = Mapping[Feature, float]


class ReadingFacts(NamedTuple):
    """Of one way to take a word. features.yaml explains each."""

    role: str
    source: str
    name: str = ""
    gender: str = ""
    form: str = ""


class Amounts(NamedTuple):
    """The facts that are numbers, and multiply a weight."""

    rarity: float = 0
    oddness: float = 0
    length: float = 0
    plurality: float = 0


NO_AMOUNTS = Amounts()
_PLAIN = len(NO_AMOUNTS)


class WordFacts(NamedTuple):
    """Of a word in its phrase, however it is taken."""

    shape: str
    usual: str
    citable: str
    ending: str
    position: str
    before: str
    after: str
    hint: str
    frame: str
    task: str


class RootFacts(NamedTuple):
    """Of a whole parse, and of what is asked of it."""

    kind: str
    root_gender: str
    number: str
    given: str
    asked: str
    hint: str
    size: str
    first: str
    last: str


def table(name: str) -> Any:
    return shipped_table(f"{FOLDER}/{name}.yaml")


def odds(weight: float) -> float:
    return float(10 ** (weight / 10))


def learned_weights() -> dict[Feature, float]:
    rows = shipped_rows(f"{FOLDER}/weights.tsv")
    return {(template, values): float(weight) for template, values, weight in rows}


@cache
def pluralities() -> dict[str, float]:
    return {lemma: float(leaning) for lemma, leaning in shipped_rows(f"{FOLDER}/plurals.tsv")}


class Templates:
    """One section of features.yaml, over tuples with these fields."""

    def __init__(self, section: str, fields: Sequence[str], weights: Weights) -> None:
        self._templates = []
        by_name: dict[str, dict[object, float]] = {}
        for name, facts, amount in declared(f"{FOLDER}/features.yaml", section):
            values_of = itemgetter(*map(fields.index, facts))
            place = Amounts._fields.index(amount) if amount else _PLAIN
            self._templates.append((name, values_of, place, by_name.setdefault(name, {})))
        for (name, values), weight in weights.items():
            if name in by_name:
                by_name[name][tuple(values.split(_BETWEEN)) if ", " in name else values] = weight
        self._sums = Memo(self._sums_of, _REMEMBERED_SUMS)  # words are many, their facts few

    def _sums_of(self, facts: tuple[str, ...]) -> list[float]:
        """The weight that each amount multiplies, and last the one that none does."""
        sums = [0.0] * (_PLAIN + 1)
        for _, values_of, place, weights in self._templates:
            sums[place] += weights.get(values_of(facts), 0)
        return sums

    def weight(self, facts: tuple[str, ...], amounts: Amounts = NO_AMOUNTS) -> float:
        sums = self._sums[facts]
        return float(sum(map(mul, sums, amounts), sums[_PLAIN]))

    def features(
        self, facts: tuple[str, ...], amounts: Amounts = NO_AMOUNTS
    ) -> Iterator[tuple[Feature, float]]:
        """Each feature, and how many times its weight counts."""
        for name, values_of, place, _ in self._templates:
            values = values_of(facts)
            joined = values if isinstance(values, str) else _BETWEEN.join(values)
            yield (name, joined), (*amounts, 1)[place]
