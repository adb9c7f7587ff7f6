"""The page's view of a phrase, as data that static/views.js draws.

Each inflected text is sent as an answer: {"text": "pana Nováka", "doubts": ["…"]}.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from morphcfg.errors import InflectionError, InputError
from morphcfg.formats.trees import as_nested_lists
from morphcfg.morphology import Morphology
from morphcfg.tags.meanings import meaning

JsonObject: TypeAlias = dict[str, object]
CASES = tuple("1234567")
_SAMPLE_NUMBERS = ("1", "2", "5")  # each takes another form: koruna, koruny, korun
# A number in digits with its separators, and perhaps what it counts: 1 250 Kč.
_AMOUNT = re.compile(r"(?P<number>[-+]?\d(?:[\d\s.,/–-]*[\d-])?)(?:\s+(?P<thing>\D.*))?")


def phrase_view(czech: Morphology, text: str, number: str, language: str) -> JsonObject:
    """Return a phrase in all seven cases, its tree, and its `usage_examples`.

    Raise InflectionError, with the reason, if the text is no phrase.
    """
    czech.inflect(text, 1, language=language)  # so that a refusal is shown once, not in each case
    cases = [
        {"title": title, **attempt(partial(czech.inflect, text, case), language)}
        for case, title in case_titles(language).items()
    ]
    return {
        "cases": cases,
        "tree": as_nested_lists(czech.phrase_tree(text)),
        **usage_examples(czech, text, number, language),
    }


def usage_examples(czech: Morphology, text: str, number: str, language: str) -> JsonObject:
    """Return `salutations` for what may be a person, `amounts` for a thing, and else nothing.

    `number` is the one that the visitor has typed to count with, or is empty.
    """
    if amount := _AMOUNT.fullmatch(text):
        thing = amount["thing"] or ""
        return {"amounts": _amounts(czech, thing, number or amount["number"], language)}
    first_word = czech.tag_tokens(text.split()[:1])[0]
    if first_word.upos == "NUM":  # it has its number already: pět korun, 5. května
        return {}
    kind = czech.kind_of(text)
    if kind in ("man", "woman", None) and not text.islower():
        salutations = [
            attempt(partial(czech.salutation, text, style=style), language)
            for style in ("formal", "given")
        ]
        return {"salutations": salutations}
    if kind == "place":
        return {}
    return {"amounts": _amounts(czech, text, number, language)}


def _amounts(czech: Morphology, thing: str, number: str, language: str) -> list[JsonObject]:
    """Count a thing with a number, or with sample ones: first in digits, and then in words."""
    numbers = [number] if number else _SAMPLE_NUMBERS
    return [
        attempt(partial(czech.count, count, thing, words=in_words), language)
        for count in numbers
        for in_words in (False, True)
    ]


def attempt(method: Callable[..., str], language: str) -> JsonObject:
    """Call a method that takes `warn` and `language`, and return its text with its doubts.

    If the method refuses, the text is None, and the reason is the one doubt.
    """
    doubts: list[str] = []
    try:
        return {"text": method(warn=doubts.append, language=language), "doubts": doubts}
    except (InflectionError, InputError) as error:
        return {"text": None, "doubts": [str(error)]}


def case_titles(language: str) -> dict[str, str]:
    """Return the title of each case by its digit, such as "2. genitive"."""
    return {case: f"{case}. {meaning('case', case, language)}" for case in CASES}
