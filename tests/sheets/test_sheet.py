"""A table comes back as it went in, with the new columns."""

import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font

from morphcfg.sheets.number_formats import built_in_format, format_cell
from morphcfg.sheets.sheet import DecodedText, Sheet
from morphcfg.sheets.workbooks import Workbook
from morphcfg.sheets.writing import AnsweredRow, answered_header, as_file
from morphcfg.text.decoding import Decoder

VOCATIVE = ("inflect", "--case", "5", "--column", "Jméno")
CELLS = st.text("ař =1'\",;|\t\r\n\x01\xa0", max_size=6)


def tables(cells):
    return st.integers(1, 4).flatmap(
        lambda width: st.lists(
            st.lists(cells, min_size=width, max_size=width), min_size=2, max_size=5
        )
    )


def with_copy(sheet, name):
    """The table, with a copy of the chosen column."""
    rows = (
        AnsweredRow(row, [f"<{sheet.chosen_cells(row, pytest.fail)[0]}>"])
        for batch in sheet.batches()
        for row in batch
    )
    return as_file(sheet, [*answered_header(sheet, ["copy"]), *rows], name)


@settings(max_examples=400)
@given(
    tables(CELLS),
    st.integers(0, 3),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.integers(1, 80),
)
def test_what_csv_writes_comes_back_with_every_cell_equal(
    rows, at, separator, quoting, encoding, size
):
    at %= len(rows[0])
    rows[0][at] = "Jméno"
    csv.writer(text := io.StringIO(), delimiter=separator, quoting=quoting).writerows(rows)
    data, decoder = text.getvalue().encode(encoding), Decoder("in")
    fragments = decoder.fragments(
        (data[i : i + size] for i in range(0, len(data), size)), is_table=True
    )
    sheet = Sheet(DecodedText(decoder, fragments), "in", ["Jméno"], None)
    saved = with_copy(sheet, "out.tsv" if separator == "\t" else "out.csv").decode(encoding)
    delimiter = separator if rows[0][1:] or separator == "\t" else ","
    assert list(csv.reader(io.StringIO(saved, newline=""), delimiter=delimiter)) == [
        [*rows[0], "copy"],
        *([*row, f"<{row[at]}>"] for row in rows[1:]),
    ]


def workbook_of(rows, **cells):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for place, number_format in cells.items():
        book.active[place].number_format = number_format
    return book


def bytes_of(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


@settings(max_examples=30)
@given(
    tables(
        st.text("ař =1'\",;\t\n", min_size=1, max_size=6)
        | st.integers(-99, 99)
        | st.dates(datetime.date(1950, 1, 1))
    )
)
def test_what_openpyxl_writes_comes_back_with_every_cell_equal(rows):
    rows[0][0] = "Jméno"
    data = bytes_of(workbook_of(rows))
    sheet = Sheet(Workbook(data, "in", None, print), "in", ["Jméno"], None)
    before, after = (
        list(openpyxl.load_workbook(io.BytesIO(own)).active.values)
        for own in (data, with_copy(sheet, "out.xlsx"))
    )
    assert [row[:-1] for row in after] == before
    assert after[0][-1] == "copy"


@pytest.mark.parametrize(
    ("table", "answered"),
    [
        ("Jméno\nJan\nPetr, Ph.D.\n", 'Jméno,Jméno (5)\nJan,Jane\n"Petr, Ph.D.","Petře, Ph.D."\n'),
        ('Firma;Jméno\n"Beta" a.s.;"Jan"\n', 'Firma;Jméno;Jméno (5)\n"Beta" a.s.;"Jan";Jane\n'),
        (
            'Jméno;Firma\nJan;"Beta\nEva;x\n',
            'Jméno;Firma;Jméno (5)\nJan;"""Beta";Jane\nEva;x;Evo\n',
        ),
        (
            '"Jméno","A"\n"Jan","5; Brno\n602"\n',
            '"Jméno","A","Jméno (5)"\n"Jan","5; Brno\n602","Jane"\n',
        ),
        (",Jméno\n0,Jan\n", ",Jméno,Jméno (5)\n0,Jan,Jane\n"),
        ("sep=|\nSeznam\nJméno|A\n\nJan\n", "sep=|\nSeznam\nJméno|A|Jméno (5)\n\nJan||Jane\n"),
        ("Jméno\nJan\xa0Novák\n", "Jméno,Jméno (5)\nJan\xa0Novák,Jane\xa0Nováku\n"),
        (f"Jméno\n{'a' * 300}\nJan", f"Jméno,Jméno (5)\n{'a' * 300},{'a' * 300}\nJan,Jane\n"),
    ],
    ids=lambda text: text[:20],
)
def test_an_untidy_table_is_not_spoilt(run, table, answered):
    assert run(*VOCATIVE, stdin=table).stdout == answered


def test_a_comma_in_one_name_makes_no_columns(run, tmp_path):
    (path := tmp_path / "a.csv").write_text("Jméno\nJan\nPetr, Ph.D.\nEva\n", encoding="utf-8")
    output = run("inflect", "--case", "5", "--header", "--input", path).stdout
    assert [row[1] for row in csv.reader(output.splitlines())] == [
        "Jméno (5)",
        "Jane",
        "Petře, Ph.D.",
        "Evo",
    ]


def test_a_header_may_begin_with_an_empty_cell(run):
    done = run("inflect", "--case", "5", "--column", "2", stdin=",Jméno\n0,Jan\n1,Eva\n")
    assert done.stdout.startswith(",Jméno,Jméno (5)\n0,Jan,Jane\n")


def test_two_columns_are_declined_but_not_two_with_one_name(run):
    assert run(*VOCATIVE, "--column", "B", stdin="Jméno;B\nJan;Eva\n").stdout.endswith(
        "Eva;Jane;Evo\n"
    )
    assert "columns 1 and 3" in run(*VOCATIVE, stdin="Jméno;B;Jméno\n", status=1).stderr


def test_a_long_cell_costs_analyze_only_its_row(run):
    done = run("analyze", "--best", "--column", "A", stdin=f"A;B\n{'a' * 300};x\npes;y\n")
    assert (done.stdout.split()[0], ":2: left out" in done.stderr) == ("pes", True)


@pytest.mark.parametrize("encoding", ["cp1250", "utf-8", "utf-8-sig", "utf-16", "cp852"])
def test_a_file_is_saved_as_its_input_was(run, tmp_path, encoding):
    (tmp_path / "a.csv").write_bytes('"Jméno";"B"\r\n"Tomáš";"=1+1"\r\n'.encode(encoding))
    run(*VOCATIVE, "--input", "a.csv", "--output", "b.csv", cwd=tmp_path)
    saved = '"Jméno";"B";"Jméno (5)"\r\n"Tomáš";"=1+1";"Tomáši"\r\n'
    assert (tmp_path / "b.csv").read_bytes() == saved.encode(encoding)


def test_the_output_is_all_or_nothing_and_never_the_input(run, tmp_path):
    table = ("Jméno\n" + "Jan\n" * 40_000).encode() + b"\xff\n"
    (tmp_path / "a.csv").write_bytes(table)
    run(*VOCATIVE, "--input", "a.csv", "--output", "b.csv", cwd=tmp_path, status=1)
    done = run(*VOCATIVE, "--input", "a.csv", "--output", "./a.csv", cwd=tmp_path, status=1)
    assert "both the input and the output" in done.stderr
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [table]


def test_a_workbook_keeps_its_sheets_formats_widths_and_formulas(run, tmp_path):
    book = workbook_of(
        [["Jméno", "IČO", "Součet", "Text"], ["Jan", 6947, "=B2+1", "=1+1"]], B2="00000000"
    )
    book.active["D2"].data_type, book.active["D1"].font = "s", Font(bold=True)
    book.active.column_dimensions["A"].width = 33
    book.create_sheet("Staré", 0).append(["Jméno"])
    book["Staré"].sheet_state = "hidden"
    book.active = 1
    book.save(tmp_path / "a.xlsx")
    assert (
        "saved without its value"
        in run(*VOCATIVE, "--input", "a.xlsx", "--output", "b.xlsx", cwd=tmp_path).stderr
    )
    _, sheet = openpyxl.load_workbook(tmp_path / "b.xlsx")
    assert [(cell.value, cell.data_type) for cell in sheet[2][1:]] == [
        (6947, "n"),
        ("=B2+1", "f"),
        ("=1+1", "s"),
        ("Jane", "s"),
    ]
    assert (sheet["B2"].number_format, sheet.column_dimensions["A"].width, sheet["E1"].font.b) == (
        "00000000",
        33,
        True,
    )
    assert run(*VOCATIVE, "--input", "a.xlsx", cwd=tmp_path).stdout.endswith(
        "Jan\t00006947\t\t'=1+1\tJane\n"
    )
    assert (
        run(*VOCATIVE, "--input", "a.xlsx", "--sheet", "Staré", cwd=tmp_path).stdout
        == "Jméno\tJméno (5)\n"
    )


def test_text_stays_text_in_a_new_workbook(run, tmp_path):
    run(*VOCATIVE, "--output", tmp_path / "b.xlsx", stdin="Jméno;A;B\nJan;=1+1;007\n")
    row = openpyxl.load_workbook(tmp_path / "b.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in row] == [
        (text, "s") for text in ("Jan", "=1+1", "007", "Jane")
    ]


def repacked(change):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as changed:
        archive = zipfile.ZipFile(io.BytesIO(bytes_of(workbook_of([["Jméno"], ["Jan"]]))))
        for name in archive.namelist():
            changed.writestr(change(name.encode()).decode(), change(archive.read(name)))
    return data.getvalue()


def as_strict(part):
    for name in (b"spreadsheetml", b"officeDocument"):
        part = part.replace(
            b"schemas.openxmlformats.org/%b/2006" % name, b"purl.oclc.org/ooxml/" + name
        )
    return part


@pytest.mark.parametrize(
    "change", [as_strict, lambda part: part.replace(b"workbook.xml", b"b.xml")]
)
def test_a_strict_workbook_and_a_renamed_part_are_read(run, change):
    assert run(*VOCATIVE, stdin=repacked(change)).stdout.endswith("Jan\tJane\n")


def test_a_workbook_that_unpacks_to_too_much_is_refused(run):
    data = repacked(lambda part: part.replace(b">Jan<", b">" + b"a" * 30_000_000 + b"<"))
    assert "unpacks to 28 MB" in run(*VOCATIVE, stdin=data, status=1).stderr


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (6947, "00000000", "00006947"),
        (60200, "000\\ 00", "602 00"),
        (777123456, "[<=9999999]###\\ ##\\ ##;###\\ ###\\ ###", "777 123 456"),
        (0.15, "0%", "15%"),
        (0.1 + 0.2, "General", "0,3"),
        (2.675, "0.00", "2,68"),
        (1234567.5, '#,##0.00\\ "Kč"', "1 234 567,50 Kč"),
        (-1250, "#,##0\\ [$€-1];[Red]\\-#,##0\\ [$€-1]", "-1 250 €"),
        (0, '_-* #,##0_-;\\-* #,##0_-;_-* "-"??_-;_-@_-', "-"),
        (12345, "0.00E+00", "1,23E+04"),
        (datetime.timedelta(hours=36), "[h]:mm", "36:00"),
        (datetime.time(9, 5), "h:mm", "9:05"),
        (datetime.datetime(2024, 3, 5), built_in_format(14), "05.03.2024"),
        (datetime.datetime(2024, 3, 5), "[$-405]d\\.\\ mmmm\\ yyyy;@", "5. března 2024"),
        (True, "General", "PRAVDA"),
    ],
)
def test_a_cell_is_read_as_it_is_shown(value, number_format, text):
    assert format_cell(value, number_format) == text


def test_a_number_that_is_no_date_survives_in_a_date_cell(run, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Jméno", "Datum"], ["Jan", 20240305], ["Eva", 45000]):
        book.active.append(row)
    book.active["B2"].number_format = book.active["B3"].number_format = "d.m.yyyy"
    book.save(given := tmp_path / "in.xlsx")
    command = ("inflect", "--case", "5", "--input", given, "--column", "Jméno")
    assert run(*command).stdout.split()[-6:] == [
        "Jan",
        "20240305",
        "Jane",
        "Eva",
        "15.3.2023",
        "Evo",
    ]
    run(*command, "--output", tmp_path / "out.xlsx")
    assert b"<v>20240305</v>" in zipfile.ZipFile(tmp_path / "out.xlsx").read(
        "xl/worksheets/sheet1.xml"
    )
