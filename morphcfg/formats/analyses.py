"""The answer of `analyze` to a word, and to a line of a word list."""

from __future__ import annotations

from dataclasses import dataclass, field

from morphcfg.cfg.tree import Tree
from morphcfg.formats import readings
from morphcfg.formats.answers import Answer, Warn
from morphcfg.formats.columns import Columns, is_structure, word_in
from morphcfg.morphology import Morphology
from morphcfg.tags import UNKNOWN
from morphcfg.text import LONGEST_WORD, clean_word

TAB = "\t"


@dataclass(frozen=True)
class Analyses:
    czech: Morphology
    format: str
    guess: bool = False
    ignore_diacritics: bool = False
    best: bool = False
    explain: str | None = None
    columns: Columns = field(default_factory=Columns)

    def _trees(self, word: str) -> str:
        from morphcfg.derivations import trees_of
        from morphcfg.formats.trees import TREES

        found = self.czech._language.analyze(
            clean_word(word), guess=self.guess, ignore_diacritics=self.ignore_diacritics
        )
        trees = list(trees_of(found[:1] if self.best else found)) or [
            Tree(found[0][2].skeleton.tag[:2], (word,))
        ]
        return "".join(f"{TREES[self.format](tree)}\n" for tree in trees)

    def of_word(self, word: str) -> str:
        if self.format not in readings.ANALYSES:
            return self._trees(word)
        found = self.czech.analyze(word, guess=self.guess, ignore_diacritics=self.ignore_diacritics)
        found = found[:1] if self.best else found
        if self.format == "tsv":
            return readings.tsv(found, guess=self.guess, explain=self.explain)
        return readings.ANALYSES[self.format](found)

    def passed(self, line: str) -> str:
        """The answer to a line that holds no word."""
        return f"{line}\n" if self.format == "vertical" else ""

    def of_line(self, line: str, warn: Warn) -> str:
        if line.isalpha() and not self.columns.index_of_word:
            return self.of_word(line)
        if is_structure(line):
            return self.passed(line)
        try:
            text = word_in(line, self.columns)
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

    def answerer(self) -> Answer:
        """The function that answers a line: for the plain formats, one that builds no readings."""
        joined, guess, of_line = self.czech._language.joined, self.guess, self.of_line

        def vertical(line: str, warn: Warn) -> str:
            if line.isalpha() and len(line) <= LONGEST_WORD:
                return f"{line}{TAB}{joined(line, TAB, guess)}\n"
            return of_line(line, warn)

        def tsv(line: str, warn: Warn) -> str:
            if line.isalpha() and len(line) <= LONGEST_WORD:
                return line + TAB + joined(line, f"\n{line}\t", guess) + "\n"
            return of_line(line, warn)

        if self.best or self.ignore_diacritics or self.explain or self.columns.index_of_word:
            return of_line
        return {"vertical": vertical, "tsv": of_line if guess else tsv}.get(self.format, of_line)
