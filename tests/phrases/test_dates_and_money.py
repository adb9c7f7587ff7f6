"""Dates, times and sums, in the library and in a letter."""

import re
from datetime import date, datetime, time

import docx
import openpyxl
import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st
from jinja2 import Environment

from morphcfg import InflectionError, InputError

DAY = date(2026, 3, 15)


@pytest.fixture(scope="module")
def render():
    jinja = Environment(extensions=["morphcfg.jinja.Czech"])

    def render(expression, value, doubts=None):
        warn = None if doubts is None else doubts.append
        return jinja.from_string(f"{{{{ x | {expression} }}}}").render(x=value, czech_warn=warn)

    return render


@pytest.mark.parametrize(
    ("value", "case", "text"),
    [
        (DAY, 2, "15. března 2026"),
        (DAY, 7, "15. březnem 2026"),
        (datetime(2026, 4, 22), 2, "22. dubna 2026"),
        (datetime(2026, 4, 22, 9, 5), 2, "22. dubna 2026 9:05"),
        ("2026-03-15", 6, "15. březnu 2026"),
        (time(14, 30), 4, "14:30"),
    ],
)
def test_a_date_declines(czech, value, case, text):
    assert czech.inflect(value, case) == text


@pytest.mark.parametrize(
    ("number", "phrase", "case", "digits", "words"),
    [
        ("14.30", "hod.", 1, "14.30 hod.", "čtrnáct hodin třicet minut"),
        ("14:32", "", 2, "14:32", "čtrnácti hodin třiceti dvou minut"),
        (time(1, 2), "hodina", 4, "1:02 hodin", "jednu hodinu dvě minuty"),
        ("3:45", "min", 1, "3:45 min", "tři minuty čtyřicet pět sekund"),
        ("2.5", "h", 1, "2.5 h", "dvě celé pět desetin hodiny"),
        (DAY, "", 3, "15. březnu 2026", "patnáctému březnu dva tisíce dvacet šest"),
        ("99+", "zpráva", 1, "99+ zpráv", "devadesát devět a více zpráv"),
        (2.5, "koruna česká", 1, "2,50 koruny české", "dvě koruny české padesát haléřů"),
    ],
)
def test_a_time_or_an_open_number_is_counted(czech, number, phrase, case, digits, words):
    assert czech.count(number, phrase, case) == digits
    assert czech.count(number, phrase, case, words=True) == words


def test_the_table_in_the_docs_is_true(render):
    page = (ROOT / "docs/letters.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(Datum|Cena) \\\| (.*)` \| (.*) \|$", page, re.M)
    assert len(rows) > 5
    for column, expression, text in rows:
        assert render(expression, DAY if column == "Datum" else 1250000).split() == text.split()


@given(st.dates(date(1000, 1, 1)), st.sampled_from(["%d. %m. %Y", "%d.%m.%Y", "%Y-%m-%d"]))
def test_a_typed_date_is_read_without_doubt(render, day, layout):
    doubts = []
    assert render("date", day.strftime(layout), doubts) == render("date", day)
    assert render("date", render("date", day), doubts) == render("date", day)
    assert doubts == []


@pytest.mark.parametrize(
    ("typed", "text"),
    [("3/4/26", "3. dubna 2026"), ("3/15/2026", "15. března 2026"), ("1.2.45", "1. února 1945")],
)
def test_a_date_that_could_be_another_gets_a_warning(render, typed, text):
    doubts = []
    assert render("date", typed, doubts) == text
    assert doubts == [f"{typed!r} is read as {text}"]


@pytest.mark.parametrize(
    ("expression", "value", "text"),
    [
        ("money", 1250000, "1\xa0250\xa0000\xa0Kč"),
        ("money", -1250.5, "-1\xa0250,50\xa0Kč"),
        ("money", "15 €", "15\xa0€"),
        ("money('dolar', 7)", 2000, "2\xa0000\xa0dolary"),
        ("money(words=True)", 1100.02, "jeden tisíc jedno sto korun českých dva haléře"),
        ("money(words=True, case=2)", 200000, "dvou set tisíc korun českých"),
        ("money('EUR', joined=True)", 125, "jednostodvacetpět eur"),
    ],
)
def test_a_sum_is_written(render, expression, value, text):
    assert render(expression, value) == text


@pytest.mark.parametrize(
    ("expression", "value", "cause"),
    [
        ("date", "31. 2. 2026", "not a date"),
        ("date", None, "not a date"),
        ("date(add_days=1.5)", DAY, "whole number"),
        ("date(add_days=10**9)", DAY, "not a date"),
        ("money('Kč')", "15 €", "Kč"),
        ("money(7)", 5, "not a currency"),
    ],
)
def test_a_mistake_names_its_cause(render, expression, value, cause):
    with pytest.raises((InflectionError, InputError), match=cause):
        render(expression, value)


def test_a_program_s_own_filters_stay():
    jinja = Environment()
    jinja.filters["date"] = jinja.filters["money"] = str.upper
    jinja.add_extension("morphcfg.jinja.Czech")
    assert jinja.from_string("{{ 'a' | date }}{{ 'b' | money }}").render() == "AB"


def test_a_workbook_s_date_is_taken_by_its_value(run, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Datum", "Lhůta"])
    book.active.append([DAY, 17])
    book.active["A2"].number_format = "mmm yy"
    book.save(path := tmp_path / "a.xlsx")
    template = "N={{ Datum | date(add_days=Lhůta) }}, {{ Datum | inflect(3) }}"
    output = run("fill", "--add", template, "--input", path).stdout
    assert "1. dubna 2026, 15. březnu 2026" in output


def test_the_recipe_for_word_writes_a_letter(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    template = docx.Document()
    template.add_paragraph("{{ name | salutation }}, {{ firm }} čeká do {{ due | date }}.")
    template.save("letter.docx")
    (tmp_path / "people.csv").write_text("name;firm;due\nJan Novák;A & B;1.4.2026\n", "utf-8")
    page = (ROOT / "docs/letters.md").read_text(encoding="utf-8")
    exec(re.search(r"```python\n(import csv.*?)```", page, re.S)[1], {})
    (paragraph,) = docx.Document("letter-1.docx").paragraphs
    assert paragraph.text == "Vážený pane Nováku, A & B čeká do 1. dubna 2026."


@pytest.mark.parametrize(
    ("expression", "value", "text"),
    [
        ("money", "12 tis.", "12 000 Kč"),
        ("money", "1,5 mil. €", "1 500 000 €"),
        ("number", "1,5 mil. Kč", "1500000"),
        ("date", "15 brezna 2026.", "15. března 2026"),
    ],
)
def test_a_value_is_read_as_people_type_it(render, expression, value, text):
    assert render(expression, value).split() == text.split()


@pytest.mark.parametrize(("expression", "value"), [("money", "15 %"), ("date", "15.3.0226")])
def test_what_is_no_sum_or_date_is_refused(render, expression, value):
    with pytest.raises(InflectionError):
        render(expression, value)


@pytest.mark.parametrize(("expression", "value"), [("money", "99+"), ("date", "26-03-15")])
def test_a_value_that_may_mean_another_gets_a_warning(render, expression, value):
    doubts = []
    render(expression, value, doubts)
    assert doubts
