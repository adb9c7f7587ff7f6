"""The terms by which a search finds a word: psů and psu are both pes.

A word has two: its lemma, and the start of its family's root, so that učitel also finds učit,
if less well. Both depend on the folded word alone, so a query without capitals and diacritics has
the same terms as the text that it looks for. paradigms/search/terms.yaml has the exceptions.
"""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import chain

from morphcfg.lookup import Analysis, by_score
from morphcfg.memo import Memo
from morphcfg.shipped import shipped_table
from morphcfg.tags.positions import NEGATION, POS
from morphcfg.text.cleaning import LONGEST_WORD, check_text, folded, tidy
from morphcfg.words.analysis import Analyzer

_WORD = re.compile(r"[^\W_]+")
_REMEMBERED_WORDS = 1 << 17
_MOST_STEPS = 10  # to a root; a user's words might lead in a circle
_ROOT_LETTERS = 5  # so that roots meet which the families keep apart, and unknown words too
_ROOT_MARK = "0"  # a digit, since engines cut a term at any other mark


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
        self._of_word = Memo(self._terms_of_word, _REMEMBERED_WORDS)
        self._of_lemma = Memo(self._terms_of_lemma, _REMEMBERED_WORDS)

    def _twin(self, lemma: str) -> str:
        lexemes = self._analyzer.lexicon.lexemes
        for pattern, new in self._twins:
            if (twin := pattern.sub(new, lemma)) != lemma and lemma.islower():
                one, other = ({o.inflection.lemma_tag for o in lexemes(w)} for w in (lemma, twin))
                if any(tag[POS] != "V" for tag in one & other):  # vysouvat is not vyzouvat
                    return twin
        return lemma

    def _terms_of_lemma(self, lemma: str) -> tuple[str, str]:
        term = root = self._twin(lemma)
        for _ in range(_MOST_STEPS):
            link = self._analyzer.families.base(root)
            if not link or root.startswith(self._negation) > link.lemma.startswith(self._negation):
                break
            if term == root and link.relation in self._as_base:
                term = link.lemma
            root = link.lemma
        return folded(term), _as_root(folded(self._twin(root) if root != term else root))

    def _likeliest(self, word: str) -> Analysis | None:
        spelt = self._analyzer.ranker.spelt
        found = [
            own for spelling in self._analyzer.restorer.candidates(word) for own in spelt(spelling)
        ]
        return max(found, key=by_score, default=None)

    def _terms_of_word(self, spelling: str) -> tuple[str, ...]:
        if (word := folded(spelling)) != spelling:
            return self._of_word[word]
        best = self._likeliest(word) if word.isalpha() and len(word) <= LONGEST_WORD else None
        if not best:
            return word, _as_root(word)
        term, root = self._of_lemma[best.lexeme.lemma]
        if best.tag[NEGATION] == "N" and best.tag[POS] != "V":
            return self._negation + term, self._negation + root
        return term, root

    def of(self, text: str) -> list[str]:
        check_text(text)
        return list(chain.from_iterable(map(self._of_word.__getitem__, _WORD.findall(tidy(text)))))


@lru_cache(maxsize=8)
def search_terms_of(analyzer: Analyzer) -> SearchTerms:
    return SearchTerms(analyzer)
