"""What stands around each token, as far as that is known before any reading is chosen."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from morphcfg.tagging import syntax
from morphcfg.tagging.options import OUTSIDE, Ambiguity
from morphcfg.tagging.verbs import grades_of

_VERBS = (syntax.FINITE, syntax.NON_FINITE)
_CLAUSE_ENDS = (syntax.BREAK, syntax.COMMA)
_PHRASE_GOES_ON = (syntax.MODIFIER, syntax.NUMBER, syntax.OTHER)
_OTHERS = (("none", "after"), ("before", "both"))
_LONGEST_PHRASE = 4
Context: TypeAlias = str | tuple[str, ...]  # several that come together are summed once
# The verb, its grades, the finite verb's form and side, on which sides other nouns stand that may
# be the subject or the object, and the contexts that all on this side share.
_InClause: TypeAlias = tuple[str, str, str, str, str, Context]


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


def _in_clauses(tokens: Sequence[Ambiguity]) -> list[_InClause]:
    """What each token's clause shows."""
    found: list[_InClause] = []
    for start, end in clauses(tokens):
        verb = finite = clitic = governor = ""
        place, cases, first, last = end, set(), end, start
        for at in range(start, end):
            token = tokens[at]
            role = token.role
            if role in _VERBS:
                if not verb or not token.is_auxiliary:
                    verb = token.lemma
                if role == syntax.FINITE:
                    finite, place = finite + token.finite, min(place, at)
            elif token.kind == "P7":
                clitic = token.form
            elif role == syntax.NOUN and governor != syntax.PREPOSITION:
                if token.cases in ("1", "4", "15"):
                    cases.add(token.cases[0])
                if governor != syntax.NOUN and ("1" in token.cases or "4" in token.cases):
                    first, last = min(first, at), at
            if role not in _PHRASE_GOES_ON:
                governor = "" if token.kind == "P7" else role
        grades = grades_of(verb) + clitic
        verb, sure = f"{verb} {clitic}", f"{''.join(sorted(cases))} {clitic}"
        for side, places in (("<", range(start, place)), (">", range(place, end))):
            shared = (
                f"vb {verb}",
                f"va {grades[:2]}{grades[4:]} {side}",
                f"vo {grades[2:]}",
                f"fi {finite} {side}",
                f"su {sure} {side} {bool(finite)}",
            )
            found += [
                (verb, grades, finite, side, _OTHERS[first < at][last > at], shared)
                for at in places
            ]
    return found


def _noun_after(tokens: Sequence[Ambiguity], at: int) -> Ambiguity:
    for token in tokens[at + 1 : at + 1 + _LONGEST_PHRASE]:
        if token.role not in _PHRASE_GOES_ON:
            return token
    return OUTSIDE


def contexts(tokens: Sequence[Ambiguity]) -> list[tuple[Context, ...]]:
    """For each token that has a choice, what the attributes of its readings are paired with."""
    padded = [OUTSIDE, OUTSIDE, *tokens, OUTSIDE, OUTSIDE]
    found: list[tuple[Context, ...]] = []
    head = OUTSIDE  # the last word that is no modifier
    for at, (earlier, last, own, following, after, clause) in enumerate(
        zip(padded, padded[1:], tokens, padded[3:], padded[4:], _in_clauses(tokens), strict=False)
    ):
        around: tuple[Context, ...] = ()
        if len(own.options) > 1:
            verb, grades, finite, side, others, shared = clause
            around = (
                last.as_last,
                following.as_next,
                f"sh {last.shape} {own.shape} {following.shape}",
                f"sl {last.shape} {own.shape} {last.kind}",
                f"sn {own.shape} {following.shape} {following.kind}",
                f"ll {earlier.kind} {last.sort}",
                f"nn {following.kind} {after.sort}",
                f"on {own.sort} {following.kind}",
                f"lo {last.kind} {own.sort}",
                f"wn {own.form} {following.sort}",
                f"lw {last.kind} {own.form}",
                f"hd {head.lemma}",
            )
            if own.may_govern:
                noun = _noun_after(tokens, at)
                around += (
                    f"pv {own.form} {verb}",
                    f"pn {own.form} {noun.lemma}",
                    f"pc {own.form} {noun.cases} {following.cases}",
                    f"pr {own.form} {grades[0]} {following.cases}",
                    f"ph {own.form} {head.lemma}",
                    f"pi {own.form} {following.form[:1]}",  # se is a preposition before s or z
                )
            elif head.may_govern and head.kind != "P7":
                around += (f"pw {head.form} {own.lemma}",)
            else:
                around += (
                    shared,
                    f"hk {head.kind} {side} {own.cases}",
                    f"ot {others} {side} {own.cases} {finite[-4:]}",
                )
        found.append(around)
        if own.role not in _PHRASE_GOES_ON:
            head = own
    return found
