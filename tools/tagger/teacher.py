"""The teacher: a pretrained transformer with the student's heads. It is too slow to ship."""

from __future__ import annotations

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from tools.tagger.batches import Batch, Vocabulary
from tools.tagger.models import Model, Sizes

PRETRAINED = "FacebookAI/xlm-roberta-base"
# Of its 12 layers, the last add little to syntax, and the first need not change.
_LAYERS, _FROZEN_LAYERS = 9, 3
_SIZES = Sizes(state=256, head=192)
_SUBWORD_SIZE = 256


class Teacher(Model):
    """Reads each token's first and last subword, beside what the student sees of the token."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary, _SIZES)
        self._tokenizer = AutoTokenizer.from_pretrained(PRETRAINED)
        self.pretrained = AutoModel.from_pretrained(
            PRETRAINED,
            num_hidden_layers=_LAYERS,
            add_pooling_layer=False,
            attn_implementation="eager",  # which is the quickest on a CPU
            attention_probs_dropout_prob=0.0,
            hidden_dropout_prob=0.0,  # random numbers would take a fifth of the time
        )
        self.pretrained.embeddings.requires_grad_(False)
        self.pretrained.encoder.layer[:_FROZEN_LAYERS].requires_grad_(False)
        self.subwords = nn.Linear(2 * self.pretrained.config.hidden_size, _SUBWORD_SIZE)
        input_size = _SUBWORD_SIZE + _SIZES.word + _SIZES.candidate
        self.lstm = nn.LSTM(input_size, _SIZES.state, batch_first=True, bidirectional=True)
        self.residual = nn.Linear(input_size, 2 * _SIZES.state)
        self.dropout = nn.Dropout(0.15)

    def encode(self, inputs: Tensor, batch: Batch) -> Tensor:
        # The words are joined as in print, since the model has seen no space before a comma.
        texts, edges = [], []
        for example in batch.examples:
            text, letters = "", []
            for token in example.gold:
                is_glued = not text or token.form in tuple(",.;:!?)“") or text[-1] in "(„"
                text += token.form if is_glued else " " + token.form
                letters.append((len(text) - len(token.form), len(text) - 1))
            texts.append(text)
            edges.append(letters)
        encoded = self._tokenizer(texts, padding=True, truncation=True, return_tensors="pt")
        places = torch.tensor(
            [
                [encoded.char_to_token(row, letter) or 0 for pair in letters for letter in pair]
                for row, letters in enumerate(edges)
            ]
        )
        hidden = self.pretrained(**encoded).last_hidden_state
        at_edges = hidden[torch.arange(len(texts))[:, None], places]
        subwords = self.subwords(self.dropout(at_edges.reshape(*inputs.shape[:2], -1)))
        joined = self.dropout(torch.cat([subwords.float(), inputs], 2))
        states: Tensor = self.dropout(self.lstm(joined)[0] + self.residual(joined))
        return states
