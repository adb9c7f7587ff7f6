"""Changing some stretches of a text, and nothing else."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Edit(NamedTuple):
    """The text that is to stand between two offsets."""

    start: int
    end: int
    text: str


def edited(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """Return a text with the edits, which are in order. By their count it begins at `offset`."""
    parts, copied_up_to = [], 0
    for edit in edits:
        parts += [text[copied_up_to : edit.start - offset], edit.text]
        copied_up_to = edit.end - offset
    return "".join(parts) + text[copied_up_to:]
