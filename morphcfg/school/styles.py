"""The style of a form: dělat is standard, dělati bookish, and votec colloquial."""

from __future__ import annotations

from functools import cache

from morphcfg.dictionary.lookup import Analysis
from morphcfg.school import stated
from morphcfg.tags.patterns import matcher

STANDARD, BOOKISH, COLLOQUIAL, ABBREVIATION = "standard", "bookish", "colloquial", "abbreviation"


@cache
def _rules(tag: str) -> list[dict[str, str]]:
    return [rule for rule in stated("styles") if matcher(rule["tag"])(tag)]


def style_of(form: Analysis) -> str:
    """An abbreviation that is its own lemma, such as ČR, is standard."""
    paradigm = form.lexeme.inflection.paradigm
    for rule in _rules(form.tag):
        is_of_paradigm = "paradigms" not in rule or paradigm in rule["paradigms"].split()
        if is_of_paradigm and form.ending.partition(" ")[0].endswith(rule.get("form", "")):
            is_lemma = form.form().rstrip(".") == form.lexeme.lemma
            return STANDARD if rule["style"] == ABBREVIATION and is_lemma else rule["style"]
    return STANDARD
