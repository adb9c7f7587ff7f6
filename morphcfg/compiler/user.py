"""A user's own words and paradigms, compiled into a small dictionary beside the built-in one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from morphcfg.compiler.book import Book, book_of, builtin_book
from morphcfg.compiler.build import compile_words, patterns_of
from morphcfg.compiler.entries import REMOVED
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.families import Listed, family_sections
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.paradigm import check_book
from morphcfg.compiler.vocabulary import vocabulary
from morphcfg.dictionary.scores import USERS_WORD


def user_book(paradigms: Iterable[tuple[str, str]]) -> tuple[Book, list[str]]:
    """The built-in paradigms with the user's, and the names of the user's."""
    base = builtin_book()
    book = book_of(paradigms, base)
    own = [name for name, node in book.paradigms.items() if base.paradigms.get(name) is not node]
    check_book(book, own)
    return book, own


def compile_user_files(
    tag_weights: Mapping[str, int],
    lexicons: Sequence[tuple[str, str]],
    paradigms: Sequence[tuple[str, str]],
) -> bytes:
    book, _ = user_book(paradigms)
    expander = Expander(book)
    entries = [entry for source in lexicons for entry in LexiconFile(*source, expander).entries()]
    words = vocabulary(expander, entries)
    header = {
        "removed": [entry.lemma for entry in entries if entry.paradigm == REMOVED],
        "tags": tag_weights,
        **patterns_of(book),
    }
    families = family_sections(words, None, Listed())
    return compile_words(words, [USERS_WORD] * len(words), header, families, guessing=False)
