"""Cutting a phrase into its pieces: words, numbers and marks."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.tables.words import words_table
from morphcfg.text.markup import ADDRESS, ADDRESS_PATTERN, NAME, TAG, Markup, is_markup
from morphcfg.text.shapes import DIGITS

_MOST_PIECES = 40  # the time of parsing grows with the cube of their number
_MOST_CHARACTERS = 1000
_CHARACTERS_IN_ERROR = 30  # so much of a text that is too long is quoted
_DOMAIN = r"\w+\.[a-z]{2,4}"  # Alza.cz


class Piece(NamedTuple):
    """A word, a number or a mark, with its offsets in the phrase."""

    start: int
    end: int
    text: str


def _loosely_spelt(legal_form: str) -> str:
    """Return a pattern for a legal form with or without spaces, and without its last full stop."""
    pattern = re.escape(legal_form.rstrip("."))
    return pattern.replace(r"\ ", r"\s*").replace(r"\.", r"\.\s?")


@cache
def _legal_form_pattern() -> re.Pattern[str]:
    """Return the pattern of a firm's legal form, such as s.r.o. or s. r. o, in any letter case."""
    longest_first = sorted(words_table().legal_forms, key=len, reverse=True)
    any_form = "|".join(map(_loosely_spelt, longest_first))
    in_words = "|".join(map(_loosely_spelt, words_table().legal_forms_in_words))
    after_name, after_comma = r"(?<=[\s,])", r"(?:(?<=,)|(?<=,\s))"
    form = f"(?:{after_name}(?i:{any_form})|{after_comma}(?i:{in_words}))"
    last_stop_or_word_end = r"(?:\.|(?!\w))"
    before_end_or_mark = r"(?=\s*(?:$|[-–,(]))"
    return re.compile(f"{form}{last_stop_or_word_end}{before_end_or_mark}")


@cache
def _piece_pattern() -> re.Pattern[str]:
    """Return the pattern of one piece. The first alternative that matches wins."""
    degrees = "|".join(map(re.escape, words_table().degrees))
    return re.compile(
        rf"""
        {_legal_form_pattern().pattern}
        | {ADDRESS_PATTERN}                           # an e-mail address or a URL
        | {_DOMAIN}(?![\w.])
        | (?i:{degrees})
        | (?<=\s)[^\W\d_]\.$                          # an initial at the end: Novák J.
        | (?<![\w-]){DIGITS.pattern}(?:%|\.|(?!\w))   # a number, with its % or an ordinal's stop
        | \w{{1,6}}\.(?!\s*$)                         # an abbreviation, unless it ends the phrase
        | [^\W_]+(?:['’_][^\W_]+)*                    # a word, which may be O'Brien or user_name
        | \S                                          # a mark
        """,
        re.VERBOSE,
    )


def is_legal_form(text: str) -> bool:
    """Return whether a piece is a firm's legal form, such as s.r.o."""
    # The pattern looks at what stands before the form.
    return bool(_legal_form_pattern().fullmatch(f",{text}", pos=1))


def is_opaque(text: str) -> bool:
    """Return whether a piece is a placeholder, a path or a domain, which stands for a noun."""
    return is_markup(text) or bool(re.fullmatch(_DOMAIN, text))


def _plain_pieces(text: str, start: int, end: int) -> list[Piece]:
    """Return the pieces of a stretch of the text that has no markup."""
    matches = _piece_pattern().finditer(text, start, end)
    return [Piece(match.start(), match.end(), match.group()) for match in matches]


def pieces_of(phrase: str) -> list[Piece]:
    """Return the pieces of a phrase. Raises InflectionError if it is too long to parse.

    An HTML tag is no piece. A placeholder, a path, a span of code or a legal form is one piece.
    """
    pieces, plain_start = [], 0
    text = phrase[: _MOST_CHARACTERS + 1]
    for start, end, markup_type in Markup().spans(text):
        if markup_type in (NAME, ADDRESS):  # the pattern of a piece cuts these as a phrase needs
            continue
        pieces += _plain_pieces(text, plain_start, start)
        if markup_type != TAG:
            pieces.append(Piece(start, end, text[start:end]))
        plain_start = end
    pieces += _plain_pieces(text, plain_start, len(text))
    if len(pieces) > _MOST_PIECES or len(phrase) > _MOST_CHARACTERS:
        raise RefusalError("too-long", phrase[:_CHARACTERS_IN_ERROR], str(_MOST_PIECES))
    return pieces
