"""Reads grammars in the notation of NLTK, by recursive descent.

% start S                              the start symbol, if it is not the first rule's
S -> NP VP | 'a' |                     alternatives; terminals are quoted; the last is empty
S -> NP[num=?n] VP[num=?n, +fin]       features, with a variable and a boolean
E' -> '+' T E'                         a prime, if some rule's left side has one
S/?x -> NP VP/?x                       a gap, passed on by a variable
A[x=(1)[per=3], y->(1)] -> 'a'         a nested structure with a tag, and a second use of it
"""

from __future__ import annotations

import re
from itertools import count
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.terms import FALSE, MAX_DEPTH, SLASH, TRUE, TYPE, Term, Terms, canonical_copy
from morphcfg.errors import SourceError

# A feature structure as it is read: an atom, a variable such as ?n, or features by name.
_Value: TypeAlias = "str | dict[str, _Value]"
# The key that marks the gap of X/?x. All gaps with one variable in a rule are one structure.
_GAP_VARIABLE = "*same*"

# What is skipped: spaces, a backslash that joins two lines, and a comment. A line end is not.
_SKIPPED = re.compile(r"(?:[^\S\n]|\\[^\S\n]*\n|#.*)*")
_QUOTED = r"""'[^'\n]*'|"[^"\n]*\""""  # in either kind of quotes, on one line
_NAME = r"\w(?:(?!->)[\w-])*"  # it may have hyphens, but it ends before an arrow
_ATOMIC_NAME = r"[\w/](?:(?!->)[\w/^<>-])*"  # without features, VP/NP and NP^S are plain names
# sg, -1 or ?n. A name before [ or / begins a category instead.
_ATOM_OR_VARIABLE = rf"(?:\?|-)?{_NAME}(?![\w\[/-])"
_PROBABILITY = r"\[[\d.]+\]"  # [0.5], which is read and ignored
_FEATURE_LIST_START = re.compile(r"\[(?![\d.]+\])")  # a bracket that begins no probability
_TAG = r"\(\d+\)"  # (1)
_TUPLE_START = r"\((?!\d+\))"  # a parenthesis that begins no tag
_EMPTY_MARK = r"[λε](?!\w)"
_CURLY_QUOTES = tuple("‘’‚“”„")
_PRIMED_LEFT_SIDE = r"(?m)^[^\S\n]*[\w-]+'+[^'\n]*?(?:->|→)"
PRIME = "\N{MODIFIER LETTER PRIME}"  # unlike the apostrophe, it is a letter to a pattern


class _Category(NamedTuple):
    """One symbol of a rule as it is written, and its feature structure."""

    symbol: Symbol
    value: _Value


class _Production(NamedTuple):
    """One alternative of a rule, as it is read."""

    lhs: _Category
    rhs: list[_Category]

    def rule(self) -> Rule:
        return Rule(str(self.lhs.symbol), tuple(category.symbol for category in self.rhs))


def read_grammar(text: str, name: str = "<grammar>") -> Grammar:
    """Read a grammar. Raises SourceError, with the name, line and column, for a mistake."""
    reader = _Reader(text.replace("\r\n", "\n") + "\n", name)
    start, productions = reader.read_file()
    if not reader.has_features:
        return Grammar(str(start.symbol), [production.rule() for production in productions])

    slots = tuple(reader.slots)
    # Rules that differ only in spelling, such as the names of their variables, count once.
    rule_by_terms = {
        _to_terms([production.lhs, *production.rhs], slots): production.rule()
        for production in productions
    }
    terms_by_rule = {rule: terms for terms, rule in rule_by_terms.items()}
    (start_term,) = _to_terms([start], slots)
    grammar = Grammar(str(start.symbol), terms_by_rule)
    grammar._features = Features(slots, start_term, terms_by_rule)
    return grammar


def with_primes_as_letters(text: str) -> str:
    """Return a grammar's text with another character for each apostrophe that ends a name: E'.

    NLTK reads A'b' as a name and a terminal. So does this, unless a rule's left side has a prime.
    """
    if not re.search(_PRIMED_LEFT_SIDE, text):
        return text

    def replacement(match: re.Match[str]) -> str:
        return match[0].replace("'", PRIME) if match["name"] else match[0]

    return re.sub(rf"#.*|{_QUOTED}|(?P<name>\w+'*)", replacement, text)


class _Scanner:
    """A position in a grammar's text, which moves on as patterns are matched."""

    def __init__(self, text: str, file_name: str) -> None:
        self.text, self.file_name = text, file_name
        self.position = 0
        self._text_to_match = with_primes_as_letters(text)

    def take(self, pattern: str) -> str:
        """Skip spaces and comments. Then pass and return the text that matches, or return ""."""
        if skipped := _SKIPPED.match(self.text, self.position):
            self.position = skipped.end()
        match = re.compile(pattern).match(self._text_to_match, self.position)
        if not match:
            return ""
        self.position = match.end()
        return self.text[match.start() : match.end()]

    def expect(self, pattern: str, description: str) -> str:
        """Take the text that matches, or raise an error that says what was expected."""
        if matched_text := self.take(pattern):
            return matched_text
        raise self.error(f"expected {description}")

    def next_is(self, *beginnings: str) -> bool:
        """Return whether the text at the position begins with one of these, and stay there."""
        return self.text.startswith(beginnings, self.position)

    def error(self, cause: str) -> SourceError:
        """Return an error that quotes the current line, with a caret under the position."""
        line_start = self.text.rfind("\n", 0, self.position) + 1
        line_number = self.text.count("\n", 0, line_start) + 1
        column = self.position - line_start
        line = self.text[line_start:].partition("\n")[0].replace("\t", " ")
        place = f"{self.file_name}:{line_number}:{column + 1}"
        return SourceError(f"{place}: {cause}\n  {line}\n  {' ' * column}^")


class _Reader(_Scanner):
    """Reads one grammar file, with a method for each construct of the notation."""

    def __init__(self, text: str, file_name: str) -> None:
        super().__init__(text, file_name)
        # Names are read differently in a grammar with features, so that is settled first.
        symbols_only = re.sub(f"{_QUOTED}|#.*|{_PROBABILITY}", "", self._text_to_match)
        self.has_features = "[" in symbols_only or "/?" in symbols_only
        self.slots = {TYPE: None, SLASH: None}  # the features met so far, as an ordered set
        self._structure_by_tag: dict[str, _Value] = {}  # within the current category

    def read_file(self) -> tuple[_Category, list[_Production]]:
        """Read all lines, and return the start symbol and the rules."""
        start = None
        productions: list[_Production] = []
        while self.position < len(self.text):
            if self.take("%"):
                self.expect(r"start\b", "the directive %start")
                start = self._read_category("the start symbol")
                self.expect(r"\n", "the end of the line")
            elif not self.take(r"\n"):
                lhs = self._read_category("a non-terminal")
                self.expect("->|→", "an arrow, ->")
                productions += [_Production(lhs, rhs) for rhs in self._read_alternatives()]
        if not productions:
            raise SourceError(f"{self.file_name}:1:1: the grammar has no rules")
        return start or productions[0].lhs, productions

    def _read_alternatives(self) -> list[list[_Category]]:
        """Read the right sides from the arrow to the end of the line: NP VP | 'a'."""
        alternatives: list[list[_Category]] = [[]]
        while not self.take(r"\n"):
            if self.take(r"\|"):
                alternatives.append([])
            elif quoted := self.take(_QUOTED):
                if text := quoted[1:-1]:  # '' is one more way to write the empty sequence
                    terminal = Terminal(text)
                    alternatives[-1].append(_Category(terminal, str(terminal)))
            elif self.next_is("'", '"'):
                raise self.error("the quote is not closed")
            elif self.next_is(*_CURLY_QUOTES):
                raise self.error("this quote is curly; type a straight one, ' or \"")
            elif not self.take(f"{_PROBABILITY}|{_EMPTY_MARK}"):
                category = self._read_category("a non-terminal, a quoted terminal or |")
                alternatives[-1].append(category)
        return alternatives

    def _read_category(self, description: str) -> _Category:
        """Read a non-terminal with its features. `description` says in an error what was due."""
        if not self.has_features:
            name = self.expect(_ATOMIC_NAME, description)
            return _Category(name, name)
        name = self.expect(_NAME, description)
        start = self.position - len(name)
        self._structure_by_tag = {}
        structure = self._read_structure(name, depth=0)
        # Looking for a gap has skipped any spaces and comment after the category.
        written = self.text[start : self.position].partition("#")[0].strip()
        return _Category(written, structure)

    def _read_structure(self, name: str, depth: int) -> _Value:
        """Read what follows a category's name: [num=sg]/NP. Without a name, read only […]."""
        if not name:
            return self._read_features(depth)
        structure: dict[str, _Value] = {TYPE: name, SLASH: FALSE}
        if _FEATURE_LIST_START.match(self.text, self.position):
            structure |= self._read_features(depth)
        if self.take("/"):
            structure[SLASH] = self._read_gap(depth)
        return structure

    def _read_features(self, depth: int) -> dict[str, _Value]:
        """Read a list of features in brackets: [num=sg, +wh]."""
        features: dict[str, _Value] = {}
        self.expect(r"\[", "a feature value")
        while not self.take(r"\]"):
            sign = self.take("[+-]")  # these signs are the atoms TRUE and FALSE
            feature = self.expect(_NAME, "a feature or ]")
            if feature in features:
                raise self.error(f"the feature {feature} is given twice")
            features[feature] = sign or self._read_assignment(depth)
            self.slots[feature] = None
            if not self.take(",") and not self.next_is("]"):
                raise self.error("expected , or ]")
        return features

    def _read_gap(self, depth: int) -> _Value:
        """Read what follows the slash of S/NP or S/?x."""
        if variable := self.take(rf"\?{_NAME}"):
            # A bare variable would also match FALSE. X/?x must have a gap, so it gets a structure.
            return {TYPE: variable, _GAP_VARIABLE: variable}
        return self._read_structure(self.expect(_NAME, "a category"), depth + 1)

    def _read_assignment(self, depth: int) -> _Value:
        """Read what follows a feature's name: =sg, or ->(1) for a structure that has that tag."""
        if self.expect("=|->", "= and a value") == "=":
            return self._read_value(depth + 1)
        tag = self.expect(_TAG, "a tag such as (1)")
        if tag not in self._structure_by_tag:
            raise self.error(f"no structure is tagged {tag}")
        return self._structure_by_tag[tag]

    def _read_value(self, depth: int) -> _Value:
        """Read a feature's value: an atom, a variable, or a structure, perhaps after a tag."""
        if depth > MAX_DEPTH // 2:  # unification needs room to make it deeper
            raise self.error("the features nest too deep")
        if self.take(_TUPLE_START) or self.next_is("<", "{"):
            raise self.error("logical expressions, sets and tuples are not supported as values")
        if quoted := self.take(_QUOTED):
            # 'sg' is the atom sg. Other text keeps its quotes, so that '?n' is no variable.
            text = quoted[1:-1]
            return text if re.fullmatch(_NAME, text) else repr(text)
        if atom := self.take(_ATOM_OR_VARIABLE):
            return {"True": TRUE, "False": FALSE}.get(atom, atom)
        tag = self.take(_TAG)
        structure = self._read_structure(self.take(_NAME), depth)
        return self._structure_by_tag.setdefault(tag, structure) if tag else structure


def _to_terms(categories: list[_Category], slots: tuple[str, ...]) -> Terms:
    """Return the terms for the categories of one rule, which share the rule's variables."""
    new_variables = count()
    shared_terms: dict[object, Term] = {}  # the term of each named variable and each structure

    def to_term(value: _Value | None) -> Term:
        if value is None:  # a feature that the category leaves open
            return next(new_variables)
        if isinstance(value, str):
            is_variable = value.startswith("?")
            return shared_terms.setdefault(value, next(new_variables)) if is_variable else value
        # A tagged structure is one object wherever it is used, so its identity is its key.
        key = ("gap", value[_GAP_VARIABLE]) if _GAP_VARIABLE in value else id(value)
        if key not in shared_terms:
            shared_terms[key] = tuple(to_term(value.get(slot)) for slot in slots)
        return shared_terms[key]

    return canonical_copy(tuple(to_term(category.value) for category in categories), {})
