"""Scoring the analysis and generation of single words, out of context.

Each `score_` function takes the text of a gold file. It passes `guess` and `tagset` on to the
command under test, as --guess and --tagset.
"""

from __future__ import annotations

import fnmatch
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from tools.scoring.command import Reading, analyze_words, generate_forms
from tools.scoring.figures import Tally
from tools.scoring.gold import (
    ANY_VALUE,
    CASE,
    GENDER,
    NEGATED,
    NEGATION,
    NOT_APPLICABLE,
    NUMBER,
    PERSON,
    VARIANT,
    WITHOUT_VARIANT,
    Token,
    is_compatible_tag,
    is_gold_lemma,
    read_rows,
    read_scored_words,
)

_PAST_PARTICIPLE = "Vp"
# How the tags begin for nouns, adjectives, and four verb forms: the present, the past participle,
# the infinitive and the imperative.
_GENERATED_TAG_STARTS = ("NN", "AA", "VB", _PAST_PARTICIPLE, "Vf", "Vi")


class GenerationCase(NamedTuple):
    """A lemma and a tag pattern to generate, with the right answers in lower case."""

    lemma: str
    pattern: str
    accepted_forms: set[str]


def _describe(readings: Sequence[Reading]) -> str:
    """Return the readings as a report shows them, or "nothing" if there are none."""
    return ", ".join(f"{reading.lemma} {reading.tag}" for reading in readings) or "nothing"


def score_analyze(conllu: str, guess: bool, tagset: str | None = None) -> Tally:
    """Score whether the gold reading of each word of a treebank is among its analyses.

    known        The word has any reading.
    lemma        A reading has the gold lemma.
    reading      A reading has the gold lemma and a tag that does not contradict the gold one: a
                 value that stands for several, as Y does for M and I, agrees with each of them.
    exact        A reading has the gold lemma and the gold tag, apart from the variant.
    first_lemma  The first reading has the gold lemma.
    readings     The mean number of readings of a word.
    """
    tally = Tally()
    gold_words = read_scored_words(conllu)
    answers = analyze_words([gold.form for gold in gold_words], guess, tagset)
    for gold, readings in zip(gold_words, answers, strict=True):
        tags = [reading.tag for reading in readings if is_gold_lemma(reading.lemma, gold)]
        has_gold_reading = any(is_compatible_tag(tag, gold) for tag in tags)
        tally.count(
            known=bool(readings),
            lemma=bool(tags),
            reading=has_gold_reading,
            exact=any(tag[WITHOUT_VARIANT] == gold.tag[WITHOUT_VARIANT] for tag in tags),
            first_lemma=bool(readings) and is_gold_lemma(readings[0].lemma, gold),
        )
        if not has_gold_reading:
            tally.misses[f"{gold.form}\t{gold.lemma}\t{gold.tag}"] += 1
    tally.means["readings"] = sum(map(len, answers)) / max(len(gold_words), 1)
    return tally


def score_expect(table: str, guess: bool, tagset: str | None = None) -> Tally:
    """Score rows of a form, a lemma, and the start of a tag with shell wildcards.

    The figure `found` counts the forms that have a reading with that lemma and such a tag.
    """
    tally = Tally()
    rows = read_rows(table)
    answers = analyze_words([form for form, _lemma, _pattern in rows], guess, tagset)
    for (form, lemma, pattern), readings in zip(rows, answers, strict=True):
        tags = [reading.tag for reading in readings if reading.lemma == lemma]
        has_reading = bool(fnmatch.filter(tags, pattern + "*"))
        tally.count(found=has_reading)
        if not has_reading:
            tally.misses[f"{form}\t{lemma}\t{pattern}\tgot {_describe(readings)}"] += 1
    return tally


def score_reject(table: str, guess: bool, tagset: str | None = None) -> Tally:
    """Score rows of a misspelling and the correct form, such as "matkě" and "matce".

    The figure `told_apart` counts the rows in which only the correct form has a reading.
    """
    tally = Tally()
    rows = read_rows(table)
    forms = [form for row in rows for form in row]
    readings_by_form = dict(zip(forms, analyze_words(forms, guess, tagset), strict=True))
    for misspelling, correct_form in rows:
        false_readings = readings_by_form[misspelling]
        true_readings = readings_by_form[correct_form]
        is_told_apart = bool(true_readings) and not false_readings
        tally.count(told_apart=is_told_apart)
        if not is_told_apart:
            first_readings = f"{_describe(false_readings[:1])}; {_describe(true_readings[:1])}"
            tally.misses[f"{misspelling}\t{correct_form}\tgot {first_readings}"] += 1
    return tally


def _score_generation(cases: Sequence[GenerationCase], guess: bool, tagset: str | None) -> Tally:
    """Score the forms that are generated for each case.

    among  An accepted form is among them.
    first  The first of them is accepted.
    forms  The mean number of distinct forms for a case.
    """
    tally = Tally()
    answers = generate_forms([(case.lemma, case.pattern) for case in cases], guess, tagset)
    for case, answer in zip(cases, answers, strict=True):
        forms = [form.casefold() for form in answer]
        is_first_right = bool(forms) and forms[0] in case.accepted_forms
        tally.count(among=not case.accepted_forms.isdisjoint(forms), first=is_first_right)
        if not is_first_right:
            accepted = "/".join(sorted(case.accepted_forms))
            tally.misses[f"{case.lemma}\t{case.pattern}\t{accepted}\tgot {forms}"] += 1
    tally.means["forms"] = sum(len(set(answer)) for answer in answers) / max(len(cases), 1)
    return tally


def _is_generation_target(token: Token) -> bool:
    """Return whether a token is a basic inflected form of a common noun, adjective or verb."""
    tag = token.tag
    if not tag.startswith(_GENERATED_TAG_STARTS) or token.upos == "PROPN":
        return False
    is_indeclinable = ANY_VALUE in (tag[GENDER], tag[NUMBER], tag[CASE])
    is_variant = tag[VARIANT] != NOT_APPLICABLE
    # Asking for the negated form of a lemma that has the prefix already would double the prefix.
    has_negated_lemma = tag[NEGATION] == NEGATED and token.lemma.startswith("ne")
    return not (is_indeclinable or is_variant or has_negated_lemma)


def _pattern_for(gold_tag: str) -> str:
    """Return the tag pattern that asks for the form with a gold tag.

    The person of a past participle is left open, because the tagsets mark it differently.
    """
    pattern = gold_tag[WITHOUT_VARIANT]
    if gold_tag.startswith(_PAST_PARTICIPLE):
        return pattern[:PERSON] + "?" + pattern[PERSON + 1 :]
    return pattern


def score_generate(conllu: str, guess: bool, tagset: str | None = None) -> Tally:
    """Score whether each distinct lemma and tag of a treebank gives back a form that it has there.

    The figures are those of `_score_generation`.
    """
    gold_forms: dict[tuple[str, str], set[str]] = defaultdict(set)
    for token in read_scored_words(conllu):
        if _is_generation_target(token):
            gold_forms[token.lemma, _pattern_for(token.tag)].add(token.form.casefold())
    cases = [
        GenerationCase(lemma, pattern, forms) for (lemma, pattern), forms in gold_forms.items()
    ]
    return _score_generation(cases, guess, tagset)


def score_inflect(table: str, guess: bool, tagset: str | None = None) -> Tally:
    """Score rows of a lemma, a tag pattern, and the accepted forms, such as "pánovi/pánu".

    The figures are those of `_score_generation`.
    """
    cases = [
        GenerationCase(lemma, pattern, set(forms.casefold().split("/")))
        for lemma, pattern, forms in read_rows(table)
    ]
    return _score_generation(cases, guess, tagset)
