"""A word's table as plain data: titled sections of rows and columns, with variants in the cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, TypedDict

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.messages import in_language, message
from morphcfg.school import stated
from morphcfg.school.models import WITHOUT_MODEL, cut, model_of
from morphcfg.school.styles import ABBREVIATION, BOOKISH, COLLOQUIAL, STANDARD, style_of
from morphcfg.school.tenses import CONDITIONAL, FUTURE, PAST, compound_forms
from morphcfg.tags.features import with_features
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.patterns import matcher, read_pattern
from morphcfg.tags.positions import GENDER, KIND, NEGATION, POS, WITHOUT_VARIANT
from morphcfg.tags.traits import aspect_of
from morphcfg.words.forms import preference

_STYLES = (STANDARD, BOOKISH, COLLOQUIAL)
_NO_AXIS = (("", "", ""),)


class Variant(TypedDict):
    """One form in a cell. `cut` is what stands before its ending, the ending, and what follows."""

    form: str
    tag: str
    style: str
    note: str | None
    cut: list[str]


class Row(TypedDict):
    """A title, and for each column a cell, which is a list of variants."""

    title: str
    cells: list[list[Variant]]


class Section(TypedDict):
    """One grid of a table, such as a verb's present. A lone row or column may have no title."""

    title: str
    columns: list[str]
    rows: list[Row]


class WordTable(TypedDict):
    """All that a school grammar shows of one word. docs/tables.md describes the keys."""

    word: str
    lemma: str
    description: str
    model: str | None
    paradigm: str
    guessed: bool
    note: str | None
    partners: list[str]
    abbreviations: list[str]
    sections: list[Section]


class TableWord(NamedTuple):
    """A word to lay out: its lexeme, and its forms with those of its supplements."""

    title: str
    lexeme: Lexeme
    forms: list[Analysis]


def _variants_of(sections: Sequence[Section]) -> Iterator[Variant]:
    for section in sections:
        yield from (own for row in section["rows"] for cell in row["cells"] for own in cell)


def variants_in(table: WordTable) -> Iterator[Variant]:
    return _variants_of(table["sections"])


def _is_regular_negation(form: Analysis) -> bool:
    """Whether it is negated just by a prefix, in a word that states no such form: not být's."""
    inflection = form.lexeme.inflection
    if form.tag[NEGATION] != "N" or not form.prefixes:
        return False
    alike = f"{form.tag[KIND]}??????{form.tag.tense}?N"
    return not any(matcher(alike)(cell.tag) for cell in inflection.cells)


def _forms_to_show(word: TableWord) -> list[Analysis]:
    """A verb's past participle is shown as the third person of its past."""
    forms = word.forms
    if word.lexeme.inflection.lemma_tag.startswith("V"):
        tenses = (compound_forms(word.lexeme, tense) for tense in (PAST, FUTURE, CONDITIONAL))
        compound = [form for own in tenses for form in own if form.tag[NEGATION] != "N"]
        enclitic = [form for form in forms if form.tag[KIND] == "Vp" and form.tag.person == "2"]
        forms = [form for form in forms if form.tag[KIND] != "Vp"] + compound + enclitic
    return [form for form in forms if not _is_regular_negation(form)]


@cache
def _selects(tag: str, row: str, column: str) -> Callable[[str], object]:
    values = dict(value.split("=") for value in f"{column} {row}".split())
    return matcher(with_features(tag, values.items()))


def _variant(form: Analysis, model: str | None, language: str) -> Variant:
    notes = (own for tag, own in stated("layouts")["notes"].items() if matcher(tag)(form.tag))
    note = next(notes, None)
    return {
        "form": form.form(),
        "tag": form.tag,
        "style": style_of(form),
        "note": in_language(note, language) if note else None,
        "cut": cut(form, model) if model else [form.form(), "", ""],
    }


def _cell(variants: Sequence[Variant], selects: Callable[[str], object]) -> list[Variant]:
    first: dict[str, Variant] = {}
    for variant in variants:
        if selects(variant["tag"]):
            first.setdefault(variant["form"], variant)
    return list(first.values())


def _section(layout: Mapping[str, Any], variants: Sequence[Variant], language: str) -> Section:
    """Without the rows and the columns that are empty."""
    axes = stated("layouts")["axes"]
    rows, columns = (axes.get(layout.get(side), _NO_AXIS) for side in ("rows", "columns"))
    own = [variant for variant in variants if matcher(layout["tag"])(variant["tag"])]
    grid = [
        [_cell(own, _selects(layout["tag"], row[-1], column[-1])) for column in columns]
        for row in rows
    ]
    filled = [at for at in range(len(columns)) if any(cells[at] for cells in grid)]
    return {
        "title": in_language(layout["title"], language),
        "columns": [in_language(columns[at], language) for at in filled],
        "rows": [
            {"title": in_language(row, language), "cells": [cells[at] for at in filled]}
            for row, cells in zip(rows, grid, strict=True)
            if any(cells)
        ],
    }


def _lemma_tag(lexeme: Lexeme) -> str:
    return lexeme.inflection.lemma_tag or lexeme.inflection.cells[0].tag


def _sections(lexeme: Lexeme, variants: Sequence[Variant], language: str) -> Iterator[Section]:
    paradigm, aspect = lexeme.inflection.paradigm, aspect_of(lexeme.inflection.traits) or "both"
    layout = next(
        own
        for own in stated("layouts")["layouts"]
        if _is_for(own["for"], _lemma_tag(lexeme))
        and paradigm in own.get("paradigms", paradigm).split()
    )
    for own in layout["sections"]:
        if own.get("aspects", aspect) == aspect:
            section = _section(own, variants, language)
            if len(section["rows"]) >= int(own.get("least", 1)):
                yield section


def _is_for(pattern: str, tag: str) -> bool:
    """A merged value fits only itself here: X is a word that does not decline."""
    return all(own in values for own, values in zip(tag, read_pattern(pattern), strict=True))


def _other_forms(
    sections: Sequence[Section], variants: Sequence[Variant], language: str
) -> Section:
    """What no layout has a place for, as may happen in a user's paradigm."""
    placed = {variant["form"] for variant in _variants_of(sections)}
    rows: dict[str, list[Variant]] = {}
    for variant in variants:
        if variant["form"] not in placed:
            rows.setdefault(summary(variant["tag"][WITHOUT_VARIANT], language), []).append(variant)
    return {
        "title": message("other-forms", language),
        "columns": [""],
        "rows": [{"title": title, "cells": [cell]} for title, cell in rows.items()],
    }


def _description(lexeme: Lexeme, model: str | None, language: str) -> str:
    """Such as: noun, feminine, model píseň, paradigm dlaň."""
    tag, paradigm = _lemma_tag(lexeme), lexeme.inflection.paradigm
    parts = [meaning("pos", tag[POS], language)]
    if tag[POS] == "N" and tag[GENDER] != "X":
        parts.append(message("gender", language, gender=meaning("gender", tag[GENDER], language)))
    if tag[POS] == "V" and (aspect := aspect_of(lexeme.inflection.traits)):
        parts.append(message(aspect, language))
    if model:
        parts.append(message(model if model in WITHOUT_MODEL else "model", language, model=model))
    if paradigm != model:
        parts.append(message("paradigm", language, paradigm=paradigm))
    return ", ".join(parts + [message("guessed", language)] * lexeme.guessed)


def table_of(word: TableWord, language: str, *, standard: bool) -> WordTable:
    """With `standard`, the bookish and the colloquial forms and the abbreviations are left out."""
    lexeme, model = word.lexeme, model_of(word.lexeme, word.forms)
    word_model = None if model in WITHOUT_MODEL else model
    forms = sorted(_forms_to_show(word), key=preference)
    variants = [_variant(form, word_model, language) for form in forms]
    variants = [own for own in variants if own["style"] == STANDARD or not standard]
    abbreviations = [own["form"] for own in variants if own["style"] == ABBREVIATION]
    variants.sort(key=lambda own: own["note"] or "")
    variants = [own for style in _STYLES for own in variants if own["style"] == style]
    sections = list(_sections(lexeme, variants, language))
    other = _other_forms(sections, variants, language)
    return {
        "word": word.title,
        "lemma": lexeme.lemma.partition(" ")[0],
        "description": _description(lexeme, model, language),
        "model": word_model,
        "paradigm": lexeme.inflection.paradigm,
        "guessed": lexeme.guessed,
        "note": None,
        "partners": [],
        "abbreviations": list(dict.fromkeys(abbreviations)),
        "sections": [*sections, other] if other["rows"] else sections,
    }
