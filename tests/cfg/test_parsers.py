"""One suite for all seven algorithms."""

import random
from itertools import islice, product

import nltk
import pytest

from morphcfg import ParseError, SourceError
from morphcfg.cfg import Terminal, Tree, parse, read_grammar
from morphcfg.cfg.normal_form import normal_form
from morphcfg.cfg.workbench import ALGORITHMS

every_algorithm = pytest.mark.parametrize("algorithm", ALGORITHMS)
CATALAN = read_grammar("S -> S S | 'a'")


def trees(text, tokens, **options):
    """Return the sorted bracketed trees that the grammar in `text` gives to the tokens."""
    return sorted(map(str, parse(read_grammar(text), tokens, **options)))


@every_algorithm
@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        (
            "S -> C D \n C -> 'c' | B C \n D -> 'd' | 'd' C \n B -> 'b' | 'a' 'b'",
            "abcdbc",
            ["S(C(B(a b) C(c)) D(d C(B(b) C(c))))"],
        ),
        ("S -> A | A 'b' \n A -> 'a' | 'a' 'b'", "ab", ["S(A(a b))", "S(A(a) b)"]),
        ("S -> A A 'b' A \n A -> 'a' | ", "ab", ["S(A(a) A(λ) b A(λ))", "S(A(λ) A(a) b A(λ))"]),
        ("S -> A A \n A -> ", "", ["S(A(λ) A(λ))"]),
        ("S -> E S 'a' | 'b' \n E -> ", "baa", ["S(E(λ) S(E(λ) S(b) a) a)"]),
        ("S -> '(' 'a' ')' | L 'b' \n L -> L | 'c'", "(a)", ["S('(' a ')')"]),
        ("S -> 'a'", "aa", []),
    ],
    ids=[
        "lecture",
        "ambiguous",
        "empty rules",
        "empty input",
        "hidden left recursion",
        "idle cycle",
        "none",
    ],
)
def test_known_trees(algorithm, text, word, expected):
    assert trees(text, word, algorithm=algorithm) == expected


@every_algorithm
@pytest.mark.parametrize("text", ["S -> A | 'a' \n A -> S", "S -> S E | 'a' \n E -> "])
def test_a_cycle_is_reported(algorithm, text):
    with pytest.raises(ParseError, match="infinitely many trees"):
        trees(text, "a", algorithm=algorithm)


@pytest.mark.parametrize("algorithm", ["chart", "earley", "cyk"])
def test_a_forest_counts_and_lists_lazily(algorithm):
    assert parse(CATALAN, "a" * 5, algorithm=algorithm).count() == 14
    parses = parse(CATALAN, "a" * 30, algorithm=algorithm)
    assert parses.count() == 1002242216651368
    assert len(set(islice(parses, 50))) == 50


@pytest.mark.parametrize("algorithm", ["chart", "earley", "top-down", "shift-reduce"])
def test_a_tree_may_be_deeper_than_pythons_stack(algorithm):
    text = "S -> 'a' S | 'b'" if algorithm == "top-down" else "S -> S 'a' | 'b'"
    word = "a" * 2000 + "b" if algorithm == "top-down" else "b" + "a" * 2000
    assert str(next(iter(parse(read_grammar(text), word, algorithm=algorithm)))).count("S(") == 2001


@pytest.mark.parametrize("algorithm", ["top-down", "shift-reduce", "left-corner"])
def test_backtracking_stops_at_its_limit(algorithm):
    parses = parse(CATALAN, "a" * 30, algorithm=algorithm, step_limit=5000)
    for _ in range(2):
        with pytest.raises(ParseError, match="step limit of 5,000"):
            parses.count()


def test_the_left_corner_filter_saves_steps():
    grammar = read_grammar("S -> A | B \n A -> 'a' S | 'a' \n B -> 'b' S | 'b'")
    plain = parse(grammar, "abab", algorithm="top-down")
    filtered = parse(grammar, "abab", algorithm="left-corner")
    assert list(plain) == list(filtered)
    assert filtered.stats["steps"] < plain.stats["steps"]


def test_breadth_first_finds_the_shallow_tree_first():
    grammar = read_grammar("S -> A | 'a' \n A -> 'a'")
    first = {
        order: str(next(iter(parse(grammar, "a", algorithm="top-down", search=order))))
        for order in ("depth", "breadth")
    }
    assert first == {"depth": "S(A(a))", "breadth": "S(a)"}


def random_grammar(chance):
    """Return the text of a small grammar, which may have empty rules and cycles."""
    symbols = ["S", "A", "B", "'a'", "'b'", "'a'", "'b'"]
    sides = {
        lhs: {
            " ".join(chance.choices(symbols, k=chance.choice([0, 1, 1, 1, 2, 2, 2, 3])))
            for _ in range(3)
        }
        for lhs in "SAB"
    }
    return "\n".join(
        f"{lhs} -> {' | '.join(sorted(alternatives))}" for lhs, alternatives in sides.items()
    )


def outcome(text, word, **options):
    """Return the trees, or the kind of error: the message up to its colon."""
    try:
        return trees(text, word, **options)
    except ParseError as error:
        return str(error).partition(":")[0]


def from_nltk(tree):
    return tree if isinstance(tree, str) else Tree(tree.label(), tuple(map(from_nltk, tree)))


def test_all_seven_agree_with_each_other_and_with_nltk():
    chance, kinds = random.Random(7), set()
    words = ["".join(letters) for size in range(5) for letters in product("ab", repeat=size)]
    for text in (random_grammar(chance) for _ in range(120)):
        nltk_parser = nltk.EarleyChartParser(nltk.CFG.fromstring(text))
        for word in chance.sample(words, 8):
            expected = outcome(text, word)
            for algorithm, search in product(ALGORITHMS, ("depth", "breadth")):
                assert outcome(text, word, algorithm=algorithm, search=search) == expected, (
                    text,
                    word,
                )
            kinds.add(min(len(expected), 2) if isinstance(expected, list) else expected)
            if isinstance(expected, list) and all(f"'{letter}'" in text for letter in word):
                nltk_trees = map(from_nltk, nltk_parser.parse(list(word)))
                assert sorted(map(str, nltk_trees)) == expected
    # The sample must have had words with no tree, with one, with several and with endless ones.
    assert kinds == {0, 1, 2, "infinitely many trees"}


def test_the_normal_form_is_normal_and_has_the_same_language():
    chance = random.Random(3)
    for grammar in (read_grammar(random_grammar(chance)) for _ in range(40)):
        normal = normal_form(grammar)
        for rule in normal.rules:
            shape = [isinstance(symbol, Terminal) for symbol in rule.rhs]
            assert shape in ([True], [False, False]) or (shape, rule.lhs) == ([], normal.start)
        for word in ("", "a", "ab", "bba", "abab"):
            assert bool(parse(normal, word).count()) == (tree_count(grammar, word) != 0)


def tree_count(grammar, word):
    """Return the number of trees, or None if it is infinite."""
    try:
        return parse(grammar, word).count()
    except ParseError:
        return None


def test_the_notation_of_course_files():
    text = """# a comment
        %start Top
        Other -> "it's" [0.5] | '#' [0.5]  # probabilities are ignored
        Top -> Other \\
               VP/NP
        VP/NP->'|'
    """
    assert trees(text, ["#", "|"]) == ["Top(Other(#) VP/NP(|))"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S -> 'a'\nA 'b'", "g:2:3: expected an arrow"),
        ("S -> 'a", "g:1:6: the quote is not closed"),
        ("S -> A + B", "g:1:8: expected a non-terminal, a quoted terminal or |"),
        ("S -> A[x=1 'a'", "g:1:12: expected , or ]"),
        ("S -> A[x]", "g:1:9: expected = and a value"),
        ("S[sem=<f(x)>] -> 'a'", "g:1:7: logical expressions"),
        ("# nothing", "has no rules"),
    ],
)
def test_a_mistake_has_its_line_and_column(text, message):
    with pytest.raises(SourceError) as raised:
        read_grammar(text, "g")
    assert message in str(raised.value)
