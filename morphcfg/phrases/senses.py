"""What a word of a phrase may be: what the lexicon knows, and the names that it may be besides."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from morphcfg.dictionary.analogies import COMMON, NAME
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.scores import NOT_STANDARD
from morphcfg.phrases.features import NO_AMOUNTS, Amounts, pluralities, table
from morphcfg.tags.positions import CASE, CELL, GENDER, POS, UNKNOWN
from morphcfg.tags.traits import ADJECTIVAL, GIVEN, NAME_KINDS, SURNAME
from morphcfg.words.analysis import Analyzer, is_unknown

UNKNOWN_NAME, RESTORED = "unknown", "restored"
_RAREST = -2.8  # no word of the lexicon is rarer, so that agreement can still choose it


class Sense(NamedTuple):
    """A reading. The last two fields are facts of features.yaml."""

    lexeme: Lexeme
    tag: str
    names: tuple[str, ...]  # its kinds of name
    source: str
    amounts: Amounts = NO_AMOUNTS

    @property
    def is_nominative(self) -> bool:
        return self.tag[CASE] in "1X"


def _names_of(lexeme: Lexeme) -> tuple[str, ...]:
    if lexeme.guessed:
        return ("common",) if lexeme.lemma.islower() else (UNKNOWN_NAME,)
    return _names_by(lexeme.inflection)


@cache
def _names_by(inflection: Inflection) -> tuple[str, ...]:
    kinds = tuple([kind for kind in (*NAME_KINDS, ADJECTIVAL) if kind in inflection.traits])
    return kinds or ("common",)


def _is_person(sense: Sense) -> bool:
    return GIVEN in sense.names or SURNAME in sense.names


def _senses(analyses: Sequence[Analysis], source: str, text: str = "") -> list[Sense]:
    """Where `text` is given, a form that differs from it has had its diacritics restored."""
    analyses = [own for own in analyses if own.tag != UNKNOWN]
    best: dict[Lexeme, float] = {}
    for own in analyses:
        best[own.lexeme] = max(own.score, best.get(own.lexeme, own.score))
    top, found = max(best.values(), default=0), []
    for own in analyses:
        peak = best[own.lexeme]
        if own.score - peak >= NOT_STANDARD / 2:  # not dobrý as a neuter
            rarity, oddness = max((peak - top) / 10, _RAREST), (own.score - peak) / 10
            amounts = Amounts(rarity, oddness, plurality=pluralities().get(own.lexeme.lemma, 0))
            is_restored = text and text.isascii() and not own.form().isascii()
            how = RESTORED if is_restored else source
            found.append(Sense(own.lexeme, own.tag, _names_of(own.lexeme), how, amounts))
    return found


class Senses:
    """Finds them. Which of them is meant is left to the weights."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, words = analyzer, table("words")
        self._adjectival = tuple(words["adjectives"].split())
        self._oblique = tuple(words["men"].split())
        self._models: dict[str, str] = words["surnames"]
        self._any_name = [
            (re.compile(own["spelling"]).search, re.compile(own["tag"]).match, own)
            for own in words["any-name"]
        ]

    def known(self, text: str, *, has_capitals: bool, is_cell: bool, is_bare: bool) -> list[Sense]:
        analyze = partial(self._analyzer.analyze, ignore_diacritics=is_bare, respell=False)
        found = _senses(analyze(text), "known", text)
        if text.islower() and not (has_capitals and found):
            own = [name for name in analyze(text.capitalize()) if not name.lexeme.lemma.islower()]
            found += _senses(own, ("lowered" if is_cell else "recased") if found else "known", text)
        return found

    def lacks_diacritics(self, text: str) -> bool:
        """Whether it is a word only with them: Budejovice."""
        analyze = partial(self._analyzer.analyze, text, respell=False)
        return is_unknown(analyze()) and not is_unknown(analyze(ignore_diacritics=True))

    def by_ending(self, name: str, known: list[Sense]) -> list[Sense]:
        """A name whose ending leaves no doubt of how it declines."""
        for ending, model in self._models.items():
            if name.endswith(ending) and len(name) > len(ending) + 1:
                lexemes = self._analyzer.lexicon.lexemes(model)
                like = next(w for w in lexemes if SURNAME in w.inflection.traits).inflection
                if any(s.tag[CELL] == like.lemma_tag[CELL] and _is_person(s) for s in known):
                    break
                lexeme = Lexeme(name[: len(name) - len(like.citation)], like)
                is_noun = ADJECTIVAL not in like.traits and like.lemma_tag[GENDER] == "M"
                names = (UNKNOWN_NAME,) if is_noun else _names_of(lexeme)
                return [Sense(lexeme, like.lemma_tag, names, "ending")]
        return []

    def unknown(self, spelling: str) -> list[Sense]:
        return _senses(self._analyzer.analyze(spelling, guess=True, respell=False), "guess")

    def as_name(self, name: str, known: list[Sense], hint: str) -> Iterator[Sense]:
        """Any word may be the name of a person or a place, whatever else it is."""
        guesser = self._analyzer.guesser
        for is_spelt_so, fits, own in self._any_name:
            if not is_spelt_so(name) or hint not in own.get("hints", (hint,)):
                continue
            names = set(own["unless"].split())
            if any(fits(s.tag) and s.is_nominative and names & set(s.names) for s in known):
                continue
            if like := guesser.lexeme(name, lambda i, fits=fits: fits(i.lemma_tag)):  # type: ignore[misc]
                yield Sense(like, like.inflection.lemma_tag, (UNKNOWN_NAME,), "as-name")
        if known and name.endswith(self._oblique) and not any(map(_is_person, known)):
            men = [own for own in guesser.by_analogy(name, {NAME: 1}) if own.tag[GENDER] == "M"]
            yield from (sense for sense in _senses(men, "as-form") if not sense.is_nominative)
        if name.endswith(self._adjectival) and not any(
            s.tag[POS] == "A" or GIVEN in s.names for s in known
        ):
            like_words = guesser.by_analogy(name.lower(), {COMMON: 1})
            yield from _senses([own for own in like_words if own.tag[POS] == "A"], "as-form")
