"""Declining the phrases in the folder $GOLD and lists of names, and filling a table."""

from __future__ import annotations

import os
import random
import re
import subprocess
from pathlib import Path

from tools.bench.morphology import saved
from tools.bench.timing import MORPHCFG, Job, builds, compare, peer

_MERGE = (
    "salutation={{ name | salutation }}",
    "where={{ town | inflect(6, preposition='v/na') }}",
    "amount={{ count | counted('koruna', 4) }}",
)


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


def _words(name: str, pattern: str) -> list[str]:
    path = Path(__file__).parents[2] / f"lexicon/imported/{name}.tsv"
    return re.findall(pattern, path.read_text(encoding="utf-8"), re.MULTILINE)


def _men() -> tuple[list[str], list[str]]:
    return _words("given-names", r"^\w+(?=\tJan\t)"), _words("names", r"^\w+(?=\t.*feminine)")


def names(folder: Path, rounds: int) -> None:
    chance, (given, surnames) = random.Random(1), _men()
    streets = _words("adjectives", r"^\w+sk(?=ý\t)")
    lines = {f"{chance.choice(given)} {surname}" for surname in chance.sample(surnames, 5000)}
    while len(lines) < 10_000:
        lines.add(f"{chance.choice(streets).capitalize()}á {chance.randint(1, 999)}")
    job = Job([MORPHCFG, "inflect", "--case", "3"], saved(folder / "names", sorted(lines)))
    compare("10,000 distinct names and addresses", builds("morphcfg", job), rounds)


def filling(folder: Path, rounds: int) -> None:
    """Names are drawn as in life, where the second commonest has half the bearers of the first."""
    chance, jobs = random.Random(1), {}
    columns = [*_men(), _words("municipalities", r"^\w+(?=\t)")]
    merge = [part for template in _MERGE for part in ("--add", template)]
    for size in (10_000, 100_000):
        cells = [
            chance.choices(own, [1 / rank for rank in range(1, len(own) + 1)], k=size)
            for own in (chance.sample(words, len(words)) for words in columns)
        ]
        rows = (f"{a} {b};{c};{chance.randint(0, 99)}" for a, b, c in zip(*cells, strict=True))
        table = saved(folder / f"{size}.csv", ["name;town;count", *rows])
        book, fill = folder / f"{size}.xlsx", [MORPHCFG, "fill"]
        subprocess.run([*fill, "--add", "x=", "--input", table, "--output", book], check=True)
        jobs[f"{size:,} rows, CSV"] = Job([*fill, *merge], table)
        jobs[f"{size:,} rows, .xlsx"] = Job([*fill, *merge, "--output", f"{book}.xlsx"], book)
    compare("A mail merge with three new columns", jobs, rounds)
