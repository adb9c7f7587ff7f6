"""Adding up the trees that give the same answer, so that each answer has a probability."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Generic, NamedTuple, TypeVar

from morphcfg.errors import InflectionError
from morphcfg.phrases.outcomes import Outcome
from morphcfg.phrases.roots import Root
from morphcfg.phrases.tables.features import features_table

_Value = TypeVar("_Value")
_Other = TypeVar("_Other")


class TreeGroup(NamedTuple):
    """The trees under one root that have one outcome."""

    root: Root
    outcome: Outcome  # what the trees do to the phrase's words

    @property
    def odds(self) -> float:
        """The sum of the odds of these trees."""
        return self.root.odds * self.outcome.share


class Answer(NamedTuple, Generic[_Value]):
    """A value that some trees give, such as a declined text, with its share of the probability."""

    value: _Value
    share: float
    sources: list[TreeGroup]  # the trees that give it, the likeliest first


def is_doubtful(share: float) -> bool:
    """Return whether an answer with this share of the probability calls for a warning."""
    return share < features_table().doubtful_share


def answers_of(
    groups: Iterable[TreeGroup], value_of: Callable[[TreeGroup], _Value]
) -> list[Answer[_Value]]:
    """Return an answer for each value that the groups of trees give, the likeliest first.

    A group for which `value_of` raises InflectionError is left out. If that leaves none, the
    error is raised.
    """
    groups_by_value: dict[_Value, list[TreeGroup]] = {}
    odds_by_value: dict[_Value, float] = {}
    failure = None
    for group in sorted(groups, key=attrgetter("odds"), reverse=True):
        try:
            value = value_of(group)
        except InflectionError as error:
            failure = error
        else:
            groups_by_value.setdefault(value, []).append(group)
            odds_by_value[value] = odds_by_value.get(value, 0) + group.odds
    if failure and not groups_by_value:
        raise failure
    total = sum(odds_by_value.values())
    if not total:
        return []
    answers = [
        Answer(value, odds_by_value[value] / total, sources)
        for value, sources in groups_by_value.items()
    ]
    return sorted(answers, key=attrgetter("share"), reverse=True)


def reweigh(
    answers: Iterable[Answer[_Value]], factor_of: Callable[[_Value], float]
) -> list[Answer[_Value]]:
    """Return the answers after more evidence, which multiplies the odds of each by a factor."""
    scaled = [answer._replace(share=answer.share * factor_of(answer.value)) for answer in answers]
    return regroup(scaled, lambda value: value)


def regroup(
    answers: Iterable[Answer[_Value]], value_of: Callable[[_Value], _Other]
) -> list[Answer[_Other]]:
    """Return an answer for each new value that the answers' values give, the likeliest first.

    Answers with the same new value are merged, and the new shares add up to one. For example, two
    readings of a name become one answer if `value_of` gives both the same greeting.
    """
    answers_by_value: dict[_Other, list[Answer[_Value]]] = {}
    for answer in answers:
        answers_by_value.setdefault(value_of(answer.value), []).append(answer)
    total = sum(answer.share for alike in answers_by_value.values() for answer in alike)
    merged = []
    for value, alike in answers_by_value.items():
        share = sum(answer.share for answer in alike) / total
        sources = [source for answer in alike for source in answer.sources]
        merged.append(Answer(value, share, sources))
    return sorted(merged, key=attrgetter("share"), reverse=True)
