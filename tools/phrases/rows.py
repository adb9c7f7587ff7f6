"""Rows to learn from: a phrase, a case, and the right answers."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from morphcfg.text.cleaning import bare

ROOT = Path(__file__).parents[2]
_HINTS = ("man", "woman", "place", "thing")
_NOT_PHRASES = ("after", "count", "words", "where", "whither")
NOT_DECLINED = ("salute", "gender", "agree")
_HINT_BY_KIND = {"address": "place", "locality": "place", "goods": "thing", "title": "thing"}
_ONE_IN = 5  # of the model-labelled rows is held back


class Row(NamedTuple):
    kind: str
    phrase: str
    case: str
    answers: tuple[str, ...]

    @property
    def hint(self) -> str | None:
        return self.kind if self.kind in _HINTS else None

    @property
    def lot(self) -> int:
        """A number that is the same in every run, for drawing samples."""
        return zlib.crc32(self.phrase.encode())


def read(path: Path) -> list[Row]:
    lines = path.read_text("utf-8").splitlines()
    cells = (line.split("\t") for line in lines if line and not line.startswith("#"))
    rows = (Row(kind, phrase, case, tuple(forms.split("|"))) for kind, phrase, case, forms in cells)
    return [row for row in rows if row.kind not in _NOT_PHRASES]


def labelled() -> tuple[list[Row], list[Row]]:
    """The model-labelled rows to learn from, and those held back."""
    rows = [row for path in sorted(Path(__file__).parent.glob("*.tsv")) for row in read(path)]
    learned = [row for row in rows if row.lot % _ONE_IN]
    return learned + 2 * read(ROOT / "tests/cases/phrases.tsv"), [
        r for r in rows if not r.lot % _ONE_IN
    ]


def with_variants(rows: Iterable[Row]) -> Iterator[Row]:
    """Some also in capitals or bare, with their kind told or an unknown word, or back to case 1."""
    for row in rows:
        yield row
        if row.lot % 13 == 0:
            upper = tuple(answer.upper() for answer in row.answers)
            yield row._replace(phrase=row.phrase.upper(), answers=upper)
        if row.lot % 11 == 0 and row.kind != "treebank" and not row.phrase.isascii():
            yield row._replace(phrase=bare(row.phrase), answers=tuple(map(bare, row.answers)))
        if row.kind in _HINT_BY_KIND and (row.lot % 7 == 0 or "-" in row.phrase):
            yield row._replace(kind=_HINT_BY_KIND[row.kind])
        if row.lot % 8 == 0 and (word := re.search(r"\b[a-zá-ž]{5}(?=\w{2})", row.phrase)):
            unknown = "vl" + word[0]  # so that it is guessed
            texts = (text.replace(word[0], unknown, 1) for text in (row.phrase, *row.answers))
            yield Row(row.kind, next(texts), row.case, tuple(texts))
        if row.case in "367" and row.lot % 3 == 0:
            yield Row(row.kind, row.answers[0], "1", (row.phrase,))
