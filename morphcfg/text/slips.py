"""What a mistyped name may have been meant for."""

from __future__ import annotations

from collections.abc import Iterable


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> list[str]:
    """The one known name that is most like it, or none: genitif gives genitiv."""
    from difflib import get_close_matches  # only a mistake pays for it

    return get_close_matches(name, list(known), 1, likeness)
