"""The answer of `generate` to a request, and to a line of a batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from morphcfg.errors import TagError
from morphcfg.features import read_request
from morphcfg.formats import readings
from morphcfg.formats.answers import Warn
from morphcfg.formats.columns import is_structure, request_in
from morphcfg.generation import forms_of
from morphcfg.morphology import Morphology
from morphcfg.reading import Reading
from morphcfg.tags import matcher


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

    def _rows(self, lemma: str, tag: str) -> list[str]:
        """What `generate` finds, as `form<TAB>lemma<TAB>tag`, without building readings."""
        pattern = read_request(tag)
        matcher(pattern)  # a bad tag is a fault even where the lemma is unknown
        words, _ = self.czech._language.words_for(lemma, pattern, guess=self.guess)
        spelt = {word: (word.stem + "".join(word.infixes), word.lemma) for word in words}
        rows, last, stem = [], None, ""
        for word, (before, ending, found) in forms_of(words, pattern):
            if word is not last:
                last, (stem, lemma) = word, spelt[word]
            rows.append(f"{''.join(before)}{stem}{ending}\t{lemma}\t{found!s}")
        return rows

    def of_line(self, line: str, warn: Warn) -> str:
        if not (request := request_in(line)):
            return self.passed(line)
        if " " in request[0]:
            warn("a lemma is one word; `morphcfg inflect --case` declines a phrase")
        try:
            if not self.czech._language.shapes(request[0]):
                if self.format == "vertical":
                    return "\t".join(self._rows(*request)) + "\n"
                if self.format == "tsv" and not self.guess:
                    return "\n".join([*self._rows(*request), ""])
            return self.written(*request, self.czech.generate(*request, guess=self.guess))
        except TagError as error:
            warn(str(error))
            return self.written(*request, [], error=str(error))

    def of_plain_lines(self, lines: list[str]) -> list[bytes]:
        return [b""] * len(lines)
