"""Arranging a word's forms into the sections of its table: grids of titled rows and columns.

paradigms/school/layouts.yaml says which sections each class of words has. A noun has one, with a
row for each case and a column for each number. A verb has one for each tense and mood.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, TypedDict

from morphcfg.dictionary.lookup import Lexeme
from morphcfg.messages import in_language, message
from morphcfg.school import read_school_file
from morphcfg.tags.meanings import summary
from morphcfg.tags.patterns import matcher, read_pattern
from morphcfg.tags.positions import WITHOUT_VARIANT
from morphcfg.tags.requests import with_features
from morphcfg.tags.traits import aspect_of


class Variant(TypedDict):
    """One of the forms in a cell of a table: the dative of pán has pánovi and pánu.

    `style` is one of those in morphcfg.school.styles. `note` says what else sets the form apart,
    such as "unstressed". `cut` is three strings: the text before the school's ending, that
    ending, and the text after it.
    """

    form: str
    tag: str
    style: str
    note: str | None
    cut: list[str]


class Row(TypedDict):
    """A row of a section. It has one cell for each column, and a cell is a list of variants."""

    title: str
    cells: list[list[Variant]]


class Section(TypedDict):
    """One grid of a table, such as a verb's present tense.

    `columns` are the titles of the columns. The title of a lone row or column may be empty.
    """

    title: str
    columns: list[str]
    rows: list[Row]


class _Heading(NamedTuple):
    """The heading of a row or a column, and the tag values that the forms under it have."""

    titles: Sequence[str]  # in English and in Czech
    features: str  # such as "person=1 number=S"


_BLANK_HEADING = _Heading(titles=("", ""), features="")  # for a section's only row or only column


class _SectionLayout(NamedTuple):
    """The plan of one section: which forms it holds, and under which rows and columns."""

    titles: Sequence[str]  # in English and in Czech
    tag_pattern: str
    rows: list[_Heading]
    columns: list[_Heading]
    aspect: str | None  # if set, only verbs of this aspect have the section
    min_rows: int  # a section with fewer filled rows is not shown


class _TableLayout(NamedTuple):
    """The sections of one class of words."""

    lemma_values: list[str]  # for each position of the lemma's tag, the values that it may have
    paradigms: list[str]  # the layout is limited to these paradigms, unless the list is empty
    sections: list[_SectionLayout]

    def applies_to(self, lexeme: Lexeme) -> bool:
        """Return whether the layout is meant for the lexeme's paradigm and its lemma's tag.

        Values are compared literally. The case X means a word that does not decline, so it must
        not match the nominative here, as it would under `matcher`.
        """
        if self.paradigms and lexeme.inflection.paradigm not in self.paradigms:
            return False
        positions = zip(representative_tag(lexeme), self.lemma_values, strict=True)
        return all(value in allowed_values for value, allowed_values in positions)


def _read_axis(name: str | None) -> list[_Heading]:
    """Return the headings of a named axis, such as the seven cases, or one blank heading."""
    axes = read_school_file("layouts")["axes"]
    if name not in axes:
        return [_BLANK_HEADING]
    return [_Heading(titles, features) for *titles, features in axes[name]]


def _read_section_layout(section: Mapping[str, Any]) -> _SectionLayout:
    return _SectionLayout(
        titles=section["title"],
        tag_pattern=section["tag"],
        rows=_read_axis(section.get("rows")),
        columns=_read_axis(section.get("columns")),
        aspect=section.get("aspects"),
        min_rows=int(section.get("least", 1)),
    )


@cache
def _table_layouts() -> list[_TableLayout]:
    """Return all layouts in the order in which they are tried. The last one fits any word."""
    return [
        _TableLayout(
            lemma_values=read_pattern(layout["for"]),
            paradigms=layout.get("paradigms", "").split(),
            sections=[_read_section_layout(section) for section in layout["sections"]],
        )
        for layout in read_school_file("layouts")["layouts"]
    ]


def representative_tag(lexeme: Lexeme) -> str:
    """Return the tag of the lemma or, if the lemma is not among the forms, of the first form."""
    return lexeme.inflection.lemma_tag or lexeme.inflection.cells[0].tag


def variants_in_sections(sections: Iterable[Section]) -> Iterator[Variant]:
    """Yield the variants of every cell, row by row."""
    for section in sections:
        for row in section["rows"]:
            for cell in row["cells"]:
                yield from cell


def arrange_in_sections(
    lexeme: Lexeme, variants: Sequence[Variant], language: str
) -> list[Section]:
    """Return the sections of a lexeme's table, filled with the variants and titled in `language`.

    Within a cell the variants keep their order. Forms for which the layout has no place, as may
    happen in a user's paradigm, go into an extra section at the end.
    """
    table_layout = next(layout for layout in _table_layouts() if layout.applies_to(lexeme))
    aspect = aspect_of(lexeme.inflection.traits) or "both"
    sections = []
    for layout in table_layout.sections:
        if layout.aspect is None or layout.aspect == aspect:
            section = _fill_section(layout, variants, language)
            if len(section["rows"]) >= layout.min_rows:
                sections.append(section)

    placed_forms = {variant["form"] for variant in variants_in_sections(sections)}
    leftovers = [variant for variant in variants if variant["form"] not in placed_forms]
    if leftovers:
        sections.append(_section_of_leftovers(leftovers, language))
    return sections


def _fill_section(layout: _SectionLayout, variants: Sequence[Variant], language: str) -> Section:
    """Return the section that a layout makes of the variants, without empty rows and columns."""
    is_in_section = matcher(layout.tag_pattern)
    section_variants = [variant for variant in variants if is_in_section(variant["tag"])]
    grid = []
    for row in layout.rows:
        cell_matchers = [
            _cell_matcher(layout.tag_pattern, row.features, column.features)
            for column in layout.columns
        ]
        grid.append([_fill_cell(section_variants, matches_tag) for matches_tag in cell_matchers])

    filled_columns = [
        index for index in range(len(layout.columns)) if any(cells[index] for cells in grid)
    ]
    rows: list[Row] = []
    for row, cells in zip(layout.rows, grid, strict=True):
        if any(cells):
            shown_cells = [cells[index] for index in filled_columns]
            rows.append({"title": in_language(row.titles, language), "cells": shown_cells})
    column_titles = [
        in_language(layout.columns[index].titles, language) for index in filled_columns
    ]
    return {"title": in_language(layout.titles, language), "columns": column_titles, "rows": rows}


@cache
def _cell_matcher(
    section_pattern: str, row_features: str, column_features: str
) -> Callable[[str], object]:
    """Return a test for the tags that belong in one cell of a section.

    If the row and the column name the same feature, the row's value counts.
    """
    features = column_features.split() + row_features.split()
    values_by_name = dict(feature.split("=") for feature in features)
    return matcher(with_features(section_pattern, values_by_name.items()))


def _fill_cell(variants: Sequence[Variant], matches_tag: Callable[[str], object]) -> list[Variant]:
    """Return the variants whose tags pass the test, but only the first one of each spelling."""
    first_by_form: dict[str, Variant] = {}
    for variant in variants:
        if matches_tag(variant["tag"]):
            first_by_form.setdefault(variant["form"], variant)
    return list(first_by_form.values())


def _section_of_leftovers(variants: Sequence[Variant], language: str) -> Section:
    """Return a section of one column, with a row for each tag that is titled by its meaning."""
    cells_by_title: dict[str, list[Variant]] = {}
    for variant in variants:
        title = summary(variant["tag"][WITHOUT_VARIANT], language)
        cells_by_title.setdefault(title, []).append(variant)
    return {
        "title": message("other-forms", language),
        "columns": [""],
        "rows": [{"title": title, "cells": [cell]} for title, cell in cells_by_title.items()],
    }
