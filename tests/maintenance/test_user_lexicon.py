"""The user's own words and paradigms, through the real command."""

import os
import subprocess

import pytest
from conftest import COMMAND

from morphcfg import Morphology

ADD_BLAFKA_TO = ("lexicon", "add", "blafka", "--form", "blafek", "--to")
PARADIGMS = """\
format: 1
paradigms:
  blafa: {extends: žena, endings: {P2: í}}
"""


@pytest.fixture
def mine(tmp_path):
    """Return the path of a user's lexicon file, which does not exist yet."""
    return tmp_path / "mine.tsv"


def test_an_added_word_works_at_once(run, mine):
    assert "like matka" in run(*ADD_BLAFKA_TO, mine).stderr
    assert mine.read_text() == "blafka\tmatka\n"
    assert run("generate", "--lexicon", mine, "blafka", "NNFS6").stdout == "blafce\n"
    env = os.environ | {"MORPHCFG_LEXICON": str(mine)}
    assert run("analyze", "blafek", env=env).stdout == "blafek\tblafka\tNNFP2-----A----\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1250"])
def test_adding_keeps_the_file_as_it_was_saved_and_never_repeats(run, mine, encoding):
    text = "# moje\r\nšmrdlička\tmatka"
    mine.write_bytes(text.encode(encoding))
    run(*ADD_BLAFKA_TO, mine)
    assert "already has" in run(*ADD_BLAFKA_TO, mine).stderr
    assert mine.read_bytes() == f"{text}\r\nblafka\tmatka\r\n".encode(encoding)
    assert Morphology(lexicons=mine).lemmatize("šmrdliček") == "šmrdlička"


def test_simultaneous_additions_are_all_kept(czech, mine):
    words = ["blafka", "plafka", "klafka"]
    processes = [
        subprocess.Popen([*COMMAND, "lexicon", "add", word, "--to", mine], stdin=subprocess.DEVNULL)
        for word in words
    ]
    assert [process.wait() for process in processes] == [0, 0, 0]
    assert sorted(line.split()[0] for line in mine.read_text().splitlines()) == sorted(words)


def test_a_form_that_fits_nothing_writes_nothing(run, mine):
    done = run("lexicon", "add", "blafka", "--form", "blafxy", "--to", mine, status=1)
    assert "no paradigm gives 'blafka' the form blafxy" in done.stderr
    assert not mine.exists()


def test_suggestions_show_the_forms_that_differ(run):
    done = run("lexicon", "suggest", "blafoun", "--form", "blafounové")
    _header, first, *others = done.stdout.splitlines()
    assert "pán" in first
    assert len(set(others)) == len(others)
    listed = run("lexicon", "suggest", "blafka").stdout.split()
    assert {"matka", "blafek", "blafk"} <= set(listed)


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_add_asks_for_forms_on_a_terminal(czech, mine):
    keyboard, terminal = os.openpty()
    with subprocess.Popen(
        [*COMMAND, "lexicon", "add", "blafoun", "--to", mine], stdin=terminal, stderr=terminal
    ) as process:
        os.write(keyboard, b"1\n" * 9)  # Choose the first form, for up to nine questions.
        assert process.wait(60) == 0
    assert b"Which [1]" in os.read(keyboard, 9999)
    assert mine.read_text().startswith("blafoun\t")


def test_a_users_paradigm_extends_a_built_in_one(run, mine, tmp_path):
    (tmp_path / "own.yaml").write_text(PARADIGMS, encoding="utf-8")
    mine.write_text("blafa\tblafa\n")
    user_files = ("--lexicon", mine, "--paradigms", tmp_path)
    assert run("generate", *user_files, "blafa", "NNFP2").stdout == "blafí\n"
    assert "BlafaP2 → 'í'" in run("grammar", *user_files, "blafa").stdout


def test_a_user_replaces_a_built_in_word(mine):
    mine.write_text("matka\tnone\nmatka\tbanka\n")
    czech = Morphology(lexicons=[mine])
    assert [reading.form for reading in czech.generate("matka", "NNFP2")] == ["matk"]
    assert czech.analyze("matek")[0].tag.pos == "X"


def test_check_reports_every_problem(run, mine, tmp_path):
    (tmp_path / "own.yaml").write_text(PARADIGMS, encoding="utf-8")
    mine.write_text("blafka\tmatka\nblaf\tmatka\nblafka\tmatka\n")
    report = run("lexicon", "check", mine, "--paradigms", tmp_path, status=1).stdout.splitlines()
    assert len(report) == 3
    assert "mine.tsv:2: 'blaf' does not fit" in report[0]
    assert "mine.tsv:3: 'blafka' repeats" in report[1]
    assert "own.yaml:3: no entry uses the paradigm blafa" in report[2]


def test_the_built_in_lexicon_is_sound(run):
    assert run("lexicon", "check").stdout == ""


def test_a_missing_file_is_named(run, mine):
    assert "mine.tsv: No such file" in run("analyze", "--lexicon", mine, "a", status=1).stderr


@pytest.mark.parametrize(
    ("word", "like", "tag", "form"),
    [
        ("blafka", "žena", "NNFP2", "blafek"),
        ("blafoun", "pán", "NNMS2", "blafouna"),
        ("blafoun", "hrad", "NNIS2", "blafounu"),
        ("šprček", "hrad", "NNIS2", "šprčku"),
        ("skorokůň", "kůň", "NNMS2", "skorokoně"),
        ("blafeň", "píseň", "NNFS2", "blafně"),
    ],
)
def test_a_word_is_added_like_another(run, mine, word, like, tag, form):
    run("lexicon", "add", word, "--like", like, "--to", mine)
    assert Morphology(lexicons=mine).generate(word, tag)[0].form == form


def test_a_word_that_cannot_be_like_another_is_refused(run, mine):
    done = run("lexicon", "add", "blaf", "--like", "matka", "--to", mine, status=1)
    assert "cannot inflect like" in done.stderr
    assert not mine.exists()


def test_a_regular_verb_is_sure_and_has_its_derived_words(run, mine):
    assert "doubtful" not in run("lexicon", "add", "svajpovat", "--to", mine).stderr
    assert Morphology(lexicons=mine).analyze("svajpujícího")[0].lemma == "svajpující"


def test_a_list_becomes_entries_with_their_forms_grouped(run, mine):
    words = "blafky\nblafkou\nBlafce\nmatka\nsvajpuje\nsvajpoval\nxuchy\nXYZQ\n"
    for _ in range(2):  # The second run must add nothing.
        done = run("lexicon", "add", "--input", "-", "--to", mine, stdin=words)
    rows = [line.split("\t") for line in mine.read_text(encoding="utf-8").splitlines()]
    remarks = {row[0]: row[-1].partition("# ")[2] for row in rows}
    assert len(rows) == 4
    assert ["XYZQ", "ABC"] in [row[:2] for row in rows]
    assert ": 0;" in done.stderr
    assert set(remarks["blafka"].split()) == {"blafky", "blafkou", "blafce"}
    assert remarks["svajpovat"] == "svajpuje svajpoval"
    assert "? xuchy" in remarks.values()
