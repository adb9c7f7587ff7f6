"""Non-atomic categories, by all three methods."""

import random
from itertools import count, product

import nltk
import pytest
from conftest import ROOT

from morphcfg import ParseError
from morphcfg.cfg import parse, read_grammar
from morphcfg.cfg.workbench import ALGORITHMS, METHODS

AGREEMENT = (ROOT / "examples/agreement.fcfg").read_text(encoding="utf-8")
CZECH = (ROOT / "examples/czech.fcfg").read_text(encoding="utf-8")
COUNTING = read_grammar("""
    S -> R[x=z, n=?n]
    R[x=?x, n=?n] -> R[x=[s=?x], n=?n] 'b'
    R[x=?n, n=?n] -> 'a'
""")
GAPS = """
    S[-inv] -> NP VP | NP S/NP
    S[-inv]/?x -> NP VP/?x
    VP -> V NP
    VP/?x -> V NP/?x
    NP/NP ->
    NP -> 'cats' | 'you'
    V -> 'like'
"""
OVERLAPPING = """
    S -> NP[NUM=?n]
    NP[NUM=?n] -> N[NUM=?n]
    NP[NUM=pl] -> N[NUM=pl]
    N[NUM=pl] -> 'dogs'
"""
MERGING = """
    S -> A[agr=?a] B[agr=?a] C[agr=?a]
    A[agr=[num=sg]] -> 'a'
    B[agr=[per=3]] -> 'b'
    C[agr=(1)[num=sg, per=3], same->(1)] -> 'c'
    C[agr=[per=1]] -> 'd'
"""


def trees(text, sentence, **options):
    """Return the sorted bracketed trees that the grammar in `text` gives to the sentence."""
    return sorted(map(str, parse(read_grammar(text), sentence.split(), **options)))


@pytest.mark.parametrize(
    ("text", "sentence", "number"),
    [
        (AGREEMENT, "these dogs sleep", 1),
        (AGREEMENT, "this dogs sleep", 0),
        (AGREEMENT, "the sheep saw the sheep", 1),
        (AGREEMENT, "sheep sleeps", 0),
        (GAPS, "cats you like", 1),
        (GAPS, "you like", 0),
        (GAPS, "cats you like cats", 0),
        (OVERLAPPING, "dogs", 1),
        (CZECH, "kotě vidí kuře", 2),
        (CZECH, "malé kotě vidí matku", 1),
        ("S -> N[num=sg] | N[num=pl]\nN -> 'sheep'", "sheep", 2),
        (MERGING, "a b c", 1),
        (MERGING, "a b d", 0),
    ],
    ids=lambda value: str(value)[-24:].strip(),
)
def test_every_method_and_algorithm_agrees_with_nltk(text, sentence, number):
    nltk_parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
    expected = trees(text, sentence)
    assert len(expected) == len(list(nltk_parser.parse(sentence.split()))) == number
    for algorithm, method in product(ALGORITHMS, METHODS):
        assert trees(text, sentence, algorithm=algorithm, features=method) == expected


def test_a_node_shows_what_the_whole_tree_says_of_it():
    assert trees(AGREEMENT, "the sheep sleeps") == [
        "S(NP[num=sg](Det[num=sg](the) N[num=sg](sheep)) VP[num=sg](V[num=sg, -object](sleeps)))"
    ]


@pytest.mark.parametrize(
    ("algorithm", "method"), [("earley", "unify"), ("chart", "unify"), ("cyk", "backbone")]
)
def test_restriction_ends_the_prediction(algorithm, method):
    (tree,) = parse(COUNTING, "abbb", algorithm=algorithm, features=method)
    assert tree.children[0].symbol == "R[x=z, n=[s=[s=[s=z]]]]"


def test_unbounded_values_cannot_be_expanded():
    with pytest.raises(ParseError, match=r"cannot expand.*unbounded"):
        parse(COUNTING, "abbb", features="expand")


@pytest.mark.parametrize("growth", ["[s=?x]", "[l=?x, r=?x]"])
@pytest.mark.parametrize("method", METHODS)
def test_endless_growth_over_one_span_is_reported(growth, method):
    text = f"S -> A \n A[x={growth}] -> A[x=?x] \n A[x=z] -> 'a'"
    with pytest.raises(ParseError, match="unbounded"):
        trees(text, "a", features=method)


def test_a_subsumed_edge_is_packed_and_its_trees_still_told_apart():
    text = "S -> N[n=pl] 'v' \n N -> 'w' \n N[n=sg] -> 'w' \n N[n=pl] -> 'w'"
    parses = parse(read_grammar(text), "wv")
    assert (parses.stats["packed edges"], parses.count()) == (2, 1)
    assert len(trees(text.replace("N[n=pl] 'v'", "N 'v'"), "w v")) == 3


def test_trees_are_counted_without_being_listed():
    grammar = read_grammar("S[n=?n] -> S[n=?n] S[n=?n] \n S[n=1] -> 'a' \n S[n=2] -> 'a'")
    for method in METHODS:
        assert parse(grammar, "a" * 30, features=method).count() == 2 * 1002242216651368


def outcome(text, sentence, **options):
    """Return the trees, or the kind of error: the message up to its colon."""
    try:
        return trees(text, sentence, **options)
    except ParseError as error:
        return str(error).partition(":")[0]


def test_the_methods_agree_on_random_grammars():
    chance, sizes = random.Random(5), set()

    def category(names):
        return chance.choice(names) + chance.choice(
            ["", "[f=1]", "[f=2]", "[f=?x]", "[f=?x, g=?y]", "[g=?x]"]
        )

    def side():
        size = chance.choice([0, 1, 1, 2, 2, 2])
        return " ".join(category("SA") if chance.random() < 0.55 else "'a'" for _ in range(size))

    for _ in range(80):
        text = "% start S\nA[f=1] -> 'a'\n" + "\n".join(
            f"{category('SA')} -> {side()}" for _ in range(5)
        )
        for sentence in ("a", "a a", "a a a"):
            expected = outcome(text, sentence)
            sizes.add(min(len(expected), 2))
            for algorithm, method in product(("chart", "earley", "cyk", "ghr"), METHODS):
                assert outcome(text, sentence, algorithm=algorithm, features=method) == expected, (
                    text
                )
    assert sizes == {0, 1, 2}


def test_a_special_case_of_a_rule_adds_no_tree():
    """Every category here is fully stated once it is built, so equal trees are one tree."""
    chance, tree_count = random.Random(7), 0
    for _ in range(60):
        rules = ["% start S", "A[f=1] -> 'a'", "A[f=2] -> 'a'"]
        for _ in range(3):
            side = [
                chance.choice(["A[f=?x]", "S[f=?x]", "'a'"]) for _ in range(chance.randint(1, 2))
            ]
            rules.append(f"S[f=?x] -> A[f=?x] {' '.join(side)}")
        special = [rule.replace("?x", chance.choice("12")) for rule in rules[3:]]
        for method in METHODS:
            expected = trees("\n".join(rules), "a a a a", features=method)
            assert trees("\n".join(rules + special), "a a a a", features=method) == expected
            assert len(set(expected)) == len(expected)
            tree_count += len(expected)
    assert tree_count > 0


def by_brute_force(rules, words):
    """Return the different trees, by listing every derivation and unifying it with NLTK.

    A rule is a left side and a list of symbols. A category is one letter with its features, such
    as A[f=?x], and the only terminal is a. A derivation is a left side, a right side and children.
    """
    rule_uses = count()

    def derivations(name, words):
        for lhs, rhs in rules:
            if lhs.startswith(name):
                yield from ((lhs, rhs, children) for children in sequences(rhs, words))

    def sequences(rhs, words):
        """Yield each sequence of children by which the symbols cover the words."""
        if not rhs or not words:
            if not rhs and not words:
                yield ()
        elif rhs[0] == "a":
            yield from (("a", *rest) for rest in sequences(rhs[1:], words[1:]))
        else:
            first_name = rhs[0][0]
            for split in range(1, len(words) - len(rhs) + 2):  # a word stays for each later symbol
                for first in derivations(first_name, words[:split]):
                    yield from ((first, *rest) for rest in sequences(rhs[1:], words[split:]))

    def feature_structure(derivation):
        """Return [top=the node's features, c0=its first child's structure, …], or None."""
        lhs, rhs, children = derivation
        child_features = ", ".join(
            f"c{index}=[top={symbol[1:]}]" for index, symbol in enumerate(rhs) if symbol != "a"
        )
        text = f"[top={lhs[1:]}, {child_features}]".replace(", ]", "]")
        # Each use of a rule has its own variables.
        structure = nltk.FeatStruct(text.replace("?", f"?v{next(rule_uses)}"))
        for index, child in enumerate(children):
            if child != "a" and structure is not None:
                below = feature_structure(child)
                structure = below and structure.unify(nltk.FeatStruct({f"c{index}": below}))
        return structure

    def bracketed(derivation, structure):
        """Return a unified derivation as the str of a Tree would give it."""
        (name, *_), _, children = derivation
        top = structure["top"]
        values = [f"{key}={top[key]}" for key in "fg" if isinstance(top.get(key), str)]
        if isinstance(top.get("f"), nltk.Variable) and top["f"] == top.get("g"):
            values = ["f=?1", "g=?1"]
        label = f"{name}[{', '.join(values)}]" if values else name
        parts = (
            child if child == "a" else bracketed(child, structure[f"c{index}"])
            for index, child in enumerate(children)
        )
        return f"{label}({' '.join(parts)})"

    different_trees = set()
    for derivation in derivations("S", words):
        structure = feature_structure(derivation)
        if structure is not None:
            different_trees.add(bracketed(derivation, structure))
    return sorted(different_trees)


def test_the_trees_are_those_that_brute_force_finds():
    chance, sizes = random.Random(3), set()
    values = ["[]", "[f=p]", "[f=q]", "[f=?x]", "[f=?x, g=?y]", "[g=?x]", "[f=?x, g=?x]"]
    shapes = ["S A", "S A A", "S S A", "S a S", "A a", "A a", "A B", "B a", "A B B"]
    for _ in range(100):
        sides = [
            [name if name == "a" else name + chance.choice(values) for name in shape.split()]
            for shape in chance.choices(shapes, k=8)
        ]
        text = "% start S\nZ[f=p, g=p] -> 'z'\n" + "\n".join(
            f"{lhs} -> {' '.join(rhs)}".replace("[]", "").replace(" a", " 'a'")
            for lhs, *rhs in sides
        )
        for length in (1, 2, 3):
            expected = by_brute_force([(lhs, rhs) for lhs, *rhs in sides], "a" * length)
            sizes.add(min(len(expected), 3))
            for algorithm, method in (
                ("chart", "unify"),
                ("earley", "expand"),
                ("top-down", "backbone"),
            ):
                parses = parse(
                    read_grammar(text), "a" * length, algorithm=algorithm, features=method
                )
                assert sorted(map(str, parses)) == expected, text
                assert parses.count() == len(expected)
    assert sizes == {0, 1, 2, 3}


def test_a_tree_names_the_grammars_own_rules():
    grammar = read_grammar(CZECH)
    assert [tree.rule for tree in parse(grammar, ["matku", "vidí", "dcera"])] == [grammar.rules[1]]
