"""Ranking, guessing and missing diacritics."""

import pytest


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("je", "být"),
        ("ženu", "žena"),
        ("tři", "tři"),
        ("Pak", "pak"),
        ("Praze", "Praha"),
        ("Plzeň", "Plzeň"),
    ],
)
def test_the_likeliest_reading_is_first(czech, word, lemma):
    assert czech.lemmatize(word) == lemma


def test_the_commoner_homonym_is_generated_first(czech):
    assert [reading.form for reading in czech.generate("rada", "NN?P1")][:2] == ["rady", "radové"]


def test_best_makes_a_lemmatiser(run):
    assert run("analyze", "--best", "ženu").stdout == "ženu\tžena\tNNFS4-----A----\n"


@pytest.mark.parametrize(
    ("word", "lemma", "tag"),
    [
        ("blafkami", "blafka", "NNFP7"),
        ("ekohujerem", "ekohujer", "NN"),
        ("severoblafského", "severoblafský", "AA"),
        ("blafsko-německými", "blafsko-německý", "AA"),
        ("Drozzovy", "Drozzův", "AU"),
        ("nezblafovali", "zblafovat", "VpMP---XR-N"),
        ("nejblafovitější", "blafovitý", "AA"),
        ("XQZ", "XQZ", "NNXXX-----A---8"),
    ],
)
def test_an_unknown_word_is_guessed(czech, word, lemma, tag):
    assert czech.analyze(word)[0].tag.pos == "X"
    first = czech.analyze(word, guess=True)[0]
    assert (first.lemma, first.tag[: len(tag)], first.guessed) == (lemma, tag, True)


@pytest.mark.parametrize(
    "word", ["dallas", "stella", "philip", "thomas", "apollo", "support", "mission", "classic"]
)
def test_a_foreign_word_or_name_is_not_respelt(czech, word):
    assert [reading.tag.pos for reading in czech.analyze(word)] == ["X"]


def test_care_is_only_the_vocative_of_car(czech):
    readings = [(reading.lemma, reading.tag) for reading in czech.analyze("care")]
    assert readings == [("car", "NNMS5-----A----")]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("theologie", "teologie"),
        ("rhytmický", "rytmický"),
        ("sphéra", "sféra"),
        ("fysiky", "fyzika"),
        ("kommisí", "komise"),
        ("kolonnáda", "kolonáda"),
    ],
)
def test_an_old_spelling_that_looks_czech_is_respelt(czech, word, lemma):
    first = czech.analyze(word)[0]
    assert (first.lemma, first.tag.variant) == (lemma, "3")


def test_closed_classes_are_never_guessed(czech):
    words = ["blafkoliv", "superkterý", "eko-ten", "blafnáct", "prabychom"]
    assert {
        reading.tag.pos for word in words for reading in czech.analyze(word, guess=True)
    } <= set("NAVD")
    assert czech.generate("blafý", "P", guess=True) == []


def test_a_known_word_is_not_guessed_but_a_capital_may_add_a_name(czech):
    assert czech.analyze("rozinka", guess=True) == czech.analyze("rozinka")
    known, *_, added = czech.analyze("Naběračka", guess=True)
    assert not known.guessed
    assert added.guessed
    assert added.lemma.startswith("N")


def test_a_guess_is_marked_in_a_fourth_column(run):
    lines = run("analyze", "--guess", "--best", "matek", "blafkami").stdout.splitlines()
    assert [line.split("\t")[3] for line in lines] == ["known", "guessed"]
    assert "guessed" in run("inflect", "--guess", "blafka").stdout


def test_gender_steers_a_guess_and_one_paradigm_gives_every_form(czech):
    assert czech.generate("blafoun", "NNMS2", guess=True)[0].form == "blafouna"
    assert czech.generate("blafoun", "NNIS2", guess=True)[0].form == "blafounu"
    cells = [f"NN?{number}{case}" for number in "SP" for case in range(1, 8)]
    assert len({czech.generate("blafač", cell, guess=True)[0].tag.gender for cell in cells}) == 1


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("medveda", "medvěd"),
        ("odpoved", "odpověď"),
        ("nejzlutejsi", "žlutý"),
        ("PLZNE", "Plzeň"),
        ("pujdu", "jít"),
        ("delavavam", "dělávávat"),
    ],
)
def test_diacritics_may_be_left_out(czech, word, lemma):
    assert czech.lemmatize(word, ignore_diacritics=True) == lemma


def test_ignoring_diacritics_only_adds_readings(czech, run):
    for word in ("byt", "řada", "Nesla", "2026"):
        assert set(czech.analyze(word)) <= set(czech.analyze(word, ignore_diacritics=True))
    assert run("analyze", "--ignore-diacritics", "medveda").stdout.startswith("medveda\tmedvěd\t")


def test_a_capital_inside_a_word_makes_it_a_name(czech):
    assert all("B" in reading.lemma for reading in czech.analyze("eBlafem", guess=True))


def test_a_plural_belongs_to_its_common_singular(czech):
    assert [czech.lemmatize(word) for word in ("hodin", "novin")] == ["hodina", "noviny"]
