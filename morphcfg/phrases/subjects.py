"""What a verb agrees with in its subject: Petr a Jana is a masculine plural, 5 souborů a neuter.

The rules are in paradigms/phrases/agreement.yaml.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from morphcfg.phrases.answers import Answer, TreeGroup, answers_of
from morphcfg.phrases.forms import WordChange
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import Effect, Outcomes, split_at_conjunctions
from morphcfg.phrases.roles import Role, Stays
from morphcfg.phrases.roots import PhraseParser
from morphcfg.phrases.tables.agreement import Conjunct, agreement_table
from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.tags.positions import DETAILED_POS, PERSON


class Subject(NamedTuple):
    """The gender, number and person that a verb takes. An empty gender is not known."""

    gender: str
    number: str
    person: str = "3"
    counted: Agreement | None = None  # the form of the noun, if it follows a number such as 5


def _is_head(change: WordChange) -> bool:
    return change.role.startswith(agreement_table().heads)


def _effect_on_subject(change: WordChange) -> Effect:
    """Return what tells two subjects apart in a word. Only heads and conjunctions matter."""
    is_conjunction = change.role == Stays.NEXT
    if not is_conjunction and not _is_head(change):
        return ()
    return (change.start, is_conjunction, change.goal, change.word.tag[DETAILED_POS])


def _simple_subject(changes: Sequence[WordChange], without_head: Subject) -> Subject:
    """Return the subject that one person or thing makes, or `without_head` if it has no head."""
    table = agreement_table()
    head = next(filter(_is_head, changes), None)
    if not head:
        return without_head
    gender, number, case = head.goal
    if case == table.counted_case:
        return Subject(table.counted_gender, table.counted_number, counted=head.goal)
    if head.role == Role.PRONOUN:
        person = head.word.tag[PERSON]
        if person in ("1", "2"):  # one speaker's gender is not known, but a group has a default
            return Subject(table.gender_of_speakers if number == "P" else "", number, person)
        gender = gender or table.gender_of_pronoun
    return Subject(gender, number or "S")


def joint_subject(parts: Sequence[Subject]) -> Subject:
    """Return the subject that several make together. It is a plural, unless all are counted."""
    if all(part.counted for part in parts):  # 5 mužů a 6 žen přišlo
        return parts[0]
    conjuncts = [
        Conjunct(part.counted.gender if part.counted else part.gender, part.number, part.person)
        for part in parts
    ]
    gender = next(rule.gender for rule in agreement_table().coordination if rule.fits(conjuncts))
    lowest_person = min(part.person for part in parts)  # ty a já are my
    return Subject(gender, "P", lowest_person)


def _subject_of(group: TreeGroup) -> Subject:
    """Return the subject that a phrase is by one group of its trees."""
    table, facts, changes = agreement_table(), group.root.facts, group.outcome.changes
    first_part, *other_parts = split_at_conjunctions(changes)
    first = _simple_subject(first_part, Subject(facts.root_gender, facts.number or "S"))
    conjunctions = {change.word.text.lower() for change in changes if change.role == Stays.NEXT}
    if conjunctions.isdisjoint(table.joining):  # Eva nebo Petr přišla
        return first
    without_head = Subject(table.gender_without_head, "P")
    return joint_subject([first, *(_simple_subject(part, without_head) for part in other_parts)])


def subjects_of(
    parser: PhraseParser, phrase: str, kind: str | None, least_share: float
) -> tuple[PhraseLattice, list[Answer[Subject]]]:
    """Return a phrase's lattice, and the subjects that it may be, the likeliest first.

    Raises InflectionError if it is no noun phrase in the nominative.
    """
    grammar = parser.grammar
    request = PhraseRequest(NOMINATIVE, from_case=NOMINATIVE, kind=kind)
    lattice, roots = parser.parse(phrase, request, least_share)
    outcomes = Outcomes(grammar, lattice, least_share, _effect_on_subject, (Stays.NEXT,))
    groups = []
    for root in roots:
        # Passing the nominative down changes no word, but it finds those that share the case.
        goal = grammar.with_form(root.node.category, NOMINATIVE, None)
        groups += [TreeGroup(root, outcome) for outcome in outcomes.of_node(root.node, 0, goal)]
    return lattice, answers_of(groups, _subject_of)
