"""The input and the output of `tag`: plain text, corpus verticals, CoNLL-U and JSON lines."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from typing import NamedTuple

from morphcfg.errors import InputError
from morphcfg.morphology import Morphology
from morphcfg.tagging.result import Token
from morphcfg.tagging.sentences import LONG_SENTENCE
from morphcfg.text.rows import is_structure

_COLUMNS = 10
_NUMBER, _FORM, _MISC, _ANALYSIS = 0, 1, 9, slice(2, 6)
_ID = re.compile(r"\d+(?:[-.]\d+)?")
_ENDS_SENTENCE = re.compile(r"\s*</?(?:s|p|doc|text|head|opus|div|block)\b")
_GLUE = re.compile(r"\s*<g\s*/>\s*")
_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n"}


_ID_OF = re.compile(r"""\s*<(s|doc|p)\s(?:[^>]*\s)?id=(?:"([^"]*)"|'([^']*)')[^>]*>\s*""")
_ID_COMMENTS = {"s": "sent_id", "doc": "newdoc id", "p": "newpar id"}
_ENTITY = re.compile(r"&(?:[a-zA-Z]+|#\d+|#[xX][\da-fA-F]+);")


class Written(NamedTuple):
    """A part of the output. With `after`, it takes a sentence number, between the two."""

    text: str
    after: str | None = None


@dataclass(frozen=True)
class Tagging:
    czech: Morphology
    output: str
    name: str  # of the input
    ignore_diacritics: bool
    tagset: str

    def tokens(self, forms: list[str]) -> list[Token]:
        return self.czech.tag_tokens(
            forms, ignore_diacritics=self.ignore_diacritics, tagset=self.tagset
        )


def numbered(parts: Iterable[Written]) -> Iterator[str]:
    numbers = count(1)
    for text, after in parts:
        number = None if after is None else next(numbers)
        yield f"{text}{number}{after}" if after else text


def _escaped(spaces: str) -> str:
    spaces = re.sub("\r\n?", "\n", spaces)
    return "".join(_ESCAPES.get(space) or f"\\u{ord(space):04X}" for space in spaces)


def _misc(token: Token, after: str) -> str:
    items = ["Guessed=Yes"] if token.guessed else []
    if not after:
        items.append("SpaceAfter=No")
    elif after != " ":
        items.append(f"SpacesAfter={_escaped(after)}")
    if token.spaces_before:
        items.append(f"SpacesBefore={_escaped(token.spaces_before)}")
    return "|".join(items) or "_"


def _analysis(token: Token) -> str:
    return f"{token.lemma}\t{token.upos}\t{token.tag!s}\t{token.feats}"


def _conllu(tokens: list[Token], spaces: list[str], comments: list[str]) -> Written:
    lines, text, at = [], [], 1
    for token, after in zip(tokens, spaces, strict=True):
        text.append(f"{token.form} " if after else token.form)
        is_plain = after == " " and not token.guessed and not token.spaces_before
        misc = "_" if is_plain else _misc(token, after)
        if token.parts:
            lines.append(
                f"{at}-{at + len(token.parts) - 1}\t{token.form}" + "\t_" * 7 + f"\t{misc}\n"
            )
            misc = "_"
        for word in token.parts or (token,):
            lines.append(f"{at}\t{word.form}\t{_analysis(word)}\t_\t_\t_\t{misc}\n")
            at += 1
    head = "".join(f"{comment}\n" for comment in comments)
    body = f"# text = {''.join(text).rstrip()}\n{''.join(lines)}\n"
    return (
        Written(head + body)
        if "# sent_id =" in head
        else Written(f"{head}# sent_id = ", f"\n{body}")
    )


def _described(token: Token, offset: int) -> dict[str, object]:
    start, end = (None if place is None else place + offset for place in (token.start, token.end))
    names = ("form", "lemma", "upos", "tag", "feats", "guessed")
    own = {name: getattr(token, name) for name in names} | {"start": start, "end": end}
    return own | ({"parts": [_described(part, 0) for part in token.parts]} if token.parts else {})


def _jsonl(tokens: list[Token], offset: int = 0) -> Written:
    return Written(
        json.dumps({"tokens": [_described(t, offset) for t in tokens]}, ensure_ascii=False) + "\n"
    )


def _vertical(token: Token) -> str:
    return f"{token.form}\t{token.lemma}\t{token.tag!s}\n"


def from_text(
    job: Tagging, text: Iterable[str], offset: int, *, lines: bool = False
) -> Iterator[Written]:
    for tokens in job.czech.tag(
        text, lines=lines, ignore_diacritics=job.ignore_diacritics, tagset=job.tagset
    ):
        if job.output == "vertical":
            yield Written("".join(map(_vertical, tokens)) + "\n")
        elif job.output == "jsonl":
            yield _jsonl(tokens, offset)
        elif tokens:
            yield _conllu(tokens, [token.spaces_after for token in tokens], [])
        else:  # CoNLL-U has no empty sentence, but sent_id stays the number of the line
            yield Written("", "")


def _runs(lines: Iterable[str]) -> Iterator[list[tuple[str, bool]]]:
    """The sentences of a vertical. A token's line is its form and True; any other stays whole."""
    run: list[tuple[str, bool]] = []
    for line in lines:
        form = "" if is_structure(line) else " ".join(line.partition("\t")[0].split())
        run.append((form or line, bool(form)))
        is_end = not form and (not line.strip() or _ENDS_SENTENCE.match(line))
        is_long = len(run) >= (LONG_SENTENCE // 5 if form in tuple(".!?") else LONG_SENTENCE)
        if is_end or is_long:
            yield run
            run = []
    yield run


def _unescaped(text: str) -> str:
    from html import unescape

    return " ".join(_ENTITY.sub(lambda found: unescape(found[0]), text).split()) or text


def _comments(structure: str) -> Iterator[str]:
    """The id of a sentence or a document is CoNLL-U's own. Any other attribute keeps its line."""
    if found := _ID_OF.fullmatch(structure):
        value = _unescaped(found[2] or found[3] or "_")
        yield f"# {_ID_COMMENTS[found[1]]} = {value.replace(' ', '_')}"
    if not (found and structure.count("=") == 1):
        yield f"# {structure.strip()}"


def from_vertical(job: Tagging, lines: Iterable[str], _first: int) -> Iterator[Written]:
    comments: list[str] = []
    for run in _runs(lines):
        forms = [text for text, is_token in run if is_token]
        tokens = job.tokens([_unescaped(form) if "&" in form else form for form in forms])
        if job.output == "vertical":
            own = map(_as_given, forms, tokens)
            yield Written("".join(next(own) if is_token else f"{text}\n" for text, is_token in run))
            continue
        spaces: list[str] = []
        following: list[str] = []  # what opens after the last token belongs to the next sentence
        for text, is_token in run:
            if is_token:
                spaces.append(" ")
                comments, following = comments + following, []
            elif _GLUE.fullmatch(text) and spaces:
                spaces[-1] = ""
            elif text.strip() and not re.fullmatch(r"\s*<(?:s|/\w+|g\s*/)>\s*", text):
                following += _comments(text)
        if tokens:
            yield _jsonl(tokens) if job.output == "jsonl" else _conllu(tokens, spaces, comments)
            comments = []
        comments += following


def _as_given(form: str, token: Token) -> str:
    """A vertical that came with entities goes back with them."""
    if form == token.form:
        return _vertical(token)
    from html import escape

    return f"{form}\t{escape(token.lemma)}\t{token.tag!s}\n"


def _blocks(lines: Iterable[str], name: str, first: int) -> Iterator[list[list[str]]]:
    """The sentences of a CoNLL-U file, as lines of cells. A comment is one cell."""
    block: list[list[str]] = []
    for number, line in enumerate(lines, first + 1):
        if not line.strip():
            yield block
            block = []
            continue
        cells = [line] if line.startswith("#") else line.split("\t")
        if not line.startswith("#") and (
            len(cells) != _COLUMNS or not _ID.fullmatch(cells[_NUMBER]) or not cells[_FORM].strip()
        ):
            raise InputError(
                f"{name}:{number}: not CoNLL-U: expected a number, a form and 8 more columns,"
                f" separated by tabs, and found {line[:40]!r}"
            )
        if len(block) > 10 * LONG_SENTENCE:
            raise InputError(f"{name}:{number}: no blank line in {len(block):,} lines")
        block.append(cells)
    yield block


def _as_one_word(token: Token) -> Token:
    """UD has no features for abych or naň as a whole, so the main part's stand for it."""
    main = next((part for part in token.parts if part.upos == token.upos), None)
    return replace(token, feats=main.feats) if main else token


def from_conllu(job: Tagging, lines: Iterable[str], first: int) -> Iterator[Written]:
    for block in filter(None, _blocks(lines, job.name, first)):
        words = [cells for cells in block if cells[_NUMBER].isdigit()]
        tokens = job.tokens([cells[_FORM] for cells in words])
        if job.output != "conllu":
            yield (
                _jsonl(tokens)
                if job.output == "jsonl"
                else Written("".join(map(_vertical, tokens)) + "\n")
            )
            continue
        for cells, token in zip(words, tokens, strict=True):
            kept = [item for item in cells[_MISC].split("|") if item not in ("_", "Guessed=Yes")]
            cells[_MISC] = "|".join(["Guessed=Yes"] * token.guessed + kept) or "_"
            cells[_ANALYSIS] = [_analysis(_as_one_word(token))]
        yield Written("".join("\t".join(cells) + "\n" for cells in block) + "\n")


# Each is also told how many characters of text, or else how many lines, went before.
READERS: dict[str, Callable[[Tagging, Iterable[str], int], Iterator[Written]]] = {
    "text": from_text,
    "lines": partial(from_text, lines=True),
    "vertical": from_vertical,
    "conllu": from_conllu,
}
TEXTS = ("text", "lines")
