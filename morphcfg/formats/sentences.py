"""Tagged sentences as text: CoNLL-U, a vertical, or JSON lines."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import count, repeat
from typing import NamedTuple

from morphcfg.tagging.result import Token

_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n"}

_Kept = Sequence[Sequence[str]] | None  # for each token, the further cells of its line


class Written(NamedTuple):
    """A part of the output. With `after`, a sentence's id stands between the two.

    That is its own `sent_id`, or else its number.
    """

    text: str
    after: str | None = None
    sent_id: str | None = None


def numbered(parts: Iterable[Written]) -> Iterator[str]:
    """CoNLL-U wants each id once, so one that comes again gets a suffix: s1-2."""
    number, given = 0, set[str]()
    for text, after, sent_id in parts:
        if after is not None and sent_id is None:
            number = next(own for own in count(number + 1) if str(own) not in given)
            sent_id = str(number)
        elif sent_id is not None:
            is_ours = bool(re.fullmatch("[1-9][0-9]{0,17}", sent_id)) and int(sent_id) <= number
            if is_ours or sent_id in given:
                sent_id = next(f"{sent_id}-{n}" for n in count(2) if f"{sent_id}-{n}" not in given)
            given.add(sent_id)
        yield f"{text}{sent_id}{after}" if after else text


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


def analysis_columns(token: Token) -> str:
    return f"{token.lemma}\t{token.upos}\t{token.tag!s}\t{token.feats}"


def _with_cells(misc: str, cells: Sequence[str]) -> str:
    """The further cells of a vertical's line, as Column2=Eva and so on."""
    items = [
        f"Column{at}=" + cell.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s")
        for at, cell in enumerate(cells, 2)
        if cell
    ]
    return "|".join([*items, *[misc] * (misc != "_")]) or "_"


def conllu(
    tokens: list[Token], spaces: list[str], comments: list[str], kept: _Kept = None
) -> Written:
    lines, text, at = [], [], 1
    for token, after, cells in zip(tokens, spaces, kept or repeat(()), strict=False):
        text.append(f"{token.form} " if after else token.form)
        is_plain = after == " " and not token.guessed and not token.spaces_before
        misc = "_" if is_plain else _misc(token, after)
        misc = _with_cells(misc, cells) if cells else misc
        if token.parts:
            lines.append(
                f"{at}-{at + len(token.parts) - 1}\t{token.form}" + "\t_" * 7 + f"\t{misc}\n"
            )
            misc = "_"
        for word in token.parts or (token,):
            lines.append(f"{at}\t{word.form}\t{analysis_columns(word)}\t_\t_\t_\t{misc}\n")
            at += 1
    head = "".join(f"{comment}\n" for comment in comments)
    body = f"# text = {''.join(text).rstrip()}\n{''.join(lines)}\n"
    ids = list(re.finditer("^# sent_id = (.*)\n", head, re.MULTILINE))
    if not ids:
        return Written(f"{head}# sent_id = ", f"\n{body}")
    # An empty sentence before this one leaves an id of its own.
    before = re.sub("(?m)^# sent_id = .*\n", "", head[: ids[-1].start()])
    return Written(f"{before}# sent_id = ", f"\n{head[ids[-1].end() :]}{body}", ids[-1][1])


def _described(token: Token, offset: int) -> dict[str, object]:
    start, end = (None if place is None else place + offset for place in (token.start, token.end))
    names = ("form", "lemma", "upos", "tag", "feats", "guessed")
    own = {name: getattr(token, name) for name in names} | {"start": start, "end": end}
    return own | ({"parts": [_described(part, 0) for part in token.parts]} if token.parts else {})


def jsonl(tokens: list[Token], offset: int = 0, kept: _Kept = None) -> Written:
    described = [_described(token, offset) for token in tokens]
    for own, cells in zip(described, kept or (), strict=False):
        own["columns"] = cells
    return Written(json.dumps({"tokens": described}, ensure_ascii=False) + "\n")


def vertical(token: Token) -> str:
    return f"{token.form}\t{token.lemma}\t{token.tag!s}\n"


def as_given(form: str, token: Token, cells: Sequence[str]) -> str:
    """A vertical that came with entities goes back with them."""
    lemma = token.lemma if form == token.form else escape(token.lemma)
    return "\t".join([form, *cells, lemma, token.tag]) + "\n"
