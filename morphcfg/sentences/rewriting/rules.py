"""The record of paradigms/sentences/agreement.yaml, which explains each field."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.shipped import shipped_yaml


class Link(NamedTuple):
    """A way in which one word agrees with another."""

    relations: frozenset[str]
    features: frozenset[str]
    words: frozenset[str] = frozenset()  # lemmas, whose part in the link the file explains


class Rules(NamedTuple):
    """The links, the kinds of word that agree, and the words that matter to agreement."""

    attribute: Link
    partitive: Link
    relative: Link
    subject: Link
    auxiliary: Link
    complement: Link
    object: Link
    conjunct: Link
    kinds: dict[str, str]  # by the first two positions of a tag
    personal: dict[str, str]
    possessive: dict[str, str]
    addresses: dict[str, str]
    titles: dict[str, list[str]]
    meeting: dict[str, str]
    fused: dict[str, str]
    cases: dict[str, str]
    auxiliary_lemma: str
    placeholder: str
    stand_in_subjects: list[str]
    of_several: frozenset[str]
    same_subject: frozenset[str]
    comparing: frozenset[str]
    object_control: frozenset[str]
    impersonal: frozenset[str]
    linking: frozenset[str]
    for_both_sexes: frozenset[str]
    only_for_women: frozenset[str]
    clitics: frozenset[str]


FINITE, SHORT, DECLINED, PERSONAL = "finite", "short", "declined", "personal"


@cache
def rules() -> Rules:
    """Return the rules, which a process reads once."""
    sections = shipped_yaml("paradigms/sentences/agreement.yaml")

    def link(name: str) -> Link:
        fields = sections["links"][name]
        return Link(**{field: frozenset(words.split()) for field, words in fields.items()})

    def words(name: str) -> frozenset[str]:
        return frozenset(sections[name].split())

    def table(name: str) -> dict[str, str]:
        return {str(key): str(value) for key, value in sections[name].items()}

    return Rules(
        attribute=link("attribute"),
        partitive=link("partitive"),
        relative=link("relative"),
        subject=link("subject"),
        auxiliary=link("auxiliary"),
        complement=link("complement"),
        object=link("object"),
        conjunct=link("conjunct"),
        kinds={tag: kind for kind, tags in table("kinds").items() for tag in tags.split()},
        personal=table("personal"),
        possessive=table("possessive"),
        addresses=table("addresses"),
        titles={gender: lemmas.split() for gender, lemmas in table("titles").items()},
        meeting=table("meeting"),
        fused=shipped_yaml("paradigms/school/tenses.yaml")["fused"],
        cases=table("cases"),
        auxiliary_lemma=sections["auxiliary"],
        placeholder=sections["placeholder"],
        stand_in_subjects=sections["stand-in-subjects"].split(),
        of_several=words("of-several"),
        same_subject=words("same-subject"),
        comparing=words("comparing"),
        object_control=words("object-control"),
        impersonal=words("impersonal"),
        linking=words("linking"),
        for_both_sexes=words("for-both-sexes"),
        only_for_women=words("only-for-women"),
        clitics=words("clitics"),
    )
