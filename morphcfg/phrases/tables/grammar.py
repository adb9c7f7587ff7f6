"""grammar.yaml: the rules of the noun phrase, and the categories that they may use."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.roles import (
    COUNTED,
    COUNTING_RULE,
    NumberKind,
    Role,
    Stays,
    constants_of,
    numeral_role,
)
from morphcfg.phrases.tables.reading import (
    CASES,
    GENDERS,
    NUMBERS,
    check_known,
    read_fields,
    read_float,
    read_one_of,
    read_some_of,
    shipped_node,
)

_AGREEMENT = "c=?c, n=?n, g=?g"  # what AGR stands for
_AGREEING_VALUES = {"c": CASES, "n": NUMBERS, "g": GENDERS}

_FEATURE = r"(?:[+-]\w+|\w+=\??\w+)"  # +word, k=few or c=?c
_CATEGORY = rf"\w+(?:\[{_FEATURE}(?:, {_FEATURE})*\])?"  # Conj or Num[k=few, +word]
_IS_CATEGORY = re.compile(_CATEGORY).fullmatch
_RULE = re.compile(rf"({_CATEGORY}) -> ({_CATEGORY})(?: ({_CATEGORY}))?")


class Category(NamedTuple):
    """A category in its parts. A true or false feature has the value + or -."""

    name: str
    features: tuple[tuple[str, str], ...]  # each feature with its value


@cache
def split_category(text: str) -> Category:
    """Return the parts of a well-formed category such as `Num[k=few, +word]`."""
    name, _, inside = text.rstrip("]").partition("[")
    features = []
    for part in filter(None, inside.split(", ")):
        feature, equals_sign, value = part.partition("=")
        features.append((feature, value) if equals_sign else (part[1:], part[0]))
    return Category(name, tuple(features))


class Symbols:
    """What grammar.yaml declares, against which the categories of every file are checked."""

    def __init__(
        self,
        word_categories: tuple[str, ...],
        kinds: dict[str, tuple[str, ...]],
        flags: tuple[str, ...],
    ) -> None:
        self.word_categories = word_categories
        self.flags = flags  # the features that are true or false: +word
        self.kinds = kinds  # the values of k, by the category's name
        self._checked: set[str] = set()  # most categories are written many times

    def check_role(self, node: Node, text: str) -> str:
        """Return `text` if a word may have that category, and otherwise raise an error."""
        if not _IS_CATEGORY(text):
            raise node.error(f"expected a category such as Num[k=few, +word], not {text!r}")
        check_known(node, "category of words", split_category(text).name, self.word_categories)
        self.check_features(node, text)
        return text

    def check_features(self, node: Node, text: str) -> None:
        """Raise an error if a well-formed category has an unknown feature or value."""
        if text in self._checked:
            return
        name, features = split_category(text)
        values_by_feature = {**_AGREEING_VALUES, **dict.fromkeys(self.flags, ("+", "-"))}
        if name in self.kinds:
            values_by_feature["k"] = self.kinds[name]
        if len(dict(features)) < len(features):
            raise node.error(f"a feature is given twice in {text}")
        for feature, value in features:
            check_known(node, f"feature of {name}", feature, values_by_feature)
            # A variable is named for its feature: c=?c. Any other would most likely be a typo.
            values = (*values_by_feature[feature], f"?{feature}")
            check_known(node, f"value of {feature}", value, values)
        self._checked.add(text)


class NamedRule(NamedTuple):
    """One construction. It has several variants if another case calls for other features."""

    variants: tuple[str, ...]  # in the notation of morphcfg.cfg, with AGR written out
    stays: str  # a Stays: what its child that does not decline is; may be empty
    starting_weight: float  # where the learning of its weight starts


class GrammarTable(NamedTuple):
    """The rules by their names, and the categories that a whole phrase may have."""

    start: tuple[str, ...]
    symbols: Symbols  # the declared categories of words, and the features' values
    rules: dict[str, NamedRule]


class _Variant(NamedTuple):
    """One line of a rule, with the node to report its mistakes at."""

    node: Node
    text: str
    left: str
    right: tuple[str, ...]


def _read_variant(node: Node) -> _Variant:
    text = node.text().replace("AGR", _AGREEMENT)
    match = _RULE.fullmatch(text)
    if not match:
        raise node.error(f"expected a rule such as A[c=?c] -> B C[AGR], not {node.text()!r}")
    left, *right = filter(None, match.groups())
    return _Variant(node, text, left, tuple(right))


def _read_symbols(fields: dict[str, Node], categories: set[str]) -> Symbols:
    """Read the declarations. `categories` holds the names of all categories of the grammar."""
    kinds = {
        check_known(values, "category", name, categories): tuple(values.words())
        for names, values in fields["kinds"].mapping().items()
        for name in names.split()
    }
    return Symbols(tuple(fields["word-categories"].words()), kinds, tuple(fields["flags"].words()))


def _check_variants(
    variants: list[_Variant], symbols: Symbols, categories: set[str], start: tuple[str, ...]
) -> None:
    """Check the categories of each line, that each left side is of use, and that none repeats."""
    used = set(start)
    for variant in variants:
        for category in variant.right:
            used.add(
                check_known(variant.node, "category", split_category(category).name, categories)
            )
    first_lines: dict[str, int] = {}
    for node, text, left, right in variants:
        # A misspelt left side would define a new category, which no other rule asks for.
        check_known(node, "category", split_category(left).name, used)
        for category in (left, *right):
            symbols.check_features(node, category)
        if text in first_lines:
            raise node.error(f"duplicate rule, first at line {first_lines[text]}")
        first_lines[text] = node.line


def _check_names_of_the_code(fields: dict[str, Node], symbols: Symbols) -> None:
    """Check that the grammar has all that roles.py refers to."""
    numerals = [numeral_role(kind, in_words=True) for kind in constants_of(NumberKind)]
    for role in (*constants_of(Role), *numerals):
        symbols.check_role(fields["word-categories"], role)
    check_known(fields["kinds"], "category", COUNTED, symbols.kinds)
    if COUNTING_RULE not in fields["rules"].mapping():
        raise fields["rules"].error(f"missing key {COUNTING_RULE!r}")


def read_grammar_table(root: Node) -> GrammarTable:
    """Check grammar.yaml and return its record."""
    fields = read_fields(root, "start word-categories kinds flags rules")
    rules, all_variants, stays_values = {}, [], constants_of(Stays)
    for name, node in fields["rules"].mapping().items():
        rule = read_fields(node, "rule", "from stays")
        variants = [_read_variant(line) for line in rule["rule"].items()]
        all_variants += variants
        rules[name] = NamedRule(
            variants=tuple([variant.text for variant in variants]),
            stays=read_one_of(rule["stays"], "part", stays_values) if "stays" in rule else "",
            starting_weight=read_float(rule["from"]) if "from" in rule else 0.0,
        )
    categories = {split_category(variant.left).name for variant in all_variants}
    categories.update(fields["word-categories"].words())
    symbols = _read_symbols(fields, categories)
    start = read_some_of(fields["start"], "category", categories)
    _check_variants(all_variants, symbols, categories, start)
    _check_names_of_the_code(fields, symbols)
    return GrammarTable(start, symbols, rules)


@cache
def grammar_table() -> GrammarTable:
    """Return the record of the shipped grammar.yaml."""
    return read_grammar_table(shipped_node("grammar.yaml"))
