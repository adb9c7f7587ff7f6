"""Building a corpus from documents."""

import json
from xml.etree import ElementTree

import conllu
import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.formats.documents import XmlReader

XML = """<?xml version="1.0"?>
<doc id='a' rok="2024"
     autor="R&amp;D">
<p>Pes <b>spí</b>. Kočka &amp;
Myš ne.</p><!-- <p> -->
<p><s id="x">Ano. Ne.</s></p>
</doc>
"""
VERTICAL = ("--format", "vertical")


def first_column(output):
    return " ".join(line.split("\t")[0] for line in output.splitlines())


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_structure_passes_through_to_a_vertical(run, jobs):
    output = run("tag", "--from", "xml", *VERTICAL, "--jobs", jobs, stdin=XML).stdout
    assert first_column(output) == (
        '<doc id="a" rok="2024" autor="R&amp;D"> <p> <s> Pes <b> spí </b> <g/> . </s>'
        ' <s> Kočka &amp; Myš ne <g/> . </s> </p> <p> <s id="x"> Ano <g/> . Ne <g/> . </s> </p>'
        " </doc>"
    )


@pytest.mark.parametrize("text", ["<b>Pes spí.</b> Kočka ne.", "<b>Pes spí. Kočka ne.</b>"])
def test_inline_elements_and_sentences_nest(run, text):
    output = run("tag", "--from", "xml", *VERTICAL, stdin=f"<p>{text}</p>").stdout
    assert len(ElementTree.fromstring(output).findall(".//s")) == 2


def test_conllu_marks_documents_and_paragraphs(run):
    first, second, third = conllu.parse(run("tag", "--from", "xml", stdin=XML).stdout)
    assert (first.metadata["newdoc id"], "newpar" in first.metadata) == ("a", True)
    assert "newpar" not in second.metadata
    assert (third.metadata["sent_id"], "newpar" in third.metadata) == ("x", True)


def test_offsets_are_those_of_the_xml(run):
    lines = run("tag", "--from", "xml", "--format", "jsonl", stdin=XML).stdout.splitlines()
    sentence = json.loads(lines[1])
    spellings = [XML[token["start"] : token["end"]] for token in sentence["tokens"]]
    assert (sentence["doc"], spellings) == ("a", ["Kočka", "&amp;", "Myš", "ne", "."])


def test_files_are_documents_with_paragraphs(run, tmp_path):
    (tmp_path / "a.txt").write_bytes("Pes spí.\r\n\r\nKočka ne.\r\n".encode())
    (tmp_path / "b.txt").write_text("Prší\n", encoding="utf-8")
    assert first_column(run("tag", "a.txt", "b.txt", *VERTICAL, cwd=tmp_path).stdout) == (
        '<doc id="a.txt"> <p> <s> Pes spí <g/> . </s> </p> <p> <s> Kočka ne <g/> . </s> </p> </doc>'
        ' <doc id="b.txt"> <p> <s> Prší </s> </p> </doc>'
    )


def test_the_rows_of_a_table_are_documents_with_attributes(run):
    table = 'Rok vydání;Text\n2024;Prší\n;\n"a ""b""";Sněží\n'
    assert first_column(run("tag", "--column", "Text", *VERTICAL, stdin=table).stdout) == (
        '<doc id="2" rok_vydani="2024"> <p> <s> Prší </s> </p> </doc>'
        ' <doc id="4" rok_vydani="a &quot;b&quot;"> <p> <s> Sněží </s> </p> </doc>'
    )


@pytest.mark.parametrize(
    ("input_format", "text"), [("text", "Pes spí"), ("xml", "Pes spí"), ("vertical", "Pes\nspí\n")]
)
def test_a_vertical_gets_the_columns_of_ud_on_request(run, input_format, text):
    output = run("tag", "--from", input_format, *VERTICAL, "--ud", stdin=text).stdout
    _, _, _, upos, feats, *tree = next(
        line.split("\t") for line in output.splitlines() if line.startswith("Pes")
    )
    assert (upos, "Case=Nom" in feats, tree) == ("NOUN", True, ["1", "2", "nsubj"])


@given(st.lists(st.integers(0, len(XML)), max_size=6).map(sorted))
def test_xml_is_read_alike_however_it_arrives(cuts):
    def read(fragments):
        return [(block.prose.text, block.tags) for block in XmlReader().blocks(fragments)]

    fragments = [XML[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
    assert read(fragments) == read([XML])


def test_a_missing_file_among_others_is_named(run, tmp_path):
    (tmp_path / "a.txt").write_text("Pes spí.", encoding="utf-8")
    assert "b.txt" in run("tag", "a.txt", "b.txt", cwd=tmp_path, status=1).stderr


def test_no_column_of_a_table_is_lost_by_its_name(run):
    table = "Text;2024;Rok vydání;rok vydani\nPes spí.;a;b;c\n"
    output = run("tag", "--column", "Text", "--format", "vertical", stdin=table).stdout
    assert 'column_2024="a" rok_vydani="b" rok_vydani_="c">' in output


def test_a_break_within_a_word_of_tei_does_not_part_it(run):
    xml = '<p>Roz<lb break="no"/>dělené slovo.</p>'
    assert "Rozdělené\t" in run("tag", "--from", "xml", "--format", "vertical", stdin=xml).stdout
