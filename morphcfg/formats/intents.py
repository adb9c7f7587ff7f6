"""What a visitor of the page most likely means by a text: which view, and which spelling."""

from __future__ import annotations

import re

from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import LONGEST_WORD, bare

VIEWS = WORD, PHRASE, SENTENCE, LIST = "word", "phrase", "sentence", "list"
_SURE, _POSSIBLE = 0.5, 0.001  # probabilities of being a phrase
_ONE_WORD = re.compile(rf"(?=.{{1,{LONGEST_WORD}}}$)(?:\w+(?:[-'’]\w+)*|\S)")
_LINES_TO_JUDGE = 9


def _is_known(czech: Morphology, word: str) -> bool:
    return len(word) <= LONGEST_WORD and bool(czech.analyze(word)[0].paradigm)


def _is_phrase(czech: Morphology, text: str) -> bool:
    """Where the tagger sees a verb, or a question, the phrase model must be sure."""
    probability = czech.phrase_probability(text)
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    is_clause = any(own.upos in ("VERB", "AUX") or own.form == "?" for own in tokens)
    return probability > (_SURE if is_clause else _POSSIBLE)


def views_of(czech: Morphology, text: str) -> list[str]:
    """The views that a text may have, the likeliest first."""
    lines = [line for line in text.splitlines() if line.strip()][:_LINES_TO_JUDGE]
    if lines[1:]:
        is_list = 2 * sum(_is_phrase(czech, line) for line in lines) >= len(lines)
        return [LIST, SENTENCE] if is_list else [SENTENCE, LIST]
    if _ONE_WORD.fullmatch(text) and (text.isalnum() or _is_known(czech, text) or not text[1:]):
        return [WORD, PHRASE, SENTENCE]
    word = [WORD] if len(text) <= LONGEST_WORD and czech.tables(text) else []
    return [PHRASE, *word, SENTENCE] if _is_phrase(czech, text) else [*word, SENTENCE, PHRASE]


def corrections(czech: Morphology, word: str) -> list[str]:
    """What an unknown word may have been meant for. A known one, such as rada, has none."""
    if not _ONE_WORD.fullmatch(word) or not word.isalpha() or _is_known(czech, word):
        return []
    restored = czech.restore_diacritics(word)
    return list(dict.fromkeys([*[restored] * _is_known(czech, restored), *czech.near_lemmas(word)]))


def with_diacritics(czech: Morphology, text: str) -> tuple[str | None, bool]:
    """A text of several words restored, if it has no diacritics, and whether it must be."""
    if bare(text) != text or _ONE_WORD.fullmatch(text):
        return None, False
    restored = czech.restore_diacritics(text)
    words = zip(*(re.findall(r"\w+", own) for own in (text, restored)), strict=True)
    is_needed = any(old != new and not _is_known(czech, old) for old, new in words)
    return restored if restored != text else None, is_needed
