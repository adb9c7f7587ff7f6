"""What `tag` answers to each kind of input."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import repeat

from morphcfg.formats import corpora, sentences
from morphcfg.formats.sentences import Written
from morphcfg.morphology import Morphology
from morphcfg.tagging.result import Token
from morphcfg.text.rows import is_structure


@dataclass(frozen=True)
class Tagging:
    """One run of `tag`, with its options."""

    czech: Morphology
    output: str
    name: str  # of the input
    ignore_diacritics: bool
    tagset: str
    keep: bool = False  # the further columns of a vertical

    def tokens(self, forms: list[str]) -> list[Token]:
        return self.czech.tag_tokens(
            forms, ignore_diacritics=self.ignore_diacritics, tagset=self.tagset
        )


def from_text(
    job: Tagging, text: Iterable[str], offset: int, *, lines: bool = False
) -> Iterator[Written]:
    for tokens in job.czech.tag(
        text, lines=lines, ignore_diacritics=job.ignore_diacritics, tagset=job.tagset
    ):
        if job.output == "vertical":
            yield Written("".join(map(sentences.vertical, tokens)) + "\n")
        elif job.output == "jsonl":
            yield sentences.jsonl(tokens, offset)
        elif tokens:
            yield sentences.conllu(tokens, [token.spaces_after for token in tokens], [])
        else:  # CoNLL-U has no empty sentence, but sent_id stays the number of the line
            yield Written("", "")


def from_vertical(job: Tagging, lines: Iterable[str], _first: int) -> Iterator[Written]:
    comments: list[str] = []
    for run in corpora.runs(lines):
        words = [line for line in run if line.form]
        tokens = job.tokens([corpora.unescaped(w.form) if "&" in w.form else w.form for w in words])
        kept = [word.cells for word in words] if job.keep else None
        if job.output == "vertical":
            own = map(sentences.as_given, (w.form for w in words), tokens, kept or repeat(()))
            yield Written("".join(next(own) if line.form else f"{line.text}\n" for line in run))
            continue
        spaces: list[str] = []
        following: list[str] = []  # what opens after the last token belongs to the next sentence
        for text, form, _ in run:
            if form:
                spaces.append(" ")
                comments, following = comments + following, []
            elif corpora.GLUE.fullmatch(text) and spaces:
                spaces[-1] = ""
            elif text.strip() and not re.fullmatch(r"\s*<(?:s|/\w+|g\s*/)>\s*", text):
                following += corpora.comments_of(text)
        if tokens:
            yield (
                sentences.jsonl(tokens, kept=kept)
                if job.output == "jsonl"
                else sentences.conllu(tokens, spaces, comments, kept)
            )
            comments = []
        comments += following


def _as_one_word(token: Token) -> Token:
    """UD has no features for abych or naň as a whole, so the main part's stand for it."""
    main = next((part for part in token.parts if part.upos == token.upos), None)
    return replace(token, feats=main.feats) if main else token


def from_conllu(job: Tagging, lines: Iterable[str], first: int) -> Iterator[Written]:
    for block in filter(None, corpora.blocks(lines, job.name, first)):
        words = [cells for cells in block if cells[corpora.NUMBER].isdigit()]
        tokens = job.tokens([cells[corpora.FORM] for cells in words])
        if job.output != "conllu":
            yield (
                sentences.jsonl(tokens)
                if job.output == "jsonl"
                else Written("".join(map(sentences.vertical, tokens)) + "\n")
            )
            continue
        for cells, token in zip(words, tokens, strict=True):
            kept = [
                item for item in cells[corpora.MISC].split("|") if item not in ("_", "Guessed=Yes")
            ]
            cells[corpora.MISC] = "|".join(["Guessed=Yes"] * token.guessed + kept) or "_"
            cells[corpora.ANALYSIS] = [sentences.analysis_columns(_as_one_word(token))]
        yield Written("".join("\t".join(cells) + "\n" for cells in block) + "\n")


# Each is also told how many characters of text, or else how many lines, went before.
READERS: dict[str, Callable[[Tagging, Iterable[str], int], Iterator[Written]]] = {
    "text": from_text,
    "lines": partial(from_text, lines=True),
    "vertical": from_vertical,
    "conllu": from_conllu,
}
TEXTS = ("text", "lines")


def noting_columns(lines: Iterable[str], say: Callable[[str], None]) -> Iterator[str]:
    """The lines of a vertical. Of the first with further columns, the user is told."""
    lines = iter(lines)
    for line in lines:
        yield line
        if line.strip().count("\t") and not is_structure(line):
            say(
                "only the first column is read, and the others are left out; --keep gives them back"
            )
            yield from lines
