"""Rows from the treebanks: a noun phrase as it stands, and its nominative by its tree."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from morphcfg import Morphology
from morphcfg.phrases.features import pluralities
from morphcfg.tags.positions import CASE, KIND, NUMBER, POS, is_standard
from morphcfg.text.cleaning import in_case_of
from tools.phrases.rows import Row
from tools.treebank import GoldToken, sentences

_FILES = ("cac-train.conllu.xz", "cac.conllu")
_LONGEST = 7
_POSSESSIVE = ("PS", "P8")
_AGREEING = ("amod", "det", "flat", "conj")


def _under(sentence: list[GoldToken], head: int, *, agreeing: bool) -> set[int]:
    """The numbers of a word and of those that depend on it, or only of those in its case."""
    found = {head}
    for at, word in enumerate(sentence, 1):
        is_name = word.upos == "PROPN" and word.tag[2:5] == sentence[head - 1].tag[2:5] != "X"
        agrees = word.tag[CASE] == sentence[head - 1].tag[CASE] and (
            word.relation.startswith(_AGREEING) or (is_name and word.tag[2] == "M")
        )
        if word.head == head and (agrees or not agreeing):
            found |= _under(sentence, at, agreeing=agreeing)
    return found


def _nominative(czech: Morphology, word: GoldToken) -> str | None:
    found = czech.generate(word.lemma, word.tag[:CASE] + "1" + word.tag[CASE + 1 : 11])
    if word.tag[KIND] in _POSSESSIVE:  # svá or svoje
        found = [own for own in found if is_standard(own.tag)][len(word.form) % 2 :] or found
    elif word.tag[POS] == "P" and found[1:]:  # the tag of všech has no gender
        return None
    return in_case_of(word.form, found[0].form) if found else None


def _row(czech: Morphology, sentence: list[GoldToken], head: int) -> Row | None:
    places = sorted(_under(sentence, head, agreeing=False))
    while places[0] != head and sentence[places[0] - 1].relation in (
        "case",
        "fixed",
        "cc",
        "punct",
    ):
        places.pop(0)
    words, agreeing = [sentence[at - 1] for at in places], _under(sentence, head, agreeing=True)
    if (
        places[0] == 1
        or len(places) > _LONGEST
        or places[-1] - places[0] >= len(places)
        or any(word.tag[POS] not in "NAPRDJ" or word.relation == "advmod:emph" for word in words)
        or any(word.relation == "case" and word.head in agreeing for word in words)
    ):
        return None
    forms = [
        _nominative(czech, word) if at in agreeing else word.form
        for at, word in zip(places, words, strict=True)
    ]
    # Whoever types such a plural, as cizí země, means the singular.
    own = sentence[head - 1]
    if None in forms or (own.tag[NUMBER] == "P" and own.lemma in pluralities()):
        return None
    text = " ".join(word.form for word in words)
    return Row("treebank", " ".join(map(str, forms)), sentence[head - 1].tag[CASE], (text,))


def from_trees(czech: Morphology, gold: Path, count: int) -> Iterator[Row]:
    """From sentences all through the treebanks. Most lone words are passed over.

    A noun whose nominative has no number is taken from more of them.
    """
    everything = [sentence for name in _FILES for sentence in sentences(gold / name)]
    step = max(1, len(everything) // count)
    for number, sentence in enumerate(everything):
        for at, word in enumerate(sentence, 1):
            is_head = word.tag[POS] == "N" and not word.relation.startswith(_AGREEING)
            is_drawn = number % step == 0 or (number % 4 == 0 and word.lemma in pluralities())
            if (
                is_head
                and is_drawn
                and word.tag[CASE] in "23467"
                and word.relation not in ("fixed", "case")
            ):
                row = _row(czech, sentence, at)
                if row and (" " in row.phrase or row.lot % 3 == 0):
                    yield row
