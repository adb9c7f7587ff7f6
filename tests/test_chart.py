import pytest

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar, Rule, Terminal
from morphcfg.cfg.lattice import Lattice, Token, sentence
from morphcfg.errors import ParseError


def grammar(text):
    rules = [
        Rule(lhs.strip(), tuple(s if s.isupper() else Terminal(s) for s in rhs.split()))
        for lhs, sides in (line.split("→") for line in text.split(";"))
        for rhs in sides.split("|")
    ]
    return Grammar(rules[0].lhs, rules)


def trees(text, word):
    return sorted(map(str, chart.parse(grammar(text), sentence(word)).trees()))


def test_the_lecture_example():
    assert trees("S → C D; C → c | B C; D → d | d C; B → b | a b", "abcdbc") == [
        "S(C(B(a b) C(c)) D(d C(B(b) C(c))))"
    ]


def test_an_ambiguous_word_has_both_trees():
    assert trees("S → A | A b; A → a | a b", "ab") == ["S(A(a b))", "S(A(a) b)"]


def test_empty_rules_stand_anywhere():
    assert trees("S → A A b A; A → a | ", "ab") == [
        "S(A(a) A(λ) b A(λ))",
        "S(A(λ) A(a) b A(λ))",
    ]


def test_left_recursion_goes_to_any_depth():
    (tree,) = chart.parse(grammar("S → S a | b"), sentence("b" + "a" * 3000)).trees()
    assert str(tree).count("S(") == 3001


def test_the_forest_counts_trees_without_listing_them():
    assert chart.parse(grammar("S → S S | a"), sentence("a" * 30)).count() == 1002242216651368


def test_a_pre_terminal_covers_many_letters():
    tokens = [Token("N", 0, 3, "cat"), Token(Terminal("s"), 3, 4, "s")]
    forest = chart.parse(grammar("S → N s"), Lattice(tokens, 4))
    assert [str(tree) for tree in forest.trees()] == ["S(N(cat) s)"]


def test_a_cycle_is_reported():
    with pytest.raises(ParseError, match="infinitely many"):
        trees("S → A | a; A → S", "a")
