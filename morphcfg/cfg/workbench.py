"""The entry to all parsers: `parse` runs any algorithm on any grammar, with or without features.

On an atomic grammar, an algorithm gives a forest or, if it backtracks, an iterator of trees. On a
grammar with features, it gives a coarse forest, which is then unpacked to the trees that unify.
`Parses` hides these differences.
"""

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
from morphcfg.cfg.feature_edges import CoarseForest
from morphcfg.cfg.forest import Forest, is_arc
from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol
from morphcfg.cfg.labelling import LabelledForest, label_tree
from morphcfg.cfg.lattice import Lattice, sentence_lattice
from morphcfg.cfg.properties import cyclic_symbols, followers
from morphcfg.cfg.reconstruction import forest_of_trees
from morphcfg.cfg.search import ORDERS, STEP_LIMIT, Search
from morphcfg.cfg.terms import UnboundedError
from morphcfg.cfg.trace import BACKBONE_FOUND, TREE_FOUND
from morphcfg.cfg.tree import Tree
from morphcfg.cfg.unpacking import unpack
from morphcfg.errors import ParseError

_BACKTRACKING_PARSERS: dict[str, Callable[[Grammar, Lattice, Search], Iterator[Tree]]] = {
    "top-down": top_down.parse,
    "shift-reduce": shift_reduce.parse,
    "left-corner": left_corner.parse,
}
_CHART_PARSERS = ("chart", "earley")  # only these can unify as they parse
_TABLE_PARSERS = {"cyk": cyk.parse, "ghr": ghr.parse}
ALGORITHMS = (*_BACKTRACKING_PARSERS, *_CHART_PARSERS, *_TABLE_PARSERS)
METHODS = ("unify", "backbone", "expand")  # of treating features; see unifying.py and atomic.py


class Parses:
    """The trees of one sentence. Iterating lists them lazily.

    `stats` counts the work done so far, under names that depend on the algorithm.
    """

    # Stored pickles hold the attributes by name, and the oldest lack this one.
    _originals: Mapping[Rule, Rule] = {}

    def __init__(
        self, found: LabelledForest | Forest | Iterator[Tree], stats: Counter[str]
    ) -> None:
        self._features: Features | None = None
        if isinstance(found, LabelledForest):
            self._features, self._originals = found.features, found.original_rules
            found = found.forest
        self._found = found  # a forest, or a backtracking search that is under way
        self._listed: list[Tree] = []  # the trees that the search has given so far
        self._failure: Exception | None = None  # the error that ended the search
        self.stats = stats

    def __iter__(self) -> Iterator[Tree]:
        if isinstance(self._found, Forest):
            for tree in self._found.trees():
                yield label_tree(tree, self._features, self._originals) if self._features else tree
            return
        # A search runs only once, and only as far as some iteration has asked.
        index = 0
        while index < len(self._listed) or self._list_next_tree(self._found):
            yield self._listed[index]
            index += 1

    def _list_next_tree(self, search: Iterator[Tree]) -> bool:
        """Continue the search to its next tree, and return whether there was one."""
        if self._failure:
            raise self._failure
        try:
            self._listed.append(next(search))
        except StopIteration:
            return False
        except Exception as error:
            self._failure = error  # a generator that has raised would next seem merely exhausted
            raise
        return True

    def count(self) -> int:
        """Return the number of trees. Only the backtracking algorithms have to list them for it."""
        if isinstance(self._found, Forest):
            return self._found.count()
        return sum(1 for _ in self)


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

    `algorithm` is one of ALGORITHMS. Those that backtrack use `search`, "depth" or "breadth" first,
    and `step_limit`. `features` is one of METHODS, and matters only if the grammar has features.

    `trace` is called with each line of the algorithm's account, so `print` will do. ParseError is
    raised, here or while the trees are listed, for infinitely many trees and at the step limit.
    """
    for value, choices in ((algorithm, ALGORITHMS), (search, ORDERS), (features, METHODS)):
        if value not in choices:
            raise ValueError(f"{value!r} is not one of {', '.join(choices)}")
    lattice = sentence_lattice(list(tokens))
    settings = Search(search, step_limit, trace)
    if not grammar._features:
        return Parses(parse_lattice(grammar, lattice, algorithm, settings), settings.work)
    forest = _run_with_features(grammar._features, lattice, algorithm, features, settings)
    return Parses(forest, settings.work)


def parse_lattice(
    grammar: Grammar, lattice: Lattice, algorithm: str, search: Search
) -> Forest | Iterator[Tree]:
    """Parse with an atomic grammar. Return a forest, or the trees if the algorithm backtracks."""
    if algorithm in _BACKTRACKING_PARSERS:
        return _BACKTRACKING_PARSERS[algorithm](_without_cycles(grammar, lattice), lattice, search)
    if algorithm in _TABLE_PARSERS:
        return _TABLE_PARSERS[algorithm](grammar, lattice, search.trace, search.work)
    if algorithm == "earley":
        forest = earley.parse(grammar, lattice, search.trace)
    elif search.trace:  # a trace shows the textbook's chart, with all that is built in vain
        forest = chart.parse(grammar, lattice, search.trace)
    else:
        forest = chart.parse(grammar, lattice, starts=_possible_starts(grammar, lattice))
    arc_count = sum(1 for node in forest.ways if is_arc(node))
    search.work["constituents"] = len(forest.ways) - arc_count
    search.work["states" if algorithm == "earley" else "arcs"] = arc_count
    search.work["steps"] = sum(map(len, forest.ways.values()))
    return forest


def _without_cycles(grammar: Grammar, lattice: Lattice) -> Grammar:
    """Return the grammar without its cycles A ⇒+ A, which a search would go round for ever.

    If some tree of the input has a cyclic symbol, there are infinitely many, and ParseError is
    raised. Otherwise the rules of those symbols are in no tree, and can be dropped.
    """
    cyclic = cyclic_symbols(grammar)
    if not cyclic:
        return grammar
    chart.parse(grammar, lattice).count()  # raises if the count is infinite
    return Grammar(grammar.start, (rule for rule in grammar.rules if rule.lhs not in cyclic))


def _has_infinitely_many_trees(grammar: Grammar, lattice: Lattice) -> bool:
    try:
        _without_cycles(grammar, lattice)
    except ParseError:
        return True
    return False


_cached_followers = lru_cache(maxsize=8)(followers)  # one grammar usually parses many sentences


def _possible_starts(grammar: Grammar, lattice: Lattice) -> list[set[Symbol]]:
    """Return, for each place, the symbols that can begin after some token that ends there."""
    followers_of = _cached_followers(grammar)
    # The sets are shared with the cache and with each other, so none is changed in place.
    starts: list[set[Symbol]] = [followers_of[None]] + [set()] * lattice.length
    for symbol, _, end, _ in lattice.tokens:
        allowed = followers_of.get(symbol, set())
        starts[end] = starts[end] | allowed if starts[end] else allowed
    return starts


def _run_with_features(
    features: Features, lattice: Lattice, algorithm: str, method: str, search: Search
) -> LabelledForest:
    """Parse with a grammar with features, by the method asked for if the algorithm allows it."""
    if method == "unify" and algorithm in _CHART_PARSERS:
        predictive = algorithm == "earley"
        coarse = unifying.parse(features, lattice, search.trace, search.work, predictive=predictive)
        return unpack(coarse, features, source_rules=lambda rule: [rule])
    if algorithm in _BACKTRACKING_PARSERS:
        backbone = atomic.backbone(features)
        if _has_infinitely_many_trees(backbone.grammar, lattice):
            method = "expand"  # only a forest can hold them all until unification filters them
    if method == "expand":
        return _run_on_expansion(features, lattice, algorithm, search)
    return _run_on_backbone(features, lattice, algorithm, search)


def _run_on_backbone(
    features: Features, lattice: Lattice, algorithm: str, search: Search
) -> LabelledForest:
    """Parse without the features, and then keep the trees that unify."""
    backbone = atomic.backbone(features)
    if trace := search.trace:
        search = replace(search, trace=lambda line: trace(line.replace(TREE_FOUND, BACKBONE_FOUND)))
    forest = _atomic_forest(features, backbone.grammar, lattice, algorithm, search)
    coarse = CoarseForest([forest.root], forest.ways)
    return unpack(coarse, features, backbone.source_rules.__getitem__)


def _run_on_expansion(
    features: Features, lattice: Lattice, algorithm: str, search: Search
) -> LabelledForest:
    """Parse with a plain symbol for each category, and then restore the rules with features."""
    try:
        expansion = atomic.expansion(features)
    except UnboundedError as error:
        advice = "use unify with chart or earley"
        error.args = (f"cannot expand the grammar, because {error}; {advice}",)
        raise
    forest = _atomic_forest(features, expansion.grammar, lattice, algorithm, search)
    # The expansion adds rules <start> → A. The real roots are their children, each last in its way.
    start_arcs = [arc for (arc,) in forest.ways.get(forest.root, ())]
    roots = [way[-1] for arc in start_arcs for way in forest.ways[arc]]
    return unpack(CoarseForest(roots, forest.ways), features, expansion.source_rules.__getitem__)


def _atomic_forest(
    features: Features, grammar: Grammar, lattice: Lattice, algorithm: str, search: Search
) -> Forest:
    """Return the forest by an atomic grammar that stands for `features`, and record both sizes."""
    search.work["rules with features"] = len(features.rules)
    search.work["atomic rules"] = len(grammar.rules)
    forest_or_trees = parse_lattice(grammar, lattice, algorithm, search)
    if isinstance(forest_or_trees, Forest):
        return forest_or_trees
    return forest_of_trees(forest_or_trees, grammar.start, lattice)
