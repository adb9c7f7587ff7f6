"""Whether the built-in lexicon has a word already."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from morphcfg.compiler.expansion import Expanded
from morphcfg.lookup import Lexeme
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of, steering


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
