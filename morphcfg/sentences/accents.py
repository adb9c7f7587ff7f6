"""A text with the diacritics that the network chooses for it, and no other change."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from morphcfg.sentences.tokenizer import Piece, lines_of
from morphcfg.text.cleaning import without_diacritics
from morphcfg.text.markup import ADDRESS, NAME, Markup

_MASK = "\0"
# It reads a text, and yields batches of its tokens, each with the spelling that it should have.
Spellings = Callable[[Iterable[str]], Iterable[list[tuple[Piece, str]]]]


def _respelt(typed: str, form: str, spelling: str) -> str:
    """Return a token with the letters of its spelling. As typed, it may be broken over two lines.

    A word that already has a diacritic stays as it is.
    """
    if without_diacritics(spelling) != form or not typed.isascii():
        return typed
    letters = filter(str.isalpha, spelling)
    return "".join(next(letters) if letter.isalpha() else letter for letter in typed)


def _masked(line: str, markup: Markup) -> str:
    """Return a line with _MASK over each address and file name, which must get no diacritics."""
    for start, end, kind in markup.spans(line):
        if kind in (NAME, ADDRESS):  # the tagger itself leaves the other kinds unknown
            line = line[:start] + _MASK * (end - start) + line[end:]
    return line


def restored(fragments: Iterable[str], spellings: Spellings) -> Iterator[str]:
    """Yield a text with its diacritics, in parts, each as soon as its sentences have ended."""
    unwritten, masked, offset = "", "", 0  # `offset` is where the unwritten text begins
    markup = Markup()

    def read() -> Iterator[str]:
        nonlocal unwritten, masked
        for lines in lines_of(fragments):
            text = "".join(lines)
            unwritten, masked = (
                unwritten + text,
                masked + "".join(_masked(line, markup) for line in lines),
            )
            yield text

    for batch in filter(None, spellings(read())):
        parts, copied_up_to = [], 0
        for piece, spelling in batch:
            start, end = (piece.start or 0) - offset, (piece.end or 0) - offset
            if spelling != piece.form and _MASK not in masked[start:end]:
                parts += [
                    unwritten[copied_up_to:start],
                    _respelt(unwritten[start:end], piece.form, spelling),
                ]
                copied_up_to = end
        last_piece, _ = batch[-1]
        end = (last_piece.end or 0) + len(last_piece.spaces_after) - offset
        yield "".join(parts) + unwritten[copied_up_to:end]
        unwritten, masked, offset = unwritten[end:], masked[end:], offset + end
    yield unwritten
