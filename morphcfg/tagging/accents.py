"""Text with the diacritics that the tagger chooses for it, and no other change."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from morphcfg.tagging.tokenizer import Piece, lines_of
from morphcfg.text.cleaning import without_diacritics
from morphcfg.text.markup import ADDRESS, NAME, Markup

_MOST_HELD = 1 << 12  # tokens
_NO_CHANGE = "\0"


def _respelt(word: str, form: str, spelling: str) -> str:
    """The word as it stands may be broken over two lines."""
    if spelling == form or without_diacritics(spelling) != form or not word.isascii():
        return word
    letters = filter(str.isalpha, spelling)
    return "".join(next(letters) if letter.isalpha() else letter for letter in word)


def _guarded(line: str, markup: Markup) -> str:
    """The line, with a mark in place of each character that must stay."""
    for start, end, kind in markup.spans(line):
        if kind in (NAME, ADDRESS):  # the tagger itself leaves the other kinds unknown
            line = line[:start] + _NO_CHANGE * (end - start) + line[end:]
    return line


def restored(
    fragments: Iterable[str], spellings: Callable[[Iterable[str]], Iterable[tuple[Piece, str]]]
) -> Iterator[str]:
    """The text in parts, each as soon as it is sure. `spellings` gives each token's choice."""
    held, guards, start = "", "", 0  # what is read and not yet written, and where it begins
    markup, ready = Markup(), []

    def read() -> Iterator[str]:
        nonlocal held, guards
        for line in lines_of(fragments):
            held, guards = held + line, guards + _guarded(line, markup)
            yield line

    for piece, spelling in spellings(read()):
        assert piece.start is not None and piece.end is not None
        first, last = piece.start - start, piece.end - start
        end, word = last + len(piece.spaces_after), held[first:last]
        if _NO_CHANGE not in guards[first:last]:
            word = _respelt(word, piece.form, spelling)
        ready.append(held[:first] + word + held[last:end])
        held, guards, start = held[end:], guards[end:], start + end
        if re.search("[\r\n]", ready[-1]) or len(ready) > _MOST_HELD:
            yield "".join(ready)
            ready = []
    yield "".join(ready) + held
