"""Formats, tables and explanations, through the real command."""

import json
import os
import re

import pytest

from morphcfg import __version__


def rows(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_jsonl_describes_each_reading(run):
    found = json.loads(run("analyze", "--format", "jsonl", "--best", "nejnepěknějšímu").stdout)
    (reading,) = found["readings"]
    assert (found["form"], reading["lemma"], reading["upos"]) == ("nejnepěknějšímu", "pěkný", "ADJ")
    assert reading["morphs"] == ["nej", "ne", "pěkn", "ějšímu"]
    assert reading["features"]["case"] == "dative"
    assert {"Degree=Sup", "Polarity=Neg"} <= set(reading["feats"].split("|"))
    assert (reading["paradigm"], reading["guessed"]) == ("mladý", False)


def test_a_failed_request_is_an_object_too(run):
    done = run("generate", "--format", "jsonl", stdin="matka\tNNF9\nmatka\tNNFP2\n")
    failed, found = map(json.loads, done.stdout.splitlines())
    assert "bad tag" in failed["error"]
    assert [reading["form"] for reading in found["readings"]] == ["matek"]


def test_csts_goes_both_ways(run):
    analysed = run("analyze", "--format", "csts", "matek").stdout
    assert analysed == "<f>matek<l>matka<t>NNFP2-----A----\n"
    assert run("generate", "--format", "csts", stdin=analysed).stdout == "<f>matek\n"


def test_no_word_breaks_a_format(run):
    word = 'a<l>"\\&'
    assert run("analyze", "--format", "csts", word).stdout.count("<l>") == 1
    assert json.loads(run("analyze", "--format", "jsonl", word).stdout)["form"] == word
    assert r'"a<l>\"\\&amp;"' in run("analyze", "--format", "dot", word).stdout
    assert all(x.count("\t") == 2 for x in run("analyze", "a\tb\nc").stdout.splitlines())


def test_a_tree_as_dot(run):
    dot = run("analyze", "--tree", "--format", "dot", "matek").stdout
    assert dot.startswith("digraph {")
    assert '[label="MatkaP2"]' in dot
    assert dot.count("->") == 6


def test_a_noun_is_a_table_of_cases_and_numbers(run):
    assert "7. instrumental matkou matkami" in rows(run("inflect", "matka").stdout)
    table = rows(run("inflect", "matka", "--all").stdout)
    assert {"singular plural", "2. genitive matky matek", "* colloquial"} <= set(table)
    assert "7. instrumental matkou matkami, matkama*" in table


def test_homonyms_have_tables_apart(run):
    table = rows(run("inflect", "stát").stdout)
    assert sum(row.startswith(("stát (", "stát se (")) for row in table) == 3
    assert {"1st person stojím stojíme", "3rd plural stáli stály stály stála"} <= set(table)


def test_an_adjective_has_a_column_for_each_gender(run):
    assert "1. pád mladší mladší mladší mladší" in rows(
        run("inflect", "mladý", "--language", "cs").stdout
    )


def test_a_phrase_declines(run):
    assert run("inflect", "Jana Nováková", "--case", "2").stdout == "Jany Novákové\n"
    assert "nominative" in run("inflect", "rychle běžet", "--case", "2", status=1).stderr


def test_a_tag_in_words(run):
    assert "5 6 case locative" in rows(run("explain", "NNFS6-----A----").stdout)
    assert "5 6 pád lokál" in rows(run("explain", "NNFS6", "--language", "cs").stdout)
    assert "position 5" in run("explain", "NNFS9", status=2).stderr
    assert run("analyze", "--explain", "matek").stdout.endswith(
        "noun, feminine, plural, genitive\n"
    )


def test_features_stand_for_a_tag(run):
    assert run("generate", "matka", "Case=Loc", "Number=Sing").stdout == "matce\n"
    assert "Nom, Gen" in run("generate", "matka", "Case=Lok", status=2).stderr


@pytest.mark.parametrize(
    ("typed", "hint"),
    [("matce", "matka"), ("medved", "medvěd"), ("mdevěd", "medvěd"), ("MOST", "Most")],
)
def test_an_unknown_lemma_gets_near_matches(run, typed, hint):
    assert hint in run("generate", typed, status=1).stderr.partition("did you mean")[2]


def test_version_help_and_completion(run):
    assert __version__ in run("--version").stdout
    commands = re.findall(r"^  ([a-z]+)  +[A-Z]", run("--help").stdout, re.MULTILINE)
    assert {"analyze", "serve"} < set(commands)
    for command in commands:
        assert f"  morphcfg {command} " in run(command, "--help").stdout
    asked = {"_MORPHCFG_COMPLETE": "bash_complete", "COMP_WORDS": "morphcfg an", "COMP_CWORD": "1"}
    assert run(env=os.environ | asked).stdout.split() == ["plain,analyze"]


@pytest.mark.parametrize(
    ("arguments", "status", "expected"),
    [
        (("běžet rychle", "--tree"), 1, "není jméno ani jmenná skupina"),
        (("a" * 300, "--case", "3"), 1, "má 300 znaků"),
        (("a" * 300,), 1, "má 300 znaků"),
        (("pes " * 100,), 1, "je příliš dlouhý"),
        (("xqzw",), 1, "neznámé lemma 'xqzw'"),
        (("medved",), 1, "nemá to být medvěd"),
        (("pes", "--tag", "V"), 1, "není slovo třídy V"),
        (("pes", "--case", "3", "--number", "foo"), 2, "neznámé číslo 'foo'"),
        (("pes", "--case", "foo"), 2, "neznámý pád 'foo'"),
        (("--case", "3"), 0, "zůstává beze změny: 'běžet rychle' není"),
    ],
)
def test_inflect_says_in_czech_why_there_is_no_answer(run, arguments, status, expected):
    done = run("inflect", *arguments, "--language", "cs", stdin="běžet rychle\n", status=status)
    assert expected in done.stderr
