"""Drawing a word's table: as aligned text, flash cards, JSON, a printable page, or Markdown."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from html import escape

from morphcfg.messages import message
from morphcfg.school.styles import BOOKISH, COLLOQUIAL, STANDARD
from morphcfg.school.tables import Section, Variant, WordTable, variants_in
from morphcfg.shipped import shipped_text
from morphcfg.text.rows import as_text, joined_cells

_STYLE_MARKS = {BOOKISH: "†", COLLOQUIAL: "*"}
_NOTE_MARKS = "¹²³⁴⁵⁶⁷⁸⁹"
_NO_FORM = "–"


def _labels(variant: Variant, language: str) -> list[str]:
    style = [] if variant["style"] == STANDARD else [message(variant["style"], language)]
    return [*filter(None, [variant["note"]]), *style]


class _Drawing:
    """A table's texts, with footnote marks on the forms that need a word: mi¹, votec*."""

    def __init__(self, table: WordTable, language: str, spelt: Callable[[Variant], str]) -> None:
        self._table, self._language, self._spelt = table, language, spelt
        variants = list(variants_in(table))
        notes = dict.fromkeys(own["note"] for own in variants if own["note"])
        styles = {own["style"] for own in variants}
        self._marks = dict(zip(notes, _NOTE_MARKS, strict=False))
        self._marks |= {message(s, language): m for s, m in _STYLE_MARKS.items() if s in styles}

    def _cell(self, cell: list[Variant], escaped: Callable[[str], str]) -> str:
        marks = (
            "".join(self._marks[label] for label in _labels(own, self._language)) for own in cell
        )
        return ", ".join(
            self._spelt(own) + escaped(mark) for own, mark in zip(cell, marks, strict=True)
        )

    def grid(self, section: Section, escaped: Callable[[str], str] = str) -> list[list[str]]:
        """The first row has the titles of the columns, and each other row begins with its own."""
        return [
            ["", *map(escaped, section["columns"])],
            *(
                [
                    escaped(row["title"]),
                    *(self._cell(own, escaped) or _NO_FORM for own in row["cells"]),
                ]
                for row in section["rows"]
            ),
        ]

    def footnotes(self) -> list[str]:
        notes = [f"{mark} {label}" for label, mark in self._marks.items()]
        if short := self._table["abbreviations"]:
            notes.append(f"{message('abbreviation', self._language)}: {', '.join(short)}")
        return notes


def _without_blank_titles(grid: list[list[str]]) -> list[list[str]]:
    grid = grid if any(grid[0]) else grid[1:]
    return grid if any(row[0] for row in grid) else [row[1:] for row in grid]


def _text(table: WordTable, language: str) -> str:
    drawing = _Drawing(table, language, lambda variant: variant["form"])
    lines = [*filter(None, [table["note"]]), f"{table['word']} ({table['description']})"]
    for section in table["sections"]:
        rows = aligned(_without_blank_titles(drawing.grid(section)))
        lines += ["", section["title"], *(f"  {row}" for row in rows)]
    if footnotes := drawing.footnotes():
        lines += ["", "   ".join(footnotes)]
    return "\n".join(lines) + "\n"


def _as_markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|#&~]", r"\\\g<0>", text)


def _markdown(table: WordTable, language: str) -> str:
    drawing = _Drawing(table, language, lambda variant: _as_markdown(variant["form"]))
    blocks = [f"## {_as_markdown(table['word'])}", _as_markdown(table["description"])]
    blocks += [_as_markdown(table["note"])] if table["note"] else []
    for section in table["sections"]:
        titles, *rows = drawing.grid(section, _as_markdown)
        lines = [f"| {' | '.join(row)} |" for row in (titles, ["---"] * len(titles), *rows)]
        is_one_cell = not any(titles) and not rows[0][0]
        blocks += [f"### {section['title']}", rows[0][1] if is_one_cell else "\n".join(lines)]
    return "\n\n".join([*blocks, *map(_as_markdown, drawing.footnotes())]) + "\n"


def _with_bold_ending(variant: Variant) -> str:
    before, ending, after = map(escape, variant["cut"])
    return f"{before}<b>{ending}</b>{after}" if ending else before + after


def _html(table: WordTable, language: str) -> str:
    drawing = _Drawing(table, language, _with_bold_ending)
    about = " · ".join(map(escape, filter(None, [table["description"], table["note"]])))
    lines = ["<section>", f'<h2 lang="cs">{escape(table["word"])}</h2>', f"<p>{about}</p>", "<div>"]
    for section in table["sections"]:
        (_, *titles), *rows = drawing.grid(section, escape)
        lines.append(f"<table><caption>{escape(section['title'])}</caption>")
        if any(titles):
            lines.append("<tr><td>" + "".join(f'<th scope="col">{title}' for title in titles))
        for title, *cells in rows:
            start = f'<tr><th scope="row">{title}' if title else "<tr>"
            lines.append(start + "".join(f'<td lang="cs">{cell}' for cell in cells))
        lines.append("</table>")
    footnotes = [f"<p>{escape('; '.join(own))}</p>" for own in [drawing.footnotes()] if own]
    return "\n".join([*lines, "</div>", *footnotes, "</section>"]) + "\n"


def _labelled(variant: Variant, language: str) -> str:
    labels = ", ".join(_labels(variant, language))
    return f"{variant['form']} ({labels})" if labels else variant["form"]


def _cards(table: WordTable, language: str) -> str:
    """A row for each cell. Its first two columns are the two sides of a card."""
    lines = []
    for section in table["sections"]:
        for row in section["rows"]:
            for column, cell in zip(section["columns"], row["cells"], strict=True):
                place = [section["title"], row["title"], column]
                question = f"{table['word']}: {', '.join(filter(None, place))}"
                answer = ", ".join(_labelled(variant, language) for variant in cell)
                cells = [question, answer, table["word"], *place, table["description"]]
                lines += [joined_cells(list(map(as_text, cells)), ",") + "\n"] if cell else []
    return "".join(lines)


def _jsonl(table: WordTable, _language: str) -> str:
    return json.dumps(table, ensure_ascii=False) + "\n"


FORMATS = {"text": _text, "csv": _cards, "jsonl": _jsonl, "html": _html, "markdown": _markdown}


def drawn(tables: Iterable[WordTable], name: str, language: str) -> Iterator[str]:
    """A whole document, a table at a time."""
    opening, closing = "", ""
    if name == "csv":
        opening = message("card-columns", language) + "\n"
    elif name == "html":
        page = shipped_text("morphcfg/formats/handout.html")
        page = page.replace("{language}", language).replace("{title}", message("tables", language))
        opening, _, closing = page.partition("{tables}\n")
    yield opening
    for at, table in enumerate(tables):
        gap = {"text": "\n\n", "markdown": "\n"}.get(name, "") if at else ""
        yield gap + FORMATS[name](table, language)
    yield closing


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()
