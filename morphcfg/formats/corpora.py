"""The input and the output of `tag`: plain text, corpus verticals and CoNLL-U."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from morphcfg.errors import InputError
from morphcfg.morphology import Morphology
from morphcfg.tagging.result import Token
from morphcfg.tagging.sentences import LONG_SENTENCE
from morphcfg.text.rows import is_structure

_COLUMNS = 10
_NUMBER, _FORM, _ANALYSIS = 0, 1, slice(2, 6)
_ID = re.compile(r"\d+(?:[-.]\d+)?")
_ENDS_SENTENCE = re.compile(r"\s*</?(?:s|p|doc|text|head|opus|div|block)\b")
_GLUE = re.compile(r"\s*<g\s*/>\s*")
_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n"}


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


def _conllu(number: int, tokens: list[Token], spaces: list[str], comments: list[str]) -> str:
    text = "".join(t.form + " " * bool(after) for t, after in zip(tokens, spaces, strict=True))
    lines = [*comments, f"# sent_id = {number}", f"# text = {text.rstrip()}"]
    at = 1
    for token, after in zip(tokens, spaces, strict=True):
        misc = _misc(token, after)
        if token.parts:
            lines.append(
                f"{at}-{at + len(token.parts) - 1}\t{token.form}" + "\t_" * 7 + f"\t{misc}"
            )
        for word in token.parts or (token,):
            own = "_" if token.parts else misc
            lines.append(f"{at}\t{word.form}\t{_analysis(word)}\t_\t_\t_\t{own}")
            at += 1
    return "\n".join(lines) + "\n\n"


def _vertical(token: Token) -> str:
    return f"{token.form}\t{token.lemma}\t{token.tag!s}\n"


def from_text(czech: Morphology, lines: Iterable[str], output: str, _name: str) -> Iterator[str]:
    for number, tokens in enumerate(czech.tag(lines), 1):
        if output == "vertical":
            yield "".join(map(_vertical, tokens)) + "\n"
        else:
            yield _conllu(number, tokens, [token.spaces_after for token in tokens], [])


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


def from_vertical(
    czech: Morphology, lines: Iterable[str], output: str, _name: str
) -> Iterator[str]:
    number, comments = 0, list[str]()
    for run in _runs(lines):
        tokens = czech.tag_tokens([text for text, is_token in run if is_token])
        if output == "vertical":
            own = map(_vertical, tokens)
            yield "".join(next(own) if is_token else f"{text}\n" for text, is_token in run)
            continue
        spaces: list[str] = []
        for text, is_token in run:
            if is_token:
                spaces.append(" ")
            elif _GLUE.fullmatch(text) and spaces:
                spaces[-1] = ""
            elif text.strip() and not re.fullmatch(r"\s*<(?:s|/\w+|g\s*/)>\s*", text):
                comments.append(f"# {text.strip()}")
        if tokens:
            number += 1
            yield _conllu(number, tokens, spaces, comments)
            comments = []


def _blocks(lines: Iterable[str], name: str) -> Iterator[list[list[str]]]:
    """The sentences of a CoNLL-U file, as lines of cells. A comment is one cell."""
    block: list[list[str]] = []
    for number, line in enumerate(lines, 1):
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


def from_conllu(czech: Morphology, lines: Iterable[str], output: str, name: str) -> Iterator[str]:
    for block in filter(None, _blocks(lines, name)):
        words = [cells for cells in block if cells[_NUMBER].isdigit()]
        tokens = czech.tag_tokens([cells[_FORM] for cells in words])
        if output == "vertical":
            yield "".join(map(_vertical, tokens)) + "\n"
            continue
        for cells, token in zip(words, tokens, strict=True):
            cells[_ANALYSIS] = [_analysis(token)]
        yield "".join("\t".join(cells) + "\n" for cells in block) + "\n"


READERS: dict[str, Callable[[Morphology, Iterable[str], str, str], Iterator[str]]] = {
    "text": from_text,
    "vertical": from_vertical,
    "conllu": from_conllu,
}
