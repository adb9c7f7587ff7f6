"""`lexicon add` harms neither a built-in word nor the user's file."""

import pytest

from morphcfg import Morphology


@pytest.fixture
def mine(tmp_path):
    return tmp_path / "mine.tsv"


@pytest.mark.parametrize("word", ["pes", "matce"])
def test_a_known_word_is_not_added(run, mine, word):
    assert "already known" in run("lexicon", "add", word, "--to", mine).stderr
    assert not mine.exists()


def test_a_form_shows_a_different_word(run, mine):
    run("lexicon", "add", "pes", "--form", "pesu", "--tag", "NNI", "--to", mine)
    assert Morphology(lexicons=mine).lemmatize("pesem") == "pes"
    run("lexicon", "check", mine)


def test_a_doubtful_choice_is_said_to_be(run, mine):
    assert "doubtful" in run("lexicon", "add", "blafeň", "--to", mine).stderr


def test_check_reports_shadowing(run, mine):
    mine.write_text("pes\thrad\n")
    assert "shadows the built-in 'pes'" in run("lexicon", "check", mine, status=1).stdout


def test_a_line_is_added_in_place_with_the_files_separator(run, mine):
    mine.write_bytes(b"blaf;hrad\r\n")
    before = mine.stat().st_ino
    run("lexicon", "add", "blafka", "--form", "blafek", "--to", mine)
    assert mine.read_bytes() == b"blaf;hrad\r\nblafka;matka\r\n"
    assert (mine.stat().st_ino, list(mine.parent.iterdir())) == (before, [mine])


def test_prose_is_left_alone(run, mine):
    mine.write_text(prose := "Dear Jana,\nsee you on Monday.\n")
    assert "left alone" in run("lexicon", "add", "blafka", "--to", mine, status=1).stderr
    assert mine.read_text() == prose


def test_a_lexicon_from_a_spreadsheet(mine):
    rows = "Moje slova;;\n;;\nlemma;vzor;poznámka\nblaf;HRAD;od Jany, prověřit\n"
    mine.write_text(rows, encoding="cp1250")
    assert Morphology(lexicons=mine).lemmatize("blafem") == "blaf"


def test_a_deep_diamond_of_parents_compiles(mine, tmp_path):
    levels = "".join(
        f"  a{n}: {{extends: p{n}}}\n  b{n}: {{extends: p{n}}}\n"
        f"  p{n + 1}: {{extends: a{n} b{n}}}\n"
        for n in range(40)
    )
    (tmp_path / "own.yaml").write_text(f"format: 1\nparadigms:\n  p0: {{extends: hrad}}\n{levels}")
    mine.write_text("blaf\tp40\n")
    assert Morphology(lexicons=mine, paradigms=tmp_path).lemmatize("blafem") == "blaf"
