"""What is wrong with a lexicon: misfits, duplicates, and paradigms that nothing uses."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

from morphcfg.compiler.book import Book
from morphcfg.compiler.build import user_book
from morphcfg.compiler.entries import REMOVED, Entry
from morphcfg.compiler.expansion import Expanded, Expander
from morphcfg.compiler.inheritance import lineage
from morphcfg.compiler.lexicon_files import LexiconFile
from morphcfg.compiler.loading import UserFiles, checkout_root
from morphcfg.compiler.sources import Source, lexicon_sources
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import SourceError
from morphcfg.words.analysis import Analyzer, load_analyzer
from morphcfg.words.forms import forms_of, steering

HOMONYM = "homonym"


def _shadowing(entry: Entry, hidden: Lexeme) -> str:
    return (
        f"{entry.lemma!r} shadows the built-in {hidden.lemma!r}"
        f" (like {hidden.inflection.paradigm})."
        f" To replace that, add the line `{hidden.lemma}<TAB>{REMOVED}`;"
        f" to keep both, add the column `# {HOMONYM}`"
    )


def _family(expander: Expander, entry: Entry) -> Iterator[Expanded]:
    """A word, and those it derives, to each paradigm once."""
    todo, seen = [entry], {entry.paradigm}
    while todo:
        word = expander.expand(todo.pop())
        yield word
        todo += [derived for derived in word.derived if derived.paradigm not in seen]
        seen.update(derived.paradigm for derived in word.derived)


def problems(
    book: Book,
    ranks: Iterable[Iterable[Source]],
    paradigms: Iterable[str],
    builtin: Analyzer | None = None,
) -> Iterator[str]:
    """Check the lexicon files of each rank, against the built-in words if given, and that these
    paradigms are in use."""
    expander = Expander(book)
    used: set[str] = set()
    for sources in ranks:
        seen: dict[object, Entry] = {}
        entries = [
            e for source in sources for e in LexiconFile(*source, expander).entries_or_faults()
        ]
        removed = {e.lemma for e in entries if isinstance(e, Entry) and e.paradigm == REMOVED}
        for entry in entries:
            try:
                if isinstance(entry, SourceError):
                    raise entry
                family = [] if entry.paradigm == REMOVED else list(_family(expander, entry))
            except SourceError as error:
                yield str(error)
                continue
            used.update(word.entry.paradigm for word in family)
            key = (entry.lemma, family[0].inflection if family else None)
            if (first := seen.setdefault(key, entry)) is not entry:
                yield str(entry.error(f"{entry.lemma!r} repeats {first.file}:{first.line}"))
            elif builtin and family and HOMONYM not in entry.remark:
                hidden = shadowed(builtin, family[0], removed)
                yield from [str(entry.error(_shadowing(entry, hidden)))] if hidden else []
    needed = {ancestor for name in used for ancestor in lineage(book, name)}
    for name in paradigms:
        if name not in needed:
            yield str(book.paradigms[name].error(f"no entry uses the paradigm {name}"))


def problems_of(user: UserFiles) -> Iterator[str]:
    """Check a user's files or, if there are none, the built-in lexicon of a checkout."""
    book, own = user_book(user.paradigms)
    if any(user):
        sources = [Source(*source) for source in user.lexicons]
        return problems(book, [sources], own, load_analyzer(UserFiles()))
    folder = Path(checkout_root() or "", "lexicon")
    ranks = [lexicon_sources(folder / rank) for rank in ("curated", "imported")]
    return problems(book, ranks, book.paradigms)


def _having_form(analyzer: Analyzer, form: str) -> Iterator[Lexeme]:
    """Those with it for their lemma come first."""
    yield from (word for word in analyzer.lexicon.lexemes(form) if word.inflection.lemma_tag)
    yield from (
        own.lexeme for own in analyzer.ranker.spelt(form) if own.lexeme.inflection.lemma_tag
    )


def known_word(
    analyzer: Analyzer, form: str, others: Sequence[str], pattern: str, removed: Collection[str]
) -> Lexeme | None:
    """The built-in word that has this form and the others, in the pattern's word class."""
    for word in _having_form(analyzer, form):
        spelt = {own.form() for own in forms_of(word)}
        if word.lemma not in removed and steering(pattern)(word.inflection) and spelt >= {*others}:
            return word
    return None


def shadowed(analyzer: Analyzer, word: Expanded, removed: Collection[str]) -> Lexeme | None:
    """The built-in word that a user's entry would rank before, and does not merely repeat."""
    known = [w for w in _having_form(analyzer, word.entry.lemma) if w.lemma not in removed]
    own = set(word.forms())
    if not word.inflection.lemma_tag or any(own <= set(w.inflection.forms(w.stem)) for w in known):
        return None
    return next(iter(known), None)
