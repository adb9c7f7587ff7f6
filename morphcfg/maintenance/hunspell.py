"""The grammar as hunspell's two files, which search engines read to find a word's lemmas.

The dictionary has the lemmas. Each cell becomes a suffix rule from the lemma's ending to its own:
matka gives matce by ka → ce. A prefix is allowed by the rule that it may go with, since nej- needs
a comparative. Rules that always go together share a flag, and each set of flags has an alias.
"""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InputError
from morphcfg.text.saving import write_atomically
from morphcfg.words.lexicon import Lexicon

_WRITABLE = re.compile(r"[^\s/\\#]*").fullmatch  # the format has no way to quote these
_HEADER = """\
# The Czech grammar of morphcfg, for finding lemmas. It is no spell checker: it has speech too.
# The built-in words are under the GNU GPL 2; see LICENSES/DATA.md of morphcfg.
SET UTF-8
FLAG num
FULLSTRIP
"""


class _Rule(NamedTuple):
    """What to strip from a lemma and to add to it, and the prefixes that the form may then take."""

    strip: str
    add: str
    prefixes: tuple[str, ...]


def _rules(inflection: Inflection) -> set[_Rule]:
    prefixes: dict[str, set[str]] = defaultdict(set)
    # A prefix that depends on the word's first letter is speech: v-okno.
    chains = [chain for chain in inflection.chains[1:] if not any(own.before for own in chain)]
    for _, ending, tag in inflection.cells:
        if _WRITABLE(ending):
            fitting = (chain for chain in chains if inflection.prefixed(chain, tag))
            prefixes[ending].update("".join(own.form for own in chain) for chain in fitting)
    return {
        _Rule(inflection.citation, ending, tuple(sorted(own)))
        for ending, own in prefixes.items()
        if own or ending != inflection.citation
    }


def _as_whole_words(rules: Iterable[_Rule]) -> set[_Rule]:
    """For a word without a stem. PostgreSQL takes no prefix before such a rule: nej-lepší."""
    return {
        _Rule(strip, prefix + add, ())
        for strip, add, prefixes in rules
        for prefix in ("", *prefixes)
        if prefix + add != strip
    }


def _groups(
    inflections: Iterable[Inflection], stemless: Container[Inflection]
) -> dict[tuple[frozenset[Inflection], bool], list[_Rule]]:
    """The rules by the inflections that have them, and by whether they take a prefix."""
    owners: dict[_Rule, set[Inflection]] = defaultdict(set)
    for inflection in inflections:
        rules = _rules(inflection)
        for rule in _as_whole_words(rules) if inflection in stemless else rules:
            owners[rule].add(inflection)
    groups = defaultdict(list)
    for rule in sorted(owners):
        groups[frozenset(owners[rule]), bool(rule.prefixes)].append(rule)
    return groups


def _is_initial(lexeme: Lexeme) -> bool:
    """One letter abbreviates too many words: p is pan."""
    forms = lexeme.inflection.forms(lexeme.stem)
    return not lexeme.inflection.lemma_tag and any(len(form) == 1 for form, _ in forms)


class _Aliases(dict[frozenset[int], int]):
    """The number of each set of flags."""

    def after_slash(self, flags: Iterable[int]) -> str:
        return f"/{self.setdefault(own, len(self) + 1)}" if (own := frozenset(flags)) else ""

    def lines(self) -> Iterator[str]:
        yield f"AF {len(self)}"
        yield from ("AF " + ",".join(map(str, sorted(flags))) for flags in self)


def hunspell_files(lexicon: Lexicon) -> tuple[str, str]:
    """The text of the affix file, and that of the dictionary."""
    words: dict[str, set[Inflection]] = defaultdict(set)
    for lexeme, _ in lexicon.attested():
        if _WRITABLE(lexeme.lemma) and not _is_initial(lexeme):
            words[lexeme.lemma].add(lexeme.inflection)
    stemless = {own for lemma in words for own in words[lemma] if own.citation == lemma}
    groups = _groups(set().union(*words.values()), stemless)
    prefixes = sorted({own for rules in groups.values() for rule in rules for own in rule.prefixes})
    flag_of = {prefix: flag for flag, prefix in enumerate(prefixes, 1)}
    aliases, lines = _Aliases(), []
    for prefix, flag in flag_of.items():
        lines += [f"PFX {flag} Y 1", f"PFX {flag} 0 {prefix} ."]
    flags: dict[Inflection, list[int]] = defaultdict(list)
    for flag, ((owners, is_prefixed), rules) in enumerate(groups.items(), len(prefixes) + 1):
        for inflection in owners:
            flags[inflection].append(flag)
        lines.append(f"SFX {flag} {'Y' if is_prefixed else 'N'} {len(rules)}")
        for strip, add, allowed in rules:
            continuation = aliases.after_slash(map(flag_of.__getitem__, allowed))
            lines.append(f"SFX {flag} {strip or 0} {add or 0}{continuation} .")
    entries = [
        lemma + aliases.after_slash(flag for own in words[lemma] for flag in flags[own])
        for lemma in sorted(words)
    ]
    affixes = _HEADER + "\n".join([*aliases.lines(), *lines, ""])
    return affixes, "\n".join([str(len(entries)), *entries, ""])


def save_hunspell(lexicon: Lexicon, folder: str | os.PathLike[str]) -> list[str]:
    paths = [os.path.join(folder, f"morphcfg.{ending}") for ending in ("aff", "dic")]
    try:
        os.makedirs(folder, exist_ok=True)
        for path, text in zip(paths, hunspell_files(lexicon), strict=True):
            write_atomically(path, text.encode())
    except OSError as error:
        raise InputError(f"cannot write into {os.fspath(folder)}: {error.strerror}") from None
    return paths
