"""Aspect, kinds of name, speech and productive compounds."""

import pytest


@pytest.mark.parametrize(
    ("word", "aspect"),
    [
        ("psal", "imperfective"),
        ("napíše", "perfective"),
        ("dělávat", "imperfective"),
        ("absorbuje", "both"),
        ("byl", "imperfective"),
        ("matka", None),
    ],
)
def test_a_verb_knows_its_aspect(czech, word, aspect):
    assert czech.analyze(word)[0].aspect == aspect


@pytest.mark.parametrize(
    ("word", "kind"),
    [
        ("Kristině", "given"),
        ("Leonovi", "given"),
        ("Nováková", "surname"),
        ("Kněžicích", "place"),
        ("Rijádu", "place"),
        ("Angličan", "nation"),
        ("matka", None),
    ],
)
def test_a_name_knows_its_kind(czech, word, kind):
    assert czech.analyze(word)[0].name_kind == kind


def test_a_guess_claims_no_kind(czech):
    assert {reading.name_kind for reading in czech.analyze("Blafounkovice", guess=True)} == {None}


def test_speech_ranks_last(czech):
    assert [reading.lemma for reading in czech.analyze("sem")] == ["sem", "být"]
    assert czech.lemmatize("nevodešel") == "odejít"
    assert [reading.form for reading in czech.generate("okno", "NNNS1")] == ["okno", "vokno"]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("Česko-německo-polských", "česko-německo-polský"),
        ("dvaadvacetiletou", "dvaadvacetiletý"),
        ("2,5litrovém", "2,5litrový"),
        ("e-faktuře", "e-faktura"),
        ("5G", "5G"),
        ("16GB", "16GB"),
    ],
)
def test_a_compound_is_no_guess(czech, word, lemma):
    reading = czech.analyze(word, guess=True)[0]
    assert (reading.lemma, reading.guessed) == (lemma, False)


def test_a_compound_inflects(czech):
    assert czech.generate("20letý", "AAFS4")[0].form == "20letou"


@pytest.mark.parametrize(
    ("lemma", "tag", "forms"),
    [
        ("Drake", "NNMP6", ["Drakeích"]),
        ("Zeus", "NNMP", []),
        ("vidět", "VeYS------A", ["vida"]),
        ("scrollnout", "VpYS---XR-A", ["scrollnul"]),
        ("Květuše", "NNFS3", ["Květuši"]),
    ],
)
def test_a_word_has_exactly_these_forms(czech, lemma, tag, forms):
    assert [reading.form for reading in czech.generate(lemma, tag)] == forms


def test_another_script_is_not_guessed(czech):
    assert czech.analyze("привет", guess=True)[0].tag.pos == "X"


def test_lemmas_are_listed_once(czech):
    assert list(czech.lemmas("stá?")).count("stát") == 1


def test_lexicon_add_is_told_the_aspect(run, tmp_path):
    run("lexicon", "add", "zablafkovat", "--aspect", "both", "--to", tmp_path / "a.tsv")
    analyzed = run("analyze", "zablafkuje", "--format", "jsonl", "--lexicon", tmp_path / "a.tsv")
    assert '"aspect": "both"' in analyzed.stdout


def test_the_list_of_lemmas_feeds_generate(run):
    lemmas = run("lexicon", "list", "matk?").stdout
    assert "matce\tmatka" in run("generate", stdin=lemmas).stdout
