"""A dictionary: one compiled file, made from lexicon files and paradigms.

Its sections; an inflection is decoded when a word first needs it:

    trie, …       the stems and their lexemes: see morphcfg.dictionary.stems
    inflections   name, layout, citation endings and endings
    layouts       what inflections share: paradigm, cell names and tags, affixes, traits
    endings       every ending, of a cell or a citation
    parses, …     what the chart parser found on each ending: see morphcfg.dictionary.parses
    linked, …     word families: see morphcfg.dictionary.families
    tails, …      the guesser's statistics: see morphcfg.compiler.analogies
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.dictionary.parses import AS_LEMMA, ParseTable, first_rows
from morphcfg.dictionary.parsing import Derivation, parse_form, parse_lemma
from morphcfg.dictionary.stems import Stems
from morphcfg.dictionary.storage import Sections, Texts
from morphcfg.memo import Memo


class Dictionary:
    """The stems, inflections and parse table of the built-in lexicon, or of a user's.

    `name` is what an error calls the data.
    """

    def __init__(self, data: memoryview, name: str = "in memory") -> None:
        self.sections = Sections(data, name)
        self.header = self.sections.header
        self.tag_weights: dict[str, int] = self.header["tags"]
        self.prefixes: tuple[str, ...] = tuple(self.header["prefixes"])  # spelt chains, as nejne
        # Each with how a word must begin to have it: v counts only before o, as in v-okno.
        self.prefixes_by_initial: dict[str, list[tuple[str, str]]] = {}
        for prefix, start in self.header["prefixes"].items():
            self.prefixes_by_initial.setdefault(prefix[:1], []).append((prefix, start))
        self.infixes: tuple[str, ...] = tuple(self.header["infixes"])
        endings = str(self.sections["endings"], "utf-8").split("\t")
        self.endings = dict(zip(endings, range(len(endings)), strict=True))
        self.stems = Stems(self.sections)
        rows = first_rows(self.prefixes, len(endings))
        self.parses = ParseTable(self.sections, rows)
        self._inflections = Texts(self.sections["inflections"])
        layouts = Texts(self.sections["layouts"])
        self._layouts: Memo[int, Any] = Memo(lambda number: json.loads(layouts[number]))
        self.inflections = Memo(self._decoded)  # by number

    def _decoded(self, number: int) -> Inflection:
        name, layout, citations, endings = self._inflections[number].split("\n")
        paradigm, lemma_tag, names, tags, prefixes, infixes, traits = self._layouts[int(layout)]
        return Inflection(
            name,
            paradigm,
            lemma_tag,
            tuple(citations.split("\t")),
            tuple(map(Cell, names, endings.split("\t"), tags)),
            tuple(Prefix(n, form, tuple(map(tuple, needs)), *r) for n, form, needs, *r in prefixes),
            tuple(Infix(*infix) for infix in infixes),
            tuple(traits),
        )

    def parse_infixed(self, prefix: str, inflection: Inflection, rest: str) -> list[Derivation]:
        """The derivations that the parse table leaves out."""
        if prefix == AS_LEMMA:
            found = parse_lemma(inflection, rest)
        else:
            found = parse_form(prefix, inflection, rest, self.tag_weights)
        return [derivation for derivation in found if derivation.infixes]

    def lexemes(self) -> Iterator[tuple[str, Inflection, int]]:
        """The stem, the inflection and the weight of each."""
        for stem, number in self.stems.trie.iteritems():
            for at in self.stems.lexemes_of(number):
                yield stem, self.inflections[self.stems.inflection_of[at]], self.stems.weight_of[at]

    def all_inflections(self) -> list[Inflection]:
        return [self.inflections[number] for number in range(len(self._inflections))]
