"""Finding the built-in word that a user's new word would repeat or shadow.

A user's entries rank before all built-in words. So the entry "pes like hrad" shadows the built-in
pes, the dog: the form pes would be read first as the user's inanimate noun.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.words.analysis import Analyzer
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


def find_known_word(
    builtin: Analyzer,
    word: str,
    other_forms: Sequence[str],
    tag_pattern: str,
    removed_lemmas: Collection[str],
) -> Lexeme | None:
    """Return a built-in lexeme that has `word` and all `other_forms` among its forms, or None.

    The lexeme must be in the word class of the tag pattern. `removed_lemmas` are the built-in
    words that the user's lexicon switches off, and they do not count.
    """
    has_word_class = word_class_test(tag_pattern)
    for lexeme in _lexemes_with_form(builtin, word, removed_lemmas):
        spellings = {form.form() for form in forms_of(lexeme)}
        if has_word_class(lexeme.inflection) and spellings.issuperset(other_forms):
            return lexeme
    return None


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
