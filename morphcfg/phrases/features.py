"""The score of a tree: the sum of the learned weights of its rules and its features.

A feature is a template of features.yaml with values for its facts, such as `role, shape` with
`Given / title`. Ten points of weight are a factor of ten in the tree's odds.

An amount is a fact about a word that is a number, such as how rare its lemma is (see `Amounts`).
If a template names one, the weight of each of its features is multiplied by it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from operator import itemgetter, mul
from typing import NamedTuple, TypeAlias

from morphcfg.memo import Memo
from morphcfg.phrases.facts import NO_AMOUNTS, Amounts
from morphcfg.phrases.tables.features import BETWEEN_VALUES, Template
from morphcfg.phrases.tables.reading import FOLDER
from morphcfg.shipped import shipped_rows

RULE = "rule"  # in weights.tsv, the template whose value is the name of a rule
_REMEMBERED_SUMS = 1 << 14
_NO_AMOUNT = len(Amounts._fields)  # the index, after those of the amounts, of a plain weight

Feature: TypeAlias = tuple[str, str]  # a template's name, and its values as one text
Weights: TypeAlias = Mapping[Feature, float]
_Values: TypeAlias = str | tuple[str, ...]  # of a template with one fact, or with several


def odds(weight: float) -> float:
    """Return the factor by which a weight multiplies a tree's odds: 20 points give 100."""
    return float(10 ** (weight / 10))


def learned_weights() -> dict[Feature, float]:
    """Return the weights that `make phrases` has written to weights.tsv."""
    rows = shipped_rows(f"{FOLDER}/weights.tsv")
    return {(template, values): float(weight) for template, values, weight in rows}


@cache
def pluralities() -> dict[str, float]:
    """Return the logarithm of how much commoner a lemma's plural is than its singular.

    Only the nouns whose nominative shows no number are listed, such as rukavice.
    """
    return {lemma: float(leaning) for lemma, leaning in shipped_rows(f"{FOLDER}/plurals.tsv")}


class _WeightedTemplate(NamedTuple):
    """A template, ready to look up the weight of a tuple of facts."""

    name: str
    values_of: Callable[[tuple[str, ...]], _Values]  # picks the template's facts from all facts
    amount_index: int  # in Amounts, or _NO_AMOUNT
    weights: dict[_Values, float]  # by the values of the template's facts


class Scorer:
    """Scores tuples of facts by some templates. `fact_names` names the fields of such a tuple."""

    def __init__(
        self, templates: Sequence[Template], fact_names: Sequence[str], weights: Weights
    ) -> None:
        self._templates = [
            _WeightedTemplate(
                name=template.name,
                values_of=itemgetter(*map(fact_names.index, template.facts)),
                amount_index=Amounts._fields.index(template.amount)
                if template.amount
                else _NO_AMOUNT,
                weights={},
            )
            for template in templates
        ]
        weights_by_template = {template.name: template.weights for template in self._templates}
        with_several_facts = {template.name for template in templates if len(template.facts) > 1}
        for (name, values), weight in weights.items():
            if name in with_several_facts:
                weights_by_template[name][tuple(values.split(BETWEEN_VALUES))] = weight
            elif name in weights_by_template:
                weights_by_template[name][values] = weight
        # Many words have the same facts, and differ only in their amounts.
        self._sums = Memo(self._sum_weights, _REMEMBERED_SUMS)

    def _sum_weights(self, facts: tuple[str, ...]) -> list[float]:
        """Return the weights of these facts' features, summed by the amount that multiplies them.

        There is a sum for each field of Amounts, and a last one for the features with no amount.
        """
        sums = [0.0] * (_NO_AMOUNT + 1)
        for _, values_of, amount_index, weights in self._templates:
            sums[amount_index] += weights.get(values_of(facts), 0)
        return sums

    def weight(self, facts: tuple[str, ...], amounts: Amounts = NO_AMOUNTS) -> float:
        """Return the total weight of the features that these facts have."""
        sums = self._sums[facts]
        return float(sum(map(mul, sums, amounts), start=sums[_NO_AMOUNT]))

    def features(
        self, facts: tuple[str, ...], amounts: Amounts = NO_AMOUNTS
    ) -> Iterator[tuple[Feature, float]]:
        """Yield each feature of these facts, and the number that its weight is multiplied by."""
        for name, values_of, amount_index, _ in self._templates:
            values = values_of(facts)
            text = values if isinstance(values, str) else BETWEEN_VALUES.join(values)
            yield (name, text), 1 if amount_index == _NO_AMOUNT else amounts[amount_index]
