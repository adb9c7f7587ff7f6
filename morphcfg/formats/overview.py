"""All that can be said of a short text, as plain data for the page to draw."""

from __future__ import annotations

import re
from itertools import takewhile

from morphcfg.errors import InflectionError
from morphcfg.formats.trees import nested
from morphcfg.morphology import Morphology
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.tagging.result import Token
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import KIND, KIND_AND_GENDER, POS
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.words.reading import Reading


def _reading(reading: Reading, language: str) -> dict[str, object]:
    return {
        "lemma": reading.lemma,
        "tag": reading.tag,
        "words": summary(reading.tag, language),
        "guessed": reading.guessed,
        "aspect": reading.aspect if reading.tag.pos == "V" else None,
    }


def _cut(reading: Reading, tables: list[WordTable]) -> list[str]:
    """The form and its ending, as the table cuts it. A negated form ends as its cell does."""
    form = reading.form
    for table in tables:
        for variant in variants_in(table):
            start, ending, _ = variant["cut"]
            own = (start + ending).split()[-1]
            if form.lower().endswith(own.lower()) and variant["tag"][POS] == reading.tag[POS]:
                return [form[: len(form) - len(ending)], form[len(form) - len(ending) :]]
    return [form, ""]


def _word(czech: Morphology, text: str, chosen: int, language: str) -> dict[str, object]:
    readings = czech.analyze(text, guess=True)
    reading = readings[min(chosen, len(readings) - 1)]
    tables = []
    if reading.paradigm:
        word_class = reading.tag[KIND_AND_GENDER] if reading.guessed else ""
        tables = czech.tables(reading.lemma, word_class, language=language, guess=reading.guessed)
        tables = ([own for own in tables if own["paradigm"] == reading.paradigm] or tables)[:1]
    return {
        "readings": [_reading(reading, language) for reading in readings],
        "tree": nested(reading.tree),
        "cut": _cut(reading, tables),
        "tables": tables,
    }


def _phrase(czech: Morphology, text: str, language: str) -> dict[str, object] | None:
    doubts: list[str] = []
    try:
        cases = [
            [
                f"{n}. {meaning('case', str(n), language)}",
                czech.inflect(text, n, warn=doubts.append, language=language),
            ]
            for n in range(1, 8)
        ]
        return {
            "cases": cases,
            "tree": nested(czech.phrase_tree(text)),
            "doubts": list(dict.fromkeys(doubts))[:3],
        }
    except InflectionError:
        return None


def _token(czech: Morphology, token: Token, language: str) -> dict[str, object]:
    readings = czech.analyze(token.form, guess=True) if len(token.form) <= LONGEST_WORD else []
    lost = [
        r
        for r in readings
        if r.tag != token.tag or (r.lemma != token.lemma and r.tag[KIND] not in ("Vs", "Z:", "C="))
    ]
    return {
        "form": token.form,
        "lemma": token.lemma,
        "tag": token.tag,
        "pos": meaning("pos", token.tag.pos, language),
        "words": summary(token.tag, language),
        "guessed": token.guessed,
        "lost": [_reading(reading, language) for reading in lost],
    }


def overview(czech: Morphology, text: str, chosen: int, language: str) -> dict[str, object]:
    """A word with the tables of its `chosen` reading, or else a phrase and its tokens."""
    restored = czech.restore_diacritics(text)
    found: dict[str, object] = {
        "diacritics": restored if text.isascii() and restored != text else None
    }
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    if len(tokens) == 1 or (
        re.fullmatch(r"\w+(?:-\w+)+", text) and czech.analyze(text)[0].paradigm
    ):
        return found | {"word": _word(czech, text, chosen, language)}
    has_verb = any(
        own.upos in ("VERB", "AUX") for own in takewhile(lambda t: t.form != ",", tokens)
    )
    return found | {
        "phrase": None if has_verb or not tokens else _phrase(czech, text, language),
        "tokens": [_token(czech, token, language) for token in tokens],
    }
