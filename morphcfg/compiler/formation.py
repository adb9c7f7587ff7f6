"""Finding the pairs of words that the rules of word formation fit: učitel is učit with -tel for -t.

The rules are those of morphcfg.compiler.formation_rules. A word may get several bases here, each
with a cost that grows with the risk that the match is chance. morphcfg.compiler.family_links
chooses among them.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cache
from math import inf
from typing import NamedTuple

from morphcfg.compiler.formation_rules import PREFIXED_VERB, FormationRules, SoundRules, SuffixRule
from morphcfg.dictionary.inflection import Inflection

PREFIX = "prefix"  # the relation of a word that is its base behind a prefix: napsat, psát
_VERB, _NOUN, _ADJECTIVE = "verb", "noun", "adjective"  # classes of formation.yaml
_SHORTEST_STEM = 3  # letters that must be left when an affix is taken off

# A match costs the sum of those of these that apply.
_COST_PER_EARLIER_RULE = 0.05  # This breaks ties in favour of the earlier rule.
_SMALL_CHANGE_COST = 2  # for another last consonant, or another vowel length behind a prefix
_VOWEL_CHANGE_COST = 6  # dům, domek
_ROOT_CHANGE_COST = 9  # skočit, skákat
_PREFIX_COST = 6
_CIRCUMFIX_COST = 10  # for a prefix together with a suffix: drát, bezdrátový
_CONVINCING_LENGTH = 8  # A match of fewer letters pays for each that it lacks.
_COST_PER_MISSING_LETTER = 3
# For each point of frequency that the base has less than the derived word, and for each more
_COST_PER_RARER_POINT = 0.6
_DISCOUNT_PER_COMMONER_POINT = 0.1


class FamilyWord(NamedTuple):
    """A word that may be a base, or be derived from one."""

    lemma: str
    inflection: Inflection
    frequency: int  # in points: ten times a logarithm


class Derivative(NamedTuple):
    """A word with a base that it may have. These sort by cost, the likeliest first."""

    cost: float  # the higher, the likelier that the match is chance
    word: str
    base: str
    relation: str  # what the word is to its base, such as "agent"


# A normalised stem → each real stem that has it, with the ending cut off and the word. There are
# hundreds of thousands, so they are plain tuples.
_BaseIndex = dict[str, list[tuple[str, str, FamilyWord]]]


class _StemNormalizer:
    """Undoes the sound changes of word formation, so that the stems of related words are equal.

    There are three degrees, each coarser than the one before: `plain_consonant`, `plain_vowels`
    and `plain_root`. They are the methods below, with caches.
    """

    def __init__(self, sounds: SoundRules) -> None:
        self._sounds = sounds
        self._long_vowel = re.compile("|".join(sounds.long_vowels))
        self.plain_consonant = cache(self._undo_consonant_change)
        self.plain_vowels = cache(self._undo_vowel_changes)
        self.plain_root = cache(self._undo_root_changes)

    def shorten_vowels(self, text: str) -> str:
        """Return the text with all its vowels short: psát gives psat."""
        short_vowels = self._sounds.long_vowels
        return self._long_vowel.sub(lambda match: short_vowels[match.group()], text)

    def _undo_consonant_change(self, stem: str) -> str:
        """Return the stem with its last consonant or two unchanged: ruč gives ruk."""
        originals = self._sounds.last_consonants
        for length in (2, 1):
            if stem[-length:] in originals:
                return stem[:-length] + originals[stem[-length:]]
        return stem

    def _undo_vowel_changes(self, stem: str) -> str:
        """Undo the consonant change, shorten the vowels and drop a fleeting e: domeč gives domk."""
        stem = self.shorten_vowels(self.plain_consonant(stem))
        if len(stem) > _SHORTEST_STEM and stem[-2] == self._sounds.fleeting_vowel:
            return stem[:-2] + stem[-1]
        return stem

    def _undo_root_changes(self, stem: str) -> str:
        """Undo the changes in a verb's last vowel and consonant too: skoč and skák give skak."""
        stem = self.shorten_vowels(self.plain_consonant(stem))
        changes = self._sounds.root_changes
        last_letters = stem[-2:].rjust(2)  # padded, in case the stem has shrunk to one letter
        vowel, consonant = last_letters[0], last_letters[1]
        vowel = changes.get(vowel, vowel).replace(self._sounds.fleeting_vowel, "")
        return stem[:-2] + vowel + changes.get(consonant, consonant)

    def change_cost(self, stem: str, base_stem: str) -> float:
        """Return the cost of the difference between two stems that normalise to the same."""
        for first, second in self._sounds.never_alternate:
            if stem.endswith(first) and base_stem.endswith(second):
                return inf
            if stem.endswith(second) and base_stem.endswith(first):
                return inf
        if stem == base_stem:
            return 0
        if self.plain_consonant(stem) == self.plain_consonant(base_stem):
            return _SMALL_CHANGE_COST
        if self.plain_vowels(stem) == self.plain_vowels(base_stem):
            return _VOWEL_CHANGE_COST
        return _ROOT_CHANGE_COST


class DerivativeFinder:
    """Finds each pair among the given words in which a rule derives one word from the other."""

    def __init__(self, rules: FormationRules, words: Iterable[FamilyWord]) -> None:
        self._rules = rules
        self._normalizer = _StemNormalizer(rules.sounds)
        self._words_by_class = _group_by_class(words, rules)
        self._base_index = cache(self._build_base_index)

    def derivatives(self) -> Iterator[Derivative]:
        """Yield every match of a rule, whatever it costs."""
        for position, rule in enumerate(self._rules.suffix_rules):
            yield from self._match_suffix_rule(rule, position * _COST_PER_EARLIER_RULE)
        for class_name, prefixes in self._rules.prefixes.items():
            yield from self._match_prefixes(class_name, prefixes)

    def _normalization(self, root_may_change: bool) -> Callable[[str], str]:
        """Return the function under which the two stems of a rule's match must be equal."""
        return self._normalizer.plain_root if root_may_change else self._normalizer.plain_vowels

    def _build_base_index(self, class_name: str, root_may_change: bool) -> _BaseIndex:
        """Index the words of a class by their normalised stems, for each ending of any rule."""
        normalize = self._normalization(root_may_change)
        endings: set[str] = set()
        for rule in self._rules.suffix_rules:
            if rule.base_class == class_name and rule.root_may_change == root_may_change:
                endings.update(rule.endings)
        ending_lengths = _distinct_lengths(endings)
        index: _BaseIndex = defaultdict(list)
        for word in self._words_by_class[class_name]:
            for stem, ending in _cut_off_suffixes(word.lemma, endings, ending_lengths):
                index[normalize(stem)].append((stem, ending, word))
        return index

    def _derived_stems(self, rule: SuffixRule) -> Iterator[tuple[FamilyWord, str, str, int]]:
        """Yield each word that the rule could derive, with a stem, its suffix and their cost.

        Around a noun, or around an adjective in a verb, a prefix may come with the suffix. So
        bezdrátový is yielded with the stem bezdrát at no cost, and with drát as a circumfix.
        """
        is_verb_from_adjective = rule.base_class == _ADJECTIVE and rule.derived_class == _VERB
        prefixes: tuple[str, ...] = ()
        if rule.base_class == _NOUN or is_verb_from_adjective:
            prefixes = self._rules.circumfixes.get(rule.derived_class, ())
        suffixes, suffix_lengths = rule.suffixes, _distinct_lengths(rule.suffixes)
        for word in self._words_by_class[rule.derived_class]:
            if not word.lemma.endswith(suffixes):
                continue
            for stem, suffix in _cut_off_suffixes(word.lemma, suffixes, suffix_lengths):
                yield word, stem, suffix, 0
                for unprefixed_stem in _cut_off_prefixes(stem, prefixes):
                    yield word, unprefixed_stem, suffix, _CIRCUMFIX_COST

    def _match_suffix_rule(self, rule: SuffixRule, rule_cost: float) -> Iterator[Derivative]:
        """Yield the matches of one rule, each of which costs `rule_cost` to begin with."""
        normalize = self._normalization(rule.root_may_change)
        bases = self._base_index(rule.base_class, rule.root_may_change)
        keeps_vowels = rule.relation in self._rules.relations_with_same_vowels
        for word, stem, suffix, circumfix_cost in self._derived_stems(rule):
            for base_stem, ending, base in bases.get(normalize(stem), ()):
                if ending not in rule.endings:
                    continue
                stem_cost = self._normalizer.change_cost(stem, base_stem) + circumfix_cost
                if keeps_vowels and stem_cost >= _VOWEL_CHANGE_COST:
                    continue
                # A letter of the suffix is half the evidence that a letter of the stem is.
                letters = len(stem) + len(suffix) / 2
                if rule.root_may_change:
                    letters -= 1  # The root's vowel may be any, so it proves nothing.
                yield _make_derivative(word, base, rule.relation, rule_cost + stem_cost, letters)

    def _match_prefixes(self, class_name: str, prefixes: tuple[str, ...]) -> Iterator[Derivative]:
        """Yield the words of a class that are one of the prefixes and another word of the class."""
        is_verb = class_name == _VERB

        def normalize(lemma: str) -> str:
            # A verb's vowel may be shorter behind a prefix: psát, napsat.
            return self._normalizer.shorten_vowels(lemma) if is_verb else lemma

        words = self._words_by_class[class_name]
        bases = defaultdict(list)
        for word in words:
            bases[normalize(word.lemma)].append(word)
        for word in words:
            for rest in _cut_off_prefixes(word.lemma, prefixes):
                # Verbs take prefixes so freely that a shorter match convinces.
                letters = len(rest) + 1 if is_verb else len(rest)
                for base in bases.get(normalize(rest), ()):
                    cost = _PREFIX_COST if rest == base.lemma else _PREFIX_COST + _SMALL_CHANGE_COST
                    yield _make_derivative(word, base, PREFIX, cost, letters)


def _group_by_class(
    words: Iterable[FamilyWord], rules: FormationRules
) -> dict[str, list[FamilyWord]]:
    """Return the words of each class. A word may be in several, such as `noun` and `man`."""

    @cache
    def class_names(inflection: Inflection, is_name: bool) -> list[str]:
        return [
            word_class.name
            for word_class in rules.classes
            if word_class.includes(inflection, is_name)
        ]

    by_class: dict[str, list[FamilyWord]] = defaultdict(list)
    for word in words:
        for name in class_names(word.inflection, word.lemma[0].isupper()):
            by_class[name].append(word)
    verb_prefixes = rules.prefixes[_VERB]
    by_class[PREFIXED_VERB] = [
        verb for verb in by_class[_VERB] if verb.lemma.startswith(verb_prefixes)
    ]
    return by_class


def _distinct_lengths(affixes: Iterable[str]) -> list[int]:
    return sorted(set(map(len, affixes)))


def _cut_off_suffixes(
    lemma: str, suffixes: Container[str], suffix_lengths: Iterable[int]
) -> list[tuple[str, str]]:
    """Return each way to cut the lemma, in lower case, into a stem and one of the suffixes.

    `suffix_lengths` are the lengths that the suffixes have, which the caller works out once.
    """
    lowered, lemma_length = lemma.lower(), len(lemma)
    cuts = []
    for suffix_length in suffix_lengths:
        stem_length = lemma_length - suffix_length
        if stem_length >= _SHORTEST_STEM and lowered[stem_length:] in suffixes:
            cuts.append((lowered[:stem_length], lowered[stem_length:]))
    return cuts


def _cut_off_prefixes(text: str, prefixes: tuple[str, ...]) -> list[str]:
    """Return what is left behind each prefix that the text has: podat may give dat."""
    if not text.startswith(prefixes):  # Most texts have none, and this test is quick.
        return []
    rests = [text[len(prefix) :] for prefix in prefixes if text.startswith(prefix)]
    return [rest for rest in rests if len(rest) >= _SHORTEST_STEM]


def _make_derivative(
    word: FamilyWord, base: FamilyWord, relation: str, cost: float, matched_letters: float
) -> Derivative:
    """Return a match with its full cost: `cost`, and more for a short match or a rare base.

    A long stem is seldom shared by chance, and a base is seldom much rarer than its derivative.
    """
    cost += _COST_PER_MISSING_LETTER * max(0, _CONVINCING_LENGTH - matched_letters)
    if base.frequency < word.frequency:
        cost += (word.frequency - base.frequency) * _COST_PER_RARER_POINT
    else:
        cost -= (base.frequency - word.frequency) * _DISCOUNT_PER_COMMONER_POINT
    return Derivative(cost, word.lemma, base.lemma, relation)
