"""What can be printed of a grammar."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from morphcfg.cfg import atomic
from morphcfg.cfg.diagnosis import Clash, DeadEnd, diagnosis, endless, unreachable
from morphcfg.cfg.grammar import Grammar, Terminal
from morphcfg.cfg.normal_form import normal_form
from morphcfg.cfg.properties import left_corners
from morphcfg.cfg.trace import spaced
from morphcfg.errors import nearest
from morphcfg.messages import message


def rule_lines(grammar: Grammar) -> Iterator[str]:
    """A line for each non-terminal's alternatives, or for each rule that carries a label."""
    for lhs, alternatives in grammar.by_lhs.items():
        if alternatives[0].label:
            yield from (f"{rule!s:39} {rule.label}" for rule in alternatives)
        else:
            yield f"{lhs} → {' | '.join(spaced(rule.rhs) or 'λ' for rule in alternatives)}"


def view_lines(grammar: Grammar, view: str, method: str) -> Iterator[str]:
    """The atomic grammar that the parsers work on, its normal form, or its left corners."""
    grammar = atomic.without_features(grammar, method)
    if view == "left-corners":
        return (f"{symbol}: {spaced(corners)}" for symbol, corners in left_corners(grammar).items())
    return rule_lines(normal_form(grammar) if view == "cnf" else grammar)


_MOST_EXPECTED = 12
_NAMES_OF_EMPTY = ("eps", "epsilon", "lambda")


def _terminals(grammar: Grammar) -> set[str]:
    return {own.text for rule in grammar.rules for own in rule.rhs if isinstance(own, Terminal)}


def tokens_of(text: str, grammar: Grammar, *, chars: bool) -> list[str]:
    """Among characters, a space is a token only if the grammar has it."""
    if not chars:
        return text.split()
    known = _terminals(grammar)
    return [own for own in text if own in known or not own.isspace()]


def _place(symbol: str, text: str) -> str:
    """The line and column where a non-terminal is first used."""
    blanked = re.sub(r"""'[^'\n]*'|"[^"\n]*"|#.*""", lambda own: " " * len(own[0]), text)
    found = re.search(rf"(?<![\w=?%]){re.escape(symbol)}(?![\w=])", blanked)
    lines = text[: found.start() if found else 0].split("\n")
    return f"{len(lines)}:{len(lines[-1]) + 1}"


def _hint(name: str, known: Sequence[str], language: str) -> str:
    by_case = {own.lower(): own for own in known}
    near = nearest(name.lower(), by_case, 0.65)
    return "".join(message("did-you-mean", language, name=by_case[own]) for own in near)


def grammar_faults(grammar: Grammar, text: str, name: str, language: str) -> Iterator[str]:
    """Each non-terminal without a rule. It is misspelt, or a terminal that lacks its quotes."""
    grammar = atomic.without_features(grammar)
    used = dict.fromkeys([grammar.start, *(own for rule in grammar.rules for own in rule.rhs)])
    defined = list(map(str, grammar.by_lhs))
    for symbol in (own for own in used if isinstance(own, str) and own not in defined):
        is_word = symbol.islower() and not all(map(str.islower, defined))
        hint = "" if is_word and symbol.upper() not in defined else _hint(symbol, defined, language)
        if symbol == grammar.start:
            fault = message("no-start", language, symbol=symbol) + hint
        else:
            is_empty = symbol.lower() in _NAMES_OF_EMPTY
            quotes = message("empty-rule" if is_empty else "needs-quotes", language, symbol=symbol)
            fault = message("no-rule", language, symbol=symbol) + (hint or quotes)
        yield f"{name}:{_place(symbol, text)}: {fault}"


def _dead_end(found: DeadEnd, tokens: Sequence[str], language: str) -> str:
    cause = message("ends-early", language)
    if found.place < len(tokens):
        cause = message("dead-end", language, token=repr(tokens[found.place]), at=found.place + 1)
    expected = ", ".join(map(str, found.expected[:_MOST_EXPECTED]))
    expected += ", …" * (len(found.expected) > _MOST_EXPECTED)
    return cause + (message("expected", language, tokens=expected) if expected else "")


def _idle_rules(grammar: Grammar, language: str) -> str:
    """They show a wrong start symbol, a misspelt left side, or a recursion without an end."""
    start = atomic.without_features(grammar).start
    said = [message("endless", language, symbol=own) for own in endless(grammar)[:1]]
    if idle := ", ".join(map(str, unreachable(grammar)[:_MOST_EXPECTED])):
        said.append(message("unreachable", language, start=start, symbols=idle))
    return "".join(said)


def _clash(found: Clash, tokens: Sequence[str], language: str) -> str:
    rule, wanted, category, start, end = found
    place = {"words": repr(" ".join(tokens[start:end])), "start": start, "end": end}
    key = "clash" if rule else "root-clash"
    return message(key, language, rule=rule, wanted=wanted, found=category, **place)


def why_no_tree(grammar: Grammar, tokens: Sequence[str], language: str) -> str:
    known = _terminals(grammar)
    for at, token in enumerate(tokens, 1):
        if token not in known:
            hint = _hint(token, sorted(known), language)
            hint = message("try-chars", language) if known >= set(token) else hint
            if any(token in own.split() for own in known):
                hint = message("spaced-terminal", language)
            return message("no-terminal", language, token=repr(token), at=at) + hint
    found = diagnosis(grammar, tokens)
    if isinstance(found, DeadEnd):
        return _dead_end(found, tokens, language) + _idle_rules(grammar, language)
    return _clash(found, tokens, language) if found else message("no-unification", language)
