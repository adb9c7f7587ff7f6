"""The school's model of a word, and the ending of a form: tramvaj follows píseň; mlad-ý."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from morphcfg.lookup import Analysis, Lexeme
from morphcfg.school import stated
from morphcfg.tags.patterns import matcher
from morphcfg.words.forms import forms_of

WITHOUT_MODEL = ("indeclinable", "irregular")  # these are names of messages, and no Czech words


def _passes(lexeme: Lexeme, pattern: str, ending: str) -> bool:
    forms = forms_of(lexeme, pattern)
    return bool(forms and re.search(f"(?:{ending})$", forms[0].form().partition(" ")[0]))


def _follows(lexeme: Lexeme, rule: Mapping[str, Any]) -> bool:
    paradigm = lexeme.inflection.paradigm
    if "paradigms" in rule:
        return paradigm in rule["paradigms"].split()
    tests = rule["tests"].items()
    return paradigm not in rule.get("not", "").split() and all(_passes(lexeme, *t) for t in tests)


def model_of(lexeme: Lexeme) -> str | None:
    """It goes by the forms, so a user's paradigm has a model too."""
    return next(
        (rule["model"] for rule in stated("models")["models"] if _follows(lexeme, rule)), None
    )


@cache
def _endings(tag: str) -> list[str]:
    listed = (own for pattern, own in stated("models")["endings"].items() if matcher(pattern)(tag))
    return sorted(next(listed, "").split(), key=len, reverse=True)


def cut(form: Analysis) -> list[str]:
    """What stands before the school's ending, the ending, and what follows: boj, ím, ' se'.

    The letters that every form has belong to no ending, so the -us of autobus is none.
    """
    own, space, after = form.ending.partition(" ")
    ending = next(filter(own.endswith, _endings(form.tag)), "")
    return [form.form().removesuffix(ending + space + after), ending, space + after]
