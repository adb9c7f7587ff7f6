"""Passing a new case down all the trees of a phrase at once, and adding up those that agree.

The parser gives a forest: each node has several ways, which are the rules (with their children)
or the candidates that make it. Many trees change the phrase alike, and those are one outcome.
Each node is worked out once for each goal and keeps a few outcomes, so the time is polynomial.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.grammar import Rule
from morphcfg.cfg.weighted import WeightedNode, WeightedWay
from morphcfg.errors import InflectionError
from morphcfg.phrases.forms import PhraseWord, WordChange
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.roles import Stays

_MOST_OUTCOMES = 8  # of one node

# A key that is only compared. That of several words is the concatenation of each word's.
Effect: TypeAlias = tuple[Hashable, ...]


class WayToOutcome(NamedTuple):
    """One way of a node that leads to an outcome. Learning counts the features along these."""

    share: float  # of all the node's trees
    way: WeightedWay  # the parser's tuple: the odds, and a rule with its children or a candidate
    children: tuple[Outcome | None, ...]  # the outcome of each child, or None for one that stays


@dataclass(slots=True)
class Outcome:
    """The trees under one node whose changes have the same effect."""

    share: float  # of all the node's trees
    effect: Effect  # what the changes do, as far as the caller cares
    changes: tuple[WordChange, ...]  # those of the first of the trees that was met, a likely one
    ways: list[WayToOutcome]  # the node's ways that lead to this outcome


@dataclass(slots=True)
class _Combination:
    """One outcome for each child of a way, or for as many children as have been worked out."""

    share: float  # of the way's trees
    effect: Effect  # the children's effects, joined
    changes: tuple[WordChange, ...]  # the children's changes, joined
    children: tuple[Outcome | None, ...]  # None for a child that does not decline


def split_at_conjunctions(changes: Sequence[WordChange]) -> list[list[WordChange]]:
    """Return the changes of each person or thing of a coordination, without what joins them."""
    parts: list[list[WordChange]] = [[]]
    for change in changes:
        if change.role == Stays.NEXT:
            parts.append([])
        else:
            parts[-1].append(change)
    return parts


class Outcomes:
    """Finds the outcomes of the nodes of one phrase.

    `effect_of` says what the caller cares about in a word's change, such as its new text. Trees
    with the same effects are one outcome. A word that the case does not reach has no change,
    unless its rule says what it stays as (a Stays, such as a surname), and that is among
    `noted_stays`. A tree with under `least_share` of a node's odds is left out.
    """

    def __init__(
        self,
        grammar: PhraseGrammar,
        lattice: PhraseLattice,
        least_share: float,
        effect_of: Callable[[WordChange], Effect],
        noted_stays: Collection[str],
        *,
        may_change_number: bool = False,
    ) -> None:
        self._grammar, self._lattice = grammar, lattice
        self._least_share, self._may_change_number = least_share, may_change_number
        self._effect_of, self._noted_stays = effect_of, noted_stays
        self._remembered: dict[tuple[WeightedNode, int, int], list[Outcome]] = {}
        self.failure: InflectionError | None = None  # of the first word that could not change

    def of_node(self, node: WeightedNode, start: int, goal: int) -> list[Outcome]:
        """Return the outcomes of turning a node into the category `goal`, the likeliest first.

        `start` is the index of the node's first piece, which the parser's nodes do not hold.
        """
        key = (node, start, goal)
        if (remembered := self._remembered.get(key)) is not None:
            return remembered
        by_effect: dict[Effect, Outcome] = {}
        for way in node.likeliest_ways(self._least_share):
            # A way has a rule and its children, or else the index of a candidate of its span.
            way_odds, rule_or_index, *children = way
            if children:
                combinations = self._of_rule(rule_or_index, children, start, goal)
            else:
                combinations = self._of_word(rule_or_index, start, start + node.length, goal)
            for combination in combinations:
                effect = combination.effect
                outcome = by_effect.get(effect)
                if outcome is None:
                    outcome = by_effect[effect] = Outcome(0, effect, combination.changes, [])
                share = combination.share * way_odds / node.odds
                outcome.share += share
                outcome.ways.append(WayToOutcome(share, way, combination.children))
        outcomes = self._remembered[key] = list(by_effect.values())
        if len(outcomes) > 1:
            outcomes.sort(key=attrgetter("share"), reverse=True)
            del outcomes[_MOST_OUTCOMES:]
        return outcomes

    def _of_word(self, index: int, start: int, end: int, goal: int) -> list[_Combination]:
        """Return the one change of a span's candidate, or nothing if its word has no such form."""
        candidate = self._lattice.spans[start, end].candidates[index]
        agreement = self._grammar.agreement(goal)
        change = WordChange(start, end, candidate.word, agreement, candidate.facts.role)
        try:
            return [_Combination(1, self._effect_of(change), (change,), ())]
        except InflectionError as error:
            self.failure = self.failure or error
            return []

    def _of_rule(
        self, rule: Rule, children: list[WeightedNode], start: int, goal: int
    ) -> list[_Combination]:
        """Return the likely combinations of the outcomes of a rule's children."""
        grammar = self._grammar
        categories = tuple([child.category for child in children])
        child_goals = grammar.goals_of_children(
            grammar.names[rule], goal, categories, self._may_change_number
        )
        if child_goals is None:
            return []
        combinations = [_Combination(1, (), (), ())]
        for child, child_goal in zip(children, child_goals, strict=True):
            end = start + child.length
            if child_goal is None:
                self._add_staying_child(combinations, grammar.stays[rule], start, end, goal)
            else:
                combinations = self._combine(combinations, self.of_node(child, start, child_goal))
            start = end
        return combinations

    def _combine(
        self, combinations: list[_Combination], child_outcomes: list[Outcome]
    ) -> list[_Combination]:
        """Return each combination extended by each outcome of the next child, if that is likely."""
        extended = []
        for earlier in combinations:
            for outcome in child_outcomes:
                share = earlier.share * outcome.share
                if share >= self._least_share:
                    effect = earlier.effect + outcome.effect
                    changes = earlier.changes + outcome.changes
                    children = (*earlier.children, outcome)
                    extended.append(_Combination(share, effect, changes, children))
        return extended

    def _add_staying_child(
        self, combinations: list[_Combination], stays: str, start: int, end: int, goal: int
    ) -> None:
        """Extend the combinations in place by a child that the case does not reach.

        If the caller notes what it `stays` as, the child's text becomes one word with that role
        and with its parent's goal.
        """
        for combination in combinations:
            combination.children += (None,)
        if stays in self._noted_stays:
            pieces = self._lattice.pieces
            word = PhraseWord(self._lattice.text[pieces[start].start : pieces[end - 1].end])
            change = WordChange(start, end, word, self._grammar.agreement(goal), stays)
            effect = self._effect_of(change)
            for combination in combinations:
                combination.effect += effect
                combination.changes += (change,)
