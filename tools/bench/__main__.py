"""python -m tools.bench [--rounds N] [PART...]. It needs Linux, to pin processes to cores."""

from __future__ import annotations

import argparse
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.bench import morphology, parsing, phrases, server, tagging

PARTS = {
    "text": morphology.text,
    "distinct": morphology.distinct,
    "cold": morphology.cold,
    "generation": morphology.generation,
    "scale": morphology.scale,
    "compiling": morphology.compiling,
    "parsing": parsing.parsing,
    "tagging": tagging.tagging,
    "searching": tagging.searching,
    "phrases": phrases.phrases,
    "names": phrases.names,
    "filling": phrases.filling,
    "server": server.server,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    if unknown := set(args.parts) - PARTS.keys():
        parser.error(f"unknown part {', '.join(unknown)}")
    cpu = next(
        x for x in Path("/proc/cpuinfo").read_text().split("\n") if x.startswith("model name")
    )
    print(f"{cpu.partition(': ')[2]}, Python {platform.python_version()}; best of {args.rounds}")
    with TemporaryDirectory() as folder:
        for name in args.parts or PARTS:
            PARTS[name](Path(folder), args.rounds)


if __name__ == "__main__":
    main()
