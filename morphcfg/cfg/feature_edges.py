"""The edges of a chart with features, which unifying, unpacking and labelling pass on.

Each is an edge of forest.py, with the terms of its categories added as a last field.
"""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias

from morphcfg.cfg.grammar import Rule, Symbol
from morphcfg.cfg.lattice import Leaf
from morphcfg.cfg.terms import Term, Terms, UnboundedError

_MAX_CATEGORIES_PER_SPAN = 1000


class FeatureArc(NamedTuple):
    """A dotted rule over a span, with what unification has so far made of its categories."""

    rule: Rule
    dot: int
    start: int
    end: int
    terms: Terms  # the left side, followed by the categories after the dot


class FeatureConstituent(NamedTuple):
    """A category over a span, such as NP[num=sg] with the name NP."""

    name: Symbol
    start: int
    end: int
    terms: Terms  # only the category: the same terms as its complete arc has

    @property
    def category(self) -> Term:
        return self.terms[0]


FeatureEdge: TypeAlias = FeatureArc | FeatureConstituent
FeatureWay: TypeAlias = tuple[FeatureEdge | Leaf, ...]  # the parts that an edge is built from


class CoarseForest(NamedTuple):
    """A packed forest that has all the trees that unify, and perhaps others that do not.

    Its nodes are either atomic edges or edges with features. It has a root for each category that
    may be the start symbol over the whole input.
    """

    roots: list[Any]
    ways: dict[Any, list[tuple[Any, ...]]]


def check_category_count(count: int) -> None:
    """Raise UnboundedError if so many edges that differ only in their features are too many."""
    if count > _MAX_CATEGORIES_PER_SPAN:
        raise UnboundedError(f"give one span more than {_MAX_CATEGORIES_PER_SPAN} categories")
