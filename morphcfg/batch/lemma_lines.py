"""What `lemmatize` answers: a line or a cell for each text, or the counts of their lemmas."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from morphcfg.batch.answers import WarnAt, in_order
from morphcfg.errors import InputError, TagError, nearest
from morphcfg.morphology import Morphology
from morphcfg.sheets.delimited import Row
from morphcfg.sheets.sheet import Answered, Sheet
from morphcfg.tagging.lemmas import is_word, lemma_of
from morphcfg.tags.positions import POS, POSITIONS

_UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN SCONJ VERB X".split()  # noqa: SIM905


def word_classes(given: Iterable[str]) -> frozenset[str]:
    """From lists such as NOUN,ADJ or N,A."""
    names = frozenset(name.strip().upper() for own in given for name in own.split(","))
    for name in sorted(names - {*_UPOS, *POSITIONS["pos"]}):
        hint = "".join(f" Did you mean {near}?" for near in nearest(name, _UPOS)[:1])
        raise TagError(
            f"{name!r} is no word class.{hint} There are {', '.join(_UPOS)},"
            " or the first letter of a Prague tag, such as N"
        )
    return names


@dataclass(frozen=True)
class Lemmatizing:
    """One run of `lemmatize`, with its options. No `classes` means all."""

    czech: Morphology
    guess: bool | None
    ignore_diacritics: bool
    classes: frozenset[str]

    def lemmas(self, text: str) -> list[str]:
        return [
            lemma_of(token, self.guess is not False)
            for sentence in self.czech.tag(text, ignore_diacritics=self.ignore_diacritics)
            for token in sentence
            if is_word(token) and (not self.classes or self.classes & {token.upos, token.tag[POS]})
        ]

    def answer(self, text: str) -> str:
        if self.classes:
            return " ".join(self.lemmas(text))
        try:
            return self.czech.lemmatize(
                text, guess=self.guess, ignore_diacritics=self.ignore_diacritics
            )
        except InputError:  # a run of letters too long for a word, which is its own lemma
            return text


def _lines(job: Lemmatizing, lines: list[str]) -> str:
    return "".join(f"{job.answer(line)}\n" for line in lines)


def answered_lines(job: Lemmatizing, batches: Iterable[list[str]], jobs: int) -> Iterator[str]:
    return in_order(partial(_lines, job), batches, jobs)


def _rows(job: Lemmatizing, rows: list[tuple[Row, list[str]]]) -> list[Answered]:
    return [(row, list(map(job.answer, texts))) for row, texts in rows]


def chosen_cells(sheet: Sheet, warn: WarnAt) -> Iterator[list[tuple[Row, list[str]]]]:
    """Each row with its texts. An empty row has none."""
    for rows in sheet.batches:
        yield [
            (
                row,
                sheet.chosen(row, partial(warn, row.number)) if "".join(row.cells).strip() else [],
            )
            for row in rows
        ]


def answered_rows(
    job: Lemmatizing, sheet: Sheet, jobs: int, warn: WarnAt
) -> Iterator[list[Answered]]:
    """Each new column is named after its text's: Popis (lemma)."""
    yield sheet.with_header([f"{sheet.name_of(at)} (lemma)" for at in sheet.columns])
    yield from in_order(partial(_rows, job), chosen_cells(sheet, warn), jobs)


def _counted(job: Lemmatizing, texts: list[str]) -> Counter[str]:
    return Counter(lemma for text in texts for lemma in job.lemmas(text))


def frequency_list(job: Lemmatizing, batches: Iterable[list[str]], jobs: int) -> str:
    """Lines of a lemma and its count, the commonest first."""
    counts: Counter[str] = Counter()
    for own in in_order(partial(_counted, job), batches, jobs):
        counts.update(own)
    ranked = sorted(counts, key=lambda lemma: (-counts[lemma], lemma))
    return "".join(f"{lemma}\t{counts[lemma]}\n" for lemma in ranked)
