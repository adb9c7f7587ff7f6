"""The compiler's entry points: they compile the built-in dictionary, or a user's files."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from morphcfg.compiler.book import Book, book_of, builtin_book, read_book
from morphcfg.compiler.counts import Counts, read_counts
from morphcfg.compiler.entries import EXTRA_FORM_PARADIGM, REMOVED, Entry, read_folder
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.family_links import FamilyLists, family_sections, read_family_lists
from morphcfg.compiler.former_lemmas import Vocabulary, retire_former_lemmas
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.own_grammar import own_book
from morphcfg.compiler.packing import pack_dictionary
from morphcfg.compiler.paradigm import check_book
from morphcfg.compiler.vocabulary import vocabulary
from morphcfg.dictionary.scores import EXTRA_FORM, USERS_WORD
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.text.saving import write_atomically

_HEAD_ENDING_LENGTH = 2  # how many last letters of a compound's head the header records


def project_words(root: Path) -> tuple[Book, Vocabulary]:
    """Return the book of a checkout's paradigms/, and all the words of its lexicon/."""
    book = read_book(root / "paradigms")
    check_book(book)
    curated = read_folder(root / "lexicon/curated")
    imported = read_folder(root / "lexicon/imported")
    words = vocabulary(Expander(book), curated, imported)
    return book, retire_former_lemmas(words, root / "lexicon/former-lemmas.tsv")


def compile_project(root: Path, fingerprint: str = "") -> bytes:
    """Return the built-in dictionary, compiled from the checkout at `root`.

    `fingerprint` is a checksum of the sources. It is stored, so that stale data can be noticed.
    """
    was_collecting = gc.isenabled()
    gc.disable()  # Millions of objects arise and none is garbage, so collecting only takes time.
    try:
        book, (words, former_words) = project_words(root)
        listed = read_family_lists(root / "lexicon/families", {word.entry.lemma for word in words})
        counts = read_counts(root / "lexicon/counts")
        return compile_builtin(book, words, counts, listed, former_words, fingerprint)
    finally:
        if was_collecting:
            gc.enable()


def compile_checkout(root: str, fingerprint: str, target: str) -> bytes:
    """Return the compiled built-in dictionary, and save it as `target` for the next process."""
    if sys.stderr and sys.stderr.isatty():
        print("Compiling paradigms/ and lexicon/ ...", file=sys.stderr)
    data = compile_project(Path(root), fingerprint)
    with suppress(OSError):  # A read-only checkout compiles every time.
        Path(target).parent.mkdir(exist_ok=True)
        write_atomically(Path(target), data)
    return data


def compile_builtin(
    book: Book,
    words: list[ExpandedEntry],
    counts: Counts,
    listed: FamilyLists,
    former_words: Sequence[ExpandedEntry] = (),
    fingerprint: str = "",
) -> bytes:
    """Return a dictionary of the words with all that ranking, guessing and families need."""
    head_patterns = [formation.head for formation in book.formations.values()]
    header = {
        "fingerprint": fingerprint,
        **_token_patterns(book),
        "head_endings": {pattern: _head_endings(words, pattern) for pattern in head_patterns},
        "tags": counts.tags,
        "favourites": counts.favourites,
        "respellings": shipped_yaml("paradigms/words/respellings.yaml"),
    }
    families = family_sections(words, counts, listed)
    weights = counts.weigh(words)
    return pack_dictionary(words, weights, header, families, former_words, with_analogies=True)


def book_for(files: UserFiles) -> tuple[Book, list[str]]:
    """Return the book by which a user's files are compiled, and the names of their paradigms."""
    return own_book(files) if files.grammar else user_book(files.paradigms)


def user_book(paradigms: Iterable[tuple[str, str]]) -> tuple[Book, list[str]]:
    """Return the built-in book with a user's files added, and the names of the user's paradigms.

    Each file is given as its text and its name. The user's paradigms are checked for mistakes.
    """
    builtin = builtin_book()
    book = book_of(paradigms, builtin)
    # Nodes are compared, and not names, because the user may redefine a built-in paradigm.
    user_paradigms = [
        name for name, node in book.paradigms.items() if builtin.paradigms.get(name) is not node
    ]
    check_book(book, user_paradigms)
    return book, user_paradigms


def compile_user_files(
    tag_weights: Mapping[str, int],
    lexicons: Sequence[tuple[str, str]],
    paradigms: Sequence[tuple[str, str]],
) -> bytes:
    """Return a dictionary of a user's words. Each file is given as its text and its name.

    `tag_weights` are those of the built-in dictionary, so that both rank their tags alike.
    """
    book, _user_paradigms = user_book(paradigms)
    expander = Expander(book)
    entries: list[Entry] = []
    for text, file_name in lexicons:
        entries += LexiconFile(text, file_name, expander).entries()
    words = vocabulary(expander, entries)
    header = {
        "removed": [entry.lemma for entry in entries if entry.paradigm == REMOVED],
        "tags": tag_weights,
        **_token_patterns(book),
    }
    families = family_sections(words, None, FamilyLists())
    weights = [
        EXTRA_FORM if word.entry.paradigm == EXTRA_FORM_PARADIGM else USERS_WORD for word in words
    ]
    return pack_dictionary(words, weights, header, families, with_analogies=False)


def _token_patterns(book: Book) -> dict[str, Any]:
    """Return the header's fields for the words that are known by a pattern and not listed."""
    return {
        "shapes": list(book.shapes.values()),
        "compounds": [pattern for patterns in book.compounds.values() for pattern in patterns],
        "formations": list(book.formations.values()),
        "suffixes": list(book.suffixes.values()),
    }


def _head_endings(words: Iterable[ExpandedEntry], tag_pattern: str) -> list[str]:
    """Return the last letters of the endings of the words that fit a tag pattern: ho, ým, ý, …

    With these, the analyser sees quickly that an unknown word cannot be a compound with such a
    head. A word that does not inflect is no head of a compound, and is left out.
    """
    fits = matcher(tag_pattern)
    head_endings: set[str] = set()
    for inflection in {word.inflection for word in words}:
        if fits(inflection.lemma_tag or UNKNOWN):
            cells = [cell for cell in inflection.cells if fits(cell.tag)]
            endings = {cell.ending[-_HEAD_ENDING_LENGTH:] for cell in cells}
            if len(endings) > 1:
                head_endings |= endings
    return sorted(head_endings)
