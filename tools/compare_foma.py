"""Hold the lexc export against the lookup: python -m tools.compare_foma GOLD_FOLDER

foma compiles the export, and flookup analyses a sample of the distinct words of the raw texts
beside the gold folder. If any word gets other readings than the lookup gives it just as it is
spelt, the exit status is 1.
"""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from morphcfg import Morphology
from morphcfg.maintenance.lexc import Lexc
from morphcfg.morphology import analyzer_of
from tools.bench.inputs import commonest_words

_WORD_COUNT, _DRAWN_FROM = 50_000, 200_000
_UNKNOWN_TO_FOMA = "+?"
_MOST_SHOWN = 20


def compile_with_foma(morphology: Morphology, folder: Path) -> Path:
    """Write a lexicon's export into a folder, and return the path of the compiled analyser."""
    lexc = Lexc(analyzer_of(morphology).lexicon)
    (folder / "export.lexc").write_text("".join(lexc.texts()), encoding="utf-8")
    command = ["foma", "-e", "read lexc export.lexc", "-e", "save stack export.foma", "-s"]
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return folder / "export.foma"


def look_up(analyser: Path, words: Iterable[str]) -> dict[str, set[str]]:
    """Return what flookup gives each word, such as matka+NNFS3-----A----."""
    readings: dict[str, set[str]] = {word: set() for word in words}
    lines = "".join(f"{word}\n" for word in readings)
    output = subprocess.check_output(["flookup", analyser], input=lines, encoding="utf-8")
    for line in filter(None, output.split("\n")):
        word, reading = line.split("\t")
        if reading != _UNKNOWN_TO_FOMA:
            readings[word].add(reading)
    return readings


def main() -> None:
    os.environ["GOLD"] = sys.argv[1]
    words = Random(0).sample(commonest_words(_DRAWN_FROM), _WORD_COUNT)
    czech = Morphology()
    with TemporaryDirectory() as folder:
        by_foma = look_up(compile_with_foma(czech, Path(folder)), words)
    look_up_ourselves = analyzer_of(czech).ranker.analyses_as_spelt
    differences = []
    for word, theirs in by_foma.items():
        ours = {f"{found.lexeme.lemma}+{found.tag}" for found in look_up_ourselves(word)}
        if ours != theirs:
            differences.append(f"{word}: only ours {ours - theirs}, only foma's {theirs - ours}")
    known_count = sum(map(bool, by_foma.values()))
    print(f"{len(words):,} words, of which foma knows {known_count:,}; {len(differences)} differ")
    sys.exit("\n".join(differences[:_MOST_SHOWN]) or 0)


if __name__ == "__main__":
    main()
