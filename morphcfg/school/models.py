"""The school's model of a word, and the ending of a form: tramvaj follows píseň; mlad-ý."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.school import stated
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import ABBREVIATION, VARIANT

WITHOUT_MODEL = ("indeclinable", "irregular")  # these are names of messages, and no Czech words


def _passes(forms: Sequence[Analysis], pattern: str, ending: str) -> bool:
    usual = next((form for form in forms if matcher(pattern)(form.tag)), None)
    return bool(usual and re.search(f"(?:{ending})$", usual.form().partition(" ")[0]))


def _follows(paradigm: str, forms: Sequence[Analysis], rule: Mapping[str, Any]) -> bool:
    if "paradigms" in rule:
        return paradigm in rule["paradigms"].split()
    tests = rule["tests"].items()
    return paradigm not in rule.get("not", "").split() and all(_passes(forms, *t) for t in tests)


def model_of(lexeme: Lexeme, forms: Sequence[Analysis]) -> str | None:
    """It goes by the forms, so a user's paradigm has a model too, and lepší follows jarní."""
    paradigm, own = (
        lexeme.inflection.paradigm,
        [form for form in forms if form.tag[VARIANT] != ABBREVIATION],
    )
    rules = stated("models")["models"]
    return next((rule["model"] for rule in rules if _follows(paradigm, own, rule)), None)


@cache
def _endings(tag: str, model: str) -> list[str]:
    for key, endings in stated("models")["endings"].items():
        pattern, *models = key.split()
        if matcher(pattern)(tag) and model in (models or [model]):
            return sorted(endings.split(), key=len, reverse=True)
    return []


def cut(form: Analysis, model: str) -> list[str]:
    """What stands before the school's ending, the ending, and what follows: boj, ím, ' se'.

    The letters that every form has belong to no ending, so the -us of autobus is none.
    """
    own, space, after = form.ending.partition(" ")
    ending = next(filter(own.endswith, _endings(form.tag, model)), "")
    return [form.form().removesuffix(ending + space + after), ending, space + after]
