"""The table of a word in a grammar by itself, of which we know no school's layout.

Forms that fill the same categories share a section. Its columns are the numbers, or else the
values of the last category that varies, and its rows are the values of the other categories.
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.messages import message
from morphcfg.school.sections import Section, Variant
from morphcfg.school.styles import COLLOQUIAL, STANDARD
from morphcfg.school.tables import WordTable
from morphcfg.tags.meanings import meanings
from morphcfg.tags.positions import CASE, PERSON, is_standard
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of
from morphcfg.words.lexicon import Lexicon
from morphcfg.words.plain_generation import plain_lexemes
from morphcfg.words.selection import Selection

_COLUMN_CATEGORY = "number"
_CLASSES = ("pos", "subpos")  # Each value of these categories has sections of its own.


class _Form(NamedTuple):
    """A form as a table shows it, with the name of its value in each category."""

    variant: Variant
    values: dict[str, str]


def _table_form(form: Analysis, lexicon: Lexicon, language: str) -> _Form:
    """Return a form as a table shows it."""
    if lexicon.declared_tagset:
        values = lexicon.declared_tagset.features(form.tag)
    else:
        values = {name: value.in_language(language) for name, value in meanings(form.tag).items()}
        values.pop("variant", None)
    variant: Variant = {
        "form": form.form(),
        "tag": lexicon.written(form.tag),
        "style": STANDARD if is_standard(form.tag) else COLLOQUIAL,
        "note": None,
        "cut": [form.form().removesuffix(form.ending), form.ending, ""],
    }
    return _Form(variant, values)


def _section(forms: list[_Form], separator: str) -> Section:
    """Return the grid of some forms that all fill the same categories."""
    first = forms[0].values
    varying = [name for name in first if any(form.values[name] != first[name] for form in forms)]
    numbers = [name for name in varying if name.lower() == _COLUMN_CATEGORY]
    column_categories = numbers or (varying[-1:] if len(varying) > 1 else [])
    row_categories = [name for name in varying if name not in column_categories]
    grid: dict[str, dict[str, list[Variant]]] = defaultdict(lambda: defaultdict(list))
    for form in forms:
        row, column = (
            separator.join(map(form.values.__getitem__, names))
            for names in (row_categories, column_categories)
        )
        grid[row][column].append(form.variant)
    columns = list(dict.fromkeys(column for cells in grid.values() for column in cells))
    shared_values = dict.fromkeys(value for name, value in first.items() if name not in varying)
    return {
        "title": separator.join(shared_values),
        "columns": columns,
        "rows": [
            {"title": title, "cells": [cells[column] for column in columns]}
            for title, cells in grid.items()
        ],
    }


def _table(lexeme: Lexeme, lexicon: Lexicon, language: str, *, standard: bool) -> WordTable:
    """Return a lexeme's table, with a section for each set of categories that its forms fill."""
    forms = [form for form in forms_of(lexeme) if is_standard(form.tag) or not standard]
    if lexicon.declared_tagset:  # The rows and columns follow its order of values.
        forms.sort(key=lambda form: form.tag)
    else:
        forms.sort(key=lambda form: (form.tag[CASE], form.tag[PERSON]))
    groups: dict[tuple[str, ...], list[_Form]] = defaultdict(list)
    for form in forms:
        shown = _table_form(form, lexicon, language)
        word_class = [value for name, value in shown.values.items() if name.lower() in _CLASSES]
        groups[*word_class, *shown.values].append(shown)
    separator = ";" if lexicon.declared_tagset else ", "
    return {
        "word": lexeme.lemma,
        "lemma": lexeme.lemma,
        "description": message("paradigm", language, paradigm=lexeme.inflection.paradigm),
        "model": None,
        "paradigm": lexeme.inflection.paradigm,
        "guessed": False,
        "note": None,
        "partners": [],
        "abbreviations": [],
        "sections": [_section(group, separator) for group in groups.values()],
    }


def plain_tables(
    analyzer: Analyzer, word: str, selection: Selection, language: str, *, standard: bool
) -> list[WordTable]:
    """Return a table for each word that has this lemma, or else this form."""
    lexicon = analyzer.lexicon
    lexemes = plain_lexemes(lexicon, word, selection)
    if not lexemes:
        analyses = selection.select(analyzer.analyze(word))
        lexemes = list(dict.fromkeys(analysis.lexeme for analysis in analyses))
    tables = [_table(lexeme, lexicon, language, standard=standard) for lexeme in lexemes]
    for table in tables:
        if table["lemma"] != word:
            table["note"] = message("form-of", language, word=word, lemma=table["lemma"])
    return [table for table in tables if table["sections"]]
