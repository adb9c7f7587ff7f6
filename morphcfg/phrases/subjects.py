"""What a verb agrees with in its subject: Petr a Jana is a masculine plural, 5 souborů a neuter."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from morphcfg.phrases.features import table
from morphcfg.phrases.forms import WordChange
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import NEXT, Outcome, Outcomes, split_at_next
from morphcfg.phrases.roots import Answer, PhraseParser, Root, answers_of
from morphcfg.tags.positions import KIND, PERSON

_HEADS = ("Noun", "Given", "Surname", "Pronoun", "Naming")
_GENITIVE = "2"


class Subject(NamedTuple):
    """An empty gender is not known. `counted` is the form of the noun after a number such as 5."""

    gender: str
    number: str
    person: str = "3"
    counted: Agreement | None = None


def _effect(change: WordChange) -> tuple[object, ...]:
    is_head = change.role.startswith((*_HEADS, NEXT))
    return (change.start, change.role == NEXT, change.goal, change.word.tag[KIND]) * is_head


def _single(changes: Sequence[WordChange], whole: Agreement) -> Subject:
    head = next((own for own in changes if own.role.startswith(_HEADS)), None)
    if head and head.goal.case == _GENITIVE:
        return Subject("N", "S", counted=head.goal)
    gender, number, _ = head.goal if head else whole
    if head and head.role == "Pronoun":
        if (person := head.word.tag[PERSON]) in "12":  # of a group, the masculine is said
            return Subject("M" * (number == "P"), number, person)
        gender = gender or "N"  # nic
    return Subject(gender, number or "S")


def _together(parts: Sequence[Subject]) -> Subject:
    """A man among them makes all masculine. The neuter needs neuter plurals alone."""
    if all(part.counted for part in parts):
        return parts[0]
    genders = {part.counted.gender if part.counted else part.gender for part in parts}
    is_neuter = all(part[:2] == ("N", "P") for part in parts)
    person = min(part.person for part in parts)
    is_masculine = "M" in genders or person != "3"
    return Subject("M" if is_masculine else "N" if is_neuter else "F", "P", person)


def _subject(root: Root, outcome: Outcome) -> Subject:
    whole = Agreement(root.facts.root_gender, root.facts.number, "1")
    first, *others = split_at_next(outcome.changes)
    anyone = Agreement("M", "P", "1")  # for a part without a noun: Eva a tři další
    parts = [_single(first, whole), *(_single(changes, anyone) for changes in others)]
    links = [own.word.text.lower() for own in outcome.changes if own.role == NEXT]
    if not set(links) & set(table("agreement")["joining"].split()):
        return parts[0]
    return _together(parts)


def subjects_of(
    parser: PhraseParser, phrase: str, kind: str | None, least: float
) -> tuple[PhraseLattice, list[Answer[Subject]]]:
    """The likeliest first. Raises InflectionError if it is no noun phrase in the nominative."""
    grammar = parser.grammar
    lattice, roots = parser.parsed(phrase, PhraseRequest("1", None, "1", kind), least)
    outcomes = Outcomes(grammar, lattice, least, _effect, (NEXT,))
    sources = [
        (root, outcome)
        for root in roots
        for _, outcome in outcomes.of(root.node, 0, grammar.changed(root.node.category, "1", None))
    ]
    return lattice, answers_of(sources, _subject)
