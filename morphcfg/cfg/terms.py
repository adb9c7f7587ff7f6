"""Feature structures as terms, with unification and subsumption.

An atom is a string, a variable is a number, and a structure is a tuple with a slot for every
feature of the grammar. A feature that a category leaves open is a variable of its own. Terms are
immutable, so every unification yields a copy and no edge can spoil another.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TypeAlias

from morphcfg.errors import ParseError

Term: TypeAlias = "str | int | tuple[Term, ...]"
Terms: TypeAlias = tuple[Term, ...]
Bindings: TypeAlias = dict[int, Term]

TYPE, SLASH = "*type*", "*slash*"  # the first two slots, as in S/NP
TRUE, FALSE = "+", "-"
DEEPEST = 100
_LARGEST = 20_000


class UnboundedError(ParseError):
    """Feature values grow past any sensible size."""

    def __init__(self, cause: str = f"nest deeper than {DEEPEST} levels") -> None:
        super().__init__(f"the feature values are unbounded: they {cause}")


def _value(term: Term, bindings: Bindings) -> Term:
    while isinstance(term, int) and term in bindings:
        term = bindings[term]
    return term


def variables(term: Term, bindings: Bindings) -> Iterator[int]:
    stack = [term]
    while stack:
        if isinstance(part := _value(stack.pop(), bindings), int):
            yield part
        elif isinstance(part, tuple):
            stack += part


def unify(left: Term, right: Term, bindings: Bindings) -> bool:
    """Extend the bindings so that two terms are equal, if that can be done."""
    pairs = [(left, right)]
    while pairs:
        left, right = (_value(term, bindings) for term in pairs.pop())
        if isinstance(right, int):
            left, right = right, left
        if isinstance(left, tuple) and isinstance(right, tuple):
            pairs += zip(left, right, strict=True)
        elif left != right:
            if not isinstance(left, int) or left in variables(right, bindings):
                return False
            bindings[left] = right
    return True


def subsumes(general: Term, specific: Term) -> bool:
    """Whether one term says nothing that the other does not."""
    values: Bindings = {}
    pairs = [(general, specific)]
    while pairs:
        general, specific = pairs.pop()
        if isinstance(general, tuple) and isinstance(specific, tuple):
            pairs += zip(general, specific, strict=True)
        elif (
            values.setdefault(general, specific) if isinstance(general, int) else general
        ) != specific:
            return False
    return True


def copied(terms: Terms, bindings: Bindings, first: int = 0, depth: int | None = None) -> Terms:
    """Terms with the bindings filled in, and the variables numbered in order from `first`.

    So two terms that say the same are equal. With `depth`, deeper structures are left open.
    """
    numbers: dict[object, int] = {}
    size = 0

    def copy(term: Term, level: int) -> Term:
        nonlocal size
        term, size = _value(term, bindings), size + 1
        if isinstance(term, str):
            return term
        if isinstance(term, int) or level == depth:
            return numbers.setdefault(
                term if isinstance(term, int) else object(), first + len(numbers)
            )
        if level > DEEPEST or size > _LARGEST:
            raise UnboundedError() if level > DEEPEST else UnboundedError("keep doubling in size")
        return tuple([copy(part, level + 1) for part in term])

    return tuple([copy(term, 0) for term in terms])


def apart(terms: Terms, others: Terms) -> Terms:
    """A copy of some terms that shares no variable with the others."""
    return copied(terms, {}, max(variables(others, {}), default=0) + 1)


@lru_cache(maxsize=1 << 16)
def advanced(edge: Terms, found: Term) -> Terms | None:
    """An edge is a rule's left side and the symbols it still needs. Give it the next of them."""
    bindings: Bindings = {}
    if not unify(edge[1], apart((found,), edge)[0], bindings):
        return None
    return copied((edge[0], *edge[2:]), bindings)


def unifiable(left: Term, right: Term) -> bool:
    return advanced((TRUE, left), right) is not None


def depth_of(term: Term) -> int:
    return 1 + max(map(depth_of, term), default=0) if isinstance(term, tuple) else 0


def name_of(category: Term) -> str:
    return str(category[0] if isinstance(category, tuple) else category)


def shown(terms: Terms, slots: Sequence[str]) -> list[str]:
    """Categories in the grammar's notation. A variable that occurs once says nothing."""
    uses = Counter(variables(terms, {}))
    names = {v: f"?{n}" for n, v in enumerate(sorted(v for v in uses if uses[v] > 1), 1)}

    def show(term: Term) -> str:
        if isinstance(term, int):
            return names.get(term, "")
        if isinstance(term, str):
            return term
        name, slash, *values = map(show, term)
        pairs = [
            (feature, value) for feature, value in zip(slots[2:], values, strict=True) if value
        ]
        inside = ", ".join(v + f if v in (TRUE, FALSE) else f"{f}={v}" for f, v in pairs)
        gap = "" if slash == FALSE or not name else f"/{slash or '?'}"
        return name + (f"[{inside}]" if inside or not name else "") + gap

    return list(map(show, terms))
