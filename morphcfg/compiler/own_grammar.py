"""A grammar by itself: a folder whose paradigms and words are used without the built-in ones."""

from __future__ import annotations

import re
import warnings
from collections.abc import Container, Sequence
from os import PathLike
from pathlib import Path

from morphcfg.compiler.book import Book, book_of, builtin_book, definitions_in
from morphcfg.compiler.entries import Entry, numbered_lines
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.nodes import Node, unknown_name_message
from morphcfg.compiler.notation import DeclaredNotation, read_tagset
from morphcfg.compiler.packing import pack_dictionary
from morphcfg.compiler.paradigm import check_book
from morphcfg.compiler.slips import check_slips
from morphcfg.compiler.sources import Source, read_source
from morphcfg.compiler.vocabulary import vocabulary
from morphcfg.dictionary.scores import USERS_WORD
from morphcfg.errors import SourceError

# The sections that may be imported from the Czech files, each with those that it needs
_IMPORTS: dict[str, tuple[str, ...]] = {
    "letters": (),
    "changes": (),
    "joins": (),
    "prefixes": (),
    "shapes": (),
    "paradigms": ("letters", "changes", "joins", "prefixes", "labels"),
}
_WITH_PRAGUE_TAGS = ("prefixes", "shapes", "paradigms")
_ONLY_FOR_CZECH = ("compounds", "formations", "suffixes")
# A line whose third column is a tag, such as N;ABL;SG or NNFS3-----A----
_ROW_OF_FORMS = re.compile(
    r"[^\t]+\t(?P<form>[^\t]+)\t(?:[^\s=;]+(?:;[^\s=;]+)+|[A-Z][^\s=]{11}--\S)\s*(?:\t|$)"
)


def _files_in(folder: Path, subfolder: str, suffixes: Sequence[str]) -> list[Source]:
    """Read the files of one kind in a folder and in its subfolder for them, except hidden ones."""
    paths = [*sorted(folder.glob("*")), *sorted(folder.glob(f"{subfolder}/*"))]
    return [
        read_source(path, may_be_czech=False)
        for path in paths
        if path.suffix.lower() in suffixes and not path.name.startswith(".")
    ]


def _is_table_of_forms(source: Source, paradigms: Container[str]) -> bool:
    """Tell whether a file is a table for `morphcfg check`: most rows have a tag and no paradigm."""
    lines = [line for _number, line in numbered_lines(source.text)]
    rows = filter(None, map(_ROW_OF_FORMS.match, lines))
    return sum(row["form"] not in paradigms for row in rows) > len(lines) / 2


def read_grammar_folder(folder: str | PathLike[str]) -> UserFiles:
    """Read the paradigm files and the lexicon files of a grammar."""
    paradigms = _files_in(Path(folder), "paradigms", (".yaml", ".yml"))
    if not paradigms:
        raise SourceError(f"{folder}: not a folder with paradigm files (*.yaml)")
    names = definitions_in(paradigms)["paradigms"]
    tables = _files_in(Path(folder), "lexicon", (".tsv",))
    lexicons = [source for source in tables if not _is_table_of_forms(source, names)]
    if not lexicons:
        warnings.warn(
            f"{folder} has no words: the name of a lexicon file must end in .tsv", stacklevel=1
        )
    return UserFiles(tuple(lexicons), tuple(paradigms), grammar=str(folder))


def _imported_book(imports: dict[str, Node], *, has_own_tagset: bool) -> Book:
    """Return a book with only those sections of the Czech one that a grammar asks for."""
    book = Book()
    for name, node in imports.items():
        if name not in _IMPORTS:
            raise node.error(unknown_name_message("section to import", name, _IMPORTS))
        if has_own_tagset and name in _WITH_PRAGUE_TAGS:
            raise node.error(f"the Czech {name} have Prague tags, and this grammar has its own")
        for section in (name, *_IMPORTS[name]):
            setattr(book, section, getattr(builtin_book(), section))
    return book


def own_book(files: UserFiles) -> tuple[Book, list[str]]:
    """Return a grammar's book, and the names of the paradigms that its own files define."""
    definitions = definitions_in(files.paradigms)
    for section in _ONLY_FOR_CZECH:
        for node in definitions[section].values():
            raise node.error(f"{section} exist only for Czech, and not in a grammar by itself")
    check_slips(definitions)
    categories = definitions["tagset"]
    base = _imported_book(definitions["import"], has_own_tagset=bool(categories))
    if categories:
        base.notation = DeclaredNotation(read_tagset(categories))
    book, names = (
        book_of(files.paradigms, base, is_own_grammar=True),
        list(definitions["paradigms"]),
    )
    check_book(book, names)
    return book, names


def own_entries(files: UserFiles, expander: Expander) -> list[Entry]:
    """Return the entries of all lexicon files of a grammar."""
    lexicons = (LexiconFile(text, name, expander) for text, name in files.lexicons)
    return [entry for lexicon in lexicons for entry in lexicon.entries()]


def compile_own_grammar(files: UserFiles) -> bytes:
    """Return the dictionary of a grammar by itself. It has no counts, so all its words tie."""
    book, _names = own_book(files)
    expander = Expander(book)
    words = vocabulary(expander, own_entries(files, expander))
    tagset = book.notation.tagset
    header = {
        "grammar": files.grammar,
        "tagset": tagset.categories if tagset else None,
        "shapes": list(book.shapes.values()),
        "tags": {},
        "favourites": {},
    }
    return pack_dictionary(words, [USERS_WORD] * len(words), header, {}, with_analogies=False)
