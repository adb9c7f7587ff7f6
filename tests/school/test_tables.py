"""A word's table, as a school grammar shapes it."""

import csv
import json
from functools import cache
from html.parser import HTMLParser

import pytest
from conftest import ROOT

from morphcfg import InputError, Morphology
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.school.tables import TableWord, table_of, variants_in
from morphcfg.words.forms import forms_of


@cache
def a_word_of_each_kind():
    """Return one built-in lexeme for each combination of a paradigm and a set of tags."""
    first_stems = {}
    for stem, inflection, _weight in builtin_dictionary().lexemes():
        first_stems.setdefault(inflection, stem)
    lexemes = {}
    for inflection, stem in first_stems.items():
        tags = tuple(cell.tag for cell in inflection.cells)
        lexemes[inflection.paradigm, tags] = Lexeme(stem, inflection)
    return [lexeme for lexeme in lexemes.values() if lexeme.inflection.lemma_tag]


def forms_that_must_be_shown(lexeme, standard):
    """Return the spellings that a table must have: all but the negated and the abbreviated.

    With `standard`, variants need not be there, nor the bookish short accusatives such as vzatu.
    """
    not_negated = "??????????[A-]???"
    if not standard:
        return {form.form() for form in forms_of(lexeme, not_negated + "[^8]")}
    return {
        form.form()
        for form in forms_of(lexeme, not_negated + "-")
        if not (form.tag.pos in "VA" and form.tag.case == "4")
    }


@pytest.mark.parametrize("standard", [False, True])
def test_every_form_has_its_place_and_no_row_or_column_is_empty(czech, standard):
    for lexeme in a_word_of_each_kind():
        forms = forms_of(lexeme)
        table = table_of(TableWord(lexeme.lemma, lexeme, forms), "en", standard=standard)
        shown = {variant["form"] for variant in variants_in(table)}
        assert forms_that_must_be_shown(lexeme, standard) <= shown
        for section in table["sections"]:
            assert section["title"] != "other forms", lexeme
            rows = [row["cells"] for row in section["rows"]]
            columns = zip(*rows, strict=True)
            assert all(any(row) for row in rows), lexeme
            assert all(any(column) for column in columns), lexeme
        assert all("".join(variant["cut"]) == variant["form"] for variant in variants_in(table))


def forms_in_cell(table, section_title, row_title="", column_title=""):
    """Return the forms in the table's one cell under these titles, joined by commas."""
    (section,) = (section for section in table["sections"] if section["title"] == section_title)
    (row,) = (row for row in section["rows"] if row["title"] == row_title)
    cell = row["cells"][section["columns"].index(column_title)]
    return ", ".join(variant["form"] for variant in cell)


@pytest.mark.parametrize(
    ("word", "place", "forms"),
    [
        ("dítě", ("declension", "2. genitive", "plural"), "dětí"),
        ("oko", ("declension", "1. nominative", "plural in other senses"), "oka"),
        ("pan", ("declension", "5. vocative", "plural"), "pánové, páni"),
        ("on", ("singular", "3. dative", "feminine"), "jí, ní"),
        ("pět", ("declension", "2. genitive"), "pěti"),
        ("bát", ("present", "1st person", "singular"), "bojím se"),
        ("bát", ("future", "1st person", "singular"), "budu se bát"),
        ("všimnout", ("past", "2nd singular", "feminine"), "všimla sis, všimnula sis"),
        ("napsat", ("future", "1st person", "singular"), "napíšu"),
        ("psát", ("past", "1st singular", "feminine"), "psala jsem"),
        ("jít", ("future", "1st person", "singular"), "půjdu"),
        ("být", ("present, negated", "3rd person", "singular"), "není"),
        ("být", ("auxiliary of the conditional", "3rd person", "plural"), "by"),
        ("znát", ("infinitive",), "znát"),
        ("nést", ("future", "3rd person", "singular"), "ponese, bude nést"),
        ("vzít", ("passive participle", "singular", "feminine"), "vzata"),
        ("se", ("declension", "3. dative"), "sobě, si"),
        ("náš", ("several owners, singular", "2. genitive", "feminine"), "naší"),
        ("dobře", ("comparison", "superlative"), "nejlépe, nejlíp"),
    ],
)
def test_a_cell_holds_its_standard_forms(czech, word, place, forms):
    assert forms_in_cell(czech.tables(word, standard=True)[0], *place) == forms


@pytest.mark.parametrize("word", ["jít", "rok", "dítě", "on", "být"])
def test_one_word_has_one_table(czech, word):
    assert len(czech.tables(word)) == 1


def test_homonyms_have_a_table_each(czech):
    assert sorted(table["word"] for table in czech.tables("stát")) == ["stát", "stát", "stát se"]
    assert [table["paradigm"] for table in czech.tables("stát", "Aspect=Imp")] == ["stát"]


def test_a_form_leads_to_its_lemma_and_a_headword_keeps_its_number(czech):
    assert [table["note"] for table in czech.tables("šel", guess=True)] == ["šel is a form of jít"]
    assert czech.tables("lidé")[0]["sections"][0]["columns"] == ["plural"]
    assert czech.tables("xqzw") == []


@pytest.mark.parametrize(
    ("word", "model"),
    [
        ("peníze", "stroj"),
        ("tramvaj", "píseň"),
        ("noc", "kost"),
        ("oko", "město"),
        ("kolega", "předseda"),
        ("ulice", "růže"),
        ("hajný", "mladý"),
        ("kníže", "kuře"),
        ("letiště", "moře"),
        ("cizí", "jarní"),
        ("lepší", "jarní"),
        ("sestřin", "matčin"),
        ("číst", "nese"),
        ("psát", "maže"),
        ("vzít", "začne"),
        ("plynout", "mine"),
        ("hrát", "kryje"),
        ("umět", "sází"),
        ("spát", "trpí"),
    ],
)
def test_a_word_has_the_model_that_schools_teach(czech, word, model):
    assert czech.tables(word)[0]["model"] == model


@pytest.mark.parametrize(
    "cut",
    [
        "mlad|ý",
        "Novák|",
        "Novák|ovi",
        "matc|e",
        "pojem|",
        "muze|um",
        "autobus|",
        "píš|eme",
        "hraj|í",
        "otcův|",
    ],
)
def test_a_form_has_the_ending_that_schools_teach(czech, cut):
    word = cut.replace("|", "")
    cuts = set()
    for variant in variants_in(czech.tables(word)[0]):
        if variant["form"] == word:
            before, ending, _after = variant["cut"]
            cuts.add(f"{before}|{ending}")
    assert cuts == {cut}


def test_variants_are_labelled(czech):
    (table,) = czech.tables("být")
    styles = {variant["form"]: variant["style"] for variant in variants_in(table)}
    assert [styles[form] for form in ("je", "jest", "sou")] == ["standard", "bookish", "colloquial"]
    assert czech.tables("rok")[0]["abbreviations"] == ["r", "r."]


def test_each_listed_reflexive_is_one_verb(czech):
    lines = (ROOT / "lexicon/reflexives.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line[0] != "#"]
    for lemma, clitic, *optional_columns in rows:
        paradigms = [forms[0].paradigm for forms in czech.homonyms(lemma, "V")]
        assert clitic in ("se", "si")
        if optional_columns:  # A third column names the paradigm, to choose among homonyms.
            assert optional_columns[0] in paradigms, lemma
        else:
            assert len(paradigms) == 1, lemma


def test_a_users_odd_form_is_not_lost(tmp_path):
    (tmp_path / "odd.yaml").write_text(
        "format: 1\nparadigms:\n  blaf:\n    extends: hrad\n"
        "    tables: {adverb: {tag: Db-------------, after: mo}}\n"
    )
    (tmp_path / "words.tsv").write_text("xaf\tblaf\n")
    (table,) = Morphology(lexicons=tmp_path / "words.tsv", paradigms=tmp_path).tables("xaf")
    other_forms = table["sections"][-1]
    first_cell = other_forms["rows"][0]["cells"][0]
    assert first_cell[0]["form"] == "xafmo"


def test_an_unknown_language_is_refused(czech):
    with pytest.raises(InputError, match="en, cs"):
        czech.tables("matka", language="de")


def test_the_command_draws_what_the_library_returns(czech, run):
    done = run("inflect", "--format", "jsonl", "--all", stdin="matka\nxqzw\n\nsmát se\n")
    printed_tables = [json.loads(line) for line in done.stdout.splitlines()]
    assert printed_tables == czech.tables("matka") + czech.tables("smát se")
    assert ":2: unknown lemma 'xqzw'" in done.stderr


def test_flash_cards_have_a_row_for_each_cell(run):
    header, *cards = csv.reader(
        run("inflect", "matka", "--format", "csv", "--language", "cs").stdout.splitlines()
    )
    assert (header[:2], len(cards)) == (["otázka", "odpověď"], 14)
    assert cards[3][:2] == ["matka: skloňování, 2. pád, množné číslo", "matek"]


def test_a_users_text_stays_text_in_a_handout(run):
    word, texts = "<i>*blafka", []
    parser = HTMLParser()
    parser.handle_data = texts.append
    parser.feed(run("inflect", word, "--guess", "--format", "html").stdout)
    assert word in texts
    assert r"| \<i\>\*blafka |" in run("inflect", word, "--guess", "--format", "markdown").stdout
