"""Choosing the paradigm for a new word of a grammar by itself, and adding the word.

Such a grammar has too few words for the analogies that rank the Czech paradigms. So every paradigm
that fits is offered, and the user decides by giving forms.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.own_grammar import own_book, own_entries
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InputError
from morphcfg.maintenance.addition import append_entries
from morphcfg.maintenance.ranking import basic_forms
from morphcfg.text.cleaning import clean_word
from morphcfg.words.analysis import load_analyzer
from morphcfg.words.forms import forms_of
from morphcfg.words.selection import selection_of

_MOST_TELLING_FORMS = 5
_FIRST_LEXICON = "lexicon.tsv"


def without_needless_labels(candidates: Sequence[ExpandedEntry]) -> list[ExpandedEntry]:
    """Leave out a candidate whose label only adds forms, since no given form asks for them."""
    form_sets = [set(candidate.forms()) for candidate in candidates]
    return [
        candidate
        for candidate, forms in zip(candidates, form_sets, strict=True)
        if not any(
            other_forms < forms
            and not other.entry.particulars
            and other.entry.paradigm == candidate.entry.paradigm
            for other, other_forms in zip(candidates, form_sets, strict=True)
        )
    ]


class Fitter:
    """Tries a new word with each paradigm of a grammar, alone and with each of its labels."""

    def __init__(self, files: UserFiles) -> None:
        self._files = files
        self._lexicon = load_analyzer(files).lexicon
        self._expander = Expander(own_book(files)[0])
        self._entries = own_entries(files, self._expander)

    def _entries_to_try(self, lemma: str, like: str | None) -> list[Entry]:
        """Return an entry for each paradigm and label, or only for those of the lemma `like`."""
        if like is None:
            return [
                Entry(lemma, paradigm, label)
                for paradigm in self._expander.book.paradigms
                for label in ("", *self._expander.labels(paradigm))
            ]
        examples = [entry for entry in self._entries if entry.lemma == clean_word(like)]
        if not examples:
            raise InputError(f"{like!r} is no lemma of the grammar {self._files.grammar}")
        entries = []
        for example in examples:  # Its labels carry over, but not its own stems and forms.
            labels = [word for word in example.particulars.split() if "=" not in word]
            entries.append(Entry(lemma, example.paradigm, " ".join(labels)))
        return entries

    def fitting(
        self, word: str, forms: Sequence[str], tag: str, like: str | None
    ) -> list[ExpandedEntry]:
        """Return the entries that inflect a word differently, give the forms and have the tag."""
        lemma, selection = clean_word(word), selection_of(tag, {}, self._lexicon.tagset())
        if not lemma or " " in lemma:
            raise InputError(f"a lemma is one word, not {lemma!r}")
        required_forms = set(map(clean_word, forms))
        by_forms: dict[frozenset[tuple[str, str]], ExpandedEntry] = {}
        for candidate in filter(
            None, map(self._expander.expand_if_fits, self._entries_to_try(lemma, like))
        ):
            has_forms = required_forms <= {form for form, _tag in candidate.forms()}
            if has_forms and selection.select(
                forms_of(Lexeme(candidate.stem, candidate.inflection))
            ):
                by_forms.setdefault(frozenset(candidate.forms()), candidate)
        if not by_forms:
            with_forms = f" with the forms {', '.join(forms)}" if forms else ""
            tried = (
                f"the paradigm of {like!r}" if like else f"any paradigm of {self._files.grammar}"
            )
            raise InputError(f"{lemma!r}{with_forms} does not fit {tried}")
        return list(by_forms.values())

    def comparison_rows(self, candidates: Sequence[ExpandedEntry]) -> list[list[str]]:
        """Return a header, and each candidate's paradigm, labels, and some forms that differ."""
        tables = [basic_forms(candidate) for candidate in candidates]
        tags = list(dict.fromkeys(tag for table in tables for tag in table))
        # Of the tags whose forms divide the candidates into the same groups, one is enough.
        by_grouping: dict[tuple[int, ...], str] = {}
        for tag in tags:
            forms = [table.get(tag) for table in tables]
            if len(set(forms)) > 1:
                by_grouping.setdefault(tuple(map(forms.index, forms)), tag)
        shown = (list(by_grouping.values()) or tags)[:_MOST_TELLING_FORMS]
        rows = [["paradigm", "labels", *map(self._lexicon.written, shown)]]
        for candidate, table in zip(candidates, tables, strict=True):
            forms_shown = [table.get(tag, "-") for tag in shown]
            rows.append([candidate.entry.paradigm, candidate.entry.particulars, *forms_shown])
        return rows

    def add(self, candidate: ExpandedEntry, target: Path | None) -> str:
        """Append a word to `target` or to the grammar's first lexicon, and return what to say."""
        entry = candidate.entry
        for known in self._lexicon.lexemes(entry.lemma):
            if set(known.inflection.forms(known.stem)) == set(candidate.forms()):
                return f"{entry.lemma!r} is known already, like {known.inflection.paradigm}"
        names = [name for _text, name in self._files.lexicons]
        target = target or (Path(names[0]) if names else Path(self._files.grammar, _FIRST_LEXICON))
        append_entries(target, [entry], self._expander)
        labels = f" ({entry.particulars})" if entry.particulars else ""
        return f"added {entry.lemma!r} like {entry.paradigm}{labels} to {target}"
