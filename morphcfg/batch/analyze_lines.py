"""The answer of `analyze` to a word, and to a line of a word list."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import compress

from morphcfg.batch.answers import Warn
from morphcfg.batch.columns import Columns, word_in
from morphcfg.formats import readings
from morphcfg.morphology import Morphology
from morphcfg.tags.positions import UNKNOWN
from morphcfg.tags.tagsets import PDT
from morphcfg.text.cleaning import LONGEST_WORD, is_clean
from morphcfg.text.rows import is_structure
from morphcfg.words.hyphens import mended


@dataclass(frozen=True)
class Analyses:
    czech: Morphology
    format: str
    guess: bool = False
    ignore_diacritics: bool = False
    best: bool = False
    explain: str | None = None
    tagset: str = PDT
    columns: Columns = field(default_factory=Columns)

    def of_word(self, word: str) -> str:
        found = self.czech.analyze(
            word, guess=self.guess, ignore_diacritics=self.ignore_diacritics, tagset=self.tagset
        )
        found = found[:1] if self.best else found
        if self.format in readings.TABLES:
            return readings.table(found, self.format, guess=self.guess, explain=self.explain)
        if self.format not in readings.ANALYSES:
            from morphcfg.formats.trees import TREES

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
        if is_clean(line) and not self.columns.index_of_word:
            return self.of_word(line)
        if is_structure(line):
            return self.passed(line)
        if "\n" in line and (whole := mended(line, self._tags)) != line:
            warn("a word that is broken at the end of the line is joined to its rest")
            line = whole
        try:
            text = word_in(line, self.columns, warn, is_list=self.format != "vertical")
        except IndexError as error:
            warn(str(error))
            return self.passed("")
        if " " not in text:
            return self.of_word(text) if text else self.passed("")
        advice = "give one word a line, or use `morphcfg tag` for running text"
        if self.format == "vertical":
            warn(f"several words on one line are left unknown; {advice}")
            return f"{text}\t{text}\t{UNKNOWN}\n"
        warn(f"several words on one line are analysed one by one; {advice}")
        return "".join(map(self.of_word, text.split()))

    def of_plain_lines(self, lines: list[str]) -> list[bytes]:
        """Bare words in the plain formats need no readings built."""
        is_plain = self.format == "vertical" or (self.format == "tsv" and not self.guess)
        if (
            not is_plain
            or self.tagset != PDT
            or self.ignore_diacritics
            or self.explain
            or self.columns.index_of_word
        ):
            return [b""] * len(lines)
        are_words = [line.isalpha() and len(line) <= LONGEST_WORD for line in lines]
        words = list(compress(lines, are_words))
        rows = self.czech.analyze_rows(words, guess=self.guess)
        if self.best:
            rows = [own.partition("\n")[0] for own in rows]
        pairs = zip(words, rows, strict=True)
        if self.format == "vertical":
            text = "\r".join([*map("\n".join, pairs), ""]).encode()  # the whole batch at once
            done = text.replace(b"\n", b"\t").replace(b"\r", b"\n").splitlines(keepends=True)
        else:
            done = [(f"{w}\t" + own.replace("\n", f"\n{w}\t") + "\n").encode() for w, own in pairs]
        if len(words) == len(lines):
            return done
        answers = iter(done)
        return [next(answers) if fits else b"" for fits in are_words]
