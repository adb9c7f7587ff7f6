"""The compound forms of a verb, which have an auxiliary: psala jsem, budeme se smát, psal by.

Each is made by putting a simple form, the past participle or the infinitive, into a template of
paradigms/school/tenses.yaml.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school import read_school_file
from morphcfg.tags.positions import Tag
from morphcfg.tags.traits import aspect_of
from morphcfg.words.forms import forms_of

PAST, FUTURE, CONDITIONAL = "past", "future", "conditional"

_AFFIRMATIVE, _NEGATED = "A", "N"  # values of the negation in a tag
_SINGULAR = "S"
# The genders of past participles in the order of a table: masculine (Y in the singular, M for the
# animate plural), inanimate or feminine plural (T), feminine and neuter.
_GENDER_ORDER = "YMTFN"
_NEGATION_SLOT = "{ne}"  # in a template whose auxiliary takes the negative prefix: nebudu psát
_VERB_MARK = "|"  # stands for the verb while the rest of a template is filled in


class _Agreement(NamedTuple):
    """A gender and a number, each as its letter in a tag."""

    gender: str
    number: str


# The simple forms that serve both numbers, and the gender and number of each use.
_AMBIGUOUS_AGREEMENTS = {
    # A participle such as psala is feminine singular or neuter plural.
    _Agreement("Q", "W"): [_Agreement("F", "S"), _Agreement("N", "P")],
    # An infinitive has neither gender nor number.
    _Agreement("-", "-"): [_Agreement("-", "S"), _Agreement("-", "P")],
}


class _Template(NamedTuple):
    """The wording of a tense in one number and person, such as "{verb} jsem {se}"."""

    number: str
    person: str
    text: str


class _Tense(NamedTuple):
    """The rule that forms one compound tense."""

    simple_form_pattern: str  # the tag pattern of the forms that go into the templates
    # The compound form's tag, with {} for gender, number, person, negation and variant
    tag_format: str
    templates: list[_Template]
    excluded_lemmas: list[str]  # the verbs that lack this tense


@cache
def _read_tense(name: str) -> _Tense:
    """Return the rule for PAST, FUTURE or CONDITIONAL."""
    rule = read_school_file("tenses")["tenses"][name]
    return _Tense(
        simple_form_pattern=rule["from"],
        tag_format=rule["tag"].replace(".", "{}"),
        # A template's key is two letters, a number and a person: S1.
        templates=[
            _Template(number, person, text) for (number, person), text in rule["forms"].items()
        ],
        excluded_lemmas=rule.get("without", "").split(),
    )


def _fill_template(template: _Template, simple_form: Analysis, tag: Tag) -> Analysis:
    """Return the compound form that a template makes of a simple form, with the given tag.

    An analysis has no place for further words. So the words before the verb become its first
    prefix, and those after the verb become a part of its ending.
    """
    tenses_file = read_school_file("tenses")
    # A reflexive's clitic moves from the ending to its slot: smát se gives budu se smát.
    ending, _, clitic = simple_form.ending.partition(" ")
    negative_prefix = tenses_file["ne"] if tag.negation == _NEGATED else ""
    text = template.text.format(verb=_VERB_MARK, se=clitic, ne=negative_prefix)
    text = " ".join(text.split())  # An empty slot leaves a spare space.
    for separate_words, fused_words in tenses_file["fused"].items():
        text = text.replace(separate_words, fused_words)  # jsi se becomes ses
    before_verb, after_verb = text.split(_VERB_MARK)
    prefixes = (before_verb, *simple_form.prefixes) if before_verb else simple_form.prefixes
    return Analysis(simple_form.lexeme, prefixes, ending + after_verb, tag)


def _negation_values(template: _Template, simple_form: Analysis) -> list[str]:
    """Return the negation value of each compound form that the template makes of a simple form.

    Usually the verb itself is negated, as in nepsal jsem. Where the auxiliary is negated instead,
    psát gives both budu psát and nebudu psát, and nepsát gives nothing.
    """
    if _NEGATION_SLOT not in template.text:
        return [simple_form.tag.negation]
    if simple_form.tag.negation == _AFFIRMATIVE:
        return [_AFFIRMATIVE, _NEGATED]
    return []


def _compounds_of(simple_form: Analysis, tense: _Tense) -> Iterator[Analysis]:
    """Yield the tense's forms that contain this simple form: psal jsem, psal jsi and psal."""
    agreement = _Agreement(simple_form.tag.gender, simple_form.tag.number)
    agreements = _AMBIGUOUS_AGREEMENTS.get(agreement, [agreement])
    variant = simple_form.tag.variant
    for template in tense.templates:
        for gender, number in agreements:
            if number != template.number:
                continue
            for negation in _negation_values(template, simple_form):
                tag = tense.tag_format.format(gender, number, template.person, negation, variant)
                yield _fill_template(template, simple_form, Tag(tag))


def _table_order(form: Analysis) -> tuple[str, bool, str, int]:
    """Return a sort key: affirmative first, then singular first, then by person and by gender."""
    tag = form.tag
    return tag.negation, tag.number != _SINGULAR, tag.person, _GENDER_ORDER.find(tag.gender)


def compound_forms(verb: Lexeme, tense_name: str) -> list[Analysis]:
    """Return a verb's forms in the PAST, the FUTURE or the CONDITIONAL, in the order of a table.

    The list is empty if the verb lacks the tense. A perfective verb has no compound future,
    because its present forms serve as one: udělám.
    """
    tense = _read_tense(tense_name)
    if verb.lemma in tense.excluded_lemmas:
        return []
    if tense_name == FUTURE and aspect_of(verb.inflection.traits) == "perfective":
        return []
    forms: list[Analysis] = []
    for simple_form in forms_of(verb, tense.simple_form_pattern):
        forms += _compounds_of(simple_form, tense)
    return sorted(forms, key=_table_order)
