"""The choice of one option for each word of a sentence: in k matce, matce is a dative."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from morphcfg.beam import Width, score_of
from morphcfg.features.weights import shipped_weights
from morphcfg.memo import Memo
from morphcfg.tagging.casing import has_capitals
from morphcfg.tagging.contexts import contexts
from morphcfg.tagging.model import OPTION, WEIGHTS, Column, search_with, templates
from morphcfg.tagging.options import OUTSIDE, Ambiguity, Option, ambiguity, unambiguous
from morphcfg.tagging.seen import is_abbreviation
from morphcfg.tagging.spellings import company
from morphcfg.tagging.symbols import as_unit, is_unit, unit_symbols
from morphcfg.tags.positions import ABBREVIATION, VARIANT
from morphcfg.text.cleaning import check_text, fold_case_and_diacritics
from morphcfg.words.analysis import Analyzer

WIDTH = Width(paths=8, behind=300)  # wider finds no more
_BARE_WIDTH = Width(paths=8, behind=450)  # there are more options
_REMEMBERED_WORDS = 1 << 15
_HOPELESS = 330  # context seldom makes up for so much less than a token's best score
_COMPANY = 8  # for each point by which the neighbours favour a spelling
_END: Column = [(0, OUTSIDE.options[0])]


class _Word(NamedTuple):
    ambiguity: Ambiguity
    column: Column  # by the options' own features


def _in_company(words: Sequence[str], columns: list[Column]) -> None:
    """Raise the spellings that text has beside such neighbours."""
    plain = ["", *(fold_case_and_diacritics(word) for word in words), ""]
    for at, column in enumerate(columns):
        if len(spellings := {option.word for _, option in column}) > 1:
            gain = {own: _COMPANY * company(plain[at], own, plain[at + 2]) for own in spellings}
            raised = [(score + gain[option.word], option) for score, option in column]
            columns[at] = sorted(raised, key=score_of, reverse=True)


class Chooser:
    """Scores each word's options, by themselves and in context, and searches for the best path."""

    def __init__(self, analyzer: Analyzer, ignore_diacritics: bool) -> None:
        self._analyzer, self._is_bare, self._templates = analyzer, ignore_diacritics, templates()
        width = _BARE_WIDTH if ignore_diacritics else WIDTH
        self._search = search_with(shipped_weights(WEIGHTS), width)
        self._symbols = unit_symbols()
        self._among_capitals = Memo(self._word, _REMEMBERED_WORDS)
        self._without_capitals: Memo[str, _Word] = Memo(
            partial(self._word, has_capitals=False), _REMEMBERED_WORDS
        )

    def _word(self, form: str, has_capitals: bool = True) -> _Word:
        check_text(form)
        token = ambiguity(
            self._analyzer, form, has_capitals=has_capitals, ignore_diacritics=self._is_bare
        )
        if len(token.options) == 1:
            return _Word(token, [(0, token.options[0])])
        column = self._search.scored(token.options, self._templates[OPTION])
        floor = max(map(score_of, column)) - _HOPELESS
        return _Word(token, [pair for pair in column if score_of(pair) > floor])

    def ambiguity(self, form: str) -> Ambiguity:
        return self._among_capitals[form].ambiguity

    def _as_units(self, words: Sequence[str], found: list[_Word]) -> None:
        padded = ["", *words, ""]
        for at, word in enumerate(words):
            if word in self._symbols and is_unit(*padded[at : at + 3]):
                token = unambiguous(word, as_unit(self._analyzer, word))
                found[at] = _Word(token, [(0, token.options[0])])

    def _as_abbreviations(self, words: Sequence[str], columns: list[Column]) -> None:
        """A word whose full stop does not end the sentence is one, if it can be: 5 mil. Kč."""
        for at, word in enumerate(words[:-2]):
            goes_on = words[at + 1] == "." and words[at + 2].isalnum() and is_abbreviation(word)
            if goes_on and [o.tag[VARIANT] for _, o in columns[at]] != [ABBREVIATION]:
                short = [o for o in self.ambiguity(word).options if o.tag[VARIANT] == ABBREVIATION]
                if short := [o for o in short if o.lemma[0].islower()] or short:  # zn. is no zinc
                    kept = [(score, o) for score, o in columns[at] if o in short]
                    columns[at] = kept or [(0, short[0])]

    def choose(self, words: list[str]) -> list[Option]:
        known = self._among_capitals if has_capitals(words) else self._without_capitals
        own = [known[word] for word in words]
        if not self._symbols.isdisjoint(words):
            self._as_units(words, own)
        columns = [word.column for word in own]
        for at, context in enumerate(contexts([word.ambiguity for word in own])):
            if context and len(columns[at]) > 1:
                features = self._templates[context.position].features(context)
                columns[at] = self._search.in_context(columns[at], features)
        if "." in words[:-2]:
            self._as_abbreviations(words, columns)
        if self._is_bare:
            _in_company(words, columns)
        best = self._search.best_paths([*columns, _END])[-1]
        return [path.option for path in best.prefixes()[:-1]]
