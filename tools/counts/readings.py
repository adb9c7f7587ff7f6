"""The readings of a form, as the counts know them."""

from __future__ import annotations

from morphcfg.compiler.counts import word_key
from morphcfg.dictionary.inflection import Inflection
from morphcfg.words.analysis import Analyzer

LEAST_VOTES = 10  # for a form, before text decides between its lemmas

Key = tuple[str, str]
Option = tuple[Key, str]  # a word and a tag


def options(analyzer: Analyzer, form: str, words: dict[Key, Inflection]) -> list[Option]:
    found = []
    for spelling in dict.fromkeys([form, form.title(), form.upper()]):
        for analysis in analyzer.ranker.spelt(spelling):
            key = word_key(analysis.lexeme.lemma, analysis.lexeme.inflection)
            words.setdefault(key, analysis.lexeme.inflection)
            found.append((key, str(analysis.tag)))
    return list(dict.fromkeys(found))
