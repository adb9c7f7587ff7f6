"""The terms by which a search finds a word: psů and psu are both pes.

A word has two: its lemma, and the start of its family's root, so that učitel also finds učit,
if less well. It also has those of the likeliest word that is spelt alike but for capitals and
diacritics, so a query without them finds it. paradigms/search/terms.yaml has the exceptions.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain
from typing import TypeAlias

from morphcfg.dictionary.lookup import by_score
from morphcfg.memo import Memo
from morphcfg.shipped import shipped_table
from morphcfg.tags.positions import NEGATION, POS
from morphcfg.text.cleaning import LONGEST_WORD, check_text, folded, tidy
from morphcfg.text.markup import without_tags
from morphcfg.words.analysis import Analyzer

_WORD = re.compile(r"[^\W_]++(?:-[^\W_]++)*+")
_REMEMBERED_WORDS = 1 << 17
_ABOUT_AS_LIKELY = 7  # points of score
_MOST_STEPS = 10  # to a root; a user's words might lead in a circle
_ROOT_LETTERS = 5  # so that roots meet which the families keep apart, and unknown words too
_ROOT_MARK = "0"  # a digit, since engines cut a term at any other mark
_Found: TypeAlias = tuple[str, float, tuple[str, ...]]  # an analysis: its form, score and terms


def _as_root(word: str) -> str:
    return word[:_ROOT_LETTERS] + _ROOT_MARK if word.isalpha() else word


class SearchTerms:
    """Gives the terms of a text, and remembers those of its words."""

    def __init__(self, analyzer: Analyzer) -> None:
        rules = shipped_table("paradigms/search/terms.yaml")
        self._analyzer = analyzer
        self._twins: list[tuple[re.Pattern[str], str]] = [
            (re.compile(pattern), new) for pattern, new in rules["twins"]
        ]
        self._as_base, self._negation = rules["as-base"].split(), rules["negation"]
        self._apart: dict[str, str] = rules["apart"]
        self._joining = re.compile(rules["joining-hyphen"])
        self._of_word = Memo(self._terms_of_word, _REMEMBERED_WORDS)
        self._of_folded = Memo(self._likeliest_of_folded, _REMEMBERED_WORDS)
        self._of_lemma = Memo(self._terms_of_lemma, _REMEMBERED_WORDS)

    def _twin(self, lemma: str) -> str:
        lexemes = self._analyzer.lexicon.lexemes
        for pattern, new in self._twins:
            if (twin := pattern.sub(new, lemma)) != lemma and lemma.islower():
                one, other = ({o.inflection.lemma_tag for o in lexemes(w)} for w in (lemma, twin))
                if any(tag[POS] != "V" for tag in one & other):  # vysouvat is not vyzouvat
                    return twin
        return lemma

    def _terms_of_lemma(self, lemma: str) -> tuple[str, ...]:
        term = root = self._twin(lemma)
        negation = ""
        for _ in range(_MOST_STEPS):
            link = self._analyzer.families.base(root)
            if not link or link.lemma in self._apart:
                break
            if root.startswith(self._negation) and not link.lemma.startswith(self._negation):
                negation = self._negation
            if term == root and link.relation in self._as_base:
                term = link.lemma
            root = link.lemma
        term, root = (self._apart.get(own, own) for own in (term, self._twin(root)))
        return folded(term), negation + _as_root(folded(root))

    def _likeliest(self, spellings: Iterable[str]) -> _Found | None:
        analyses = chain.from_iterable(map(self._analyzer.ranker.spelt, spellings))
        if not (best := max(analyses, key=by_score, default=None)):
            return None
        terms = self._of_lemma[best.lexeme.lemma]
        if best.tag[NEGATION] == "N" and best.tag[POS] != "V":
            terms = tuple(self._negation + term for term in terms)
        return best.form(), best.score, terms

    def _likeliest_of_folded(self, plain: str) -> _Found | None:
        is_word = plain.isalpha() and len(plain) <= LONGEST_WORD
        return self._likeliest(self._analyzer.restorer.candidates(plain)) if is_word else None

    def _terms_of_word(self, typed: str) -> tuple[str, ...]:
        if "-" in typed:
            parts = self._joining.sub("", typed).split("-")
            return tuple(term for part in parts for term in self._of_word[part])
        if (word := typed.lower()) != typed:
            return self._of_word[word]
        if not (best := self._of_folded[plain := folded(word)]):
            return plain, _as_root(plain)
        form, score, terms = best
        if form == word or not (own := self._likeliest([word])):
            return terms
        _, own_score, own_terms = own
        if word == plain and word not in own_terms and own_score <= score - _ABOUT_AS_LIKELY:
            return terms  # it is no lemma, and just lacks its marks
        return tuple(dict.fromkeys(own_terms + terms))

    def of(self, text: str) -> list[str]:
        check_text(text)
        words = _WORD.findall(tidy(without_tags(text)))
        return list(chain.from_iterable(map(self._of_word.__getitem__, words)))


@lru_cache(maxsize=8)
def search_terms_of(analyzer: Analyzer) -> SearchTerms:
    return SearchTerms(analyzer)
