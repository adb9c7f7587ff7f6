"""Writing the tables of words' forms as aligned text, flash cards, JSON, HTML or Markdown."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from html import escape as escape_html
from typing import NamedTuple

from morphcfg.messages import message
from morphcfg.school.sections import Section, Variant
from morphcfg.school.styles import BOOKISH, COLLOQUIAL, STANDARD
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.sheets.delimited import csv_line
from morphcfg.shipped import shipped_text

_STYLE_MARKS = {BOOKISH: "†", COLLOQUIAL: "*"}
_NOTE_MARKS = "¹²³⁴⁵⁶⁷⁸⁹"
_EMPTY_CELL = "–"
_MARKDOWN_SPECIAL = r"[\\`*_\[\]<>|#&~]"  # any one character that Markdown could read as markup
_GAP_BETWEEN_TABLES = {"text": "\n\n", "markdown": "\n"}  # the other formats have none


def _labels_of(variant: Variant, language: str) -> list[str]:
    """Return what must be said of a form: its note, and its style unless that is standard."""
    labels = []
    if variant["note"]:
        labels.append(variant["note"])
    if variant["style"] != STANDARD:
        labels.append(message(variant["style"], language))
    return labels


class _GridRow(NamedTuple):
    """The title and the cells of a row, as text that is ready for output."""

    title: str
    cells: list[str]


class _Grid(NamedTuple):
    """The column titles and the rows of a section, as text that is ready for output."""

    column_titles: list[str]
    rows: list[_GridRow]


class _TableTexts:
    """Makes the cells and the footnotes of one table, for the formats that draw grids.

    A form with a label gets a footnote mark: mi¹, votec*. `escape` makes plain text safe in the
    output format, and `write_form` returns a variant's form as that format shows it.
    """

    def __init__(
        self,
        table: WordTable,
        language: str,
        *,
        escape: Callable[[str], str],
        write_form: Callable[[Variant], str],
    ) -> None:
        self._abbreviations = table["abbreviations"]
        self._language = language
        self._escape = escape
        self._write_form = write_form
        self._mark_by_label = _assign_footnote_marks(table, language)

    def grid(self, section: Section) -> _Grid:
        """Return the escaped titles and cells of one of the table's sections."""
        rows = []
        for row in section["rows"]:
            cells = [self._cell_text(cell) for cell in row["cells"]]
            rows.append(_GridRow(self._escape(row["title"]), cells))
        return _Grid([self._escape(title) for title in section["columns"]], rows)

    def _cell_text(self, cell: list[Variant]) -> str:
        """Return the cell's forms with their footnote marks, or a dash if the cell has none."""
        forms = []
        for variant in cell:
            labels = _labels_of(variant, self._language)
            marks = "".join(self._mark_by_label[label] for label in labels)
            forms.append(self._write_form(variant) + self._escape(marks))
        return ", ".join(forms) or _EMPTY_CELL

    def footnotes(self) -> list[str]:
        """Return an escaped line for each footnote mark, and one for the word's abbreviations."""
        footnotes = [f"{mark} {label}" for label, mark in self._mark_by_label.items()]
        if self._abbreviations:
            heading = message("abbreviation", self._language)
            footnotes.append(f"{heading}: {', '.join(self._abbreviations)}")
        return [self._escape(footnote) for footnote in footnotes]


def _assign_footnote_marks(table: WordTable, language: str) -> dict[str, str]:
    """Return the mark of each label in the table: a number for a note, and a sign for a style."""
    variants = list(variants_in(table))
    notes = dict.fromkeys(variant["note"] for variant in variants if variant["note"])
    mark_by_label = dict(zip(notes, _NOTE_MARKS, strict=False))
    styles = {variant["style"] for variant in variants}
    for style, mark in _STYLE_MARKS.items():
        if style in styles:
            mark_by_label[message(style, language)] = mark
    return mark_by_label


def align_columns(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Yield a line for each row, with the cells padded so that the columns line up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()


def _as_plain_text(table: WordTable, language: str) -> str:
    """Return the table for a terminal: a heading, the indented sections, and the footnotes."""
    texts = _TableTexts(table, language, escape=str, write_form=lambda variant: variant["form"])
    lines = [table["note"]] if table["note"] else []
    lines.append(f"{table['word']} ({table['description']})")
    for section in table["sections"]:
        lines += ["", section["title"]]
        lines += [f"  {line}" for line in _plain_text_grid(texts.grid(section))]
    if footnotes := texts.footnotes():
        lines += ["", "   ".join(footnotes)]
    return "\n".join(lines) + "\n"


def _plain_text_grid(grid: _Grid) -> Iterator[str]:
    """Yield the aligned lines of a grid. Titles take up no line or column if all are blank."""
    rows = grid.rows
    if any(grid.column_titles):
        rows = [_GridRow("", grid.column_titles), *rows]
    if any(row.title for row in rows):
        return align_columns([[row.title, *row.cells] for row in rows])
    return align_columns([row.cells for row in rows])


def _escape_markdown(text: str) -> str:
    """Return the text with a backslash before each character that could be read as markup."""
    return re.sub(_MARKDOWN_SPECIAL, r"\\\g<0>", text)


def _as_markdown(table: WordTable, language: str) -> str:
    """Return the table as Markdown, with a heading for the word and one for each section."""
    texts = _TableTexts(
        table,
        language,
        escape=_escape_markdown,
        write_form=lambda variant: _escape_markdown(variant["form"]),
    )
    blocks = [f"## {_escape_markdown(table['word'])}", _escape_markdown(table["description"])]
    if table["note"]:
        blocks.append(_escape_markdown(table["note"]))
    for section in table["sections"]:
        blocks += [f"### {section['title']}", _markdown_grid(texts.grid(section))]
    blocks += texts.footnotes()
    return "\n\n".join(blocks) + "\n"


def _markdown_grid(grid: _Grid) -> str:
    """Return a grid as a Markdown table. A grid without titles is one cell, and stays bare text."""
    first_row = grid.rows[0]
    if not any(grid.column_titles) and not first_row.title:
        return first_row.cells[0]
    header = ["", *grid.column_titles]
    rows = [header, ["---"] * len(header)]
    rows += [[row.title, *row.cells] for row in grid.rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in rows)


def _html_with_bold_ending(variant: Variant) -> str:
    """Return the form as HTML in which the school's ending is bold: matc<b>e</b>."""
    before, ending, after = map(escape_html, variant["cut"])
    return f"{before}<b>{ending}</b>{after}" if ending else before + after


def _as_html(table: WordTable, language: str) -> str:
    """Return the table as a <section> element for the printable page, handout.html."""
    texts = _TableTexts(table, language, escape=escape_html, write_form=_html_with_bold_ending)
    subtitle = table["description"]
    if table["note"]:
        subtitle += f" · {table['note']}"
    lines = [
        "<section>",
        f'<h2 lang="cs">{escape_html(table["word"])}</h2>',
        f"<p>{escape_html(subtitle)}</p>",
        "<div>",
    ]
    for section in table["sections"]:
        lines += _html_grid(section["title"], texts.grid(section))
    lines.append("</div>")
    if footnotes := texts.footnotes():
        lines.append(f"<p>{'; '.join(footnotes)}</p>")
    lines.append("</section>")
    return "\n".join(lines) + "\n"


def _html_grid(caption: str, grid: _Grid) -> Iterator[str]:
    """Yield the lines of a <table> element. Rows and cells omit their optional end tags."""
    yield f"<table><caption>{escape_html(caption)}</caption>"
    if any(grid.column_titles):
        yield "<tr><td>" + "".join(f'<th scope="col">{title}' for title in grid.column_titles)
    for row in grid.rows:
        heading = f'<th scope="row">{row.title}' if row.title else ""
        yield "<tr>" + heading + "".join(f'<td lang="cs">{cell}' for cell in row.cells)
    yield "</table>"


def _form_with_labels(variant: Variant, language: str) -> str:
    """Return the form, followed by its labels in brackets if it has any: votec (colloquial)."""
    labels = ", ".join(_labels_of(variant, language))
    return f"{variant['form']} ({labels})" if labels else variant["form"]


def _as_flash_cards(table: WordTable, language: str) -> str:
    """Return a line of CSV for each filled cell of the table.

    The first two fields are the sides of a card, the question and the answer. The others are for
    sorting the cards: the word, the titles of the section, row and column, and the description.
    """
    lines = []
    for section in table["sections"]:
        for row in section["rows"]:
            for column_title, cell in zip(section["columns"], row["cells"], strict=True):
                if not cell:
                    continue
                titles = [section["title"], row["title"], column_title]
                question = f"{table['word']}: {', '.join(filter(None, titles))}"
                answer = ", ".join(_form_with_labels(variant, language) for variant in cell)
                fields = [question, answer, table["word"], *titles, table["description"]]
                lines.append(csv_line(fields))
    return "".join(lines)


def _as_json_line(table: WordTable, _language: str) -> str:
    return json.dumps(table, ensure_ascii=False) + "\n"


# For each name of a format, the function from one table and a language to the table's text.
FORMATS = {
    "text": _as_plain_text,
    "csv": _as_flash_cards,
    "jsonl": _as_json_line,
    "html": _as_html,
    "markdown": _as_markdown,
}


def _document_frame(format_name: str, language: str) -> tuple[str, str]:
    """Return the text that goes before the first table, and the text that goes after the last."""
    if format_name == "csv":
        return message("card-columns", language) + "\n", ""
    if format_name == "html":
        page = shipped_text("morphcfg/formats/handout.html")
        page = page.replace("{language}", language).replace("{title}", message("tables", language))
        opening, _, closing = page.partition("{tables}\n")
        return opening, closing
    return "", ""


def format_document(tables: Iterable[WordTable], format_name: str, language: str) -> Iterator[str]:
    """Yield a whole document in one of FORMATS: its opening, each table, and its closing.

    A table is yielded as soon as it arrives, so that a pipe is answered word by word.
    """
    opening, closing = _document_frame(format_name, language)
    write_table = FORMATS[format_name]
    yield opening
    gap = ""
    for table in tables:
        yield gap + write_table(table, language)
        gap = _GAP_BETWEEN_TABLES.get(format_name, "")
    yield closing
