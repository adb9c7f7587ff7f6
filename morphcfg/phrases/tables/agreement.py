"""agreement.yaml: what a verb agrees with in its subject."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.tables.grammar import grammar_table
from morphcfg.phrases.tables.reading import (
    CASES,
    GENDERS,
    NUMBERS,
    PERSONS,
    read_fields,
    read_one_of,
    read_some_of,
    shipped_node,
)


class Conjunct(NamedTuple):
    """One part of a subject such as Petr a Jana."""

    gender: str
    number: str
    person: str


_VALUES_OF_CONJUNCT = {"gender": GENDERS, "number": NUMBERS, "person": PERSONS}


class CoordinationRule(NamedTuple):
    """A row of `coordination`. A condition lists the values that a Conjunct's fields may have."""

    some: dict[str, tuple[str, ...]]  # the condition that at least one part must meet
    every: dict[str, tuple[str, ...]]  # the condition that all parts must meet
    gender: str  # of the whole subject, if both hold

    def fits(self, conjuncts: Sequence[Conjunct]) -> bool:
        """Return whether a subject of these parts has the row's gender."""
        some_meets = any(_meets(conjunct, self.some) for conjunct in conjuncts)
        return some_meets and all(_meets(conjunct, self.every) for conjunct in conjuncts)


def _meets(conjunct: Conjunct, condition: dict[str, tuple[str, ...]]) -> bool:
    return all(getattr(conjunct, field) in values for field, values in condition.items())


class AgreementTable(NamedTuple):
    """The rules that give a subject its gender and number."""

    joining: tuple[str, ...]  # the conjunctions that make a subject plural
    coordination: tuple[CoordinationRule, ...]  # the last one fits any subject
    heads: tuple[str, ...]  # the categories of the word that a subject agrees by
    counted_case: str  # the case of a head after a number such as 5
    counted_gender: str  # and the gender and number of the verb then
    counted_number: str
    gender_of_speakers: str  # the gender that my and vy take
    gender_of_pronoun: str  # that of a pronoun which shows none: nic
    gender_without_head: str  # that of a part with no head: the tři další of Eva a tři další


def _read_condition(node: Node | None) -> dict[str, tuple[str, ...]]:
    """Read a mapping such as {person: 1 2}. A condition that is left out holds for any part."""
    entries = node.mapping(_VALUES_OF_CONJUNCT) if node else {}
    return {
        field: read_some_of(values, field, _VALUES_OF_CONJUNCT[field])
        for field, values in entries.items()
    }


def _read_coordination(node: Node) -> tuple[CoordinationRule, ...]:
    rules = []
    for row in node.items():
        fields = read_fields(row, "gives", "some every")
        some, every = _read_condition(fields.get("some")), _read_condition(fields.get("every"))
        rules.append(CoordinationRule(some, every, read_one_of(fields["gives"], "gender", GENDERS)))
    if not rules or rules[-1].some or rules[-1].every:
        raise node.error("expected a last row without `some` and `every`")
    return tuple(rules)


def read_agreement(root: Node) -> AgreementTable:
    """Check agreement.yaml and return its record."""
    fields = read_fields(root, "joining coordination heads counted unshown-genders")
    counted = read_fields(fields["counted"], "case gender number")
    unshown = read_fields(fields["unshown-genders"], "speakers pronoun part-without-head")
    word_categories = grammar_table().symbols.word_categories
    return AgreementTable(
        joining=tuple(fields["joining"].words()),
        coordination=_read_coordination(fields["coordination"]),
        heads=read_some_of(fields["heads"], "category of words", word_categories),
        counted_case=read_one_of(counted["case"], "case", CASES),
        counted_gender=read_one_of(counted["gender"], "gender", GENDERS),
        counted_number=read_one_of(counted["number"], "number", NUMBERS),
        gender_of_speakers=read_one_of(unshown["speakers"], "gender", GENDERS),
        gender_of_pronoun=read_one_of(unshown["pronoun"], "gender", GENDERS),
        gender_without_head=read_one_of(unshown["part-without-head"], "gender", GENDERS),
    )


@cache
def agreement_table() -> AgreementTable:
    """Return the record of the shipped agreement.yaml."""
    return read_agreement(shipped_node("agreement.yaml"))
