"""The first sheet of an .xlsx file, as tab-separated lines."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Any

from morphcfg.errors import InputError
from morphcfg.text.rows import joined_cells


def _text(value: object, formula: object) -> str:
    """A formula that was never calculated has no value, and stands as it is written."""
    value = formula if value is None else value
    if isinstance(value, datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else re.sub("_x000D_\n?", "\n", str(value))


def _rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state a wrong size, which would cut the rows
    for own, written in zip(values.values, formulas.values, strict=True):
        yield list(map(_text, own, written))


def sheet_lines(data: bytes, name: str, notify: Callable[[str], None] | None) -> Iterator[str]:
    try:
        from openpyxl import load_workbook
    except ImportError:
        raise InputError(
            f"{name}: this is an Excel workbook; to read it, install the extra:"
            " pip install 'morphcfg[xlsx]'"
        ) from None
    warnings.filterwarnings("ignore", module="openpyxl")  # they speak of styles
    try:
        values, formulas = (
            load_workbook(io.BytesIO(data), read_only=True, data_only=only).worksheets
            for only in (True, False)
        )
        filled = [
            pair for pair in zip(values, formulas, strict=True) if any(map(any, _rows(*pair)))
        ]
        if filled[1:] and notify:
            first, *others = (repr(sheet.title) for sheet, _ in filled)
            notify(f"{name}: only the sheet {first} is read, and not {', '.join(others)}")
        for pair in filled[:1]:
            yield from (joined_cells(cells, "\t") + "\n" for cells in _rows(*pair))
    except Exception as error:  # openpyxl lets out whatever its parsers raise
        raise InputError(f"{name}: the workbook is damaged: {error}") from None
