"""`lexicon add` gives a known word one more form, and never a rival."""

import pytest

from morphcfg import Morphology


@pytest.fixture
def mine(tmp_path):
    """Return the path of a user's lexicon file, which does not exist yet."""
    return tmp_path / "mine.tsv"


@pytest.fixture
def add(run, mine):
    """Return a function that runs `lexicon add` on the user's file, and returns its messages."""
    return lambda words, status=0: (
        run("lexicon", "add", *words.split(), "--to", mine, status=status).stderr
    )


def readings(morphology, form):
    return [(reading.lemma, reading.tag) for reading in morphology.analyze(form)]


def forms(morphology, lemma, tag=""):
    return [reading.form for reading in morphology.generate(lemma, tag)]


@pytest.mark.parametrize(
    ("lemma", "hint", "form", "tag"),
    [
        ("plakat", "--extra-form VB-S---1P-AA---=plakám", "neplakám", "VB-S---1P-NA--2"),
        ("plakat", "--extra-form VB-S---1=neplakám", "plakám", "VB-S---1P-AA--2"),
        ("plakat", "--extra-form VB-S---1P-AA--6=plakám", "plakám", "VB-S---1P-AA--6"),
        ("plakat", "--form plakám", "plakám", "VB-S---1P-AA--2"),
        ("šampon", "--extra-form Case=Loc|Number=Sing=šamponě", "šamponě", "NNIS6-----A---1"),
        ("šampon", "--form šamponě", "šamponě", "NNIS6-----A---1"),
        ("hezký", "--extra-form AAFS1----2=hezčejší", "nejhezčejší", "AAFS1----3A---1"),
        ("nůžky", "--extra-form NNFS1-----A----=nůžka", "nůžka", "NNFS1-----A---1"),
    ],
)
def test_an_extra_form_is_a_variant_of_the_known_word(
    czech, run, add, mine, lemma, hint, form, tag
):
    assert "as an extra form" in add(f"{lemma} {hint}")
    written = mine.read_text(encoding="utf-8")
    assert "already" in add(f"{lemma} {hint}")
    assert mine.read_text(encoding="utf-8") == written
    run("lexicon", "check", mine)

    extended = Morphology(lexicons=mine)
    assert readings(extended, form) == [(lemma, tag)]
    assert forms(extended, lemma, tag) == [form]
    assert forms(extended, lemma)[0] == forms(czech, lemma)[0]
    in_cell, old_in_cell = forms(extended, lemma, tag[:12]), forms(czech, lemma, tag[:12])
    assert [other for other in in_cell if other != form] == old_in_cell
    assert in_cell[0] == [*old_in_cell, form][0]
    for old_form in forms(czech, lemma):
        assert readings(extended, old_form) == readings(czech, old_form)


def test_the_form_stands_in_the_table_of_the_right_homonym(add, mine):
    assert "--aspect" in add("stát --extra-form VB-S---1=stojim", status=1)
    add("stát --extra-form VB-S---1=stanuju --aspect perfective")
    add("stát --extra-form VB-S---2=stojíšš --aspect imperfective")
    tables = [str(table) for table in Morphology(lexicons=mine).tables("stát")]
    assert len(tables) == 3
    for table in tables:
        assert ("'stanuju'" in table) == ("'stanu'" in table)
        assert ("'stojíšš'" in table) == ("'stojíš'" in table)


def test_an_extra_form_goes_after_the_known_readings_and_variants(czech, add, mine):
    add("hrad --extra-form NNIP4=hradů")
    add("plakat --extra-form VB-S---1=plakám")
    extended = Morphology(lexicons=mine)
    assert readings(extended, "hradů")[:-1] == readings(czech, "hradů")
    assert forms(extended, "plakat", "VB-S---1P-A") == ["pláču", "pláči", "plakám"]


def test_a_users_own_word_takes_extra_forms(run, add, mine):
    add("blafka --form blafek --extra-form NNFP2=blafk --extra-form NNFP2=blafkí")
    add("blafka --extra-form NNFP2=blafků")
    assert forms(Morphology(lexicons=mine), "blafka", "NNFP2") == [
        "blafek",
        "blafk",
        "blafkí",
        "blafků",
    ]
    run("lexicon", "check", mine)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("plakat --extra-form VB-S---1=plakám --extra-form VB=plaká", "selects 6 cells"),
        ("plakat --extra-form NNFS1=plaká", "has no cell NNFS1"),
        ("plakat --extra-form VB-S---1=a,b", "not one word"),
        ("plakat --extra-form VB-S---1=none", "cannot hold"),
        ("blafka --extra-form NNFP2=blafk", "add the word first"),
        ("matce --extra-form NNFP2=matk", "a form of 'matka'"),
        ("kost --form kostěmi", "--extra-form TAG=kostěmi"),
    ],
)
def test_a_form_without_one_clear_place_is_refused(add, mine, words, cause):
    assert cause in add(words, status=1)
    assert not mine.exists()


@pytest.mark.parametrize("value", ["plakám", "Case=Loc", "VB-S---1=", "QQ=plakám"])
def test_a_malformed_option_is_a_usage_error(add, value):
    assert "TAG=FORM" in add(f"plakat --extra-form {value}", status=2)


@pytest.mark.parametrize(
    "words", ["slin --form slinu", "plakat --aspect perfective", "kost --tag NNI --form kostu"]
)
def test_a_true_homonym_is_added(run, add, mine, words):
    assert "ranks before" in add(words)
    run("lexicon", "check", mine)


@pytest.mark.parametrize("words", ["hrady --form hradů", "matce --form matky"])
def test_a_part_of_a_known_word_is_no_homonym(add, mine, words):
    assert "already known" in add(words)
    assert not mine.exists()
