"""The answer of `generate` to a request, and to a line of a batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from morphcfg.errors import TagError
from morphcfg.formats import readings
from morphcfg.formats.answers import Warn
from morphcfg.formats.columns import is_structure, request_in
from morphcfg.morphology import Morphology
from morphcfg.reading import Reading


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

    def __call__(self, line: str, warn: Warn) -> str:
        if not (request := request_in(line)):
            return self.passed(line)
        try:
            return self.written(*request, self.czech.generate(*request, guess=self.guess))
        except TagError as error:
            warn(str(error))
            return self.written(*request, [], error=str(error))
