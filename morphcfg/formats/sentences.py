"""Tagged sentences as text: CoNLL-U, a vertical, or JSON lines."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from html import escape
from itertools import count
from typing import NamedTuple

from morphcfg.tagging.result import Token

_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n"}


class Written(NamedTuple):
    """A part of the output. With `after`, it takes a sentence number, between the two."""

    text: str
    after: str | None = None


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


def analysis_columns(token: Token) -> str:
    return f"{token.lemma}\t{token.upos}\t{token.tag!s}\t{token.feats}"


def conllu(tokens: list[Token], spaces: list[str], comments: list[str]) -> Written:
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
            lines.append(f"{at}\t{word.form}\t{analysis_columns(word)}\t_\t_\t_\t{misc}\n")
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


def jsonl(tokens: list[Token], offset: int = 0) -> Written:
    return Written(
        json.dumps({"tokens": [_described(t, offset) for t in tokens]}, ensure_ascii=False) + "\n"
    )


def vertical(token: Token) -> str:
    return f"{token.form}\t{token.lemma}\t{token.tag!s}\n"


def as_given(form: str, token: Token) -> str:
    """A vertical that came with entities goes back with them."""
    if form == token.form:
        return vertical(token)
    return f"{form}\t{escape(token.lemma)}\t{token.tag!s}\n"
