"""One word of a phrase in another form."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import takewhile
from operator import itemgetter
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.features import table
from morphcfg.phrases.grammar import Agreement, for_case
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    GENDER,
    KIND,
    MERGED,
    NUMBER,
    POS,
    VARIANT,
    Tag,
    is_standard,
)
from morphcfg.tags.traits import GIVEN, SURNAME
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.forms import Rewriting, preference

_PERSONAL = ("PP", "PH", "P5")  # one pronoun: jemu, mu, němu
_AFTER_PREPOSITION = "P5"
_POSSESSIVE = ("PS", "P8")
_SAME = slice(5, 12)  # what declension leaves: possessor, person, degree, negation


class PhraseWord(NamedTuple):
    """A leaf of a phrase. Without a lexeme or a value it never changes."""

    text: str
    lexeme: Lexeme | None = None
    tag: str = ""
    value: int | None = None  # of a numeral in several words
    plural: Lexeme | None = None  # if another lexeme has it: pan, pánové
    is_bare: bool = False  # the lexeme has diacritics that the text lacks

    @property
    def is_person(self) -> bool:
        traits = self.lexeme.inflection.traits if self.lexeme else ()
        return self.tag[GENDER:][:1] == "M" or GIVEN in traits


class WordChange(NamedTuple):
    """A word, where it stands among the pieces, and what it is to become."""

    start: int
    end: int
    word: PhraseWord
    goal: Agreement
    role: str


def agreeing_values(name: str, value: str) -> str:
    """Those that a position of a tag covers. None if it is open; the dual counts as a plural."""
    return "" if value in "X-" else MERGED[name].get(value, value).replace("D", "P")


@cache
def covers(tag: str, goal: Agreement) -> bool:
    for name, value, wanted in zip(Agreement._fields, tag[AGREEMENT], goal, strict=True):
        if wanted not in (agreeing_values(name, value) or wanted):
            return False
    return True


def _is_same_word(tag: str, other: str) -> bool:
    is_same_kind = tag[KIND] == other[KIND] or {tag[KIND], other[KIND]} <= set(_PERSONAL)
    return is_same_kind and tag[_SAME] == other[_SAME] and other[VARIANT] != ABBREVIATION


def _in_case(inflection: Inflection, case: str) -> list[Rewriting]:
    """The nominative stands in for a missing vocative."""
    cases = f"{case}X-" + "1" * (case == "5")
    found = [
        Rewriting(tuple(prefix.form for prefix in chain), cell.ending, Tag(tag))
        for cell in inflection.cells
        if not case or cell.tag[CASE] in cases
        for chain in inflection.chains
        if (tag := inflection.prefixed(chain, cell.tag))
    ]
    return sorted(found, key=preference)


@lru_cache(maxsize=1 << 15)
def options(inflection: Inflection, tag: str, goal: Agreement) -> list[Rewriting]:
    """The usual one first. A noun may change its gender with its number: dítě, děti."""
    own = [r for r in _in_case(inflection, goal.case) if _is_same_word(tag, r.tag)]
    goals = [goal, goal._replace(case="1")] if goal.case == "5" else [goal]
    if tag[POS] == "N":
        goals += [wanted._replace(gender="") for wanted in goals]
    return next(filter(None, ([r for r in own if covers(r.tag, g)] for g in goals)), [])


def _spelt(word: PhraseWord, rewriting: Rewriting) -> str:
    """The letters that stay keep their case, and a word in capitals goes on in them."""
    assert word.lexeme
    stem = "".join((*rewriting.prefixes, word.lexeme.stem, *word.lexeme.infixes))
    form = stem + rewriting.ending
    if len(word.text) > 1 and word.text.isupper():
        return form.upper()
    if stem and word.text.startswith(stem):
        return form
    kept = len(list(takewhile(bool, map(str.__eq__, word.text.lower(), form.lower()))))
    return word.text[:kept] + form[kept:] if kept else in_case_of(word.text, form)


def _chosen(
    word: PhraseWord,
    found: list[Rewriting],
    *,
    is_dual: bool,
    is_short: bool,
    after_preposition: bool,
) -> Rewriting:
    if word.tag[KIND] in _PERSONAL:
        order = (_AFTER_PREPOSITION,) * after_preposition + _PERSONAL
        return min(found, key=lambda rewriting: order.index(rewriting.tag[KIND]))
    if word.tag[KIND] in _POSSESSIVE:  # tvá goes on as tvé, and tvoje as tvojí
        standard = [r for r in found if is_standard(r.tag) and (r.tag[NUMBER] == "D") == is_dual]
        by_length = [(abs(len(_spelt(word, r)) - len(word.text)), r) for r in standard or found]
        return min(by_length, key=itemgetter(0))[1]
    if is_short:
        return min(found, key=lambda r: (not is_standard(r.tag), len(r.ending)))
    return next((r for r in found if (r.tag[NUMBER] == "D") == is_dual), found[0])


def _is_man(word: PhraseWord, goal: Agreement) -> bool:
    return word.tag.startswith("NNM") and goal.number == "S" and goal.case in "36"


def _names_a_man(word: PhraseWord) -> bool:
    return word.tag[CASE:][:1] != "X" and (word.tag.startswith("N") or word.text[0].isupper())


def _is_inverted(first: PhraseWord, second: PhraseWord) -> bool:
    """A surname before its given name keeps the long ending: Novákovi Janovi."""
    own, later = (word.lexeme.inflection.traits if word.lexeme else () for word in (first, second))
    return SURNAME in own and GIVEN not in own and GIVEN in later


def _plural_gender(word: PhraseWord, case: str) -> str | None:
    assert word.lexeme
    own = table("words")["plural-genders"].get(word.lexeme.lemma, {})
    return for_case(own["cases"], case) if word.tag[NUMBER] in own.get("from", "") else None


def _goals(changes: Sequence[WordChange]) -> tuple[list[Agreement], set[Agreement]]:
    """What agrees follows its noun: malé děti, modrýma očima. Also the goals that have a dual."""
    goals, duals = [change.goal for change in changes], set()
    for at, (_, _, word, goal, _) in enumerate(changes):
        if word.lexeme and word.tag[POS] == "N" and not word.tag[NUMBER] == goal.number == "S":
            usual = _plural_gender(word, goal.case)
            wanted = goal._replace(gender=usual) if usual and goal.number == "P" else goal
            found = options(word.lexeme.inflection, word.tag, wanted)
            if found and (gender := found[0].tag[GENDER]) not in ("X", goal.gender):
                goals = [g._replace(gender=gender) if g == goal else g for g in goals]
            if any(rewriting.tag[NUMBER] == "D" for rewriting in found):
                duals.add(goals[at])
    return goals, duals


def inflected(changes: Sequence[WordChange], *, after_preposition: bool) -> list[str]:
    """The forms of words that change together. Raises InflectionError if one has none."""
    goals, duals = _goals(changes)
    forms = []
    for at, ((_, end, word, _, _), goal) in enumerate(zip(changes, goals, strict=True)):
        if not word.lexeme or (covers(word.tag, goal) and word.tag[KIND] not in _PERSONAL):
            forms.append(word.text)
            continue
        lexeme = word.plural if word.plural and goal.number == "P" else word.lexeme
        if not (found := options(lexeme.inflection, word.tag, goal)):
            raise RefusalError("no-form", word.text)
        # Of a man's nouns only the last has the long ending: panu Petru Novákovi.
        is_short = _is_man(word, goal) and any(
            later.goal == goal
            and later.start == end
            and _names_a_man(later.word)
            and not _is_inverted(word, later.word)
            for later in changes[at + 1 : at + 2]
        )
        chosen = _chosen(
            word,
            found,
            is_dual=goal in duals,
            is_short=is_short,
            after_preposition=after_preposition and not at,
        )
        forms.append(_spelt(word._replace(lexeme=lexeme), chosen))
    return forms


def effect_of(change: WordChange) -> tuple[object, ...]:
    """Equal for two changes that do the same to any phrase; empty if they do nothing."""
    start, _, word, goal, _ = change
    if word.value is not None:
        return (start, goal)
    form = _alone(word, goal)
    return () if form == word.text else (start, form, _is_man(word, goal))


@lru_cache(maxsize=1 << 14)
def _alone(word: PhraseWord, goal: Agreement) -> str:
    return inflected([WordChange(0, 1, word, goal, "")], after_preposition=False)[0]
