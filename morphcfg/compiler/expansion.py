"""From an entry to the stem for the trie and the endings that it takes.

The stem is what all the word's forms begin with, so that alternations move into the
endings: matka, matce and matek give mat with ka, ce and ek.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from morphcfg.compiler.book import Book
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.inheritance import describe
from morphcfg.compiler.nodes import Node, unknown
from morphcfg.compiler.paradigm import Paradigm, known_labels, prepare
from morphcfg.compiler.stems import GIVEN, LEMMA, Misfit
from morphcfg.compiler.tables import WHOLE
from morphcfg.dictionary.inflection import Cell, Inflection, Prefix, symbol_name
from morphcfg.tags.positions import COLLOQUIAL, GENDER, KIND, VARIANT
from morphcfg.tags.traits import SURNAME

_SPOKEN = "spoken"


class Expanded(NamedTuple):
    """An entry with its stem and inflection worked out: matka gives mat and Matka."""

    entry: Entry
    stem: str
    inflection: Inflection
    derived: tuple[Entry, ...]
    origin: Entry | None = None  # as a paradigm derives it, even if it is entered too

    @property
    def kind(self) -> str:
        """The first two positions of the lemma's tag, such as NN."""
        return self.inflection.lemma_tag[KIND]

    @property
    def identity(self) -> tuple[str, ...]:
        """Of two entries with one identity, one gives way. A man, a woman and a place are three."""
        lemma, tag = self.entry.lemma, self.inflection.lemma_tag
        if self.kind != "NN" or not lemma[0].isupper():
            return lemma, self.kind
        is_person = tag[GENDER] == "M" or not {GIVEN, SURNAME}.isdisjoint(self.inflection.traits)
        return lemma, self.kind, tag[GENDER] if is_person else ""

    def forms(self) -> Iterator[tuple[str, str]]:
        return self.inflection.forms(self.stem)


class _Particulars(NamedTuple):
    """What an entry's second and third columns mean."""

    paradigm: Paradigm
    stems: dict[str, str]
    whole_forms: list[str]
    spoken: str


def _shared_length(words: list[str]) -> int:
    """How many letters all the words begin with."""
    first, last = min(words), max(words)
    while not last.startswith(first):
        first = first[:-1]
    return len(first)


class Expander:
    """Expands entries. Words whose stems end alike share the work and the result."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._labels: dict[str, list[str]] = {}
        self._stem_names: dict[str, set[str]] = {}
        self._paradigms: dict[tuple[object, ...], Paradigm] = {}
        self._particulars: dict[tuple[str, str], _Particulars] = {}
        self._by_tails: dict[tuple[object, ...], tuple[str, Inflection]] = {}
        self._by_content: dict[tuple[object, ...], Inflection] = {}
        self._prothetic: dict[tuple[Inflection, tuple[Prefix, ...]], Inflection] = {}
        self._initials = tuple(prefix.before for prefix in book.prefixes.values() if prefix.before)

    def expand(self, entry: Entry) -> Expanded:
        """Expand an entry, or raise SourceError with its place."""
        if entry.paradigm not in self.book.paradigms:
            raise entry.error(unknown("paradigm", entry.paradigm, self.book.paradigms))
        try:
            return self._expand(entry)
        except Misfit as misfit:
            cause = f"{entry.lemma!r} does not fit the paradigm {entry.paradigm}: {misfit}"
            raise entry.error(cause) from None

    def fit(self, entry: Entry) -> Expanded | None:
        """Expand an entry, if its lemma fits the paradigm."""
        try:
            return self._expand(entry)
        except Misfit:
            return None

    def labels(self, paradigm: str) -> list[str]:
        if paradigm not in self._labels:
            self._labels[paradigm] = known_labels(self.book, describe(self.book, paradigm))
        return self._labels[paradigm]

    def _read(self, entry: Entry) -> _Particulars:
        name = entry.paradigm
        if name not in self._stem_names:
            self._stem_names[name] = {"stem", *describe(self.book, name).stems}
        words = [word.partition("=") for word in entry.extra.split()]
        labels = sorted(key for key, equals, _ in words if not equals)
        cells = {key: value for key, equals, value in words if equals}
        stems = {key: cells.pop(key) for key in list(cells) if key in self._stem_names[name]}
        spoken = cells.pop(_SPOKEN, "")
        key = (name, *labels, *cells.items())
        if key not in self._paradigms:
            place = Node(entry.file, entry.line, None)
            self._paradigms[key] = prepare(self.book, name, labels, cells, place)
        paradigm = self._paradigms[key]
        whole_forms = [slot.ending for slot in paradigm.slots if slot.stem == WHOLE]
        return _Particulars(paradigm, stems, whole_forms, spoken)

    def _expand(self, entry: Entry) -> Expanded:
        lemma = entry.lemma
        particulars = self._particulars.get((entry.paradigm, entry.extra))
        if particulars is None:
            particulars = self._particulars[entry.paradigm, entry.extra] = self._read(entry)
        if particulars.spoken:
            return self._as_spoken(entry, particulars.spoken)
        paradigm = particulars.paradigm
        if paradigm.fits and not any(pattern.search(lemma) for pattern in paradigm.fits):
            raise Misfit(f"the lemma must end in {paradigm.fits_text.replace(' ', ' or ')}")
        stems = {LEMMA: lemma, **particulars.stems}
        for name, recipe in paradigm.recipes.items():
            if name not in stems and (made := recipe(stems)) is not None:
                stems[name] = made

        used = [stems[name] for name in paradigm.used_stems if name in stems]
        # No join sees the letters before the cut, so they do not bear on the endings.
        unseen = [stem[: len(stem) - paradigm.join.reach(stem)] for stem in used]
        cut = _shared_length([lemma, *unseen, *particulars.whole_forms])
        tails = [stems[name][cut:] if name in stems else None for name in paradigm.used_stems]
        key = (paradigm, lemma[cut:], cut if particulars.whole_forms else 0, *tails)
        if key not in self._by_tails:
            self._by_tails[key] = self._inflect(paradigm, stems, cut)
        shared, inflection = self._by_tails[key]
        stem = lemma[:cut] + shared
        if stem.startswith(self._initials):
            inflection = self._with_prothesis(inflection, stem)
        if paradigm.infixes and stem != stems.get("stem"):
            raise Misfit("an infix needs a stem that is the same in every form")
        derived = tuple(
            Entry(made, rule.paradigm, rule.extra, entry.file, entry.line, "", lemma, rule.name)
            for rule in paradigm.derivations
            if (made := rule.lemma(stems))
        )
        return Expanded(entry, stem, inflection, derived, entry if entry.base else None)

    def _inflect(
        self, paradigm: Paradigm, stems: dict[str, str], cut: int
    ) -> tuple[str, Inflection]:
        """The letters after the cut that all forms share, and the inflection."""
        lemma = stems[LEMMA]
        forms: dict[tuple[str, str], str] = {}
        for slot in paradigm.slots:
            if slot.stem == WHOLE:
                forms.setdefault((slot.cell, slot.ending + slot.after), slot.tag)
            elif slot.stem in stems:
                form = paradigm.join(stems[slot.stem], slot.ending) + slot.after
                forms.setdefault((slot.cell, form), slot.tag)
        if not forms:
            raise Misfit("it gives no form")
        cited = next((tag for (_, form), tag in forms.items() if form == lemma), "")
        if not cited and not paradigm.supplement:
            raise Misfit(f"the lemma is none of its forms, such as {next(iter(forms))[1]!r}")
        variants = [form for (_, form), tag in forms.items() if tag[:VARIANT] == cited[:-1]]
        used = [stems[name] for name in paradigm.used_stems if name in stems]
        end = _shared_length([lemma, *used, *(form for _, form in forms)])
        content = (
            paradigm.name,
            "" if paradigm.supplement else cited,
            tuple(form[end:] for form in dict.fromkeys([lemma, *variants])),
            tuple(Cell(cell, form[end:], tag) for (cell, form), tag in forms.items()),
            paradigm.prefixes,
            paradigm.infixes,
            paradigm.traits,
        )
        return lemma[cut:end], self._shared(Inflection(symbol_name(paradigm.name), *content))

    def with_traits(self, word: Expanded, traits: tuple[str, ...]) -> Expanded:
        return word._replace(inflection=self._shared(replace(word.inflection, traits=traits)))

    def _shared(self, inflection: Inflection) -> Inflection:
        return self._by_content.setdefault(inflection.plain, inflection)

    def _with_prothesis(self, inflection: Inflection, stem: str) -> Inflection:
        """Add the prefixes that any word takes before its first letters: v-okno."""
        added = tuple(
            p for p in self.book.prefixes.values() if p.before and stem.startswith(p.before)
        )
        if (inflection, added) not in self._prothetic:
            changed = replace(inflection, prefixes=(*inflection.prefixes, *added))
            self._prothetic[inflection, added] = self._shared(changed)
        return self._prothetic[inflection, added]

    def _as_spoken(self, entry: Entry, spoken: str) -> Expanded:
        """The forms of ňáký as colloquial ones of nějaký, which is entered elsewhere."""
        extra = " ".join(w for w in entry.extra.split() if not w.startswith(f"{_SPOKEN}="))
        word = self._expand(entry._replace(lemma=spoken, extra=extra))
        end = _shared_length([entry.lemma, word.stem])
        cells = (
            Cell(cell.name, word.stem[end:] + cell.ending, cell.tag[:VARIANT] + COLLOQUIAL)
            for cell in word.inflection.cells
        )
        inflection = replace(
            word.inflection,
            lemma_tag="",
            citations=(entry.lemma[end:],),
            cells=tuple(dict.fromkeys(cells)),
            prefixes=tuple(prefix for prefix in word.inflection.prefixes if not prefix.before),
            infixes=(),
        )
        return Expanded(entry, entry.lemma[:end], self._shared(inflection), ())
