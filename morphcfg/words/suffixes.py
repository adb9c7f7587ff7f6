"""Productive derivatives, which the lexicon need not list: vozovkový, projednatelný.

Such a word is the stem of a known base (vozovk) and a *tail*, which is a suffix with an ending
(ovými). The tail is analysed by looking it up behind the stem of a model word: kov-ovými. The rules
are the `suffixes` of the paradigm files. What they allow counts as known, and is no guess.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Ranker
from morphcfg.dictionary.productive import Suffix
from morphcfg.dictionary.scores import UNATTESTED
from morphcfg.memo import Memo
from morphcfg.tags.patterns import matcher
from morphcfg.words.formations import formed_from
from morphcfg.words.lexicon import Lexicon

_REMEMBERED_ENDINGS = 1 << 12


class _Model(NamedTuple):
    """A known word with a productive suffix: kovový, whose stem is kov."""

    stem: str
    lemma: str
    suffix: Suffix


class Suffixes:
    """Cuts a word into the stem of a known base, and a tail that the rules allow.

    `analyze_compound` is asked about a base that the lexicon does not list.
    """

    def __init__(
        self, lexicon: Lexicon, ranker: Ranker, analyze_compound: Callable[[str], list[Analysis]]
    ) -> None:
        self._ranker = ranker
        self._analyze_compound = analyze_compound
        self._prefixes = ("", *lexicon.free_prefixes)
        self._models_by_tail: dict[str, list[_Model]] = defaultdict(list)
        for suffix in [Suffix(*fields) for fields in lexicon.section("suffixes")]:
            for stem, lemma_tail in suffix.models:
                model = _Model(stem, stem + lemma_tail, suffix)
                forms = [
                    lexeme.stem + cell.ending
                    for lexeme in lexicon.lexemes(model.lemma)
                    if lexeme.stem.startswith(stem)
                    for cell in lexeme.inflection.cells
                ]
                for form in dict.fromkeys(forms):
                    self._models_by_tail[form.removeprefix(stem)].append(model)
        self._tails_by_ending: dict[str, list[str]] = defaultdict(list)
        for tail in sorted(self._models_by_tail, key=len, reverse=True):
            self._tails_by_ending[tail[-2:]].append(tail)
        self._possible_tails = Memo(self._tails_for, _REMEMBERED_ENDINGS)

    def _tails_for(self, last_letters: str) -> tuple[str, ...]:
        """Return the tails that a word with these two last letters may have, the longest first."""
        endings = dict.fromkeys([last_letters, last_letters[-1:]])
        return tuple([tail for ending in endings for tail in self._tails_by_ending.get(ending, ())])

    def _has_base(self, stem: str, suffix: Suffix) -> bool:
        """Return whether a stem makes a form in real use that the suffix may follow."""
        if not re.fullmatch(suffix.stem, stem):
            return False
        for ending in suffix.base_endings:
            form = stem + ending
            for base in self._ranker.analyses_as_spelt(form) or self._analyze_compound(form):
                if base.lexeme.weight != UNATTESTED and matcher(suffix.base)(base.tag):
                    return True
        return False

    def _analyses_like(self, model: _Model, word: str, tail: str) -> list[Analysis]:
        """Return the analyses of a word that ends in a tail of the model: ne + vozovk + ovými."""
        for prefix in filter(word.startswith, self._prefixes):
            stem = word[len(prefix) : -len(tail)]
            if self._has_base(stem, model.suffix):
                return [
                    formed_from(
                        form, stem + form.lexeme.stem[len(model.stem) :], form.lexeme.inflection
                    )
                    for form in self._ranker.analyses_as_spelt(prefix + model.stem + tail)
                    if form.lexeme.lemma == model.lemma and "".join(form.prefixes) == prefix
                ]
        return []

    def analyses(self, word: str, *, has_capital: bool = False) -> list[Analysis]:
        """Return the analyses of a word, just as it is spelt, by its longest tail that has a base.

        `has_capital` says that it was typed with one, so that it may be a name.
        """
        tails = self._possible_tails[word[-2:]]
        if not word.endswith(tails):
            return []
        for tail in filter(word.endswith, tails):
            analyses = [
                analysis
                for model in self._models_by_tail[tail]
                if model.suffix.allows_capitals or not has_capital
                for analysis in self._analyses_like(model, word, tail)
            ]
            if analyses:
                return analyses
        return []
