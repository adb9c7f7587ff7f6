"""Feature structures as terms, with unification and subsumption.

An atom is a string, a variable is a number, and a structure is a tuple with a slot for every
feature of the grammar. The first two slots hold the category's name and its gap, as in S/NP. A
feature that a category leaves open is a variable of its own. If the features are num and per:

    NP[num=sg]    is  ("NP", "-", "sg", 0)

Two categories thus have the same slots, and unify slot by slot as terms do in logic (Robinson, A
Machine-Oriented Logic Based on the Resolution Principle, 1965). Terms are immutable, so every
unification yields a copy and no edge can spoil another.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TypeAlias

from morphcfg.errors import ParseError

Term: TypeAlias = "str | int | tuple[Term, ...]"
Terms: TypeAlias = tuple[Term, ...]
Bindings: TypeAlias = dict[int, Term]  # the values that unification has given to variables

TYPE, SLASH = "*type*", "*slash*"  # the names of the first two slots
TRUE, FALSE = "+", "-"  # the values of [+wh] and [-wh]; a category without a gap has FALSE there
# A grammar can make its values grow without end, so a parse stops at these limits.
MAX_DEPTH = 100  # levels of nesting
_MAX_SIZE = 20_000  # atoms, variables and structures in one copy


class UnboundedError(ParseError):
    """Feature values grow past any sensible size."""

    def __init__(self, cause: str = f"nest deeper than {MAX_DEPTH} levels") -> None:
        super().__init__(f"the feature values are unbounded: they {cause}")


def _dereference(term: Term, bindings: Bindings) -> Term:
    """Return the value of a bound variable, following a chain of them. Other terms stay."""
    while isinstance(term, int) and term in bindings:
        term = bindings[term]
    return term


def free_variables(term: Term, bindings: Bindings) -> Iterator[int]:
    """Yield each occurrence of an unbound variable in a term, once the bindings are filled in."""
    stack = [term]
    while stack:
        part = _dereference(stack.pop(), bindings)
        if isinstance(part, int):
            yield part
        elif isinstance(part, tuple):
            stack += part


def unify(left: Term, right: Term, bindings: Bindings) -> bool:
    """Extend the bindings so that two terms are equal, and return whether that could be done.

    After a failure the bindings are half made, and must be thrown away.
    """
    pairs = [(left, right)]
    while pairs:
        left, right = pairs.pop()
        left, right = _dereference(left, bindings), _dereference(right, bindings)
        if isinstance(right, int):
            left, right = right, left  # if there is a variable, it is on the left
        if isinstance(left, tuple) and isinstance(right, tuple):
            pairs += zip(left, right, strict=True)
        elif left != right:
            if not isinstance(left, int):
                return False
            if left in free_variables(right, bindings):  # the occurs check: no term contains itself
                return False
            bindings[left] = right
    return True


def subsumes(general: Term, specific: Term) -> bool:
    """Return whether `specific` says all that `general` does: NP subsumes NP[num=sg]."""
    values: Bindings = {}  # what each variable of `general` stands for in `specific`
    pairs = [(general, specific)]
    while pairs:
        general, specific = pairs.pop()
        if isinstance(general, tuple) and isinstance(specific, tuple):
            pairs += zip(general, specific, strict=True)
        elif isinstance(general, int):
            if values.setdefault(general, specific) != specific:
                return False
        elif general != specific:
            return False
    return True


def canonical_copy(
    terms: Terms, bindings: Bindings, first: int = 0, depth: int | None = None
) -> Terms:
    """Return the terms with the bindings filled in, and the variables renumbered from `first`.

    Variables are numbered in order of appearance, so copies that say the same are equal. With
    `depth`, each structure that is nested so deep is replaced by a new variable.
    """
    numbers: dict[object, int] = {}  # the new number of each old variable
    size = 0

    def copy(term: Term, level: int) -> Term:
        nonlocal size
        size += 1
        term = _dereference(term, bindings)
        if isinstance(term, str):
            return term
        if isinstance(term, int):
            return numbers.setdefault(term, first + len(numbers))
        if level == depth:
            return numbers.setdefault(object(), first + len(numbers))  # a key equal to no other
        if level > MAX_DEPTH:
            raise UnboundedError()
        if size > _MAX_SIZE:
            raise UnboundedError("keep doubling in size")
        return tuple([copy(part, level + 1) for part in term])

    return tuple([copy(term, 0) for term in terms])


def rename_apart(terms: Terms, others: Terms) -> Terms:
    """Return a copy of the terms that shares no variable with the others."""
    return canonical_copy(terms, {}, first=max(free_variables(others, {}), default=0) + 1)


@lru_cache(maxsize=1 << 16)
def move_dot(edge: Terms, category: Term) -> Terms | None:
    """Return the edge with its dot moved over a category, or None if they do not unify.

    The edge is a rule's left side, followed by the categories after its dot. So S → • NP[num=?n]
    VP[num=?n] is three terms, and moving over NP[num=sg] leaves the two terms S and VP[num=sg].
    """
    lhs, expected, *rest = edge
    (category,) = rename_apart((category,), edge)
    bindings: Bindings = {}
    if not unify(expected, category, bindings):
        return None
    return canonical_copy((lhs, *rest), bindings)


def unifiable(left: Term, right: Term) -> bool:
    """Return whether two terms unify, when the variables of one are not those of the other."""
    edge = (TRUE, left)  # any left side will do, and move_dot has a cache
    return move_dot(edge, right) is not None


def depth_of(term: Term) -> int:
    """Return how deep a term's structures nest: 0 for an atom, 1 for NP[num=sg]."""
    if not isinstance(term, tuple):
        return 0
    return 1 + max(map(depth_of, term), default=0)


def name_of(category: Term) -> str:
    """Return a category's name, which is its first slot: NP. A terminal is its own name."""
    return str(category[0] if isinstance(category, tuple) else category)


def format_terms(terms: Terms, slots: Sequence[str]) -> list[str]:
    """Return each term in the grammar's notation, such as VP[num=?1, -aux]/NP.

    `slots` are the names of the features. A variable that occurs only once in all the terms says
    nothing, so its feature is left out.
    """
    occurrences = Counter(free_variables(terms, {}))
    shared = sorted(variable for variable, count in occurrences.items() if count > 1)
    variable_names = {variable: f"?{number}" for number, variable in enumerate(shared, 1)}
    feature_names = slots[2:]  # after TYPE and SLASH

    def text_of(term: Term) -> str:
        if isinstance(term, int):
            return variable_names.get(term, "")
        if isinstance(term, str):
            return term
        name, gap, *values = map(text_of, term)
        features = []
        for feature, value in zip(feature_names, values, strict=True):
            if value in (TRUE, FALSE):
                features.append(value + feature)
            elif value:
                features.append(f"{feature}={value}")
        brackets = f"[{', '.join(features)}]"
        if not name:  # a nested structure, as in agr=[per=3]
            return brackets
        text = name + brackets if features else name
        return text if gap == FALSE else f"{text}/{gap or '?'}"

    return [text_of(term) for term in terms]
