"""The answer of `analyze` to a word, and to a line of a word list."""

from __future__ import annotations

from dataclasses import dataclass, field

from morphcfg.cfg.tree import Tree
from morphcfg.formats import readings
from morphcfg.formats.answers import Warn
from morphcfg.formats.columns import Columns, is_structure, word_in
from morphcfg.morphology import Morphology
from morphcfg.tags import UNKNOWN
from morphcfg.text import clean_word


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

    def of_plain_lines(self, lines: list[str]) -> list[bytes]:
        """Bare words in the plain formats need no readings built."""
        is_plain = self.format == "vertical" or (self.format == "tsv" and not self.guess)
        if not is_plain or self.ignore_diacritics or self.explain or self.columns.index_of_word:
            return [b""] * len(lines)
        texts = self.czech._language.ready_texts(lines, guess=self.guess)
        if self.best:
            texts = [b"\n".join(text.split(b"\n", 2)[:2]) for text in texts]
        pairs = zip(map(str.encode, lines), texts, strict=True)
        if self.format == "vertical":
            return [text and word + text.replace(b"\n", b"\t") + b"\n" for word, text in pairs]
        return [text and text.replace(b"\n", b"\n%b\t" % word)[1:] + b"\n" for word, text in pairs]
