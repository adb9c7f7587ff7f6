"""What the parsing workbench prints about a grammar: its rules, its mistakes, and failed parses."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from morphcfg.cfg import atomic
from morphcfg.cfg.diagnosis import (
    Clash,
    DeadEnd,
    diagnose,
    unproductive_symbols,
    unreachable_symbols,
)
from morphcfg.cfg.grammar import Grammar, Terminal
from morphcfg.cfg.normal_form import normal_form
from morphcfg.cfg.notation import PRIME, with_primes_as_letters
from morphcfg.cfg.properties import left_corners
from morphcfg.cfg.trace import join_symbols
from morphcfg.errors import nearest_names
from morphcfg.messages import message

_MAX_LISTED_SYMBOLS = 12  # in one message
_LEAST_LIKENESS = 0.65  # difflib's ratio between a misspelt name and the one that is suggested
_NAMES_OF_EMPTY = ("eps", "epsilon", "lambda")  # what people write when they mean an empty rule
_QUOTED_OR_COMMENT = re.compile(r"""'[^'\n]*'|"[^"\n]*"|#.*""")


def rule_lines(grammar: Grammar, before_label: str = "") -> Iterator[str]:
    """Yield a line for each non-terminal, with all its alternatives: NP → Det N | N.

    Rules that carry a label, such as the tag of an ending, get a line each, with the label.
    """
    for lhs, alternatives in grammar.by_lhs.items():
        if alternatives[0].label:
            for rule in alternatives:
                yield f"{rule!s:39} {before_label}{rule.label}"
        else:
            right_sides = [join_symbols(rule.rhs) or "λ" for rule in alternatives]
            yield f"{lhs} → {' | '.join(right_sides)}"


def view_lines(grammar: Grammar, view: str, method: str) -> Iterator[str]:
    """Return the lines of one view of a grammar: "rules", "cnf" or "left-corners".

    A grammar with features is first made atomic by `method`, "expand" or "backbone".
    """
    grammar = atomic.without_features(grammar, method)
    if view == "left-corners":
        table = left_corners(grammar)
        return (f"{symbol}: {join_symbols(corners)}" for symbol, corners in table.items())
    return rule_lines(normal_form(grammar) if view == "cnf" else grammar)


def tokens_of(text: str, grammar: Grammar, *, chars: bool) -> list[str]:
    """Return the words of a sentence, or its characters if `chars` is set.

    Among characters, a space is a token only if the grammar has it as a terminal.
    """
    if not chars:
        return text.split()
    terminals = _terminal_texts(grammar)
    return [character for character in text if character in terminals or not character.isspace()]


def _terminal_texts(grammar: Grammar) -> set[str]:
    symbols = (symbol for rule in grammar.rules for symbol in rule.rhs)
    return {symbol.text for symbol in symbols if isinstance(symbol, Terminal)}


def grammar_faults(grammar: Grammar, text: str, name: str, language: str) -> Iterator[str]:
    """Yield a warning for each non-terminal that is used but has no rule.

    `text` and `name` are the content and name of the grammar's file, for the place of the fault.
    """
    grammar = atomic.without_features(grammar)
    used = dict.fromkeys(
        [grammar.start, *(symbol for rule in grammar.rules for symbol in rule.rhs)]
    )
    defined = [str(symbol) for symbol in grammar.by_lhs]
    for symbol in used:
        if isinstance(symbol, str) and symbol not in defined:
            fault = _missing_rule_message(symbol, grammar.start, defined, language)
            yield f"{name}:{_line_and_column(symbol, text)}: {fault}"


def _missing_rule_message(symbol: str, start: str, defined: list[str], language: str) -> str:
    """Return the warning for a symbol without a rule, with a guess at what was meant.

    The symbol may be a misspelt non-terminal, a name for λ, or a terminal that lacks its quotes.
    """
    # Where non-terminals have capitals, "dog" is a word. But "np" is a slip if there is an NP.
    grammar_uses_capitals = not all(name.islower() for name in defined)
    is_word = symbol.islower() and grammar_uses_capitals and symbol.upper() not in defined
    hint = "" if is_word else _did_you_mean(symbol, defined, language)
    if symbol == start:
        return message("no-start", language, symbol=symbol) + hint
    if not hint:
        key = "empty-rule" if symbol.lower() in _NAMES_OF_EMPTY else "needs-quotes"
        hint = message(key, language, symbol=symbol)
    return message("no-rule", language, symbol=symbol) + hint


def _line_and_column(symbol: str, text: str) -> str:
    """Return where a non-terminal first stands in a grammar's text, as in 3:12, or else 1:1."""
    symbols_only = _QUOTED_OR_COMMENT.sub(
        lambda match: " " * len(match[0]), with_primes_as_letters(text)
    )
    name = re.escape(symbol.replace("'", PRIME))
    # The whole name, but not as a feature (x=), a value (=x), a variable (?x) or a directive (%x).
    # Nor is it a part of a longer name, such as NP-SBJ.
    first_use = re.search(rf"(?<![\w=?%])(?<!\w[-/^]){name}(?![\w=<]|[-/^]\w)", symbols_only)
    offset = first_use.start() if first_use else 0
    lines_before = text[:offset].split("\n")
    return f"{len(lines_before)}:{len(lines_before[-1]) + 1}"


def _did_you_mean(name: str, known: Sequence[str], language: str) -> str:
    """Return a clause that suggests the most similar known name, ignoring case, or else ""."""
    by_lower_case = {known_name.lower(): known_name for known_name in known}
    similar = nearest_names(name.lower(), by_lower_case, _LEAST_LIKENESS)
    if not similar:
        return ""
    return message("did-you-mean", language, name=by_lower_case[similar[0]])


def unknown_token_message(grammar: Grammar, tokens: Sequence[str], language: str) -> str:
    """Return a message about the first token that is no terminal, or "" if there is none."""
    terminals = _terminal_texts(grammar)
    for number, token in enumerate(tokens, 1):
        if token not in terminals:
            cause = message("no-terminal", language, token=repr(token), at=number)
            return cause + _unknown_token_hint(token, terminals, language)
    return ""


def why_no_tree(grammar: Grammar, tokens: Sequence[str], language: str) -> str:
    """Return why a sentence has no tree: an unknown token, a dead end, or a failed unification."""
    if unknown := unknown_token_message(grammar, tokens, language):
        return unknown
    reason = diagnose(grammar, tokens)
    if isinstance(reason, DeadEnd):
        return _dead_end_message(reason, tokens, language) + _useless_symbols_hint(
            grammar, language
        )
    if isinstance(reason, Clash):
        return _clash_message(reason, tokens, language)
    return message("no-unification", language)


def _unknown_token_hint(token: str, terminals: set[str], language: str) -> str:
    """Return a clause with the likely reason why a token is no terminal, or else ""."""
    if any(token in terminal.split() for terminal in terminals):  # "New" of 'New York'
        return message("spaced-terminal", language)
    if terminals.issuperset(token):  # each of its characters is a terminal
        return message("try-chars", language)
    return _did_you_mean(token, sorted(terminals), language)


def _dead_end_message(dead_end: DeadEnd, tokens: Sequence[str], language: str) -> str:
    """Return where the parser could go no further, and which tokens it expected there."""
    if dead_end.place < len(tokens):
        token = tokens[dead_end.place]
        cause = message("dead-end", language, token=repr(token), at=dead_end.place + 1)
    else:
        cause = message("ends-early", language)
    if not dead_end.expected:
        return cause
    expected = ", ".join(map(str, dead_end.expected[:_MAX_LISTED_SYMBOLS]))
    if len(dead_end.expected) > _MAX_LISTED_SYMBOLS:
        expected += ", …"
    return cause + message("expected", language, tokens=expected)


def _useless_symbols_hint(grammar: Grammar, language: str) -> str:
    """Return clauses that name the non-terminals which can be in no tree, or else "".

    Such symbols point to a recursion without an end, a wrong start symbol or a misspelt left side.
    """
    hint = ""
    if unproductive := unproductive_symbols(grammar):
        hint += message("endless", language, symbol=unproductive[0])
    if unreachable := unreachable_symbols(grammar):
        start = atomic.without_features(grammar).start
        symbols = ", ".join(map(str, unreachable[:_MAX_LISTED_SYMBOLS]))
        hint += message("unreachable", language, start=start, symbols=symbols)
    return hint


def _clash_message(clash: Clash, tokens: Sequence[str], language: str) -> str:
    """Return which category a rule expected over some words, and which one they have."""
    return message(
        "clash" if clash.rule else "root-clash",
        language,
        rule=clash.rule,
        wanted=clash.expected,
        found=clash.actual,
        words=repr(" ".join(tokens[clash.start : clash.end])),
        start=clash.start,
        end=clash.end,
    )
