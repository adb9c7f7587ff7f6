"""The training examples, which are called rows, and the model-labelled tables of them.

A row is a phrase, a case and the right answers: Škoda Auto in case 3 is Škodě Auto.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.text.cleaning import without_diacritics
from tools.scoring.gold import read_rows

ROOT = Path(__file__).parents[2]

# The kinds of row that ask for something other than the phrase in another case.
SALUTE = "salute"  # Jan Novák gives Vážený pane Nováku
GENDER = "gender"  # Jan Novák gives man; the other answers are woman, several, place and thing
AGREE = "agree"  # byl uložen + změny gives byly uloženy
WHO = "who"  # NOVÁK, Jan gives the sex and the surname: man novak
NOT_DECLINED = (SALUTE, GENDER, AGREE)  # those of them that the tables have
BEFORE_SUBJECT = " + "  # in the phrase of an AGREE row

TREEBANK = "treebank"  # the kind of a row that was cut from a treebank's sentence

# What the library is told of a row of each of these kinds. Of one of the kind `person`, nothing.
SOMEONE = "someone"
_HINTS = {"man": "man", "woman": "woman", SOMEONE: "person", "place": "place", "thing": "thing"}
_HINT_BY_KIND = {
    "address": "place",
    "locality": "place",
    "goods": "thing",
    "title": "thing",
    "person": SOMEONE,
    "job": SOMEONE,
}
# These rows test prepositions and numerals, which the trainer does not learn.
_UNLEARNED_KINDS = ("after", "count", "words", "where", "whither")
_HELD_BACK_ONE_IN = 5
_CASES_TURNED_BACK = ("3", "6", "7")  # dative, locative, instrumental
_START_OF_LONG_WORD = re.compile(r"\b[a-zá-ž]{5}(?=\w{2})")
_NONSENSE_PREFIX = "vl"  # makes a word that the lexicon lacks: vlpračka


class Row(NamedTuple):
    """One training example, such as Row("firm", "Škoda Auto", "3", ("Škodě Auto",))."""

    kind: str  # the first column: what the phrase names (man, firm, …), or a task such as SALUTE
    phrase: str
    case: str  # the one to put the phrase into, from 1 to 7
    answers: tuple[str, ...]  # each of them is right

    @property
    def hint(self) -> str | None:
        """Return the `kind` that the library is told, such as "woman", or None if it is not."""
        return _HINTS.get(self.kind)

    def is_one_in(self, count: int) -> bool:
        """Return whether the row is in a sample of about one row in `count`.

        A checksum of the phrase decides, so every run draws the same sample.
        """
        return zlib.crc32(self.phrase.encode()) % count == 0


class LabelledRows(NamedTuple):
    """The model-labelled rows, split into four fifths to learn from and a fifth to measure on."""

    training: list[Row]
    held_back: list[Row]


def read_table(path: Path) -> list[Row]:
    """Return the rows of a TSV file whose columns are kind, phrase, case and answers (a|b).

    Rows that test prepositions or numerals are left out.
    """
    return [
        Row(kind, phrase, case, tuple(answers.split("|")))
        for kind, phrase, case, answers in read_rows(path.read_text("utf-8"))
        if kind not in _UNLEARNED_KINDS
    ]


def labelled_rows() -> LabelledRows:
    """Return the rows of the TSV files in this folder. Rows with one phrase stay together."""
    rows = [row for path in sorted(Path(__file__).parent.glob("*.tsv")) for row in read_table(path)]
    return LabelledRows(
        training=[row for row in rows if not row.is_one_in(_HELD_BACK_ONE_IN)],
        held_back=[row for row in rows if row.is_one_in(_HELD_BACK_ONE_IN)],
    )


def _respelt(row: Row, respell: Callable[[str], str]) -> Row:
    """Return the row with the same change made to its phrase and to each of its answers."""
    return row._replace(phrase=respell(row.phrase), answers=tuple(map(respell, row.answers)))


def _with_unknown_word(row: Row, word_start: str) -> Row:
    """Return the row with a word that must be guessed: nová pračka becomes nová vlpračka."""
    return _respelt(row, lambda text: text.replace(word_start, _NONSENSE_PREFIX + word_start, 1))


def with_variants(rows: Iterable[Row]) -> Iterator[Row]:
    """Yield each row of declension, and after some of them other ways that a user may ask.

    A variant is in capitals, lacks diacritics, tells the library its kind, has an unknown word,
    goes from the answer back to the nominative, or asks for the nominative that it is in.
    """
    for row in rows:
        yield row
        if row.is_one_in(13):
            yield _respelt(row, str.upper)
        if row.is_one_in(11) and row.kind != TREEBANK and not row.phrase.isascii():
            yield _respelt(row, without_diacritics)
        if row.kind in _HINT_BY_KIND and (row.is_one_in(7) or "-" in row.phrase):
            yield row._replace(kind=_HINT_BY_KIND[row.kind])
        if row.is_one_in(8) and (word_start := _START_OF_LONG_WORD.search(row.phrase)):
            yield _with_unknown_word(row, word_start.group())
        if row.is_one_in(3) and row.case in _CASES_TURNED_BACK:
            yield Row(row.kind, row.answers[0], NOMINATIVE, (row.phrase,))
        if row.is_one_in(10) and row.kind in (TREEBANK, "goods", "person"):
            yield Row(row.kind, row.phrase, NOMINATIVE, (row.phrase,))
