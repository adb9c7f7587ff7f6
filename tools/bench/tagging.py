"""Tagging beside spaCy, and declining, on the text and the phrases in the folder $GOLD."""

from __future__ import annotations

import os
import random
import re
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


def phrases(folder: Path, rounds: int) -> None:
    path = Path(os.environ.get("GOLD", ""), "phrases-dev.tsv")
    if not path.exists():
        print("\nPhrases are left out: GOLD names no folder with phrases-dev.tsv.")
        return
    rows = path.read_text(encoding="utf-8").splitlines()
    distinct = dict.fromkeys(row.split("\t")[1] for row in rows)
    job = Job(peer("inflect"), saved(folder / "phrases", distinct))
    compare(
        f"{len(distinct):,} distinct phrases, each into five cases", builds("morphcfg", job), rounds
    )


def names(folder: Path, rounds: int) -> None:
    chance, lexicon = random.Random(1), Path(__file__).parents[2] / "lexicon/imported"
    given, surnames, streets = (
        re.findall(pattern, (lexicon / f"{name}.tsv").read_text(encoding="utf-8"), re.MULTILINE)
        for name, pattern in (
            ("given-names", r"^\w+(?=\tJan\t)"),
            ("names", r"^\w+(?=\t.*feminine)"),
            ("adjectives", r"^\w+sk(?=ý\t)"),
        )
    )
    lines = {f"{chance.choice(given)} {surname}" for surname in chance.sample(surnames, 5000)}
    while len(lines) < 10_000:
        lines.add(f"{chance.choice(streets).capitalize()}á {chance.randint(1, 999)}")
    job = Job([MORPHCFG, "inflect", "--case", "3"], saved(folder / "names", sorted(lines)))
    compare("10,000 distinct names and addresses", builds("morphcfg", job), rounds)
