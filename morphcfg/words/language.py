"""The dictionaries in use, and what they say of a word or a lemma, best first."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from math import log10
from operator import itemgetter
from typing import TYPE_CHECKING, TypeAlias

from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import (
    OTHER_CASE,
    OTHER_DIACRITICS,
    RARE_TAG,
    SHAPE,
    USERS_WORD,
    WEIGHT_OFFSET,
)
from morphcfg.tags.positions import UNKNOWN, Tag
from morphcfg.text.cleaning import LONGEST_WORD, clean_word, is_clean, spellings
from morphcfg.words.analysis import Analyzer
from morphcfg.words.by_analogy import NAME
from morphcfg.words.generation import Lexeme, forms_of, lexemes, steering, with_clitic
from morphcfg.words.parses import HOLE, Derivation, Match, Skeleton, template_of

if TYPE_CHECKING:
    from morphcfg.words.formations import Formations
    from morphcfg.words.guessing import Unknown

# Score, stem, derivation, inflection, and whether it is a guess. A plain tuple, for speed.
# A token without an inflection, such as a number, is all stem.
Analysis: TypeAlias = tuple[float, str, Derivation, Inflection | None, bool]

_COMMON_WORD = WEIGHT_OFFSET + 40  # a capitalised word that scores less may well be a name
_SCORE = itemgetter(0)


def _bare(tag: str) -> Derivation:
    return Derivation(0, f"\t{tag}", "", "", Skeleton(Tag(tag), (), ()))


_UNKNOWN = _bare(UNKNOWN)


def is_unknown(found: Sequence[Analysis]) -> bool:
    _, _, derivation, _, _ = found[0]
    return derivation is _UNKNOWN


def _scored(found: Sequence[Match], bonus: float = 0, guessed: bool = False) -> list[Analysis]:
    return [
        (weight + bonus + derivation.weight, stem, derivation, parse.inflection, guessed)
        for stem, weight, parse in found
        for derivation in parse.derivations
    ]


def _ranked(found: Sequence[Match]) -> list[Analysis]:
    return sorted(_scored(found), key=_SCORE, reverse=True)


def _best_score(match: Match) -> float:
    _, weight, parse = match
    return weight + parse.derivations[0].weight


def _distinct(found: list[Analysis]) -> list[Analysis]:
    if len(found) < 2:
        return found
    distinct: dict[str, Analysis] = {}
    for analysis in found:
        _, stem, derivation, _, _ = analysis
        distinct.setdefault(stem + derivation.text, analysis)
    return list(distinct.values())


def _text(found: list[Analysis]) -> str:
    if len(found) == 1:
        ((_, stem, derivation, _, _),) = found
        return stem + derivation.text
    return template_of([stem + derivation.text for _, stem, derivation, _, _ in found])


class Language:
    def __init__(
        self,
        builtin: Dictionary,
        user: Dictionary | None = None,
        analyzer: Callable[[Dictionary, dict[str, int]], Analyzer] = Analyzer,
    ) -> None:
        self.builtin = builtin
        self.dictionaries = (user, builtin) if user else (builtin,)
        self._tags: dict[str, int] = builtin.header["tags"]
        self._favourites: dict[str, str] = builtin.header["favourites"]
        self._removed = frozenset(user.header["removed"] if user else ())
        self._analyzer = analyzer(builtin, self._tags)
        self._user = analyzer(user, self._tags) if user else None
        self.matches: Callable[[str], list[Match]]
        self.matches = self._matches_in_both if user else self._analyzer.matches
        shapes = (user or builtin).header["shapes"]
        self._shapes = [(pattern, _bare(tag)) for pattern, tag, guess in shapes if not guess]
        self._guessed_shapes = [(p, _bare(tag), guess) for p, tag, guess in shapes if guess]
        self._has_shape = re.compile("|".join(f"(?:{p})" for p, _ in self._shapes)).fullmatch

    @cached_property
    def unknown(self) -> Unknown:
        from morphcfg.words.guessing import Unknown

        return Unknown(self._analyzer, self.dictionaries[0].header["compounds"])

    @cached_property
    def _formations(self) -> Formations:
        from morphcfg.words.formations import Formations

        rules = self.dictionaries[0].header["formations"]
        return Formations(rules, self.builtin.header["head_endings"], self.matches)

    def _formed(self, word: str) -> list[Analysis]:
        found = self._formations.matches(lower := word.lower())
        if not found and lower != word:
            found = self._formations.matches(word)
        return _ranked(found) if found else []

    def _matches_in_both(self, word: str) -> list[Match]:
        assert self._user
        return self._user.matches(word) + [
            (stem, weight, parse)
            for stem, weight, parse in self._analyzer.matches(word)
            if stem + parse.inflection.citation not in self._removed
        ]

    def shapes(self, word: str) -> list[Derivation]:
        if not self._has_shape(word):
            return []
        return [shape for pattern, shape in self._shapes if re.fullmatch(pattern, word)]

    def _known(self, word: str, spelling: str) -> list[Analysis]:
        is_other_case = spelling[:1].islower() != word[:1].islower()
        if not is_other_case and word.isupper() and not spelling.isupper():
            is_other_case = bool(self._has_shape(word))  # IV is a numeral before it is Iva's form
        bonus = OTHER_CASE * is_other_case
        bonus += OTHER_DIACRITICS * (spelling != word and spelling.lower() != word.lower())
        found = _scored(self.matches(spelling), bonus)
        if favourite := self._favourites.get(spelling):
            best = max((s for s in map(_SCORE, found) if s < USERS_WORD + RARE_TAG), default=0)
            for at, (score, stem, derivation, inflection, guessed) in enumerate(found):
                if stem + derivation.text == favourite:
                    found[at] = (max(score, best + 1), stem, derivation, inflection, guessed)
        return found

    def restored(self, word: str) -> list[str]:
        """The spellings, with any diacritics, that are worth parsing."""
        from morphcfg.words.diacritics import restorations

        found = (r for s in spellings(word) for d in self.dictionaries for r in restorations(d, s))
        return list(dict.fromkeys(found))

    def _guesses(self, word: str, known: list[Analysis]) -> list[Analysis]:
        if not known:
            found = self.unknown.matches(word, self.matches)
        elif word.istitle() and _SCORE(known[0]) < _COMMON_WORD and not self._has_shape(word):
            is_name = any(not (stem + d.lemma_ending).islower() for _, stem, d, _, _ in known)
            found = [] if is_name else self.unknown.of_kind(word, NAME)[:1]
        else:
            return []
        guesses = _scored(found, guessed=True)
        for pattern, shape, probability in self._guessed_shapes:
            if re.fullmatch(pattern, word):
                guesses.append((WEIGHT_OFFSET + 10 * log10(probability), word, shape, None, True))
                break
        return sorted(guesses, key=_SCORE, reverse=True)

    def guesses(self, word: str, kind: str) -> list[Analysis]:
        return _scored(self.unknown.of_kind(word, kind), guessed=True)

    def _plain_matches(self, word: str) -> list[Match] | None:
        """Most words are small letters, which need no cleaning and no ranking beyond weights."""
        if (
            isinstance(word, str)
            and word.isalpha()
            and word.islower()
            and len(word) <= LONGEST_WORD
            and word not in self._favourites
            and not (self._user and self._has_shape(word))  # no built-in shape is small letters
        ):
            found = self.matches(word)
            return found if found or is_clean(word) else None
        return None

    def _unlisted(self, word: str, guess: bool) -> list[Analysis]:
        found = self._formed(word) or (self._guesses(word, []) if guess else [])
        return _distinct(found) if found else [(0, word, _UNKNOWN, None, False)]

    def _weighed(self, word: str, guess: bool, ignore_diacritics: bool) -> list[Analysis]:
        word = clean_word(word)
        found: list[Analysis] = [(SHAPE, word, shape, None, False) for shape in self.shapes(word)]
        for spelling in self.restored(word) if ignore_diacritics else spellings(word):
            found += self._known(word, spelling)
        found = sorted(found, key=_SCORE, reverse=True) or self._formed(word)
        if guess:
            found += self._guesses(word, found)
        return _distinct(found) or [(0, word, _UNKNOWN, None, False)]

    def analyze(self, word: str, *, guess: bool, ignore_diacritics: bool) -> list[Analysis]:
        if ignore_diacritics or (found := self._plain_matches(word)) is None:
            return self._weighed(word, guess, ignore_diacritics)
        return _distinct(_ranked(found)) if found else self._unlisted(word, guess)

    def lemma(self, word: str, *, guess: bool, ignore_diacritics: bool) -> str:
        """That of the first analysis."""
        if ignore_diacritics or (found := self._plain_matches(word)) is None:
            _, stem, best, _, _ = self._weighed(word, guess, ignore_diacritics)[0]
        elif found:
            stem, _, parse = max(found, key=_best_score) if len(found) > 1 else found[0]
            best = parse.derivations[0]
        else:
            _, stem, best, _, _ = self._unlisted(word, guess)[0]
        return stem + best.lemma_ending

    def rows(self, words: Iterable[str], *, guess: bool, ignore_diacritics: bool) -> list[str]:
        """What `analyze` finds for each word, as by `template_of`."""
        texts, plain_matches = [], self._plain_matches
        for word in words:
            if ignore_diacritics or (found := plain_matches(word)) is None:
                texts.append(_text(self._weighed(word, guess, ignore_diacritics)))
            elif len(found) == 1:
                stem, _, parse = found[0]
                texts.append(parse.template.replace(HOLE, stem))
            else:
                texts.append(_text(_ranked(found) if found else self._unlisted(word, guess)))
        return texts

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """The words of a lemma, commonest first; failing those, the words it is a variant of."""
        found = [
            word
            for dictionary in self.dictionaries
            for word in lexemes(dictionary, lemma)
            if dictionary is not self.builtin
            or word.stem + word.inflection.citation not in self._removed
        ]
        if len(found) < 2:
            return found
        found = [word for word in found if word.lemma == lemma] or found
        return sorted(found, key=self.frequency, reverse=True)

    def lemmas(self) -> Iterator[str]:
        seen: set[str] = set()
        for dictionary in self.dictionaries:
            for stem, inflection in dictionary.entries():
                if (lemma := stem + inflection.citation) not in seen:
                    seen.add(lemma)
                    yield lemma
            seen |= self._removed

    def frequency(self, word: Lexeme) -> float:
        return word.weight + self._tags.get(word.inflection.lemma_tag, RARE_TAG)

    def _reflexive(self, verb: str, clitic: str, *, guess: bool) -> tuple[list[Lexeme], bool]:
        """A lemma such as smát se."""
        tags = (d.skeleton.tag for _, _, parse in self.matches(clitic) for d in parse.derivations)
        if not any(re.match("P7.X", tag) for tag in tags):
            return self.lexemes(f"{verb} {clitic}"), False
        words, guessed = self.words_for(verb, "V", guess=guess)
        verbs = (word for word in words if word.inflection.lemma_tag.startswith("V"))
        return [
            word._replace(inflection=with_clitic(word.inflection, clitic)) for word in verbs
        ], guessed

    def words_for(self, lemma: str, pattern: str, *, guess: bool) -> tuple[list[Lexeme], bool]:
        """The words that a request means, and whether they are a guess.

        A lemma in the wrong letter case counts if only one other spelling is known. A guess is
        made where the lexicon has nothing in the pattern's word class.
        """
        if " " in lemma:
            return self._reflexive(*lemma.split(" ", 1), guess=guess)
        known = self.lexemes(lemma) or self._formations.lexemes(lemma)
        if not known and not (guess and (lemma.istitle() or lemma.islower())):
            others = {lemma.lower(), lemma.capitalize(), lemma.upper()} - {lemma}
            spelt = [words for words in map(self.lexemes, others) if words]
            known = spelt[0] if len(spelt) == 1 else []
        if not guess or self._has_shape(lemma):
            return known, False
        allowed = steering(pattern)
        if any(allowed(word.inflection) for word in known) or any(forms_of(known, pattern)):
            return known, False
        guessed = self.unknown.lexeme(lemma, allowed, self.lexemes)
        return ([guessed], True) if guessed else (known, False)
