"""Finding the derived words that no text contains.

Paradigms derive words by rule, whether or not anyone uses them. The adverb "pěkně" is attested
in text, and "překuckaně" is not.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence
from pathlib import Path

from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import CASE, NOUN, POS, is_standard
from morphcfg.words.analysis import Analyzer
from tools.counts.readings import Word, identify_word
from tools.treebank import GoldToken, read_text

_ADVERB = "D"  # as the first position of a tag
_VOCATIVE = "5"
_LETTERS = re.compile(r"[^\W\d_]+")  # a run of letters


def collect_forms(text_folder: Path) -> set[str]:
    """Return every word form of the raw texts in a folder, in lower case."""
    forms: set[str] = set()
    for path in text_folder.glob("*.txt.xz"):
        forms.update(_LETTERS.findall(read_text(path).lower()))
    return forms


def _has_only_lemma(analyzer: Analyzer, form: str, lemma: str) -> bool:
    """Return whether the form has readings, and all of them have this lemma."""
    analyses = analyzer.ranker.analyses_as_spelt(form)
    return {analysis.lexeme.lemma for analysis in analyses} == {lemma}


def _is_form_of_noun(analyzer: Analyzer, form: str) -> bool:
    """Return whether the form is a standard one of a noun, in any case but the vocative."""
    return any(
        tag[POS] == NOUN and is_standard(tag) and tag[CASE] != _VOCATIVE
        for tag in analyzer.ranker.tags(form)
    )


def find_unattested_words(
    analyzer: Analyzer,
    lexemes: Sequence[ExpandedEntry],
    seen_forms: Container[str],
    gold_tokens: Iterable[GoldToken],
) -> set[Word]:
    """Return the derived words that are no treebank's lemma and have no standard form in text.

    `seen_forms` holds the forms that occur in text, in lower case. An adverb that is derived from
    a participle often looks like a form of another word, so only a form that nothing else explains
    attests it: "daně" is a form of "daň", and is no evidence for an adverb from "daný". The adverb
    of any other adjective is not attested by a form of a noun: "jídelně" is one of "jídelna".
    """
    gold_lemmas = {(token.lemma, token.tag[POS]) for token in gold_tokens}
    participles = {
        lexeme.entry.lemma for lexeme in lexemes if "participle" in lexeme.inflection.traits
    }
    unattested = set()
    for lexeme in lexemes:
        if not lexeme.origin:  # the word is not derived
            continue
        lemma = lexeme.entry.lemma
        pos = lexeme.detailed_pos[:1]  # empty if the lemma has no tag
        if (lemma, pos) in gold_lemmas:
            continue
        evidence = [
            form for form, tag in lexeme.forms() if is_standard(tag) and form.lower() in seen_forms
        ]
        if pos == _ADVERB and lexeme.origin.base in participles:
            evidence = [form for form in evidence if _has_only_lemma(analyzer, form, lemma)]
        elif pos == _ADVERB:
            evidence = [form for form in evidence if not _is_form_of_noun(analyzer, form)]
        if not evidence:
            unattested.add(identify_word(lemma, lexeme.inflection))
    return unattested
