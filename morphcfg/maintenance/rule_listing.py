"""The context-free rules of paradigms and words, for `morphcfg grammar`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from morphcfg.cfg.grammar import Grammar, Rule, Symbol, Terminal
from morphcfg.compiler.build import book_for
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.nodes import unknown_name_message
from morphcfg.compiler.paradigm import prepare_paradigm
from morphcfg.dictionary.inflection import Cell, Infix, Inflection, symbol_name
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.dictionary.rules import FORM, all_rules, form_rules, stem_symbol
from morphcfg.errors import InputError, Warn
from morphcfg.forking import cached_property
from morphcfg.words.analysis import load_analyzer


class RuleListing:
    """Finds the rules of the built-in paradigms and a user's, or those of a grammar by itself."""

    def __init__(self, files: UserFiles, warn: Warn) -> None:
        self._files, self._warn = files, warn
        self._lexicon = load_analyzer(files).lexicon
        self._inflections = [
            inflection
            for dictionary in self._lexicon.dictionaries
            for inflection in dictionary.all_inflections()
        ]
        # The inflection of each paradigm's model word, which a dictionary lists before the others
        self._models = {each.paradigm: each for each in reversed(self._inflections)}

    @cached_property
    def _expander(self) -> Expander:
        return Expander(book_for(self._files)[0])

    @cached_property
    def _users_paradigms(self) -> list[str]:
        _book, names = book_for(self._files) if self._files.paradigms else (None, [])
        return names

    def _model_word(self, paradigm: str) -> ExpandedEntry | None:
        """Return the word that a paradigm is named for, if it fits. An unknown name is an error."""
        known = self._expander.book.paradigms
        if paradigm not in known:
            raise InputError(unknown_name_message("paradigm or lemma", paradigm, known))
        return self._expander.expand_if_fits(Entry(paradigm, paradigm))

    def _inflection_of_unused_paradigm(self, name: str) -> Inflection:
        """Return the inflection of a paradigm that no entry uses, by its model word if it fits."""
        book = self._expander.book
        if word := self._model_word(name):
            return word.inflection
        paradigm = prepare_paradigm(book, name, [], {}, book.paradigms[name])
        if not paradigm.form_rules:
            raise InputError(f"the paradigm {name} has no endings; it is there to be extended")
        self._warn(f"no word follows {name} yet, so its endings are shown without sound changes")
        cells = tuple(
            Cell(rule.cell, rule.ending + rule.after, rule.tag) for rule in paradigm.form_rules
        )
        return Inflection(
            symbol_name(name), name, "", (), cells, paradigm.prefixes, paradigm.infixes
        )

    def _inflections_named(self, name: str) -> list[Inflection]:
        """Return the inflection of a paradigm, or else those of a lemma."""
        if name in self._models:
            return [self._models[name]]
        # A user's new paradigm goes before a built-in word that is spelt like it.
        lexemes = [] if name in self._users_paradigms else self._lexicon.lexemes(name)
        return [lexeme.inflection for lexeme in lexemes] or [
            self._inflection_of_unused_paradigm(name)
        ]

    def _all_inflections(self) -> list[Inflection]:
        """Return one inflection of each paradigm, or all those of a grammar by itself."""
        unused_names = (name for name in self._users_paradigms if name not in self._models)
        unused = filter(None, map(self._model_word, unused_names))
        used = self._inflections if self._files.grammar else self._models.values()
        inflections = [*used, *(word.inflection for word in unused)]
        return sorted(inflections, key=lambda inflection: inflection.paradigm)

    def _with_written_tag(self, rule: Rule) -> Rule:
        return replace(rule, label=self._lexicon.written(rule.label)) if rule.label else rule

    def grammars(self, names: Sequence[str]) -> Iterator[Grammar]:
        """Yield the rules of each named paradigm or lemma, or of all, without their stems."""
        named = [inflection for name in names for inflection in self._inflections_named(name)]
        for inflection in named or self._all_inflections():
            yield Grammar(FORM, map(self._with_written_tag, all_rules(inflection)))

    def _lexemes_named(self, name: str) -> list[Lexeme]:
        """Return the words with a lemma, or else those of a paradigm, or else its model word."""
        lexemes = self._lexicon.lexemes(name)
        lexemes = lexemes or [
            lexeme for lexeme in self._lexicon.all_lexemes() if lexeme.inflection.paradigm == name
        ]
        if not lexemes:
            if not (word := self._model_word(name)):
                raise InputError(f"no word follows {name} yet, so it has no stems")
            lexemes = [Lexeme(word.stem, word.inflection)]
        return lexemes

    def complete_grammar(self, names: Sequence[str]) -> Grammar:
        """Return one grammar of the named words, or of all, whose terminals are single letters."""
        named = [lexeme for name in names for lexeme in self._lexemes_named(name)]
        stems: dict[Inflection, list[str]] = {}
        for lexeme in named or sorted(self._lexicon.all_lexemes(), key=lambda word: word.lemma):
            stems.setdefault(lexeme.inflection, []).append(lexeme.stem)
        if not stems:
            raise InputError("the lexicon has no words")
        rules: list[Rule] = []
        for inflection, its_stems in zip(_renamed_apart(stems), stems.values(), strict=True):
            rules += form_rules(inflection, inflection.cells, inflection.chains)
            rules += [Rule(stem_symbol(inflection), (Terminal(stem),)) for stem in its_stems]
        return Grammar(FORM, [_in_letters(self._with_written_tag(rule)) for rule in rules])


def _renamed_apart(inflections: Iterable[Inflection]) -> Iterator[Inflection]:
    """Yield the inflections, with a number added to a name that an earlier one has.

    A user's dictionary may repeat a built-in name, and two infixes may have one name.
    """
    used_names: set[str] = set()
    infix_forms: dict[str, str] = {}
    for number, inflection in enumerate(inflections, 1):
        name = f"{inflection.name}_{number}_" if inflection.name in used_names else inflection.name
        used_names.add(name)
        infixes = tuple(
            infix
            if infix_forms.setdefault(infix.name, infix.form) == infix.form
            else Infix(f"{infix.name}_{infix.form}", infix.form)
            for infix in inflection.infixes
        )
        yield replace(inflection, name=name, infixes=infixes)


def _readable_name(name: str) -> str:
    """Return a non-terminal that the notation can read, with any odd character as its number."""
    return re.sub(r"\W", lambda odd: f"_{ord(odd[0]):x}_", name)


def _in_letters(rule: Rule) -> Rule:
    """Return a rule with a terminal for each letter, since `morphcfg parse` has no trie."""
    symbols: list[Symbol] = []
    for symbol in rule.rhs:
        symbols += (
            map(Terminal, symbol.text) if isinstance(symbol, Terminal) else [_readable_name(symbol)]
        )
    return Rule(_readable_name(rule.lhs), tuple(symbols), rule.label)
