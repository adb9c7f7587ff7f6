"""`lexicon add` harms neither a built-in word nor the user's file."""

import pytest

from morphcfg import Morphology


@pytest.fixture
def mine(tmp_path):
    """Return the path of a user's lexicon file, which does not exist yet."""
    return tmp_path / "mine.tsv"


@pytest.mark.parametrize("word", ["pes", "matce"])
def test_a_known_word_is_not_added(run, mine, word):
    assert "already known" in run("lexicon", "add", word, "--to", mine).stderr
    assert not mine.exists()


def test_a_known_lemma_is_added_if_a_form_shows_it_to_be_another_word(run, mine):
    run("lexicon", "add", "pes", "--form", "pesu", "--tag", "NNI", "--to", mine)
    assert Morphology(lexicons=mine).lemmatize("pesem") == "pes"
    run("lexicon", "check", mine)


def test_a_doubtful_choice_gets_a_warning(run, mine):
    assert "doubtful" in run("lexicon", "add", "blafeň", "--to", mine).stderr


def test_check_reports_shadowing(run, mine):
    mine.write_text("pes\thrad\n")
    assert "shadows the built-in 'pes'" in run("lexicon", "check", mine, status=1).stdout


def test_a_line_is_added_in_place_with_the_files_separator(run, mine):
    mine.write_bytes(b"blaf;hrad\r\n")
    inode = mine.stat().st_ino
    run("lexicon", "add", "blafka", "--form", "blafek", "--to", mine)
    assert mine.read_bytes() == b"blaf;hrad\r\nblafka;matka\r\n"
    assert (mine.stat().st_ino, list(mine.parent.iterdir())) == (inode, [mine])


def test_prose_is_left_alone(run, mine):
    mine.write_text(prose := "Dear Jana,\nsee you on Monday.\n")
    assert "left alone" in run("lexicon", "add", "blafka", "--to", mine, status=1).stderr
    assert mine.read_text() == prose


def test_a_lexicon_saved_by_a_spreadsheet_is_read(mine):
    rows = "Moje slova;;\n;;\nlemma;vzor;poznámka\nblaf;HRAD;od Jany, prověřit\n"
    mine.write_text(rows, encoding="cp1250")
    assert Morphology(lexicons=mine).lemmatize("blafem") == "blaf"


def test_a_deep_diamond_of_parents_compiles(mine, tmp_path):
    # Each level doubles the paths up to hrad, so a compiler that walked them all would never end.
    levels = "".join(
        f"  a{level}: {{extends: p{level}}}\n"
        f"  b{level}: {{extends: p{level}}}\n"
        f"  p{level + 1}: {{extends: a{level} b{level}}}\n"
        for level in range(40)
    )
    (tmp_path / "own.yaml").write_text(f"format: 1\nparadigms:\n  p0: {{extends: hrad}}\n{levels}")
    mine.write_text("blaf\tp40\n")
    assert Morphology(lexicons=mine, paradigms=tmp_path).lemmatize("blafem") == "blaf"
