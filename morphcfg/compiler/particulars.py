"""What an entry's second and third columns mean: its paradigm, as its particulars change it.

The particulars are words of four kinds:

    locative-ě         a label, which switches on a part of the paradigm
    comparative=lepš   a stem, in place of the paradigm's recipe for it
    P7=koňmi,koni      the forms of a cell
    spoken=ňáký        a colloquial spelling of the lemma
"""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.compiler.book import Book
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.inheritance import describe
from morphcfg.compiler.nodes import Node
from morphcfg.compiler.paradigm import Paradigm, prepare_paradigm
from morphcfg.compiler.tables import DEFAULT_STEM, WHOLE

SPOKEN = "spoken"


class Particulars(NamedTuple):
    """An entry's paradigm and particulars, ready to be applied to its lemma."""

    paradigm: Paradigm  # with the entry's labels and cells in it
    stems: dict[str, str]  # the stems that the entry gives outright, by name
    whole_forms: list[str]  # the forms that the entry or the paradigm gives outright
    spoken: str  # the colloquial spelling, if the entry is for one


class ParticularsReader:
    """Reads the particulars of entries. Many entries have the same, so the results are cached."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._by_columns: dict[tuple[str, str], Particulars] = {}
        self._stem_names: dict[str, set[str]] = {}  # by paradigm
        self._prepared: dict[tuple[object, ...], Paradigm] = {}

    def read(self, entry: Entry) -> Particulars:
        """Return an entry's particulars. Raise Misfit for a label or a stem that is unknown."""
        columns = (entry.paradigm, entry.particulars)
        particulars = self._by_columns.get(columns)
        if particulars is None:
            particulars = self._by_columns[columns] = self._parse(entry)
        return particulars

    def _parse(self, entry: Entry) -> Particulars:
        """Sort the words of the third column into labels, stems and cells."""
        stem_names = self._stem_names_of(entry.paradigm)
        labels: list[str] = []
        stems: dict[str, str] = {}
        cells: dict[str, str] = {}
        spoken = ""
        for word in entry.particulars.split():
            name, equals_sign, value = word.partition("=")
            if not equals_sign:
                labels.append(name)
            elif name in stem_names:
                stems[name] = value
            elif name == SPOKEN:
                spoken = value
            else:
                cells[name] = value
        paradigm = self._paradigm_for(entry, sorted(labels), cells)
        whole_forms = [rule.ending for rule in paradigm.form_rules if rule.stem == WHOLE]
        return Particulars(paradigm, stems, whole_forms, spoken)

    def _stem_names_of(self, paradigm: str) -> set[str]:
        if paradigm not in self._stem_names:
            self._stem_names[paradigm] = {DEFAULT_STEM, *describe(self._book, paradigm).stems}
        return self._stem_names[paradigm]

    def _paradigm_for(self, entry: Entry, labels: list[str], cells: dict[str, str]) -> Paradigm:
        """Return the entry's paradigm with these labels and cells, preparing each such one once."""
        key = (entry.paradigm, *labels, *cells.items())
        if key not in self._prepared:
            place = Node(entry.file, entry.line, None)
            self._prepared[key] = prepare_paradigm(self._book, entry.paradigm, labels, cells, place)
        return self._prepared[key]
