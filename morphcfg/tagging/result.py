"""The result of tagging."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from itertools import zip_longest
from typing import Any

from morphcfg.tags.positions import Tag


@dataclass(frozen=True, slots=True)
class Token:
    """A token of running text, with the one reading that its context suggests.

    A token such as abych is two words, aby and bych, which are its `parts`. The text is all the
    tokens' `spaces_before + form + spaces_after`. `start` and `end` are its place in
    the text given; ready tokens and parts have none.
    """

    form: str
    lemma: str
    upos: str
    tag: Tag
    feats: str = field(repr=False)
    guessed: bool = field(default=False, repr=False)
    parts: tuple[Token, ...] = field(default=(), repr=False)
    spaces_before: str = field(default="", repr=False)
    spaces_after: str = field(default=" ", repr=False)
    start: int | None = field(default=None, repr=False, compare=False)
    end: int | None = field(default=None, repr=False, compare=False)


def _restore(token: Token, state: list[object]) -> None:
    for own, value in zip_longest(fields(token), state):  # a pickle of format 1 has no offsets
        object.__setattr__(token, own.name, value)


Token.__setstate__ = _restore  # type: ignore[attr-defined]  # dataclass replaces one in the class


class _Draft:
    """A token that can still be written to."""

    __slots__ = Token.__slots__


def made(
    shown: tuple[str, str, Tag, str],
    guessed: bool,
    parts: tuple[Token, ...],
    piece: tuple[str, str, str, int | None, int | None],
) -> Token:
    """A frozen dataclass is slow to set its own fields."""
    token: Any = _Draft()
    token.lemma, token.upos, token.tag, token.feats = shown
    token.form, token.spaces_after, token.spaces_before, token.start, token.end = piece
    token.guessed, token.parts, token.__class__ = guessed, parts, Token
    return token  # type: ignore[no-any-return]
