"""Dependency trees: the algorithm that finds them, and how each output shows them."""

import json
import subprocess
import sys
from itertools import product

import conllu
import numpy as np
import pytest
import spacy
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.sentences.trees import best_tree, is_tree

DIALOGUE = [
    " ".join(word.partition("/")[0] for word in line.split())
    for line in (ROOT / "tools/tagger/dialogue.txt").read_text(encoding="utf-8").splitlines()
    if line and not line.startswith("#")
]
ODD_TEXTS = [
    "Kdybys tam nešels, co bys naň řekl? Abych ses nedivil.",
    "<p>Ahoj, <b>{name}</b>!</p> <br>",
    "{a} {b}",
    "...",
    "slovo, " * 700,
]


def is_well_formed(heads):
    """Tell whether heads that are numbered from 1, with 0 for the root, make a tree."""
    from_zero = [head - 1 if head else word for word, head in enumerate(heads)]
    return 0 in heads and is_tree(from_zero)


@pytest.mark.parametrize(
    ("heads", "expected"),
    [([0], True), ([1, 1, 1], True), ([0, 1], False), ([1, 0], False), ([0, 2, 3, 1], False)],
)
def test_a_tree_has_one_root_and_no_cycle(heads, expected):
    assert is_tree(heads) == expected


@given(st.integers(1, 5), st.integers(0, 10_000))
def test_no_tree_with_the_same_root_scores_more(length, seed):
    scores = np.random.default_rng(seed).normal(size=(length, length)).astype(np.float32)
    heads = best_tree(scores)
    root = next(word for word, head in enumerate(heads) if head == word)
    rivals = [
        list(rival)
        for rival in product(range(length), repeat=length)
        if rival[root] == root and is_tree(list(rival))
    ]
    assert heads == max(rivals, key=lambda rival: scores[range(length), rival].sum())


@pytest.mark.parametrize(
    ("text", "arcs"),
    [
        ("Starý pes honí kočku.", "2 amod, 3 nsubj, 0 root, 3 obj, 3 punct"),
        ("Dům je velký.", "3 nsubj, 3 cop, 0 root, 3 punct"),
        ("Znám ženu, která zpívá.", "0 root, 1 obj, 5 punct, 5 nsubj, 2 acl:relcl, 1 punct"),
        ("Chci, abys přišel.", "0 root, 4 punct, 4 mark, 1 ccomp, 1 punct"),
        ("<b>Petr</b> spí", "4 dep, 4 nsubj, 4 dep, 0 root"),
    ],
)
def test_a_head_is_a_tokens_number(czech, text, arcs):
    assert ", ".join(f"{token.head} {token.deprel}" for token in next(czech.tag(text))) == arcs


@given(st.lists(st.sampled_from([*"ab Aá1.,?\n{}", " aby ", " ses ", " dělals "])), st.booleans())
def test_every_sentence_is_a_tree(czech, pieces, lines):
    for tokens in filter(None, czech.tag("".join(pieces), lines=lines)):
        assert is_well_formed([token.head for token in tokens])
        assert all((token.deprel == "root") == (token.head == 0) for token in tokens)
        assert all(0 < token.confidence <= 1 for token in tokens)


@pytest.mark.parametrize("input_format", ["text", "lines"])
def test_the_official_validator_accepts_the_trees(run, tmp_path, input_format):
    text = "\n\n".join([*ODD_TEXTS, *DIALOGUE[::4]])
    path = tmp_path / "trees.conllu"
    path.write_text(run("tag", "--from", input_format, stdin=text).stdout, encoding="utf-8")
    command = [sys.executable, "-c", "from udtools.cli import main; main()", "--lang", "cs"]
    done = subprocess.run([*command, "--level", "2", path], capture_output=True, encoding="utf-8")
    assert "PASSED" in done.stdout + done.stderr, done.stdout + done.stderr


def test_aby_is_split_unless_its_auxiliary_follows(czech):
    assert [part.form for part in czech.tag_tokens(["aby", "byl", "doma"])[0].parts] == [
        "aby",
        "by",
    ]
    assert not czech.tag_tokens(["aby", "bych", "byl", "doma"])[0].parts


@pytest.mark.parametrize("quotes", ['""', "„“", "“”", "»«"])
def test_a_closing_quote_stays_with_its_sentence(czech, quotes):
    assert czech.tag_tokens([quotes[0], "Přijdu", "zítra", ".", quotes[1]])[-1].deprel == "punct"


def test_conllu_counts_both_words_of_a_fused_token(run):
    (sentence,) = conllu.parse(run("tag", "Chci, abys přišel domů.").stdout)
    heads = {word["form"]: word["head"] for word in sentence if isinstance(word["id"], int)}
    assert (heads["aby"], heads["bys"], heads["domů"], heads["přišel"]) == (5, 5, 5, 1)


def test_json_has_the_tree_and_the_confidence(run):
    first, second = json.loads(run("tag", "--format", "jsonl", "Pes spí").stdout)["tokens"]
    assert (first["head"], first["deprel"], second["head"]) == (2, "nsubj", 0)
    assert first["confidence"] > 0.9


def test_a_reading_that_context_leaves_open_has_a_low_confidence(czech):
    assert czech.tag_tokens(["k", "matce"])[1].confidence > 0.95
    assert czech.tag_tokens(["jarní"])[0].confidence < 0.8


def completed(run, sentences):
    """Tag "Starý pes honí kočku" with each list of given heads, and return the arcs of each."""
    text = "".join(
        "".join(
            f"{number}\t{form}\t_\t_\t_\t_\t{head}\t_\t_\t_\n"
            for number, (form, head) in enumerate(
                zip(["Starý", "pes", "honí", "kočku"], heads, strict=True), 1
            )
        )
        + "\n"
        for heads in sentences
    )
    output = conllu.parse(run("tag", "--from", "conllu", stdin=text).stdout)
    return [[(word["head"], word["deprel"]) for word in sentence] for sentence in output]


def test_blank_heads_are_filled_around_the_given_ones(run):
    assert completed(run, ["____", "4___", "_0__"]) == [
        [(2, "amod"), (3, "nsubj"), (0, "root"), (3, "obj")],
        [(4, "dep"), (3, "nsubj"), (0, "root"), (3, "obj")],
        [(2, "amod"), (0, "root"), (2, "dep"), (3, "obj")],
    ]


def test_a_given_relation_says_which_word_is_the_root(run):
    rows = [(1, "Petr", "_"), (2, "je", "root"), (3, "doma", "_")]
    text = "".join(f"{n}\t{form}\t_\t_\t_\t_\t_\t{relation}\t_\t_\n" for n, form, relation in rows)
    lines = run("tag", "--from", "conllu", stdin=f"{text}\n").stdout.splitlines()
    arcs = [line.split("\t")[6:8] for line in lines if line[:1].isdigit()]
    assert [head for head, relation in arcs if relation == "root" or head == "0"] == ["0"]
    assert arcs[1] == ["0", "root"]


def test_any_part_of_a_tree_is_completed_to_a_tree(run):
    parts = {
        tuple("_" if is_blank else head for head, is_blank in zip(heads, blanks, strict=True))
        for heads in product(range(5), repeat=4)
        if is_well_formed(heads)
        for blanks in product([True, False], repeat=4)
    }
    for heads, arcs in zip(parts, completed(run, parts), strict=True):
        assert is_well_formed([head for head, _ in arcs])
        assert all(head in ("_", arc[0]) for head, arc in zip(heads, arcs, strict=True))


def test_a_result_does_not_depend_on_its_batch(czech):
    together = list(czech.tag(DIALOGUE[::8], lines=True))
    for line, tokens in zip(DIALOGUE[::8], together, strict=True):
        alone = next(czech.tag(line, lines=True))
        assert [(token.tag, token.head) for token in alone] == [
            (token.tag, token.head) for token in tokens
        ]


@pytest.fixture
def nlp():
    pipeline = spacy.blank("cs")
    pipeline.add_pipe("morphcfg")
    return pipeline


def test_spacy_gets_trees_and_sentences(nlp):
    for doc in (nlp(" Pes  spí. Kočka loví myš."), *nlp.pipe([" Pes  spí. Kočka loví myš."])):
        assert [sentence.root.text for sentence in doc.sents] == ["spí", "loví"]
        assert [(word.dep_, word.head.text) for word in doc if word.pos_ == "NOUN"] == [
            ("nsubj", "spí"),
            ("nsubj", "loví"),
            ("obj", "loví"),
        ]


def test_spacy_keeps_its_sentences_and_another_parsers_tree(nlp):
    words = ["Prší", ".", "Sněží", "."]
    one_sentence = spacy.tokens.Doc(nlp.vocab, words, sent_starts=[True, False, False, False])
    assert len(list(nlp(one_sentence).sents)) == 1
    parsed = nlp(spacy.tokens.Doc(nlp.vocab, words, heads=[3] * 4, deps=["x", "y", "z", "ROOT"]))
    assert [(word.head.i, word.dep_) for word in parsed][:2] == [(3, "x"), (3, "y")]
    assert parsed[0].lemma_ == "pršet"


def test_spacy_can_do_without_the_tree():
    pipeline = spacy.blank("cs")
    pipeline.add_pipe("morphcfg", config={"tree": False})
    assert not pipeline("Pes spí.").has_annotation("DEP")
