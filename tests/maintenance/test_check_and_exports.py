"""`morphcfg check`, and the exports of forms and of lexc. in_engines.py runs the latter in foma."""

import pytest
from conftest import ROOT

from morphcfg import Morphology
from morphcfg.maintenance.form_list import FormList
from morphcfg.maintenance.table_check import Row, row_in
from morphcfg.morphology import analyzer_of
from morphcfg.tags.unimorph import matches_unimorph, unimorph_tags

LATIN, CZECH = ROOT / "examples/latin", ROOT / "examples/czech"


def test_the_latin_example_passes_its_table(run):
    done = run("check", "--grammar", LATIN, LATIN / "forms.tsv")
    assert (done.stdout, done.stderr) == ("", "morphcfg: rows: 85, missing: 0, extra: 0\n")


def test_missing_and_extra_forms_are_listed(run):
    table = "urbs\turbēs\tN;PL;ACC\n\nrosa\trosis\tN;DAT;PL\namō\tamat\tV;3;SG\n"
    done = run("check", "--grammar", LATIN, stdin=table, status=1)
    assert done.stdout.splitlines() == [
        "extra\turbs\turbīs\tN;PL;ACC",
        "missing\trosa\trosis\tN;DAT;PL",
        "extra\trosa\trosīs\tN;DAT;PL",
        "missing\tamō\tamat\tV;3;SG",
    ]
    assert "<stdin>:4: the tagset has no value 'V'" in done.stderr
    assert "rows: 3, missing: 2, extra: 2" in done.stderr


@pytest.mark.parametrize(
    "line",
    [
        "rosa\trosā\tN;ABL;SG\tros|ā",
        "rosa,rosā,N;ABL;SG",
        'rosa;rosā;"N;ABL;SG"',
        "rosa; rosā; N;ABL;SG",
        "rosa,rosā,N;ABL;SG,see page 12 of the grammar",
        "rosa  rosa\u0304 N;ABL;SG",
    ],
)
def test_a_row_as_people_save_it(line):
    assert row_in(line) == Row("rosa", "rosā", "N;ABL;SG")


@pytest.mark.parametrize(
    ("table", "error"), [("a\ta\tN\nrosa\trosā\n", "<stdin>:2: expected"), ("\n", "has no rows")]
)
def test_a_bad_table_is_an_error(run, table, error):
    assert error in run("check", "--grammar", LATIN, stdin=table, status=1).stderr


def test_czech_and_a_users_words_by_any_kind_of_tag(run, tmp_path):
    (tmp_path / "mine.tsv").write_text("blafka\tmatka\n", encoding="utf-8")
    rows = [
        "lemma form tag",
        "blafka blafce NNFS3-----A----",
        "blafka blafkami N;INS;PL",
        "dělat dělám VB-S---1",
        "dělat nedělám V;IND;PRS;1;SG;NEG",
        "dělat dělaly V;PST;3;PL;FEM",
        "dělat dělal V;PST;SG;MASC",
        "mladý mladšího ADJ;GEN;SG;MASC;CMPR",
    ]
    options = ("check", "--lexicon", tmp_path / "mine.tsv")
    assert run(*options, "--standard", stdin="\n".join(rows)).stdout == ""
    assert "extra\tblafka\tblafkama" in run(*options, stdin="\n".join(rows), status=1).stdout


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        ("NNFS6-----A----", "N;ESS;SG"),
        ("AAMP1----3N----", "ADJ;NOM;PL;MASC;ANIM;SPRL;NEG"),
        ("VpQW---XR-AA---", "V;PST;SG;FEM V;PST;PL;NEUT"),
        ("Vi-P---2--A----", "V;IMP;2;PL"),
        ("VsNS---XX-AP---", "V.PTCP;PASS;SG;NEUT"),
        ("Db-------------", "ADV"),
    ],
)
def test_prague_tags_in_unimorph(tag, expected):
    assert unimorph_tags(tag) == expected.split()
    assert all(matches_unimorph(tag, written) for written in expected.split())
    assert not matches_unimorph(tag, "N;NOM;SG")


@pytest.mark.parametrize("folder", [LATIN, CZECH])
@pytest.mark.parametrize("output_format", ["tsv", "unimorph"])
def test_the_exported_forms_pass_the_check(run, tmp_path, folder, output_format):
    run("export", "forms", "--grammar", folder, "--format", output_format, tmp_path / "forms")
    rows = [line.split("\t") for line in (tmp_path / "forms").read_text("utf-8").splitlines()]
    if output_format == "tsv":
        rows = [[lemma, form, tag] for form, lemma, tag in rows]
    done = run("check", "--grammar", folder, stdin="\n".join(map("\t".join, rows)))
    grammar = Morphology(grammar=folder)
    assert (
        f"rows: {sum(len(grammar.generate(lemma)) for lemma in grammar.lemmas())}," in done.stderr
    )


@pytest.mark.parametrize("standard", [False, True])
def test_the_czech_forms_are_those_that_generate_gives(czech, standard):
    lemmas = {"být", "stát", "okno", "mladý", "rok", "Novák", "jít"}
    texts = FormList(analyzer_of(czech).lexicon, standard=standard, unimorph=False).texts()
    exported = {
        text.split("\t", 2)[1]: text for text in texts if text and text.split("\t", 2)[1] in lemmas
    }
    assert exported.keys() == lemmas
    for lemma, text in exported.items():
        assert sorted(text.splitlines()) == sorted(czech.generate_rows(lemma, standard=standard))


def test_lexc_has_a_loop_for_the_iterative(run):
    done = run("export", "lexc", "--grammar", CZECH)
    assert "děl Dělat_3 ;\n" in done.stdout
    assert "LEXICON Dělat_3/loop1\náv Dělat_3/loop1 ;\n" in done.stdout
    assert "ka+NNFS3-----A----:ce # ;\n" in done.stdout


def test_each_export_names_what_it_leaves_out(run, tmp_path):
    assert "infix makes (-áv-)" in run("export", "forms", "--grammar", CZECH).stderr
    (tmp_path / "mine.tsv").write_text("km/hodinka\tmatka\nC#tka\tmatka\n", encoding="utf-8")
    done = run("export", "hunspell", tmp_path, "--lexicon", tmp_path / "mine.tsv")
    assert all(text in done.stderr for text in ("km/hodinka", "C#tka", "vo-", "20letý"))


def test_an_export_that_cannot_be_written_is_an_error(run, tmp_path):
    done = run("export", "forms", "--grammar", LATIN, tmp_path / "no/forms.tsv", status=1)
    assert "cannot write" in done.stderr
