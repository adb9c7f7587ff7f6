"""Tagging beside spaCy, and search terms beside Snowball, on the text in the folder $GOLD."""

from __future__ import annotations

import os
from pathlib import Path

from morphcfg.text.cleaning import bare
from tools.bench.morphology import saved
from tools.bench.timing import MORPHCFG, Job, builds, compare, peer
from tools.treebank import text_of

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
    plain = saved(folder / "bare", list(map(bare, lines)))
    compare("Their diacritics", builds("morphcfg", Job([MORPHCFG, "diacritics"], plain)), rounds)
    job = Job([MORPHCFG, "tag"], saved(folder / "sentence", lines[:1]))
    compare("Tagging one sentence, cold", builds("morphcfg", job), 10 * rounds)


def searching(folder: Path, rounds: int) -> None:
    path = Path(os.environ.get("GOLD", ""), "search-dev/documents.txt.xz")
    if not path.exists():
        print(f"\nSearching is left out: there is no {path}.")
        return
    text = saved(folder / "documents", documents := text_of(path).splitlines())
    jobs = {name: Job(peer(name), text) for name in ("search_terms", "snowball", "snowball_cached")}
    compare(f"The terms of {sum(len(own.split()) for own in documents):,} words", jobs, rounds)
