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
    kinds: dict[str, str]  # FINITE, SHORT, DECLINED or PERSONAL, by a tag's first two positions
    personal: dict[str, str]  # the lemma of each person's pronoun
    possessive: dict[str, str]
    addresses: dict[str, str]  # the number of the verbs, for `ty` and for `vy`
    titles: dict[str, list[str]]  # `pan` and `paní`, by gender
    meeting: dict[str, str]  # what two adjacent clitics become: `se jste` is `jste se`
    fused: dict[str, str]  # the same for those that become one word: `jsi se` is `ses`
    cases: dict[str, str]  # the usual case of each relation
    auxiliary_lemma: str
    placeholder: str
    stand_in_subjects: list[str]
    plural_addressee_words: frozenset[str]
    same_subject: frozenset[str]  # conjunctions after which a clause keeps the subject
    comparing: frozenset[str]  # conjunctions of comparison
    object_control: frozenset[str]  # verbs whose infinitive speaks of their object
    impersonal: frozenset[str]  # predicates that need no subject
    linking: frozenset[str]  # verbs whose noun is said of their subject
    for_both_sexes: frozenset[str]
    only_for_women: frozenset[str]
    of_one_sex: frozenset[str]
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
        plural_addressee_words=words("of-several"),
        same_subject=words("same-subject"),
        comparing=words("comparing"),
        object_control=words("object-control"),
        impersonal=words("impersonal"),
        linking=words("linking"),
        for_both_sexes=words("for-both-sexes"),
        only_for_women=words("only-for-women"),
        of_one_sex=words("of-one-sex"),
        clitics=words("clitics"),
    )
