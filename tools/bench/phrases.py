"""Benchmarks of declining phrases and names, and of a mail merge with `morphcfg fill`.

Each public function writes its input files into `folder`, runs its jobs `rounds` times, and prints
a table. Random inputs are seeded, so that every run has the same.
"""

from __future__ import annotations

import random
import re
import subprocess
from pathlib import Path

from tools.bench.inputs import ROOT, gold_folder, write_lines
from tools.bench.timing import MORPHCFG, Job, compare_jobs, filter_command, for_each_build

# The options that add the three columns of the mail merge.
_MERGE_OPTIONS = (
    *("--add", "salutation={{ name | salutation }}"),
    *("--add", "where={{ town | inflect(6, preposition='v/na') }}"),
    *("--add", "amount={{ count | counted('koruna', 4) }}"),
)


def _find_in_lexicon(file_stem: str, pattern: str) -> list[str]:
    """Return the matches of a pattern in an imported lexicon file.

    A line of such a file holds a lemma, a paradigm and perhaps labels, with tabs between them.
    """
    text = (ROOT / f"lexicon/imported/{file_stem}.tsv").read_text(encoding="utf-8")
    return re.findall(pattern, text, re.MULTILINE)


def _male_given_names() -> list[str]:
    """Return the given names that have the paradigm Jan."""
    return _find_in_lexicon("given-names", r"^\w+(?=\tJan\t)")


def _male_surnames() -> list[str]:
    """Return the names with the label `feminine`, which derives Nováková from Novák."""
    return _find_in_lexicon("names", r"^\w+(?=\t.*feminine)")


def _towns() -> list[str]:
    """Return the municipalities whose name is one word."""
    return _find_in_lexicon("municipalities", r"^\w+(?=\t)")


def _streets() -> list[str]:
    """Return a street name for each adjective that ends in -ský: Pražská for pražský."""
    stems = _find_in_lexicon("adjectives", r"^\w+sk(?=ý\t)")
    return [f"{stem.capitalize()}á" for stem in stems]


def time_phrases(folder: Path, rounds: int) -> None:
    """Time the library on putting each gold noun phrase into five cases."""
    path = gold_folder() / "phrases-dev.tsv"
    if not path.exists():
        print("\nPhrases are left out: GOLD names no folder with phrases-dev.tsv.")
        return
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
    phrases = dict.fromkeys(phrase for _kind, phrase, *_ in rows)
    job = Job(filter_command("inflect"), write_lines(folder / "phrases", phrases))
    title = f"{len(phrases):,} distinct phrases, each into five cases"
    compare_jobs(title, for_each_build("morphcfg", job), rounds)


def time_names(folder: Path, rounds: int) -> None:
    """Time the command on putting a list into the dative, half men's names and half addresses."""
    randomness = random.Random(1)
    given_names, streets = _male_given_names(), _streets()
    surnames = randomness.sample(_male_surnames(), 5000)
    lines = {f"{randomness.choice(given_names)} {surname}" for surname in surnames}
    while len(lines) < 10_000:
        lines.add(f"{randomness.choice(streets)} {randomness.randint(1, 999)}")
    job = Job([MORPHCFG, "inflect", "--case", "3"], write_lines(folder / "names", sorted(lines)))
    compare_jobs("10,000 distinct names and addresses", for_each_build("morphcfg", job), rounds)


def _draw_by_zipfs_law(words: list[str], count: int, randomness: random.Random) -> list[str]:
    """Draw words as names occur in life: the n-th commonest has 1/n the bearers of the first."""
    ranked_words = randomness.sample(words, len(words))
    weights = [1 / rank for rank in range(1, len(words) + 1)]
    return randomness.choices(ranked_words, weights, k=count)


def _make_customer_table(row_count: int, randomness: random.Random) -> list[str]:
    """Return the lines of a CSV file with a header and rows such as "Jan Novák;Kolín;12"."""
    given_names = _draw_by_zipfs_law(_male_given_names(), row_count, randomness)
    surnames = _draw_by_zipfs_law(_male_surnames(), row_count, randomness)
    towns = _draw_by_zipfs_law(_towns(), row_count, randomness)
    lines = ["name;town;count"]
    for given_name, surname, town in zip(given_names, surnames, towns, strict=True):
        lines.append(f"{given_name} {surname};{town};{randomness.randint(0, 99)}")
    return lines


def _convert_to_workbook(csv_file: Path) -> Path:
    """Write a CSV file as an .xlsx file beside it, and return the new file's path."""
    workbook = csv_file.with_suffix(".xlsx")
    # The command must be given a column to add, so it gets an empty one.
    subprocess.run(
        [MORPHCFG, "fill", "--add", "x=", "--input", csv_file, "--output", workbook], check=True
    )
    return workbook


def time_mail_merge(folder: Path, rounds: int) -> None:
    """Time the adding of three inflected columns to tables of two sizes, as CSV and as .xlsx."""
    randomness = random.Random(1)
    command = [MORPHCFG, "fill", *_MERGE_OPTIONS]
    jobs = {}
    for row_count in (10_000, 100_000):
        lines = _make_customer_table(row_count, randomness)
        csv_file = write_lines(folder / f"{row_count}.csv", lines)
        workbook = _convert_to_workbook(csv_file)
        output_options = ["--output", f"{workbook}.xlsx"]
        jobs[f"{row_count:,} rows, CSV"] = Job(command, csv_file)
        jobs[f"{row_count:,} rows, .xlsx"] = Job([*command, *output_options], workbook)
    compare_jobs("A mail merge with three new columns", jobs, rounds)
