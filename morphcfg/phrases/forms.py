"""One word of a phrase in another form."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.errors import InflectionError
from morphcfg.lookup import Lexeme
from morphcfg.phrases.grammar import Agreement, for_case, table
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
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.forms import Rewriting, preference

_PERSONAL = ("PP", "PH", "P5")  # one pronoun: jemu, mu, němu
_AFTER_PREPOSITION = "P5"
_SAME = slice(5, 12)  # what declension leaves: possessor, person, degree, negation


class PhraseWord(NamedTuple):
    """A leaf of a phrase. Without a lexeme or a value it never changes."""

    text: str
    lexeme: Lexeme | None = None
    tag: str = ""
    doubt: str = ""
    value: int | None = None  # of a numeral in several words


class WordChange(NamedTuple):
    """A word, where it stands among the pieces, and what it is to become."""

    start: int
    end: int
    word: PhraseWord
    goal: Agreement


def agreeing_values(name: str, value: str) -> str:
    """Those that a position of a tag covers. None if it is open; the dual counts as a plural."""
    return "" if value in "X-" else MERGED[name].get(value, value).replace("D", "P")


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
    form = "".join((*rewriting.prefixes, word.lexeme.stem, *word.lexeme.infixes, rewriting.ending))
    if len(word.text) > 1 and word.text.isupper():
        return form.upper()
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
    if is_short:
        return min(found, key=lambda r: (not is_standard(r.tag), len(r.ending)))
    return next((r for r in found if (r.tag[NUMBER] == "D") == is_dual), found[0])


def _is_man(word: PhraseWord, goal: Agreement) -> bool:
    return word.tag.startswith("NNM") and goal.number == "S" and goal.case in "36"


def _names_a_man(word: PhraseWord) -> bool:
    return word.tag[CASE:][:1] != "X" and (word.tag.startswith("N") or word.text[0].isupper())


def _goals(changes: Sequence[WordChange]) -> tuple[list[Agreement], set[Agreement]]:
    """What agrees follows its noun: malé děti, modrýma očima. Also the goals that have a dual."""
    goals, duals = [change.goal for change in changes], set()
    for at, (_, _, word, goal) in enumerate(changes):
        if word.lexeme and word.tag[POS] == "N" and not word.tag[NUMBER] == goal.number == "S":
            usual = for_case(table("words")["plural-genders"].get(word.lexeme.lemma, {}), goal.case)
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
    for at, ((_, end, word, _), goal) in enumerate(zip(changes, goals, strict=True)):
        if not word.lexeme or (covers(word.tag, goal) and word.tag[KIND] not in _PERSONAL):
            forms.append(word.text)
            continue
        if not (found := options(word.lexeme.inflection, word.tag, goal)):
            raise InflectionError(f"{word.text!r} has no such form")
        # Of a man's nouns only the last has the long ending: panu Petru Novákovi.
        is_short = _is_man(word, goal) and any(
            later.goal == goal and later.start == end and _names_a_man(later.word)
            for later in changes[at + 1 : at + 2]
        )
        chosen = _chosen(
            word,
            found,
            is_dual=goal in duals,
            is_short=is_short,
            after_preposition=after_preposition and not at,
        )
        forms.append(_spelt(word, chosen))
    return forms
