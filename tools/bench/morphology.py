"""Benchmarks of the analysis and generation of single words, and of compiling the lexicon.

Each public function writes its input files into `folder`, runs its jobs `rounds` times, and prints
a table. The words come from the raw texts.
"""

from __future__ import annotations

import random
import shutil
import sys
from pathlib import Path

from morphcfg import Morphology
from morphcfg.text.cleaning import without_diacritics
from tools.bench.inputs import ROOT, commonest_words, sample_prose, write_lines
from tools.bench.timing import (
    COLD_START_FACTOR,
    MORPHCFG,
    Job,
    compare_jobs,
    filter_command,
    for_each_build,
)
from tools.compare_foma import compile_with_foma

_ANALYZE_COMMAND = [MORPHCFG, "analyze", "--format", "vertical"]
_LIBRARY_METHODS = ("lemmatize", "analyze")
_PEERS = ("majka", "simplemma", "morphodita")
_JUNK_LETTERS = "aábcčdeéěfghiíjklmnoprřsštuůvyýzž"
_JUNK_WORD_LENGTH = 10


def _analysis_jobs(word_file: Path) -> dict[str, Job]:
    """Return the jobs that analyse a word list with the command, the library and each peer."""
    jobs = for_each_build("morphcfg", Job(_ANALYZE_COMMAND, word_file))
    for method in _LIBRARY_METHODS:
        jobs |= for_each_build(method, Job(filter_command(method), word_file))
    for peer in _PEERS:
        jobs[peer] = Job(filter_command(peer), word_file)
    return jobs


def time_running_text(folder: Path, rounds: int) -> None:
    """Time the analysis of running text, in which words repeat and caches help."""
    word_file = write_lines(folder / "tokens", sample_prose(1_000_000))
    jobs = _analysis_jobs(word_file)
    jobs["morphcfg --guess"] = Job([*_ANALYZE_COMMAND, "--guess"], word_file)
    compare_jobs("(a) 1,000,000 words of prose", jobs, rounds)


def time_distinct_words(folder: Path, rounds: int) -> None:
    """Time the analysis of words that never repeat, so that no cache helps."""
    word_file = write_lines(folder / "distinct", commonest_words(200_000))
    jobs = _analysis_jobs(word_file)
    if flookup := shutil.which("flookup"):
        jobs["flookup"] = Job([flookup, str(compile_with_foma(Morphology(), folder))], word_file)
    compare_jobs("(b) the 200,000 commonest words", jobs, rounds)


def time_cold_start(folder: Path, rounds: int) -> None:
    """Time a process that analyses one word, beside one that only imports the dependencies."""
    word_file = write_lines(folder / "word", ["matce"])
    imports = "import click, marisa_trie"
    jobs = {imports: Job([sys.executable, "-c", imports], word_file)}
    jobs |= for_each_build("morphcfg", Job(_ANALYZE_COMMAND, word_file))
    compare_jobs("(c) one word, cold", jobs, COLD_START_FACTOR * rounds)
    compare_jobs("(c) the peers", _analysis_jobs(word_file), rounds)


def time_generation(folder: Path, rounds: int) -> None:
    """Time the generation of all forms of common lemmas, beside MorphoDiTa."""
    czech = Morphology()
    first_readings = (czech.analyze(word)[0] for word in commonest_words(15_000))
    # The reading of an unknown word has no paradigm.
    lemmas = list(dict.fromkeys(reading.lemma for reading in first_readings if reading.paradigm))
    lemma_file = write_lines(folder / "lemmas", lemmas)
    # The MorphoDiTa dictionary that can be installed from PyPI has no diacritics.
    bare_lemma_file = write_lines(folder / "bare", map(without_diacritics, lemmas))
    command = [MORPHCFG, "generate", "--format", "vertical"]
    jobs = for_each_build("morphcfg", Job(command, lemma_file))
    jobs["morphodita"] = Job(filter_command("morphodita_generate"), bare_lemma_file)
    compare_jobs(f"(d) every form of {len(lemmas):,} common lemmas", jobs, rounds)


def time_exports(folder: Path, rounds: int) -> None:
    """Time the exports of all of Czech, and the answer of a small grammar that is compiled anew."""
    nothing = write_lines(folder / "nothing", [])
    exports = ("forms", "forms --standard", "forms --format unimorph", "lexc")
    jobs = {export: Job([MORPHCFG, "export", *export.split()], nothing) for export in exports}
    latin = [MORPHCFG, "analyze", "--grammar", str(ROOT / "examples/latin"), "rosae"]
    compare_jobs("Exports", jobs | {"a word by examples/latin": Job(latin, nothing)}, rounds)


def _time_larger_input(folder: Path, randomness: random.Random) -> None:
    """Show how time and memory grow with ten times more prose, and ten times more non-words."""
    junk_words = [
        "".join(randomness.choices(_JUNK_LETTERS, k=_JUNK_WORD_LENGTH)) for _ in range(3_000_000)
    ]
    word_lists = {
        "1,000,000 tokens": sample_prose(1_000_000),
        "10,000,000 tokens": sample_prose(10_000_000),
        "300,000 junk words": junk_words[:300_000],
        "3,000,000 junk words": junk_words,
    }
    jobs = {
        label: Job(_ANALYZE_COMMAND, write_lines(folder / label, words))
        for label, words in word_lists.items()
    }
    compare_jobs("Ten times the input", jobs, rounds=1)


def _time_second_core(folder: Path, rounds: int, randomness: random.Random) -> None:
    """Show what a second worker process gains on a long list of distinct forms."""
    czech = Morphology()
    lemmas = {czech.lemmatize(word) for word in commonest_words(150_000)}
    forms = sorted({reading.form for lemma in lemmas for reading in czech.generate(lemma)})
    form_file = write_lines(folder / "forms", randomness.sample(forms, min(len(forms), 1_500_000)))
    jobs = {
        f"--jobs {cores}": Job([*_ANALYZE_COMMAND, "--jobs", str(cores)], form_file, cores)
        for cores in (2, 1)
    }
    compare_jobs("1,500,000 distinct forms", jobs, rounds)


def time_scaling(folder: Path, rounds: int) -> None:
    """Time the analysis with more input, and with more cores."""
    randomness = random.Random(1)  # seeded, so that every run has the same input
    _time_larger_input(folder, randomness)
    _time_second_core(folder, rounds, randomness)


def time_compiling(folder: Path, _rounds: int) -> None:
    """Time the compiling of the project in the current folder. It is slow, so it runs once."""
    code = "import pathlib, morphcfg.compiler.build as b; b.compile_project(pathlib.Path())"
    job = Job([sys.executable, "-c", code], write_lines(folder / "nothing", []))
    compare_jobs("Compiling the whole lexicon", {"morphcfg": job}, rounds=1)
