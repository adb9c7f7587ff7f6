"""The readings that the grammar offers for a word of a sentence, for the network to choose from."""

from __future__ import annotations

from collections.abc import Sequence
from enum import StrEnum
from string import digits
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.scores import UNATTESTED
from morphcfg.sentences.conventions import FOREIGN, foreignness
from morphcfg.sentences.spellings import (
    in_any_case,
    known_spellings,
    looks_foreign,
    possible_spellings,
)
from morphcfg.tags.positions import (
    ABBREVIATION,
    DETAILED_POS,
    NEGATED,
    NEGATION,
    NOUN,
    POS,
    UNKNOWN,
    UP_TO_GENDER,
    VARIANT,
    WITHOUT_VARIANT,
    Tag,
)
from morphcfg.tags.universal import adjective_of, mark_lemmas
from morphcfg.text.cleaning import LONGEST_WORD, is_clean, tidy
from morphcfg.text.markup import is_symbol
from morphcfg.words.analysis import Analyzer, without_listed_negatives
from morphcfg.words.reading import traits_of
from morphcfg.words.units import listed_units

MOST_CANDIDATES = 60
DEGREE_SIGN = "°"
_SHORTEST_RESTORED = 4  # letters; a shorter unknown word is rather an abbreviation
_SYMBOL_TAG_END = "XX-----A---8"  # the tag of a unit's symbol, after its gender


class Offer(StrEnum):
    """Which readings a word is offered. The words around it decide that."""

    AS_TYPED = "as typed"
    RESPELT = "respelt"  # those of every spelling with diacritics: byt, být
    UNIT = "unit"  # only that of a unit's symbol: in 5 min, min is minuta and not mina
    ABBREVIATED = "abbreviated"  # only those of an abbreviation, if it has any: 5 mil. Kč


class Candidate(NamedTuple):
    """One reading that a word may have in a sentence: matce as the dative of matka."""

    form: str  # with the diacritics of this reading
    lemma: str  # as the treebanks have it
    tag: Tag
    guessed: bool = False
    traits: tuple[str, ...] = ()
    score: float = 0  # the analysis's score, which says how common the reading is


def _treebank_lemma(analysis: Analysis) -> str:
    """Return the lemma that the treebanks give an analysis: psaný for psán, and not psát."""
    lexeme, kind = analysis.lexeme, analysis.tag[DETAILED_POS]
    if kind == "Vs":
        return adjective_of("".join((lexeme.stem, *lexeme.infixes, analysis.ending)))
    if kind == "NN" and analysis.tag[NEGATION] == NEGATED:
        return "".join(analysis.prefixes[:1]) + lexeme.lemma
    return mark_lemmas().get(lexeme.lemma, lexeme.lemma) if kind == "Z:" else lexeme.lemma


def _is_unattested(lexeme: Lexeme) -> bool:
    """Tell whether a word is only derived by a rule, and no text has it."""
    return lexeme.weight == UNATTESTED and not lexeme.guessed and bool(lexeme.inflection.cells)


def _as_candidates(form: str, analyses: Sequence[Analysis]) -> list[Candidate]:
    """Return a candidate for each analysis of a spelling that differs by more than its variant."""
    if len(analyses) > 1:
        if analyses[0].lexeme.weight != UNATTESTED:  # daně is no adverb
            analyses = [analysis for analysis in analyses if not _is_unattested(analysis.lexeme)]
        if any(analysis.prefixes for analysis in analyses):
            analyses = without_listed_negatives(analyses)
    candidates: dict[tuple[str, str], Candidate] = {}
    for analysis in analyses:
        lexeme, tag = analysis.lexeme, analysis.tag
        lemma = _treebank_lemma(analysis) or form
        if (key := (lemma, tag[WITHOUT_VARIANT])) not in candidates:
            traits = traits_of(lexeme, tag)
            candidates[key] = Candidate(form, lemma, tag, lexeme.guessed, traits, analysis.score)
    return list(candidates.values())


def _of_spellings(spellings: dict[str, list[Analysis]]) -> list[Candidate]:
    """Return the candidates of each spelling in turn. If they are too many, the last ones go."""
    lists = [_as_candidates(spelling, analyses) for spelling, analyses in spellings.items()]
    while sum(map(len, lists)) > MOST_CANDIDATES:
        max(lists, key=len).pop()
    return [candidate for candidates in lists for candidate in candidates]


def _as_typed(analyzer: Analyzer, form: str) -> list[Candidate]:
    """Return a word's known readings, or else guesses.

    An unknown word is likelier a known one without its diacritics than a new one: prijdu.
    """
    # Other tokenisers leave the spaces in 10 000, and the stop on např. and on 5.
    word = "".join(form.split()) if form[:1].isdigit() else form
    word = word[:-1] if word.endswith(".") and word[:-1].isalnum() else word
    analyses = in_any_case(analyzer, word, guess=True)
    candidates = _as_candidates(form, analyses)
    if " " in form:
        return [candidate._replace(lemma=form.rstrip(".")) for candidate in candidates]
    if not all(candidate.guessed for candidate in candidates):
        return candidates
    is_bare_word = form.isascii() and form.isalpha() and form.islower()
    if not is_bare_word or len(form) < _SHORTEST_RESTORED:
        return candidates
    if foreignness(form) == FOREIGN:  # have is no form of háv
        return candidates
    restored = _of_spellings(known_spellings(analyzer, form))
    restored = [candidate._replace(guessed=True) for candidate in restored]
    keeps_guesses = not restored or looks_foreign(form)
    return restored + candidates if keeps_guesses else restored


def _as_unit(analyzer: Analyzer, symbol: str) -> Analysis:
    """Return the lexicon's abbreviation of a unit, or else make one from the unit's name."""
    unit = listed_units().get(symbol) or listed_units()[DEGREE_SIGN + symbol]
    for analysis in analyzer.analyze(symbol):
        lemma = analysis.lexeme.lemma
        is_same_unit = lemma == unit.name or listed_units().get(lemma) == unit
        if is_same_unit and analysis.tag[VARIANT] == ABBREVIATION:
            return analysis
    words = unit.name.split()
    tags = (analysis.tag for word in words for analysis in analyzer.analyze(word, guess=True))
    gender = next((tag[UP_TO_GENDER] for tag in tags if tag[POS] == NOUN), "NNX")
    lemma = symbol if len(words) > 1 else unit.name
    return Analysis(Lexeme(lemma), (), "", Tag(gender + _SYMBOL_TAG_END))


def _abbreviations(candidates: list[Candidate]) -> list[Candidate]:
    """Return the abbreviations among the candidates, if any. With its stop, zn. is not zinc."""
    short = [candidate for candidate in candidates if candidate.tag[VARIANT] == ABBREVIATION]
    return [candidate for candidate in short if candidate.lemma[0].islower()] or short or candidates


def candidates_of(analyzer: Analyzer, token: str, offer: Offer) -> list[Candidate]:
    """Return the readings that a word may have, of which there is at least one."""
    form = token if is_clean(token) else " ".join(tidy(token).split()) or token
    is_plain = form.isalpha() and (form.islower() or form.istitle() or form.isupper())
    if len(form) > LONGEST_WORD or (not is_plain and is_symbol(form)):
        return [Candidate(form, form, Tag(UNKNOWN))]
    if offer is Offer.UNIT:
        return _as_candidates(form, [_as_unit(analyzer, form)])
    if offer is Offer.RESPELT and form.lstrip(digits).replace("-", "").isalpha():
        return _of_spellings(possible_spellings(analyzer, form))
    candidates = _as_typed(analyzer, form)[:MOST_CANDIDATES]
    return _abbreviations(candidates) if offer is Offer.ABBREVIATED else candidates
