"""The network's choice of a reading, a head and a relation for each token of some sentences."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from morphcfg.sentences import network
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.features import features_of
from morphcfg.sentences.weights import Weights
from morphcfg.sentences.words import Word, Words
from morphcfg.tags.positions import NOUN, POS

_BATCH_WORDS = 1400  # A larger batch takes more memory, and is no quicker.
_NEW_WORDS_AT_ONCE = 100
_Result = TypeVar("_Result")


class Choice(NamedTuple):
    """What was chosen for a token, or for one of the words that a fused token stands for."""

    word: Word
    candidate: Candidate
    confidence: float
    head: int  # the place of the head's token in the sentence, from 0; the root is its own head
    relation: str
    parts: tuple[Choice, ...] = ()


def _vectors_of(weights: Weights, words: Sequence[Word]) -> list[network.WordVectors]:
    """Return the vectors of some words, after giving theirs to those that have none yet."""
    new_words = list(dict.fromkeys([word for word in words if word.vectors is None]))
    for start in range(0, len(new_words), _NEW_WORDS_AT_ONCE):
        some = new_words[start : start + _NEW_WORDS_AT_ONCE]
        features = [features_of(word.form, word.offer, word.candidates) for word in some]
        for word, vectors in zip(some, network.embed(weights, features), strict=True):
            word.vectors = vectors
    return [word.vectors for word in words if word.vectors]


def parse_in_batches(
    parse: Callable[[Weights, list[network.WordVectors], list[int]], list[_Result]],
    weights: Weights,
    sentences: Sequence[list[Word]],
) -> list[_Result]:
    """Return what `parse` makes of each sentence. It gets batches of similar lengths."""
    order = sorted(range(len(sentences)), key=lambda index: -len(sentences[index]))
    parses: list[_Result] = []
    words: list[Word] = []
    lengths: list[int] = []
    for index in order:
        words += sentences[index]
        lengths.append(len(sentences[index]))
        if len(words) >= _BATCH_WORDS or index == order[-1]:
            parses += parse(weights, _vectors_of(weights, words), lengths)
            words, lengths = [], []
    by_index = dict(zip(order, parses, strict=True))
    return [by_index[index] for index in range(len(sentences))]


def _depth(heads: list[int], word: int) -> int:
    """Return how many arcs lie between a word and the root."""
    return 0 if heads[word] == word else 1 + _depth(heads, heads[word])


def _by_token(
    tokens: list[Word], words_by_token: list[list[Word]], choices: list[Choice]
) -> list[Choice]:
    """Return a choice for each token, given one for each word: aby and bych make that of abych.

    A fused token takes its place in the tree from the word of it that is nearest the root.
    """
    heads = [choice.head for choice in choices]
    token_places = [place for place, words in enumerate(words_by_token) for _ in words]
    choices = [choice._replace(head=token_places[choice.head]) for choice in choices]
    of_tokens, end = [], 0
    for token, words in zip(tokens, words_by_token, strict=True):
        start, end = end, end + len(words)
        if len(words) == 1:
            of_tokens.append(choices[start])
            continue
        parts = tuple(choices[start:end])
        highest = choices[min(range(start, end), key=lambda word: _depth(heads, word))]
        reading = token.candidates[0]
        if reading.guessed or reading.tag[POS] == NOUN:  # the lexicon lacks this very token
            reading = parts[0].candidate._replace(form=reading.form, guessed=False)
        confidence = min(part.confidence for part in parts)
        of_tokens.append(Choice(token, reading, confidence, highest.head, highest.relation, parts))
    return of_tokens


def choose(
    weights: Weights, words: Words, sentences: Sequence[Sequence[str]]
) -> list[list[Choice]]:
    """Return the choice for each token of each sentence. No sentence may be empty."""
    all_tokens = [words.of_tokens(forms) for forms in sentences]
    splits = [
        words.split(tokens) if any(token.parts for token in tokens) else None
        for tokens in all_tokens
    ]
    all_words = [
        [word for parts in words_by_token for word in parts] if words_by_token else tokens
        for tokens, words_by_token in zip(all_tokens, splits, strict=True)
    ]
    chosen = []
    parses = parse_in_batches(network.parse, weights, all_words)
    for tokens, words_by_token, sentence, parse in zip(
        all_tokens, splits, all_words, parses, strict=True
    ):
        choices = [
            Choice(word, word.candidates[rank], confidence, head, relation)
            for word, rank, confidence, head, relation in zip(sentence, *parse, strict=True)
        ]
        chosen.append(_by_token(tokens, words_by_token, choices) if words_by_token else choices)
    return chosen
