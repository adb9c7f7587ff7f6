"""Salutations, kinds of name, and a predicate that agrees."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg import InflectionError, InputError


@pytest.mark.parametrize(
    ("name", "settings", "salutation"),
    [
        ("Ing. Jan Novák, Ph.D.", {}, "Vážený pane Nováku"),
        ("NOVÁKOVÁ, Jana", {}, "Vážená paní Nováková"),
        ("dvořák karel", {}, "Vážený pane Dvořáku"),
        ("Frantisek Stanek", {}, "Vážený pane Stanku"),
        ("Eva Malá-Horáková", {}, "Vážená paní Malá-Horáková"),
        ("Alena Krejčí", {}, "Vážená paní Krejčí"),
        ("Ludwig van Beethoven", {}, "Vážený pane van Beethovene"),
        ("Pham Thi Hoa", {}, "Vážená paní Pham"),
        ("pan ředitel", {}, "Vážený pane řediteli"),
        ("Jan a Eva Svobodovi", {}, "Vážená paní Svobodová, vážený pane Svobodo"),
        ("Petr a Hana Černí", {}, "Vážená paní Černá, vážený pane Černý"),
        ("Petr a Pavel Novákovi", {}, "Vážení pánové"),
        ("Jana Nováková roz. Malá", {}, "Vážená paní Nováková"),
        ("Eva Dvořáková", {"kind": "M"}, "Dobrý den"),
        ("Jan Novák", {"kind": "Ž"}, "Dobrý den"),
        ("Nikola Svoboda", {"kind": "Ž"}, "Vážená paní Svoboda"),
        (float("nan"), {"kind": float("nan")}, "Dobrý den"),
        ("Alza.cz a.s.", {}, "Dobrý den"),
        ("Jan Novák s.r.o.", {}, "Dobrý den"),
        ("Nikola Krejčí", {"kind": "M"}, "Vážený pane Krejčí"),
        ("Nikola Krejčí", {"kind": "paní"}, "Vážená paní Krejčí"),
        ("Jan Novák", {"kind": ""}, "Vážený pane Nováku"),
        ("Jan Novák", {"style": "given"}, "Jane"),
        ("Novak Petr", {"style": "given"}, "Petře"),
        ("Nikola Krejčí", {"style": "given"}, "Nikolo"),
        ("Jan a Eva Novákovi", {"style": "given"}, "Jane a Evo"),
    ],
)
def test_a_name_is_greeted(czech, name, settings, salutation):
    assert czech.salutation(name, **settings) == salutation


@pytest.mark.parametrize(
    "name", ["Nikola Krejčí", "J. Krejčí", "Saša Janů", "Mgr. Kočí", "Robin Taylor", ""]
)
def test_a_doubtful_sex_is_greeted_neutrally(czech, name):
    doubts = []
    assert czech.salutation(name, warn=doubts.append) == "Dobrý den"
    assert czech.kind_of(name) is None
    assert doubts


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("Nováková Jana", "woman"),
        ("K. Dvořák", "man"),
        ("ceske budejovice", "place"),
        ("Ministerstvo vnitra", "thing"),
        ("kapr", "thing"),
        ("Jan a Eva Novákovi", None),
    ],
)
def test_a_name_has_its_kind(czech, name, kind):
    assert czech.kind_of(name) == kind


@pytest.mark.parametrize(
    ("words", "subject", "agreeing"),
    [
        ("byl smazán", "5 souborů", "bylo smazáno"),
        ("přidal se", "Jana Nováková", "přidala se"),
        ("je připravený", "Petr a Jana", "jsou připravení"),
        ("je připravený", "pět žen", "je připravených"),
        ("byl nemocný", "dva muži", "byli nemocní"),
        ("Byl uložen a bude odeslán.", "města", "Byla uložena a budou odeslána."),
        ("přišel", "kuře a kotě", "přišly"),
        ("přišel", "Eva nebo Petr", "přišla"),
        ("přišel", "více než 100 lidí", "přišlo"),
        ("přišel sám", "Eva", "přišla sama"),
        ("přišel", "tisíc lidí", "přišlo"),
        ("přišel", "Eva a 3 další", "přišli"),
        ("má nový termín", "kurzy", "mají nový termín"),
        ("byl <b>smazán</b>", "složka", "byla <b>smazána</b>"),
        ("se přihlásil", "my", "jsme se přihlásili"),
        ("přišel by", "ty a já", "přišli bychom"),
        ("byla smazána", "soubor", "byl smazán"),
        ("byl u nás zaměstnán", "Jana Nová", "byla u nás zaměstnána"),
        ("přišel a vlak odjel", "Jana", "přišla a vlak odjel"),
        ("v pondělí přišel", "my", "v pondělí jsme přišli"),
        ("prohlašuje, že si smlouvu přečetl", "Jana", "prohlašuje, že si smlouvu přečetla"),
        ("řekl, že přišel", "Jana", "řekla, že přišla"),
        ("říká, že prší", "my", "říkáme, že prší"),
    ],
)
def test_a_predicate_agrees(czech, words, subject, agreeing):
    assert czech.agree(words, subject) == agreeing


@pytest.mark.parametrize(
    ("words", "subject"),
    [
        ("je náš zákazník", "Jana"),
        ("řekl Petrovi, že vyhrál", "Jana"),
        ("přišel", "já"),
        ("dnes", "Jana"),
        ("je členem", "Petr a Pavel"),
        ("zaplatil", "René Kočí"),
    ],
)
def test_what_may_not_agree_warns(czech, words, subject):
    doubts = []
    czech.agree(words, subject, warn=doubts.append)
    assert doubts


@pytest.mark.parametrize(
    ("words", "subject", "agreeing"),
    [
        ("získal", "ty", "získala jsi"),
        ("přihlásil se", "ty", "přihlásila ses"),
        ("přihlásil se", "vy", "přihlásila jste se"),
        ("získal jsem", "já", "získala jsem"),
        ("okomentoval fotku", "petra88", "okomentovala fotku"),
        ("okomentoval fotku", "@_x_:)", "okomentovala fotku"),
    ],
)
def test_a_predicate_agrees_with_a_woman(czech, words, subject, agreeing):
    assert czech.agree(words, subject, kind="woman") == agreeing


def test_a_subject_that_is_no_phrase_leaves_the_words_and_warns(czech):
    doubts = []
    assert czech.agree("okomentoval fotku", "petra88", warn=doubts.append) == "okomentoval fotku"
    assert "'petra88'" in doubts[0]


def test_a_wrong_option_is_named(czech):
    with pytest.raises(InputError, match="unknown style"):
        czech.salutation("Jan", style="warm")
    with pytest.raises(InflectionError, match="unknown kind 'X'"):
        czech.salutation("Jan", kind="X")


@given(st.text(alphabet="Janovi Eí.,-a", max_size=25))
def test_any_cell_is_greeted(czech, text):
    assert czech.salutation(text).startswith(("Vážen", "Dobrý den"))
