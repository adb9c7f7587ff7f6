"""Reading a number as a Czech types it: 1 250,50 or 12 990,- or 1 ½ or 2–3 or XIV."""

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
_RANGE_DASH = " ?[-–—‐‑] ?"
_FRACTION_CHARACTER = "[¼-¾⅐-⅞]"
# Thousands, hundreds, tens and units. Each may be missing, but the lookahead demands one.
_ROMAN = r"(?=[MDCLXVI])M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})"
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_ORDINAL = re.compile(rf"(?P<digits>\d+)\.|(?P<roman>{_ROMAN})\.?")  # 14. or XIV or XIV.
_FRACTION = re.compile(  # 3/4 or 1 1/2; the denominator is not zero
    rf"{_SIGN}(?:(?P<whole>\d+) )?(?P<numerator>\d+) ?/ ?(?P<denominator>0*[1-9]\d*)"
)
# One separator before exactly three digits may mark either thousands or decimals: 1.250, 1,250.
_AMBIGUOUS = re.compile(rf"{_SIGN}[1-9]\d{{0,2}}[.,]\d{{3}}")


def _cardinal_pattern(whole: str, point: str, decimals: str) -> re.Pattern[str]:
    """Compile one notation of numbers. A dash may stand for the decimals, as in 12 990,-."""
    return re.compile(
        rf"{_SIGN}(?P<whole>{whole})(?:{point}(?:(?P<decimals>{decimals})|[-–—]{{1,2}}))?"
    )


# The Czech way comes first: 12.500 is twelve and a half thousand, and 12,500 is twelve and a half.
_CARDINALS = [
    _cardinal_pattern(r"[1-9]\d{0,2}(?:\.\d{3})+", ",", r"\d+"),  # 1.250,50
    _cardinal_pattern(r"\d+(?:[ '’]\d{3})*", "[,.]", r"\d+|(?:\d{3} )+\d{1,3}"),  # 1 250,505 5
    _cardinal_pattern(r"[1-9]\d{0,2}(?:,\d{3})+", r"\.", r"\d+"),  # 1,250.50
]


class Value(NamedTuple):
    """One number in the parts that were typed: -1,50 is Value(1, sign="-", decimals="50").

    `decimals` keeps its zeros. `fraction` is a numerator and a denominator, and is not reduced.
    """

    whole: int
    sign: str = ""
    decimals: str = ""
    fraction: tuple[int, int] | None = None
    is_ordinal: bool = False

    @property
    def is_whole(self) -> bool:
        """Say whether the number was typed with neither decimals nor a fraction."""
        return not self.decimals and not self.fraction

    def as_fraction(self) -> Fraction:
        """Return the number's exact value. Of the signs, only the minus counts."""
        part = Fraction(*self.fraction) if self.fraction else Fraction(f"0.{self.decimals or 0}")
        magnitude = self.whole + part
        return -magnitude if self.sign == "-" else magnitude


class TypedNumber(NamedTuple):
    """A number as it was typed, with its one value, or with the two ends of a range.

    It `is_ambiguous` if English would read it otherwise, as with 1.250, which is 1250 in Czech.
    It `is_open` if a plus after it says that there may be more: 99+.
    """

    text: str
    values: tuple[Value, ...]
    is_ambiguous: bool = False
    is_open: bool = False


def _roman_value(numeral: str) -> int:
    """Return the value of a Roman numeral. A letter before a greater one is subtracted."""
    values = [_ROMAN_VALUES[letter] for letter in numeral]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return sum(-value if value < following else value for value, following in pairs)


def _only_digits(text: str | None) -> str:
    return re.sub(r"\D", "", text or "")


def _plain_sign(sign: str) -> str:
    """Return a sign, with the ASCII hyphen for any kind of minus."""
    return "-" if sign in ("−", "–") else sign


def _read_value(text: str) -> Value | None:
    """Return the one ordinal, fraction or cardinal that a text spells, or None."""
    if match := _ORDINAL.fullmatch(text):
        whole = _roman_value(match["roman"]) if match["roman"] else int(match["digits"])
        return Value(whole, is_ordinal=True)
    if match := _FRACTION.fullmatch(text):
        fraction = int(match["numerator"]), int(match["denominator"])
        return Value(int(match["whole"] or 0), _plain_sign(match["sign"]), fraction=fraction)
    for pattern in _CARDINALS:
        if match := pattern.fullmatch(text):
            whole = int(_only_digits(match["whole"]))
            return Value(whole, _plain_sign(match["sign"]), _only_digits(match["decimals"]))
    return None


def _normalise(text: str) -> str:
    """Return a text with single plain spaces, and with fractions spelt out: 1½ gives 1 1/2."""
    text = re.sub(
        _FRACTION_CHARACTER, lambda match: " " + unicodedata.normalize("NFKC", match[0]), text
    )
    return " ".join(text.replace("\N{FRACTION SLASH}", "/").split())


def read_number(text: str, range_words: Sequence[str] = ()) -> TypedNumber | None:
    """Return the number or range that a text spells, or None if it spells neither.

    The ends of a range are joined by a dash or by one of `range_words`: 2–3, 2 až 3.
    """
    if len(text) > _LONGEST:
        return None
    plain = _normalise(text)
    if plain.endswith("+") and (least := _read_value(plain[:-1])) and not least.is_ordinal:
        return TypedNumber(text.strip(), (least,), bool(_AMBIGUOUS.fullmatch(plain[:-1])), True)
    joiner = "|".join([_RANGE_DASH, *(f" {re.escape(word)} " for word in range_words)])
    # A dash may also be a minus or stand for decimals, so each way to cut the text is tried.
    ranges = [(plain[: cut.start()], plain[cut.end() :]) for cut in re.finditer(joiner, plain)]
    for parts in ((plain,), *ranges):
        values = [value for value in map(_read_value, parts) if value is not None]
        if len(values) < len(parts):
            continue
        if values[-1].is_ordinal:  # 2–3. is the second to the third
            values = [value._replace(is_ordinal=True) for value in values]
        return TypedNumber(text.strip(), tuple(values), any(map(_AMBIGUOUS.fullmatch, parts)))
    return None


def format_number(number: object) -> str | None:
    """Return a number of Python, NumPy or pandas as text with a decimal comma: 1.5 gives 1,5.

    A Fraction gives 3/4. Return None for NaN, for infinity, and for anything that is no number.
    """
    with suppress(InvalidOperation, ValueError):
        text = str(number)
        value = Decimal(text)
        if value.is_finite() and value.adjusted() < _LONGEST:
            is_exact = isinstance(number, Decimal) or text.lstrip("-").isdigit()
            if not is_exact:
                # Fifteen digits hide a float's error: 0.1 + 0.2 is 0,3. Adding 0 turns -0 into 0.
                value = Decimal(f"{float(text):.15g}").normalize() + 0
            return format(value, "f").replace(".", ",")
    return str(number) if isinstance(number, Fraction) else None
