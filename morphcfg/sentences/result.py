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

    `head` is the number of the token that this one depends on, counted from 1 in the same list,
    or 0 for the root. `deprel` is that relation, as Universal Dependencies names it. `confidence`
    is the probability of the reading among those that the token may have. Two tokens are equal
    whatever their offsets and these three fields.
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
    head: int | None = field(default=None, repr=False, compare=False)
    deprel: str | None = field(default=None, repr=False, compare=False)
    confidence: float | None = field(default=None, repr=False, compare=False)

    def __getstate__(self) -> list[object]:
        return [getattr(self, token_field.name) for token_field in fields(self)]

    def __setstate__(self, state: list[object]) -> None:
        # Earlier releases had fewer fields, which stay None.
        for token_field, value in zip_longest(fields(self), state):
            object.__setattr__(self, token_field.name, value)
