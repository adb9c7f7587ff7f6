"""The tables of each word in a list."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from morphcfg.batch.answers import WarnAt
from morphcfg.batch.columns import Columns, listed_word
from morphcfg.batch.generate_lines import why_none
from morphcfg.errors import InputError
from morphcfg.morphology import Morphology
from morphcfg.school.tables import WordTable
from morphcfg.text.decoding import Batch


def why_no_table(czech: Morphology, word: str, tag: str) -> str:
    if czech.tables(word):
        return (
            f"{word!r} is no word of the class {tag}"
            if tag
            else f"{word!r} has no standard form; use --all"
        )
    if " " in word:
        return f"{word!r} is not one word; give one word a line, or decline a phrase with --case"
    return why_none(czech, word, tag)


def tables_of_list(
    batches: Iterable[Batch],
    columns: Columns,
    tables_of: Callable[[str], list[WordTable]],
    warn: WarnAt,
) -> Iterator[WordTable]:
    """`tables_of` raises InputError for a word with no table, which costs only its line."""
    for first, lines in batches:
        for number, line in enumerate(lines, first):
            try:
                if word := listed_word(line, columns, partial(warn, number)):
                    yield from tables_of(word)
            except InputError as error:
                warn(number, str(error))
