"""The terms by which a search engine finds a word: psů and psu both have the term pes.

A lemma has up to three terms, and the more of them two words share, the higher an engine ranks
the match. For lednička they are the lemma itself, its branch lednice, and the start of its root
led. The root is the word that it derives from in the end, and the branch is the last word on the
way there. Terms are folded, which means in small letters and without diacritics.

A word has all the terms of its main reading. Another reading that it may have gives only the term
of its lemma, so it is found but ranks lower. paradigms/search/terms.yaml has the exceptions.

People store these terms. A word must keep sharing a term with what earlier releases gave it.
"""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import chain

from morphcfg.dictionary.lookup import Analysis, by_score
from morphcfg.memo import Memo
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.positions import NEGATED, NEGATION, NOUN, POS, VERB
from morphcfg.text.cleaning import LONGEST_WORD, check_text, fold_case_and_diacritics, tidy
from morphcfg.text.markup import without_tags
from morphcfg.words.analysis import Analyzer

_WORD = re.compile(r"[^\W_]++(?:-[^\W_]++)*+")  # runs of letters and digits, joined by hyphens
_REMEMBERED_WORDS = 1 << 17
_CLEAR_LEAD = 7  # points of score, which make one word five times as frequent as another
_OVERWHELMING_LEAD = 20  # points, which make it a hundred times as frequent
_MOST_STEPS_TO_ROOT = 10  # a user's words might derive from each other in a circle
# A root is cut short, so that it also meets relatives that no family links, and unknown words.
_ROOT_LETTERS = 5
# This tells a root or a branch from a lemma. Engines would split a term at any mark but a digit.
_FAMILY_MARK = "0"
_SPELLING_MARK = "00"  # tells a bare spelling from all of those


def _root_term(root: str) -> str:
    """Return the term for a folded root: ucit gives ucit0. A number or a code stays whole."""
    return root[:_ROOT_LETTERS] + _FAMILY_MARK if root.isalpha() else root


def _is_common_noun(reading: Analysis) -> bool:
    """Tell whether a reading is of a noun that is no name."""
    return reading.tag[POS] == NOUN and not reading.lexeme.lemma[0].isupper()


def _is_far_rarer(reading: Analysis, other: Analysis) -> bool:
    return reading.score <= other.score - _OVERWHELMING_LEAD


def _main_reading(word: str, as_typed: list[Analysis], likeliest: Analysis) -> Analysis:
    """Return the reading that a word counts as: the first of those that it has as it was typed.

    A word without diacritics may happen to spell a very rare form of another word. Unless that
    form is a lemma, the writer just left the diacritics out, and meant the `likeliest` reading.
    """
    first = as_typed[0]
    is_bare_form = word == fold_case_and_diacritics(word) and word != first.lexeme.lemma
    return likeliest if is_bare_form and _is_far_rarer(first, likeliest) else first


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

    def terms_of(self, text: str) -> list[str]:
        """Return the terms of each word of a text in turn. HTML tags are skipped."""
        check_text(text)
        words = _WORD.findall(tidy(without_tags(text)))
        return list(chain.from_iterable(map(self._terms_by_word.__getitem__, words)))

    def _terms_of_word(self, typed: str) -> tuple[str, ...]:
        """Return the terms of a word as it was typed, in any letter case."""
        word = typed.lower()
        if word != typed:
            return self._terms_by_word[word]
        if "-" in word:
            return self._terms_of_hyphenated_word(word)
        folded_word = fold_case_and_diacritics(word)
        readings = self._readings_by_spelling(folded_word)
        if not readings:
            return folded_word, _root_term(folded_word)
        terms = self._terms_of_known_word(word, readings)
        if len(readings) > 1 and self._needs_spelling_term(word, folded_word, readings):
            terms.append(folded_word + _SPELLING_MARK)
        return tuple(dict.fromkeys(terms))

    def _terms_of_hyphenated_word(self, word: str) -> tuple[str, ...]:
        """Return the terms of each part of a word. A known noun also has those of its lemma."""
        terms = self._terms_of_parts(word)
        if len(word) <= LONGEST_WORD:
            for noun in filter(_is_common_noun, self._analyzer.ranker.analyses_as_spelt(word)):
                terms += [
                    term for term in self._terms_of_parts(noun.lexeme.lemma) if term not in terms
                ]
        return tuple(terms)

    def _terms_of_parts(self, word: str) -> list[str]:
        """Return the terms of what a word's hyphens separate. An optional hyphen is left out."""
        parts = self._optional_hyphen.sub("", word).split("-")
        return [term for part in parts for term in self._terms_by_word[part]]

    def _needs_spelling_term(
        self, word: str, folded_word: str, readings: dict[str, list[Analysis]]
    ) -> bool:
        """Tell whether a word needs its bare spelling as a term, for a bare query to find it.

        The query pece has the terms of pec. It meets peče by a term that only these spellings
        have, so that peče has nothing in common with the other forms of pec.
        """
        bare_terms = self._terms_of_known_word(folded_word, readings)
        return any(
            self._terms_of_reading(spelling_readings[0])[0] not in bare_terms
            for spelling, spelling_readings in readings.items()
            if word in (spelling, folded_word)
        )

    def _readings_by_spelling(self, folded_word: str) -> dict[str, list[Analysis]]:
        """Return the readings of each known word that folds to these letters: noze and nože.

        The spellings are in small letters. They and their readings come with the likeliest first.
        """
        if not folded_word.isalpha() or len(folded_word) > LONGEST_WORD:
            return {}
        spellings = self._analyzer.restorer.candidates(folded_word)
        analyses = chain.from_iterable(map(self._analyzer.ranker.analyses_as_spelt, spellings))
        readings: dict[str, list[Analysis]] = {}
        for analysis in sorted(analyses, key=by_score, reverse=True):
            readings.setdefault(analysis.form().lower(), []).append(analysis)
        return readings

    def _terms_of_known_word(self, word: str, readings: dict[str, list[Analysis]]) -> list[str]:
        """Return all terms of a word's main reading, and the lemma's term of each other reading.

        `readings` are those of every spelling with the word's bare letters. Terms may repeat.
        """
        likeliest = next(iter(readings.values()))[0]
        # A word that is unknown as it was typed may stand for any of the spellings.
        as_typed = readings.get(word) or list(chain.from_iterable(readings.values()))
        main = _main_reading(word, as_typed, likeliest)
        terms = list(self._terms_of_reading(main))
        for reading in as_typed:
            if _is_common_noun(reading) and reading.lexeme.lemma == word:
                terms += self._terms_of_reading(reading)  # whoever asks for pila wants a saw
            elif _is_common_noun(reading) or reading.score > main.score - _CLEAR_LEAD:
                terms.append(self._terms_of_reading(reading)[0])
        # A name does not hide the ordinary word that is spelt like it: Dočkal and dočkal.
        ordinary = next((reading for reading in as_typed if reading.form() == word), None)
        if ordinary and main.form().lower() == word:
            ordinary_terms = self._terms_of_reading(ordinary)
            terms += ordinary_terms[:1] if _is_far_rarer(ordinary, main) else ordinary_terms
        # A bare word may lack its diacritics. A name gets this term too, since older indexes
        # hold it under no other.
        if word == fold_case_and_diacritics(word) or not ordinary:
            terms.append(self._terms_of_reading(likeliest)[0])
        if word == fold_case_and_diacritics(word):  # noze may be knives, and stene a puppy
            for first, *_ in readings.values():
                if _is_common_noun(first) and not _is_far_rarer(first, likeliest):
                    terms.append(self._terms_of_reading(first)[0])
        return terms

    def _terms_of_reading(self, reading: Analysis) -> tuple[str, ...]:
        """Return the terms of a reading's lemma, with the negative prefix if it is negated."""
        terms = self._terms_by_lemma[reading.lexeme.lemma]
        # A search for bezpečný must not find its opposite, but one for postavit wants nepostavili.
        if reading.tag[NEGATION] == NEGATED and reading.tag[POS] != VERB:
            return tuple(self._negative_prefix + term for term in terms)
        return terms

    def _terms_of_lemma(self, lemma: str) -> tuple[str, ...]:
        """Return the terms for a lemma, its branch and its root: ucitelka, ucitel0, ucit0.

        The root is found by following the links from each word to its base. If a link drops the
        negative prefix, the terms beyond it get it back, so that opposites do not meet. A root
        has no branch.
        """
        indexed_lemma = root = self._preferred_spelling(lemma)
        negative, root_prefix = self._negative_prefix, ""
        branch_terms = []
        for _ in range(_MOST_STEPS_TO_ROOT):
            base = self._analyzer.families.base(root)
            if not base or base.lemma in self._special_terms:
                break
            if indexed_lemma == root and base.relation in self._relations_with_term_of_base:
                indexed_lemma = base.lemma  # postavený is indexed as postavit
            else:
                branch = self._fold_lemma(self._preferred_spelling(root))
                branch_terms = [root_prefix + branch + _FAMILY_MARK]
            if root.startswith(negative) and not base.lemma.startswith(negative):
                root_prefix = negative
            root = base.lemma
        root_term = root_prefix + _root_term(self._fold_lemma(self._preferred_spelling(root)))
        return self._fold_lemma(indexed_lemma), *branch_terms, root_term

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
