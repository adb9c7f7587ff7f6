"""words.yaml: which categories of the grammar a word has, and which names it may be."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.facts import ADDRESSEE, COMMON_WORD, NOUN_FOR_WOMAN, UNKNOWN_NAME
from morphcfg.phrases.tables.grammar import grammar_table
from morphcfg.phrases.tables.kinds import kinds_table
from morphcfg.phrases.tables.reading import (
    read_fields,
    read_one_of,
    read_pattern,
    read_some_of,
    shipped_node,
)
from morphcfg.tags.traits import ADJECTIVAL, NAME_KINDS

# The kinds of name that the lexicon has, and those of a common word and of a guessed name.
NAME_KINDS_OF_WORDS = (*NAME_KINDS, ADJECTIVAL, COMMON_WORD, NOUN_FOR_WOMAN, UNKNOWN_NAME)


class ReadingRule(NamedTuple):
    """A row of `readings`, which gives its role to every reading that fits it."""

    role: str
    tag: re.Pattern[str]  # must match the start of the reading's tag
    name_kind: str | None  # a kind of name that the word must have
    excluded_name_kind: str | None  # one that it must lack
    needs_capital: bool  # the word must have a capital, or may have lost it

    def fits(self, tag: str, name_kinds: tuple[str, ...], may_be_capital: bool) -> bool:
        """Return whether a reading with this tag and these kinds of name gets the role."""
        if self.name_kind and self.name_kind not in name_kinds:
            return False
        if self.excluded_name_kind in name_kinds or (self.needs_capital and not may_be_capital):
            return False
        return bool(self.tag.match(tag))


class AnyNameRule(NamedTuple):
    """A row of `any-name`, by which a capitalised word may be a name that the lexicon lacks."""

    spelling: re.Pattern[str]  # must be found in the word
    tag: re.Pattern[str]  # of the name's lemma
    unless_name_kinds: frozenset[str]  # the row is skipped if the word is such a name already
    hints: tuple[str, ...]  # if any, the caller's kind (or ADDRESSEE) must be one of them


class WordsTable(NamedTuple):
    """The roles of words, and the endings by which unknown names are guessed."""

    readings: tuple[ReadingRule, ...]  # the roles that a reading gets by its tag
    roles_by_lemma: dict[str, list[str]]  # these replace the roles of the readings
    more_roles_by_lemma: dict[str, list[str]]  # these are added to them
    roles_by_spelling: dict[str, list[str]]  # by the word in small letters
    rare_roles_by_lemma: dict[str, list[str]]  # added too, for any word, and never its usual role
    legal_forms: tuple[str, ...]  # of firms: s.r.o.
    legal_forms_in_words: tuple[str, ...]  # státní podnik
    degrees: tuple[str, ...]  # academic ones: Ing.
    surname_models: dict[str, str]  # by an ending, the surname that such names decline like
    feminine_endings: tuple[str, ...]  # a woman's surname that has one always declines
    foreign_spelling: re.Pattern[str]  # found in a word whose inside a guess must not change
    last_letters_of_fixed: str  # an unknown word that ends in one does not decline
    any_name: tuple[AnyNameRule, ...]  # when any word may be taken for a new name
    oblique_endings_of_men: tuple[str, ...]  # a word that ends so may be a man's name, declined
    adjective_endings: tuple[str, ...]  # a name that ends so may be an unknown adjective


def _read_reading_rule(node: Node) -> ReadingRule:
    fields = read_fields(node, "tag is", "name not capital")

    def name_kind(key: str) -> str | None:
        if key not in fields:
            return None
        return read_one_of(fields[key], "kind of name", NAME_KINDS_OF_WORDS)

    if "capital" in fields:
        read_one_of(fields["capital"], "value of capital", ["true"])
    return ReadingRule(
        role=grammar_table().symbols.check_role(fields["is"], fields["is"].text()),
        tag=read_pattern(fields["tag"]),
        name_kind=name_kind("name"),
        excluded_name_kind=name_kind("not"),
        needs_capital="capital" in fields,
    )


def _read_any_name_rule(node: Node) -> AnyNameRule:
    fields = read_fields(node, "spelling tag unless", "hints")
    known_hints = [*kinds_table().genders, ADDRESSEE]
    return AnyNameRule(
        spelling=read_pattern(fields["spelling"]),
        tag=read_pattern(fields["tag"]),
        unless_name_kinds=frozenset(
            read_some_of(fields["unless"], "kind of name", NAME_KINDS_OF_WORDS)
        ),
        hints=read_some_of(fields["hints"], "kind", known_hints) if "hints" in fields else (),
    )


def _read_roles_by_word(node: Node) -> dict[str, list[str]]:
    """Turn a mapping from roles to their words into one from each word to its roles."""
    roles_by_word = defaultdict(list)
    for role, words in node.mapping().items():
        grammar_table().symbols.check_role(words, role)
        for word in words.words():
            roles_by_word[word].append(role)
    return dict(roles_by_word)


def read_words_table(root: Node) -> WordsTable:
    """Check words.yaml and return its record."""
    fields = read_fields(
        root,
        "readings lemmas also seldom legal-forms legal-forms-in-words degrees spellings surnames"
        " feminine foreign fixed-after any-name men adjectives",
    )
    return WordsTable(
        readings=tuple(map(_read_reading_rule, fields["readings"].items())),
        roles_by_lemma=_read_roles_by_word(fields["lemmas"]),
        more_roles_by_lemma=_read_roles_by_word(fields["also"]),
        roles_by_spelling=_read_roles_by_word(fields["spellings"]),
        rare_roles_by_lemma=_read_roles_by_word(fields["seldom"]),
        legal_forms=tuple(fields["legal-forms"].letters().split(", ")),
        legal_forms_in_words=tuple(fields["legal-forms-in-words"].letters().split(", ")),
        degrees=tuple(fields["degrees"].words()),
        surname_models={
            ending: model.letters() for ending, model in fields["surnames"].mapping().items()
        },
        feminine_endings=tuple(fields["feminine"].words()),
        foreign_spelling=read_pattern(fields["foreign"]),
        last_letters_of_fixed=fields["fixed-after"].letters(),
        any_name=tuple(map(_read_any_name_rule, fields["any-name"].items())),
        oblique_endings_of_men=tuple(fields["men"].words()),
        adjective_endings=tuple(fields["adjectives"].words()),
    )


@cache
def words_table() -> WordsTable:
    """Return the record of the shipped words.yaml."""
    return read_words_table(shipped_node("words.yaml"))
