"""The styles of a workbook's cells: their number formats, and the styles that new cells get."""

from __future__ import annotations

from functools import cache

from morphcfg.sheets.number_formats import GENERAL, built_in_format
from morphcfg.sheets.xml_parts import (
    append_counted,
    children,
    copy_of,
    new_element,
    parse_part,
    part_bytes,
)

DOUBTFUL_COLOUR = "FFFFEB9C"  # yellow
_NO_STYLES = b"<styleSheet/>"


class Styles:
    """A workbook's part of styles, if it has one. A cell refers to its style by an index."""

    def __init__(self, part: bytes | None) -> None:
        self._root = parse_part(part or _NO_STYLES)
        self._styles = children(self._root, "cellXfs", "xf")
        self._own_formats = {
            element.getAttribute("numFmtId"): element.getAttribute("formatCode")
            for element in children(self._root, "numFmts", "numFmt")
        }
        self._doubtful_fill: int | None = None
        self.is_changed = False
        # A sheet has few styles and many cells.
        self.number_format = cache(self._number_format)
        self.for_text = cache(self._for_text)

    def _number_format(self, style: int) -> str:
        """Return a style's number format, such as 0.00."""
        if not 0 <= style < len(self._styles):
            return GENERAL
        format_id = self._styles[style].getAttribute("numFmtId") or "0"
        return self._own_formats.get(format_id) or built_in_format(int(format_id))

    def _for_text(self, model: int, is_doubtful: bool) -> int:
        """Return a style like the model without its number format, and yellow for a doubt."""
        if not 0 <= model < len(self._styles):
            return 0
        if self.number_format(model) == GENERAL and not is_doubtful:
            return model
        style = copy_of(self._styles[model], numFmtId=0, applyNumberFormat=1)
        if is_doubtful and (fill := self._fill_for_doubts()) is not None:
            style = copy_of(style, fillId=fill, applyFill=1)
        self.is_changed = True
        return append_counted(children(self._root, "cellXfs")[0], style)

    def _fill_for_doubts(self) -> int | None:
        """Return the index of the yellow fill, or None if the workbook has no list of fills."""
        for fills in children(self._root, "fills") if self._doubtful_fill is None else ():
            fill = new_element(fills, "fill")
            pattern = fill.appendChild(new_element(fills, "patternFill", patternType="solid"))
            pattern.appendChild(new_element(fills, "fgColor", rgb=DOUBTFUL_COLOUR))
            self._doubtful_fill = append_counted(fills, fill)
        return self._doubtful_fill

    def to_bytes(self) -> bytes:
        """Return the part with the styles that have been added."""
        return part_bytes(self._root)
