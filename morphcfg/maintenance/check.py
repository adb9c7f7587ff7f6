"""Finding what is wrong with a lexicon, for `morphcfg lexicon check`.

A problem is a line that cannot be read, an entry that does not fit its paradigm, an entry that
repeats another or shadows a built-in word, or a paradigm that nothing uses.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from morphcfg.compiler.book import Book
from morphcfg.compiler.build import book_for
from morphcfg.compiler.entries import EXTRA_FORM_PARADIGM, REMOVED, Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.inheritance import lineage
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.loading import UserFiles, checkout_root
from morphcfg.compiler.sources import Source, lexicon_sources
from morphcfg.dictionary.inflection import Inflection
from morphcfg.errors import SourceError
from morphcfg.maintenance.known_words import (
    HOMONYM_REMARK,
    expand_with_derived_words,
    find_shadowed_word,
)
from morphcfg.words.analysis import Analyzer, load_analyzer


def problems_of(user_files: UserFiles) -> Iterator[str]:
    """Yield a message, with a file and a line, for each problem in a user's files.

    If the user has no files, the built-in lexicon and paradigms of this checkout are checked.
    """
    book, users_paradigms = book_for(user_files)
    if user_files.lexicons or user_files.paradigms:
        checker = _Checker(book, None if user_files.grammar else load_analyzer(UserFiles()))
        yield from checker.check_entries(Source(*source) for source in user_files.lexicons)
        yield from checker.check_paradigms_are_used(users_paradigms)
    else:
        checker = _Checker(book, builtin=None)
        lexicon_folder = Path(checkout_root() or "", "lexicon")
        # A curated entry may repeat an imported one, so the two folders are checked apart.
        for subfolder in ("curated", "imported"):
            yield from checker.check_entries(lexicon_sources(lexicon_folder / subfolder))
        # Only users' files need the paradigm of extra forms.
        paradigms = [name for name in book.paradigms if name != EXTRA_FORM_PARADIGM]
        yield from checker.check_paradigms_are_used(paradigms)


class _Checker:
    """Checks lexicon files against the paradigms in `book`, and remembers which ones they use.

    `builtin` is an analyser of the built-in words. If it is None, shadowing is not checked.
    """

    def __init__(self, book: Book, builtin: Analyzer | None) -> None:
        self._book = book
        self._builtin = builtin
        self._expander = Expander(book)
        self._used_paradigms: set[str] = set()

    def check_entries(self, sources: Iterable[Source]) -> Iterator[str]:
        """Yield the problems of some lexicon files, within which no entry may repeat another."""
        lines: list[Entry | SourceError] = []
        for source in sources:
            lines += LexiconFile(*source, self._expander).entries_or_faults()
        removed_lemmas = {
            line.lemma for line in lines if isinstance(line, Entry) and line.paradigm == REMOVED
        }
        first_entries: dict[tuple[str, Inflection | None], Entry] = {}
        for line in lines:
            if isinstance(line, SourceError):
                yield str(line)
                continue
            entry = line
            try:
                word = None if entry.paradigm == REMOVED else self._expand_and_record(entry)
            except SourceError as misfit:
                yield str(misfit)
                continue
            # Entries repeat each other if they inflect alike, however their lines are worded.
            inflection = word.inflection if word else None
            first = first_entries.setdefault((entry.lemma, inflection), entry)
            if first is not entry:
                yield str(entry.error(f"{entry.lemma!r} repeats {first.file}:{first.line}"))
            elif word and (problem := self._describe_shadowing(entry, word, removed_lemmas)):
                yield str(entry.error(problem))

    def check_paradigms_are_used(self, names: Iterable[str]) -> Iterator[str]:
        """Yield a problem for each named paradigm that no entry checked so far has needed.

        An entry needs its own paradigm and all those that its paradigm extends.
        """
        needed = {
            ancestor for name in self._used_paradigms for ancestor in lineage(self._book, name)
        }
        for name in names:
            if name not in needed:
                yield str(self._book.paradigms[name].error(f"no entry uses the paradigm {name}"))

    def _expand_and_record(self, entry: Entry) -> ExpandedEntry:
        """Return the expanded entry, and record its paradigm and its derived words' as used.

        Raises SourceError if the entry or a derived word does not fit its paradigm.
        """
        word, *derived_words = expand_with_derived_words(self._expander, entry)
        self._used_paradigms.add(entry.paradigm)
        self._used_paradigms.update(derived.entry.paradigm for derived in derived_words)
        return word

    def _describe_shadowing(
        self, entry: Entry, word: ExpandedEntry, removed_lemmas: Collection[str]
    ) -> str | None:
        """Return advice if the entry shadows a built-in word and is not marked as a homonym.

        `word` is the expanded entry.
        """
        if self._builtin is None or HOMONYM_REMARK in entry.remark:
            return None
        shadowed = find_shadowed_word(self._builtin, word, removed_lemmas)
        if shadowed is None:
            return None
        return (
            f"{entry.lemma!r} shadows the built-in {shadowed.lemma!r}"
            f" (like {shadowed.inflection.paradigm})."
            f" To replace that, add the line `{shadowed.lemma}<TAB>{REMOVED}`;"
            f" to keep both, add the column `# {HOMONYM_REMARK}`"
        )
