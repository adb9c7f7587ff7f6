"""Bringing the evidence into line with today's lemmas and today's usage."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from morphcfg.compiler.entries import REMOVED, read_rows
from morphcfg.tags.positions import NEGATED, NEGATION, POS, WITHOUT_VARIANT
from morphcfg.words.analysis import Analyzer
from tools.counts.readings import LemmaAndTag, find_candidates
from tools.counts.votes import Votes
from tools.treebank import GoldToken

_FORMER_LEMMAS = Path(__file__).parents[2] / "lexicon/former-lemmas.tsv"
_USUAL_LEMMAS = Path(__file__).with_name("usual-lemmas.tsv")
_AFFIRMATIVE = "A"
_VOTES_FOR_USUAL_LEMMA = 40


@cache
def _successors() -> dict[tuple[str, str], str]:
    """Return today's lemma for each former lemma and its part of speech."""
    return {
        (lemma, tag_start[:1]): successor
        for lemma, tag_start, successor in read_rows(_FORMER_LEMMAS, column_count=3)
        if successor != REMOVED
    }


def with_todays_lemmas(analyzer: Analyzer, tokens: Iterable[GoldToken]) -> Iterator[GoldToken]:
    """Yield a treebank's tokens with myslet for myslit, and nezbytný for a negated zbytný."""
    successors = _successors()
    for token in tokens:
        lemma, tag = successors.get((token.lemma, token.tag[POS]), token.lemma), token.tag
        if tag[NEGATION] == NEGATED:
            for analysis in analyzer.ranker.analyses_as_spelt(token.form.lower()):
                listed = analysis.lexeme.lemma
                if listed != lemma and listed.endswith(lemma) and analysis.tag[POS] == tag[POS]:
                    lemma, tag = listed, tag[:NEGATION] + _AFFIRMATIVE + tag[NEGATION + 1 :]
        yield token._replace(lemma=lemma, tag=tag)


def votes_for_usual_lemmas(analyzer: Analyzer) -> Votes:
    """Return votes for the forms of usual-lemmas.tsv, shared among the readings of each lemma.

    Exit if a form has no reading with its lemma.
    """
    votes: Votes = {}
    for form, lemma, pos in read_rows(_USUAL_LEMMAS, column_count=3):
        readings = [
            LemmaAndTag(lemma, candidate.tag[WITHOUT_VARIANT])
            for candidate in find_candidates(analyzer, form)
            if (candidate.word.lemma, candidate.tag[POS]) == (lemma, pos)
        ]
        if not readings:
            raise SystemExit(f"{_USUAL_LEMMAS}: {form} is no form of {lemma} ({pos})")
        votes[form] = Counter(dict.fromkeys(readings, _VOTES_FOR_USUAL_LEMMA // len(readings) + 1))
    return votes
