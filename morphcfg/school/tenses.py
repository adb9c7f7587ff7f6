"""The compound forms of a verb: psala jsem, budeme se smát, psal by."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school import stated
from morphcfg.tags.positions import AGREEMENT, NEGATION, VARIANT, Tag
from morphcfg.tags.traits import aspect_of
from morphcfg.words.forms import forms_of

PAST, FUTURE, CONDITIONAL = "past", "future", "conditional"
_SPLIT = {"QW": ("FS", "NP"), "--": ("-S", "-P")}  # the genders and numbers that one form serves


def _spelt(template: str, verb: Analysis, tag: Tag) -> Analysis:
    """The words before the verb go with its prefixes, and those after it with its ending."""
    ending, _, clitic = verb.ending.partition(" ")
    negation = stated("tenses")["ne"] if tag[NEGATION] == "N" else ""
    text = " ".join(template.format(verb="|", se=clitic, ne=negation).split())
    for apart, fused in stated("tenses")["fused"].items():
        text = text.replace(apart, fused)
    before, after = text.split("|")
    return Analysis(verb.lexeme, (*filter(None, [before]), *verb.prefixes), ending + after, tag)


def _forms_from(verb: Analysis, shape: str, templates: Mapping[str, str]) -> Iterator[Analysis]:
    agreement = verb.tag[AGREEMENT][:2]
    for cell, template in templates.items():
        number, person = tuple(cell)
        if "{ne}" not in template:
            negations = verb.tag[NEGATION]
        else:
            negations = "AN" if verb.tag[NEGATION] == "A" else ""
        for own in _SPLIT.get(agreement, [agreement]):
            for negation in negations if own.endswith(number) else "":
                values = (*own, person, negation, verb.tag[VARIANT])
                yield _spelt(template, verb, Tag(shape.replace(".", "{}").format(*values)))


def _place(form: Analysis) -> tuple[object, ...]:
    tag = form.tag
    return tag.negation, tag.number != "S", tag.person, "YMTFN".find(tag.gender)


def compound_forms(verb: Lexeme, tense: str) -> list[Analysis]:
    """By number and person, the affirmative ones first. Empty if the verb has no such tense."""
    rule = stated("tenses")["tenses"][tense]
    is_perfective = aspect_of(verb.inflection.traits) == "perfective"
    if (tense == FUTURE and is_perfective) or verb.lemma in rule.get("without", "").split():
        return []
    found = [
        form
        for own in forms_of(verb, rule["from"])
        for form in _forms_from(own, rule["tag"], rule["forms"])
    ]
    return sorted(found, key=_place)
