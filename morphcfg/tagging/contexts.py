"""What stands around each token, as far as that is known before any reading is chosen.

lexicon/tagger/features.yaml explains the facts, and makes features of them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morphcfg.tagging import syntax
from morphcfg.tagging.options import OUTSIDE, Ambiguity
from morphcfg.tagging.seen import grades_of

_VERBS = (syntax.FINITE, syntax.NON_FINITE)
_CLAUSE_ENDS = (syntax.BREAK, syntax.COMMA)
_PHRASE_GOES_ON = (syntax.MODIFIER, syntax.NUMBER, syntax.OTHER)
_OTHERS = (("none", "after"), ("before", "both"))
_LONGEST_PHRASE = 4
PREPOSITION, GOVERNED, FREE = POSITIONS = "preposition", "after preposition", "free"


class ClauseFacts(NamedTuple):
    """What a clause shows to the tokens on one side of its finite verb."""

    verb: str
    clitic: str
    reflexive: str
    accusative: str
    oblique: str
    finite: str
    last_finite: str
    has_finite: bool
    sure: str
    side: str


class Context(NamedTuple):
    """A token among its neighbours: matce after k. `position` says which templates it has."""

    position: str
    earlier: Ambiguity
    last: Ambiguity
    own: Ambiguity
    next: Ambiguity
    after: Ambiguity
    head: Ambiguity
    noun: Ambiguity
    clause: ClauseFacts
    others: str


def clauses(tokens: Sequence[Ambiguity]) -> Iterator[tuple[int, int]]:
    """A conjunction between two finite verbs ends a clause too."""
    start, has_verb, joint = 0, False, 0
    for at, token in enumerate(tokens):
        role = token.role
        if role in _CLAUSE_ENDS:
            yield start, at + 1
            start, has_verb, joint = at + 1, False, 0
        elif role == syntax.AND and has_verb:
            joint = at
        elif role == syntax.FINITE:
            if joint:
                yield start, joint
                start, joint = joint, 0
            has_verb = True
    yield start, len(tokens)


def _in_clause(tokens: Sequence[Ambiguity]) -> list[tuple[ClauseFacts, str]]:
    """For each token of a clause, what the clause shows, and where its other nouns are."""
    verb = finite = last_finite = clitic = governor = ""
    place, cases, first, last = len(tokens), set(), len(tokens), 0
    for at, token in enumerate(tokens):
        role = token.role
        if role in _VERBS:
            if not verb or not token.detail:  # an auxiliary gives way
                verb = token.lemma
            if role == syntax.FINITE:
                finite, last_finite, place = finite + token.finite, token.finite, min(place, at)
        elif token.kind == syntax.CLITIC:
            clitic, role = token.word, ""
        elif role == syntax.NOUN and governor != syntax.PREPOSITION:
            if token.cases in ("1", "4", "15"):
                cases.add(token.cases[0])
            if governor != syntax.NOUN and ("1" in token.cases or "4" in token.cases):
                first, last = min(first, at), at
        if role not in _PHRASE_GOES_ON:
            governor = role
    sure = "".join(sorted(cases))
    facts = verb, clitic, *grades_of(verb), finite, last_finite, bool(finite), sure
    sides = ClauseFacts(*facts, "before"), ClauseFacts(*facts, "after")
    return [(sides[at >= place], _OTHERS[first < at][last > at]) for at in range(len(tokens))]


def _noun_after(tokens: Sequence[Ambiguity], at: int) -> Ambiguity:
    for token in tokens[at + 1 : at + 1 + _LONGEST_PHRASE]:
        if token.role not in _PHRASE_GOES_ON:
            return token
    return OUTSIDE


def contexts(tokens: Sequence[Ambiguity]) -> list[Context | None]:
    """The context of each token that has a choice."""
    padded = [OUTSIDE, OUTSIDE, *tokens, OUTSIDE, OUTSIDE]
    in_clauses = [own for start, end in clauses(tokens) for own in _in_clause(tokens[start:end])]
    found: list[Context | None] = []
    head = OUTSIDE
    for at, own in enumerate(tokens):
        if len(own.options) == 1:
            found.append(None)
        else:
            is_governed = head.may_govern and head.kind != syntax.CLITIC
            position = PREPOSITION if own.may_govern else GOVERNED if is_governed else FREE
            noun = _noun_after(tokens, at) if own.may_govern else OUTSIDE
            found.append(
                Context._make((position, *padded[at : at + 5], head, noun, *in_clauses[at]))
            )
        if own.role not in _PHRASE_GOES_ON:
            head = own
    return found
