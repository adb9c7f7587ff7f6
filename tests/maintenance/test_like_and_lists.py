"""`lexicon add --like` copies a word's forms, and `--input` writes only sound lines."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from morphcfg import Morphology
from morphcfg.compiler.loading import UserFiles, read_user_files
from morphcfg.maintenance.add_command import add_list
from morphcfg.maintenance.check import problems_of
from morphcfg.maintenance.consulting import NewWord
from morphcfg.maintenance.suggestion import Adviser


@pytest.fixture(scope="module")
def adviser(czech):
    return Adviser.of(UserFiles())


@pytest.mark.parametrize(
    ("word", "like", "old_start", "new_start"),
    [
        ("Pirát", "pirát", "p", "P"),
        ("Blafát", "pirát", "pir", "Blaf"),
        ("šprles", "les", "l", "šprl"),
        ("šprys", "les", "le", "špry"),
        ("šprost", "host", "h", "špr"),
        ("veletráva", "tráva", "t", "velet"),
        ("skorokůň", "kůň", "k", "skorok"),
        ("ušprtat", "udělat", "děl", "šprt"),
    ],
)
def test_a_word_gets_exactly_the_forms_of_its_example(
    czech, adviser, word, like, old_start, new_start
):
    new_word = NewWord.of(word, [], "", like)
    [only] = adviser.suggest(word, [], new_word.tag_pattern, new_word.like)
    assert set(adviser.expander.expand(only.entry).forms()) == {
        (form.replace(old_start, new_start, 1), tag)
        for form, tag in new_word.like.inflection.forms(new_word.like.stem)
    }


def test_a_word_like_an_irregular_one_has_its_cells_with_regular_forms(run, tmp_path):
    run("lexicon", "add", "šmodrý", "--like", "dobrý", "--to", tmp_path / "mine.tsv")
    assert Morphology(lexicons=tmp_path / "mine.tsv").lemmatize("šmodřejší") == "šmodrý"


@pytest.mark.parametrize(("tag", "paradigm"), [("", "ABC"), ("NNF", "ČR"), ("NNN", "ČVUT")])
def test_a_word_in_capitals_is_an_acronym(adviser, tag, paradigm):
    assert adviser.suggest("ZXMP", [], tag)[0].entry.paradigm == paradigm


def test_a_list_marks_foreign_words_and_weak_guesses(adviser, tmp_path):
    doubtful = ["that", "case", "you", "spoz", "ŠPRTOUNOVINA"]
    sure = ["ZXMP", "šprtování"]
    list(add_list(adviser, doubtful + sure, tmp_path / "new.tsv", UserFiles()))
    text = (tmp_path / "new.tsv").read_text(encoding="utf-8")
    assert all(f"# ? {word}" in text for word in doubtful)
    assert all(f"# {word}" in text for word in sure)


def test_a_list_leaves_out_what_would_shadow_a_known_word(adviser, tmp_path):
    messages = list(add_list(adviser, ["jiho"], tmp_path / "new.tsv", UserFiles()))
    assert "jiho (on)" in messages[1]
    assert not (tmp_path / "new.tsv").read_text()


STARTS = [
    "band",
    "not",
    "j",
    "st",
    "matk",
    "vyhn",
    "blaf",
    "th",
    "wh",
    "ø",
    "ж",
    "x-",
    "3",
    "#",
    "",
]
ENDINGS = ["", "a", "e", "em", "ové", "iho", "ím", "ovat", "uje", "ing", "ý", "ou", "l", "2", ";"]
WORDS = st.builds(
    lambda start, ending, recase: recase(start + ending),
    st.sampled_from(STARTS),
    st.sampled_from(ENDINGS),
    st.sampled_from([str.lower, str.capitalize, str.upper]),
).filter(bool)


@settings(max_examples=30)
@given(st.lists(st.lists(WORDS, min_size=5, max_size=25), min_size=1, max_size=2))
@example([["bandem", "note", "vyhl", "ZHMP", "Zhmp", "zhmp"]])
def test_mixed_lists_give_a_file_that_check_accepts(adviser, word_lists):
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "new.tsv")
        for words in word_lists:
            list(add_list(adviser, words, target, UserFiles()))
        assert not list(problems_of(read_user_files(target, ())))
