"""Training rows from the noun phrases of the treebank UD Czech-CAC.

A phrase as it stands in its sentence is the right answer: *novým domem u řeky*. Its dependency
tree says which words agree with the head, and putting those into the nominative gives the
question: *nový dům u řeky*, case 7.

A word's *position* is its place in the sentence, counted from 1 as the treebank does.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from morphcfg import Morphology
from morphcfg.phrases.features import pluralities
from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.tags.positions import (
    AGREEMENT,
    ANY,
    CASE,
    DETAILED_POS,
    GENDER,
    NOUN,
    NUMBER,
    POS,
    VOICE,
    is_standard,
)
from morphcfg.text.cleaning import capitalised_like
from tools.phrases.rows import TREEBANK, Row
from tools.treebank import GoldToken, read_sentences

_TREEBANK_FILES = ("cac-train.conllu.xz", "cac.conllu")
_MOST_WORDS = 7
_OBLIQUE_CASES = "23467"
_PARTS_OF_SPEECH = "NAPRDJ"  # noun, adjective, pronoun, preposition, adverb, conjunction
_PRONOUN, _MASCULINE_ANIMATE, _PLURAL = "P", "M", "P"
_POSSESSIVE_PRONOUNS = ("PS", "P8")  # můj, svůj

# Relations of Universal Dependencies.
_PREPOSITION = "case"
_EMPHASIS = "advmod:emph"  # jen, také
_IN_PREPOSITION = (_PREPOSITION, "fixed")  # the noun of v rámci heads no phrase
_LEADING_IN = (*_IN_PREPOSITION, "cc", "punct")  # what joins a phrase to its sentence
_AGREEING = ("amod", "det", "flat", "conj")


def _agrees(word: GoldToken, head: GoldToken) -> bool:
    """Return whether a dependent changes its case with its head.

    An attribute or a conjunct in the head's case does. So does a man's name with the head's
    gender, number and case, whatever its relation: panu Novákovi. A name that is tagged X (any)
    does not decline, so it agrees with nothing.
    """
    if word.relation.startswith(_AGREEING):
        return word.tag[CASE] == head.tag[CASE]
    return (
        word.upos == "PROPN"
        and word.tag[GENDER] == _MASCULINE_ANIMATE
        and word.tag[AGREEMENT] == head.tag[AGREEMENT]
        and ANY not in word.tag[AGREEMENT]
    )


def _subtree(sentence: list[GoldToken], head_position: int, *, only_agreeing: bool) -> set[int]:
    """Return the positions of a word and of all words below it, or only of those that agree."""
    head = sentence[head_position - 1]
    positions = {head_position}
    for position, word in enumerate(sentence, 1):
        if word.head == head_position and (not only_agreeing or _agrees(word, head)):
            positions |= _subtree(sentence, position, only_agreeing=only_agreeing)
    return positions


def _phrase_words(sentence: list[GoldToken], head_position: int) -> dict[int, GoldToken]:
    """Return a phrase's words by position, without a leading preposition, conjunction or mark."""
    positions = sorted(_subtree(sentence, head_position, only_agreeing=False))
    while positions[0] != head_position and sentence[positions[0] - 1].relation in _LEADING_IN:
        del positions[0]
    return {position: sentence[position - 1] for position in positions}


def _is_usable(words: dict[int, GoldToken], agreeing_positions: set[int]) -> bool:
    """Return whether a phrase is short, unbroken and plain enough for a user to have typed it.

    One that opens its sentence is not, because its capital letter would suggest a name. Nor is
    one with a preposition that governs an agreeing word: Praze a v Brně.
    """
    first, last = min(words), max(words)
    if first == 1 or len(words) > _MOST_WORDS or last - first + 1 != len(words):
        return False
    return not any(
        word.tag[POS] not in _PARTS_OF_SPEECH
        or word.relation == _EMPHASIS
        or (word.relation == _PREPOSITION and word.head in agreeing_positions)
        for word in words.values()
    )


def _nominative(czech: Morphology, word: GoldToken) -> str | None:
    """Return a word's nominative in the word's own letter case, or None if it is not certain."""
    pattern = word.tag[:CASE] + NOMINATIVE + word.tag[CASE + 1 : VOICE]
    readings = czech.generate(word.lemma, pattern)
    if word.tag[DETAILED_POS] in _POSSESSIVE_PRONOUNS:
        # Both svá and svoje should occur. The length of the form chooses, as a repeatable coin.
        standard = [reading for reading in readings if is_standard(reading.tag)]
        readings = standard[len(word.form) % 2 :] or readings
    elif word.tag[POS] == _PRONOUN and len(readings) > 1:  # the tag of všech has no gender
        return None
    return capitalised_like(word.form, readings[0].form) if readings else None


def _row_of_phrase(czech: Morphology, sentence: list[GoldToken], head_position: int) -> Row | None:
    """Return the row for the phrase that a noun heads, or None if it would be a poor example."""
    head = sentence[head_position - 1]
    # Whoever types a plural that looks like a singular, as cizí země does, means the singular.
    if head.tag[NUMBER] == _PLURAL and head.lemma in pluralities():
        return None
    words = _phrase_words(sentence, head_position)
    agreeing_positions = _subtree(sentence, head_position, only_agreeing=True)
    if not _is_usable(words, agreeing_positions):
        return None
    nominative_forms = []
    for position, word in words.items():
        form = _nominative(czech, word) if position in agreeing_positions else word.form
        if form is None:
            return None
        nominative_forms.append(form)
    answer = " ".join(word.form for word in words.values())
    return Row(TREEBANK, " ".join(nominative_forms), head.tag[CASE], (answer,))


def _heads_oblique_phrase(word: GoldToken) -> bool:
    """Return whether a word is a noun that heads a phrase, in neither nominative nor vocative."""
    return (
        word.tag[POS] == NOUN
        and word.tag[CASE] in _OBLIQUE_CASES
        and not word.relation.startswith(_AGREEING)
        and word.relation not in _IN_PREPOSITION
    )


def treebank_rows(czech: Morphology, gold_folder: Path, sentence_count: int) -> Iterator[Row]:
    """Yield rows from about `sentence_count` sentences, spread evenly through the treebank.

    A noun whose nominative shows no number, such as růže, is hard, so it is also taken from every
    fourth sentence. A lone word is easy, so two in three of those are passed over.
    """
    treebank = [
        sentence for name in _TREEBANK_FILES for sentence in read_sentences(gold_folder / name)
    ]
    step = max(1, len(treebank) // sentence_count)
    for index, sentence in enumerate(treebank):
        for position, word in enumerate(sentence, 1):
            is_drawn = index % step == 0 or (index % 4 == 0 and word.lemma in pluralities())
            if is_drawn and _heads_oblique_phrase(word):
                row = _row_of_phrase(czech, sentence, position)
                if row and (" " in row.phrase or row.is_one_in(3)):
                    yield row
