"""Tagging beside spaCy, on the text in the folder $GOLD."""

from __future__ import annotations

import os
from pathlib import Path

from tools.bench.morphology import saved
from tools.bench.timing import MORPHCFG, Job, builds, compare, peer

_TEXT = "# text = "


def tagging(folder: Path, rounds: int) -> None:
    lines = [
        line.removeprefix(_TEXT)
        for path in sorted(Path(os.environ.get("GOLD", "")).glob("*.conllu"))
        for line in path.read_text(encoding="utf-8").split("\n")
        if line.startswith(_TEXT)
    ]
    if not lines:
        print("\nTagging is left out: GOLD names no folder with CoNLL-U files.")
        return
    text = saved(folder / "text", lines)
    jobs = builds("morphcfg", Job([MORPHCFG, "tag"], text)) | {"spaCy": Job(peer("spacy"), text)}
    compare(f"Tagging {len(lines):,} sentences", jobs, rounds)
    job = Job([MORPHCFG, "tag"], saved(folder / "sentence", lines[:1]))
    compare("Tagging one sentence, cold", builds("morphcfg", job), 10 * rounds)
