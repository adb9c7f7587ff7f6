"""Exporting the lexicon as hunspell's two files, which search engines read to find lemmas.

The dictionary file (.dic) lists the lemmas. Each has flags, which are numbers that name groups of
rules in the affix file (.aff). Each cell of an inflection becomes a suffix rule that replaces the
lemma's ending with the cell's: matka gives matce by the rule ka → ce.

A prefix is allowed by a suffix rule rather than by the lemma, because nej- needs a comparative.
To keep the files small, rules that always go together share one flag, and each set of flags is
written as a single number, its alias.
"""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import filterfalse
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InputError, Warn
from morphcfg.maintenance.omissions import (
    abbreviated_list,
    omitted_from_all_exports,
    omitted_from_word_lists,
)
from morphcfg.text.saving import write_atomically
from morphcfg.words.lexicon import Lexicon

# White space, slashes, backslashes and # mean something in hunspell's files, and cannot be quoted.
_is_writable = re.compile(r"[^\s/\\#]*").fullmatch
_NO_LETTERS = "0"  # how a rule spells an empty string
# FLAG num makes the flags numbers. FULLSTRIP lets a rule replace a whole word: být → je.
_AFFIX_HEADER = "SET UTF-8\nFLAG num\nFULLSTRIP\n"
_CZECH_NOTICE = """\
# The Czech grammar of morphcfg, for finding lemmas. It is no spell checker: it has speech too.
# The built-in words are under the GNU GPL 2; see LICENSES/DATA.md of morphcfg.
"""


class _SuffixRule(NamedTuple):
    """What to strip from the end of a lemma, what to add, and the prefixes the result may take."""

    strip: str
    add: str
    prefixes: tuple[str, ...]


class _RuleGroup(NamedTuple):
    """The suffix rules under one flag, and the inflections that have all of them.

    Hunspell says for a whole flag whether its rules combine with prefixes, so rules that take
    prefixes are never grouped with rules that do not.
    """

    inflections: frozenset[Inflection]
    takes_prefixes: bool
    rules: list[_SuffixRule]


class _FlagAliases:
    """The table that gives each set of flags a number, counted from 1 in the order of first use."""

    def __init__(self) -> None:
        self._alias_by_flags: dict[frozenset[int], int] = {}

    def attach(self, text: str, flags: Iterable[int]) -> str:
        """Return the text followed by a slash and the alias of the flags, if there are any flags.

        A set of flags that is new to the table is added to it.
        """
        flag_set = frozenset(flags)
        if not flag_set:
            return text
        alias = self._alias_by_flags.setdefault(flag_set, len(self._alias_by_flags) + 1)
        return f"{text}/{alias}"

    def lines(self) -> Iterator[str]:
        """Yield the table's lines for the affix file: its size, and then each set of flags."""
        yield f"AF {len(self._alias_by_flags)}"
        for flags in self._alias_by_flags:
            yield "AF " + ",".join(map(str, sorted(flags)))


def save_hunspell(lexicon: Lexicon, folder: str | os.PathLike[str], warn: Warn | None) -> list[str]:
    """Write morphcfg.aff and morphcfg.dic into a folder, and return their paths.

    The folder is created if need be. Raises InputError if it cannot be written to. `warn` is told
    of each kind of word that is left out.
    """
    affix_path = os.path.join(folder, "morphcfg.aff")
    dictionary_path = os.path.join(folder, "morphcfg.dic")
    try:
        os.makedirs(folder, exist_ok=True)
        affix_text, dictionary_text = _file_texts(lexicon)
        write_atomically(affix_path, affix_text.encode())
        write_atomically(dictionary_path, dictionary_text.encode())
    except OSError as error:
        raise InputError(f"cannot write into {os.fspath(folder)}: {error.strerror}") from None
    if warn:
        for omission in _omissions(lexicon):
            warn(omission)
    return [affix_path, dictionary_path]


def _omissions(lexicon: Lexicon) -> Iterator[str]:
    """Yield each kind of word that the files lack. The user's own words are named first."""
    unwritable: dict[str, None] = {}
    abbreviated: dict[str, None] = {}
    odd_endings = cache(lambda inflection: [*filterfalse(_is_writable, inflection.tags_by_ending)])
    for lexeme, _is_builtin in lexicon.attested_lexemes():
        if not _is_writable(lexeme.lemma):
            unwritable[lexeme.lemma] = None
        elif _is_one_letter_abbreviation(lexeme):
            abbreviated[lexeme.lemma] = None
        else:
            forms = [lexeme.stem + ending for ending in odd_endings(lexeme.inflection)]
            unwritable.update(dict.fromkeys(forms))
    if unwritable:
        yield f"words with a space, /, \\ or #, which hunspell cannot hold: {', '.join(unwritable)}"
    if abbreviated:
        yield f"the one-letter abbreviations of {abbreviated_list(abbreviated)}"
    word_starts = {
        start for part in lexicon.dictionaries for start in part.header["prefixes"].items()
    }
    if starts := sorted(start for prefix, start in word_starts if start != prefix):
        yield f"forms with a prefix that depends on the next letter ({'-, '.join(starts)}-)"
    yield from omitted_from_word_lists(lexicon)
    yield from omitted_from_all_exports(lexicon)


def _file_texts(lexicon: Lexicon) -> tuple[str, str]:
    """Return the text of the affix file and the text of the dictionary file."""
    inflections_by_lemma = _exportable_words(lexicon)
    groups = _group_rules(_rules_by_inflection(inflections_by_lemma))
    prefixes = {prefix for group in groups for rule in group.rules for prefix in rule.prefixes}
    # The prefixes get the first flags, and the groups of suffix rules get the following ones.
    flag_by_prefix = {prefix: flag for flag, prefix in enumerate(sorted(prefixes), 1)}
    group_by_flag = dict(enumerate(groups, len(prefixes) + 1))

    aliases = _FlagAliases()
    rule_lines = [
        *_prefix_lines(flag_by_prefix),
        *_suffix_lines(group_by_flag, flag_by_prefix, aliases),
    ]
    dictionary_lines = list(_dictionary_lines(inflections_by_lemma, group_by_flag, aliases))
    # The table of aliases stands before the rules, but it is complete only at this point.
    affix_lines = [*aliases.lines(), *rule_lines]
    header = _AFFIX_HEADER if lexicon.own_grammar else _CZECH_NOTICE + _AFFIX_HEADER
    return header + "\n".join(affix_lines) + "\n", "\n".join(dictionary_lines) + "\n"


def _exportable_words(lexicon: Lexicon) -> dict[str, set[Inflection]]:
    """Return the lemmas to export, each with the inflections of all its homonyms."""
    inflections_by_lemma: dict[str, set[Inflection]] = defaultdict(set)
    for lexeme, _is_builtin in lexicon.attested_lexemes():
        if _is_writable(lexeme.lemma) and not _is_one_letter_abbreviation(lexeme):
            inflections_by_lemma[lexeme.lemma].add(lexeme.inflection)
    return inflections_by_lemma


def _is_one_letter_abbreviation(lexeme: Lexeme) -> bool:
    """Return whether the lexeme only holds extra forms of a word, one of them a single letter.

    Such a letter stands for too many words: a search for pan should not find every p.
    """
    if lexeme.inflection.lemma_tag:
        return False
    return any(len(form) == 1 for form, _tag in lexeme.inflection.forms(lexeme.stem))


def _rules_by_inflection(
    inflections_by_lemma: Mapping[str, set[Inflection]],
) -> dict[Inflection, set[_SuffixRule]]:
    """Return the suffix rules of each inflection that some lemma has."""
    all_inflections = set()
    stemless_inflections = set()  # those of a word whose forms share no first letter: být, je
    for lemma, inflections in inflections_by_lemma.items():
        for inflection in inflections:
            all_inflections.add(inflection)
            if inflection.citation == lemma:
                stemless_inflections.add(inflection)
    rules = {inflection: _suffix_rules(inflection) for inflection in all_inflections}
    for inflection in stemless_inflections:
        rules[inflection] = _with_prefixes_spelt_out(rules[inflection])
    return rules


def _suffix_rules(inflection: Inflection) -> set[_SuffixRule]:
    """Return a rule for each distinct ending of the inflection.

    The lemma's own ending needs a rule only if it takes a prefix, as in ne-dělat.
    """
    # A prefix with `before` depends on the word's first letter, like the colloquial v of vokno.
    # Such prefixes are not exported.
    chains = [
        chain for chain in inflection.chains if chain and not any(prefix.before for prefix in chain)
    ]
    prefixes_by_ending: dict[str, set[str]] = {}
    for cell in inflection.cells:
        if not _is_writable(cell.ending):
            continue
        prefixes = prefixes_by_ending.setdefault(cell.ending, set())
        for chain in chains:
            if inflection.tag_with_prefixes(chain, cell.tag):
                # Hunspell gets a whole chain as one prefix: nejne.
                prefixes.add("".join(prefix.form for prefix in chain))
    return {
        _SuffixRule(strip=inflection.citation, add=ending, prefixes=tuple(sorted(prefixes)))
        for ending, prefixes in prefixes_by_ending.items()
        if prefixes or ending != inflection.citation
    }


def _with_prefixes_spelt_out(rules: Iterable[_SuffixRule]) -> set[_SuffixRule]:
    """Return rules for a word without a stem that each add a whole form, its prefix included.

    PostgreSQL allows no prefix before a rule that replaces the whole word. So beside the rule
    dobrý → lepší, there must be a rule dobrý → nejlepší.
    """
    whole_word_rules = set()
    for rule in rules:
        for prefix in ("", *rule.prefixes):
            form = prefix + rule.add
            if form != rule.strip:
                whole_word_rules.add(_SuffixRule(rule.strip, form, prefixes=()))
    return whole_word_rules


def _group_rules(rules_by_inflection: Mapping[Inflection, set[_SuffixRule]]) -> list[_RuleGroup]:
    """Return each rule once, in a group with the rules that exactly the same inflections have."""
    inflections_by_rule: dict[_SuffixRule, set[Inflection]] = defaultdict(set)
    for inflection, rules in rules_by_inflection.items():
        for rule in rules:
            inflections_by_rule[rule].add(inflection)
    groups: dict[tuple[frozenset[Inflection], bool], list[_SuffixRule]] = defaultdict(list)
    for rule in sorted(inflections_by_rule):  # Sorting makes the files the same in every run.
        takes_prefixes = bool(rule.prefixes)
        groups[frozenset(inflections_by_rule[rule]), takes_prefixes].append(rule)
    return [
        _RuleGroup(inflections, takes_prefixes, rules)
        for (inflections, takes_prefixes), rules in groups.items()
    ]


def _prefix_lines(flag_by_prefix: Mapping[str, int]) -> Iterator[str]:
    """Yield a header and one rule for each prefix, in the format that `_suffix_lines` describes."""
    for prefix, flag in flag_by_prefix.items():
        yield f"PFX {flag} Y 1"
        yield f"PFX {flag} {_NO_LETTERS} {prefix} ."


def _suffix_lines(
    group_by_flag: Mapping[int, _RuleGroup],
    flag_by_prefix: Mapping[str, int],
    aliases: _FlagAliases,
) -> Iterator[str]:
    """Yield a header for each group of suffix rules, and after it a line for each rule.

    A header has the flag, Y or N for whether prefixes and suffixes combine, and the number of
    rules. A rule has the flag, the letters to strip, the letters to add with the flags of the
    prefixes that they allow, and a dot, which is the condition that every word meets.
    """
    for flag, group in group_by_flag.items():
        yield f"SFX {flag} {'Y' if group.takes_prefixes else 'N'} {len(group.rules)}"
        for rule in group.rules:
            prefix_flags = [flag_by_prefix[prefix] for prefix in rule.prefixes]
            addition = aliases.attach(rule.add or _NO_LETTERS, prefix_flags)
            yield f"SFX {flag} {rule.strip or _NO_LETTERS} {addition} ."


def _dictionary_lines(
    inflections_by_lemma: Mapping[str, set[Inflection]],
    group_by_flag: Mapping[int, _RuleGroup],
    aliases: _FlagAliases,
) -> Iterator[str]:
    """Yield the number of lemmas, and then each lemma with the flags of its suffix rules."""
    flags_by_inflection: dict[Inflection, list[int]] = defaultdict(list)
    for flag, group in group_by_flag.items():
        for inflection in group.inflections:
            flags_by_inflection[inflection].append(flag)
    yield str(len(inflections_by_lemma))
    for lemma in sorted(inflections_by_lemma):
        flags: list[int] = []
        for inflection in inflections_by_lemma[lemma]:
            flags += flags_by_inflection[inflection]
        yield aliases.attach(lemma, flags)
