"""Benchmarks on running text: tagging beside spaCy, and search terms beside Snowball.

Each public function writes its input files into `folder`, runs its jobs `rounds` times, and prints
a table. The texts come from the folder $GOLD.
"""

from __future__ import annotations

from pathlib import Path

from morphcfg.text.cleaning import without_diacritics
from tools.bench.inputs import gold_folder, write_lines
from tools.bench.timing import (
    COLD_START_FACTOR,
    MORPHCFG,
    Job,
    compare_jobs,
    filter_command,
    for_each_build,
)
from tools.treebank import read_text

_SENTENCE_COMMENT = "# text = "  # in CoNLL-U, the start of the line that holds a whole sentence


def _read_gold_sentences() -> list[str]:
    """Return the text of each sentence of the uncompressed treebanks."""
    return [
        line.removeprefix(_SENTENCE_COMMENT)
        for path in sorted(gold_folder().glob("*.conllu"))
        for line in path.read_text(encoding="utf-8").split("\n")
        if line.startswith(_SENTENCE_COMMENT)
    ]


def time_tagging(folder: Path, rounds: int) -> None:
    """Time the tagging of the treebanks, their rewriting, their diacritics, and a cold start."""
    sentences = _read_gold_sentences()
    if not sentences:
        print("\nTagging is left out: GOLD names no folder with CoNLL-U files.")
        return

    text_file = write_lines(folder / "text", sentences)
    jobs = for_each_build("morphcfg", Job([MORPHCFG, "tag"], text_file))
    jobs["spaCy"] = Job(filter_command("spacy"), text_file)
    compare_jobs(f"Tagging {len(sentences):,} sentences", jobs, rounds)

    changes = ["--speaker", "woman", "--address", "ty", "--replace", "rok=sezóna"]
    jobs = {
        "tag": Job([MORPHCFG, "tag"], text_file),
        "rewrite": Job([MORPHCFG, "rewrite", *changes], text_file),
    }
    compare_jobs("Rewriting them", jobs, rounds)

    bare_file = write_lines(folder / "bare", map(without_diacritics, sentences))
    jobs = for_each_build("morphcfg", Job([MORPHCFG, "diacritics"], bare_file))
    compare_jobs("Their diacritics", jobs, rounds)

    sentence_file = write_lines(folder / "sentence", sentences[:1])
    jobs = for_each_build("morphcfg", Job([MORPHCFG, "tag"], sentence_file))
    compare_jobs("Tagging one sentence, cold", jobs, COLD_START_FACTOR * rounds)


def time_search_terms(folder: Path, rounds: int) -> None:
    """Time the turning of articles into search terms, by the library and by a stemmer."""
    path = gold_folder() / "search-dev/documents.txt.xz"
    if not path.exists():
        print(f"\nSearching is left out: there is no {path}.")
        return
    documents = read_text(path).splitlines()
    document_file = write_lines(folder / "documents", documents)
    jobs = {
        name: Job(filter_command(name), document_file)
        for name in ("search_terms", "snowball", "snowball_cached")
    }
    word_count = sum(len(document.split()) for document in documents)
    compare_jobs(f"The terms of {word_count:,} words", jobs, rounds)
