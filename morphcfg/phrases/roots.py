"""Parsing a whole phrase, and weighing its roots by what the caller asks and knows."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, partial
from operator import attrgetter, itemgetter
from typing import NamedTuple

from morphcfg.cfg.tree import Tree
from morphcfg.cfg.weighted import WeightedNode
from morphcfg.memo import Memo
from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.facts import ANY_CASE, Asked, RootFacts, Size
from morphcfg.phrases.features import odds
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import LatticeBuilder, PhraseLattice
from morphcfg.phrases.numerals import Numerals
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.tables.kinds import NO_GENDER, kinds_table
from morphcfg.phrases.tables.reading import NOMINATIVE, VOCATIVE
from morphcfg.words.analysis import Analyzer

LEAST_SHARE = 0.01  # a tree with less of the probability cannot make an answer doubtful
# The parser drops what weighs so many points less than its best rival. The second, wider beam is
# tried if the first leaves no root of the caller's kind.
_BEAMS = (72, 96)


class Root(NamedTuple):
    """A node over the whole phrase. Its odds include the weight of its facts."""

    odds: float
    node: WeightedNode
    facts: RootFacts
    is_of_kind: bool  # it has a gender of the caller's kind, or the caller gave no kind


class _Occasion(NamedTuple):
    """Those of the RootFacts that are the same for every root of one phrase and request."""

    asked: str  # an Asked
    hint: str  # the kind that the caller gave
    size: str  # a Size
    first: str  # the letter case of the first word
    last: str  # that of the last word


class _RootScore(NamedTuple):
    """How well a category suits an occasion as the root. `facts` and `is_of_kind` go to a Root."""

    factor: float  # by which the node's odds are multiplied
    facts: RootFacts
    is_of_kind: bool


def _asked(request: PhraseRequest) -> str:
    """Return the fact `asked` of a request."""
    if request.from_case:
        return Asked.ADDRESSEE if request.is_addressee else Asked.CASE_IS_KNOWN
    if request.counted_by:
        return Asked.OBLIQUE
    if request.case == VOCATIVE:
        return Asked.VOCATIVE
    if request.case == NOMINATIVE and not request.number:
        return Asked.NOMINATIVE
    return Asked.OBLIQUE


class PhraseParser:
    """Finds the roots of a phrase: Jana is a woman in the nominative, or a man in the genitive."""

    def __init__(
        self, analyzer: Analyzer, grammar: PhraseGrammar, beams: Sequence[int] = _BEAMS
    ) -> None:
        self.grammar = grammar
        self.numerals = Numerals(analyzer, grammar)
        self._beams = [odds(-points) for points in beams]
        self._lattice_builder = LatticeBuilder(analyzer, grammar, self.numerals)
        self._root_scores = cache(self._root_scores_uncached)

    def parse(
        self, phrase: str, request: PhraseRequest, least_share: float = LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Root]]:
        """Return the lattice, and the roots with at least this share of the best one's odds.

        The best root comes first. Raises InflectionError if there is none.
        """
        lattice = self._lattice_builder.build(
            phrase, request.kind or "", guess=request.guess, is_addressee=request.is_addressee
        )
        if lattice.pieces and (roots := self._roots(lattice, request)):
            least_odds = least_share * roots[0].odds
            return lattice, [root for root in roots if root.odds >= least_odds]
        if request.from_case:
            raise RefusalError("not-in-case", phrase, request.from_case)
        raise RefusalError("no-phrase", phrase)

    def tree(self, phrase: str, request: PhraseRequest) -> Tree:
        """Return the tree that takes the likeliest way at each node under the best root."""
        lattice, roots = self.parse(phrase, request)
        return self._subtree(lattice, roots[0].node, start=0)

    def _subtree(self, lattice: PhraseLattice, node: WeightedNode, start: int) -> Tree:
        by_odds = itemgetter(0)
        _, rule_or_index, *children = max(node.ways, key=by_odds)
        label = self.grammar.label(node.category)
        if not children:
            candidate = lattice.spans[start, start + node.length].candidates[rule_or_index]
            return Tree(label, (candidate.word.text,))
        subtrees = []
        for child in children:
            subtrees.append(self._subtree(lattice, child, start))
            start += child.length
        return Tree(label, tuple(subtrees))

    def _roots(self, lattice: PhraseLattice, request: PhraseRequest) -> list[Root]:
        """Return the roots, the best first. If any is of the caller's kind, only those count."""
        size = Size.PHRASE if len(lattice.pieces) > 1 else Size.WORD
        first, last = lattice.facts[0].shape, lattice.facts[-1].shape
        occasion = _Occasion(_asked(request), request.kind or "", size, first, last)
        scores = self._root_scores(request.from_case, occasion)
        for beam in self._beams:
            roots = []
            for node in self.grammar.parser.parse(*lattice.parser_input(), beam).values():
                if score := scores[node.category]:
                    roots.append(
                        Root(node.odds * score.factor, node, score.facts, score.is_of_kind)
                    )
            if roots_of_kind := [root for root in roots if root.is_of_kind]:
                break
        return sorted(roots_of_kind or roots, key=attrgetter("odds"), reverse=True)

    def _root_scores_uncached(
        self, from_case: str | None, occasion: _Occasion
    ) -> Memo[int, _RootScore | None]:
        """Return a table that scores each category as the root on one occasion."""
        return Memo(partial(self._score_root, from_case, occasion))

    def _score_root(
        self, from_case: str | None, occasion: _Occasion, category: int
    ) -> _RootScore | None:
        """Score a category as the root. Return None if it is no phrase in `from_case`."""
        grammar = self.grammar
        gender, number, case = grammar.agreement(category)
        if grammar.name(category) not in grammar.start:
            return None
        if case and from_case and case != from_case:
            return None
        facts = RootFacts(
            kind=grammar.kind(category),
            root_gender=gender,
            number=number,
            given=case or ANY_CASE,
            **occasion._asdict(),
        )
        is_of_kind = not facts.hint or (gender or NO_GENDER) in kinds_table().genders[facts.hint]
        return _RootScore(odds(grammar.root_scorer.weight(facts)), facts, is_of_kind)
