"""The model (vzor) that a school gives to a word, and the ending that it teaches for a form.

Schools have far fewer models than we have paradigms: tramvaj has our paradigm dlaň, and the model
píseň. Their endings differ from ours too: they cut matc-e, where we cut mat-ce. The rules are in
paradigms/school/models.yaml.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school import read_school_file
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import ABBREVIATION, VARIANT

# What `model_of` returns for words that follow no model word. Both are keys of messages.yaml.
PSEUDO_MODELS = ("indeclinable", "irregular")


class _ModelRule(NamedTuple):
    """A rule that assigns a model, either to the listed `paradigms` or by `ending_tests`.

    `ending_tests` maps a tag pattern to a regular expression for the end of the form with that
    tag. For example, a word whose NNFS1 ends in a follows žena.
    """

    model: str
    paradigms: list[str]
    excluded_paradigms: list[str]  # these never follow the model, whatever their endings
    ending_tests: dict[str, str]

    def applies_to(self, paradigm: str, forms: Sequence[Analysis]) -> bool:
        """Return whether a word with this paradigm and these forms follows the rule's model."""
        if self.paradigms:
            return paradigm in self.paradigms
        if paradigm in self.excluded_paradigms:
            return False
        return all(
            _usual_form_ends_in(forms, tag_pattern, ending_regex)
            for tag_pattern, ending_regex in self.ending_tests.items()
        )


@cache
def _model_rules() -> list[_ModelRule]:
    return [
        _ModelRule(
            model=rule["model"],
            paradigms=rule.get("paradigms", "").split(),
            excluded_paradigms=rule.get("not", "").split(),
            ending_tests=rule.get("tests", {}),
        )
        for rule in read_school_file("models")["models"]
    ]


def _usual_form_ends_in(forms: Sequence[Analysis], tag_pattern: str, ending_regex: str) -> bool:
    """Return whether the first form that matches the tag pattern ends as the expression says.

    The clitic of a reflexive verb is ignored. The answer is False if no form has such a tag.
    """
    matches_tag = matcher(tag_pattern)
    for form in forms:
        if matches_tag(form.tag):
            word, _, _clitic = form.form().partition(" ")
            return bool(re.search(f"(?:{ending_regex})$", word))
    return False


def model_names() -> list[str]:
    """Return the name of each model once, in the order of the rules."""
    return list(dict.fromkeys(rule.model for rule in _model_rules()))


def model_of(lexeme: Lexeme, forms: Sequence[Analysis]) -> str | None:
    """Return the school's model for a word, one of PSEUDO_MODELS, or None if no rule applies.

    `forms` are the word's forms, the usual ones first. Most rules look at them rather than at the
    paradigm. So a user's paradigm gets a model too, and the headword lepší follows jarní although
    its lemma dobrý follows mladý.
    """
    full_forms = [form for form in forms if form.tag[VARIANT] != ABBREVIATION]
    for rule in _model_rules():
        if rule.applies_to(lexeme.inflection.paradigm, full_forms):
            return rule.model
    return None


@cache
def _school_endings(tag: str, model: str) -> list[str]:
    """Return the endings that a form with this tag may have under this model, the longest first."""
    for condition, endings in read_school_file("models")["endings"].items():
        # A condition is a tag pattern, which may be followed by the models that it is limited to.
        tag_pattern, *limited_to = condition.split()
        if matcher(tag_pattern)(tag) and (not limited_to or model in limited_to):
            return sorted(endings.split(), key=len, reverse=True)
    return []


def split_at_ending(form: Analysis, model: str) -> list[str]:
    """Return the text before the school's ending, that ending, and the text after the ending.

    For example, bojím se gives "boj", "ím" and " se". The school's ending is looked for only
    within our own, which never includes letters that all forms of the word share. That is why -us
    is an ending in cyklus, but not in autobus.
    """
    our_ending, space, clitic = form.ending.partition(" ")
    fitting_endings = filter(our_ending.endswith, _school_endings(form.tag, model))
    ending = next(fitting_endings, "")
    after = space + clitic
    before = form.form().removesuffix(ending + after)
    return [before, ending, after]
