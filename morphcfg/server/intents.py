"""What a visitor of the page most likely means by a text: which view, and which spelling."""

from __future__ import annotations

import re

from morphcfg.morphology import Morphology
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.text.cleaning import LONGEST_WORD, bare
from morphcfg.words.reading import Reading

VIEWS = WORD, PHRASE, SENTENCE, LIST = "word", "phrase", "sentence", "list"
_SURE, _POSSIBLE = 0.5, 0.001  # probabilities of being a phrase
_ONE_WORD = re.compile(rf"(?=.{{1,{LONGEST_WORD}}}$)(?:\w+(?:[-'’]\w+)*|\S)")
_LINES_TO_JUDGE = 9
_LONGEST_CELL = 4  # words


def _is_known(czech: Morphology, word: str) -> bool:
    return len(word) <= LONGEST_WORD and bool(czech.analyze(word)[0].paradigm)


def _is_phrase(czech: Morphology, text: str) -> bool:
    """Where the tagger sees a verb, a vocative or a question, the phrase model must be sure."""
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    if not tokens or tokens[0].upos == "INTJ" or (tokens[0].upos == "ADP" and text[1:].islower()):
        return False  # Ahoj Jano; S pozdravem
    is_clause = any(
        own.upos in ("VERB", "AUX") or own.tag.case == "5" or own.form in "?!" for own in tokens
    )
    return czech.phrase_probability(text) > (_SURE if is_clause else _POSSIBLE)


def without_final_mark(text: str) -> str:
    """A word is looked up without it: Prší."""
    word = text.rstrip(".,!?")
    return word if word.isalpha() else text


def verb_tables(czech: Morphology, text: str, language: str = "en") -> list[WordTable]:
    """The tables of a headword such as smát se, or else those with such a cell: budu psát."""
    if len(text) > LONGEST_WORD or len(words := text.lower().split()) > _LONGEST_CELL:
        return []
    clitic = [own.form for own in czech.tag_tokens(words) if own.tag.startswith("P7")]
    verbs = [own.lemma for word in words for own in czech.analyze(word) if own.tag.pos == "V"]
    return czech.tables(text, language=language) or [
        table
        for lemma in dict.fromkeys(verbs)
        for table in czech.tables(" ".join([lemma, *clitic]), language=language)
        if cells_spelling(czech, table, text)
    ]


def cells_spelling(czech: Morphology, table: WordTable, text: str) -> list[str]:
    """The forms of a table that have the text's words, in any order and without negation."""
    words = text.lower().split()
    readings = (czech.analyze(word)[0] for word in words)
    spellings = sorted(words), sorted(map(as_in_table, readings))
    return [own["form"] for own in variants_in(table) if sorted(own["form"].split()) in spellings]


def as_in_table(reading: Reading) -> str:
    """A table has no negated forms."""
    positive = reading.inflect(polarity="Pos") if reading.tag.negation == "N" else None
    return (positive or reading).form.lower()


def views_of(czech: Morphology, text: str) -> list[str]:
    """The views that a text may have, the likeliest first."""
    lines = [line for line in text.splitlines() if line.strip()][:_LINES_TO_JUDGE]
    if lines[1:]:
        is_list = 2 * sum(_is_phrase(czech, line) for line in lines) >= len(lines)
        return [LIST, SENTENCE] if is_list else [SENTENCE, LIST]
    if _ONE_WORD.fullmatch(text) and (text.isalnum() or _is_known(czech, text) or not text[1:]):
        return [WORD, PHRASE, SENTENCE]
    word = [WORD] if verb_tables(czech, text) else []
    return word + ([PHRASE, SENTENCE] if _is_phrase(czech, text) else [SENTENCE, PHRASE])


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
