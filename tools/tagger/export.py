"""Turns the student's weights into the file that the NumPy network reads."""

from __future__ import annotations

import numpy as np
import torch
from torch import nn

from morphcfg.sentences.weights import Floats, pack_weights
from tools.tagger.batches import Vocabulary
from tools.tagger.models import Student

_SOURCE = (
    "Made by tools/tagger from UD Czech-CAC, -CLTT and -Poetry (CC BY-SA 4.0), and from raw text"
    " that a model labelled; see LICENSES/DATA.md."
)


def _array(weights: torch.Tensor) -> Floats:
    return np.asarray(weights.detach().numpy(), np.float32)


def _gates(lstm: nn.LSTM, *names: str) -> Floats:
    """Return the sum of some of an LSTM's arrays for both directions, with the gates as columns.

    PyTorch orders them input, forget, cell, output. NumPy's pass wants the cell last, and the
    others halved.
    """
    directions = []
    for suffix in ("_l0", "_l0_reverse"):
        total = sum(_array(getattr(lstm, name + suffix)) for name in names)
        input_gate, forget_gate, cell, output_gate = np.split(
            np.atleast_2d(np.transpose(total)), 4, axis=1
        )
        directions.append(np.hstack([input_gate / 2, forget_gate / 2, output_gate / 2, cell]))
    return np.stack(directions)


def packed(student: Student, vocabulary: Vocabulary) -> bytes:
    """Return the file of a student's weights."""
    dense = {"distances": _array(student.heads.distances.weight)}
    for name in ("first", "second"):
        lstm = getattr(student, name)
        dense[name] = _gates(lstm, "weight_ih")
        dense[f"{name} recurrent"] = _gates(lstm, "weight_hh")
        dense[f"{name} bias"] = _gates(lstm, "bias_ih", "bias_hh")
    for name in ("projection", "biaffine", "relation", "query"):
        layer = getattr(student.heads, name)
        dense[name], dense[f"{name} bias"] = _array(layer.weight).T, _array(layer.bias)
    embeddings = student.embeddings
    tables = {
        "words": (list(vocabulary.word_features), _array(embeddings.words.weight)),
        "candidates": (list(vocabulary.candidate_features), _array(embeddings.candidates.weight)),
    }
    return pack_weights(tables, dense, vocabulary.relations, _SOURCE)
