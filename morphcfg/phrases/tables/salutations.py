"""salutations.yaml: whom an addressee names, and the words with which a letter greets them."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.messages import has_message
from morphcfg.phrases.tables.kinds import MAN, WOMAN
from morphcfg.phrases.tables.reading import (
    CASES,
    read_fields,
    read_one_of,
    read_pattern,
    read_some_of,
    shipped_node,
)
from morphcfg.text.cleaning import without_diacritics

SEVERAL = "several"  # the kind of an addressee that names more than one person
_SEXES = (MAN, WOMAN)


class PluralSurnameEnding(NamedTuple):
    """How each person's surname is got from a plural one with this ending: Novákovi."""

    lookalike_case: str  # in this case the man's surname is spelt alike: the dative Novákovi
    feminine_ending: str  # replaces the plural ending in a woman's surname


class SalutationsTable(NamedTuple):
    """The formulas of a letter, and what shows the sex of a name. A sex is MAN or WOMAN."""

    kind_patterns: dict[str, re.Pattern[str]]  # each matches a root's kind, gender and number
    formal: dict[str, str]  # by sex: vážený pane
    alike: dict[str, str]  # for several of one sex and surname: vážení pánové
    neutral: str  # the greeting that names nobody
    titles: dict[str, str]  # by sex: pan
    conjunction: str  # between two given names
    order: tuple[str, ...]  # the sexes, in the order in which they are greeted
    fixed_surname: tuple[str, ...]  # the sexes whose surname does not change in the vocative
    offices: frozenset[str]  # the nouns by which someone may be addressed: ředitel
    degree_nouns: dict[str, dict[str, str]]  # by a degree, the highest first, and by sex: inženýr
    plural_surnames: dict[str, PluralSurnameEnding]  # by the ending: -ovi
    patronymic: re.Pattern[str]  # the ending of a name after one's father: Ivanovič
    unisex_names: frozenset[str]  # given names of both sexes, without diacritics
    sexless_surname: re.Pattern[str]  # men's surnames that women bear unchanged: Krejčí


def rival_kind_message_key(kind: str) -> str:
    """Return the key of the message which warns that a name may also be of this kind."""
    return f"maybe-{kind}"


def _read_kind_patterns(node: Node) -> dict[str, re.Pattern[str]]:
    patterns = node.mapping()
    for kind, pattern in patterns.items():
        if not has_message(key := rival_kind_message_key(kind)):
            raise pattern.error(f"unknown kind {kind!r}; messages.yaml has no {key}")
    for kind in (*_SEXES, SEVERAL):
        if kind not in patterns:
            raise node.error(f"missing key {kind!r}")
    return {kind: read_pattern(pattern) for kind, pattern in patterns.items()}


def _read_by_sex(node: Node) -> dict[str, str]:
    return {sex: text.letters() for sex, text in read_fields(node, " ".join(_SEXES)).items()}


def _read_plural_surname_ending(node: Node) -> PluralSurnameEnding:
    fields = read_fields(node, "case feminine")
    return PluralSurnameEnding(
        read_one_of(fields["case"], "case", CASES), fields["feminine"].letters()
    )


def _read_degree_nouns(node: Node) -> dict[str, dict[str, str]]:
    degree_nouns = {}
    for nouns, degrees in node.mapping().items():
        if len(nouns.split()) != len(_SEXES):
            raise degrees.error(f"expected a noun for a man and one for a woman, not {nouns!r}")
        for degree in degrees.words():
            degree_nouns[degree] = dict(zip(_SEXES, nouns.split(), strict=True))
    return degree_nouns


def read_salutations(root: Node) -> SalutationsTable:
    """Check salutations.yaml and return its record."""
    fields = read_fields(
        root,
        "kinds formal alike neutral titles and order fixed-surname offices degrees patronymic"
        " families unisex sexless",
    )
    order = read_some_of(fields["order"], "sex", _SEXES)
    if len(set(order)) != len(_SEXES):
        raise fields["order"].error(f"expected both {' and '.join(_SEXES)}")
    return SalutationsTable(
        kind_patterns=_read_kind_patterns(fields["kinds"]),
        formal=_read_by_sex(fields["formal"]),
        alike=_read_by_sex(fields["alike"]),
        neutral=fields["neutral"].letters(),
        titles=_read_by_sex(fields["titles"]),
        conjunction=fields["and"].letters(),
        order=order,
        fixed_surname=read_some_of(fields["fixed-surname"], "sex", _SEXES),
        offices=frozenset(fields["offices"].words()),
        patronymic=read_pattern(fields["patronymic"]),
        degree_nouns=_read_degree_nouns(fields["degrees"]),
        plural_surnames={
            ending: _read_plural_surname_ending(node)
            for ending, node in fields["families"].mapping().items()
        },
        unisex_names=frozenset(without_diacritics(fields["unisex"].text()).split()),
        sexless_surname=read_pattern(fields["sexless"]),
    )


@cache
def salutations_table() -> SalutationsTable:
    """Return the record of the shipped salutations.yaml."""
    return read_salutations(shipped_node("salutations.yaml"))
