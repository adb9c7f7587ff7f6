"""Run the benchmarks, or only the named parts: python -m tools.bench [--rounds N] [PART...]

Most parts time whole processes, from standard input to standard output. They need Linux, to pin
a process to its cores. $GOLD names the folder of gold data, with the raw texts in data/text/
beside it. $AGAINST may name a virtual environment with another release, to be timed as well.
"""

from __future__ import annotations

import argparse
import platform
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.bench import morphology, parsing, phrases, server, tagging

# A part takes a temporary folder for its input files, and the number of times to run each job.
PARTS: dict[str, Callable[[Path, int], None]] = {
    "text": morphology.time_running_text,
    "distinct": morphology.time_distinct_words,
    "cold": morphology.time_cold_start,
    "generation": morphology.time_generation,
    "exports": morphology.time_exports,
    "scale": morphology.time_scaling,
    "compiling": morphology.time_compiling,
    "parsing": parsing.time_parsers,
    "tagging": tagging.time_tagging,
    "searching": tagging.time_search_terms,
    "phrases": phrases.time_phrases,
    "names": phrases.time_names,
    "filling": phrases.time_mail_merge,
    "server": server.time_server,
}


def _processor_name() -> str:
    for line in Path("/proc/cpuinfo").read_text().splitlines():
        field, _, value = line.partition(": ")
        if field.startswith("model name"):
            return value
    return "An unnamed processor"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--rounds", type=int, default=5, help="how often to run each job")
    arguments = parser.parse_args()
    if unknown_parts := set(arguments.parts) - PARTS.keys():
        parser.error(f"unknown part {', '.join(unknown_parts)}")
    print(f"{_processor_name()}, Python {platform.python_version()}; median of {arguments.rounds}")
    with TemporaryDirectory() as folder:
        for name in arguments.parts or PARTS:
            PARTS[name](Path(folder), arguments.rounds)


if __name__ == "__main__":
    main()
