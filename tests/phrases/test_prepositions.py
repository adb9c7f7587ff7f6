"""The choice of v or na, and of do or na."""

import pytest

from morphcfg import InflectionError
from morphcfg.phrases.tables.reading import shipped_node


@pytest.mark.parametrize(
    ("phrase", "where", "whither"),
    [
        ("Slovensko", "na Slovensku", "na Slovensko"),
        ("Polsko", "v Polsku", "do Polska"),
        ("Zlínsko", "na Zlínsku", "na Zlínsko"),
        ("Blansko", "v Blansku", "do Blanska"),
        ("Brno", "v Brně", "do Brna"),
        ("jižní Morava", "na jižní Moravě", "na jižní Moravu"),
        ("Vinohrady", "na Vinohradech", "na Vinohrady"),
        ("Pankrác", "na Pankráci", "na Pankrác"),
        ("Kutná Hora", "v Kutné Hoře", "do Kutné Hory"),
        ("Malá Strana", "na Malé Straně", "na Malou Stranu"),
        ("hlavní pošta", "na hlavní poště", "na hlavní poštu"),
        ("Ministerstvo financí", "na Ministerstvu financí", "na Ministerstvo financí"),
        ("škola", "ve škole", "do školy"),
        ("koupaliště", "na koupališti", "na koupaliště"),
        ("ulice", "na ulici", "na ulici"),
        ("Dlouhá ulice", "v Dlouhé ulici", "do Dlouhé ulice"),
    ],
)
def test_the_place_chooses(czech, phrase, where, whither):
    assert czech.inflect(phrase, 6, preposition="v/na") == where
    assert czech.inflect(phrase, 2, preposition="do/na") == whither


def test_a_phrase_in_another_case_and_a_count_choose_too(czech):
    assert czech.inflect("Malou Stranou", 6, preposition="V/na") == "Na Malé Straně"
    assert czech.count(5, "pobočka", 2, preposition="do/na") == "na 5 poboček"


def test_a_noun_that_is_not_listed_is_a_doubt(czech):
    doubts = []
    assert czech.inflect("trampolína", 6, preposition="v/na", warn=doubts.append) == "v trampolíně"
    assert doubts == ["'trampolína' may take the preposition na"]


@pytest.mark.parametrize(("choice", "cause"), [("v/na", "takes case 6"), ("z/od", "no choice")])
def test_a_wrong_choice_is_refused(czech, choice, cause):
    with pytest.raises(InflectionError, match=cause):
        czech.inflect("Brno", 2, preposition=choice)


def test_a_person_stays_a_person_and_is_a_doubt(czech):
    doubts = []
    assert (
        czech.inflect("Petr Dvořák", 6, preposition="v/na", warn=doubts.append)
        == "v Petru Dvořákovi"
    )
    assert "preposition" in doubts[0]


def test_every_listed_name_of_one_word_is_a_place_or_a_known_name(czech):
    sections = shipped_node("places.yaml").mapping()["names"].mapping().values()
    names = [name for section in sections for name in section.words() if "_" not in name]
    assert [name for name in names if not czech.analyze(name)[0].paradigm] == []
