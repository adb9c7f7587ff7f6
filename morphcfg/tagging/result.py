"""The result of tagging."""

from __future__ import annotations

from dataclasses import dataclass, field

from morphcfg.tags.positions import Tag


@dataclass(frozen=True, slots=True)
class Token:
    """A token of running text, with the one reading that its context suggests.

    A token such as abych is two words, aby and bych, which are its `parts`. The text is all the
    tokens' `spaces_before + form + spaces_after`.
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
