"""The readings of a form, reduced to what the frequency model needs."""

from __future__ import annotations

from typing import NamedTuple

from morphcfg.compiler.counts import word_key
from morphcfg.dictionary.inflection import Inflection
from morphcfg.words.analysis import Analyzer, without_listed_negatives


class Word(NamedTuple):
    """The unit that has a frequency. Homonyms are counted apart if their paradigms differ."""

    lemma: str
    paradigm: str


class Candidate(NamedTuple):
    """One possible reading of a form: "matce" may be the word "matka" with a dative's tag."""

    word: Word
    tag: str
    inflection: Inflection


class LemmaAndTag(NamedTuple):
    """A reading as a treebank or the tagger states it, which is without a paradigm."""

    lemma: str
    tag: str


def identify_word(lemma: str, inflection: Inflection) -> Word:
    """Return the word under which the compiler looks up the frequency of this lexeme."""
    return Word(*word_key(lemma, inflection))


def find_candidates(analyzer: Analyzer, form: str) -> list[Candidate]:
    """Return the readings of a lower-case form, with each pair of a word and a tag once.

    The frequency list is all in lower case, so the form is also tried as a name and as an
    abbreviation: "praze" gets the readings of "Praze".
    """
    candidates: dict[tuple[Word, str], Candidate] = {}
    for spelling in dict.fromkeys([form, form.title(), form.upper()]):
        for analysis in without_listed_negatives(analyzer.ranker.analyses_as_spelt(spelling)):
            inflection = analysis.lexeme.inflection
            word = identify_word(analysis.lexeme.lemma, inflection)
            tag = str(analysis.tag)
            candidates.setdefault((word, tag), Candidate(word, tag, inflection))
    return list(candidates.values())


def tags_of(inflection: Inflection) -> list[str]:
    """Return the tag of each form that an inflection gives. Two forms may have the same tag."""
    return [tag for _form, tag in inflection.forms(stem="")]
