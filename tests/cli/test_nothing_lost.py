"""Nothing that a user gives is left out, invented or spoilt in silence."""

import bz2
import csv
import gzip
import io
import itertools
import lzma
import re
import subprocess
import zipfile

import openpyxl
import pytest
from conftest import COMMAND

from morphcfg.cli.driver.parts import parts_of_vertical
from morphcfg.cli.tag import Tagging, TaggingOptions

BEST = ("analyze", "--best")


def column(output, at=0):
    return [line.split("\t")[at] for line in output.splitlines()]


def test_words_with_commas_between_them_are_all_analysed(run):
    assert column(run(*BEST, stdin="matce, psa, kůň\n").stdout, 1) == ["matka", "pes", "kůň"]


@pytest.mark.parametrize(
    ("listed", "kept"),
    [
        ("slovo,12\npes,3\n", "pes,3,pes,NNMS1-----A----"),
        ("  12 slovo\n   3 pes\n", "   3 pes\tpes\tNNMS1-----A----"),
        ('<s>\n"\tEva\npes\tEva\n"\tEva\n', "pes\tEva\tpes\tNNMS1-----A----"),
    ],
)
def test_other_columns_are_said_once_to_be_left_out_or_are_kept(run, listed, kept):
    assert run(*BEST, stdin=listed).stderr.count("--keep") == 1
    done = run(*BEST, "--keep", stdin=listed)
    assert (done.stdout.count("\n"), done.stderr) == (listed.count("\n"), "")
    assert kept in done.stdout.splitlines()


def test_a_vertical_keeps_its_speaker_and_time(run):
    vertical, tag = "<s>\npes\tEva N.\t0:01\n</s>\n", ("tag", "--from", "vertical")
    assert run(*tag, stdin=vertical).stderr.count("--keep") == 1
    kept = run(*tag, "--keep", "--format", "vertical", stdin=vertical).stdout
    assert kept == "<s>\npes\tEva N.\t0:01\tpes\tNNMS1-----A----\n</s>\n"
    assert "\tColumn2=Eva\\sN.|Column3=0:01\n" in run(*tag, "--keep", stdin=vertical).stdout


def test_conllu_has_each_id_once_and_no_empty_lemma(run):
    vertical = '<s>\n\u200b\n</s>\n<s id="1">\npes\n</s>\n<s id="2">\npes\n</s>\n<s>\npes\n</s>\n'
    output = run("tag", "--from", "vertical", stdin=vertical).stdout
    assert re.findall("sent_id = (.*)", output) == ["1", "1-2", "2", "3"]
    assert "\t\t" not in output


def test_an_unmarked_vertical_is_tagged_in_parts(czech):
    def lines():
        for number in itertools.count():
            assert number < 20_000, "the whole input is being held"
            yield ("pes", "spal", ".")[number % 3]

    tagging = Tagging(czech, TaggingOptions("vertical", "vertical", False, "pdt"), "in")
    first_part = next(parts_of_vertical([line] for line in lines()))
    assert next(tagging.tag_part(first_part)).text.startswith("pes\tpes")


def test_the_other_columns_of_a_table_are_said_to_be_left_out(run):
    done = run(*BEST, stdin="matce;Praha\npsa;Brno\n")
    assert column(done.stdout) == ["matce", "psa"]
    assert "--column" in done.stderr


def test_generate_says_what_it_leaves_out(run):
    assert "left out: kůň" in run("generate", stdin="pes\tNNMS2\tkůň\n").stderr


@pytest.mark.parametrize("command", ["analyze", "generate", "tag"])
def test_a_file_cannot_be_its_own_output(command, czech, tmp_path):
    (path := tmp_path / "f.txt").write_text("matka\n")
    with path.open("ab") as output:
        done = subprocess.run(
            [*COMMAND, command, "--input", path], stdout=output, stderr=subprocess.PIPE, timeout=60
        )
    assert (done.returncode, path.read_text()) == (1, "matka\n")
    assert b"both the input and the output" in done.stderr


@pytest.mark.parametrize("command", ["analyze", "diacritics"])
def test_the_name_of_a_file_points_to_input(run, command, tmp_path):
    (tmp_path / "words.txt").write_text("matka\n")
    assert "--input words.txt" in run(command, "words.txt", cwd=tmp_path).stderr


def test_a_sentence_points_to_tag(run):
    assert "morphcfg tag" in run("analyze", "Šel k matce.").stderr


def test_a_cell_may_span_lines_below_a_title(run):
    table = 'Seznam;\n;\nslovo;poznámka\nmatce;"první\nřádek"\npsa;"a ""b"""\n'
    assert column(run(*BEST, "--column", "slovo", stdin=table).stdout) == ["matce", "psa"]


@pytest.mark.parametrize(
    ("printed", "forms"),
    [
        ("nejdůleži-\ntějších", ["nejdůležitějších"]),
        ("nejdůleži\xad\r\ntějších", ["nejdůležitějších"]),
        ("česko-\nněmecký", ["česko", "-", "německý"]),
        ("česko-\n-německý", ["česko", "-", "německý"]),
        ("je-\nli", ["je", "-", "li"]),
    ],
)
def test_a_word_broken_at_the_end_of_a_line_is_mended(czech, printed, forms):
    assert [token.form for token in next(czech.tag(printed))] == forms


def test_a_word_list_from_a_pdf(run):
    done = run(*BEST, stdin="nejdůleži-\ntějších\nﬁrma\n")
    assert column(done.stdout, 1) == ["důležitý", "firma"]


@pytest.mark.parametrize("packer", [gzip, bz2, lzma])
def test_compressed_input_is_read_and_its_damage_named(run, packer):
    data = packer.compress(b"matce\n")
    assert column(run(*BEST, stdin=data).stdout, 1) == ["matka"]
    assert "data is damaged" in run(*BEST, stdin=data[:-6], status=1).stderr


def test_a_workbook_is_read(run, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Seznam"], [], ["počet", "slovo"], [3, "matce"], [1.5, "psa"]):
        book.active.append(row)
    book.save(path := tmp_path / "words.xlsx")
    assert column(run(*BEST, "--input", path, "--column", "slovo").stdout, 1) == ["matka", "pes"]


def test_a_document_is_called_by_its_name(run):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as document:
        document.writestr("word/document.xml", "<w/>")
    assert "docx" in run("tag", stdin=data.getvalue(), status=1).stderr
    assert "PDF" in run("analyze", stdin=b"%PDF-1.7\n%\xe2\xe3\n", status=1).stderr


def test_a_book_on_one_line_is_tagged(run):
    done = run("tag", "--format", "vertical", stdin=("Pes spal." + " " * 2000) * 600)
    assert done.stdout.count("\tspát\t") == 600


def test_csv_is_quoted_and_holds_no_formula(run):
    done = run(*BEST, "--format", "csv", "=1+1", "a,b", "matek")
    formula, comma, word = csv.reader(io.StringIO(done.stdout))
    assert (formula[0], comma[0], word) == ("'=1+1", "a,b", ["matek", "matka", "NNFP2-----A----"])


@pytest.mark.parametrize("name", ["genitiv", "genitive", "2.", "2. pád", "GEN"])
def test_a_case_is_named_as_people_name_it(czech, name):
    assert czech.inflect("matka", name, "množné") == czech.inflect("matka", 2, "plural") == "matek"


def test_a_mistake_gets_a_hint(run):
    assert "morphcfg analyze" in run("analyse", "matce", status=2).stderr
    assert "did you mean" in run("generate", "medved", status=1).stderr
    assert "did you mean" in run("grammar", "hrat", status=1).stderr.lower()
    assert "1-7" in run("inflect", "matka", "--case", "8", status=2).stderr


def test_a_tense_selects_no_passive(czech):
    assert {form.tag.subpos for form in czech.generate("dělat", tense="Fut")} == {"B"}
    assert {form.tag.subpos for form in czech.generate("dělat", tense="Past")} == {"p"}


def test_an_idle_option_is_named(run):
    assert "--column has no effect" in run("analyze", "--column", "2", "matce").stderr


@pytest.mark.parametrize(
    ("table", "options"),
    [
        ("slovo\npes\nles,hrad\n", ("--column", "slovo")),
        ("slovo\npes\nles,hrad\n", ("--header",)),
        ("slovo;počet\npes;3\nstůl;2\nles,hrad\n", ()),
    ],
)
def test_a_cell_of_a_table_is_not_cut_again(run, table, options):
    assert column(run(*BEST, *options, stdin=table).stdout)[-1] == "les,hrad"
    assert run(*BEST, *options, "--keep", stdin=table).stdout.endswith("X@-------------\n")


def test_a_row_with_another_separator_is_reported(run):
    done = run(*BEST, stdin="pes;3\nstůl;2\nles,hrad\n")
    assert "<stdin>:3: ',' is not the table's separator" in done.stderr


def test_counts_behind_mixed_separators_are_said_once_to_be_left_out(run):
    done = run(*BEST, stdin="pes\t1\nles;2\n")
    assert column(done.stdout) == ["pes", "les"]
    assert (done.stderr.count("\n"), "left out" in done.stderr) == (1, True)


@pytest.mark.parametrize("options", [(), ("--keep",)])
@pytest.mark.parametrize("table", [";ženu\n;psi\n", ",ženu\n,psi\n", "\tženu\n\tpsi\n"])
def test_an_empty_first_column_is_reported(run, table, options):
    assert "the first column is empty" in run(*BEST, *options, stdin=table).stderr


def test_the_separator_of_a_few_lines_is_a_token_when_alone(run):
    assert column(run(*BEST, stdin="pes;pozn\n;\nles\n").stdout) == ["pes", ";", "les"]


@pytest.mark.parametrize("options", [(), ("--keep",)])
@pytest.mark.parametrize("line", ["5 let", "let 5", "let;5"])
def test_a_number_among_plain_words_is_not_dropped_in_silence(run, line, options):
    listed = "pes\n" * 30 + f"{line}\n"
    assert re.search(":31: .*left out", run(*BEST, *options, stdin=listed).stderr)


def test_one_plain_word_shows_that_the_numbers_are_no_counts(run):
    assert "'5 let'" in run(*BEST, "--keep", stdin="pes\n5 let\n100 korun\n").stderr


@pytest.mark.parametrize("table", ["slovo;n\n5 let;1\n100 korun;2\n", "slovo\n5 let\n100 korun\n"])
def test_a_number_in_a_cell_is_part_of_its_text(run, table):
    done = run(*BEST, "--column", "slovo", stdin=table)
    assert column(done.stdout) == ["5", "let", "100", "korun"]


def test_a_number_in_a_cell_of_a_workbook_is_part_of_its_text(run, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["5 let"])
    book.save(path := tmp_path / "words.xlsx")
    assert column(run(*BEST, "--input", path).stdout) == ["5", "let"]


def test_the_counts_of_uniq_are_known_before_a_table_too(run):
    assert column(run(*BEST, stdin="     12 psa\tN\n      3 a\tJ\n").stdout) == ["psa", "a"]


@pytest.mark.parametrize("character", ["\x01", "\x1f"])
def test_a_control_character_in_a_table_costs_its_row(run, character):
    done = run(*BEST, stdin=f"slovo;n\npes;1\nx{character}y;2\nles;3\n")
    assert column(done.stdout) == ["pes", "les"]
    assert "<stdin>:3: left out: the cell holds the control character" in done.stderr


@pytest.mark.parametrize("line", ["\tNNIS2", ";NNIS2", "xqz\tNNIS2", "pes\tVB", "xqz"])
def test_a_request_without_forms_does_not_vanish(run, line):
    assert "<stdin>:2: no form" in run("generate", stdin=f"pes\tNNMS2\n{line}\n").stderr


def test_declined_lines_that_look_like_rows_are_reported(run):
    rows = ["Jan Novák,Brno", '"Novák, Jan"', "Eva,12", "1,Eva", "Eva;Zlín"]
    phrases = ["Novák, Jan", "mléko 1,5%", 'hotel "Slunce"']
    done = run("inflect", "--case", "3", stdin="\n".join(rows + phrases))
    assert re.findall(r":(\d): this looks like a row", done.stderr) == list("12345")


@pytest.mark.parametrize(
    ("content", "notice"),
    [
        ("Novák, Jan\nDvořáková, Eva\n", "the commas are taken to divide columns"),
        ("Jméno,Město\nJan Novák,Brno\n", "if it is a header, use --header"),
    ],
)
def test_a_table_that_only_its_name_chose_is_reported(run, tmp_path, content, notice):
    (path := tmp_path / "people.csv").write_text(content, encoding="utf-8")
    command = ("inflect", "--case", "3", "--input", path)
    messages = run(*command).stderr
    assert notice in messages
    assert "only its first column is declined" in messages
    assert "first column" not in run(*command, "--column", "1").stderr
