"""analyze, generate and grammar, through the real command."""

import pytest


def test_matce_is_dative_and_locative(run):
    assert sorted(run("analyze", "matce").stdout.splitlines()) == [
        "matce\tmatka\tNNFS3-----A----",
        "matce\tmatka\tNNFS6-----A----",
    ]


def test_a_capitalised_word_finds_its_lemma_and_stays_as_typed(run):
    assert run("analyze", "MATEK").stdout.startswith("MATEK\tmatka\tNNFP2-----A----\n")


def test_vertical_output_has_a_line_for_each_line(run):
    assert run("analyze", "--format", "vertical", stdin="matek\n\nxqz\n").stdout == (
        "matek\tmatka\tNNFP2-----A----\n\nxqz\txqz\tX@-------------\n"
    )


@pytest.mark.parametrize("tag", ["NNFS6-----A-----", "NNFS6-----A----", "NNFS6"])
def test_generate_takes_long_and_short_tags(run, tag):
    assert run("generate", "matka", tag).stdout == "matce\n"


@pytest.mark.parametrize(
    ("lemma", "tag", "status", "message"),
    [
        ("xqz", "NNFS6", 1, "unknown lemma 'xqz'"),
        ("matka", "NNFS9", 2, "position 5 (case) cannot be '9'"),
        ("matka", "VB", 1, "'matka' has no form with the tag VB"),
    ],
)
def test_each_failure_of_generate_has_its_message(run, lemma, tag, status, message):
    done = run("generate", lemma, tag, status=status)
    assert message in done.stderr
    assert not done.stdout


def test_a_generate_batch_stays_aligned(run):
    done = run("generate", "--format", "vertical", stdin="xqz\tNN\nmatka\tNNFP2\n")
    assert done.stdout == "\nmatek\tmatka\tNNFP2-----A----\n"


def test_the_tree_is_the_derivation(run):
    assert "Form(FormMatka(StemMatka(mat) SuffMatka(MatkaS3(ce))))" in (
        run("analyze", "--tree", "matce").stdout.splitlines()
    )


def test_grammar_prints_the_compiled_rules(run):
    lines = [" ".join(line.split()) for line in run("grammar", "matka").stdout.splitlines()]
    assert "FormMatka → StemMatka SuffMatka" in lines
    assert "MatkaP2 → 'ek' NNFP2-----A----" in lines
