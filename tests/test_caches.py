from concurrent.futures import ThreadPoolExecutor

import pytest


def test_callers_share_no_list(czech):
    czech.analyze("matce").clear()
    next(czech.analyze_many(["matce"])).clear()
    assert len(czech.analyze("matce")) == 2


def test_threads_decline_and_tag_alike(czech):
    def work(case):
        text = czech.inflect(f"{case % 9}. starý přítel pana Nováka", case % 7 + 1)
        return text, list(czech.tag(text))

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(63))) == list(map(work, range(63)))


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
