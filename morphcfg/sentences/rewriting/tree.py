"""A sentence as a tree of words that know their heads and their dependents."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.choices import parse_in_batches
from morphcfg.sentences.network import Parse
from morphcfg.sentences.rewriting.rules import FINITE, rules
from morphcfg.sentences.rivals import Rival, parse_with_rivals
from morphcfg.sentences.tagger import Tagger, short_runs
from morphcfg.sentences.tokenizer import Piece
from morphcfg.sentences.words import Word
from morphcfg.tags.positions import DETAILED_POS, NOUN, POS
from morphcfg.text.markup import without_tags

# A less likely analysis of a word causes no warning. docs/rewriting.md says how this was chosen.
LEAST_RIVAL = 0.05
PAST_PARTICIPLE, INFINITIVE = "Vp", "Vf"


class Node:
    """A syntactic word. The token abych is two, aby and bych."""

    __slots__ = (
        "dependents",
        "form",
        "head",
        "kind",
        "lemma",
        "place",
        "reading",
        "readings",
        "relation",
        "tag",
        "token",
    )

    def __init__(self, word: Word, place: int, token: int) -> None:
        self.form, self.readings = word.form, word.candidates
        self.place = place  # among the words of its tree
        self.token = token  # its token's place among the pieces of its sentence
        self.head: Node | None = None
        self.relation = ""  # without its subtype
        self.dependents: list[Node] = []

    def __repr__(self) -> str:
        return f"<{self.form} {self.tag} {self.relation} of {self.head and self.head.form}>"

    def set_reading(self, reading: Candidate) -> None:
        self.reading, self.lemma, self.tag = reading, reading.lemma, reading.tag
        self.kind = rules().kinds.get(reading.tag[DETAILED_POS], "")  # of agreement, if it agrees

    def attach(self, head: Node | None, relation: str) -> None:
        """Move the word, with all that depends on it, to another place in the tree."""
        if self.head:
            self.head.dependents.remove(self)
        self.head, self.relation = head, relation.partition(":")[0]
        if head:
            head.dependents.append(self)
            head.dependents.sort(key=attrgetter("place"))

    def dependents_in(self, relations: Collection[str]) -> list[Node]:
        return [word for word in self.dependents if word.relation in relations]

    def ancestors(self) -> Iterator[Node]:
        """Yield the word's head, that word's head, and so on up to the root."""
        word = self.head
        while word:
            yield word
            word = word.head

    def subtree(self) -> Iterator[Node]:
        """Yield the word and all that depends on it, in no set order."""
        yield self
        for dependent in self.dependents:
            yield from dependent.subtree()

    def verbs(self) -> list[Node]:
        """Return the finite verbs and past participles of the predicate that this word heads."""
        words = [self, *self.dependents_in(rules().auxiliary.relations)]
        return [word for word in words if word.kind == FINITE or word.is_past]

    def clause(self) -> Node:
        """Return the head of the nearest predicate that has a finite verb, or else the root."""
        word = self
        while word.head and (word.relation in rules().auxiliary.relations or not word.verbs()):
            word = word.head
        return word

    def first_conjunct(self) -> Node:
        """Return the first word of this word's coordination, or itself if it is in none."""
        is_later = self.relation in rules().conjunct.relations
        return self.head.first_conjunct() if self.head and is_later else self

    @property
    def preposition(self) -> Node | None:
        return next((word for word in self.dependents if word.tag[POS] == "R"), None)

    @property
    def is_noun(self) -> bool:
        return self.tag[POS] == NOUN

    @property
    def is_predicate(self) -> bool:
        """Whether the word heads a clause, as an adjective or a noun does with its copula."""
        return bool(self.dependents_in(rules().auxiliary.relations | rules().subject.relations))

    @property
    def is_past(self) -> bool:
        return self.tag[DETAILED_POS] == PAST_PARTICIPLE


class Tree(NamedTuple):
    """The words of a sentence, or of a run of a very long one, and their other analyses."""

    pieces: list[Piece]  # of the whole sentence
    words: list[Node]
    rivals: list[Rival]

    @contextmanager
    def with_rival(self, rival: Rival) -> Iterator[None]:
        """Give one word another analysis for a while. An arc that would make a cycle is ignored."""
        word, head = self.words[rival.place], self.words[rival.head]
        reading, old_head, relation = word.reading, word.head, word.relation
        word.set_reading(word.readings[rival.rank])
        if head is not word and word not in head.ancestors():
            word.attach(head, rival.relation)
        try:
            yield
        finally:
            word.set_reading(reading)
            word.attach(old_head, relation)


def _forms_by_place(pieces: list[Piece]) -> dict[int, str]:
    """Return the network's input by token. Markup is left out, and a placeholder is one word."""
    forms = {}
    for is_markup, run in groupby(enumerate(pieces), lambda item: item[1].is_markup):
        by_place = {place: piece.form for place, piece in run}
        if not is_markup:
            forms.update(by_place)
        elif without_tags(" ".join(by_place.values())).strip():
            forms[min(by_place)] = rules().placeholder
    return forms


def _nodes(words: list[Word], token_places: list[int], parse: Parse) -> list[Node]:
    nodes = list(map(Node, words, range(len(words)), token_places))
    for node, rank, head, relation in zip(
        nodes, parse.ranks, parse.heads, parse.relations, strict=True
    ):
        node.set_reading(node.readings[rank])
        node.attach(None if head == node.place else nodes[head], relation)
    return nodes


def trees_of(tagger: Tagger, sentences: Sequence[list[Piece]]) -> list[list[Tree]]:
    """Return the trees of each sentence. It has one, unless it is very long or has no words."""
    runs: list[tuple[int, list[int]]] = []  # the sentence's index, and the token of each word
    words_of_runs: list[list[Word]] = []
    for index, pieces in enumerate(sentences):
        by_place = _forms_by_place(pieces)
        places, forms = list(by_place), list(by_place.values())
        for run in short_runs(forms, 0, len(forms)):
            by_token = tagger.words.split(tagger.words.of_tokens(forms[run]))
            pairs = zip(places[run], by_token, strict=True)
            runs.append((index, [place for place, words in pairs for _ in words]))
            words_of_runs.append([word for words in by_token for word in words])
    parses = parse_in_batches(
        partial(parse_with_rivals, LEAST_RIVAL), tagger.weights, words_of_runs
    )
    trees: list[list[Tree]] = [[] for _ in sentences]
    for (index, places), words, (parse, rivals) in zip(runs, words_of_runs, parses, strict=True):
        trees[index].append(Tree(sentences[index], _nodes(words, places, parse), rivals))
    return trees
