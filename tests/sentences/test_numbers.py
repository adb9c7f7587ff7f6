"""The numbers of a sentence in words."""

import re

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

from tools import score_rewrite


def test_the_table_of_sentences_is_mostly_right(czech):
    rows = score_rewrite.read_rows(ROOT / "tests/cases/numbers.tsv")
    figures = score_rewrite.score(czech, rows).figures()
    assert figures["right"] >= 96 and figures["silent"] <= 2 and figures["needless"] <= 10


def test_the_table_in_the_docs_is_true(czech):
    page = (ROOT / "docs/rewriting.md").read_text(encoding="utf-8")
    table = page.partition("| Typed | Written |\n|---|---|\n")[2].partition("\n\n")[0]
    assert table
    for line in table.splitlines():
        typed, written = (cell.strip().split("; ") for cell in line.strip("|").split("|"))
        assert [czech.rewrite(f"({text})", numbers=True).lower() for text in typed] == [
            f"({text})".lower() for text in written
        ]


@pytest.mark.parametrize(
    "text",
    [
        "Viz https://a.cz/2024/5 nebo jan5@firma.cz.",
        "Vyšla verze 4.2.1 a verze 2.0.",
        '<a href="a5">Ahoj</a> {0} `x = 5`',
        "Přišel V. Havel.",
    ],
)
def test_what_is_no_number_of_prose_stays(czech, text):
    doubts = []
    assert (czech.rewrite(text, numbers=True, warn=doubts.append), doubts) == (text, [])


def test_numbers_agree_with_a_replaced_noun(czech):
    rewritten = czech.rewrite("Mám 2 soubory.", numbers=True, replace={"soubor": "složka"})
    assert rewritten == "Mám dvě složky."


def test_the_command_names_the_line_of_each_warning(run):
    text = "Mám 2 psy.\nByl jsem fanoušek.\nVážilo to 9999999999999 kg.\n"
    done = run("rewrite", "--numbers", "--speaker", "woman", stdin=text)
    assert done.stdout.startswith("Mám dva psy.\nByla jsem")
    assert re.findall(r":(\d): ", done.stderr) == ["2", "3"]


WORDS = ["Petr", "koupil", "knihy", "domů", "na", "pro", "a", "hezké", "<b>", "{n}"]
numbers = st.from_regex(r"[-+]?[0-9]{1,14}(?:[.,:/–×x ] ?[0-9]{1,4}){0,3}[.%]?", fullmatch=True)
sentences = st.lists(st.sampled_from([*WORDS, "\n"]) | numbers, max_size=8).map(" ".join)


@given(sentences)
def test_no_digit_is_left_without_a_warning(czech, text):
    doubts = []
    rewritten = czech.rewrite(text, numbers=True, warn=doubts.append)
    without_versions = re.sub(r"\d+(?:\.\d+){2,}", "", rewritten)
    assert doubts or not re.search(r"\d", without_versions)


@given(st.lists(st.tuples(st.sampled_from(WORDS), st.sampled_from([" ", "  ", "\r\n"]), numbers)))
def test_nothing_else_changes(czech, parts):
    text = "".join(f"{word}{space}{number} " for word, space, number in parts[:4])
    pattern = "".join(f"{re.escape(word + space)}[^\\r\\n]+? " for word, space, _ in parts[:4])
    assert re.fullmatch(pattern, czech.rewrite(text, numbers=True))


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("Stojí 12&nbsp;500&nbsp;Kč.", "Stojí dvanáct tisíc pět set korun."),
        ("Jdi k&nbsp;2.&nbsp;nástupišti.", "Jdi k&nbsp;druhému&nbsp;nástupišti."),
        ("Bydlí v <b>2.</b> patře.", "Bydlí ve <b>druhém</b> patře."),
        ("Stojí **1 250** Kč.", "Stojí **tisíc dvě stě padesát korun**."),
        ("Platí to podle bodu 4.1. smlouvy.", "Platí to podle bodu čtyři jedna smlouvy."),
        ("Platí to podle článku IV. smlouvy.", "Platí to podle článku čtvrtého smlouvy."),
        ("Objednejte min. 5 kusů.[^1]", "Objednejte min. pět kusů.[^1]"),
        ("Přišli ti, z nichž 3 jsou nemocní.", "Přišli ti, z nichž tři jsou nemocní."),
        ("Dal za 3 psy 500 Kč.", "Dal za tři psy pět set korun."),
        ("Výška 180 cm", "Výška sto osmdesát centimetrů"),
        ("Jede v 0:30.", "Jede v nula hodin třicet minut."),
        ("Přišel 1000. zákazník.", "Přišel tisící zákazník."),
        ("Naměřili 5 mmol/l.", "Naměřili pět milimolů na litr."),
        ("Byt 3+1 má obrazovku 4K.", "Byt tři plus jedna má obrazovku čtyři K."),
    ],
)
def test_numbers_as_documents_have_them(czech, typed, written):
    assert czech.rewrite(typed, numbers=True) == written


@pytest.mark.parametrize("text", ["Je to 10^6.", "Má 2,5násobek.", "Z 5 aut zbyla 2.", "2) Sůl"])
def test_a_number_that_is_read_only_in_part_gets_a_warning(czech, text):
    doubts = []
    czech.rewrite(text, numbers=True, warn=doubts.append)
    assert doubts
