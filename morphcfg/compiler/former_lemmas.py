"""Lemmas that earlier releases had, and that are now a variant of another or no word at all.

lexicon/former-lemmas.tsv lists them. Analysis no longer gives such a lemma: myslil is a form of
myslet. Generation still takes it and gives its own forms, so that programs keep working.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.entries import REMOVED, read_rows
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.compiler.tables import STANDARD_MARKS
from morphcfg.dictionary.inflection import Cell
from morphcfg.errors import SourceError
from morphcfg.tags.positions import VARIANT, is_standard


class Vocabulary(NamedTuple):
    """The words of the lexicon today, and the words that only generation still knows."""

    words: list[ExpandedEntry]
    former_words: list[ExpandedEntry]


def retire_former_lemmas(words: Sequence[ExpandedEntry], path: Path) -> Vocabulary:
    """Take the lemmas of a file out of the words, and give their forms to today's lemmas.

    A line has a lemma, the start of its tag, and today's lemma or `none`. A lemma that is no word
    takes the words that its paradigm derives with it. Raise SourceError for an unknown lemma.
    """
    indexes_by_lemma = defaultdict(list)
    for index, word in enumerate(words):
        indexes_by_lemma[word.entry.lemma].append(index)

    def indexes_of(lemma: str, tag_start: str) -> list[int]:
        indexes = [
            index
            for index in indexes_by_lemma.get(lemma, ())
            if words[index].inflection.lemma_tag.startswith(tag_start)
        ]
        if not indexes:
            raise SourceError(f"{path}: the lexicon lacks {lemma!r} with the tag {tag_start}")
        return indexes

    def indexes_derived_from(index: int) -> Iterable[int]:
        for entry in words[index].derived:
            for derived_index in indexes_by_lemma.get(entry.lemma, ()):
                if words[derived_index].entry == entry:
                    yield derived_index
                    yield from indexes_derived_from(derived_index)

    current = list(words)
    retired: set[int] = set()
    junk: set[int] = set()  # those of them that are no words
    for lemma, tag_start, successor in read_rows(path, column_count=3):
        for index in indexes_of(lemma, tag_start):
            retired.add(index)
            if successor == REMOVED:
                junk.update([index, *indexes_derived_from(index)])
                continue
            target = indexes_of(successor, tag_start)[0]
            current[target] = _with_forms_of(current[target], words[index])
            for derived_index in indexes_derived_from(index):
                current[derived_index] = _with_base(current[derived_index], lemma, successor)
    retired |= junk
    kept = [word for index, word in enumerate(current) if index not in retired]
    lemmas = {word.entry.lemma for word in kept}
    # Where junk has the lemma of a real word, as an adverb snídaně had, only the word is generated.
    hidden = {index for index in junk if words[index].entry.lemma in lemmas}
    return Vocabulary(kept, [words[index] for index in sorted(retired - hidden)])


def _with_base(word: ExpandedEntry, old_base: str, new_base: str) -> ExpandedEntry:
    """Return a derived word with its base renamed: obléknutí now comes from obléci."""
    if word.origin and word.origin.base == old_base:
        return word._replace(origin=word.origin._replace(base=new_base))
    return word


def _whole_forms(word: ExpandedEntry) -> list[Cell]:
    """Return a word's cells, each with its whole form in place of the ending."""
    return [cell._replace(ending=word.stem + cell.ending) for cell in word.inflection.cells]


def _with_forms_of(word: ExpandedEntry, variant: ExpandedEntry) -> ExpandedEntry:
    """Return a word with those forms of its variant that it lacks, as less usual ones."""
    cells = _whole_forms(word)
    for name, form, tag in _whole_forms(variant):
        rivals = [cell for cell in cells if cell.tag[:VARIANT] == tag[:VARIANT]]
        if form not in [rival.ending for rival in rivals]:
            if is_standard(tag):
                taken_marks = {rival.tag[VARIANT] for rival in rivals}
                free_marks = [mark for mark in STANDARD_MARKS if mark not in taken_marks]
                tag = tag[:VARIANT] + (free_marks[0] if free_marks else STANDARD_MARKS[-1])
            cells.append(Cell(name, form, tag))
    lemmas = [
        spelling.stem + citation
        for spelling in (word, variant)
        for citation in spelling.inflection.citations
    ]
    stem = commonprefix([word.stem, variant.stem])  # noqa: RUF071 (these are not paths)
    inflection = replace(
        word.inflection,
        citations=tuple(lemma.removeprefix(stem) for lemma in dict.fromkeys(lemmas)),
        cells=tuple(cell._replace(ending=cell.ending.removeprefix(stem)) for cell in cells),
        infixes=word.inflection.infixes if stem == word.stem else (),
    )
    return word._replace(stem=stem, inflection=inflection)
