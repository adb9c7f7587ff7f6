"""The result of tagging."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from itertools import zip_longest

from morphcfg.tags.positions import Tag


@dataclass(frozen=True)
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

    def __getstate__(self) -> list[object]:
        return [getattr(self, own.name) for own in fields(self)]

    def __setstate__(self, state: list[object]) -> None:
        for own, value in zip_longest(fields(self), state):  # the first release had no offsets
            object.__setattr__(self, own.name, value)
