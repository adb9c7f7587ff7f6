"""Finding the numbers of a sentence by their spelling, each with what belongs to it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from morphcfg.sentences.numbers.rules import LABEL, NOUN, number_rules
from morphcfg.sentences.tokenizer import Piece
from morphcfg.words.units import listed_units, unit_of


class Shape(Enum):
    """What an expression looks like. The words around it may still decide how it is read."""

    DATE = auto()  # 15. 3. 2026
    VERSION = auto()  # 4.2.1
    GROUPS = auto()  # +420 602 123 456, 370 01, 89/2012, 007
    PAIR = auto()  # 14:30 or 3:1, and 8:00–16:00
    SIZE = auto()  # 20 × 30 cm
    TIMES = auto()  # 3×
    COMPOUND = auto()  # 10letý
    ORDINAL = auto()  # 14., XIV.
    AMOUNT = auto()  # -2,5 mil. Kč, 5–7, $12, 112. km
    ABBREVIATION = auto()  # odst.
    CODE = auto()  # D1, and any other token with a digit


class Expression(NamedTuple):
    """A stretch of a sentence that is written out as a whole."""

    shape: Shape
    match: re.Match[str]  # in the sentence's text, with the groups that `_patterns` names
    tokens: range  # its places among the sentence's tokens

    @property
    def text(self) -> str:
        return self.match[0]

    @property
    def is_before_last_stop(self) -> bool:
        """Whether only the sentence's full stop follows, which may be an ordinal's too."""
        return self.match.string[self.match.end() :] == "."

    @property
    def is_part_of_more(self) -> bool:
        """Whether a mark ties it to another digit, so that it is read only in part: 10^6."""
        text, (start, end) = self.match.string, self.match.span()
        return bool(
            _TIE_BEFORE.search(text[max(0, start - 5) : start]) or _TIE_AFTER.match(text, end)
        )

    def is_range_with(self, other: Expression) -> bool:
        """Return whether a dash between this and a later expression joins the ends of a range."""
        if self.shape is not other.shape:
            return False
        if self.shape is Shape.AMOUNT:
            return self.match["unit"] is not None and self.match["unit"] == other.match["unit"]
        return self.shape in (Shape.DATE, Shape.ORDINAL)


_GAP, _DASH = r"[ \xa0\u202f\u2009]", r"[-–—‑]"
_TIE_BEFORE, _TIE_AFTER = re.compile(r"(?:\d[,^*+=]|<su[pb]>)$"), re.compile(r"[,^*+=]\d|<su[pb]>")
_DAY, _MONTH = r"(?:[12]\d|3[01]|0?[1-9])", r"(?:1[0-2]|0?[1-9])"
_HOURS = rf"(?:{_GAP}?(?:hodin|hod\.?|h)(?!\w))"
_UNSIGNED = (
    rf"(?:\d+{_GAP})?[1-9]/(?:10|[2-8])(?![\d/])|(?:\d+{_GAP}?)?[¼-¾⅐-⅞]"  # 1 1/2, 1½
    rf"|[1-9]\d{{0,2}}(?:(?:{_GAP}\d{{3}})+|(?:\.\d{{3}})+)(?!\d)(?:,\d+)?|\d+(?:[,.]\d+)?"
)
_NUMBER = rf"(?:(?<![\w).%])[-−–+±])?(?:{_UNSIGNED})"
_LONG_ORDINAL = (
    rf"\d{{4}}\.(?={_GAP}[a-zá-ž])"  # before a capital it is a year that ends a sentence
)
_ROMAN = r"(?=[IVXL])(?:XL|L?X{0,3})(?:I[XV]|V?I{0,3})"


def _any_of(texts: Sequence[str]) -> str:
    """Return a pattern for any of some texts, the longest first. A space in one is optional."""
    escaped = map(re.escape, sorted(texts, key=len, reverse=True))
    return "|".join(escaped).replace(r"\ ", f"{_GAP}?")


@cache
def _patterns() -> dict[Shape, re.Pattern[str]]:
    """Return the pattern of each shape, in the order in which they are tried."""
    units, abbreviations = listed_units(), number_rules().abbreviations
    symbol = rf"(?:°{_GAP}[CF]|{_any_of(list(units))})"
    unit = rf"{symbol}(?:/(?:{symbol}|[^\W\d]+))?(?![\w²³])"
    currency = _any_of([symbol for symbol in units if len(symbol) == 1 and units[symbol].hundredth])
    nouns = _any_of([short for short, long in abbreviations.items() if long.kind in (NOUN, LABEL)])
    clock = (
        rf"1:\d{{1,3}}(?:{_GAP}000)+|\d{{1,3}}:\d{{1,3}}(?::\d\d)?"
        rf"|\d\d?\.\d\d(?=(?:{_GAP}?{_DASH}.{{4,6}})?{_HOURS})"
    )
    patterns = {
        Shape.DATE: rf"(?P<iso>\d{{4}}-\d\d-\d\d)|(?P<day>{_DAY})\.{_GAP}?(?P<month>{_MONTH})\."
        rf"(?:{_GAP}?(?P<year>\d{{4}})(?![.,]?\d)|(?!\d))",
        Shape.VERSION: r"(?![1-9]\d{0,2}(?:\.\d{3})+(?![.\d]*\d))v?\d+(?:\.\d+){2,}",
        Shape.GROUPS: rf"\+\d{{1,3}}(?:{_GAP}?\d{{3}}){{3,4}}|\d{{3}}{_GAP}\d\d(?![\d,])"
        rf"|(?![1-9]/(?:10|[2-8])(?![\d/]))\d+(?:-\d+)?(?:/\d+)+|\d+(?:-\d+){{2,}}"
        rf"|0\d+(?:{_GAP}\d+)*(?![:.,]?\d)|\d+\+(?:\d+|kk)",
        Shape.PAIR: rf"(?P<first>{clock})(?:{_GAP}?{_DASH}{_GAP}?(?P<last>{clock}))?"
        rf"(?P<hours>{_HOURS})?",
        Shape.SIZE: rf"(?P<sides>(?:(?:{_UNSIGNED}){_GAP}?[x×]{_GAP}?)+)(?P<number>{_UNSIGNED})"
        rf"(?:{_GAP}?(?P<unit>{unit}))?",
        Shape.TIMES: r"(?P<digits>\d+)(?:[x×]|-?krát)",
        Shape.COMPOUND: rf"(?P<digits>\d+)(?!{unit})(?:-?ti(?=-|{_GAP}|\w{{4}}))?"
        r"-?(?P<word>[a-zá-ž]{4,})",
        Shape.AMOUNT: rf"(?:(?P<currency>{currency}){_GAP}?)?"
        rf"(?P<number>\d{{1,3}}\.(?={_GAP}?(?:{nouns}|km|min)(?!\w))"
        rf"|(?!{_LONG_ORDINAL}|\d{{1,3}}\.(?:{_GAP}|{_DASH}|,)*[^\W\d]|\d{{1,3}}\.(?:{_GAP}|{_DASH}|,)+\d)"
        rf"{_NUMBER}(?:(?:{_DASH}|{_GAP}–{_GAP})(?:{_NUMBER}))?(?:,{_DASH})?(?:\+(?!\d))?)"
        rf"(?:(?P<gap>{_GAP}?)"
        rf"(?P<unit>(?:tis|mil|mld)\.?{_GAP}{unit}|{unit}|(?<=\.){_GAP}?(?:{nouns})))?",
        Shape.ORDINAL: rf"(?P<number>\d{{1,3}}\.|{_LONG_ORDINAL}|{_ROMAN}\.|(?=\w\w){_ROMAN})",
        Shape.ABBREVIATION: rf"(?i:{_any_of(list(abbreviations))})",
        Shape.CODE: r"[^\W_]*\d[^\W_]*",
    }
    return {shape: re.compile(pattern) for shape, pattern in patterns.items()}


def _without_word_for_unit(
    match: re.Match[str], is_word: Callable[[str, str], bool]
) -> re.Match[str]:
    """Return the match without its unit, if that is really a word: the s of 5 s námi."""
    unit = match.groupdict().get("unit")
    if unit and unit_of(unit) and is_word(unit, match.string[match.end() :]):
        return match.re.match(match.string, match.start(), match.start("unit")) or match
    return match


def expressions_in(
    pieces: Sequence[Piece],
    may_begin_at: Callable[[Piece], bool],
    is_word: Callable[[str, str], bool],
) -> Iterator[Expression]:
    """Yield the expressions of a sentence from left to right. Each is made of whole tokens.

    `is_word` is asked of a unit's symbol and the text that follows it.
    """
    text, starts, place_after = "", [], {}
    for place, piece in enumerate(pieces):
        starts.append(len(text))
        place_after[len(text) + len(piece.form)] = place + 1
        text += piece.form + re.sub("\xa0+", "\xa0", piece.spaces_after)
    text = text.rstrip()
    done = 0
    for place, piece in enumerate(pieces):
        if place < done or not may_begin_at(piece):
            continue
        for shape, pattern in _patterns().items():
            match = pattern.match(text, starts[place])
            if match and (match := _without_word_for_unit(match, is_word)).end() in place_after:
                done = place_after[match.end()]
                yield Expression(shape, match, range(place, done))
                break
