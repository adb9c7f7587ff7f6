"""The answer of `generate` to a request, and to a line of a batch."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from morphcfg.batch.answers import Warn
from morphcfg.batch.requests import request_in
from morphcfg.errors import TagError
from morphcfg.formats import readings
from morphcfg.morphology import Morphology
from morphcfg.tags.tagsets import PDT
from morphcfg.text.rows import is_structure
from morphcfg.words.reading import Reading


@dataclass(frozen=True)
class Generations:
    """One run of `generate`, with its options."""

    czech: Morphology
    format: str
    guess: bool = False
    has_remarks: bool = False  # in a column, which the user has been told of
    tagset: str = PDT

    def written(self, lemma: str, tag: str, found: Sequence[Reading], **more: str) -> str:
        if self.format == "jsonl":
            return readings.jsonl(found, lemma=lemma, tag=tag, **more)
        if self.format in readings.TABLES:
            return readings.table(found, self.format, guess=self.guess)
        return readings.GENERATIONS[self.format](found)

    def of_request(self, lemma: str, tag: str) -> str:
        if self.tagset == PDT and readings.needs_only_rows(self.format, guess=self.guess):
            rows = self.czech.generate_rows(lemma, tag, guess=self.guess)
            return readings.generated_rows(rows, self.format)
        found = self.czech.generate(lemma, tag, guess=self.guess, tagset=self.tagset)
        return self.written(lemma, tag, found)

    def passed(self, line: str) -> str:
        """The answer to a line that holds no request."""
        if self.format in ("vertical", "csts"):
            return f"{line if is_structure(line) else ''}\n"
        return ""

    def of_line(self, line: str, warn: Warn) -> str:
        if not (request := request_in(line)):
            return self.passed(line)
        lemma, tag, remarks = request
        if remarks and not self.has_remarks:
            warn(f"left out: {', '.join(remarks)}; a line holds one lemma and one tag")
        if " " in lemma and not self.czech.generate(lemma):
            warn("a lemma is one word; `morphcfg inflect --case` declines a phrase")
        try:
            return self.of_request(lemma, tag)
        except TagError as error:
            warn(str(error))
            return self.written(lemma, tag, [], error=str(error))

    def of_bare_words(self, words: list[str]) -> Iterable[str]:
        return (self.of_request(word, "") for word in words)
