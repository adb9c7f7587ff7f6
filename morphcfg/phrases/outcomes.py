"""What the trees of a forest make of a phrase, with those that change it alike added up.

Each node is worked out once for each goal and keeps a few outcomes, so the time is polynomial.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

from morphcfg.cfg.weighted import WeightedNode
from morphcfg.errors import InflectionError
from morphcfg.phrases.forms import WordChange, effect_of
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import UNPARSED, PhraseLattice

_MOST_OUTCOMES = 8

_Effects: TypeAlias = tuple[object, ...]  # equal for changes that give the same text
Way: TypeAlias = tuple[Any, ...]


@dataclass(slots=True)
class Outcome:
    """The trees under one node that give one text."""

    share: float  # of all the node's trees
    changes: tuple[WordChange, ...]  # by the likeliest of them
    # The share by each way of the node, with its children's outcomes, or None where one stays.
    ways: list[tuple[float, Way, tuple[Outcome | None, ...]]]


_Partial: TypeAlias = tuple[float, _Effects, tuple[WordChange, ...], tuple[Outcome | None, ...]]


class Outcomes:
    """Passes a case down the forest of one phrase. A way under the share `least` is left out."""

    def __init__(
        self, grammar: PhraseGrammar, lattice: PhraseLattice, least: float, *, renumber: bool
    ) -> None:
        self._grammar, self._lattice = grammar, lattice
        self._least, self._renumber = least, renumber
        self._known: dict[tuple[WeightedNode, int, int], list[tuple[_Effects, Outcome]]] = {}
        self.failure: InflectionError | None = None  # why some word could not change

    def _of_word(self, start: int, end: int, place: int, goal: int) -> Iterator[_Partial]:
        own = self._lattice.spans[start, end].candidates[place]
        change = WordChange(start, end, own.word, self._grammar.agreement(goal), own.facts.role)
        try:
            yield 1, effect_of(change), (change,), ()
        except InflectionError as error:
            self.failure = self.failure or error

    def _of_rule(self, way: Way, start: int, goal: int) -> list[_Partial]:
        grammar, (_, rule, *children) = self._grammar, way
        categories = tuple([child.category for child in children])
        goals = grammar.passed_down(grammar.names[rule], goal, categories, self._renumber)
        if goals is None:
            return []
        found: list[_Partial] = [(1, (), (), ())]
        for child, wanted in zip(children, goals, strict=True):
            if wanted is None and grammar.name(child.category) != UNPARSED:
                found = [(*own[:3], (*own[3], None)) for own in found]
            else:
                outcomes = self.of(child, start, child.category if wanted is None else wanted)
                found = [
                    (share * new.share, effects + more, changes + new.changes, (*parts, new))
                    for share, effects, changes, parts in found
                    for more, new in outcomes
                    if share * new.share >= self._least
                ]
            start += child.length
        return found

    def of(self, node: WeightedNode, start: int, goal: int) -> list[tuple[_Effects, Outcome]]:
        """What may become of the words under a node if it is to become the goal, the best first."""
        if (known := self._known.get((node, start, goal))) is not None:
            return known
        found: dict[_Effects, Outcome] = {}
        for way in node.likeliest_ways(self._least):
            partials = (
                self._of_rule(way, start, goal)
                if way[2:]
                else self._of_word(start, start + node.length, way[1], goal)
            )
            for share, effects, changes, parts in partials:
                outcome = found.get(effects) or found.setdefault(effects, Outcome(0, changes, []))
                outcome.share += (own := share * way[0] / node.odds)
                outcome.ways.append((own, way, parts))
        ranked = sorted(found.items(), key=lambda pair: -pair[1].share)[:_MOST_OUTCOMES]
        self._known[node, start, goal] = ranked
        return ranked
