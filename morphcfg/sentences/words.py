"""The words of running text, each with its candidates, and the tokens that are two words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from morphcfg.sentences.candidates import Candidate, Offer, candidates_of
from morphcfg.sentences.conventions import conventions
from morphcfg.sentences.offers import Offers
from morphcfg.text.cleaning import capitalised_like, check_text
from morphcfg.words.analysis import Analyzer

if TYPE_CHECKING:
    from morphcfg.sentences.network import WordVectors

_REMEMBERED_WORDS = 18_000  # A word with its vectors takes about 4 kB


@dataclass(slots=True, eq=False)
class Word:
    """A word as it was typed, with the readings that it is offered."""

    form: str
    offer: Offer
    candidates: list[Candidate]
    parts: tuple[str, ...]  # the two words that it stands for, as abych does; else it is empty
    vectors: WordVectors | None = None  # They are added when the network first meets the word.


def _parts_of(form: str, likeliest: Candidate) -> tuple[str, ...]:
    """Return the words that a fused token stands for: aby and bych, or dělal and jsi."""
    spelling, enclitic = likeliest.form.lower(), conventions().enclitic
    parts = conventions().fused.get(spelling)
    if (
        not parts
        and spelling.endswith(enclitic["ending"])
        and re.match(enclitic["tag"], likeliest.tag)
    ):
        parts = [form.lower().removesuffix(enclitic["ending"]), enclitic["word"]]
    if not parts or (form.isupper() and likeliest.lemma == form):  # SIS is an acronym
        return ()
    return capitalised_like(form, parts[0]), parts[1].upper() if form.isupper() else parts[1]


class Words:
    """Finds the candidates of the words of sentences, and remembers those of recent words."""

    def __init__(self, analyzer: Analyzer, *, ignore_diacritics: bool) -> None:
        self._analyzer, self._ignore_diacritics = analyzer, ignore_diacritics
        self._offers = Offers(analyzer)
        self._word = lru_cache(_REMEMBERED_WORDS)(self._new_word)

    def _new_word(self, form: str, offer: Offer) -> Word:
        check_text(form)
        candidates = candidates_of(self._analyzer, form, offer)
        return Word(form, offer, candidates, _parts_of(form, candidates[0]))

    def candidates(self, form: str) -> list[Candidate]:
        """Return what a token may be before its sentence is known, the likeliest reading first."""
        offer = Offer.RESPELT if self._ignore_diacritics else Offer.AS_TYPED
        return self._word(form, offer).candidates

    def of_tokens(self, forms: Sequence[str]) -> list[Word]:
        """Return a word for each token of a sentence."""
        offers = self._offers.for_sentence(forms, ignore_diacritics=self._ignore_diacritics)
        return list(map(self._word, forms, offers))

    def split(self, tokens: Sequence[Word]) -> list[list[Word]]:
        """Return the syntactic words of each token: most are one, and abych is two.

        In a treebank the token is split already, so aby stays whole before by or bych.
        """
        words = []
        for token, following in zip(tokens, [*tokens[1:], None], strict=True):
            if not token.parts or (following and _is_split_already(token, following)):
                words.append([token])
            else:
                words.append([self._word(part, token.offer) for part in token.parts])
        return words


def _is_split_already(token: Word, following: Word) -> bool:
    """Tell whether two tokens are the two words of a fused one: aby and bych."""
    pair = [token.form.lower(), following.form.lower()]
    return token.parts[0] == token.form and pair in conventions().fused.values()
