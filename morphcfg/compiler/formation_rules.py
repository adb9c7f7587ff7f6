"""The rules of word formation, read from paradigms/words/formation.yaml into records.

A rule such as `verb -t → man +tel` says that a word of the class `man` may be made of a word of
the class `verb`, by putting the suffix tel in place of the ending t: učit, učitel.
morphcfg.compiler.formation finds the pairs of words that fit.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.errors import SourceError
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.patterns import matcher

_FILE = "paradigms/words/formation.yaml"
PREFIXED_VERB = "prefixed"  # the one class that the file does not define: verbs with a prefix
# A rule: `perfective~ -it nout → imperfective +ovat at`. The ~ and the endings are optional.
_RULE = re.compile(
    r"(?P<base_class>\w+)(?P<tilde>~?)(?: -(?P<endings>.+))?"
    r" → (?P<derived_class>\w+) \+(?P<suffixes>.+)"
)
_NOTHING = "0"  # how the file writes an affix or a sound of no letters


class WordClass(NamedTuple):
    """A class of words that rules refer to, such as `perfective: Vf perfective`."""

    name: str  # It has a capital if the class is one of names.
    tag_pattern: str  # for the lemma's tag
    traits: frozenset[str]  # If there are any, a word must have one of them.

    def includes(self, inflection: Inflection, is_name: bool) -> bool:
        """Return whether the names, or the common words, of this inflection are in the class."""
        if self.name.istitle() != is_name or not matcher(self.tag_pattern)(inflection.lemma_tag):
            return False
        return not self.traits or not self.traits.isdisjoint(inflection.traits)


class SuffixRule(NamedTuple):
    """A rule that puts one of the `suffixes` in place of one of the base's `endings`."""

    relation: str  # what the derived word is to its base, such as "agent"
    base_class: str
    root_may_change: bool  # as in skočit, skákat; the file marks such a rule with ~
    endings: tuple[str, ...]
    derived_class: str
    suffixes: tuple[str, ...]


class SoundRules(NamedTuple):
    """The sounds in which a derived word's stem may differ from its base's.

    Each mapping leads from a changed sound to the one that stands for it in comparisons.
    """

    last_consonants: dict[str, str]  # č → k, for ruční and ruka
    never_alternate: list[list[str]]  # pairs such as ch and s, which only meet in a third: š
    long_vowels: dict[str, str]  # á → a, for hlávka and hlava
    fleeting_vowel: str  # the e that okenní has and okno lacks
    root_changes: dict[str, str]  # o → a, for skočit and skákat


@dataclass(frozen=True)
class FormationRules:
    """All that formation.yaml says."""

    classes: list[WordClass]
    sounds: SoundRules
    suffix_rules: list[SuffixRule]  # An earlier rule is preferred.
    prefixes: dict[str, tuple[str, ...]]  # class → what may stand before a whole word of it
    circumfixes: dict[str, tuple[str, ...]]  # derived class → prefixes that come with a suffix
    relations_with_same_vowels: list[str]  # those in which the stem keeps its vowels
    regular_relations: list[str]  # those that link a word even if no text has it
    paradigm_relations: dict[str, str]  # how the name of a paradigm's rule starts → its relation

    def relation_of(self, deriving_rule: str) -> str:
        """Return the relation for a rule under a paradigm's `derives`, given the rule's name.

        A name that the file does not know, as in a user's paradigm, is itself the relation.
        """
        for name_start, relation in self.paradigm_relations.items():
            if deriving_rule.startswith(name_start):
                return relation
        return deriving_rule


def read_formation_rules() -> FormationRules:
    """Read the shipped formation.yaml. Raise SourceError for a rule that is misspelt."""
    table = shipped_yaml(_FILE)
    return FormationRules(
        classes=[_read_class(name, text) for name, text in table["classes"].items()],
        sounds=_read_sounds(table["sounds"]),
        suffix_rules=_read_suffix_rules(table),
        prefixes={name: _read_affixes(text) for name, text in table["prefixes"].items()},
        circumfixes={name: _read_affixes(text) for name, text in table["circumfixes"].items()},
        relations_with_same_vowels=table["same-vowels"].split(),
        regular_relations=table["regular"].split(),
        paradigm_relations=table["derivations"],
    )


def _read_affixes(text: str) -> tuple[str, ...]:
    """Return each affix of a list such as `0 a o` once, with the empty string for 0."""
    return tuple(dict.fromkeys(affix.replace(_NOTHING, "") for affix in text.split()))


def _read_class(name: str, text: str) -> WordClass:
    tag_pattern, *traits = text.split()
    return WordClass(name, tag_pattern, frozenset(traits))


def _read_replacements(lines: list[str]) -> dict[str, str]:
    """Read lines such as `č → k`."""
    pairs = (line.split(" → ") for line in lines)
    return {old: new.replace(_NOTHING, "") for old, new in pairs}


def _read_sounds(sounds: Mapping[str, Any]) -> SoundRules:
    return SoundRules(
        last_consonants=_read_replacements(sounds["last"]),
        never_alternate=[pair.split() for pair in sounds["apart"]],
        long_vowels=sounds["vowels"],
        fleeting_vowel=sounds["fleeting"],
        root_changes=_read_replacements(sounds["roots"]),
    )


def _read_suffix_rules(table: Mapping[str, Any]) -> list[SuffixRule]:
    """Read the rules of every relation. A rule without endings takes those of its base's class."""
    class_names = {*table["classes"], PREFIXED_VERB}
    rules = []
    for relation, lines in table["relations"].items():
        for line in lines:
            match = _RULE.fullmatch(line)
            if not match or not {match["base_class"], match["derived_class"]} <= class_names:
                raise SourceError(f"{_FILE}: {line!r} is no rule over the classes")
            rule = SuffixRule(
                relation=relation,
                base_class=match["base_class"],
                root_may_change=bool(match["tilde"]),
                endings=_read_affixes(match["endings"] or table["endings"][match["base_class"]]),
                derived_class=match["derived_class"],
                suffixes=_read_affixes(match["suffixes"]),
            )
            rules.append(rule)
    return rules
