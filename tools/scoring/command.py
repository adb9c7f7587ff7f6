"""Running the command under test, which is $MORPHCFG or else `morphcfg`.

If the command fails, or its output does not line up with its input, the scorer exits.
"""

from __future__ import annotations

import os
import shlex
import subprocess
import sys
from collections.abc import Sequence
from typing import NamedTuple

_UNKNOWN_TAG_START = "X@"
_QUOTED_ERROR_LENGTH = 200  # characters from the end of the command's error output


class Reading(NamedTuple):
    """One analysis of a word."""

    lemma: str
    tag: str


def run_command(arguments: Sequence[str], stdin: str, tagset: str | None) -> str:
    """Run the command on a text, and return what it prints."""
    command = [*shlex.split(os.environ.get("MORPHCFG", "morphcfg")), *arguments]
    if tagset:
        command += ["--tagset", tagset]
    process = subprocess.run(
        command, input=stdin, capture_output=True, encoding="utf-8", check=False
    )
    if process.returncode:
        error = process.stderr.strip()[-_QUOTED_ERROR_LENGTH:]
        sys.exit(f"{shlex.join(command)} exited {process.returncode}: {error}")
    return process.stdout


def _run_on_lines(
    subcommand: str, requests: Sequence[str], guess: bool, tagset: str | None
) -> list[list[str]]:
    """Send one request a line, and return the tab-separated cells of the answer to each."""
    arguments = [subcommand, "--format", "vertical"]
    if guess:
        arguments.append("--guess")
    output = run_command(arguments, "".join(f"{request}\n" for request in requests), tagset)
    answers = output.split("\n")[:-1]
    if len(answers) != len(requests):
        sys.exit(f"{subcommand}: {len(requests)} lines in, {len(answers)} lines out")
    return [answer.split("\t") if answer else [] for answer in answers]


def analyze_words(words: Sequence[str], guess: bool, tagset: str | None) -> list[list[Reading]]:
    """Return the readings of each word, the best first. An unknown word has none."""
    readings_by_word = []
    # An answer is the word itself, and then a lemma and a tag for each reading.
    for cells in _run_on_lines("analyze", words, guess, tagset):
        readings = map(Reading, cells[1::2], cells[2::2])
        readings_by_word.append(
            [reading for reading in readings if not reading.tag.startswith(_UNKNOWN_TAG_START)]
        )
    return readings_by_word


def generate_forms(
    lemmas_and_patterns: Sequence[tuple[str, str]], guess: bool, tagset: str | None
) -> list[list[str]]:
    """Return the forms of each lemma that fit its tag pattern, the best first."""
    requests = [f"{lemma}\t{pattern}" for lemma, pattern in lemmas_and_patterns]
    # An answer has three cells for each form: the form, the lemma and the tag.
    return [cells[0::3] for cells in _run_on_lines("generate", requests, guess, tagset)]
