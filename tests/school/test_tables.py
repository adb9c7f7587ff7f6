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
    """One for each paradigm with each set of tags."""
    words = {}
    for stem, inflection, _ in builtin_dictionary().lexemes():
        words.setdefault(inflection, stem)
    kinds = {(i.paradigm, *(c.tag for c in i.cells)): Lexeme(stem, i) for i, stem in words.items()}
    return [lexeme for lexeme in kinds.values() if lexeme.inflection.lemma_tag]


@pytest.mark.parametrize("standard", [False, True])
def test_every_form_has_its_place_and_no_row_or_column_is_empty(czech, standard):
    for lexeme in a_word_of_each_kind():
        forms = forms_of(lexeme)
        table = table_of(TableWord(lexeme.lemma, lexeme, forms), "en", standard=standard)
        shown = {variant["form"] for variant in variants_in(table)}
        wanted = forms_of(lexeme, "??????????[A-]???" + ("-" if standard else "[^8]"))
        assert {
            form.form() for form in wanted if not (standard and form.tag[:5:4] in ("V4", "A4"))
        } <= shown
        for section in table["sections"]:
            assert section["title"] != "other forms", lexeme
            grid = [row["cells"] for row in section["rows"]]
            assert all(map(any, grid)), lexeme
            assert all(map(any, zip(*grid, strict=True))), lexeme
        assert all("".join(own["cut"]) == own["form"] for own in variants_in(table))


def cell(table, section, row="", column=""):
    (own,) = (own for own in table["sections"] if own["title"] == section)
    (cells,) = (line["cells"] for line in own["rows"] if line["title"] == row)
    return ", ".join(variant["form"] for variant in cells[own["columns"].index(column)])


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
def test_a_cell_holds(czech, word, place, forms):
    assert cell(czech.tables(word, standard=True)[0], *place) == forms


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
    "pair",
    [
        *(
            "peníze stroj",
            "tramvaj píseň",
            "noc kost",
            "oko město",
            "kolega předseda",
            "ulice růže",
        ),
        *(
            "hajný mladý",
            "kníže kuře",
            "letiště moře",
            "cizí jarní",
            "lepší jarní",
            "sestřin matčin",
            "číst nese",
        ),
        *("psát maže", "vzít začne", "plynout mine", "hrát kryje", "umět sází", "spát trpí"),
    ],
)
def test_the_model_is_the_schools(czech, pair):
    word, model = pair.split()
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
def test_the_ending_is_the_schools(czech, cut):
    word = cut.replace("|", "")
    cuts = {"|".join(v["cut"][:2]) for v in variants_in(czech.tables(word)[0]) if v["form"] == word}
    assert cuts == {cut}


def test_variants_are_labelled(czech):
    (table,) = czech.tables("být")
    styles = {variant["form"]: variant["style"] for variant in variants_in(table)}
    assert [styles[form] for form in ("je", "jest", "sou")] == ["standard", "bookish", "colloquial"]
    assert czech.tables("rok")[0]["abbreviations"] == ["r", "r."]


def test_each_listed_reflexive_is_one_verb(czech):
    lines = (ROOT / "lexicon/reflexives.tsv").read_text(encoding="utf-8").splitlines()
    for lemma, clitic, *paradigm in (line.split("\t") for line in lines if line[0] != "#"):
        verbs = [forms[0].paradigm for forms in czech.homonyms(lemma, "V")]
        assert clitic in ("se", "si")
        assert paradigm[0] in verbs if paradigm else len(verbs) == 1, lemma


def test_a_users_odd_form_is_not_lost(tmp_path):
    (tmp_path / "odd.yaml").write_text(
        "format: 1\nparadigms:\n  blaf:\n    extends: hrad\n"
        "    tables: {adverb: {tag: Db-------------, after: mo}}\n"
    )
    (tmp_path / "words.tsv").write_text("xaf\tblaf\n")
    (table,) = Morphology(lexicons=tmp_path / "words.tsv", paradigms=tmp_path).tables("xaf")
    assert table["sections"][-1]["rows"][0]["cells"][0][0]["form"] == "xafmo"


def test_an_unknown_language_is_refused(czech):
    with pytest.raises(InputError, match="en, cs"):
        czech.tables("matka", language="de")


def test_the_command_draws_what_the_library_returns(czech, run):
    done = run("inflect", "--format", "jsonl", "--all", stdin="matka\nxqzw\n\nsmát se\n")
    assert list(map(json.loads, done.stdout.splitlines())) == czech.tables("matka") + czech.tables(
        "smát se"
    )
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
