"""Comparing a grammar with a table of the forms that it should give, for `morphcfg check`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis
from morphcfg.errors import InputError, TagError, Warn
from morphcfg.school.requests import forms_for
from morphcfg.sheets.layout import split_line
from morphcfg.tags.declared import SEPARATOR
from morphcfg.tags.positions import NEGATED, NEGATION, lists_values
from morphcfg.tags.unimorph import known_values, matches_unimorph, unimorph_tags
from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.words.analysis import Analyzer
from morphcfg.words.generation import Generator
from morphcfg.words.selection import selection_of

MISSING, EXTRA = "missing", "extra"
_HEADER_START = ["lemma", "form"]


class Row(NamedTuple):
    """A form of a lemma, with its tag as the table writes it."""

    lemma: str
    form: str
    tag: str


class Difference(NamedTuple):
    """A row that the grammar does not give (MISSING), or that the table lacks (EXTRA)."""

    kind: str
    row: Row


def _cells_of(line: str) -> list[str]:
    """Split a line at its tabs, or else at the comma, semicolon or space that ends its lemma."""
    separator = "\t" if "\t" in line else next((mark for mark in line if mark in ",; "), " ")
    if separator == " ":
        return line.split()
    cells = split_line(line, separator)
    if separator == SEPARATOR and '"' not in line:  # Then the tag has been cut up too.
        return [*cells[:2], SEPARATOR.join(filter(None, cells[2:]))]
    return cells


def row_in(line: str) -> Row | None:
    """Read the first three columns of a line. A blank line, a comment or a header gives None."""
    line = tidy(line).strip()
    if not line.strip(",;") or (line.startswith("#") and not line.startswith("#\t")):
        return None
    cells = _cells_of(line)
    if len(cells) < len(Row._fields) or not all(cells[: len(Row._fields)]):
        raise InputError(f"expected a lemma, a form and a tag, with tabs between them: {line!r}")
    if [cell.lower() for cell in cells[:2]] == _HEADER_START:
        return None
    return Row(clean_word(cells[0]), clean_word(cells[1]), cells[2])


class TableCheck:
    """Collects the rows of a table, and then holds the grammar's forms against them.

    With `standard`, the grammar's colloquial and archaic forms do not count as extra.
    """

    def __init__(self, analyzer: Analyzer, *, standard: bool) -> None:
        self._analyzer, self._standard = analyzer, standard
        self._generator = Generator(analyzer)
        # The rows of each cell of the table, by its lemma and its tag's values in any order
        self._cells: dict[tuple[str, frozenset[str]], dict[str, Row]] = {}
        self._bad_tags: set[str] = set()
        self._good_tags: set[str] = set()

    @property
    def row_count(self) -> int:
        return sum(map(len, self._cells.values()))

    def add(self, row: Row, warn: Warn) -> None:
        """Add a row. Warn once of each tag that the grammar lacks, whose rows will be missing."""
        cell = self._cells.setdefault((row.lemma, frozenset(row.tag.split(SEPARATOR))), {})
        cell.setdefault(row.form, row)
        if row.tag not in self._good_tags and row.tag not in self._bad_tags:
            try:
                self._forms(row.lemma, row.tag, standard=False)
                self._good_tags.add(row.tag)
            except TagError as error:
                self._bad_tags.add(row.tag)
                warn(str(error))

    def _generate(self, lemma: str, tag: str, standard: bool) -> list[Analysis]:
        selection = selection_of(tag, {}, self._analyzer.lexicon.tagset())
        return forms_for(self._generator, lemma, selection, guess=False, standard=standard)

    def _forms(self, lemma: str, tag: str, *, standard: bool) -> list[Analysis]:
        """Return a lemma's forms for a tag. UniMorph's values may stand for a Prague tag."""
        values = tag.split(SEPARATOR)
        # A text as short as N or PL is a Prague pattern.
        is_unimorph = lists_values(tag) or (len(tag) > 2 and tag in known_values())
        if self._analyzer.lexicon.declared_tagset or not is_unimorph:
            return self._generate(lemma, tag, standard)
        if unknown := [value for value in values if value not in known_values()]:
            raise TagError(f"no Prague tag answers to UniMorph's value {unknown[0]!r}")
        forms = [
            form for form in self._generate(lemma, "", standard) if matches_unimorph(form.tag, tag)
        ]
        # As with a declared tagset, forms with just these values go before those with more.
        exact = [
            form
            for form in forms
            if any(
                set(written.split(SEPARATOR)) == set(values) for written in unimorph_tags(form.tag)
            )
        ]
        return exact or forms

    def differences(self) -> Iterator[Difference]:
        """Yield what is missing and what is extra in each cell, in the order of the table."""
        for rows in self._cells.values():
            lemma, _form, tag = next(iter(rows.values()))
            forms = [] if tag in self._bad_tags else self._forms(lemma, tag, standard=False)
            generated = _spellings(forms)
            yield from (
                Difference(MISSING, row) for row in rows.values() if row.form not in generated
            )
            if forms and self._standard:
                forms = self._forms(lemma, tag, standard=True)
            # A short pattern such as VB-S---1 also selects the negated forms, which nobody means.
            meant = [form for form in forms if form.tag[NEGATION] != NEGATED] or forms
            for form in _spellings(meant):
                if form not in rows:
                    yield Difference(EXTRA, Row(lemma, form, tag))


def _spellings(forms: Iterable[Analysis]) -> list[str]:
    return list(dict.fromkeys(form.form() for form in forms))
