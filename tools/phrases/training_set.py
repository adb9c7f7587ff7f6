"""Gathering the training rows of every source, without the phrases that measure accuracy.

A phrase that the weights have learned proves nothing about them. So if a table of right answers
has Jan Novák, no row for Jan Novák is learned, in any case or letter case. Those tables are read
here only to exclude.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from morphcfg import Morphology
from morphcfg.text.cleaning import without_diacritics
from tools.phrases import cells, composed
from tools.phrases.from_trees import treebank_rows
from tools.phrases.rows import BEFORE_SUBJECT, NOT_DECLINED, ROOT, Row, with_variants
from tools.scoring.gold import read_rows

# In a table's rows of these kinds, a preposition or a number comes before the phrase: k kolega.
_KINDS_WITH_LEADING_WORD = ("after", "count", "words")


def measuring_tables(cases_folder: Path) -> list[Path]:
    """Return tests/cases/phrases.tsv and every table in the folder.

    A folder without tables raises FileNotFoundError, or else their phrases would be learned
    without anyone noticing.
    """
    tables = sorted(cases_folder.glob("*.tsv"))
    if not tables:
        raise FileNotFoundError(f"{cases_folder} has no tables of phrases to keep out of training")
    return [ROOT / "tests/cases/phrases.tsv", *tables]


def _without_lead(text: str) -> str:
    """Return the phrase of an input in two parts, heslo for `byl změněn + heslo`, or the text."""
    _lead, _separator, phrase = text.rpartition(BEFORE_SUBJECT)
    return phrase


def _phrases_of_line(columns: list[str]) -> Iterator[str]:
    """Yield every text in a line of a table that may be a phrase, whether input or answer.

    The tables differ in their columns, so all are taken.
    """
    kind = columns[0]
    for column in columns:
        for text in column.split("|"):
            yield _without_lead(text)
            if kind in _KINDS_WITH_LEADING_WORD:
                _leading_word, _space, phrase = text.partition(" ")
                yield phrase


def measured_phrases(tables: Iterable[Path]) -> set[str]:
    """Return the tables' phrases in small letters, each also without its diacritics.

    Some training rows are copies without diacritics, and jan novak would give away Jan Novák.
    """
    phrases = {
        phrase.casefold()
        for table in tables
        for columns in read_rows(table.read_text("utf-8"))
        for phrase in _phrases_of_line(columns)
    }
    return phrases | {without_diacritics(phrase) for phrase in phrases}


def without_measured(rows: Iterable[Row], measured: Collection[str]) -> list[Row]:
    """Return the rows whose phrase, in small letters, is not among the measured phrases.

    A row of agreement, such as `byl změněn + heslo`, is judged by its subject.
    """
    return [row for row in rows if _without_lead(row.phrase).casefold() not in measured]


def training_rows(
    czech: Morphology, labelled: list[Row], gold_folder: Path, measured: Collection[str]
) -> list[Row]:
    """Return all rows to learn from: the model-labelled, the treebank's and the composed ones.

    None has a measured phrase. The lists of names are read from data/ beside the gold folder.
    """
    data_folder = gold_folder / "../data"
    from_treebank = list(treebank_rows(czech, gold_folder, sentence_count=4000))
    declension_rows = [
        *(row for row in labelled if row.kind not in NOT_DECLINED),
        *from_treebank,
        *composed.people(czech, 1000),
        *composed.counted_people(czech, data_folder, 1000),
        *composed.people_like_places(czech, data_folder, 80),
        *composed.lists_of_amounts(czech, 120),
        *composed.rare_women(czech, data_folder, 200),
        *composed.eastern_women(czech, 20),
        *composed.lists_of_names(czech, 400),
        *composed.municipalities(data_folder, 600),
    ]
    rows = [
        # A measured row must go before it has variants, whose phrases may differ from its own.
        *with_variants(without_measured(declension_rows, measured)),
        *(row for row in labelled if row.kind in NOT_DECLINED),
        *cells.people(czech, 1500),
        *cells.counted_people(data_folder, 6000),
        *cells.people_with_three_names(data_folder, 300),
        *cells.businesses(data_folder, 200),
        *cells.things(czech, from_treebank),
        *cells.couples(czech, 150),
        *cells.single_words(czech, 150),
        *cells.things_and_places(labelled, data_folder, 1200),
    ]
    return without_measured(rows, measured)
