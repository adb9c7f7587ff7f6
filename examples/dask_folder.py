"""Analyse a folder of word lists on a Dask cluster: python dask_folder.py WORDS RESULTS

With --tag at the end, the files are running text, and are tagged.
"""

import sys
from pathlib import Path

from dask.distributed import Client

from morphcfg import Morphology


def analyze_file(source: Path, czech: Morphology, results: Path) -> None:
    with (
        source.open(encoding="utf-8") as lines,
        (results / source.name).open("w", encoding="utf-8") as out,
    ):
        for word in map(str.strip, lines):
            readings = czech.analyze(word) if word else []
            out.write(word + "".join(f"\t{r.lemma}\t{r.tag}" for r in readings) + "\n")


def tag_file(source: Path, czech: Morphology, results: Path) -> None:
    with (
        source.open(encoding="utf-8") as lines,
        (results / source.name).open("w", encoding="utf-8") as out,
    ):
        for sentence in czech.tag(lines):
            out.write("".join(f"{t.form}\t{t.lemma}\t{t.tag}\n" for t in sentence) + "\n")


if __name__ == "__main__":
    words, results = (Path(name).resolve() for name in sys.argv[1:3])
    work = tag_file if sys.argv[3:] == ["--tag"] else analyze_file
    results.mkdir(exist_ok=True)
    # For a cluster of several machines, pass its scheduler's address, and use a shared folder.
    with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
        files = sorted(words.glob("*.txt"))
        client.gather(client.map(work, files, czech=Morphology(), results=results))
