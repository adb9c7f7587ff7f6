"""The student network in PyTorch, and the parts that its teacher shares.

morphcfg/sentences/network.py is the same network in NumPy, and explains it.
"""

from __future__ import annotations

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from morphcfg.sentences.network import DISTANCE_CLASSES, WIDE_PROJECTIONS, distance_classes
from tools.tagger.batches import NO_LABEL, Batch, Vocabulary

_IMPOSSIBLE = -1e9


class Sizes(NamedTuple):
    """The widths of a network's layers."""

    word: int = 128
    candidate: int = 64
    state: int = 160  # in each direction of the LSTM
    head: int = 96  # each projection of a state that scores arcs, relations or readings


class Scores(NamedTuple):
    """What a network says of a batch."""

    arcs: Tensor  # sentences × dependents × heads, as log-probabilities
    readings: Tensor  # tokens × the ranks of candidates, as log-probabilities
    as_dependent: Tensor  # the two halves of what scores an arc's relation
    as_head: Tensor


class Embeddings(nn.Module):
    """Sums the vectors of features, for each word and for each of its candidates."""

    def __init__(self, vocabulary: Vocabulary, sizes: Sizes) -> None:
        super().__init__()
        self.words = _table(len(vocabulary.word_features), sizes.word)
        self.candidates = _table(len(vocabulary.candidate_features), sizes.candidate)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """Return the input of each token, and the vector of each candidate."""
        words = _sum_rows(self.words, batch.word_features)
        candidates = _sum_rows(self.candidates, batch.candidate_features)
        weighted = candidates * batch.candidate_weights[:, None]
        ambiguity = weighted.new_zeros(len(words), weighted.shape[1])
        ambiguity = ambiguity.index_add(0, batch.candidate_words, weighted)
        halves = [functional.layer_norm(half, half.shape[1:]) for half in (words, ambiguity)]
        return functional.embedding(batch.words, torch.cat(halves, 1)), candidates


def _table(feature_count: int, width: int) -> nn.Embedding:
    """Return a table of small random vectors, with an empty row 0 for unknown features."""
    table = nn.Embedding(feature_count + 1, width, padding_idx=0, sparse=True)
    nn.init.normal_(table.weight[1:], std=0.03)
    return table


def _sum_rows(table: nn.Embedding, rows: Tensor) -> Tensor:
    """Return the sum of each line's rows. Each row is fetched once, which keeps updates small."""
    distinct, places = rows.unique(return_inverse=True)
    return functional.embedding_bag(places, table(distinct), mode="sum")


class Heads(nn.Module):
    """Scores arcs, relations and readings from the states of a sentence's tokens."""

    def __init__(self, state_size: int, relation_count: int, sizes: Sizes) -> None:
        super().__init__()
        self._widths = [sizes.head] * WIDE_PROJECTIONS + [DISTANCE_CLASSES]
        self.projection = nn.Linear(state_size, sum(self._widths))
        self.biaffine = nn.Linear(sizes.head, sizes.head)
        self.distances = nn.Embedding(DISTANCE_CLASSES, sizes.head)
        self.relation = nn.Linear(sizes.head, relation_count)
        self.query = nn.Linear(sizes.head, sizes.candidate)
        for weights in (self.biaffine.weight, self.distances.weight):
            nn.init.zeros_(weights)

    def forward(self, states: Tensor, candidates: Tensor, batch: Batch) -> Scores:
        """Return the scores of all arcs and of all candidates."""
        projected = self.projection(states).float().split(self._widths, 2)
        dependent, head, as_dependent, as_head, context, downward, upward, by_distance = projected
        with torch.autocast("cpu", enabled=False):
            arcs = self.biaffine(dependent.relu()) @ head.relu().transpose(1, 2)
            classes = torch.from_numpy(distance_classes(states.shape[1])).expand_as(arcs)
            arcs = (arcs + by_distance.gather(2, classes)).log_softmax(2)
            attachment = arcs.exp()
            context = context + attachment @ downward + attachment.transpose(1, 2) @ upward
            queries = self.query(context.relu()).flatten(0, 1)
            fits = queries.index_select(0, batch.choice_tokens)
            fits = (fits * candidates.index_select(0, batch.choice_candidates)).sum(1)
        return Scores(arcs, _by_token(fits, batch).log_softmax(1), as_dependent, as_head)

    def relations(self, scores: Scores, heads: Tensor) -> Tensor:
        """Return the score of each relation between each token and its head."""
        length = heads.shape[1]
        classes = torch.from_numpy(distance_classes(length))[torch.arange(length), heads]
        of_heads = scores.as_head.gather(1, heads[:, :, None].expand_as(scores.as_head))
        relations: Tensor = self.relation(
            (scores.as_dependent + of_heads + self.distances(classes)).relu()
        )
        return relations


def _by_token(values: Tensor, batch: Batch) -> Tensor:
    """Return a value for each choice as a table with a line for each token."""
    table = values.new_full((batch.words.numel(), int(batch.choice_ranks.max()) + 1), _IMPOSSIBLE)
    return table.index_put((batch.choice_tokens, batch.choice_ranks), values)


def right_readings(scores: Scores, batch: Batch) -> Tensor:
    """Return the scores of the readings, with those that are not right made impossible."""
    return scores.readings + _by_token(torch.where(batch.choice_is_right, 0.0, _IMPOSSIBLE), batch)


class Model(nn.Module):
    """What the teacher and the student have in common. They differ in how they `encode`."""

    def __init__(self, vocabulary: Vocabulary, sizes: Sizes) -> None:
        super().__init__()
        self.embeddings = Embeddings(vocabulary, sizes)
        self.heads = Heads(2 * sizes.state, len(vocabulary.relations), sizes)

    def encode(self, inputs: Tensor, batch: Batch) -> Tensor:
        """Return each token's state, which knows the whole sentence."""
        raise NotImplementedError

    def forward(self, batch: Batch) -> Scores:
        inputs, candidates = self.embeddings(batch)
        scores: Scores = self.heads(self.encode(inputs, batch), candidates, batch)
        return scores

    def loss(self, batch: Batch) -> Tensor:
        """Return the summed loss of the readings, the heads and the relations."""
        scores = self(batch)
        relations = self.heads.relations(scores, batch.heads.clamp(min=0)).float()
        of_readings = -right_readings(scores, batch).logsumexp(1).sum()
        of_heads = functional.nll_loss(
            scores.arcs.flatten(0, 1), batch.heads.flatten(), reduction="sum", ignore_index=NO_LABEL
        )
        of_relations = functional.cross_entropy(
            relations.flatten(0, 1), batch.relations.flatten(), reduction="sum"
        )
        return 2 * of_readings + of_heads + of_relations  # readings matter most to users


class Student(Model):
    """The network that ships: two layers of a bidirectional LSTM, with a residual connection."""

    def __init__(self, vocabulary: Vocabulary, sizes: Sizes, dropout: float = 0.1) -> None:
        super().__init__(vocabulary, sizes)
        input_size = sizes.word + sizes.candidate
        self.first = nn.LSTM(input_size, sizes.state, batch_first=True, bidirectional=True)
        self.second = nn.LSTM(2 * sizes.state, sizes.state, batch_first=True, bidirectional=True)
        self.dropout = nn.Dropout(dropout)

    def encode(self, inputs: Tensor, batch: Batch) -> Tensor:
        lower = self.dropout(self.first(self.dropout(inputs))[0])
        states: Tensor = lower + self.second(lower)[0]
        return states
