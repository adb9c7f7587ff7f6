"""The style of a form: dělat is standard, dělati is bookish, and votec is colloquial.

The rules are in paradigms/school/styles.yaml.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis
from morphcfg.school import read_school_file
from morphcfg.tags.patterns import matcher

STANDARD = "standard"
BOOKISH = "bookish"
COLLOQUIAL = "colloquial"
ABBREVIATION = "abbreviation"


class _StyleRule(NamedTuple):
    """A rule that gives a style to some of the forms that have a certain tag."""

    style: str
    paradigms: list[str]  # the rule is limited to these paradigms, unless the list is empty
    last_letters: str  # what the form's ending must end in; may be empty

    def applies_to(self, form: Analysis) -> bool:
        """Return whether the form has the paradigm and the last letters that the rule asks for."""
        if self.paradigms and form.lexeme.inflection.paradigm not in self.paradigms:
            return False
        # The ending of a reflexive verb includes its clitic: "ím se" in bojím se.
        ending, _, _clitic = form.ending.partition(" ")
        return ending.endswith(self.last_letters)


@cache
def _rules_for_tag(tag: str) -> list[_StyleRule]:
    """Return the rules whose tag pattern matches this tag, in the order of the file."""
    return [
        _StyleRule(rule["style"], rule.get("paradigms", "").split(), rule.get("form", ""))
        for rule in read_school_file("styles")
        if matcher(rule["tag"])(tag)
    ]


def style_of(form: Analysis) -> str:
    """Return the style of the first rule that applies to the form, or STANDARD if none does.

    An abbreviation that is its own lemma, such as ČR, counts as standard.
    """
    for rule in _rules_for_tag(form.tag):
        if rule.applies_to(form):
            if rule.style == ABBREVIATION and form.form().rstrip(".") == form.lexeme.lemma:
                return STANDARD
            return rule.style
    return STANDARD
