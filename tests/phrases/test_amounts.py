"""A number as it is typed, with what it counts."""

from decimal import Decimal
from fractions import Fraction

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

from morphcfg import InflectionError
from morphcfg.words.units import listed_units
from tools import score_phrases


def test_the_table_of_amounts():
    assert score_phrases.score_table(ROOT / "tests/cases/amounts.tsv")[1] == []


@pytest.mark.parametrize(
    ("number", "phrase", "case", "counted"),
    [
        ("1 250", "koruna", 1, "1 250 korun"),
        ("1\xa0250,-", "koruna", 7, "1\xa0250,- korunami"),
        (100, "ml mléka", 1, "100 ml mléka"),
        (5, "ks", 2, "5 ks"),
        (5, "kVA", 7, "5 kVA"),
        (2, "ucho", 1, "2 uši"),
        ("2–3", "den", 1, "2–3 dny"),
        ("1/2", "lžíce", 1, "1/2 lžíce"),
        ("2/3", "studenti", 1, "2/3 studentů"),
        ("2.–3.", "třída", 6, "2.–3. třídě"),
        (5, "tisíc", 1, "5 tisíc"),
        (0.1 + 0.2, "litr", 1, "0,3 litru"),
        (1e20, "", 1, "100000000000000000000"),
        (Fraction(3, 4), "hodina", 1, "3/4 hodiny"),
        (Decimal("2.50"), "koruna", 7, "2,50 koruny"),
        (1250.5, "Kč", 1, "1250,50 Kč"),
        (100 / 3, "Kč", 1, "33,33 Kč"),
        ("€15", "", 1, "15 €"),
        ("2,5 mil.", "Kč", 1, "2,5 mil. Kč"),
        ("1 250,50 Kč", "", 1, "1 250,50 Kč"),
    ],
)
def test_a_number_stays_as_typed(czech, number, phrase, case, counted):
    assert czech.count(number, phrase, case) == counted


@pytest.mark.parametrize(
    ("number", "phrase", "case", "counted"),
    [
        ("12.500", "koruna", 1, "dvanáct tisíc pět set korun"),
        ("1,250.50", "USD", 1, "tisíc dvě stě padesát dolarů padesát centů"),
        ("1 250,50", "CZK", 1, "tisíc dvě stě padesát korun padesát haléřů"),
        ("1 250,5 Kč", "Kč", 1, "tisíc dvě stě padesát korun padesát haléřů"),
        ("-0,01", "€", 1, "minus jeden cent"),
        ("42.", "ročník", 2, "čtyřicátého druhého ročníku"),
        ("200.", "výročí", 6, "dvoustém výročí"),
        ("2100.", "rok", 1, "dva tisíce stý rok"),
        ("5000.", "zákazník", 4, "pětitisícího zákazníka"),
        ("L.", "narozeniny", 3, "padesátým narozeninám"),
        ("1½", "hrnek", 1, "jeden a půl hrnku"),
        ("1/2", "lžíce", 7, "jednou polovinou lžíce"),
        (5, "tis. Kč", 1, "pět tisíc korun"),
        (2, "mil. EUR", 1, "dva miliony eur"),
        (300, "Kč/hod.", 1, "tři sta korun za hodinu"),
        (2, "PLN", 1, "dva zloté"),
        (1, "kalhoty", 1, "jedny kalhoty"),
        (0, "bod", 7, "nulou bodů"),
        (22, "žena", 3, "dvaceti dvěma ženám"),
        (2.5, "litr", 1, "dvě celé pět desetin litru"),
        (2_000_300_000, "", 1, "dvě miliardy tři sta tisíc"),
        (3, "rok", 6, "třech letech"),
    ],
)
def test_a_number_in_words(czech, number, phrase, case, counted):
    assert czech.count(number, phrase, case, words=True) == counted


@pytest.mark.parametrize(
    ("number", "warns"), [("1.250", True), ("1,250", True), ("1.25", False), (1.125, False)]
)
def test_an_ambiguous_spelling_warns(czech, number, warns):
    doubts = []
    czech.count(number, "koruna", warn=doubts.append)
    assert bool(doubts) == warns


def test_the_numbers_of_numpy(czech):
    np = pytest.importorskip("numpy")
    numbers = (np.int64(3), np.float64(2.5), np.float32(0.1), np.float64(5))
    counted = ["3 litry", "2,5 litru", "0,1 litru", "5 litrů"]
    assert [czech.count(number, "litr") for number in numbers] == counted


@pytest.mark.parametrize("number", [float("nan"), float("inf"), None, True, "", "1-2-3", "1/0"])
def test_what_is_no_number_is_refused(czech, number):
    with pytest.raises(InflectionError, match="není číslo"):
        czech.count(number, "dům", language="cs")


def test_two_units_are_refused(czech):
    with pytest.raises(InflectionError, match="own unit"):
        czech.count("5 €", "Kč")


def test_the_lexicon_knows_every_unit(czech):
    for unit in set(listed_units().values()):
        for name in filter(None, unit):
            assert (
                czech.count(5, name, 7, guess=False) != f"5 {name}"
                or name == "promile"
                or name.endswith(("í", "e", "c"))
            )


@given(st.integers(0, 10**12 - 1), st.integers(1, 7))
def test_any_number_has_words(czech, number, case):
    words = czech.count(number, case=case, words=True).split()
    assert all(czech.analyze(word)[0].tag.pos != "X" for word in words)


@given(st.text(alphabet="0129 .,-/½XI", max_size=12), st.booleans())
def test_any_text_is_counted_or_refused(czech, text, words):
    try:
        assert words or czech.count(text, "dům").startswith(text.strip())
        assert czech.count(text, "dům", words=words)
    except InflectionError as error:
        assert str(error)
