"""A workbook's cell as Excel shows it with Czech settings: 6947 in the format 00000000 is 00006947.

The formats are those of ECMA-376, part 1, 18.8.31. A fraction is shown as a decimal number.
"""

from __future__ import annotations

import re
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal

from morphcfg.shipped import shipped_table

_TOKEN = re.compile(
    r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|am/pm|e[-+]|y+|m+|d+|h+|s+|.', re.IGNORECASE | re.DOTALL
)
_DIGITS = ("0", "#", "?")
_EPOCH = datetime(1899, 12, 30)
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


def _locale() -> dict[str, str]:
    table: dict[str, str] = shipped_table("morphcfg/sheets/locale.yaml")
    return table


def _sections(number_format: str) -> list[list[str]]:
    """The tokens of the format for positive numbers, for negative ones, and for zero."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(_locale().get(number_format, number_format)):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _literal(token: str) -> str:
    if token.startswith("["):  # a currency is shown, and a colour or a condition is not
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    if len(token) > 1 and token[0] in '"\\_*':
        return {'"': token[1:-1], "\\": token[1:]}.get(token[0], "")
    return token


def _general(number: float) -> str:
    exact = Decimal(number if isinstance(number, int) else f"{number:.15g}")
    return format(exact, "f").replace(".", _locale()["decimal"])


def _whole(digits: str, tokens: list[str]) -> str:
    """The digits go into their places from the right, and the first place takes the rest."""
    places = [at for at, token in enumerate(tokens) if token in _DIGITS]
    least = next((len(places) - n for n, at in enumerate(places) if tokens[at] == "0"), 0)
    left = list(digits.lstrip("0").zfill(least))
    if places and "," in tokens[places[0] : places[-1]]:
        for at in range(len(left) - 4, -1, -3):
            left[at] += _locale()["thousands"]
    parts = []
    for at, token in reversed(list(enumerate(tokens))):
        if at in places:
            parts += [left.pop() for _ in (left[:] if at == places[0] else left[:1])]
        elif token != ",":
            parts.append(_literal(token))
    return "".join(reversed(parts))


def _fraction(digits: str, tokens: list[str]) -> str:
    places = [token for token in tokens if token in _DIGITS]
    left = list(digits.rstrip("0").ljust("".join(places).rfind("0") + 1, "0"))
    parts = [
        (left.pop(0) if left else "") if token in _DIGITS else _literal(token) * (token != ",")
        for token in tokens
    ]
    return _locale()["decimal"] + "".join(parts)


def _section_for(value: float, sections: list[list[str]]) -> tuple[list[str], bool]:
    """The section that shows a value, and whether it is that of the negative numbers."""
    conditions = [re.search(r"\[([<>=]+)(-?\d+(?:\.\d+)?)\]", "".join(own)) for own in sections]
    if any(conditions):
        for section, found in zip(sections, conditions, strict=True):
            limit = float(found[2]) if found else value
            if not found or "<=>"[(value >= limit) + (value > limit)] in found[1]:
                return section, False
    chosen = 1 if value < 0 and sections[1:] else 2 if value == 0 and sections[2:] else 0
    return sections[chosen], chosen == 1


def _number(value: float, sections: list[list[str]]) -> str:
    tokens, is_negative = _section_for(value, sections)
    sign = "-" * (value < 0 and not is_negative)
    text, lowered = "".join(tokens), [token.lower() for token in tokens]
    if "general" in lowered or "@" in tokens:
        shown = (
            _general(abs(value)) if own.lower() in ("general", "@") else _literal(own)
            for own in tokens
        )
        return sign + "".join(shown)
    if re.search(r"[?#]/[?#\d]", text):
        return _general(value)
    point = tokens.index(".") if "." in tokens else len(tokens)
    if exponent := next((at for at, own in enumerate(lowered) if own in ("e+", "e-")), 0):
        decimals = sum(token in _DIGITS for token in tokens[point:exponent])
        return f"{value:.{decimals}E}".replace(".", _locale()["decimal"])
    thousands = re.search(r"[0#?](,+)(?![,0#?])", text)  # each comma after the digits divides
    scale = 2 * tokens.count("%") - 3 * len(thousands[1] if thousands else "")
    decimals = sum(token in _DIGITS for token in tokens[point:])
    exact = Decimal(f"{abs(value):.15g}").scaleb(scale)
    rounded = exact.quantize(Decimal(1).scaleb(-decimals), context=_ROUNDING)
    whole, _, fraction = format(rounded, "f").partition(".")
    after = _fraction(fraction, tokens[point + 1 :]) if point < len(tokens) else ""
    return sign * bool(rounded) + _whole(whole, tokens[:point]) + after


def _moment(moment: datetime, tokens: list[str]) -> str:
    elapsed = round((moment - _EPOCH).total_seconds())
    moment = _EPOCH + timedelta(seconds=elapsed)
    lowered = [token.lower() for token in tokens]
    units = [
        (at, own.strip("[]")[:1])
        for at, own in enumerate(lowered)
        if re.fullmatch(r"\[?([ymdhs])\1*\]?", own)
    ]
    hour = (moment.hour - 1) % 12 + 1 if "am/pm" in lowered else moment.hour
    numbers = {"m": moment.month, "d": moment.day, "h": hour, "s": moment.second}
    parts = list(map(_literal, tokens))
    for n, (at, unit) in enumerate(units):
        size = len(lowered[at].strip("[]"))
        is_minutes = (n and units[n - 1][1] == "h") or [own for _, own in units[n + 1 : n + 2]] == [
            "s"
        ]
        if tokens[at].startswith("["):
            parts[at] = str(elapsed // {"h": 3600, "m": 60}.get(unit, 1)).zfill(size)
        elif unit == "y":
            parts[at] = str(moment.year)[0 if size > 2 else -2 :]
        elif unit == "m" and size > 2:
            has_day = any(own in ("d", "dd") for own in lowered)
            names = "short-months" if size == 3 else "of-months" if has_day else "months"
            parts[at] = _locale()[names].split()[moment.month - 1]
        elif unit == "d" and size > 2:
            parts[at] = _locale()["short-days" if size == 3 else "days"].split()[moment.weekday()]
        else:
            parts[at] = str(moment.minute if unit == "m" and is_minutes else numbers[unit]).zfill(
                size
            )
    return "".join(parts).replace("AM/PM", "PM" if moment.hour > 11 else "AM")


def shown(value: object, number_format: str) -> str:
    if isinstance(value, bool):
        return _locale()["truth"].split()[value]
    if isinstance(value, int | float):
        return (
            _general(value)
            if number_format == "General"
            else _number(value, _sections(number_format)).strip()
        )
    if isinstance(value, timedelta):
        sign = "-" * (value < timedelta())
        return sign + _moment(_EPOCH + abs(value), _sections(number_format)[0])
    if isinstance(value, time):
        value = datetime.combine(_EPOCH, value)
    elif isinstance(value, date) and not isinstance(value, datetime):
        value = datetime.combine(value, time())
    if isinstance(value, datetime):
        return _moment(value, _sections(number_format.replace("General", "mm-dd-yy"))[0])
    # A workbook spells a control character as _x000D_. These two break a line.
    text = "" if value is None else str(value)
    return re.sub("_x000D_\n?|_x000B_", "\n", text) if "_x" in text else text
