"""The parses of a whole phrase, weighed for what is asked of it, and the answers that they give."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from operator import attrgetter, itemgetter
from typing import Generic, NamedTuple, TypeVar

from morphcfg.cfg.tree import Tree
from morphcfg.cfg.weighted import WeightedNode
from morphcfg.errors import InflectionError
from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.features import RootFacts, odds, table
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import Lattices, PhraseLattice
from morphcfg.phrases.numerals import Numerals
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import Outcome
from morphcfg.phrases.tables.kinds import kinds_table
from morphcfg.words.analysis import Analyzer

LEAST_SHARE = 0.01  # a tree with less cannot make an answer doubtful
# What weighs so many points less than its best rival is dropped. The second beam is for a phrase
# that the first leaves without a root of its kind.
_BEAMS = (56, 96)
_Value = TypeVar("_Value")
_Other = TypeVar("_Other")


def is_doubtful(share: float) -> bool:
    return share < float(table("features")["doubtful"])


def _asked(request: PhraseRequest) -> str:
    if request.from_case:
        return "cell" if request.is_cell else "told"
    is_plain = request.case == "5" or (request.case == "1" and not request.number)
    return request.case if is_plain and not request.counted_by else "oblique"


class Root(NamedTuple):
    """A node over the whole phrase."""

    odds: float
    node: WeightedNode
    facts: RootFacts
    is_of_kind: bool  # that the caller told


class Answer(NamedTuple, Generic[_Value]):
    """With its share of the probability, and the trees that give it, the likeliest first."""

    value: _Value
    share: float
    sources: list[tuple[Root, Outcome]]


def answers_of(
    sources: Iterable[tuple[Root, Outcome]], value_of: Callable[[Root, Outcome], _Value]
) -> list[Answer[_Value]]:
    """Adds up the trees that give one value, the likeliest first. If all fail, so does this."""
    weighed = [(root.odds * outcome.share, root, outcome) for root, outcome in sources]
    found: dict[_Value, list[tuple[Root, Outcome]]] = {}
    sums: dict[_Value, float] = {}
    failure = None
    for weight, root, outcome in sorted(weighed, key=itemgetter(0), reverse=True):
        try:
            value = value_of(root, outcome)
        except InflectionError as error:
            failure = error
        else:
            found.setdefault(value, []).append((root, outcome))
            sums[value] = sums.get(value, 0) + weight
    if failure and not found:
        raise failure
    total = sum(sums.values())
    answers = [Answer(value, sums[value] / total, own) for value, own in found.items() if total]
    return sorted(answers, key=attrgetter("share"), reverse=True)


def regrouped(
    answers: Iterable[Answer[_Value]], value_of: Callable[[_Value], _Other]
) -> list[Answer[_Other]]:
    """Adds up the answers that give one value, the likeliest first. Their shares make one."""
    groups: dict[_Other, list[Answer[_Value]]] = {}
    for answer in answers:
        groups.setdefault(value_of(answer.value), []).append(answer)
    total = sum(answer.share for own in groups.values() for answer in own)
    found = [
        Answer(value, sum(a.share for a in own) / total, [s for a in own for s in a.sources])
        for value, own in groups.items()
    ]
    return sorted(found, key=attrgetter("share"), reverse=True)


class PhraseParser:
    """Finds the roots of a phrase: Jana is a woman in the nominative, or a man in the genitive."""

    def __init__(
        self, analyzer: Analyzer, grammar: PhraseGrammar, beams: Sequence[int] = _BEAMS
    ) -> None:
        self.grammar, self._beams = grammar, [odds(-points) for points in beams]
        self.numerals = Numerals(analyzer, grammar)
        self._lattices = Lattices(analyzer, grammar, self.numerals)
        self._as_root = cache(self._as_root_of)

    def _as_root_of(
        self, category: int, from_case: str | None, wish: tuple[str, ...]
    ) -> tuple[float, RootFacts, bool] | None:
        """How well a category suits the request, and whether it is of the kind that was told."""
        grammar = self.grammar
        gender, number, given = grammar.agreement(category)
        if grammar.name(category) not in grammar.start or (
            given and from_case not in (None, given)
        ):
            return None
        facts = RootFacts(grammar.kind(category), gender, number, given or "any", *wish)
        is_of_kind = not facts.hint or (gender or "X") in kinds_table().genders[facts.hint]
        return odds(grammar.of_root.weight(facts)), facts, is_of_kind

    def _roots(self, lattice: PhraseLattice, request: PhraseRequest) -> list[Root]:
        """The best first. What the caller tells is certain, if any parse allows it."""
        size = "phrase" if lattice.pieces[1:] else "word"
        first, last = lattice.facts[0].shape, lattice.facts[-1].shape
        wish = (_asked(request), request.kind or "", size, first, last)
        for beam in self._beams:
            roots = [
                Root(node.odds * own[0], node, *own[1:])
                for node in self.grammar.parser.parse(*lattice.shapes(), beam).values()
                if (own := self._as_root(node.category, request.from_case, wish))
            ]
            if of_kind := [root for root in roots if root.is_of_kind]:
                break
        return sorted(of_kind or roots, key=attrgetter("odds"), reverse=True)

    def parsed(
        self, phrase: str, request: PhraseRequest, least: float = LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Root]]:
        """With the roots that have at least this share of the best one's odds."""
        lattice = self._lattices.of(
            phrase, request.kind or "", guess=request.guess, is_cell=request.is_cell
        )
        if lattice.pieces and (roots := self._roots(lattice, request)):
            return lattice, [root for root in roots if root.odds >= least * roots[0].odds]
        case = request.from_case or ""
        raise RefusalError("not-in-case" if case else "no-phrase", phrase, case)

    def tree(self, phrase: str, request: PhraseRequest) -> Tree:
        def built(node: WeightedNode, start: int) -> Tree:
            _, source, *children = max(node.ways, key=itemgetter(0))
            label = self.grammar.shown(node.category)
            if not children:
                own = lattice.spans[start, start + node.length].candidates[source]
                return Tree(label, (own.word.text,))
            return Tree(label, tuple(map(built, children, (start, start + children[0].length))))

        lattice, roots = self.parsed(phrase, request)
        return built(roots[0].node, 0)
