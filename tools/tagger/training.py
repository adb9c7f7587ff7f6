"""Training a network, in a way that can be interrupted, and scoring it on held-back sentences."""

from __future__ import annotations

import multiprocessing
import os
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch

from morphcfg.sentences.network import ROOT_RELATION
from morphcfg.sentences.trees import best_tree
from tools.tagger.batches import Batch, Batcher, Vocabulary, in_groups
from tools.tagger.examples import Example, Reader
from tools.tagger.models import Model, right_readings

_WARM_UP = 0.04  # the share of training in which the rates rise; they then fall to zero
_SECONDS_BETWEEN_CHECKPOINTS = 240
_PREDICTED_TOKENS = 1200  # in a batch
# Without the processor's own instructions for it, bfloat16 is far slower than float32.
_HAS_BFLOAT16 = torch.cpu._is_avx512_bf16_supported()


class Schedule(NamedTuple):
    """How long and how fast a network learns."""

    epochs: int
    batch_tokens: int
    dense_rate: float
    table_rate: float
    pretrained_rate: float = 0


class Prediction(NamedTuple):
    """A network's analysis of a sentence. The root is its own head."""

    example: Example
    ranks: list[int]  # of the chosen candidates
    heads: list[int]
    relations: list[str]


def _optimizers(model: Model, schedule: Schedule) -> list[torch.optim.Optimizer]:
    """Return an optimizer for the dense layers, and one for the tables of features."""
    dense: list[torch.Tensor] = []
    pretrained: list[torch.Tensor] = []
    for name, weights in model.named_parameters():
        if weights.requires_grad and not name.startswith("embeddings."):
            (pretrained if name.startswith("pretrained.") else dense).append(weights)
    groups: list[dict[str, Any]] = [{"params": dense, "peak": schedule.dense_rate}]
    if pretrained:
        groups.append({"params": pretrained, "peak": schedule.pretrained_rate})
    tables = [{"params": list(model.embeddings.parameters()), "peak": schedule.table_rate}]
    return [
        torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.02, fused=True),
        torch.optim.SparseAdam(tables, betas=(0.9, 0.98), eps=1e-6),
    ]


def _step(
    model: Model,
    optimizers: list[torch.optim.Optimizer],
    batch: Batch,
    tokens: int,
    progress: float,
) -> float:
    """Learn from one batch at the rates for this share of the training, and return its loss."""
    with torch.autocast("cpu", torch.bfloat16, enabled=_HAS_BFLOAT16):
        loss = model.loss(batch) / tokens
    loss.backward()
    dense = [weights for group in optimizers[0].param_groups for weights in group["params"]]
    torch.nn.utils.clip_grad_norm_(dense, 1.0)
    for optimizer in optimizers:
        for group in optimizer.param_groups:
            group["lr"] = group["peak"] * min(progress / _WARM_UP, (1 - progress) / (1 - _WARM_UP))
        optimizer.step()
        optimizer.zero_grad()
    return float(loss.item())


def save(state: object, path: Path) -> None:
    """Write a checkpoint, so that an interruption leaves the previous one whole."""
    draft = path.with_suffix(".partial")
    torch.save(state, draft)
    draft.replace(path)


def train(
    model: Model,
    reader: Reader,
    vocabulary: Vocabulary,
    examples_of_epoch: Callable[[int], list[Example]],
    held_back: Sequence[Example],
    schedule: Schedule,
    checkpoint: Path,
) -> None:
    """Train a network, going on from the checkpoint if there is one.

    Each core has a process that learns from its share of the batches, and all of them update the
    same weights without locks (Hogwild; Niu and others, 2011). So no two runs are quite alike.
    """
    optimizers = _optimizers(model, schedule)
    parts: list[Model | torch.optim.Optimizer] = [model, *optimizers]
    first_epoch = first_step = 0
    if checkpoint.exists():
        first_epoch, first_step, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    for weights in model.parameters():
        if weights.requires_grad:
            weights.share_memory_()
    cores = len(os.sched_getaffinity(0))

    def learn(core: int, epoch: int, groups: list[list[Example]], first_step: int) -> None:
        """Learn from one core's batches. The first core also writes the checkpoints."""
        torch.manual_seed(epoch * cores + core)
        batcher, rng = Batcher(reader, vocabulary), np.random.default_rng([epoch, core])
        saved_at, losses = time.monotonic(), []
        for step in range(first_step + core, len(groups), cores):
            progress = (epoch + (step + 0.5) / len(groups)) / schedule.epochs
            batch = batcher.batch(groups[step], rng)
            losses.append(_step(model, optimizers, batch, schedule.batch_tokens, progress))
            if not core and time.monotonic() - saved_at > _SECONDS_BETWEEN_CHECKPOINTS:
                save((epoch, step + 1, [part.state_dict() for part in parts]), checkpoint)
                print(f"{progress:.0%} done, loss {np.mean(losses):.3f}", flush=True)
                saved_at, losses = time.monotonic(), []

    for epoch in range(first_epoch, schedule.epochs):
        groups = in_groups(examples_of_epoch(epoch), schedule.batch_tokens, epoch)
        model.train()
        _on_each_core(partial(learn, epoch=epoch, groups=groups, first_step=first_step), cores)
        first_step = 0
        save((epoch + 1, 0, [part.state_dict() for part in parts]), checkpoint)
        report = accuracy_report(model, reader, vocabulary, held_back)
        print(f"epoch {epoch + 1}: {report}", flush=True)


def _on_each_core(work: Callable[[int], None], cores: int) -> None:
    """Call `work` with each core's number: 0 in this process, and the others in forked ones."""
    context = multiprocessing.get_context("fork")
    workers = [context.Process(target=work, args=(core,), daemon=True) for core in range(1, cores)]
    for worker in workers:
        worker.start()
    work(0)
    for worker in workers:
        worker.join()
        if worker.exitcode:
            raise SystemExit(f"a training process ended with status {worker.exitcode}")


def predict(
    model: Model,
    reader: Reader,
    vocabulary: Vocabulary,
    examples: Sequence[Example],
    *,
    keep_labels: bool = False,
) -> Iterator[Prediction]:
    """Yield the analysis of each example, in no fixed order.

    With `keep_labels`, only a reading that counts as right may be chosen.
    """
    model.eval()
    batcher = Batcher(reader, vocabulary)
    for group in in_groups(examples, _PREDICTED_TOKENS):
        batch = batcher.batch(group)
        with torch.no_grad(), torch.autocast("cpu", torch.bfloat16, enabled=_HAS_BFLOAT16):
            scores = model(batch)
            heads = [best_tree(arcs) for arcs in scores.arcs.numpy()]
            fits = model.heads.relations(scores, torch.tensor(heads))
        is_root = torch.tensor(heads) == torch.arange(len(heads[0]))
        fits[:, :, vocabulary.relations.index(ROOT_RELATION)] = torch.where(
            is_root, np.inf, -np.inf
        )
        relations = fits.argmax(2).tolist()
        readings = right_readings(scores, batch) if keep_labels else scores.readings
        ranks = readings.argmax(1).reshape(len(group), -1).tolist()
        for index, example in enumerate(group):
            names = [vocabulary.relations[number] for number in relations[index]]
            yield Prediction(example, ranks[index], heads[index], names)


def accuracy_report(
    model: Model, reader: Reader, vocabulary: Vocabulary, examples: Sequence[Example]
) -> str:
    """Return a line with the accuracy of the readings, UAS and LAS, in per cent."""
    counts: Counter[str] = Counter()
    for example, ranks, heads, relations in predict(model, reader, vocabulary, examples):
        for place, token in enumerate(example.gold):
            has_head = heads[place] == (token.head - 1 if token.head else place)
            has_relation = relations[place].split(":")[0] == token.relation.split(":")[0]
            counts["reading"] += int(example.right[place]) >> ranks[place] & 1
            counts["uas"] += has_head
            counts["las"] += has_head and has_relation
    total = sum(len(example.gold) for example in examples)
    return ", ".join(f"{name} {100 * count / total:.2f}" for name, count in counts.items())
