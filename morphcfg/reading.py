"""The result of analysis and of generation."""

from __future__ import annotations

from dataclasses import dataclass, field

from morphcfg.tags import Tag


@dataclass(frozen=True, slots=True)
class Reading:
    """A word form with its lemma and tag: matce, matka, NNFS6-----A----."""

    form: str
    lemma: str
    tag: Tag
    guessed: bool = False
    paradigm: str | None = field(default=None, compare=False, repr=False)
    morphs: tuple[str, ...] = field(default=(), compare=False, repr=False)
