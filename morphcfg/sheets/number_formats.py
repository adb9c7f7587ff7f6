"""A workbook's cell as Excel shows it with Czech settings: 6947 in the format 00000000 is 00006947.

The number formats are those of ECMA-376, part 1, 18.8.31. A format has up to three sections for
numbers, separated by semicolons: for positive ones, for negative ones, and for zero. A section is a
list of tokens. The placeholders 0, # and ? each take a digit, and 0 shows even a needless zero.
Codes such as dd and yyyy take a part of a date. Most other tokens are shown as they are.

A format for fractions, such as # ?/?, is not followed: the value is shown as a decimal number.
"""

from __future__ import annotations

import re
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache
from locale import windows_locale
from typing import TypeAlias

from morphcfg.shipped import shipped_yaml

_Section: TypeAlias = list[str]  # the tokens of one section of a format

_TOKEN = re.compile(
    r'"[^"]*"'  # quoted text
    r"|\\."  # an escaped character
    r"|[_*]."  # padding: a gap as wide as the character, or the character repeated to fill the cell
    r"|\[[^\]]*\]"  # a colour, a condition, a currency, or elapsed time: [Red], [>9], [$Kč], [h]
    r"|general|am/pm|e[-+]"  # the default format, the 12-hour clock, an exponent
    r"|y+|m+|d+|h+|s+"  # a part of a date or a time
    r"|.",
    re.IGNORECASE | re.DOTALL,
)
_PLACEHOLDERS = ("0", "#", "?")
GENERAL = "General"
_AS_TYPED = ("general", "@")  # the tokens that show a number with no formatting
_CONDITION = re.compile(r"\[(?P<operator>[<>=]+)(?P<limit>-?\d+(?:\.\d+)?)\]")  # [>=1000]
_FRACTION_FORMAT = re.compile(r"[?#]/[?#\d]")  # ?/? or #/8
_SCALING_COMMAS = re.compile(r"[0#?](?P<commas>,+)(?![,0#?])")  # commas after the last placeholder
_DATE_CODE = re.compile(r"\[?(?P<unit>[ymdhs])(?P=unit)*\]?")  # yyyy, d, [hh]
# These stand for the long date and the time of the reader's system, whatever follows them.
_SYSTEM_FORMAT = re.compile(r"\[\$-(?:(?P<date>F800|x-sysdate)|F400|x-systime)\]", re.IGNORECASE)
_LANGUAGE = re.compile(r"\[\$[^\]-]*-(?P<code>[^\],]+)")  # [$-409] or [$-en-US] for English
_SHORT_DATE_ID = 14
_KEYS_OF_NAMES = ("months", "of-months", "short-months", "days", "short-days", "periods")
_ESCAPED_LINE_BREAK = re.compile("_x000D_\n?|_x000B_")  # how a workbook spells CR and VT
_SECONDS_IN = {"h": 3600, "m": 60}
_EPOCH = datetime(1899, 12, 30)  # Excel's day 0
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)  # with digits enough for the largest float


def format_cell(value: object, number_format: str) -> str:
    """Return the text that Excel shows for a cell's value in the cell's number format."""
    if isinstance(value, bool):
        false, true = _locale()["truth"].split()
        return true if value else false
    if isinstance(value, int | float):
        if number_format == GENERAL:
            return _format_general(value)
        return _format_number(value, _sections(number_format)).strip()
    if isinstance(value, timedelta):
        sign = "-" if value < timedelta() else ""
        return sign + _format_moment(_EPOCH + abs(value), _sections(number_format)[0])
    if isinstance(value, time):
        value = datetime.combine(_EPOCH, value)
    elif isinstance(value, date) and not isinstance(value, datetime):
        value = datetime.combine(value, time())
    if isinstance(value, datetime):
        if number_format == GENERAL:
            number_format = built_in_format(_SHORT_DATE_ID)
        return _format_moment(value, _sections(number_format)[0])
    text = "" if value is None else str(value)
    return _ESCAPED_LINE_BREAK.sub("\n", text) if "_x" in text else text


def _locale() -> dict[str, str]:
    """Return the Czech separators, the names of months and days, and the built-in formats."""
    table: dict[str, str] = shipped_yaml("morphcfg/sheets/locale.yaml")
    return table


def built_in_format(format_id: int) -> str:
    """Return a format that a workbook gives only by its number, as Czech Excel understands it."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    return _locale().get(f"format {format_id}") or BUILTIN_FORMATS.get(format_id, GENERAL)


def _sections(number_format: str) -> list[_Section]:
    """Split a format into sections of tokens. One that asks for the reader's is made Czech."""
    if system := _SYSTEM_FORMAT.match(number_format):
        number_format = _locale()["long-date" if system["date"] else "long-time"]
    sections: list[_Section] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _literal(token: str) -> str:
    """Return what is shown for a token that takes no part of the value."""
    if token.startswith("[$"):  # a currency and the code of its locale: [$Kč-405]
        return token[2:-1].partition("-")[0]
    if token.startswith("["):  # a colour or a condition
        return ""
    if len(token) == 1:
        return token
    if token.startswith('"'):
        return token[1:-1]
    if token.startswith("\\"):
        return token[1:]
    return "" if token.startswith(("_", "*")) else token


def _format_general(number: float) -> str:
    """Return a number with a decimal comma. A float gets Excel's 15 significant digits."""
    exact = Decimal(number if isinstance(number, int) else f"{number:.15g}")
    return format(exact, "f").replace(".", _locale()["decimal"])


def _format_number(value: float, sections: list[_Section]) -> str:
    """Return a number as the section of the format that applies to it shows it."""
    tokens, has_its_sign = _choose_section(value, sections)
    sign = "-" if value < 0 and not has_its_sign else ""
    section_text = "".join(tokens)
    if any(token.lower() in _AS_TYPED for token in tokens):
        general = _format_general(abs(value))
        parts = (general if token.lower() in _AS_TYPED else _literal(token) for token in tokens)
        return sign + "".join(parts)
    if _FRACTION_FORMAT.search(section_text):
        return _format_general(value)

    point = tokens.index(".") if "." in tokens else len(tokens)
    exponents = (index for index, token in enumerate(tokens) if token.lower() in ("e+", "e-"))
    if exponent := next(exponents, 0):
        decimals = _count_placeholders(tokens[point:exponent])
        return f"{value:.{decimals}E}".replace(".", _locale()["decimal"])

    # Each % multiplies the value by 100, and each comma after the digits divides it by 1000.
    power_of_ten = 2 * tokens.count("%")
    if scaling := _SCALING_COMMAS.search(section_text):
        power_of_ten -= 3 * len(scaling["commas"])
    scaled = Decimal(f"{abs(value):.15g}").scaleb(power_of_ten)
    last_place = Decimal(1).scaleb(-_count_placeholders(tokens[point:]))
    rounded = scaled.quantize(last_place, context=_ROUNDING)
    whole_digits, _, decimal_digits = format(rounded, "f").partition(".")
    text = _fill_whole_part(whole_digits, tokens[:point])
    if point < len(tokens):
        text += _locale()["decimal"] + _fill_decimals(decimal_digits, tokens[point + 1 :])
    return sign + text if rounded else text  # what rounds to zero has no minus


def _choose_section(value: float, sections: list[_Section]) -> tuple[_Section, bool]:
    """Return the section for a value, and whether it is the one that marks negative numbers."""
    conditions = [_CONDITION.search("".join(section)) for section in sections]
    if any(conditions):
        for section, condition in zip(sections, conditions, strict=True):
            if not condition or _meets(value, condition["operator"], float(condition["limit"])):
                return section, False
    if value < 0 and len(sections) > 1:
        return sections[1], True
    if value == 0 and len(sections) > 2:
        return sections[2], False
    return sections[0], False


def _meets(value: float, operator: str, limit: float) -> bool:
    """Say whether a value meets a condition whose operator is <, <=, =, >=, > or <>."""
    if value > limit:
        return ">" in operator
    return ("=" if value == limit else "<") in operator


def _count_placeholders(tokens: list[str]) -> int:
    return sum(token in _PLACEHOLDERS for token in tokens)


def _fill_whole_part(digits: str, tokens: list[str]) -> str:
    """Put the digits before the decimal point into their tokens: 12345 in 000 00 is 123 45.

    The placeholders are filled from the right, and the first one takes all the digits left over.
    """
    places = [index for index, token in enumerate(tokens) if token in _PLACEHOLDERS]
    least_digits = _count_placeholders(tokens[tokens.index("0") :]) if "0" in tokens else 0
    unplaced = list(digits.lstrip("0").zfill(least_digits))
    if places and "," in tokens[places[0] : places[-1]]:  # the comma asks for groups of three
        for index in range(len(unplaced) - 4, -1, -3):
            unplaced[index] += _locale()["thousands"]
    parts_from_right = []
    for index, token in reversed(list(enumerate(tokens))):
        if token not in _PLACEHOLDERS:
            if token != ",":
                parts_from_right.append(_literal(token))
        elif index == places[0]:
            parts_from_right.append("".join(unplaced))
        elif unplaced:
            parts_from_right.append(unplaced.pop())
    return "".join(reversed(parts_from_right))


def _fill_decimals(digits: str, tokens: list[str]) -> str:
    """Put the digits after the decimal point into their tokens: 500 in 00# is 50."""
    placeholders = "".join(token for token in tokens if token in _PLACEHOLDERS)
    least_digits = placeholders.rfind("0") + 1
    unplaced = iter(digits.rstrip("0").ljust(least_digits, "0"))
    parts = []
    for token in tokens:
        if token in _PLACEHOLDERS:
            parts.append(next(unplaced, ""))
        elif token != ",":
            parts.append(_literal(token))
    return "".join(parts)


def _format_moment(moment: datetime, tokens: _Section) -> str:
    """Return a date or a time. A duration is given as a moment after _EPOCH."""
    codes, names = [token.lower() for token in tokens], _names_for("".join(tokens))
    decimals = codes.count("0")  # of the seconds: mm:ss.00
    elapsed_seconds, fraction = divmod(
        round((moment - _EPOCH).total_seconds() * 10**decimals), 10**decimals
    )
    moment = _EPOCH + timedelta(seconds=elapsed_seconds)
    digits_of_fraction = iter(str(fraction).zfill(decimals))
    unit_at = {
        index: match["unit"]
        for index, code in enumerate(codes)
        if (match := _DATE_CODE.fullmatch(code))
    }
    units = list(unit_at.values())
    parts = list(map(_literal, tokens))
    for index, code in enumerate(codes):
        if code == "0":
            parts[index] = next(digits_of_fraction)
        elif code == "." and codes[index + 1 : index + 2] == ["0"]:
            parts[index] = _locale()["decimal"]
        elif code == "/":
            parts[index] = _locale()["date-separator"]
        elif code == "am/pm":
            parts[index] = names["periods"][moment.hour // 12]
    for order, (index, unit) in enumerate(unit_at.items()):
        width = len(codes[index].strip("[]"))
        follows_hours = order > 0 and units[order - 1] == "h"
        precedes_seconds = order + 1 < len(units) and units[order + 1] == "s"
        if codes[index].startswith("["):  # elapsed time: [h] goes on past 24
            parts[index] = str(elapsed_seconds // _SECONDS_IN.get(unit, 1)).zfill(width)
        elif unit == "m" and width <= 2 and (follows_hours or precedes_seconds):
            parts[index] = str(moment.minute).zfill(width)  # anywhere else, m is the month
        else:
            parts[index] = _format_unit(moment, unit, width, codes, names)
    return "".join(parts)


@cache
def _names_for(section: str) -> dict[str, list[str]]:
    """Return the names of months, days and halves of the day, in a format's language."""
    names = {key: _locale()[key].split() for key in _KEYS_OF_NAMES}
    asked = _LANGUAGE.search(section)
    code = asked["code"] if asked else ""
    if re.fullmatch("[0-9A-Fa-f]+", code):  # its last four digits are the number of a locale
        code = windows_locale.get(int(code[-4:], 16), "")
    language = re.split("[-_]", code)[0].lower()
    if language in ("", "cs"):
        return names
    from babel import Locale, localedata

    if not localedata.exists(language):
        return names
    locale = Locale(language)
    tables = {
        "months": locale.months["stand-alone"]["wide"],
        "of-months": locale.months["format"]["wide"],
        "short-months": locale.months["format"]["abbreviated"],
        "days": locale.days["format"]["wide"],
        "short-days": locale.days["format"]["abbreviated"],
    }
    names = {key: [table[number] for number in sorted(table)] for key, table in tables.items()}
    periods = locale.day_periods["format"]["abbreviated"]
    return names | {"periods": [periods["am"], periods["pm"]]}


def _format_unit(
    moment: datetime, unit: str, width: int, codes: list[str], names: dict[str, list[str]]
) -> str:
    """Return the year, month, day, hour or second for a code of `width` letters, such as mmm.

    `codes` is the whole section in small letters. A month's name is in the genitive if the section
    also has a day's number: 5. května, but květen 2024.
    """
    if unit == "y":
        return str(moment.year) if width > 2 else str(moment.year)[-2:]
    if unit == "m" and width > 2:
        full_names = "of-months" if "d" in codes or "dd" in codes else "months"
        return names["short-months" if width == 3 else full_names][moment.month - 1]
    if unit == "d" and width > 2:
        return names["short-days" if width == 3 else "days"][moment.weekday()]
    hour = (moment.hour - 1) % 12 + 1 if "am/pm" in codes else moment.hour
    numbers = {"m": moment.month, "d": moment.day, "h": hour, "s": moment.second}
    return str(numbers[unit]).zfill(width)
