"""The steps that make the network. Each keeps its work in a folder, and can be resumed."""

from __future__ import annotations

import json
import multiprocessing
import os
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from random import Random

import torch

from tools.tagger.batches import Vocabulary, count_vocabulary
from tools.tagger.corpus import Sentence, own_sentences, read_treebanks
from tools.tagger.examples import Example, Reader, Style
from tools.tagger.export import packed
from tools.tagger.labelling import everyday_sentences, raw_sentences, read_labels, write_labels
from tools.tagger.models import Sizes, Student
from tools.tagger.teacher import Teacher
from tools.tagger.training import Schedule, accuracy_report, predict, train
from tools.tagger.variations import Variations

_TEACHER_SCHEDULE = Schedule(
    epochs=1, batch_tokens=600, dense_rate=0.002, table_rate=0.003, pretrained_rate=0.00012
)
_TEACHER_STYLES = {Style.PLAIN: 70.0, Style.STRANGE_NAMES: 30.0}
_TEACHER_FEATURES = 40_000  # in each table
_STUDENT_SCHEDULE = Schedule(epochs=8, batch_tokens=900, dense_rate=0.003, table_rate=0.004)
_STUDENT_STYLES = {
    Style.PLAIN: 36,
    Style.STRANGE_NAMES: 17,
    Style.SMALL: 11,
    Style.CAPITALS: 1,
    Style.CHECKED: 6,
    Style.BARE: 19,
    Style.BARE_SMALL: 4,
    Style.PARTLY_BARE: 4.5,
    Style.UNANNOUNCED: 1.5,
}
_REPORTED_STYLES = (Style.PLAIN, Style.STRANGE_NAMES, Style.SMALL, Style.BARE)
_STUDENT_FEATURES = 56_000  # in each table; with more, the file would be over 15 MB
_RAW_SENTENCES = 72_000  # The teacher labels about 2,000 a minute on two cores.
_SENTENCES_IN_FILE = 4000  # of labels
_OWN_LABELS, _EVERYDAY_LABELS = "own.conllu", "everyday.conllu"
# How often an epoch has each of our own sentences
_OWN_REPEATS_FOR_TEACHER, _OWN_REPEATS_FOR_STUDENT = 2, 3


def _vocabulary(path: Path, reader: Reader, examples: Sequence[Example], most: int) -> Vocabulary:
    """Return the vocabulary that is stored at `path`, after counting it if it is not there."""
    if not path.exists():
        path.write_text(json.dumps(count_vocabulary(reader, examples, most)), encoding="utf-8")
    return Vocabulary(*json.loads(path.read_text(encoding="utf-8")))


def train_teacher(gold: Path, work: Path) -> None:
    """Fine-tune the teacher on the treebanks and on our own sentences."""
    reader = Reader()

    def examples_of_epoch(epoch: int) -> list[Example]:
        sentences = read_treebanks(gold, reader.analyzer, seed=epoch).training
        sentences += [*own_sentences()] * _OWN_REPEATS_FOR_TEACHER
        return reader.examples(sentences, _TEACHER_STYLES, seed=epoch)

    held_back = reader.examples(
        read_treebanks(gold, reader.analyzer).held_back, {Style.PLAIN: 1}, 0
    )
    vocabulary = _vocabulary(work / "teacher.json", reader, examples_of_epoch(0), _TEACHER_FEATURES)
    torch.manual_seed(0)
    teacher, checkpoint = Teacher(vocabulary), work / "teacher.pt"
    train(teacher, reader, vocabulary, examples_of_epoch, held_back, _TEACHER_SCHEDULE, checkpoint)


def _label_files(work: Path, files: dict[str, list[Sentence]]) -> None:
    """Let the teacher label the sentences of each file, on one core."""
    torch.set_num_threads(1)
    reader = Reader()
    vocabulary = _vocabulary(work / "teacher.json", reader, [], 0)
    teacher = Teacher(vocabulary)
    epoch, _step, (weights, *_optimizers) = torch.load(work / "teacher.pt", mmap=True)
    if epoch < _TEACHER_SCHEDULE.epochs:
        raise SystemExit("the teacher's training is unfinished; run the step `teacher`")
    teacher.load_state_dict(weights)
    for name, sentences in files.items():
        examples = reader.examples(sentences, {Style.PLAIN: 1}, 0)
        predictions = predict(teacher, reader, vocabulary, examples, keep_labels=True)
        write_labels(predictions, reader, work / name)
        print(f"labelled {name}", flush=True)


def label_raw_text(gold: Path, work: Path) -> None:
    """Let the teacher label our own sentences and the raw ones, in a process for each core."""
    analyzer = Reader().analyzer
    raw = list(raw_sentences(gold.parent, analyzer))
    everyday = everyday_sentences(gold.parent, analyzer)
    Random(0).shuffle(raw)  # so that each file has some of every text
    files = {_OWN_LABELS: list(own_sentences()), _EVERYDAY_LABELS: everyday} | {
        f"raw-{start:06}.conllu": raw[start : start + _SENTENCES_IN_FILE]
        for start in range(0, min(len(raw), _RAW_SENTENCES), _SENTENCES_IN_FILE)
    }
    missing = [(name, sentences) for name, sentences in files.items() if not (work / name).exists()]
    print(f"{len(missing)} files to label", flush=True)
    cores = os.cpu_count() or 1
    with ProcessPoolExecutor(cores, multiprocessing.get_context("spawn")) as pool:
        shares = [dict(missing[core::cores]) for core in range(cores)]
        list(pool.map(partial(_label_files, work), filter(None, shares)))


def train_student(gold: Path, work: Path) -> bytes:
    """Train the student on the treebanks and on the teacher's labels, and return its file."""
    reader = Reader()
    labelled = [
        sentence for path in sorted(work.glob("raw-*.conllu")) for sentence in read_labels(path)
    ]
    for name in (_OWN_LABELS, _EVERYDAY_LABELS):
        labelled += [*read_labels(work / name)] * _OWN_REPEATS_FOR_STUDENT
    variations = Variations(reader.analyzer, labelled)

    def examples_of_epoch(epoch: int) -> list[Example]:
        sentences = read_treebanks(gold, reader.analyzer, seed=epoch).training + labelled
        return reader.examples(variations.of(sentences, -epoch - 1), _STUDENT_STYLES, seed=epoch)

    sentences = read_treebanks(gold, reader.analyzer).held_back
    held_back = {style: reader.examples(sentences, {style: 1}, 0) for style in _REPORTED_STYLES}
    vocabulary = _vocabulary(work / "student.json", reader, examples_of_epoch(0), _STUDENT_FEATURES)
    torch.manual_seed(0)
    student, checkpoint = Student(vocabulary, Sizes()), work / "student.pt"
    plain = held_back[Style.PLAIN]
    train(student, reader, vocabulary, examples_of_epoch, plain, _STUDENT_SCHEDULE, checkpoint)
    for style, examples in held_back.items():
        print(f"held back, {style.value}: {accuracy_report(student, reader, vocabulary, examples)}")
    return packed(student, vocabulary)
