import subprocess
import sys

import pytest
from conftest import ROOT


def test_callers_share_no_list(czech):
    czech.analyze("matce").clear()
    next(czech.analyze_many(["matce"])).clear()
    assert len(czech.analyze("matce")) == 2


THREADS = """
import sys
from concurrent.futures import ThreadPoolExecutor
from morphcfg import Morphology

def work(number):
    word = words[number]
    text = czech.inflect(f"{number % 9}. starý přítel pana Nováka", number % 7 + 1)
    return czech.analyze(word, guess=True), czech.generate(word), list(czech.tag(f"{text} {word}"))

sys.setswitchinterval(1e-5)
czech, words = Morphology(), sys.stdin.read().split()
with ThreadPoolExecutor(int(sys.argv[1])) as pool:
    print(*pool.map(work, range(len(words))), sep="\\n")
"""


def test_threads_that_fill_the_caches_get_the_answers_of_one(czech):
    """Each count of threads has a process of its own, in which every cache starts empty."""
    words = [reading.form for reading in czech.generate("nést") + czech.generate("dělávávat")]
    words += [f"bla{word}" for word in words]
    alone, together = (
        subprocess.check_output(
            [sys.executable, "-X", "utf8", "-c", THREADS, threads],
            input=" ".join(words).encode(),
            cwd=ROOT,
        ).splitlines()
        for threads in ("1", "8")
    )
    assert together == alone
    assert len(alone) == len(words)


@pytest.fixture
def genitive(run, tmp_path, monkeypatch):
    monkeypatch.setenv("MORPHCFG_CACHE", str(tmp_path / "cache"))

    def genitive(paradigm):
        (tmp_path / "a.tsv").write_text(f"žblunt\t{paradigm}\n", encoding="utf-8")
        return run("generate", "žblunt", "NN?S2", "--lexicon", tmp_path / "a.tsv").stdout

    return genitive


def test_a_lexicon_is_remembered_by_its_content(genitive, tmp_path):
    assert genitive("hrad") == "žbluntu\n"
    (kept,) = (tmp_path / "cache").iterdir()
    written = kept.stat().st_ino
    assert (genitive("pán"), genitive("hrad")) == ("žblunta\n", "žbluntu\n")
    assert kept.stat().st_ino == written


@pytest.mark.parametrize("size", [0, 40, -1])
def test_a_damaged_cache_is_no_error(genitive, tmp_path, size):
    genitive("hrad")
    (kept,) = (tmp_path / "cache").iterdir()
    kept.write_bytes(kept.read_bytes()[:size])
    assert genitive("hrad") == "žbluntu\n"


def test_an_unwritable_cache_is_no_error(genitive, tmp_path):
    (tmp_path / "cache").write_text("a file")
    assert genitive("hrad") == "žbluntu\n"
