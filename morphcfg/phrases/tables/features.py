"""features.yaml: the templates that combine the facts of facts.py into features."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases import facts
from morphcfg.phrases.roles import constants_of
from morphcfg.phrases.tables.grammar import grammar_table
from morphcfg.phrases.tables.kinds import kinds_table
from morphcfg.phrases.tables.reading import (
    CASES,
    GENDERS,
    NUMBERS,
    check_known,
    read_fields,
    read_float,
    shipped_node,
)
from morphcfg.phrases.tables.words import NAME_KINDS_OF_WORDS

BETWEEN_VALUES = " / "  # in a feature's values: Given / title
WORD_FACTS = facts.ReadingFacts._fields + facts.WordFacts._fields
ROOT_FACTS = facts.RootFacts._fields
# What morphcfg.text.shapes may say of a word.
_SHAPES = "lower title acronym upper mixed digits code mark all-lower all-upper"


class Template(NamedTuple):
    """A list of facts, such as `role, shape`. Each set of their values is one feature."""

    name: str
    facts: tuple[str, ...]
    amount: str  # the field of Amounts that multiplies the weight, or empty
    starting_weights: dict[str, float]  # where learning starts, by the feature's values


class FeaturesTable(NamedTuple):
    """The templates that score a word and a root, and the constants of the scores."""

    word: tuple[Template, ...]
    root: tuple[Template, ...]
    doubtful_share: float  # an answer with less of the probability than this is doubtful
    greeted_weight: float  # for an addressee's being people, when a salutation is asked for
    given_name_weight: float  # for its having a given name, when a salutation by that is asked for
    in_order_weight: float  # for a name's having the order of the other names in its list
    no_phrase_weight: float  # the score of a text for being no phrase at all


def _closed_values() -> dict[str, Sequence[str]]:
    """Return the values of each fact that has only a few. An `ending`, say, may be anything."""
    grammar = grammar_table()
    return {
        "source": constants_of(facts.Source),
        "name": NAME_KINDS_OF_WORDS,
        "form": [facts.ODD_PLURAL, *(number + case for number in NUMBERS for case in CASES)],
        "citable": constants_of(facts.Citable),
        "position": constants_of(facts.Position),
        "frame": constants_of(facts.Frame),
        "task": [facts.ADDRESSEE],
        "hint": list(kinds_table().genders),
        "kind": [kind for name in grammar.start for kind in grammar.symbols.kinds.get(name, ())],
        "number": NUMBERS,
        "given": [*CASES, facts.ANY_CASE],
        "asked": constants_of(facts.Asked),
        "size": constants_of(facts.Size),
        **dict.fromkeys(("gender", "root_gender"), GENDERS),
        **dict.fromkeys(("shape", "first", "last"), _SHAPES.split()),
    }


def _check_values(
    node: Node, fact_names: Sequence[str], text: str, closed_values: dict[str, Sequence[str]]
) -> None:
    """Check the values of one feature, such as `Given / title`. Any of them may be empty."""
    values = text.split(BETWEEN_VALUES)
    if len(values) != len(fact_names):
        raise node.error(f"expected one value for each of {', '.join(fact_names)}, not {text!r}")
    for fact, value in zip(fact_names, values, strict=True):
        if value and fact == "role":
            grammar_table().symbols.check_role(node, value)
        elif value and fact in closed_values:
            check_known(node, f"value of {fact}", value, closed_values[fact])


def _read_templates(
    section: Node, known_facts: Sequence[str], known_amounts: Sequence[str]
) -> tuple[Template, ...]:
    templates, closed_values = [], _closed_values()
    for name, node in section.mapping().items():
        listed, _, amount = name.partition(" × ")
        fact_names = [check_known(node, "fact", fact, known_facts) for fact in listed.split(", ")]
        if amount:
            check_known(node, "amount", amount, known_amounts)
        starting_weights = {}
        for values, weight in node.mapping().items():
            _check_values(weight, fact_names, values, closed_values)
            starting_weights[values] = read_float(weight)
        templates.append(Template(name, tuple(fact_names), amount, starting_weights))
    return tuple(templates)


def read_features(root: Node) -> FeaturesTable:
    """Check features.yaml and return its record."""
    fields = read_fields(
        root, "word root doubtful greeted greeted-by-given-name in-order no-phrase"
    )
    return FeaturesTable(
        word=_read_templates(fields["word"], WORD_FACTS, facts.Amounts._fields),
        root=_read_templates(fields["root"], ROOT_FACTS, ()),
        doubtful_share=read_float(fields["doubtful"]),
        greeted_weight=read_float(fields["greeted"]),
        given_name_weight=read_float(fields["greeted-by-given-name"]),
        in_order_weight=read_float(fields["in-order"]),
        no_phrase_weight=read_float(fields["no-phrase"]),
    )


@cache
def features_table() -> FeaturesTable:
    """Return the record of the shipped features.yaml."""
    return read_features(shipped_node("features.yaml"))
