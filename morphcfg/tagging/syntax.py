"""What Czech grammar fixes between words, as automata that read a sentence's tags.

Each takes its state and the next word, and makes a step. They say what to notice, under the
names of lexicon/tagger/features.yaml; how much it matters is learned. They notice agreement and
not particular words, so that little text is enough to learn from.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from morphcfg.tags.positions import fits_qw, plain_values
from morphcfg.tags.traits import GIVEN, PLACE, SURNAME

NOUN, MODIFIER, PREPOSITION, FINITE, NON_FINITE = "noun", "modifier", "prep", "verb", "non-finite"
AND, COMMA, BREAK, NUMBER, OTHER = "and", "comma", "break", "number", "other"
NAME = "name"
CLITIC = "P7"  # se, si
_RELATIVE_MODIFIER = "P4"  # který
_RELATIVE = (_RELATIVE_MODIFIER, "PJ", "P9")
_INFINITIVE = "Vf"
_NO_INFLECTION = "---"
_CASE = 2  # its place in an inflection


@dataclass(frozen=True, eq=False, slots=True)
class Outline:
    """As much of a reading as syntax looks at. It is hashed by identity, which is quick."""

    kind: str  # the tag's first two positions
    inflection: str  # gender, number and case
    case: str
    person: str  # 3 unless it is 1 or 2
    role: str  # one of the roles above
    detail: str  # the lemma of a function word, or else a mark such as `name`

    @property
    def is_name(self) -> bool:
        return self.detail in (NAME, GIVEN, SURNAME, PLACE)

    @property
    def number(self) -> str:
        return self.inflection[1]

    @property
    def is_animate(self) -> bool:
        return self.inflection[0] == "M"


EDGE = Outline("##", _NO_INFLECTION, "-", "3", BREAK, "")
_ORDINAL = Outline("C.", _NO_INFLECTION, "-", "3", NUMBER, "")  # the stop after a number


class Agreement(NamedTuple):
    """Each is = if two words agree in it, ! if not, ? if one is open, and - if one has none."""

    gender: str
    number: str
    case: str
    all: str


_ALONE = Agreement("", "", "", "")  # there is nothing to agree with


class Step(NamedTuple):
    """What an automaton notices at a word, if anything, and the state that it goes to."""

    event: str
    state: Any
    word: Outline
    goal: Any
    agreement: Agreement = _ALONE
    second: Agreement = _ALONE


def _agrees(name: str, one: str, other: str) -> str:
    if "-" in (one, other):
        return "-"
    if "X" in (one, other):
        return "?"
    return "!" if set(plain_values(name, one)).isdisjoint(plain_values(name, other)) else "="


@cache
def _agreement(one: str, other: str) -> Agreement:
    if not one:
        return _ALONE
    plain = (one.replace("D", "P"), other.replace("D", "P"))
    found = "".join(map(_agrees, ("gender", "number", "case"), *plain))
    gender, number = tuple(other if one.startswith("QW") else one)[:_CASE]
    is_crossed = (
        "QW" in (one[:_CASE], other[:_CASE])
        and gender != "-"
        and number in "SP"
        and not fits_qw(plain_values("gender", gender), number)
    )
    found = "!" + found[1:] if is_crossed else found
    return Agreement(found[0], found[1], found[_CASE], found)


def neighbours(last: Outline, word: Outline) -> Step:
    """Two words side by side."""
    goal = _ORDINAL if last.role == NUMBER and word.detail == "." else word
    return Step("neighbours", last, word, goal, _agreement(last.inflection, word.inflection))


class Phrase(NamedTuple):
    opener: str = ""
    wanted: str = ""  # the opener's inflection
    gap: str = ""  # the role of what has come since

    @property
    def is_joined(self) -> bool:
        return self.gap in (AND, COMMA)


_NO_PHRASE = Phrase()


def _next_phrase(state: Phrase, word: Outline) -> Phrase:
    opener, wanted, _ = state
    if word.role == PREPOSITION:
        return Phrase(PREPOSITION, word.inflection)
    if word.role == MODIFIER:
        return Phrase(word.kind or MODIFIER, word.inflection)
    if opener == PREPOSITION and word.role == NOUN and word.case == "X":  # v New Yorku
        return Phrase(opener, wanted, NOUN)
    if opener and word.role in (AND, COMMA, NUMBER, OTHER) and not state.is_joined:
        return Phrase(opener, wanted, word.role)
    return state if word.role in (NUMBER, OTHER) else _NO_PHRASE


def phrase(state: Phrase, word: Outline) -> Step:
    """A preposition or a modifier waits for its noun, which must agree with it."""
    event, goal = "open phrase" if state.opener else "", _next_phrase(state, word)
    return Step(event, state, word, goal, _agreement(state.wanted, word.inflection))


class Nouns(NamedTuple):
    last: str = ""  # the inflection of the last noun
    head: str = ""  # the case of the noun that heads its chain of genitives
    link: str = ""  # the role of what has come since

    @property
    def case(self) -> str:
        return self.last[_CASE]


_NO_NOUNS = Nouns()


def _next_nouns(state: Nouns, word: Outline) -> Nouns:
    last, head, link = state
    if word.role == NOUN and word.kind != CLITIC:
        is_chained = last and not link and word.case in "2X"
        return Nouns(word.inflection, head if is_chained else word.case)
    if not last or word.role in (FINITE, NON_FINITE, BREAK):
        return _NO_NOUNS
    return Nouns(last, head, word.role) if word.role in (AND, COMMA, PREPOSITION) else state


def nouns(state: Nouns, word: Outline) -> Step:
    """A noun is followed by its genitive, its apposition, its conjunct or its relative pronoun."""
    goal = _next_nouns(state, word)
    if not state.last or word.role not in (NOUN, MODIFIER):
        return Step("", state, word, goal)
    agreement = _agreement(state.last, word.inflection)
    if word.kind in _RELATIVE:
        return Step("relative pronoun", state, word, goal, agreement)
    event = "" if state.link == PREPOSITION else "noun after noun"
    return Step(event, state, word, goal, agreement, _agreement(f"--{state.head}", word.inflection))


class Clause(NamedTuple):
    subject: str = ""  # its inflection
    verb: str = ""  # the same
    verb_kind: str = ""  # its person, and whether it is an auxiliary or a modal
    has_object: bool = False
    governor: str = ""  # of the next noun

    @property
    def has_subject(self) -> bool:
        return bool(self.subject)


def clause(state: Clause, word: Outline) -> Step:
    """A clause has one subject, which agrees with its verb, and one object."""
    subject, verb, verb_kind, has_object, governor = state
    if word.role == FINITE:
        person = verb_kind[0] if verb and word.person == "3" else word.person
        goal = Clause(subject, word.inflection, person + word.detail, has_object)
        return Step("finite verb", state, word, goal, _agreement(subject, word.inflection))
    if word.role == NOUN or word.kind == _RELATIVE_MODIFIER:
        subject = word.inflection if word.case == "1" and not subject else subject
        goal = Clause(subject, verb, verb_kind, has_object or (word.case == "4" and not governor))
        event = "argument" if word.role == NOUN and not governor else ""
        return Step(event, state, word, goal, _agreement(verb, word.inflection))
    if word.role == NON_FINITE:
        goal = Clause(subject, verb, verb_kind, has_object and word.kind != _INFINITIVE)
        return Step("non-finite verb", state, word, goal, _agreement(subject, word.inflection))
    if word.role in (BREAK, COMMA) or (word.role == AND and verb):
        return Step("end of clause", state, word, Clause())
    if word.role == PREPOSITION or (word.role == AND and subject):
        return Step("", state, word, Clause(subject, verb, verb_kind, has_object, word.role))
    return Step("", state, word, state)


# Each automaton with its first state.
AUTOMATA: tuple[tuple[Callable[[Any, Outline], Step], object], ...] = (
    (neighbours, EDGE),
    (phrase, _NO_PHRASE),
    (nouns, _NO_NOUNS),
    (clause, Clause()),
)

outline_of = lru_cache(maxsize=1 << 13)(Outline)  # so that equal outlines are one object


def views_of(word: Outline) -> tuple[Outline, ...]:
    """As much of a word as each automaton needs. The fewer it tells apart, the fewer its steps."""
    kind, inflection, case, role = word.kind, word.inflection, word.case, word.role
    vague = outline_of("", _NO_INFLECTION, "-", "3", role, "")
    in_phrase = outline_of(
        kind if role == MODIFIER and kind[0] != "A" else "", inflection, case, "3", role, ""
    )
    special = kind if kind == CLITIC or kind in _RELATIVE else ""
    among_nouns = outline_of(special, inflection, case, "3", role, NAME * word.is_name)
    in_clause = outline_of(
        kind, inflection, case, word.person, role, word.detail * (role == FINITE)
    )
    return (
        word,
        in_phrase,
        among_nouns if role in (NOUN, MODIFIER) else vague,
        in_clause if role in (NOUN, FINITE, NON_FINITE) or kind == _RELATIVE_MODIFIER else vague,
    )
