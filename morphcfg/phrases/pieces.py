"""Cutting a phrase into its words, numbers and marks."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.features.shapes import DIGITS
from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.features import table
from morphcfg.text.markup import ADDRESS, ADDRESS_PATTERN, NAME, TAG, Markup, Span, is_markup

LONGEST_PHRASE = 40  # words and marks; parsing takes time by the cube of that
_LONGEST_TEXT = 1000
_DOMAIN = r"\w+\.[a-z]{2,4}"  # Alza.cz


class Segment(NamedTuple):
    """A word, a number or a mark, with its place in the phrase."""

    start: int
    end: int
    text: str


@cache
def _legal_form() -> re.Pattern[str]:
    """People put spaces after the full stops or not, and may leave out the last stop."""
    forms = sorted(table("words")["legal-forms"].split(", "), key=len, reverse=True)
    spelt = (re.escape(form.rstrip(".")).replace(r"\ ", r"\s*") for form in forms)
    either = "|".join(form.replace(r"\.", r"\.\s?") for form in spelt)
    return re.compile(rf"(?<=[\s,])(?i:{either})(?:\.|(?!\w))(?=\s*(?:$|[-–,(]))")


@cache
def _piece() -> re.Pattern[str]:
    degrees = "|".join(map(re.escape, table("words")["degrees"].split()))
    return re.compile(
        rf"""
        {_legal_form().pattern} | {ADDRESS_PATTERN} | {_DOMAIN}(?![\w.])
        | (?i:{degrees}) | (?<=\s)[^\W\d_]\.$
        | (?<![\w-]){DIGITS.pattern}(?:%|\.|(?!\w))
        | \w{{1,6}}\.(?!\s*$) | [^\W_]+(?:['’_][^\W_]+)* | \S
        """,
        re.VERBOSE,
    )


def is_legal_form(text: str) -> bool:
    return bool(_legal_form().fullmatch(f" {text}", 1))


def is_opaque(text: str) -> bool:
    """A placeholder, a path or a domain, which stands for a noun."""
    return is_markup(text) or bool(re.fullmatch(_DOMAIN, text))


def pieces_of(phrase: str) -> list[Segment]:
    """A tag is passed over, and a placeholder, a path, code or a legal form is one piece."""
    found, done, text = [], 0, phrase[: _LONGEST_TEXT + 1]
    for start, end, kind in (*Markup().spans(text), Span(len(text), len(text), TAG)):
        if kind not in (NAME, ADDRESS):
            found += [Segment(*own.span(), own[0]) for own in _piece().finditer(text, done, start)]
            found += [Segment(start, end, text[start:end])] * (kind != TAG)
            done = end
    if len(found) > LONGEST_PHRASE or len(phrase) > _LONGEST_TEXT:
        raise RefusalError("too-long", phrase[:30], str(LONGEST_PHRASE))
    return found
