"""Finding the texts that the benchmarks run on, and writing them as input files."""

from __future__ import annotations

import os
import re
import sys
from collections import Counter
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from tools.treebank import read_text

ROOT = Path(__file__).parents[2]  # of the project

_LETTERS = re.compile(r"[^\W\d_]+")  # a run of letters
_PASSAGE_LENGTH = 10_000  # words


def gold_folder() -> Path:
    """Return the folder of gold data, which is $GOLD or else the current folder."""
    return Path(os.environ.get("GOLD", ""))


def write_lines(path: Path, lines: Iterable[str]) -> Path:
    """Write the lines to a file, and return its path."""
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    return path


@cache
def _read_prose() -> list[str]:
    """Return the words of all the raw texts, in order and with their capitals."""
    paths = sorted((gold_folder() / "../data/text").glob("*.txt.xz"))
    if not paths:
        sys.exit("GOLD names no folder with data/text/*.txt.xz beside it.")
    return [word for path in paths for word in _LETTERS.findall(read_text(path))]


def sample_prose(word_count: int) -> list[str]:
    """Return that many words of running text, in passages spread evenly over the raw texts.

    The passages overlap if more words are asked for than the texts have.
    """
    words = _read_prose()
    passage_count = word_count // _PASSAGE_LENGTH
    last_start = len(words) - _PASSAGE_LENGTH
    sample = []
    for passage in range(passage_count):
        start = passage * last_start // passage_count
        sample += words[start : start + _PASSAGE_LENGTH]
    return sample


def commonest_words(count: int) -> list[str]:
    """Return that many distinct words of the raw texts, the commonest first."""
    return [word for word, _ in Counter(_read_prose()).most_common(count)]
