"""A text with the diacritics that the network chooses for it, and no other change."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from morphcfg.sentences.editing import EditedText
from morphcfg.sentences.tokenizer import Piece
from morphcfg.text.cleaning import without_diacritics, without_invisible
from morphcfg.text.edits import Edit

# It reads a text, and yields batches of its tokens, each with the spelling that it should have.
Spellings = Callable[[Iterable[str]], Iterable[list[tuple[Piece, str]]]]


def _respelt(typed: str, form: str, spelling: str) -> str:
    """Return a token with the letters of its spelling. As typed, it may be broken over two lines.

    A word that already has a diacritic stays as it is.
    """
    spelling = without_invisible(spelling)
    is_bare = without_invisible(typed).isascii()
    if not is_bare or without_diacritics(spelling) != without_invisible(form):
        return typed
    letters = filter(str.isalpha, spelling)
    return "".join(next(letters) if letter.isalpha() else letter for letter in typed)


def restored(fragments: Iterable[str], spellings: Spellings) -> Iterator[str]:
    """Yield a text with its diacritics, in parts, each as soon as its sentences have ended."""
    text = EditedText()
    for batch in filter(None, spellings(text.read(fragments))):
        edits = []
        for piece, spelling in batch:
            start, end = piece.start or 0, piece.end or 0
            if spelling != piece.form and not text.is_in_name(start, end):
                respelt = _respelt(text.typed(start, end), piece.form, spelling)
                edits.append(Edit(start, end, respelt))
        last_piece, _ = batch[-1]
        yield text.release(edits, (last_piece.end or 0) + len(last_piece.spaces_after))
    yield text.release([])
