"""Grammars in the notation of NLTK: S -> NP[num=?n] VP[num=?n] | 'a'."""

from __future__ import annotations

import re
from itertools import count
from typing import TypeAlias

from morphcfg.cfg.grammar import Features, Grammar, Rule, Symbol, Terminal
from morphcfg.cfg.terms import DEEPEST, FALSE, SLASH, TRUE, TYPE, Term, Terms, copied
from morphcfg.errors import SourceError

# A feature structure as it is read: an atom, a variable such as ?n, or features by name.
_Value: TypeAlias = "str | dict[str, _Value]"
_Side: TypeAlias = list[tuple[Symbol, _Value]]

_SPACE = re.compile(r"(?:[^\S\n]|\\[^\S\n]*\n|#.*)*")
_QUOTED = r"""'[^'\n]*'|"[^"\n]*\""""
_ATOMIC_NAME = r"[\w/](?:(?!->)[\w/^<>-])*"
_NAME = r"\w(?:(?!->)[\w-])*"
_PROBABILITY = r"\[[\d.]+\]"


class _Reader:
    """Reads the lines of one grammar file."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.name, self.at = text, name, 0
        bare = re.sub(f"{_QUOTED}|#.*|{_PROBABILITY}", "", text)
        self.has_features = "[" in bare or "/?" in bare
        self.slots = {TYPE: None, SLASH: None}
        self.tagged: dict[str, _Value] = {}

    def error(self, cause: str) -> SourceError:
        start = self.text.rfind("\n", 0, self.at) + 1
        line, column = self.text[start:].partition("\n")[0].replace("\t", " "), self.at - start
        place = f"{self.name}:{self.text.count(chr(10), 0, start) + 1}:{column + 1}"
        return SourceError(f"{place}: {cause}\n  {line}\n  {' ' * column}^")

    def take(self, pattern: str) -> str:
        """The next text if it matches, and otherwise nothing."""
        self.at = space.end() if (space := _SPACE.match(self.text, self.at)) else self.at
        match = re.compile(pattern).match(self.text, self.at)
        self.at = match.end() if match else self.at
        return match[0] if match else ""

    def expect(self, pattern: str, what: str) -> str:
        if found := self.take(pattern):
            return found
        raise self.error(f"expected {what}")

    def value(self, depth: int) -> _Value:
        if depth > DEEPEST // 2:
            raise self.error("the features nest too deep")
        if self.take(r"(?=[<{])|\((?!\d+\))") or self.text.startswith(("<", "{"), self.at):
            raise self.error("logical expressions, sets and tuples are not supported as values")
        if quoted := self.take(_QUOTED):
            return quoted[1:-1] if re.fullmatch(_NAME, quoted[1:-1]) else repr(quoted[1:-1])
        if atom := self.take(rf"(?:\?|-)?{_NAME}(?![\w\[/-])"):
            return {"True": TRUE, "False": FALSE}.get(atom, atom)
        tag = self.take(r"\(\d+\)")
        structure = self.structure(self.take(_NAME), depth)
        return self.tagged.setdefault(tag, structure) if tag else structure

    def structure(self, name: str, depth: int) -> _Value:
        found: dict[str, _Value] = {TYPE: name, SLASH: FALSE} if name else {}
        if not name or re.compile(r"\[(?![\d.]+\])").match(self.text, self.at):
            self.expect(r"\[", "a feature value")
            while not self.take(r"\]"):
                sign, feature = self.take("[+-]"), self.expect(_NAME, "a feature or ]")
                if feature in found:
                    raise self.error(f"the feature {feature} is given twice")
                found[feature] = sign or self.assigned(depth)
                self.slots[feature] = None
                if not self.take(",") and not self.text.startswith("]", self.at):
                    raise self.error("expected , or ]")
        if name and self.take("/"):
            variable = self.take(rf"\?{_NAME}")
            # X/?x has a gap of some category. It does not match an X without one.
            gap: _Value | None = {TYPE: variable, "*same*": variable} if variable else None
            found[SLASH] = gap or self.structure(self.expect(_NAME, "a category"), depth + 1)
        return found

    def assigned(self, depth: int) -> _Value:
        if self.expect("=|->", "= and a value") == "=":
            return self.value(depth + 1)
        if (tag := self.expect(r"\(\d+\)", "a tag such as (1)")) not in self.tagged:
            raise self.error(f"no structure is tagged {tag}")
        return self.tagged[tag]

    def category(self, what: str) -> tuple[Symbol, _Value]:
        name = self.expect(_NAME if self.has_features else _ATOMIC_NAME, what)
        start, self.tagged = self.at - len(name), {}
        value = self.structure(name, 0) if self.has_features else name
        return self.text[start : self.at].partition("#")[0].strip(), value

    def alternatives(self) -> list[_Side]:
        sides: list[_Side] = [[]]
        while not self.take(r"\n"):
            if self.take(r"\|"):
                sides.append([])
            elif quoted := self.take(_QUOTED):
                if quoted[1:-1]:
                    sides[-1].append((Terminal(quoted[1:-1]), repr(quoted[1:-1])))
            elif self.text.startswith(("'", '"'), self.at):
                raise self.error("the quote is not closed")
            elif not self.take(rf"{_PROBABILITY}|[λε](?!\w)"):
                sides[-1].append(self.category("a non-terminal, a quoted terminal or |"))
        return sides

    def terms(self, values: list[_Value]) -> Terms:
        """The categories of one rule, which share its variables."""
        fresh = count()
        known: dict[object, Term] = {}

        def term(value: _Value | None) -> Term:
            if value is None:
                return next(fresh)
            if isinstance(value, str):
                return known.setdefault(value, next(fresh)) if value.startswith("?") else value
            key = ("gap", value["*same*"]) if "*same*" in value else id(value)
            if key not in known:
                known[key] = tuple(term(value.get(slot)) for slot in self.slots)
            return known[key]

        return copied(tuple(map(term, values)), {})


def read_grammar(text: str, name: str = "<grammar>") -> Grammar:
    """Read a grammar. Raises SourceError, with the name, line and column, for a mistake."""
    reader = _Reader(text.replace("\r\n", "\n") + "\n", name)
    start, read = None, []
    while reader.at < len(reader.text):
        if reader.take("%"):
            reader.expect(r"start\b", "the directive %start")
            start = reader.category("the start symbol")
            reader.expect(r"\n", "the end of the line")
        elif not reader.take(r"\n"):
            lhs = reader.category("a non-terminal")
            reader.expect("->|→", "an arrow, ->")
            read += [(lhs, side) for side in reader.alternatives()]
    if not read:
        raise SourceError(f"{name}:1:1: the grammar has no rules")
    start = start or read[0][0]
    rules = [Rule(str(lhs[0]), tuple(symbol for symbol, _ in side)) for lhs, side in read]
    if not reader.has_features:
        return Grammar(str(start[0]), rules)
    terms = [reader.terms([lhs[1], *(value for _, value in side)]) for lhs, side in read]
    distinct = {rule: term for term, rule in dict(zip(terms, rules, strict=True)).items()}
    grammar = Grammar(str(start[0]), distinct)
    grammar._features = Features(tuple(reader.slots), reader.terms([start[1]])[0], distinct)
    return grammar
