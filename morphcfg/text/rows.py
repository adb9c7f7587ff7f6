"""The cells of a line from a spreadsheet or a frequency list."""

from __future__ import annotations

import re

_ENTITY = re.compile(r"&#?\w+;")
_STRUCTURE = re.compile(r"\s*<[/?!]?[^\W\d][^\t]*>\s*|\s*<!--.*-->\s*")


def is_structure(line: str) -> bool:
    """A line of a corpus vertical such as <s> or <doc id="1">."""
    return "<" in line and bool(_STRUCTURE.fullmatch(line))


def separator_of(line: str) -> str | None:
    """A tab; else a semicolon or comma, unless the line is a token such as ; or 3,14."""
    if "\t" in line:
        return "\t"
    if _ENTITY.fullmatch(line) or not any(map(str.isalnum, line)):
        return None
    unquoted = re.sub(r'"[^"]*"', "x", line)
    if ";" in unquoted[1:]:
        return ";"
    is_number = re.fullmatch(r"[-+−]?[\d., ]+", unquoted)
    return "," if "," in unquoted[1:] and not is_number else None


def split_cells(line: str, separator: str | None = None) -> list[str]:
    line = line.strip(" \xa0")
    separator = separator or separator_of(line) or "\t"
    cells = line.split(separator)
    # A quote is also a token of running text, so only whole quoted cells are unquoted.
    quoted = f' *"(?:[^"]|"")+" *|"" *|[^"{separator}]*'
    if (
        '"' in line
        and re.fullmatch(f"(?:{quoted})(?:{separator}(?:{quoted}))*", line)
        and len(line) < 10_000
    ):
        import csv

        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]
