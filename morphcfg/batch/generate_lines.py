"""The answer of `generate` to a request, and to a line of a batch."""

from __future__ import annotations

import shlex
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from morphcfg.batch.answers import Warn
from morphcfg.batch.columns import Columns, listed_word
from morphcfg.batch.requests import request_in
from morphcfg.errors import InputError, TagError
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
    standard: bool = False

    def written(self, lemma: str, tag: str, found: Sequence[Reading], **more: str) -> str:
        if self.format == "jsonl":
            return readings.jsonl(found, lemma=lemma, tag=tag, **more)
        if self.format in readings.TABLES:
            return readings.table(found, self.format, guess=self.guess)
        return readings.GENERATIONS[self.format](found)

    def of_request(self, lemma: str, tag: str) -> str:
        if self.tagset == PDT and readings.needs_only_rows(self.format, guess=self.guess):
            rows = self.czech.generate_rows(lemma, tag, guess=self.guess, standard=self.standard)
            return readings.generated_rows(rows, self.format)
        return self.written(lemma, tag, self.found(lemma, tag))

    def found(self, lemma: str, tag: str) -> list[Reading]:
        return self.czech.generate(
            lemma, tag, guess=self.guess, tagset=self.tagset, standard=self.standard
        )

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


@dataclass(frozen=True)
class OneRequest:
    """A run of `generate` that asks the same of each lemma in a list."""

    generations: Generations
    tag: str
    columns: Columns

    def of_line(self, line: str, warn: Warn) -> str:
        try:
            lemma = listed_word(line, self.columns, warn)
        except InputError as error:
            warn(str(error))
            lemma = ""
        if not lemma:
            return self.generations.passed(line)
        if not (found := self.generations.found(lemma, self.tag)):
            warn(why_none(self.generations.czech, lemma, self.tag, guess=self.generations.guess))
        elif found[0].guessed and self.generations.format not in (*readings.TABLES, "jsonl"):
            warn(guess_note(lemma, found[0]))
        return self.generations.written(lemma, self.tag, found)

    def of_bare_words(self, words: list[str]) -> None:
        """Any of them may need a warning."""


def guess_note(lemma: str, form: Reading) -> str:
    aspect = f", and to be {form.aspect}" if form.aspect and form.aspect != "both" else ""
    return f"{lemma!r} is guessed to inflect like {form.paradigm}{aspect}"


def why_none(czech: Morphology, lemma: str, tag: str, *, guess: bool = False) -> str:
    """Why a request has no answer, and what to try."""
    if czech.generate(lemma, tag, guess=guess):
        return f"{lemma!r} has no standard form with the tag {tag}; leave out --standard"
    if czech.generate(lemma, guess=guess):
        shown = shlex.quote(lemma) if " " in lemma else lemma
        return (
            f"{lemma!r} has no form with the tag {tag}; `morphcfg inflect {shown}` shows its forms"
        )
    near = czech.near_lemmas(lemma)
    hint = f"did you mean {' or '.join(near)}? Or use" if near else "use"
    return f"unknown lemma {lemma!r}; {hint} --guess, or add it with `morphcfg lexicon add`"
