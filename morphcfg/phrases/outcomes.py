"""What the trees of a forest make of a phrase, with those that change it alike added up.

Each node is worked out once for each goal and keeps a few outcomes, so the time is polynomial.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from morphcfg.cfg.weighted import WeightedNode
from morphcfg.errors import InflectionError
from morphcfg.phrases.forms import PhraseWord, WordChange
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import PhraseLattice

NEXT = "next"  # what a conjunction `stays` as, between two people or things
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


def split_at_next(changes: Sequence[WordChange]) -> list[list[WordChange]]:
    parts: list[list[WordChange]] = [[]]
    for change in changes:
        if change.role == NEXT:
            parts.append([])
        else:
            parts[-1].append(change)
    return parts


class Outcomes:
    """Passes a case down the forest of one phrase. A way under the share `least` is left out.

    Trees are told apart by the `effect` of each word that the case reaches. So they are by a word
    that it does not reach, if its rule says that it `stays` as something `noted`.
    """

    def __init__(
        self,
        grammar: PhraseGrammar,
        lattice: PhraseLattice,
        least: float,
        effect: Callable[[WordChange], _Effects],
        noted: Collection[str],
        *,
        renumber: bool = False,
    ) -> None:
        self._grammar, self._lattice = grammar, lattice
        self._least, self._renumber = least, renumber
        self._effect, self._noted = effect, noted
        self._known: dict[tuple[WeightedNode, int, int], list[tuple[_Effects, Outcome]]] = {}
        self.failure: InflectionError | None = None  # why some word could not change

    def _of_word(self, start: int, end: int, place: int, goal: int) -> Iterator[_Partial]:
        own = self._lattice.spans[start, end].candidates[place]
        change = WordChange(start, end, own.word, self._grammar.agreement(goal), own.facts.role)
        try:
            yield 1, self._effect(change), (change,), ()
        except InflectionError as error:
            self.failure = self.failure or error

    def _staying(self, start: int, end: int, goal: int, role: str) -> tuple[_Effects, WordChange]:
        pieces = self._lattice.pieces
        word = PhraseWord(self._lattice.text[pieces[start].start : pieces[end - 1].end])
        change = WordChange(start, end, word, self._grammar.agreement(goal), role)
        return self._effect(change), change

    def _of_rule(self, way: Way, start: int, goal: int) -> list[_Partial]:
        grammar, (_, rule, *children) = self._grammar, way
        categories = tuple([child.category for child in children])
        goals = grammar.passed_down(grammar.names[rule], goal, categories, self._renumber)
        if goals is None:
            return []
        found: list[_Partial] = [(1, (), (), ())]
        for child, wanted in zip(children, goals, strict=True):
            if wanted is None and (role := grammar.stays[rule]) in self._noted:
                effect, change = self._staying(start, start + child.length, goal, role)
                found = [(s, e + effect, (*c, change), (*parts, None)) for s, e, c, parts in found]
            elif wanted is None:
                found = [(*own[:3], (*own[3], None)) for own in found]
            else:
                outcomes = self.of(child, start, wanted)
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
