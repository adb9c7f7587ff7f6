"""What a word of a phrase may be: its readings in the lexicon, and guesses that it is a name.

Nothing is chosen here. The parser's weights decide which sense is meant.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from morphcfg.dictionary.analogies import COMMON, NAME
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.scores import NOT_STANDARD
from morphcfg.phrases.bearers import bearers_of
from morphcfg.phrases.facts import (
    COMMON_WORD,
    NO_AMOUNTS,
    NOUN_FOR_WOMAN,
    UNKNOWN_NAME,
    Amounts,
    Source,
)
from morphcfg.phrases.features import pluralities
from morphcfg.phrases.tables.words import AnyNameRule, words_table
from morphcfg.tags.positions import CASE, GENDER, NUMBER, POS, UNKNOWN, UP_TO_CASE
from morphcfg.tags.traits import ADJECTIVAL, GIVEN, NAME_KINDS, SURNAME
from morphcfg.words.analysis import Analyzer, is_unknown

_POINTS_PER_DECADE = 10  # a score is ten times a logarithm
# A lemma counts as no rarer than this, so that agreement with other words can still choose it.
_LEAST_RARITY = -2.8
# A reading that scores so far under its lexeme's best is left out: the colloquial neuter dobrý.
# NOT_STANDARD is the negative score that such a form gets. Half of it lies safely between that
# and the score of a standard form that is only rare.
_LEAST_RELATIVE_SCORE = NOT_STANDARD / 2
_VOWELS = "aáeéěiíoóuúůyý"
_FEMININE_RELATION = "feminine"  # of word families: učitelka to učitel
_DECADES_OF_FAR_MORE = 1  # ten times as many
_SHORTEST_STEM = 2  # letters of a name before a surname's ending, such as -ová


class Sense(NamedTuple):
    """A reading of a word, with the facts about it that the weights use."""

    lexeme: Lexeme
    tag: str
    name_kinds: tuple[str, ...]  # such as given and surname, the main one first; never empty
    source: str  # a Source
    amounts: Amounts = NO_AMOUNTS  # its numeric facts, such as how rare its lemma is

    @property
    def is_nominative(self) -> bool:
        """Whether it is in the nominative, or is the same in every case."""
        return self.tag[CASE] in "1X"


def _name_kinds_of(lexeme: Lexeme) -> tuple[str, ...]:
    """Return a lexeme's kinds of name. Of a guessed name, the kind is not known."""
    if lexeme.guessed:
        return (COMMON_WORD,) if lexeme.lemma.islower() else (UNKNOWN_NAME,)
    return _name_kinds_of_inflection(lexeme.inflection)


@cache
def _name_kinds_of_inflection(inflection: Inflection) -> tuple[str, ...]:
    kinds = tuple([kind for kind in (*NAME_KINDS, ADJECTIVAL) if kind in inflection.traits])
    return kinds or (COMMON_WORD,)


@cache
def _keeps_inside(inflection: Inflection) -> bool:
    """Return whether the genitive keeps all consonants of the lemma, as muzea does not."""
    kept = inflection.citation.rstrip(_VOWELS)
    genitives = (cell for cell in inflection.cells if cell.tag[NUMBER] + cell.tag[CASE] == "S2")
    usual_genitive = next(genitives, None)
    return not usual_genitive or usual_genitive.ending.startswith(kept)


def _is_personal_name(sense: Sense) -> bool:
    return GIVEN in sense.name_kinds or SURNAME in sense.name_kinds


def _senses_of(analyses: Sequence[Analysis], source: str, is_ascii: bool = False) -> list[Sense]:
    """Return the senses for one word's analyses, each with its numeric facts.

    Those say how rare its lemma and its form are, and how much the lemma leans to the plural.
    If the word was typed in ASCII, an analysis with diacritics gets the source RESTORED instead.
    """
    analyses = [analysis for analysis in analyses if analysis.tag != UNKNOWN]
    best_scores: dict[Lexeme, float] = {}
    for analysis in analyses:
        score = analysis.score
        best_scores[analysis.lexeme] = max(score, best_scores.get(analysis.lexeme, score))
    best_of_word = max(best_scores.values(), default=0)
    senses = []
    for analysis in analyses:
        lexeme = analysis.lexeme
        best_of_lexeme = best_scores[lexeme]
        relative_score = analysis.score - best_of_lexeme
        if relative_score < _LEAST_RELATIVE_SCORE:
            continue
        rarity = max((best_of_lexeme - best_of_word) / _POINTS_PER_DECADE, _LEAST_RARITY)
        oddness = relative_score / _POINTS_PER_DECADE
        amounts = Amounts(rarity, oddness, plurality=pluralities().get(lexeme.lemma, 0))
        is_restored = is_ascii and not analysis.form().isascii()
        sense_source = Source.RESTORED if is_restored else source
        senses.append(Sense(lexeme, analysis.tag, _name_kinds_of(lexeme), sense_source, amounts))
    return senses


def _without_needless_diacritics(senses: list[Sense]) -> list[Sense]:
    """Drop the names with added diacritics if the word is a name as typed: Malec is not Maleč.

    One that has far more bearers stays, as Novák does beside Novak.
    """
    names = [sense for sense in senses if sense.is_nominative and _is_personal_name(sense)]
    as_typed = [sense.lexeme.lemma for sense in names if sense.source != Source.RESTORED]
    if not as_typed:
        return senses
    least_bearers = max(bearers_of(as_typed[0])) + _DECADES_OF_FAR_MORE
    return [
        sense
        for sense in senses
        if sense.source != Source.RESTORED or max(bearers_of(sense.lexeme.lemma)) >= least_bearers
    ]


class Senses:
    """Finds the senses of a word, in the lexicon and by each way of guessing."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._table = analyzer, words_table()
        # A search finds the longest of the endings, because that begins first.
        self._surname_ending = re.compile(f"(?:{'|'.join(self._table.surname_models)})$")
        self._model_of = cache(self._model_of_uncached)

    def in_lexicon(
        self, text: str, *, has_capitals: bool, is_addressee: bool, is_bare: bool
    ) -> list[Sense]:
        """Return the senses that the lexicon has for a word.

        The options tell of the word's phrase. It `has_capitals` if it mixes them with small
        letters, `is_addressee` if it comes from a list of people, and `is_bare` if it seems to be
        typed without diacritics.

        A word in small letters is also looked up as a name (novák as Novák), unless it is a known
        word in a phrase whose writer does use capitals. If it is both (mráz, Mráz), the name gets
        a source of its own, so that the weights can rank it lower. An addressee has yet another
        source for it, because there a name is likelier.
        """
        analyze = partial(self._analyzer.analyze, ignore_diacritics=is_bare, respell=False)
        senses = _senses_of(analyze(text), Source.KNOWN, text.isascii())
        if is_bare:
            senses = _without_needless_diacritics(senses)
        if not text.islower() or (has_capitals and senses):
            return list(map(self._with_further_kind, senses))
        names = [name for name in analyze(text.capitalize()) if not name.lexeme.lemma.islower()]
        if not senses:
            source = Source.KNOWN
        elif is_addressee:
            source = Source.LOWER_CASE_ADDRESSEE
        else:
            source = Source.LOWER_CASE_NAME
        senses += _senses_of(names, source, text.isascii())
        return list(map(self._with_further_kind, senses))

    def _with_further_kind(self, sense: Sense) -> Sense:
        """Return a sense with a kind that its lexicon entry does not tell, if it has one.

        A man's surname may be a given name too (Borek), and a common noun may name a woman.
        """
        tag, kinds = sense.tag, sense.name_kinds
        if kinds == (SURNAME,) and tag[GENDER] == "M":
            if bearers_of(sense.lexeme.lemma).given_to_men:
                return sense._replace(name_kinds=(*kinds, GIVEN))
        elif kinds == (COMMON_WORD,) and tag.startswith("NNF"):
            base = self._analyzer.families.base(sense.lexeme.lemma)
            if base and base.relation == _FEMININE_RELATION:
                return sense._replace(name_kinds=(*kinds, NOUN_FOR_WOMAN))
        return sense

    def lacks_diacritics(self, text: str) -> bool:
        """Return whether a text is a known word only once diacritics are added: Budejovice."""
        analyze = partial(self._analyzer.analyze, text, respell=False)
        return is_unknown(analyze()) and not is_unknown(analyze(ignore_diacritics=True))

    def guess_word(self, spelling: str) -> list[Sense]:
        """Return what the analyser guesses for a word that the lexicon lacks."""
        analyses = self._analyzer.analyze(spelling, guess=True, respell=False)
        if self._is_foreign(spelling):
            analyses = [guess for guess in analyses if _keeps_inside(guess.lexeme.inflection)]
        return _senses_of(analyses, Source.GUESS)

    def _is_foreign(self, word: str) -> bool:
        """Return whether a word is spelt as no Czech word is, so that it only takes endings."""
        return bool(self._table.foreign_spelling.search(word.lower()))

    def surname_by_ending(self, name: str, known: list[Sense]) -> list[Sense]:
        """Return the one sense of a name whose ending shows how it declines, such as -ová.

        The list is empty for any other ending, and if `known` has such a name already.
        """
        ending = self._surname_ending.search(name, _SHORTEST_STEM)
        return self._surname_like(self._model_of(ending[0]), name, known) if ending else []

    def _model_of_uncached(self, ending: str) -> Inflection:
        """Return the inflection of the surname that those with this ending decline like."""
        lexemes = self._analyzer.lexicon.lexemes(self._table.surname_models[ending])
        return next(lexeme.inflection for lexeme in lexemes if SURNAME in lexeme.inflection.traits)

    def _surname_like(self, inflection: Inflection, name: str, known: list[Sense]) -> list[Sense]:
        """Return the name as a surname of this inflection, unless it is known as one."""
        tag = inflection.lemma_tag
        if any(
            sense.tag[UP_TO_CASE] == tag[UP_TO_CASE] and _is_personal_name(sense) for sense in known
        ):
            return []
        lexeme = Lexeme(name[: len(name) - len(inflection.citation)], inflection)
        # A masculine noun of such an ending may as well be a given name: Miroslav.
        is_masculine_noun = ADJECTIVAL not in inflection.traits and tag[GENDER] == "M"
        name_kinds = (UNKNOWN_NAME,) if is_masculine_noun else _name_kinds_of(lexeme)
        return [Sense(lexeme, tag, name_kinds, Source.ENDING)]

    def guess_names(self, name: str, known: list[Sense], hint: str) -> Iterator[Sense]:
        """Yield the senses of a word as a name that the lexicon lacks, whatever else it may be.

        `known` holds its senses so far. `hint` is the caller's kind or, failing that,
        facts.ADDRESSEE if the phrase comes from a list of people.
        """
        for rule in self._table.any_name:
            if rule.spelling.search(name) and (not rule.hints or hint in rule.hints):
                yield from self._name_by_rule(rule, name, known)
        yield from self._counted_woman(name, known)
        yield from self._oblique_forms_of_men(name, known)
        yield from self._adjectives(name, known)

    def _name_by_rule(self, rule: AnyNameRule, name: str, known: list[Sense]) -> Iterator[Sense]:
        """Yield the word as the lemma of a name with the rule's tag, unless it is known as one."""
        for sense in known:
            is_such_a_name = not rule.unless_name_kinds.isdisjoint(sense.name_kinds)
            if is_such_a_name and sense.is_nominative and rule.tag.match(sense.tag):
                return

        is_foreign = self._is_foreign(name)

        def fits(inflection: Inflection) -> bool:
            has_the_tag = bool(rule.tag.match(inflection.lemma_tag))
            return has_the_tag and (not is_foreign or _keeps_inside(inflection))

        if lexeme := self._analyzer.guesser.guess_lexeme(name, fits):
            yield Sense(lexeme, lexeme.inflection.lemma_tag, (UNKNOWN_NAME,), Source.AS_NAME)

    def _counted_woman(self, name: str, known: list[Sense]) -> Iterator[Sense]:
        """Yield the word as a woman's given name, if women bear it and the lexicon lacks it."""
        if not bearers_of(name).given_to_women:
            return
        for sense in known:
            if sense.is_nominative and sense.tag[GENDER] == "F" and GIVEN in sense.name_kinds:
                return

        def is_of_woman(inflection: Inflection) -> bool:
            return GIVEN in inflection.traits and inflection.lemma_tag.startswith("NNF")

        if lexeme := self._analyzer.guesser.guess_lexeme(name, is_of_woman):
            yield Sense(lexeme, lexeme.inflection.lemma_tag, (GIVEN,), Source.AS_NAME)

    def _oblique_forms_of_men(self, name: str, known: list[Sense]) -> list[Sense]:
        """Return the senses of a known word as a declined form of a man's name: Liškou."""
        has_ending = name.endswith(self._table.oblique_endings_of_men)
        if not known or not has_ending or any(map(_is_personal_name, known)):
            return []
        # The word is compared with known names alone, and with no common words.
        guesses = self._analyzer.guesser.by_analogy(name, odds_by_group={NAME: 1})
        men = [analysis for analysis in guesses if analysis.tag[GENDER] == "M"]
        return [sense for sense in _senses_of(men, Source.AS_FORM) if not sense.is_nominative]

    def _adjectives(self, name: str, known: list[Sense]) -> list[Sense]:
        """Return the senses of a word as an adjective that the lexicon lacks: Veverská."""
        if not name.endswith(self._table.adjective_endings):
            return []
        if any(sense.tag[POS] == "A" or GIVEN in sense.name_kinds for sense in known):
            return []
        # The word is compared with common words alone, and with no names.
        guesses = self._analyzer.guesser.by_analogy(name.lower(), odds_by_group={COMMON: 1})
        adjectives = [analysis for analysis in guesses if analysis.tag[POS] == "A"]
        return _senses_of(adjectives, Source.AS_FORM)
