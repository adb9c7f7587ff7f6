"""What Czech grammar fixes between words, as automata that read a sentence's tags.

Each takes its state and the next word, and gives the features of that step and its new state.
They say what to notice; how much it matters is learned. The features name agreement and not
particular words, so that little text is enough to learn from.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from morphcfg.tags.positions import fits_qw, plain_values
from morphcfg.tags.traits import GIVEN, PLACE, SURNAME


@dataclass(frozen=True, eq=False, slots=True)
class Outline:
    """As much of a reading as syntax looks at. It is hashed by identity, which is quick."""

    kind: str  # the tag's first two positions
    inflection: str  # gender, number and case
    case: str
    person: str
    role: str  # one of the roles below
    detail: str  # the lemma of a function word, or else a mark such as `name`


NOUN, MODIFIER, PREPOSITION, FINITE, NON_FINITE = "noun", "modifier", "prep", "verb", "non-finite"
AND, COMMA, BREAK, NUMBER, OTHER = "and", "comma", "break", "number", "other"
NAME = "name"
_NAMES = (NAME, GIVEN, SURNAME, PLACE)
EDGE = Outline("##", "---", "-", "-", BREAK, "")
_ORDINAL = Outline("C.", "---", "-", "-", NUMBER, "")  # the stop after a number
_RELATIVE = ("P4", "PJ", "P9")
_CLITIC = "P7"

_GENDER, _CASE, _PERSON = 0, 2, 3  # places in an inflection, and in a verb's state after it

Step = tuple[list[str], Any]


def _agrees(name: str, one: str, other: str) -> str:
    if "-" in (one, other):
        return "-"
    if "X" in (one, other):
        return "?"
    return "!" if set(plain_values(name, one)).isdisjoint(plain_values(name, other)) else "="


@cache
def _agreement(one: str, other: str) -> str:
    """For gender, number and case: = if they agree, ! if not, ? if one is open, - if absent."""
    plain = (one.replace("D", "P"), other.replace("D", "P"))
    found = "".join(map(_agrees, ("gender", "number", "case"), *plain))
    gender, number = tuple(other if one.startswith("QW") else one)[:_CASE]
    is_crossed = (
        "QW" in (one[:_CASE], other[:_CASE])
        and gender != "-"
        and number in "SP"
        and not fits_qw(plain_values("gender", gender), number)
    )
    return "!" + found[1:] if is_crossed else found


def neighbours(last: Outline, word: Outline) -> Step:
    """Two words side by side."""
    agreement = _agreement(last.inflection, word.inflection)
    kinds = f"{last.kind} {word.kind}"
    features = [
        f"kinds {kinds}",
        f"tags {last.kind}{last.inflection} {word.kind}{word.inflection}",
        f"kinds {kinds} {agreement}",
        f"cases {last.role} {last.case} {word.role} {word.case}",
        f"roles {last.role} {word.role} {agreement}",
        f"after {last.kind}{last.detail} {word.role} {word.case}",
        f"before {last.role} {last.case} {word.kind}{word.detail}",
        f"details {kinds} {last.detail} {word.detail} {agreement}",
    ]
    return features, _ORDINAL if last.role == NUMBER and word.detail == "." else word


def phrase(state: tuple[str, str, str], word: Outline) -> Step:
    """A preposition or a modifier waits for its noun, which must agree with it."""
    opener, wanted, gap = state
    features = []
    if opener:
        agreement = _agreement(wanted, word.inflection)
        features = [
            f"phrase {opener} {gap} {word.role} {agreement}",
            f"phrase {word.role} {agreement} {gap in (AND, COMMA)}",
        ]
    if word.role == PREPOSITION:
        return features, (PREPOSITION, word.inflection, "")
    if word.role == MODIFIER:
        return features, (word.kind if word.kind[0] != "A" else MODIFIER, word.inflection, "")
    if opener == PREPOSITION and word.role == NOUN and word.case == "X":  # v New Yorku
        return features, (opener, wanted, NOUN)
    if opener and word.role in (AND, COMMA, NUMBER, OTHER) and gap not in (AND, COMMA):
        return features, (opener, wanted, word.role)
    if opener and word.role in (NUMBER, OTHER):
        return features, state
    return features, ("", "", "")


def nouns(state: tuple[str, str, str], word: Outline) -> Step:
    """A noun is followed by its genitive, its apposition, its conjunct or its relative pronoun.

    The state is the last noun, the case of the noun that heads its chain of genitives, and what
    has come since.
    """
    noun, head, link = state
    features = []
    if noun and word.role in (NOUN, MODIFIER):
        agreement = _agreement(noun, word.inflection)
        if word.kind in _RELATIVE:
            features = [f"relative {agreement[:_CASE]}", f"relative {agreement[_GENDER]}"]
        elif link != PREPOSITION:
            features = [
                f"noun {link} {word.role} {word.detail in _NAMES} {agreement}",
                f"noun {link} {word.role} {agreement[_CASE]} {head == word.case}",
                f"noun {link} {word.role} {head} {noun[_CASE]} {word.case}",
            ]
    if word.role == NOUN and word.kind != _CLITIC:
        is_chained = noun and not link and word.case in "2X"
        return features, (word.inflection, head if is_chained else word.case, "")
    if not noun or word.role in (FINITE, NON_FINITE, BREAK):
        return features, ("", "", "")
    if word.role in (AND, COMMA, PREPOSITION):
        return features, (noun, head, word.role)
    return features, state


def clause(state: tuple[str, str, bool, str], word: Outline) -> Step:
    """A clause has one subject, which agrees with its verb, and one object.

    The state is the subject, the verb, whether there is an object, and what governs the next noun.
    """
    subject, verb, has_object, governor = state
    features = []
    if word.role == FINITE:
        own = word.inflection[:_CASE] + "-"
        agreement = _agreement(subject, own)[:_CASE] if subject else "none"
        person = word.person if word.person in "12" else "3"
        features = [
            f"verb {agreement} {person}",
            f"verb {agreement} {word.kind} {word.detail} {has_object}",
            f"verb after {verb[_PERSON:]} {word.kind} {word.detail}",
        ]
        person = verb[_PERSON] if verb and person == "3" else person
        return features, (subject, own + person + word.detail, has_object, "")
    if word.role == NOUN and not governor:
        agreement = _agreement(verb[:_PERSON], word.inflection)[:_CASE] if verb else "none"
        features = [
            f"argument {word.case} {bool(subject)} {has_object} {verb[_PERSON:]}",
            f"argument {word.case} {bool(subject)} {agreement}",
            f"argument {word.case} {word.kind} {has_object} {word.inflection[_GENDER] == 'M'}",
        ]
    if word.role == NOUN or word.kind == "P4":
        if word.case == "1" and not subject:
            subject = word.inflection
        has_object = has_object or (word.case == "4" and not governor)
        return features, (subject, verb, has_object, "")
    if word.role == PREPOSITION:
        return features, (subject, verb, has_object, PREPOSITION)
    if word.role == NON_FINITE:
        features = [f"non-finite {word.kind} {bool(subject)} {verb[_PERSON:]} {has_object}"]
        if word.inflection[_GENDER] != "-" and subject:
            features.append(f"participle {_agreement(subject, word.inflection)}")
        return features, (subject, verb, has_object and word.kind != "Vf", "")
    if word.role in (BREAK, COMMA) or (word.role == AND and verb):
        features = [f"end {word.role} {bool(subject)} {verb[_PERSON:]} {has_object}"]
        return features, ("", "", False, "")
    return features, (subject, verb, has_object, AND if word.role == AND and subject else governor)


def _near(state: tuple[Outline, tuple[str, str, str]], word: Outline) -> Step:
    """The first two as one, since the last word all but decides the state of its phrase."""
    previous, opened = state
    (some, last), (more, waiting) = neighbours(previous, word), phrase(opened, word)
    return some + more, (last, waiting)


# Each automaton with its first state.
AUTOMATA: tuple[tuple[Callable[[Any, Outline], Step], object], ...] = (
    (_near, (EDGE, ("", "", ""))),
    (nouns, ("", "", "")),
    (clause, ("", "", False, "")),
)
