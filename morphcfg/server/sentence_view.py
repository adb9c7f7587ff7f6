"""The page's view of running text, as data that static/sentence.js draws."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import partial
from typing import Any

from morphcfg.morphology import Morphology
from morphcfg.sentences.result import Token
from morphcfg.server.phrase_views import JsonObject, attempt
from morphcfg.server.word_views import describe_reading
from morphcfg.tags.meanings import meaning, summary
from morphcfg.tags.positions import DETAILED_POS
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.text.prose import WORD_OR_CHARACTER
from morphcfg.words.reading import Reading

_LONGEST_REWRITTEN = 2000  # characters, since each rewrite analyses the text anew
# The options of each rewrite that is offered, by the key of its title in static/words.js.
_REWRITES: dict[str, dict[str, Any]] = {
    "byWoman": {"speaker": "woman"},
    "toWoman": {"addressee": "woman"},
    "byMan": {"speaker": "man"},
    "toMan": {"addressee": "man"},
    "ty": {"address": "ty"},
    "vy": {"address": "vy"},
    "inWords": {"numbers": True},
}
# The tags' beginnings for a passive participle, punctuation, and a number in digits. The tagger
# may give these another lemma than the analyser does, though the reading is the same.
_TAGS_WITH_TWO_LEMMAS = ("Vs", "Z:", "C=")


def sentence_view(czech: Morphology, text: str, language: str) -> JsonObject:
    """Return a text's `tokens` with their readings, the `trees` of its sentences, and `rewrites`.

    A text that is too long to rewrite has None for those.
    """
    sentences = [sentence for sentence in czech.tag(text) if sentence]
    is_short = len(text) <= _LONGEST_REWRITTEN
    return {
        "tokens": [_describe_token(czech, token, language) for each in sentences for token in each],
        "trees": [
            [{"form": token.form, "head": token.head, "relation": token.deprel} for token in each]
            for each in sentences
        ],
        "rewrites": list(_rewrites(czech, text, language)) if is_short else None,
    }


def _rewrites(czech: Morphology, text: str, language: str) -> Iterator[JsonObject]:
    """Yield each rewrite that changes the text, in parts that are marked as changed or not."""
    for name, options in _REWRITES.items():
        answer = attempt(partial(czech.rewrite, text, **options), language)
        if answer["text"] not in (text, None):
            parts = _marked_parts(text, str(answer["text"]))
            yield {"name": name, "parts": parts, "doubts": answer["doubts"]}


def _marked_parts(old_text: str, new_text: str) -> list[tuple[str, bool]]:
    """Return the new text in stretches of whole words, each with whether it has changed."""
    old, new = WORD_OR_CHARACTER.findall(old_text), WORD_OR_CHARACTER.findall(new_text)
    stretches = SequenceMatcher(str.isspace, old, new, autojunk=False).get_opcodes()
    return [
        ("".join(new[start:end]), change != "equal")
        for change, _, _, start, end in stretches
        if start < end
    ]


def _describe_token(czech: Morphology, token: Token, language: str) -> JsonObject:
    """Return a token's data, with the readings that `lost` to the tagger's choice.

    `reading` is the index of the chosen reading in the word's view, for a link to its table. It is
    None if the word has no table.
    """
    readings = czech.analyze(token.form, guess=True) if len(token.form) <= LONGEST_WORD else []
    rejected = [reading for reading in readings if not _is_chosen(reading, token)]
    chosen_index = next(
        (index for index, reading in enumerate(readings) if reading not in rejected), 0
    )
    has_table = readings and readings[chosen_index].paradigm
    return {
        "form": token.form,
        "lemma": token.lemma,
        "tag": token.tag,
        "pos": meaning("pos", token.tag.pos, language),
        "words": summary(token.tag, language),
        "guessed": token.guessed,
        "reading": chosen_index if has_table else None,
        "lost": [describe_reading(reading, language) for reading in rejected],
    }


def _is_chosen(reading: Reading, token: Token) -> bool:
    """Say whether a reading of a token's form is the one that the tagger gave to the token."""
    if reading.tag != token.tag:
        return False
    return reading.lemma == token.lemma or reading.tag[DETAILED_POS] in _TAGS_WITH_TWO_LEMMAS
