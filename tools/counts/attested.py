"""Which derived words have been seen in text: pěkně has, and překuckaně has not."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence

from morphcfg.compiler.counts import word_key
from morphcfg.compiler.expansion import Expanded
from morphcfg.tags.positions import POS, is_standard
from morphcfg.words.analysis import Analyzer
from tools.treebank import GoldToken


def unattested(
    analyzer: Analyzer, words: Sequence[Expanded], seen: Container[str], gold: Iterable[GoldToken]
) -> set[tuple[str, str]]:
    """A participle's adverb must have a form that no other word explains: daně is of daň."""
    labelled = {(token.lemma, token.tag[POS]) for token in gold}
    participles = {w.entry.lemma for w in words if "participle" in w.inflection.traits}

    def is_attested(word: Expanded, base: str) -> bool:
        forms = [form for form, tag in word.forms() if is_standard(tag) and form.lower() in seen]
        if base not in participles or word.kind[POS] != "D":
            return bool(forms)
        others = ((own.lexeme.lemma for own in analyzer.ranker.spelt(form)) for form in forms)
        return any(set(lemmas) == {word.entry.lemma} for lemmas in others)

    return {
        word_key(word.entry.lemma, word.inflection)
        for word in words
        if word.origin
        and (word.entry.lemma, word.kind[:1]) not in labelled
        and not is_attested(word, word.origin.base)
    }
