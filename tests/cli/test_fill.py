"""morphcfg fill, and the same filters in a program's templates."""

import openpyxl
import pytest
from jinja2 import Environment

PEOPLE = "Celé jméno;Město;Počet\nJan Novák;Brno;5\n\nNikola Krejčí;Slovensko;moc\n"
MERGE = (
    *("--add", 'Oslovení={{ row["Celé jméno"] | salutation }}'),
    *("--add", 'Kde={{ Město | inflect(6, preposition="v/na") }}'),
    *("--add", 'Kolik={{ Počet | counted("nová zpráva", 4) }}'),
)


def test_a_table_comes_back_with_new_columns_and_its_doubts(run):
    done = run("fill", *MERGE, "--language", "cs", stdin=PEOPLE)
    assert done.stdout.splitlines() == [
        "Celé jméno;Město;Počet;Oslovení;Kde;Kolik;Pochybnosti",
        "Jan Novák;Brno;5;Vážený pane Nováku;v Brně;5 nových zpráv;",
        "",
        "Nikola Krejčí;Slovensko;moc;Dobrý den;na Slovensku;;\"Oslovení: 'Nikola Krejčí' může být"
        " muž i žena; Kolik: nevyplněno: 'moc' není číslo jako 5 nebo 2,5\"",
    ]
    assert done.stderr.endswith("řádky ke kontrole: 1 z 2\n")


def test_a_workbook_colours_its_doubtful_cells(run, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Celé jméno", "Město", "Počet"], ["Eva Malá", "Zlín", 2], ["J. Kočí", "Aš", 1]):
        book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    run("fill", *MERGE, "--input", tmp_path / "in.xlsx", "--output", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [cell.value for cell in sheet[2]][2:6] == [
        2,
        "Vážená paní Malá",
        "ve Zlíně",
        "2 nové zprávy",
    ]
    coloured = [cell.coordinate for row in sheet for cell in row if cell.fill.fill_type]
    assert coloured == ["D3"]


def test_a_cell_is_never_a_template_or_a_formula(run):
    done = run("fill", "--add", "B={{ A }}", "--add", "C={{ B }}", stdin="A;X\n{{ 7*7 }};\n=1+1;\n")
    assert done.stdout.splitlines()[1:] == ["{{ 7*7 }};;{{ 7*7 }};{{ 7*7 }};", "=1+1;;'=1+1;'=1+1;"]


def test_cells_are_computed_with_as_czech_numbers(run):
    added = "C={{ A | number * B | float }}"
    assert run("fill", "--add", added, stdin="A;B\n1 000,5;0,1\n").stdout.endswith(";100,05;\n")


@pytest.mark.parametrize(
    ("added", "cause"),
    [
        ("X={{ Mest }}", "Did you mean Město?"),
        ('X={{ row["Jméno"] }}', "no column 'Jméno'"),
        ("X={% if Počet %}{{ Město | inflekt(6) }}{% endif %}", "Did you mean inflect?"),
        ("X={{ Město | inflect(9) }}", "cannot be '9'"),
        ("X={{ Město | inflect(6, prepositon='v') }}", "prepositon"),
        ("X={{ Město | inflect(3, preposition='v') }}", "takes case 4 or 6"),
        ("X={{ Celé jméno }}", 'row["…"]'),
        ("X={{ Počet * 2 }}", "a cell is text"),
        ("X={{ 'a' if Počet == 1 }}", "a cell is text"),
        ("X={{ Počet | round }}", "a cell is text"),
        ("X={{ Počet | default(0) * 2 }}", "a cell is text"),
        ("X={% set n = Počet %}{{ n * 2 }}", "a cell is text"),
        ("X={{ [Počet, 3] | max }}", "a cell is text"),
        ("X=Město | inflect(6)", "between {{ and }}"),
        ('X={{ "Město" | inflect(6) }}', 'row["Město"]'),
        ('X={{ Město ~ " " ~ Počet | salutation }}', "put them in ( )"),
        ('X={{ Počet | count("dům") }}', "Did you mean counted?"),
        ("Město={{ Město }}", "already"),
        ("{{ Město }}", "a column's name"),
    ],
)
def test_a_mistake_is_found_before_any_row(run, added, cause):
    done = run("fill", "--add", added, stdin=PEOPLE, status=1)
    assert (done.stdout, cause in done.stderr) == ("", True)


def test_a_program_adds_the_filters_in_one_line():
    jinja, doubts = Environment(extensions=["morphcfg.jinja.Czech"], autoescape=True), []
    letter = jinja.from_string(
        '{{ who | salutation }}: {{ "přišel" | agree(what) }} {{ no | inflect(2) }}'
    )
    assert (
        letter.render(who="J. Kočí", what="3 dopisy", czech_warn=doubts.append)
        == "Dobrý den: přišly "
    )
    assert len(doubts) == 1


def test_the_default_of_int_stands_for_an_empty_cell(run):
    done = run("fill", "--add", "X={{ Sleva | int(0) + 1 }}", stdin="Jméno;Sleva\nJan;\nEva;5\n")
    assert done.stdout.splitlines()[1:] == ["Jan;;1;", "Eva;5;6;"]
