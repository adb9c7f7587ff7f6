"""Any algorithm on any grammar."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from morphcfg.cfg import (
    atomic,
    chart,
    cyk,
    earley,
    ghr,
    left_corner,
    shift_reduce,
    top_down,
    unifying,
)
from morphcfg.cfg.forest import Forest, packed
from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol
from morphcfg.cfg.labelling import Labelled
from morphcfg.cfg.lattice import Lattice, sentence
from morphcfg.cfg.properties import cyclic_symbols, followers
from morphcfg.cfg.search import ORDERS, STEP_LIMIT, Search
from morphcfg.cfg.terms import UnboundedError
from morphcfg.cfg.trace import BACKBONE_FOUND, TREE_FOUND
from morphcfg.cfg.tree import Tree
from morphcfg.cfg.unpacking import unpack, with_categories
from morphcfg.errors import ParseError

_BACKTRACKING: dict[str, Callable[[Grammar, Lattice, Search], Iterator[Tree]]] = {
    "top-down": top_down.parse,
    "shift-reduce": shift_reduce.parse,
    "left-corner": left_corner.parse,
}
_TABLES = {"cyk": cyk.parse, "ghr": ghr.parse}
_CHARTS = ("chart", "earley")
ALGORITHMS = (*_BACKTRACKING, *_CHARTS, *_TABLES)
METHODS = ("unify", "backbone", "expand")


class Parses:
    """The trees of one sentence. Iterating lists them lazily.

    `stats` counts the work done so far, under names that depend on the algorithm.
    """

    _originals: Mapping[Rule, Rule] = {}  # a pickle of an earlier release has none

    def __init__(self, found: Labelled | Forest | Iterator[Tree], stats: Counter[str]) -> None:
        self._features: Features | None = None
        if isinstance(found, Labelled):
            found, self._features, self._originals = found
        self._found = found
        self._listed: list[Tree] = []
        self._failure: Exception | None = None
        self.stats = stats

    def __iter__(self) -> Iterator[Tree]:
        if isinstance(self._found, Forest):
            for tree in self._found.trees():
                yield (
                    with_categories(tree, self._features, self._originals)
                    if self._features
                    else tree
                )
            return
        # A search runs once, as far as it is asked to.
        at = 0
        while at < len(self._listed) or self._search_on(self._found):
            yield self._listed[at]
            at += 1

    def _search_on(self, search: Iterator[Tree]) -> bool:
        if self._failure:
            raise self._failure
        try:
            self._listed.append(next(search))
        except StopIteration:
            return False
        except Exception as error:
            self._failure = error  # asking again must not look like the end
            raise
        return True

    def count(self) -> int:
        """The number of trees. Only the backtracking algorithms have to list them for it."""
        return self._found.count() if isinstance(self._found, Forest) else sum(1 for _ in self)


def _without_cycles(grammar: Grammar, lattice: Lattice) -> Grammar:
    """A search would go round a cycle for ever. Either it gives endless trees, or it is in none."""
    if not (cyclic := cyclic_symbols(grammar)):
        return grammar
    chart.parse(grammar, lattice).count()  # raises in the first case
    return Grammar(grammar.start, (rule for rule in grammar.rules if rule.lhs not in cyclic))


_followers = lru_cache(maxsize=8)(followers)


def _starts(grammar: Grammar, lattice: Lattice) -> list[set[Symbol]]:
    """For each place, the symbols that the grammar allows after the token before it."""
    table = _followers(grammar)
    starts: list[set[Symbol]] = [table[None]] + [set()] * lattice.length
    for symbol, _, end, _ in lattice.tokens:
        allowed = table.get(symbol, set())
        starts[end] = starts[end] | allowed if starts[end] else allowed
    return starts


def run(
    grammar: Grammar, lattice: Lattice, algorithm: str, search: Search
) -> Forest | Iterator[Tree]:
    """Parse with an atomic grammar."""
    if algorithm in _BACKTRACKING:
        return _BACKTRACKING[algorithm](_without_cycles(grammar, lattice), lattice, search)
    if algorithm in _TABLES:
        return _TABLES[algorithm](grammar, lattice, search.trace, search.work)
    if algorithm == "earley":
        forest = earley.parse(grammar, lattice, search.trace)
    else:  # a trace shows the textbook's chart, with all that is built in vain
        starts = () if search.trace else _starts(grammar, lattice)
        forest = chart.parse(grammar, lattice, search.trace, starts)
    search.work["constituents"] = sum(len(node) == 3 for node in forest.ways)
    search.work["states" if algorithm == "earley" else "arcs"] = sum(
        len(n) == 4 for n in forest.ways
    )
    search.work["steps"] = sum(map(len, forest.ways.values()))
    return forest


def _is_endless(grammar: Grammar, lattice: Lattice) -> bool:
    try:
        _without_cycles(grammar, lattice)
    except ParseError:
        return True
    return False


def _run_with_features(
    features: Features, lattice: Lattice, algorithm: str, method: str, search: Search
) -> Labelled:
    if method == "unify" and algorithm in _CHARTS:
        predictive = algorithm == "earley"
        forests = unifying.parse(
            features, lattice, search.trace, search.work, predictive=predictive
        )
        return unpack(forests, features, lambda rule: [rule])
    if algorithm in _BACKTRACKING and _is_endless(atomic.backbone(features).grammar, lattice):
        method = "expand"  # only a chart can hold endless trees until unification filters them
    try:
        plain = atomic.expansion(features) if method == "expand" else atomic.backbone(features)
    except UnboundedError as error:
        error.args = (
            f"cannot expand the grammar, because {error}; use unify with chart or earley",
        )
        raise
    search.work["rules with features"] = len(features.rules)
    search.work["atomic rules"] = len(plain.grammar.rules)
    if method != "expand" and (trace := search.trace):
        search = replace(search, trace=lambda line: trace(line.replace(TREE_FOUND, BACKBONE_FOUND)))
    found = run(plain.grammar, lattice, algorithm, search)
    forest = found if isinstance(found, Forest) else packed(found, plain.grammar.start, lattice)
    if method != "expand":
        return unpack([forest], features, plain.sources.__getitem__)
    # Look past the added start rules, at the categories that they lead to.
    roots = [way[-1] for (arc,) in forest.ways.get(forest.root, ()) for way in forest.ways[arc]]
    forests = [Forest(root, forest.ways) for root in roots if len(root) == 3]
    return unpack(forests, features, plain.sources.__getitem__)


def parse(
    grammar: Grammar,
    tokens: Iterable[str],
    *,
    algorithm: str = "chart",
    search: str = "depth",
    features: str = "unify",
    step_limit: int = STEP_LIMIT,
    trace: Callable[[str], object] | None = None,
) -> Parses:
    """Parse a sequence of tokens. A string is a sequence of characters.

    `trace` is called with each line of the algorithm's account, so `print` will do. ParseError is
    raised, here or while the trees are listed, for infinitely many trees and at the step limit.
    """
    for value, choices in ((algorithm, ALGORITHMS), (search, ORDERS), (features, METHODS)):
        if value not in choices:
            raise ValueError(f"{value!r} is not one of {', '.join(choices)}")
    lattice, how = sentence(list(tokens)), Search(search, step_limit, trace)
    if not grammar._features:
        return Parses(run(grammar, lattice, algorithm, how), how.work)
    return Parses(
        _run_with_features(grammar._features, lattice, algorithm, features, how), how.work
    )
