"""What the caller and the rest of a list tell about a name."""

from typing import get_args

import pytest

from morphcfg import InputError, Kind, NameOrder, SalutationStyle

SURNAME_FIRST = ["Novák Jan", "Pavel Petr", "Malá Eva", "Alza.cz a.s."]


@pytest.mark.parametrize(("name", "dative"), [("Kuba", "Kubovi"), ("Sobotka", "Sobotkovi")])
def test_a_person_is_no_place(czech, name, dative):
    assert czech.inflect(name, 3, kind="person") == dative


def test_the_sex_of_a_person_stays_open(czech):
    doubts = []
    czech.inflect("Nikola Krejčí", 3, kind="osoba", warn=doubts.append)
    assert czech.salutation("Nikola Krejčí", kind="person", warn=doubts.append) == "Dobrý den"
    czech.agree("přišel", "Nikola Krejčí", kind="person", warn=doubts.append)
    assert len(doubts) >= 3


@pytest.mark.parametrize(
    ("name", "greeting"),
    [
        ("MUDr. Jan Novák", "Vážený pane doktore"),
        ("Ing. Eva Malá", "Vážená paní inženýrko"),
        ("Ing. Eva Malá, Ph.D.", "Vážená paní doktorko"),
        ("prof. RNDr. Jan Novák, CSc.", "Vážený pane profesore"),
        ("Ing. arch. Jan Novák", "Vážený pane architekte"),
        ("Mgr. Eva Malá, ředitelka školy", "Vážená paní ředitelko"),
        ("Mgr. Jan Novák a Ing. Eva Malá", "Vážená paní inženýrko, vážený pane magistře"),
        ("Bc. Jan Novák", "Vážený pane Nováku"),
        ("Ing. Jan Malý, skladník", "Vážený pane inženýre"),
    ],
)
def test_the_style_title_greets_by_office_or_degree(czech, name, greeting):
    assert czech.salutation(name, style="title") == greeting


@pytest.mark.parametrize(
    ("names", "order"),
    [
        (SURNAME_FIRST, "surname-first"),
        (["Jan Novák", "", "Eva Malá"], "given-first"),
        (["Jan Novák", "Eva Malá", "Dvořák Petr", "Černá Jana"], None),
        (["Novák Jan", "Pavel Petr"], None),
    ],
)
def test_clear_names_show_the_order_of_a_list(czech, names, order):
    assert czech.name_order(names) == order


def test_a_name_that_stays_ambiguous_gets_a_warning(czech):
    doubts = []
    czech.salutation("Petr Pavel", warn=doubts.append)
    assert "it may also be" in doubts[0]


def test_the_order_of_a_list_does_not_overrule_a_clear_name(czech):
    assert czech.salutation("Jan Novák", order="surname-first") == "Vážený pane Nováku"


@pytest.mark.parametrize("step", [1, -1])
def test_fill_follows_the_order_of_its_column(run, step):
    names = [" ".join(name.split()[::step]) for name in SURNAME_FIRST[:3]]
    table = "\n".join(["Jméno", *names, ""])
    output = run("fill", "--add", "O={{ Jméno | salutation }}", stdin=table).stdout
    assert output.splitlines()[2].endswith("pane Pavle,")


def test_the_aliases_list_values_that_work(czech):
    for kind in get_args(Kind):
        assert czech.inflect("Nikola", 1, kind=kind) == "Nikola"
    for style, order in zip(get_args(SalutationStyle), get_args(NameOrder) * 2, strict=False):
        assert czech.salutation("Jan Novák", style=style, order=order).endswith(("Nováku", "Jane"))
    with pytest.raises(InputError, match="unknown order"):
        czech.salutation("Jan Novák", order="last")


@pytest.mark.parametrize("word", ["Scrum", "Squirrel", "Chewbacus", "Yum"])
def test_the_inside_of_a_foreign_word_stays(czech, word):
    for kind in ("thing", "man"):
        assert czech.inflect(word, 7, kind=kind).startswith(word)


@pytest.mark.parametrize(
    ("name", "style", "greeting"),
    [
        ("Novák Jan Karel", "formal", "Vážený pane Nováku"),
        ("Sergej Ivanovič Volkov", "formal", "Vážený pane Volkove"),
        ("Jan Petrovič", "formal", "Vážený pane Petroviči"),
        ("Veselá-Tichá Irena", "formal", "Vážená paní Veselá-Tichá"),
        ("Jan Mladých", "formal", "Vážený pane Mladých"),
        ("Pivovar Bernard", "formal", "Dobrý den"),
        ("Petr", "given", "Petře"),
        ("Kuba", "given", "Kubo"),
    ],
)
def test_the_parts_of_a_name_are_told_apart(czech, name, style, greeting):
    assert czech.salutation(name, style=style) == greeting


def test_a_saint_declines_after_the_abbreviation(czech):
    assert czech.inflect("sv. Václav", 2) == "sv. Václava"
