"""The rules of word formation, held against the lexicon: učitel is učit with -tel for -t.

They are in paradigms/words/formation.yaml. A word may get several bases here, each with a
cost, and morphcfg.compiler.family_links chooses among them.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from functools import cache
from math import inf
from typing import Any, NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.errors import SourceError
from morphcfg.tags.patterns import matcher

FILE = "paradigms/words/formation.yaml"
PREFIX = "prefix"  # a relation
_RULE = re.compile(r"(\w+)(~?)(?: -(.+))? → (\w+) \+(.+)")
_SHORTEST_STEM = 3
# Costs, in points
_BY_PLACE = 0.05  # for each rule above this one
_LAST_SOUND, _VOWEL, _ROOT = 2, 6, 9
_PREFIXED, _CIRCUMFIXED = 6, 10
_BY_LETTER, _ENOUGH_LETTERS = 3, 8  # for each letter of the stem, or two of the suffix, under that
_BY_RARITY = 0.6  # for each point of frequency that the base has less than its word


class FamilyWord(NamedTuple):
    """A lemma as formation sees it. `points` is ten times the logarithm of its frequency."""

    lemma: str
    inflection: Inflection
    points: int


class Derivative(NamedTuple):
    """A word with a base that it may have."""

    cost: float
    word: str
    base: str
    relation: str


class _Rule(NamedTuple):
    relation: str
    base: str
    is_root_free: bool
    endings: tuple[str, ...]
    made: str
    suffixes: tuple[str, ...]


def _affixes(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(own.replace("0", "") for own in text.split()))


def _cuts(lemma: str, affixes: Container[str], sizes: Iterable[int]) -> list[tuple[str, str]]:
    """The ways to part it into a stem and one of the affixes, which have these sizes."""
    lemma, length = lemma.lower(), len(lemma)
    ends = [length - size for size in sizes if length - size >= _SHORTEST_STEM]
    return [(lemma[:end], lemma[end:]) for end in ends if lemma[end:] in affixes]


def _behind(text: str, prefixes: tuple[str, ...]) -> list[str]:
    if not text.startswith(prefixes):
        return []
    rests = [text[len(own) :] for own in prefixes if text.startswith(own)]
    return [rest for rest in rests if len(rest) >= _SHORTEST_STEM]


def _sizes(affixes: Iterable[str]) -> list[int]:
    return sorted(set(map(len, affixes)))


class _Sounds:
    """Takes from a stem what formation may change, a step at a time."""

    def __init__(self, stated: Mapping[str, Any]) -> None:
        self._last = dict(own.split(" → ") for own in stated["last"])
        self._vowels, self._fleeting = stated["vowels"], stated["fleeting"]
        self._roots = {a: b.replace("0", "") for a, b in (r.split(" → ") for r in stated["roots"])}
        self._apart = [pair.split() for pair in stated["apart"]]
        self._long = re.compile("|".join(self._vowels))
        self.hard, self.short, self.root = cache(self._hard), cache(self._short), cache(self._root)

    def _hard(self, stem: str) -> str:
        for size in (2, 1):
            if stem[-size:] in self._last:
                return str(stem[:-size] + self._last[stem[-size:]])
        return stem

    def in_short_vowels(self, text: str) -> str:
        return self._long.sub(lambda own: self._vowels[own[0]], text)

    def _short(self, stem: str) -> str:
        stem = self.in_short_vowels(self.hard(stem))
        is_fleeting = len(stem) > _SHORTEST_STEM and stem[-2] == self._fleeting
        return stem[:-2] + stem[-1] if is_fleeting else stem

    def _root(self, stem: str) -> str:
        stem = self.in_short_vowels(self.hard(stem))
        vowel, last = (self._roots.get(letter, letter) for letter in stem[-2:].rjust(2))
        return str(stem[:-2] + vowel.replace(self._fleeting, "") + last)

    def cost(self, stem: str, other: str) -> float:
        for one, two in self._apart:
            if (stem.endswith(one) and other.endswith(two)) or (
                stem.endswith(two) and other.endswith(one)
            ):
                return inf
        if self.hard(stem) == self.hard(other):
            return _LAST_SOUND * (stem != other)
        return _VOWEL if self.short(stem) == self.short(other) else _ROOT


class Formation:
    """Finds the derivatives among some words. Raises SourceError for a rule that is misspelt."""

    def __init__(self, stated: Mapping[str, Any], words: Iterable[FamilyWord]) -> None:
        self._stated, self._sounds = stated, _Sounds(stated["sounds"])
        self._prefixes = {name: _affixes(own) for name, own in stated["prefixes"].items()}
        self._classes: dict[str, list[FamilyWord]] = defaultdict(list)
        classes_of = cache(self._classes_of)
        for word in words:
            for name in classes_of(word.inflection, word.lemma[0].isupper()):
                self._classes[name].append(word)
        self._classes["prefixed"] = [
            word for word in self._classes["verb"] if word.lemma.startswith(self._prefixes["verb"])
        ]
        self._rules = list(self._read_rules())
        self._bases = cache(self._bases_by_stem)

    def _classes_of(self, inflection: Inflection, is_name: bool) -> list[str]:
        return [
            name
            for name, (tag, *traits) in ((n, s.split()) for n, s in self._stated["classes"].items())
            if name.istitle() == is_name
            and matcher(tag)(inflection.lemma_tag)
            and (not traits or set(traits) & set(inflection.traits))
        ]

    def _read_rules(self) -> Iterator[_Rule]:
        known = {*self._stated["classes"], "prefixed"}
        for relation, lines in self._stated["relations"].items():
            for line in lines:
                if not (found := _RULE.fullmatch(line)) or not {found[1], found[4]} <= known:
                    raise SourceError(f"{FILE}: {line!r} is no rule over the classes")
                base, is_free, endings, made, suffixes = found.groups()
                endings = _affixes(endings or self._stated["endings"][base])
                yield _Rule(relation, base, bool(is_free), endings, made, _affixes(suffixes))

    def _bases_by_stem(
        self, name: str, is_root_free: bool
    ) -> dict[str, list[tuple[str, str, FamilyWord]]]:
        """A class's words, cut at each ending that any rule names."""
        plain = self._sounds.root if is_root_free else self._sounds.short
        rules = [own for own in self._rules if (own.base, own.is_root_free) == (name, is_root_free)]
        endings = {ending for rule in rules for ending in rule.endings}
        found, sizes = defaultdict(list), _sizes(endings)
        for word in self._classes[name]:
            for stem, ending in _cuts(word.lemma, endings, sizes):
                found[plain(stem)].append((stem, ending, word))
        return found

    def _by_rule(self, rule: _Rule, cost: float) -> Iterator[Derivative]:
        plain = self._sounds.root if rule.is_root_free else self._sounds.short
        bases, sizes = self._bases(rule.base, rule.is_root_free), _sizes(rule.suffixes)
        is_wrapped = rule.base == "noun" or (rule.base, rule.made) == ("adjective", "verb")
        around = _affixes(self._stated["circumfixes"].get(rule.made, "") * is_wrapped)
        for word in [own for own in self._classes[rule.made] if own.lemma.endswith(rule.suffixes)]:
            for whole, suffix in _cuts(word.lemma, rule.suffixes, sizes):
                for stem in (whole, *_behind(whole, around)):
                    letters = len(stem) + len(suffix) / 2 - rule.is_root_free
                    for other, ending, base in bases.get(plain(stem), ()):
                        if ending in rule.endings:
                            own = self._sounds.cost(stem, other) + _CIRCUMFIXED * (stem != whole)
                            yield _derivative(word, base, rule.relation, cost + own, letters)

    def _by_prefixes(self, name: str, prefixes: tuple[str, ...]) -> Iterator[Derivative]:
        """A verb's root may be shorter after its prefix: psát, napsat."""
        plain = self._sounds.in_short_vowels if name == "verb" else str
        bases = defaultdict(list)
        for word in self._classes[name]:
            bases[plain(word.lemma)].append(word)
        for word in self._classes[name]:
            for rest in _behind(word.lemma, prefixes):
                for base in bases.get(plain(rest), ()):
                    cost = _PREFIXED + _LAST_SOUND * (rest != base.lemma)
                    yield _derivative(word, base, PREFIX, cost, len(rest) + (name == "verb"))

    def derivatives(self) -> Iterator[Derivative]:
        for place, rule in enumerate(self._rules):
            yield from self._by_rule(rule, place * _BY_PLACE)
        for name, prefixes in self._prefixes.items():
            yield from self._by_prefixes(name, prefixes)


def _derivative(
    word: FamilyWord, base: FamilyWord, relation: str, cost: float, letters: float
) -> Derivative:
    """A long stem is seldom shared by chance, and a base is seldom much rarer than its word."""
    lead = word.points - base.points
    cost += _BY_LETTER * max(0, _ENOUGH_LETTERS - letters)
    return Derivative(
        cost + lead * (_BY_RARITY if lead > 0 else 0.1), word.lemma, base.lemma, relation
    )
