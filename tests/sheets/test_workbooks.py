"""Real workbooks: read by their values, and given back with nothing else changed."""

import io
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter

from morphcfg.sheets.delimited import without_formula
from morphcfg.sheets.number_formats import built_in_format, format_cell
from morphcfg.sheets.workbooks import Workbook

PEOPLE = [["Jméno", "Částka"], ["Jan Novák", 300], ["Eva Malá", 20]]
GREET = ("--add", "O={{ Jméno | salutation }}")
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def saved(tmp_path):
    """Write rows by XlsxWriter, let a function add to the sheet, and return the file's path."""

    def save(rows=PEOPLE, finish=lambda book, sheet: None):
        with xlsxwriter.Workbook(path := tmp_path / "in.xlsx") as book:
            sheet = book.add_worksheet("Lidé")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            finish(book, sheet)
        return path

    return save


@pytest.fixture
def filled(run, tmp_path):
    """Add salutations to a workbook, and return the new file's path and stderr."""

    def fill(path, *options):
        output = tmp_path / f"{path.stem}-filled.xlsx"
        return output, run("fill", *(options or GREET), "--input", path, "--output", output).stderr

    return fill


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, change):
    parts = parts_of(path)
    change(parts)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def cells_of(output):
    return [line.split("\t") for line in output.splitlines()[1:]]


@pytest.mark.parametrize(
    ("value", "number_format", "shown", "number", "counted"),
    [
        (-1250.5, "#,##0.00;[Red]#,##0.00", "1\xa0250,50", "-1250,5", "-1250,50 Kč"),
        (2.5, "0", "3", "2,5", "2,50 Kč"),
        (1250000, "#,##0,", "1\xa0250", "1250000", "1250000 Kč"),
        (1250.5, '#,##0.00 "Kč"', "1\xa0250,50 Kč", "1250,5", "1\xa0250,50 Kč"),
        (0, '#,##0;-#,##0;"–"', "–", "0", "0 Kč"),
        (5, ";;;", "", "5", "5 Kč"),
    ],
)
def test_a_number_is_copied_as_shown_and_computed_as_stored(
    run, saved, value, number_format, shown, number, counted
):
    def finish(book, sheet):
        sheet.write("B2", value, book.add_format({"num_format": number_format}))

    templates = ("A={{ Částka }}", "B={{ Částka | number }}", 'C={{ Částka | counted("Kč") }}')
    options = [part for template in templates for part in ("--add", template)]
    output = run("fill", *options, "--input", saved(PEOPLE[:2], finish)).stdout
    expected = [text.replace("\xa0", " ") for text in (shown, number, counted)]
    assert cells_of(output.replace("\xa0", " "))[0][2:5] == expected


def test_a_table_and_its_filter_take_the_new_columns_in(saved, filled):
    def finish(_book, sheet):
        columns = [{"header": "Jméno", "total_string": "Celkem"}, {"header": "Částka"}]
        sheet.add_table("A1:B4", {"columns": columns, "total_row": True})

    sheet = openpyxl.load_workbook(filled(saved(finish=finish))[0]).active
    (table,) = sheet.tables.values()
    assert (table.ref, table.autoFilter.ref) == ("A1:D4", "A1:D3")
    assert table.column_names == [cell.value for cell in sheet[1]]
    assert [cell.value for cell in sheet["C"]][2:] == ["Vážená paní Malá", None]


def test_a_table_that_cannot_be_widened_is_named(saved, filled):
    def finish(_book, sheet):
        sheet.add_table("A1:B3", {"columns": [{"header": "Jméno"}, {"header": "Částka"}]})
        sheet.write("D2", "poznámka")

    assert "outside the table 'Table1'" in filled(saved(finish=finish))[1]


def test_a_sheet_s_filter_is_widened_with_its_hidden_name(saved, filled):
    parts = parts_of(filled(saved(finish=lambda _, sheet: sheet.autofilter("A1:B3")))[0])
    assert b'<autoFilter ref="A1:D3"' in parts[SHEET]
    assert b"!$A$1:$D$3<" in parts["xl/workbook.xml"]


def test_a_late_wide_row_keeps_its_answer_under_the_header(run, saved):
    rows = [*PEOPLE, *[PEOPLE[1]] * 1100, ["Eva Malá", 1, "poznámka"]]
    header, *_, last = run("fill", *GREET, "--input", saved(rows)).stdout.splitlines()
    assert last.split("\t")[header.split("\t").index("O")] == "Vážená paní Malá"


def test_new_columns_are_visible_and_the_others_stay_hidden(saved, filled):
    path = saved(finish=lambda _, sheet: sheet.set_column("C:XFD", None, None, {"hidden": True}))
    columns = openpyxl.load_workbook(filled(path)[0]).active.column_dimensions
    assert [columns[letter].hidden for letter in "CDE"] == [False, False, True]
    assert columns["C"].width > 10


def test_each_row_of_a_merged_cell_has_its_value_but_a_title_is_not_repeated(run, saved):
    def finish(_book, sheet):
        sheet.merge_range("A1:B1", "Seznam")
        sheet.merge_range("B3:B4", "Brno")

    rows = [[], ["Jméno", "Město"], ["Jan"], ["Eva"]]
    output = run("fill", "--add", "N={{ Město | inflect(6) }}", "--input", saved(rows, finish))
    assert output.stdout.startswith("Seznam\n")
    assert [cells[2] for cells in cells_of(output.stdout)] == ["N", "Brně", "Brně"]


@pytest.mark.parametrize(("values", "amounts"), [((0, 0), ["", ""]), ((0, 40), ["0 Kč", "40 Kč"])])
def test_a_placeholder_of_a_formula_is_no_amount(run, saved, values, amounts):
    def finish(_book, sheet):
        for row, value in enumerate(values, 2):
            sheet.write_formula(f"B{row}", f"=LEN(A{row})", None, value)

    done = run("fill", "--add", 'N={{ Částka | counted("Kč") }}', "--input", saved(finish=finish))
    assert [cells[2] for cells in cells_of(done.stdout)] == amounts
    assert ("saved without its value" in done.stderr) == (not any(amounts))


def test_everything_that_was_in_the_workbook_stays(saved, filled):
    def finish(book, sheet):
        sheet.write_rich_string("C1", "Po", book.add_format({"bold": True}), "známka")
        sheet.write_dynamic_array_formula("C2:C3", "=UNIQUE(B2:B3)", None, 300)
        sheet.add_sparkline("C3", {"range": "Lidé!B2:B3"})
        sheet.write_comment("A2", "volat")
        sheet.insert_textbox("H2", "Rámeček")
        sheet.data_validation("B2", {"validate": "any", "input_message": "dva\nřádky"})

    path = saved(finish=finish)
    output, stderr = filled(path)
    before, after = parts_of(path), parts_of(output)
    assert "lacks" not in stderr
    assert {name for name in before if before[name] != after[name]} == {SHEET}
    for element in re.findall(rb"<c .*?</c>|<x14:sparkline>.*?</x14:sparkline>", before[SHEET]):
        assert element in after[SHEET]


def test_a_sheet_with_prefixes_and_no_references_is_read_and_extended(saved, filled):
    sheet = """<x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
      <x:sheetData>
        <x:row><x:c t="inlineStr"><x:is><x:t>Jm</x:t><x:r><x:t>éno</x:t></x:r></x:is></x:c></x:row>
        <x:row><x:c t="inlineStr"><x:is><x:t>Jan Novák</x:t></x:is></x:c><x:c/><x:c/><x:c/></x:row>
      </x:sheetData></x:worksheet>"""
    path = repack(saved(), lambda parts: parts.update({SHEET: sheet.encode("utf-16")}))
    assert list(openpyxl.load_workbook(filled(path)[0]).active.values) == [
        ("Jméno", "O", "Doubts", None),
        ("Jan Novák", "Vážený pane Nováku", None, None),
    ]


def test_only_the_cells_that_exist_are_visited(saved):
    path = saved(finish=lambda book, sheet: sheet.write("J1048576", None, book.add_format()))
    workbook = Workbook(path.read_bytes(), "in", None, print)
    assert len(list(workbook.rows())) == len(PEOPLE)
    output = zipfile.ZipFile(io.BytesIO(workbook.with_cells({1: ["x"]}, "out")))
    assert output.read(SHEET).count(b"<row ") == len(PEOPLE) + 1


def test_macros_are_left_out_of_an_xlsx_file_with_a_notice(saved, filled):
    def add_macros(parts):
        parts["xl/vbaProject.bin"] = b"macros"
        parts["[Content_Types].xml"] = re.sub(
            rb"application/[\w.-]+\.sheet\.main",
            b"application/vnd.ms-excel.sheet.macroEnabled.main",
            parts["[Content_Types].xml"],
        )

    output, stderr = filled(repack(saved(), add_macros))
    assert "lacks the macros" in stderr
    assert "xl/vbaProject.bin" not in (parts := parts_of(output))
    assert b"macroEnabled" not in parts["[Content_Types].xml"]


def test_a_second_fill_names_its_doubts_apart(saved, filled):
    output, _ = filled(filled(saved())[0], "--add", "P={{ Jméno }}")
    header = next(openpyxl.load_workbook(output).active.values)
    assert header[2:] == ("O", "Doubts", "P", "Doubts 2")


@pytest.mark.parametrize(
    ("serial", "number_format", "text"),
    [
        (45352.75, "[$-F400]h:mm:ss\\ AM/PM", "18:00:00"),
        (45352.75, "[$-x-sysdate]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "pátek 1. března 2024"),
        (45352.75, "h:mm am/pm", "6:00 odp."),
        (45352.75, "[$-409]mmmm d, yyyy h AM/PM", "March 1, 2024 6 PM"),
        (45352, "[$-de-DE]dddd", "Freitag"),
        (45352, "d/m/yyyy;@", "1.3.2024"),
        (0.00104745, "mm:ss.0", "01:30,5"),
    ],
)
def test_a_date_is_shown_as_czech_excel_shows_it(serial, number_format, text):
    assert format_cell(openpyxl.utils.datetime.from_excel(serial), number_format) == text


@pytest.mark.parametrize("format_id", [7, 8, 44])
def test_the_built_in_currency_is_the_crown(format_id):
    assert format_cell(-1250.5, built_in_format(format_id)).split() == ["-1", "250,50", "Kč"]


@pytest.mark.parametrize("amount", ["-1 250,50 Kč", "-5 korun českých", "-12 990,- Kč", "-3 %"])
def test_a_negative_amount_needs_no_apostrophe(amount):
    assert without_formula(amount) == amount


@pytest.mark.parametrize("formula", ["-1+A1", "-2 SUM(A1)", "-1 cmd|x", "-5 Kč\n=1", "+420 777"])
def test_what_could_be_computed_keeps_its_apostrophe(formula):
    assert without_formula(formula) == f"'{formula}"


def test_a_filter_that_cannot_be_widened_is_named(saved, filled):
    def finish(_book, sheet):
        sheet.autofilter("A1:B3")
        sheet.write("E3", "poznámka")

    assert "outside the filter" in filled(saved(finish=finish))[1]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (15.5, '#,##0 "€"', "15,50 €"),
        (-15, "[$$-409]#,##0;([$$-409]#,##0)", "-15 $"),
        (15400, '#,##0, "tis. Kč"', "15 400 Kč"),
        (15.5, '0 "ks"', ""),
        (46154, "d.m", ""),
    ],
)
def test_a_sum_keeps_the_currency_that_its_cell_shows(run, saved, value, number_format, text):
    def finish(book, sheet):
        sheet.write("B2", value, book.add_format({"num_format": number_format}))

    done = run("fill", "--add", "S={{ Částka | money }}", "--input", saved(finish=finish))
    assert done.stdout.splitlines()[1].split("\t")[2].split() == text.split()


def test_a_label_above_the_header_is_not_taken_for_it(run, saved):
    rows = [["Město", "Brno"], ["Jméno", "Město", "Rok"], ["Jan", "Praha", 2020]]
    done = run("inflect", "--case", 3, "--column", "Město", "--input", saved(rows))
    assert done.stdout.splitlines()[-1].endswith("Praze")
