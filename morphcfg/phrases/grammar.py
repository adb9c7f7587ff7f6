"""The phrase grammar, ready for the parser, and how a new case passes down one of its rules.

A category is a term of morphcfg.cfg.terms: a tuple with a slot for each feature, which holds a
string for a value, or an integer (a variable) where the feature is open. The parser numbers the
categories as they arise, and the rest of this package knows a category by that number.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cache, partial
from typing import NamedTuple

from morphcfg.cfg.grammar import Rule, features_of
from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.terms import (
    FALSE,
    SLASH,
    TYPE,
    Bindings,
    Term,
    canonical_copy,
    format_terms,
    unify,
)
from morphcfg.cfg.weighted import WeightedParser
from morphcfg.phrases.features import RULE, Scorer, Weights, learned_weights, odds
from morphcfg.phrases.tables.features import ROOT_FACTS, WORD_FACTS, features_table
from morphcfg.phrases.tables.grammar import grammar_table, split_category
from morphcfg.phrases.tables.reading import FOLDER, NOMINATIVE

# Variables that no category has yet, because those of a category are numbered from zero.
_OPEN_CASE, _OPEN_NUMBER = -1, -2
_MOST_VARIABLES = 100  # no rule or category has so many


class Agreement(NamedTuple):
    """The gender, number and case of a category, as in a tag. An open feature is empty."""

    gender: str
    number: str
    case: str


class PhraseGrammar:
    """The rules of noun phrases, with a parser and the scorers that use the given weights."""

    def __init__(self, weights: Weights) -> None:
        table = grammar_table()
        self.start = table.start
        self.word_scorer = Scorer(features_table().word, WORD_FACTS, weights)
        self.root_scorer = Scorer(features_table().root, ROOT_FACTS, weights)

        lines = [line for rule in table.rules.values() for line in rule.variants]
        name_of_each_line = [name for name, rule in table.rules.items() for _ in rule.variants]
        grammar = features_of(read_grammar("\n".join(lines), f"{FOLDER}/grammar.yaml"))
        self._slots, self._terms_of_rule = grammar.slots, grammar.rules
        # grammar.yaml calls these features g, n, c and k.
        self._gender_slot, self._number_slot, self._case_slot, self._kind_slot = map(
            self._slots.index, ("g", "n", "c", "k")
        )
        # The parser has a Rule for each variant. The variants share a name, and so a weight.
        self.names: dict[Rule, str] = dict(zip(grammar.rules, name_of_each_line, strict=True))
        # What each rule's child that does not decline is, such as a surname: a Stays, or empty.
        self.stays = {rule: table.rules[name].stays for rule, name in self.names.items()}
        self._variants: dict[str, list[Rule]] = defaultdict(list)
        for rule, name in self.names.items():
            self._variants[name].append(rule)
        rule_odds = {rule: odds(weights.get((RULE, name), 0)) for rule, name in self.names.items()}
        self.parser = WeightedParser(grammar, rule_odds, self._is_nominative)

        # Categories are few, so these remember all their answers.
        self.category = cache(self._category)
        self.agreement = cache(self._agreement)
        self.with_form = cache(self._with_form)
        self.goals_of_children = cache(self._goals_of_children)

    def _is_nominative(self, term: Term) -> bool | None:
        """Return whether a category is in the nominative, or None if its case is open.

        The parser prunes a node only against the nodes with the same answer here. A phrase is
        usually given in the nominative, but that is scored only at the root, so a nominative must
        not be pruned for scoring less than another case before it gets there.
        """
        assert isinstance(term, tuple)
        case = term[self._case_slot]
        return case == NOMINATIVE if isinstance(case, str) else None

    def _category(self, role: str, gender: str = "", number: str = "", case: str = "") -> int:
        """Return the category of a role such as Adj[k=few] with these features put in."""
        name, features = split_category(role)
        # Every term has a slot for a gap, as in S/NP. No category of this grammar has a gap.
        values = {TYPE: name, SLASH: FALSE, "g": gender, "n": number, "c": case, **dict(features)}
        # A slot without a value gets its index, as a variable that no other slot has.
        term = tuple(values.get(slot) or index for index, slot in enumerate(self._slots))
        return self._category_of_term(term)

    def _category_of_term(self, term: Term) -> int:
        # Copying numbers the variables in order, so that equal categories are equal terms.
        (normalised,) = canonical_copy((term,), {})
        return self.parser.number(normalised)

    def _term(self, category: int) -> tuple[Term, ...]:
        term = self.parser.terms[category]
        assert isinstance(term, tuple)
        return term

    def _value(self, category: int, slot: int) -> str:
        """Return the value of one feature of a category, which is empty if it is open."""
        value = self._term(category)[slot]
        return value if isinstance(value, str) else ""

    def name(self, category: int) -> str:
        """Return a category's name without its features: NP."""
        return self.parser.names[category]

    def label(self, category: int) -> str:
        """Return a category as a tree shows it: NP[c=1, n=S, g=I, k=thing]."""
        (label,) = format_terms((self._term(category),), self._slots)
        return label

    def kind(self, category: int) -> str:
        """Return a category's feature k, such as place, which is empty if it is open."""
        return self._value(category, self._kind_slot)

    def _agreement(self, category: int) -> Agreement:
        return Agreement(
            gender=self._value(category, self._gender_slot),
            number=self._value(category, self._number_slot),
            case=self._value(category, self._case_slot),
        )

    def _with_form(self, category: int, case: str, number: str | None) -> int:
        """Return the category with another case, and with another number unless that is None.

        An empty case or number leaves that feature open.
        """
        values = list(self._term(category))
        values[self._case_slot] = case or _OPEN_CASE
        if number is not None:
            values[self._number_slot] = number or _OPEN_NUMBER
        return self._category_of_term(tuple(values))

    def _goals_of_children(
        self, rule_name: str, goal: int, children: tuple[int, ...], may_change_number: bool
    ) -> tuple[int | None, ...] | None:
        """Return the category that each child must become for its parent to become `goal`.

        The children's cases are opened, and then set by the first variant of the rule that
        unifies with them and the goal. A child that gets no case from it stays as it is, and has
        None. The whole answer is None if no variant unifies.
        """
        number = "" if may_change_number else None
        opened = [self.with_form(child, "", number) for child in children]
        terms = [
            self._with_fresh_variables(category, position)
            for position, category in enumerate((goal, *opened), start=1)
        ]
        for rule in self._variants[rule_name]:
            rule_terms, bindings = self._terms_of_rule[rule], Bindings()
            if all(map(partial(unify, bindings=bindings), rule_terms, terms)):
                right_side = canonical_copy(rule_terms[1:], bindings)
                unified_children = map(self._category_of_term, right_side)
                return tuple(map(self._goal_of_child, children, unified_children))
        return None

    def _with_fresh_variables(self, category: int, position: int) -> Term:
        """Return a category's term, sharing no variable with a rule or with another position."""
        (term,) = canonical_copy((self._term(category),), {}, _MOST_VARIABLES * position)
        return term

    def _goal_of_child(self, child: int, unified_child: int) -> int | None:
        """Return what a child is to become, or None if the rule has given it no case.

        It keeps its number unless the rule has given it one.
        """
        old, new = self.agreement(child), self.agreement(unified_child)
        if not new.case:
            return None
        return self.with_form(unified_child, new.case, new.number or old.number)


@cache
def phrase_grammar() -> PhraseGrammar:
    """Return the grammar with the shipped weights."""
    return PhraseGrammar(learned_weights())
