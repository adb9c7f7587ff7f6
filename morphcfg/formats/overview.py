"""All that can be said of a short text, as plain data for the page to draw."""

from __future__ import annotations

import re
from itertools import takewhile

from morphcfg.errors import InflectionError
from morphcfg.formats.tables import grids
from morphcfg.formats.trees import nested
from morphcfg.morphology import Morphology
from morphcfg.tagging.result import Token
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import KIND
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.words.reading import Reading


def _reading(reading: Reading, language: str) -> dict[str, object]:
    return {
        "lemma": reading.lemma,
        "tag": reading.tag,
        "words": summary(reading.tag, language),
        "guessed": reading.guessed,
        "aspect": reading.aspect if reading.tag.pos == "V" else None,
        "morphs": reading.morphs,
    }


def _word(czech: Morphology, text: str, chosen: int, language: str) -> dict[str, object]:
    readings = czech.analyze(text, guess=True)
    reading = readings[min(chosen, len(readings) - 1)]
    words = (
        czech.homonyms(
            reading.lemma, guess=reading.guessed, tag=reading.tag[:3] if reading.guessed else ""
        )
        if reading.paradigm
        else []
    )
    own = (
        forms
        for forms in words
        if any(form.tag == reading.tag and form.paradigm == reading.paradigm for form in forms)
    )
    forms = next(own, words[0] if words else [])
    return {
        "readings": [_reading(reading, language) for reading in readings],
        "tree": nested(reading.tree),
        "paradigm": reading.paradigm,
        "tables": list(grids(forms, language)) if forms else [],
    }


def _phrase(czech: Morphology, text: str, language: str) -> dict[str, object] | None:
    doubts: list[str] = []
    try:
        cases = [
            [
                f"{n}. {meaning('case', str(n), language)}",
                czech.inflect(text, n, warn=doubts.append),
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
