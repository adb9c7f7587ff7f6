"""The answer of `generate` to a request, and to a line of a batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from morphcfg.batch.answers import Warn
from morphcfg.batch.columns import request_in
from morphcfg.errors import TagError
from morphcfg.formats import readings
from morphcfg.morphology import Morphology
from morphcfg.text.rows import is_structure
from morphcfg.words.reading import Reading


@dataclass(frozen=True)
class Generations:
    czech: Morphology
    format: str
    guess: bool = False

    def written(self, lemma: str, tag: str, found: Sequence[Reading], **more: str) -> str:
        if self.format == "jsonl":
            return readings.jsonl(found, lemma=lemma, tag=tag, **more)
        if self.format == "tsv":
            return readings.tsv(found, guess=self.guess)
        return readings.GENERATIONS[self.format](found)

    def passed(self, line: str) -> str:
        """The answer to a line that holds no request."""
        if self.format in ("vertical", "csts"):
            return f"{line if is_structure(line) else ''}\n"
        return ""

    def of_line(self, line: str, warn: Warn) -> str:
        if not (request := request_in(line)):
            return self.passed(line)
        lemma, _ = request
        if " " in lemma:
            warn("a lemma is one word; `morphcfg inflect --case` declines a phrase")
        try:
            if self.format == "vertical":
                return "\t".join(self.czech.generate_rows(*request, guess=self.guess)) + "\n"
            if self.format == "tsv" and not self.guess:
                return "\n".join([*self.czech.generate_rows(*request), ""])
            return self.written(*request, self.czech.generate(*request, guess=self.guess))
        except TagError as error:
            warn(str(error))
            return self.written(*request, [], error=str(error))

    def of_plain_lines(self, lines: list[str]) -> list[bytes]:
        return [b""] * len(lines)
