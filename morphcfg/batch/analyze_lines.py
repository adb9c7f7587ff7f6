"""The answer of `analyze` to a word, and to a line of a word list."""

from __future__ import annotations

from dataclasses import dataclass, field

from morphcfg.batch.answers import Warn
from morphcfg.batch.columns import Columns, word_in
from morphcfg.errors import InputError
from morphcfg.formats import readings
from morphcfg.formats.trees import TREES
from morphcfg.morphology import Morphology
from morphcfg.tags.positions import UNKNOWN
from morphcfg.tags.tagsets import PDT
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.text.rows import is_structure
from morphcfg.words.hyphens import mended
from morphcfg.words.reading import Reading


@dataclass(frozen=True)
class Analyses:
    """One run of `analyze`, with its options."""

    czech: Morphology
    format: str
    guess: bool = False
    ignore_diacritics: bool = False
    best: bool = False
    explain: str | None = None
    tagset: str = PDT
    columns: Columns = field(default_factory=Columns)

    def of_words(self, words: list[str]) -> list[str]:
        options = {"guess": self.guess, "ignore_diacritics": self.ignore_diacritics}
        is_plain = self.tagset == PDT and not self.explain
        if is_plain and readings.needs_only_rows(self.format, guess=self.guess):
            rows = self.czech.analyze_rows(words, **options)
            rows = [own.partition("\n")[0] for own in rows] if self.best else rows
            return readings.analyzed_rows(words, rows, self.format)
        return list(
            map(self._written, self.czech.analyze_many(words, tagset=self.tagset, **options))
        )

    def _written(self, found: list[Reading]) -> str:
        found = found[:1] if self.best else found
        if self.format in readings.TABLES:
            return readings.table(found, self.format, guess=self.guess, explain=self.explain)
        if self.format not in readings.ANALYSES:
            trees = [r.tree for r in found if r.paradigm] or [found[0].tree]
            return "".join(f"{TREES[self.format](tree)}\n" for tree in trees)
        return readings.ANALYSES[self.format](found)

    def passed(self, line: str) -> str:
        """The answer to a line that holds no word."""
        return f"{line}\n" if self.format == "vertical" else ""

    def _tags(self, word: str) -> list[str]:
        found = self.czech.analyze(word) if len(word) <= LONGEST_WORD else []
        return [reading.tag for reading in found if reading.tag != UNKNOWN]

    def of_line(self, line: str, warn: Warn) -> str:
        if is_structure(line):
            return self.passed(line)
        if "\n" in line and (whole := mended(line, self._tags)) != line:
            warn("a word that is broken at the end of the line is joined to its rest")
            line = whole
        try:
            text = word_in(line, self.columns, warn, is_list=self.format != "vertical")
        except InputError as error:
            if not (self.columns.are_cells or self.columns.is_table):
                raise  # it is hardly a word list
            warn(f"left out: {error}")
            return self.passed("")
        if " " not in text:
            return self.of_words([text])[0] if text else self.passed("")
        advice = "give one word a line, or use `morphcfg tag` for running text"
        if self.format == "vertical":
            warn(f"several words on one line are left unknown; {advice}")
            return f"{text}\t{text}\t{UNKNOWN}\n"
        warn(f"several words on one line are analysed one by one; {advice}")
        return "".join(self.of_words(text.split()))

    def of_bare_words(self, words: list[str]) -> list[str]:
        return self.of_words(words)
