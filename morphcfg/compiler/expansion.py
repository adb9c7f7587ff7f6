"""Expanding an entry: from a lemma and its paradigm to the stem for the trie and its inflection.

A paradigm has several named stems: matk, and matek for the genitive plural. The stem for the
trie is only what all the word's forms begin with, so that alternations move into the endings:
matka, matce and matek give mat with ka, ce and ek.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from morphcfg.compiler.book import Book
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.inheritance import describe
from morphcfg.compiler.nodes import unknown_name_message
from morphcfg.compiler.paradigm import Paradigm, known_labels
from morphcfg.compiler.particulars import SPOKEN, Particulars, ParticularsReader
from morphcfg.compiler.stems import LEMMA, Misfit
from morphcfg.compiler.tables import DEFAULT_STEM, WHOLE
from morphcfg.dictionary.inflection import Cell, Inflection, PlainInflection, Prefix, symbol_name
from morphcfg.tags.positions import COLLOQUIAL, DETAILED_POS, GENDER, VARIANT
from morphcfg.tags.traits import GIVEN, SURNAME

_NOUN = "NN"  # the first two positions of a noun's tag
_MASCULINE_ANIMATE = "M"


class ExpandedEntry(NamedTuple):
    """An entry with its stem and inflection worked out: matka gives mat and Matka."""

    entry: Entry
    stem: str  # the letters that all its forms share
    inflection: Inflection
    derived: tuple[Entry, ...]  # the entries that its paradigm derives from it: matčin
    # If a paradigm derives this word, the derived entry, even where a file lists the word too
    origin: Entry | None = None

    @property
    def detailed_pos(self) -> str:
        """Return the first two positions of the lemma's tag, such as NN. A supplement has none."""
        return self.inflection.lemma_tag[DETAILED_POS]

    @property
    def identity(self) -> tuple[str, ...]:
        """Return a key that is equal for two entries of the same word, so one overrides the other.

        It is the lemma and `detailed_pos`. But a man, a woman and a place of one name are three
        words, so the key of a name also has a person's gender, or "" if it names no person.
        """
        lemma, detailed_pos = self.entry.lemma, self.detailed_pos
        is_name = detailed_pos == _NOUN and lemma[0].isupper()
        if not is_name:
            return lemma, detailed_pos
        gender, traits = self.inflection.lemma_tag[GENDER], self.inflection.traits
        is_person = gender == _MASCULINE_ANIMATE or GIVEN in traits or SURNAME in traits
        return lemma, detailed_pos, gender if is_person else ""

    def forms(self) -> Iterator[tuple[str, str]]:
        """Yield each form of the word with its tag."""
        return self.inflection.forms(self.stem)


class Expander:
    """Expands entries. Words whose stems end alike share the work, and get the same inflection."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._particulars = ParticularsReader(book)
        self._labels: dict[str, list[str]] = {}  # by paradigm
        self._inflections: dict[PlainInflection, Inflection] = {}
        self._by_stem_ends: dict[tuple[object, ...], tuple[str, Inflection]] = {}
        self._with_prothesis: dict[tuple[Inflection, tuple[Prefix, ...]], Inflection] = {}
        self._prothetic_prefixes = [prefix for prefix in book.prefixes.values() if prefix.before]
        self._prothetic_initials = tuple(prefix.before for prefix in self._prothetic_prefixes)

    def expand(self, entry: Entry) -> ExpandedEntry:
        """Expand an entry, or raise SourceError with its place."""
        if entry.paradigm not in self.book.paradigms:
            raise entry.error(unknown_name_message("paradigm", entry.paradigm, self.book.paradigms))
        try:
            return self._expand(entry)
        except Misfit as misfit:
            cause = f"{entry.lemma!r} does not fit the paradigm {entry.paradigm}: {misfit}"
            raise entry.error(cause) from None

    def expand_if_fits(self, entry: Entry) -> ExpandedEntry | None:
        """Expand an entry, or return None if its lemma or particulars do not fit the paradigm."""
        try:
            return self._expand(entry)
        except Misfit:
            return None

    def labels(self, paradigm: str) -> list[str]:
        """Return the labels that a paradigm defines for its entries, such as locative-ě."""
        if paradigm not in self._labels:
            self._labels[paradigm] = known_labels(self.book, describe(self.book, paradigm))
        return self._labels[paradigm]

    def with_traits(self, word: ExpandedEntry, traits: tuple[str, ...]) -> ExpandedEntry:
        """Return the word with these traits in place of those that it has."""
        return word._replace(inflection=self._intern(replace(word.inflection, traits=traits)))

    def _intern(self, inflection: Inflection) -> Inflection:
        """Return the one object that stands for all inflections with the same content."""
        return self._inflections.setdefault(inflection.plain, inflection)

    def _expand(self, entry: Entry) -> ExpandedEntry:
        """Expand an entry whose paradigm exists, or raise Misfit."""
        particulars = self._particulars.read(entry)
        if particulars.spoken:
            return self._expand_spoken(entry, particulars.spoken)
        paradigm = particulars.paradigm
        named_stems = _make_named_stems(entry.lemma, particulars)
        stem, inflection = self._stem_and_inflection(particulars, named_stems)
        if stem.startswith(self._prothetic_initials):
            inflection = self._add_prothesis(inflection, stem)
        if paradigm.infixes and stem != named_stems.get(DEFAULT_STEM):
            raise Misfit("an infix needs a stem that is the same in every form")
        derived = _derive_entries(entry, paradigm, named_stems) if paradigm.deriving_rules else ()
        origin = entry if entry.base else None
        return ExpandedEntry(entry, stem, inflection, derived, origin)

    def _stem_and_inflection(
        self, particulars: Particulars, named_stems: dict[str, str]
    ) -> tuple[str, Inflection]:
        """Return a word's stem for the trie and its inflection.

        Making all forms is slow, so it is done once for all words whose named stems end alike.
        The letters before `cut` are the same in every form and no join looks at them, so they
        do not bear on the endings. Matka and babka differ only in such letters.
        """
        paradigm, whole_forms = particulars.paradigm, particulars.whole_forms
        lemma, reach = named_stems[LEMMA], paradigm.joiner.reach
        # A stem that is left to the entry may be missing.
        stems = [named_stems.get(name) for name in paradigm.used_stems]
        unjoined = [stem[: len(stem) - reach(stem)] for stem in stems if stem is not None]
        cut = _common_prefix_length([lemma, *unjoined, *whole_forms])
        stem_ends = [None if stem is None else stem[cut:] for stem in stems]
        # What is left of a whole form depends on where the cut is.
        key = (paradigm, lemma[cut:], cut if whole_forms else 0, *stem_ends)
        cached = self._by_stem_ends.get(key)
        if cached is None:
            stem_length, inflection = _make_inflection(paradigm, named_stems)
            cached = self._by_stem_ends[key] = lemma[cut:stem_length], self._intern(inflection)
        rest_of_stem, inflection = cached
        return lemma[:cut] + rest_of_stem, inflection

    def _add_prothesis(self, inflection: Inflection, stem: str) -> Inflection:
        """Add the prefixes that any word takes if it begins as this stem does: v-okno."""
        added = tuple(
            prefix for prefix in self._prothetic_prefixes if stem.startswith(prefix.before)
        )
        if (inflection, added) not in self._with_prothesis:
            extended = replace(inflection, prefixes=(*inflection.prefixes, *added))
            self._with_prothesis[inflection, added] = self._intern(extended)
        return self._with_prothesis[inflection, added]

    def _expand_spoken(self, entry: Entry, spoken_lemma: str) -> ExpandedEntry:
        """Expand `nějaký … spoken=ňáký`: the forms of ňáký, as colloquial forms of nějaký.

        The standard forms come from another entry, so this one is only a supplement.
        """
        other_particulars = [
            word for word in entry.particulars.split() if not word.startswith(f"{SPOKEN}=")
        ]
        spoken = self._expand(
            entry._replace(lemma=spoken_lemma, particulars=" ".join(other_particulars))
        )
        # The lemma must begin with the stem too, so the rest of the stem moves into the endings.
        stem_length = _common_prefix_length([entry.lemma, spoken.stem])
        moved_letters = spoken.stem[stem_length:]
        cells = (
            Cell(cell.name, moved_letters + cell.ending, cell.tag[:VARIANT] + COLLOQUIAL)
            for cell in spoken.inflection.cells
        )
        inflection = replace(
            spoken.inflection,
            lemma_tag="",
            citations=(entry.lemma[stem_length:],),
            cells=tuple(dict.fromkeys(cells)),
            prefixes=tuple(prefix for prefix in spoken.inflection.prefixes if not prefix.before),
            infixes=(),
        )
        return ExpandedEntry(entry, entry.lemma[:stem_length], self._intern(inflection), derived=())


def _common_prefix_length(words: list[str]) -> int:
    """Return how many letters all the words begin with."""
    # What the first and the last word in sorted order share, all those between them share too.
    prefix, last_word = min(words), max(words)
    while not last_word.startswith(prefix):
        prefix = prefix[:-1]
    return len(prefix)


def _make_named_stems(lemma: str, particulars: Particulars) -> dict[str, str]:
    """Return the lemma and the stems made from it: {lemma: matka, stem: matk, bare: matek}."""
    paradigm = particulars.paradigm
    if paradigm.fits and not any(pattern.search(lemma) for pattern in paradigm.fits):
        raise Misfit(f"the lemma must end in {paradigm.fits_text.replace(' ', ' or ')}")
    named_stems = {LEMMA: lemma, **particulars.stems}
    for name, recipe in paradigm.recipes.items():
        if name not in named_stems and (stem := recipe.apply(named_stems)) is not None:
            named_stems[name] = stem
    return named_stems


def _make_forms(paradigm: Paradigm, named_stems: dict[str, str]) -> dict[tuple[str, str], str]:
    """Return a word's forms, as (cell name, form) → tag. Of equal variants, the first is kept."""
    tags: dict[tuple[str, str], str] = {}
    for rule in paradigm.form_rules:
        if rule.stem == WHOLE:
            form = rule.ending
        elif rule.stem in named_stems:
            form = paradigm.joiner.join(named_stems[rule.stem], rule.ending)
        else:
            continue  # The stem is left to the entry, which does not give it.
        tags.setdefault((rule.cell, form + rule.after), rule.tag)
    return tags


def _make_inflection(paradigm: Paradigm, named_stems: dict[str, str]) -> tuple[int, Inflection]:
    """Make all of a word's forms. Return the length of their common stem, and the inflection."""
    lemma = named_stems[LEMMA]
    tags = _make_forms(paradigm, named_stems)
    forms = [form for _cell, form in tags]
    if not forms:
        raise Misfit("it gives no form")
    lemma_tag = next((tag for (_cell, form), tag in tags.items() if form == lemma), "")
    if not lemma_tag and not paradigm.supplement:
        raise Misfit(f"the lemma is none of its forms, such as {forms[0]!r}")
    # A form whose tag differs from the lemma's only in its variant cites the word too: moct.
    cited_tag = lemma_tag[:VARIANT]
    lemma_variants = [form for (_cell, form), tag in tags.items() if tag[:VARIANT] == cited_tag]
    stems = [named_stems[name] for name in paradigm.used_stems if name in named_stems]
    stem_length = _common_prefix_length([lemma, *stems, *forms])
    return stem_length, Inflection(
        name=symbol_name(paradigm.name),
        paradigm=paradigm.name,
        lemma_tag="" if paradigm.supplement else lemma_tag,
        citations=tuple(form[stem_length:] for form in dict.fromkeys([lemma, *lemma_variants])),
        cells=tuple(Cell(cell, form[stem_length:], tag) for (cell, form), tag in tags.items()),
        prefixes=paradigm.prefixes,
        infixes=paradigm.infixes,
        traits=paradigm.traits,
    )


def _derive_entries(
    entry: Entry, paradigm: Paradigm, named_stems: dict[str, str]
) -> tuple[Entry, ...]:
    """Return the entries that the paradigm derives from this one: otcův from otec."""
    derived = []
    for rule in paradigm.deriving_rules:
        if lemma := rule.recipe.apply(named_stems):
            derived.append(
                Entry(
                    lemma,
                    rule.paradigm,
                    rule.labels,
                    entry.file,
                    entry.line,
                    base=entry.lemma,
                    deriving_rule=rule.name,
                )
            )
    return tuple(derived)
