"""Whether the built-in lexicon has a word already."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from morphcfg.compiler.expansion import Expanded
from morphcfg.words.generation import Lexeme, forms_of, steering
from morphcfg.words.language import Language


def _having_form(language: Language, form: str) -> Iterator[Lexeme]:
    """Those with it for their lemma come first."""
    yield from (word for word in language.lexemes(form) if word.inflection.lemma_tag)
    for stem, _, parse in language.matches(form):
        if parse.inflection.lemma_tag:
            yield Lexeme(stem, parse.derivations[0].skeleton.infixes, parse.inflection)


def known_word(
    language: Language, form: str, others: Sequence[str], pattern: str, removed: Collection[str]
) -> Lexeme | None:
    """The built-in word that has this form and the others, in the pattern's word class."""
    for word in _having_form(language, form):
        stem = word.stem + "".join(word.infixes)
        spelt = {"".join(r.before) + stem + r.ending for _, r in forms_of([word], "")}
        if word.lemma not in removed and steering(pattern)(word.inflection) and spelt >= {*others}:
            return word
    return None


def shadowed(language: Language, word: Expanded, removed: Collection[str]) -> Lexeme | None:
    """The built-in word that a user's entry would rank before, and does not merely repeat."""
    known = [w for w in _having_form(language, word.entry.lemma) if w.lemma not in removed]
    own = set(word.forms())
    if not word.inflection.lemma_tag or any(own <= set(w.inflection.forms(w.stem)) for w in known):
        return None
    return next(iter(known), None)
