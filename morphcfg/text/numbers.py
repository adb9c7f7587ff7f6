"""A number as a Czech types it: 1 250,50 or 12 990,- or 1 ½ or 2–3 or XIV."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import NamedTuple

_LONGEST = 400  # characters; the largest float fits
_SIGN = r"(?P<sign>[-−–+±~<>]?) ?"
_ROMAN = r"(?=[MDCLXVI])M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})"
_ROMAN_VALUES = dict(zip("IVXLCDM", (1, 5, 10, 50, 100, 500, 1000), strict=True))
_ORDINAL = re.compile(rf"(?P<digits>\d+)\.|(?P<roman>{_ROMAN})\.?")
_FRACTION = re.compile(rf"{_SIGN}(?:(?P<whole>\d+) )?(?P<above>\d+) ?/ ?(?P<below>0*[1-9]\d*)")
# The Czech way comes first: 12.500 is twelve and a half thousand, and 12,500 is twelve and a half.
_CARDINALS = [
    re.compile(rf"{_SIGN}(?P<whole>{whole})(?:{mark}(?:(?P<decimals>{decimals})|[-–—]{{1,2}}))?")
    for whole, mark, decimals in (
        (r"[1-9]\d{0,2}(?:\.\d{3})+", ",", r"\d+"),
        (r"\d+(?:[ '’]\d{3})*", "[,.]", r"\d+|(?:\d{3} )+\d{1,3}"),
        (r"[1-9]\d{0,2}(?:,\d{3})+", r"\.", r"\d+"),
    )
]
_AMBIGUOUS = re.compile(rf"{_SIGN}[1-9]\d{{0,2}}[.,]\d{{3}}")


class Value(NamedTuple):
    """One number. Its decimals keep their zeros, and a fraction is not reduced."""

    whole: int
    sign: str = ""
    decimals: str = ""
    fraction: tuple[int, int] | None = None
    is_ordinal: bool = False

    @property
    def is_whole(self) -> bool:
        return not self.decimals and not self.fraction

    def as_fraction(self) -> Fraction:
        part = Fraction(*self.fraction) if self.fraction else Fraction(f"0.{self.decimals or 0}")
        return (self.whole + part) * (-1 if self.sign == "-" else 1)


class TypedNumber(NamedTuple):
    """A number, or the two ends of a range. 1.250 `is_ambiguous`: in English it is 1,25."""

    text: str
    values: tuple[Value, ...]
    is_ambiguous: bool = False


def _roman(text: str) -> int:
    values = [_ROMAN_VALUES[letter] for letter in text]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return sum(-value if value < later else value for value, later in pairs)


def _digits(text: str | None) -> str:
    return re.sub(r"\D", "", text or "")


def _value(text: str) -> Value | None:
    if found := _ORDINAL.fullmatch(text):
        whole = _roman(found["roman"]) if found["roman"] else int(found["digits"])
        return Value(whole, is_ordinal=True)
    found = _FRACTION.fullmatch(text) or next(
        filter(None, (pattern.fullmatch(text) for pattern in _CARDINALS)), None
    )
    if not found:
        return None
    parts = found.groupdict()
    return Value(
        int(_digits(parts["whole"]) or 0),
        re.sub("[−–]", "-", parts["sign"]),
        _digits(parts.get("decimals")),
        (int(parts["above"]), int(parts["below"])) if "above" in parts else None,
    )


def _plain(text: str) -> str:
    """With one kind of space, and 1½ as 1 1/2."""
    spelt = re.sub("[¼-¾⅐-⅞]", lambda own: " " + unicodedata.normalize("NFKC", own[0]), text)
    return " ".join(spelt.replace("⁄", "/").split())


def read_typed(text: str, range_words: Sequence[str] = ()) -> TypedNumber | None:
    """None if it is no number. A dash or one of `range_words` stands inside a range."""
    if len(text) > _LONGEST:
        return None
    plain = _plain(text)
    between = "|".join([" ?[-–—‐‑] ?", *(f" {re.escape(word)} " for word in range_words)])
    cuts = [(plain[: own.start()], plain[own.end() :]) for own in re.finditer(between, plain)]
    for parts in ((plain,), *cuts):
        if len(values := tuple(filter(None, map(_value, parts)))) == len(parts):
            if values[-1].is_ordinal:  # 2–3. is the second to the third
                values = tuple([value._replace(is_ordinal=True) for value in values])
            return TypedNumber(text.strip(), values, any(map(_AMBIGUOUS.fullmatch, parts)))
    return None


def written(number: object) -> str | None:
    """A number of Python, NumPy or pandas, with a decimal comma. None for NaN, or no number."""
    with suppress(InvalidOperation, ValueError):
        if (value := Decimal(text := str(number))).is_finite() and value.adjusted() < _LONGEST:
            if not isinstance(number, Decimal) and not text.lstrip("-").isdigit():
                value = Decimal(f"{float(text):.15g}").normalize() + 0  # 0.1 + 0.2 is 0,3
            return format(value, "f").replace(".", ",")
    return str(number) if isinstance(number, Fraction) else None
