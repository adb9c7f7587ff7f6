"""What the network sees of a word and of its candidates: named features, such as "ending ce".

The network has a vector for each feature that was common in training, and ignores the others.
A feature that names one word begins with LEXICAL. Training hides some of those, so that the
network also copes with words that it has never seen.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil, hypot
from typing import NamedTuple

from morphcfg.sentences.candidates import Candidate, Offer
from morphcfg.sentences.spellings import looks_foreign
from morphcfg.tags.positions import (
    AGREEMENT,
    ANY,
    CASE,
    DEGREE,
    DETAILED_POS,
    GENDER,
    NEGATION,
    NUMBER,
    PERSON,
    POS,
    TENSE,
    UP_TO_CASE,
    UP_TO_GENDER,
    VARIANT,
    word_class_in,
)
from morphcfg.tags.traits import aspect_of, name_kind_of
from morphcfg.text.cleaning import LONGEST_WORD, fold_case_and_diacritics
from morphcfg.text.shapes import shape_of

LEXICAL = "="
_POINTS_PER_STEP = 4  # of an analysis's score
_MOST_STEPS = 10
_POINTS_PER_BAND = 8
_LONGEST_LENGTH, _MOST_DIGITS = 8, 5


class WordFeatures(NamedTuple):
    """The features of a word and of each of its candidates.

    A candidate also has the `tag_features` of its tag. `shares` says how much each candidate adds
    to the word's own vector: the commoner, the more.
    """

    of_word: list[str]
    tags: Sequence[str]
    of_candidates: list[tuple[str, ...]]
    shares: list[float]


def tag_features(tag: str) -> tuple[str, ...]:
    """Return a tag's positions, by themselves and in the combinations that agreement needs."""
    return (
        f"kind {tag[DETAILED_POS]}",
        f"gender {tag[GENDER]}",
        f"number {tag[NUMBER]}",
        f"case {tag[CASE]}",
        f"pos and case {tag[POS]}{tag[CASE]}",
        f"gender and number {tag[GENDER]}{tag[NUMBER]}",
        f"agreement {tag[AGREEMENT]}",
        f"cell {tag[UP_TO_CASE]}",
        f"rest {tag[POS]}{tag[PERSON]}{tag[TENSE]}{tag[DEGREE]}{tag[NEGATION]}",
        f"variant {tag[VARIANT]}",
    )


def _steps(points: float) -> int:
    """Return a difference of scores in whole steps, rounded up, so that only a tie is 0."""
    if points >= _MOST_STEPS * _POINTS_PER_STEP:
        return _MOST_STEPS
    return ceil(points / _POINTS_PER_STEP) if points > 0 else 0


def _shape(form: str) -> str:
    """Return a word's shape. That of a number in digits shows what it counts: 1, 2 to 4 or more."""
    if len(form) == 1 and form.isupper():  # a word or an initial, and no acronym
        return "capital"
    shape = shape_of(form, has_capitals=True)
    if shape != "digits":
        return shape
    if not form.isdigit():
        return "decimal" if "," in form or "." in form else "digits"
    if form == "1":
        return "one"
    return "few" if form in ("2", "3", "4") else f"{min(len(form), _MOST_DIGITS)} digits"


def _source(form: str, candidate: Candidate) -> str:
    """Return how a candidate arose: whether it is guessed, is a name, and has other diacritics."""
    origin = "guessed" if candidate.guessed else "known"
    if candidate.lemma[:1].isupper():
        origin += " name"
    return origin if candidate.form == form else origin + " respelt"


def _candidate_features(
    form: str, shape: str, candidates: Sequence[Candidate]
) -> tuple[list[tuple[str, ...]], list[float]]:
    """Return each candidate's features beside those of its tag, and its share in the input."""
    best_score = max([candidate.score for candidate in candidates])
    # For each lexeme in each spelling: the score of its first reading, and the features they share
    lexemes: dict[tuple[str, str, str], tuple[float, str, tuple[str, ...]]] = {}
    features, shares = [], []
    for candidate in candidates:
        spelling, lemma, tag, _, traits, score = candidate
        word_class = word_class_in(tag)
        if (key := (spelling, lemma, word_class)) not in lexemes:
            source = _source(form, candidate)
            shared = (
                f"rarer word {_steps(best_score - score)} {source}",
                f"frequency {int(max(0, score) // _POINTS_PER_BAND)} {source}",
                f"{LEXICAL}lemma {lemma} {word_class}",
            )
            lexemes[key] = score, f"source {source} {shape}", shared
        lexeme_score, source_and_shape, of_lexeme = lexemes[key]
        features.append(
            (
                *of_lexeme,
                f"{source_and_shape} {tag[CASE] == ANY}",
                f"rarer form {_steps(lexeme_score - score)}",
                f"name {name_kind_of(traits) if traits else None} {tag[UP_TO_GENDER]}",
                f"{LEXICAL}form {spelling.lower()} {tag[POS]}{tag[CASE]}",
            )
        )
        shares.append(1 / (2 + _steps(best_score - score)))
    norm = hypot(*shares)
    return features, [share / norm for share in shares]


def features_of(form: str, offer: Offer, candidates: Sequence[Candidate]) -> WordFeatures:
    """Return the features of a word as it was typed, and of the candidates that it was offered."""
    form = form[:LONGEST_WORD]
    shape, likeliest = _shape(form), candidates[0]
    lower, folded = form.lower(), fold_case_and_diacritics(form)
    is_foreign = (likeliest.guessed or shape == "title") and looks_foreign(form)
    of_word = [
        f"{LEXICAL}word {folded}",
        f"{LEXICAL}lemma {likeliest.lemma}",
        f"initial {folded[:1]}",
        f"ending {lower[-2:]}",
        f"ending of three {lower[-3:]}",
        f"ending of four {folded[-4:]}",
        f"shape {shape} {_source(form, likeliest)} {is_foreign}",
        f"length {min(len(form), _LONGEST_LENGTH)} {shape}",
        f"offer {offer.value} {form.isascii()}",
        f"traits {name_kind_of(likeliest.traits)} {aspect_of(likeliest.traits)}",
    ]
    tags = [candidate.tag for candidate in candidates]
    return WordFeatures(of_word, tags, *_candidate_features(form, shape, candidates))
