"""Finding the known word that a user's new word would repeat or shadow.

A user's entries rank before all built-in words. So the entry "pes like hrad" shadows the built-in
pes, the dog: the form pes would be read first as the user's inanimate noun.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress

from morphcfg.compiler.entries import REMOVED, Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.loading import UserFiles
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import SourceError
from morphcfg.tags.positions import word_class_in
from morphcfg.tags.traits import aspect_of
from morphcfg.words.analysis import Analyzer, load_analyzer
from morphcfg.words.forms import forms_of, word_class_test

# The remark by which a user says that an entry is meant to stand beside a built-in word.
HOMONYM_REMARK = "homonym"


def _lexemes_with_form(
    analyzer: Analyzer, form: str, removed_lemmas: Collection[str]
) -> Iterator[Lexeme]:
    """Yield the lexemes that have this form, first those whose lemma it is. Some may repeat.

    Removed lemmas are skipped. So are the lexemes without a `lemma_tag`, which only hold extra
    forms of another word, such as its abbreviation.
    """
    by_lemma = analyzer.lexicon.lexemes(form)
    by_form = [analysis.lexeme for analysis in analyzer.ranker.analyses_as_spelt(form)]
    for lexeme in by_lemma + by_form:
        if lexeme.inflection.lemma_tag and lexeme.lemma not in removed_lemmas:
            yield lexeme


class KnownWords:
    """The built-in words together with those of a user's entries.

    The entries are expanded one by one, so a faulty line does not keep a word from being added.
    """

    def __init__(self, entries: Sequence[Entry], expander: Expander) -> None:
        self.builtin = load_analyzer(UserFiles())
        self.removed_lemmas = {entry.lemma for entry in entries if entry.paradigm == REMOVED}
        self._users_words: dict[str, dict[Lexeme, Entry]] = defaultdict(dict)  # by lemma
        for entry in entries:
            if entry.paradigm != REMOVED:
                with suppress(SourceError):
                    for word in expand_with_derived_words(expander, entry):
                        self.add(word)

    def add(self, word: ExpandedEntry) -> None:
        """Count a user's word as known from now on."""
        lexeme = Lexeme(word.stem, word.inflection)
        self._users_words[word.entry.lemma].setdefault(lexeme, word.entry)

    def users_entry(self, lexeme: Lexeme) -> Entry | None:
        """Return the entry of a user's word, or None for a built-in word."""
        return self._users_words[lexeme.lemma].get(lexeme)

    def with_lemma(self, lemma: str, tag_pattern: str, aspect: str | None) -> list[Lexeme]:
        """Return a lemma's words that may have this word class and aspect, the user's first."""
        words = [lexeme for lexeme in self._lexemes(lemma) if lexeme.inflection.lemma_tag]
        return _select(words, tag_pattern, aspect)

    def with_form(self, form: str, tag_pattern: str, aspect: str | None) -> list[Lexeme]:
        """Return the built-in words that have a form, and may have this word class and aspect."""
        words = _lexemes_with_form(self.builtin, form, self.removed_lemmas)
        return _select(words, tag_pattern, aspect)

    def supplements(self, word: Lexeme) -> list[Lexeme]:
        """Return the lexemes that only hold extra forms of this word."""
        has_word_class = word_class_test(word_class_in(word.inflection.lemma_tag))
        aspects = (None, aspect_of(word.inflection.traits))
        return [
            lexeme
            for lexeme in self._lexemes(word.lemma)
            if not lexeme.inflection.lemma_tag
            and has_word_class(lexeme.inflection)
            and aspect_of(lexeme.inflection.traits) in aspects
        ]

    def spellings(self, word: Lexeme) -> set[str]:
        """Return all forms of a word, with those of its supplements."""
        lexemes = (word, *self.supplements(word))
        return {form.form() for lexeme in lexemes for form in forms_of(lexeme)}

    def _lexemes(self, lemma: str) -> list[Lexeme]:
        builtin = self.builtin.lexicon.lexemes(lemma)
        kept = [lexeme for lexeme in builtin if lexeme.lemma not in self.removed_lemmas]
        return [*self._users_words[lemma], *kept]


def _select(words: Iterable[Lexeme], tag_pattern: str, aspect: str | None) -> list[Lexeme]:
    """Return the words of a pattern's word class, leaving out the verbs of another aspect."""
    has_word_class = word_class_test(tag_pattern)
    return [
        word
        for word in words
        if has_word_class(word.inflection)
        and (not aspect or aspect_of(word.inflection.traits) in (aspect, "both", None))
    ]


def expand_with_derived_words(expander: Expander, entry: Entry) -> Iterator[ExpandedEntry]:
    """Yield the expanded entry, and then the words derived from it, directly or in several steps.

    For example, dělat derives dělání. A deriving rule is not followed into a paradigm that an
    earlier step has reached, so that a cycle of such rules ends.
    """
    pending = [entry]
    reached_paradigms = {entry.paradigm}
    while pending:
        word = expander.expand(pending.pop())
        yield word
        pending += [
            derived for derived in word.derived if derived.paradigm not in reached_paradigms
        ]
        reached_paradigms.update(derived.paradigm for derived in word.derived)


def find_shadowed_word(
    builtin: Analyzer, users_word: ExpandedEntry, removed_lemmas: Collection[str]
) -> Lexeme | None:
    """Return the built-in lexeme that has the user's lemma among its forms, or None.

    Nothing is shadowed if the user's entry only holds extra forms of a word, or if it merely
    repeats forms and tags that a built-in word has. `removed_lemmas` do not count.
    """
    if not users_word.inflection.lemma_tag:
        return None
    rivals = list(_lexemes_with_form(builtin, users_word.entry.lemma, removed_lemmas))
    tagged_forms = set(users_word.forms())
    is_repetition = any(
        tagged_forms.issubset(rival.inflection.forms(rival.stem)) for rival in rivals
    )
    return rivals[0] if rivals and not is_repetition else None
