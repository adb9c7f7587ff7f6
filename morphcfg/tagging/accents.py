"""Text with the diacritics that the tagger chooses for it, and no other change."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from morphcfg.tagging.tokenizer import Piece
from morphcfg.text.cleaning import bare

_PART = 1 << 12
# File names, domains, paths and handles are not words: muj_soubor.txt, #nejlepsi.
_BEFORE_CODE = re.compile(r"(?:[_@#\\]|\w\.|(?<!\w)/)$")
_AFTER_CODE = re.compile(r"[_@\\]|\.[a-z]")


def _respelt(word: str, form: str, spelling: str) -> str:
    """The word as it stands may be broken over two lines."""
    if spelling == form or bare(spelling) != form or not word.isascii():
        return word
    letters = filter(str.isalpha, spelling)
    return "".join(next(letters) if letter.isalpha() else letter for letter in word)


def restored(
    fragments: Iterable[str], spellings: Callable[[Iterable[str]], Iterable[tuple[Piece, str]]]
) -> Iterator[str]:
    """The text in parts, each as soon as it is sure. `spellings` gives each token's choice."""
    written, ready = "", []
    held, start = "", 0  # what is read and not yet written, and where it begins

    def read() -> Iterator[str]:
        nonlocal held
        for fragment in fragments:
            for at in range(0, len(fragment), _PART):
                held += fragment[at : at + _PART]
                yield fragment[at : at + _PART]

    for piece, spelling in spellings(read()):
        assert piece.start is not None and piece.end is not None
        before, word = held[: piece.start - start], held[piece.start - start : piece.end - start]
        end = piece.end + len(piece.spaces_after)
        after, held, start = held[piece.end - start : end - start], held[end - start :], end
        is_code = _BEFORE_CODE.search(written + before) or _AFTER_CODE.match(after + held[:2])
        part = before + (word if is_code else _respelt(word, piece.form, spelling)) + after
        written = (written + part)[-2:]
        ready.append(part)
        if "\n" in part or len(ready) > _PART:
            yield "".join(ready)
            ready = []
    yield "".join(ready) + held
