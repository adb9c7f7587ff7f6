"""The workbench through the real command, on the examples and on Czech."""

import pytest
from conftest import ROOT
from test_lookup import sample

from morphcfg.cfg.workbench import ALGORITHMS

ENGLISH = ROOT / "examples/english.cfg"
TRACES = {
    "top-down": "she • VP",
    "left-corner": "expand VP → V NP",
    "shift-reduce": "reduce NP → 'she'",
    "chart": "process NP [0, 1]; agenda:",
    "earley": "completer",
    "ghr": "completer t[",
    "cyk": "  3 | S",
}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_each_algorithm_traces_in_its_own_terms(run, algorithm):
    done = run("parse", ENGLISH, "--algorithm", algorithm, "--trace", "--stats", "she saw stars")
    assert done.stdout == "S(NP(she) VP(V(saw) NP(N(stars))))\n"
    assert TRACES[algorithm] in done.stderr


def test_sentences_come_from_stdin(run):
    done = run("parse", ENGLISH, "--count", stdin="she saw stars with a telescope\nshe sings\n")
    assert done.stdout == "2\n0\n"
    assert "<stdin>:2: no parse: the grammar has no terminal 'sings'" in done.stderr


def test_a_single_sentence_without_a_parse_fails(run):
    assert run("parse", ENGLISH, "--count", "saw", "she", status=1).stdout == "0\n"


def test_only_the_trees_asked_for_are_built(run, tmp_path):
    (tmp_path / "g").write_text("S -> S S | 'a'")
    assert (
        run("parse", tmp_path / "g", "--chars", "--max-trees", 3, "a" * 40).stdout.count("\n") == 3
    )


@pytest.mark.parametrize(
    ("grammar", "tokens", "causes"),
    [
        ("S -> a", "a", ["g:1:6", "no rule for a; a terminal needs quotes"]),
        ("S -> 'a' Nuon\nNoun -> 'dog'", "a dog", ["g:1:10", "Nuon", "Noun"]),
        ("% start T\nS -> 'a'", "a", ["g:1:9", "start symbol"]),
        ("S -> 'a' 'dog'", "a dogg", ["no terminal 'dogg'", "token 2", "dog"]),
        ("S -> '1' '+' '2'", "1+2", ["--chars"]),
        ("S -> 'a' 'b'", "a a", ["token 2", "'b'"]),
        ("S -> 'a' 'b'", "a", ["ends", "'b'"]),
        ("NP -> 'pes'\nS -> NP V\nV -> 'spí'", "pes spí", ["from the start symbol NP to S, V"]),
        ("S -> 'x' A\nA -> 'a' A", "x a", ["no rule of A ends its recursion"]),
        ("S -> 'velký pes'", "velký pes", ["with a space"]),
        ("S -> 'a' S | eps", "a", ["an empty rule"]),
        ("S -> N[n=sg]\nN[n=pl] -> 'dogs'", "dogs", ["N[n=sg] at [0, 1]", "'dogs' is N[n=pl]"]),
    ],
)
def test_no_tree_has_a_cause_and_a_place(run, tmp_path, grammar, tokens, causes):
    (tmp_path / "g").write_text(grammar)
    said = run("parse", tmp_path / "g", tokens, status=1).stderr
    assert [cause for cause in causes if cause not in said] == [], said


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_reads_czech_alike(run, algorithm):
    words = "\n".join([*sample()[::3], "nejnepěknější", "nedělávávám", "půjdu", "žen", "nás"])
    expected = sorted(run("analyze", stdin=words).stdout.splitlines())
    assert (
        sorted(run("analyze", "--algorithm", algorithm, stdin=words).stdout.splitlines())
        == expected
    )
    trace = run("analyze", "--algorithm", algorithm, "--trace", "matce").stderr
    assert "StemMatka" in trace
    assert len(trace.splitlines()) < 45
