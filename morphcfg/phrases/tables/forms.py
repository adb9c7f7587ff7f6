"""forms.yaml: which form a word of a phrase gets, where the lexicon has several or none."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.errors import TagError
from morphcfg.phrases.tables.reading import (
    CASES,
    GENDERS,
    NUMBERS,
    check_known,
    read_by_case,
    read_fields,
    read_one_of,
    read_some_of,
    shipped_node,
)
from morphcfg.tags.positions import TAG_LENGTH, check_value
from morphcfg.tags.traits import NAME_KINDS


class ShortEndingRule(NamedTuple):
    """The nouns that take their short ending before another noun of the same man: panu Petru."""

    tag_start: str  # how the tags of those nouns begin
    number: str  # the number, and below the cases, in which the rule holds
    cases: tuple[str, ...]
    # A name of the first kind keeps its long ending before one of the second: Novákovi Janovi.
    exempt_name_kind: str
    exempt_before_name_kind: str


class PluralGender(NamedTuple):
    """The gender that a noun takes in some cases of its plural: tři roky, but o třech letech."""

    given_numbers: tuple[str, ...]  # the noun changes only if it is given in one of these
    by_case: dict[str, str]  # the gender in each case


class FormsTable(NamedTuple):
    """The rules for choosing among a word's forms. Pronouns are listed by their tags' start."""

    stand_in_cases: dict[str, str]  # the case that a word takes for one that it lacks
    short_ending: ShortEndingRule
    personal_pronouns: tuple[str, ...]  # in order of preference
    after_preposition: str  # the personal pronouns that are preferred after one: němu
    possessive_pronouns: tuple[str, ...]  # those with short and long forms: tvá, tvoje
    plural_genders: dict[str, PluralGender]  # by lemma
    plural_paradigms: dict[str, str]  # by lemma, the paradigm that holds its plural: pan, pánové


def _check_tag_start(node: Node, text: str) -> str:
    """Return `text` if a tag may begin so, and otherwise raise an error at the node's line."""
    try:
        for index, value in enumerate(text[:TAG_LENGTH]):
            check_value(text, index, value)
    except TagError as error:
        raise node.error(str(error)) from None
    return text


def _read_tag_starts(node: Node) -> tuple[str, ...]:
    return tuple([_check_tag_start(node, word) for word in node.words()])


def _read_short_ending(node: Node) -> ShortEndingRule:
    fields = read_fields(node, "tag number cases except")
    exception = read_fields(fields["except"], "name before")
    return ShortEndingRule(
        tag_start=_check_tag_start(fields["tag"], fields["tag"].letters()),
        number=read_one_of(fields["number"], "number", NUMBERS),
        cases=read_some_of(fields["cases"], "case", CASES),
        exempt_name_kind=read_one_of(exception["name"], "kind of name", NAME_KINDS),
        exempt_before_name_kind=read_one_of(exception["before"], "kind of name", NAME_KINDS),
    )


def _read_plural_gender(node: Node) -> PluralGender:
    fields = read_fields(node, "from cases")
    by_case = read_by_case(fields["cases"])
    for gender in by_case.values():
        check_known(fields["cases"], "gender", gender, GENDERS)
    return PluralGender(read_some_of(fields["from"], "number", NUMBERS), by_case)


def read_forms(root: Node) -> FormsTable:
    """Check forms.yaml and return its record."""
    fields = read_fields(
        root,
        "stand-in-cases short-ending personal-pronouns after-preposition possessive-pronouns"
        " plural-genders plural-paradigms",
    )
    personal_pronouns = _read_tag_starts(fields["personal-pronouns"])
    return FormsTable(
        stand_in_cases={
            case: read_one_of(stand_in, "case", CASES)
            for case, stand_in in fields["stand-in-cases"].mapping(CASES).items()
        },
        short_ending=_read_short_ending(fields["short-ending"]),
        personal_pronouns=personal_pronouns,
        after_preposition=read_one_of(fields["after-preposition"], "pronoun", personal_pronouns),
        possessive_pronouns=_read_tag_starts(fields["possessive-pronouns"]),
        plural_genders={
            lemma: _read_plural_gender(node)
            for lemma, node in fields["plural-genders"].mapping().items()
        },
        plural_paradigms={
            lemma: node.letters() for lemma, node in fields["plural-paradigms"].mapping().items()
        },
    )


@cache
def forms_table() -> FormsTable:
    """Return the record of the shipped forms.yaml."""
    return read_forms(shipped_node("forms.yaml"))
