"""What is wrong with a lexicon: misfits, duplicates, and paradigms that nothing uses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.compiler.book import Book
from morphcfg.compiler.expansion import Expander, Word
from morphcfg.compiler.inheritance import lineage
from morphcfg.compiler.lexicon import REMOVED, Entry, entry_of, numbered_lines
from morphcfg.compiler.sources import Source
from morphcfg.errors import SourceError


def _family(expander: Expander, entry: Entry) -> Iterator[Word]:
    """A word, and those it derives, to each paradigm once."""
    todo, seen = [entry], {entry.paradigm}
    while todo:
        word = expander.expand(todo.pop())
        yield word
        todo += [derived for derived in word.derived if derived.paradigm not in seen]
        seen.update(derived.paradigm for derived in word.derived)


def problems(
    book: Book, ranks: Iterable[Iterable[Source]], paradigms: Iterable[str]
) -> Iterator[str]:
    """Check the lexicon files of each rank, and that these paradigms are in use."""
    expander = Expander(book)
    used: set[str] = set()
    for sources in ranks:
        seen: dict[object, Entry] = {}
        for source in sources:
            for number, line in numbered_lines(source.text):
                try:
                    entry = entry_of(line, source.name, number)
                    family = [] if entry.paradigm == REMOVED else list(_family(expander, entry))
                except SourceError as error:
                    yield str(error)
                    continue
                used.update(word.entry.paradigm for word in family)
                key = (entry.lemma, family[0].inflection if family else None)
                if (first := seen.setdefault(key, entry)) is not entry:
                    yield str(entry.error(f"{entry.lemma!r} repeats {first.file}:{first.line}"))
    needed = {ancestor for name in used for ancestor in lineage(book, name)}
    for name in paradigms:
        if name not in needed:
            yield str(book.paradigms[name].error(f"no entry uses the paradigm {name}"))
