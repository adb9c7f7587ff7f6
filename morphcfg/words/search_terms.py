"""The terms by which a search engine finds a word: psů and psu both have the term pes.

A word has two terms. One is its lemma. The other is the start of the root of its family, which is
the word that it derives from in the end, so that učitel also finds učit, if less well. Terms are
folded, which means in small letters and without diacritics.

A word also gets the terms of the likeliest word that folds to the same letters, so that a query
without capitals and diacritics finds it. paradigms/search/terms.yaml has the exceptions.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from morphcfg.dictionary.lookup import by_score
from morphcfg.memo import Memo
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.positions import NEGATED, NEGATION, POS, VERB
from morphcfg.text.cleaning import LONGEST_WORD, check_text, fold_case_and_diacritics, tidy
from morphcfg.text.markup import without_tags
from morphcfg.words.analysis import Analyzer

_WORD = re.compile(r"[^\W_]++(?:-[^\W_]++)*+")  # runs of letters and digits, joined by hyphens
_REMEMBERED_WORDS = 1 << 17
_CLEAR_LEAD = 7  # points of score, which make one word five times as frequent as another
_MOST_STEPS_TO_ROOT = 10  # a user's words might derive from each other in a circle
# A root is cut short, so that it also meets relatives that no family links, and unknown words.
_ROOT_LETTERS = 5
# This tells a root from a lemma. It is a digit, since engines split a term at any other mark.
_ROOT_MARK = "0"


class _BestAnalysis(NamedTuple):
    """The likeliest analysis of some spellings: its form, its score and its search terms."""

    form: str
    score: float
    terms: tuple[str, ...]


def _root_term(root: str) -> str:
    """Return the term for a folded root: ucit gives ucit0. A number or a code stays whole."""
    return root[:_ROOT_LETTERS] + _ROOT_MARK if root.isalpha() else root


class SearchTerms:
    """Gives the terms of a text, and remembers those of its words."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        rules = shipped_yaml("paradigms/search/terms.yaml")
        self._spelling_changes: list[tuple[re.Pattern[str], str]] = [
            (re.compile(pattern), replacement) for pattern, replacement in rules["twins"]
        ]
        self._relations_with_term_of_base: list[str] = rules["as-base"].split()
        self._negative_prefix: str = rules["negation"]
        self._special_terms: dict[str, str] = rules["apart"]  # být must not fold to byt
        self._optional_hyphen = re.compile(rules["joining-hyphen"])
        self._terms_by_word = Memo(self._terms_of_word, _REMEMBERED_WORDS)
        self._terms_by_lemma = Memo(self._terms_of_lemma, _REMEMBERED_WORDS)
        self._best_by_folded_word = Memo(self._best_of_folded_word, _REMEMBERED_WORDS)

    def terms_of(self, text: str) -> list[str]:
        """Return the terms of each word of a text in turn. HTML tags are skipped."""
        check_text(text)
        words = _WORD.findall(tidy(without_tags(text)))
        return list(chain.from_iterable(map(self._terms_by_word.__getitem__, words)))

    def _terms_of_word(self, typed: str) -> tuple[str, ...]:
        """Return the terms of a word as it was typed. A hyphenated word has those of its parts."""
        if "-" in typed:
            parts = self._optional_hyphen.sub("", typed).split("-")
            return tuple(term for part in parts for term in self._terms_by_word[part])
        word = typed.lower()
        if word != typed:
            return self._terms_by_word[word]
        folded_word = fold_case_and_diacritics(word)
        likeliest = self._best_by_folded_word[folded_word]
        if not likeliest:
            return folded_word, _root_term(folded_word)
        if likeliest.form == word:
            return likeliest.terms
        as_typed = self._best_of([word])
        if not as_typed:
            return likeliest.terms
        # A word without diacritics may happen to spell a rare form of another word. Unless that
        # form is a lemma, the writer more probably just left the diacritics out.
        is_much_rarer = as_typed.score <= likeliest.score - _CLEAR_LEAD
        if word == folded_word and word not in as_typed.terms and is_much_rarer:
            return likeliest.terms
        return tuple(dict.fromkeys(as_typed.terms + likeliest.terms))

    def _best_of_folded_word(self, folded_word: str) -> _BestAnalysis | None:
        """Return the likeliest analysis of any known word that folds to these letters."""
        if not folded_word.isalpha() or len(folded_word) > LONGEST_WORD:
            return None
        return self._best_of(self._analyzer.restorer.candidates(folded_word))

    def _best_of(self, spellings: Iterable[str]) -> _BestAnalysis | None:
        """Return the likeliest analysis of any of the spellings, or None if none is known."""
        analyses = chain.from_iterable(map(self._analyzer.ranker.analyses_as_spelt, spellings))
        best = max(analyses, key=by_score, default=None)
        if not best:
            return None
        terms = self._terms_by_lemma[best.lexeme.lemma]
        # A search for bezpečný must not find its opposite, but one for postavit wants nepostavili.
        if best.tag[NEGATION] == NEGATED and best.tag[POS] != VERB:
            terms = tuple(self._negative_prefix + term for term in terms)
        return _BestAnalysis(best.form(), best.score, terms)

    def _terms_of_lemma(self, lemma: str) -> tuple[str, ...]:
        """Return the term for a lemma and the term for its root: učitelka gives ucitelka, ucit0.

        The root is found by following the links from each word to its base. If a link drops the
        negative prefix, the root's term gets it back, so that opposites do not meet.
        """
        indexed_lemma = root = self._preferred_spelling(lemma)
        negative, root_prefix = self._negative_prefix, ""
        for _ in range(_MOST_STEPS_TO_ROOT):
            base = self._analyzer.families.base(root)
            if not base or base.lemma in self._special_terms:
                break
            if root.startswith(negative) and not base.lemma.startswith(negative):
                root_prefix = negative
            if indexed_lemma == root and base.relation in self._relations_with_term_of_base:
                indexed_lemma = base.lemma  # postavený is indexed as postavit
            root = base.lemma
        root = self._preferred_spelling(root)
        return self._fold_lemma(indexed_lemma), root_prefix + _root_term(self._fold_lemma(root))

    def _fold_lemma(self, lemma: str) -> str:
        """Return a lemma folded, or the term that terms.yaml lists for it."""
        return fold_case_and_diacritics(self._special_terms.get(lemma, lemma))

    def _preferred_spelling(self, lemma: str) -> str:
        """Return the spelling under which a lemma is indexed: filosofie gives filozofie.

        The lexicon must have both spellings with one tag. Names and verbs stay as they are, since
        there a letter makes another word: vysouvat is not vyzouvat.
        """
        if not lemma.islower():
            return lemma
        for pattern, replacement in self._spelling_changes:
            changed = pattern.sub(replacement, lemma)
            if changed != lemma:
                shared_tags = self._lemma_tags(lemma) & self._lemma_tags(changed)
                if any(tag[POS] != VERB for tag in shared_tags):
                    return changed
        return lemma

    def _lemma_tags(self, lemma: str) -> set[str]:
        """Return the tag that a lemma has in each of its lexemes."""
        return {lexeme.inflection.lemma_tag for lexeme in self._analyzer.lexicon.lexemes(lemma)}


@lru_cache(maxsize=8)
def search_terms_of(analyzer: Analyzer) -> SearchTerms:
    """Return the one SearchTerms of an analyser, so that its callers share what it remembers."""
    return SearchTerms(analyzer)
