"""A dictionary: one compiled file, made from lexicon files and paradigms.

The file has a JSON header and these sections:

    trie, …       the stems and their lexemes: see morphcfg.dictionary.stems
    inflections   for each inflection: its name, layout number, citation endings and cell endings
    citations     for each inflection, the ending of its lemma, so that a lookup decodes no more
    layouts       what many inflections share: paradigm, cell names and tags, affixes, traits
    former_lexemes   the lemmas that only generation knows: see morphcfg.compiler.former_lemmas
    endings       every ending, of a cell or a citation
    offset_of, …  what the chart parser found on each ending: see morphcfg.dictionary.parses
    linked, …     word families: see morphcfg.dictionary.families
    tails, …      the guesser's statistics: see morphcfg.compiler.analogies

morphcfg.compiler.packing writes it. An inflection is decoded when a word first needs it.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from morphcfg.dictionary.inflection import Cell, Infix, Inflection, Prefix
from morphcfg.dictionary.parses import ParseTable, first_rows
from morphcfg.dictionary.stems import Stems
from morphcfg.dictionary.storage import Sections, Texts
from morphcfg.forking import cached_property
from morphcfg.memo import Memo


class Dictionary:
    """The stems, inflections and parse table of the built-in lexicon, or of a user's.

    `data` is the compiled file, and `name` is what an error message calls it.
    """

    def __init__(self, data: memoryview, name: str = "in memory") -> None:
        self.sections = Sections(data, name)
        self.header = self.sections.header
        self.tag_weights: dict[str, int] = self.header["tags"]
        # Each chain of prefixes as it is spelt: ne, nej, nejne.
        self.prefixes: tuple[str, ...] = tuple(self.header["prefixes"])
        # The same chains by their first letter. Each comes with the letters that a word must
        # begin with to have it: v is a prefix only before o, as in v-okno, so it comes with vo.
        self.prefixes_by_initial: dict[str, list[tuple[str, str]]] = {}
        for prefix, word_start in self.header["prefixes"].items():
            self.prefixes_by_initial.setdefault(prefix[:1], []).append((prefix, word_start))
        # For each infix, the numbers of the inflections that take it.
        self.inflections_by_infix: dict[str, frozenset[int]] = {
            infix: frozenset(numbers) for infix, numbers in self.header["infixes"].items()
        }
        self.index_alphabet: str = self.header["index_alphabet"]  # of all stems and endings
        self.citations = str(self.sections["citations"], "utf-8").split("\t")
        self.stems = Stems(self.sections)
        ending_count = self.header["ending_count"]
        self.parses = ParseTable(self.sections, first_rows(self.prefixes, ending_count))
        self._inflection_records = Texts(self.sections["inflections"])
        layouts = Texts(self.sections["layouts"])
        self._layouts: Memo[int, Any] = Memo(lambda number: json.loads(layouts[number]))
        self.inflections = Memo(self._decode_inflection)  # number → Inflection

    @cached_property
    def endings(self) -> dict[str, int]:
        """The number of each ending."""
        endings = str(self.sections["endings"], "utf-8").split("\t")
        return dict(zip(endings, range(len(endings)), strict=True))

    @cached_property
    def _former_lexemes(self) -> dict[str, list[tuple[str, int]]]:
        return dict(json.loads(bytes(self.sections["former_lexemes"])))

    def former_lexemes(self, lemma: str) -> list[tuple[str, Inflection]]:
        """Return the stem and the inflection of each word that had this lemma in older releases."""
        lexemes = self._former_lexemes.get(lemma, ())
        return [(stem, self.inflections[number]) for stem, number in lexemes]

    def _decode_inflection(self, number: int) -> Inflection:
        """Build an inflection from its record and from the layout that the record names."""
        name, layout_number, citations, endings = self._inflection_records[number].split("\n")
        layout = self._layouts[int(layout_number)]
        paradigm, lemma_tag, cell_names, cell_tags, prefixes, infixes, traits = layout
        return Inflection(
            name=name,
            paradigm=paradigm,
            lemma_tag=lemma_tag,
            citations=tuple(citations.split("\t")),
            cells=tuple(map(Cell, cell_names, endings.split("\t"), cell_tags)),
            prefixes=tuple(map(_decode_prefix, prefixes)),
            infixes=tuple(Infix(*infix) for infix in infixes),
            traits=tuple(traits),
        )

    def lexemes(self) -> Iterator[tuple[str, Inflection, int]]:
        """Yield the stem, the inflection and the weight of each lexeme."""
        for stem, inflection_number, weight in self.stems.lexemes():
            yield stem, self.inflections[inflection_number], weight

    def all_inflections(self) -> list[Inflection]:
        """Return every inflection, in the order of their numbers."""
        return [self.inflections[number] for number in range(len(self._inflection_records))]


def _decode_prefix(fields: list[Any]) -> Prefix:
    """Build a prefix from its JSON, which has lists where a hashable prefix needs tuples."""
    name, form, needs, sets, before = fields
    return Prefix(name, form, tuple(map(tuple, needs)), sets, before)
