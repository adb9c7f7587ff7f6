"""Who or what a cell of a list names: NOVÁKOVÁ, Jana is a woman, and Nováková is her surname."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache, partial
from typing import NamedTuple

from morphcfg.phrases.features import table
from morphcfg.phrases.forms import WordChange, options
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import NEXT, Outcome, Outcomes, split_at_next
from morphcfg.phrases.roots import PhraseParser, Root
from morphcfg.tags.positions import CASE
from morphcfg.text.cleaning import bare, folded

MAN, WOMAN, SEVERAL, THING = "man", "woman", "several", "thing"
_SEXES = {"M": MAN, "F": WOMAN}
_GIVEN, _SURNAME, _FAMILY, _NOUN, _MIDDLE = "given", "surname", "family", "noun", "middle"
_PARTS = {"Given": _GIVEN, "Surname": _SURNAME, "Noun": _NOUN}  # by a word's category
_NOTED = (_GIVEN, _SURNAME, _MIDDLE, NEXT)  # of what grammar.yaml says that a word `stays` as


class Person(NamedTuple):
    """The names are in the nominative, and `family` in the plural: Novákovi."""

    sex: str
    given: str = ""
    surname: str = ""
    family: str = ""
    noun: str = ""  # ředitel
    shows_sex: bool = True  # Nikola Krejčí does not


class Named(NamedTuple):
    """A kind of salutations.yaml, with the people if it is any."""

    kind: str
    people: tuple[Person, ...] = ()


def _part(change: WordChange) -> str:
    category = change.role.partition("[")[0]
    if change.role == "Adj[k=plain]" and change.goal.number == "P":
        return _FAMILY
    return change.role if change.role in _NOTED else _PARTS.get(category, "")


def _effect(change: WordChange) -> tuple[object, ...]:
    part, lexeme = _part(change), change.word.lexeme
    return (change.start, part, change.goal[:2], lexeme and lexeme.lemma) if part else ()


def _spelt(change: WordChange) -> str:
    """With a name's capitals. One that was typed bare gets its diacritics, so that it declines."""
    text, lexeme = change.word.text, change.word.lexeme
    if lexeme and text.isascii() and folded(lexeme.lemma) == text.lower():
        text = lexeme.lemma if text.islower() or text.isupper() or text.istitle() else text
    if text.lower() in table("words")["spellings"]["Particle"].split() and not lexeme:
        return text if text.istitle() else text.lower()
    return text.title() if text.islower() or text.isupper() else text


@cache
def _unisex() -> set[str]:
    return set(bare(table("salutations")["unisex"]).split())


def is_unisex(given: str) -> bool:
    return bare(given.title()) in _unisex()


def _shows_sex(change: WordChange) -> bool:
    stated, word, part = table("salutations"), change.word, _part(change)
    if part == _GIVEN:
        is_known = word.lexeme is not None and not word.lexeme.guessed
        return is_known and not is_unisex(word.text)
    if part == _SURNAME and word.lexeme and word.tag[CASE] != "X":
        return change.goal.gender == "F" or not re.search(stated["sexless"], _spelt(change).lower())
    return part in (_NOUN, _MIDDLE)


def hides_sex(changes: Sequence[WordChange]) -> bool:
    """Whether a name is a man's as well as a woman's, however much commoner one is: Míša Krejčí."""
    has_unisex = any(_part(own) == _GIVEN and is_unisex(own.word.text) for own in changes)
    return has_unisex and not any(map(_shows_sex, changes))


def _surname(changes: Sequence[WordChange], lattice: PhraseLattice) -> str:
    """Its words keep the hyphen between them."""
    text, end = "", 0
    for change in changes:
        between = "".join(piece.text for piece in lattice.pieces[end : change.start])
        text += ("-" if re.fullmatch(r"[-–‐‑]", between) else " ") * bool(text) + _spelt(change)
        end = change.end
    return text


def _person(changes: Sequence[WordChange], lattice: PhraseLattice) -> Person | None:
    given, surnames, nouns = (
        [own for own in changes if _part(own) == part and own.goal.number != "P"]
        for part in (_GIVEN, _SURNAME, _NOUN)
    )
    genders = [own.goal.gender for own in (*given, *surnames, *nouns) if own.goal.gender]
    if not genders or genders[0] not in _SEXES:
        return None
    noun = nouns[-1].word.text if nouns and "k=title" not in nouns[-1].role else ""
    return Person(
        _SEXES[genders[0]],
        _spelt(given[0]) if given else "",
        _surname(surnames, lattice),
        noun=noun.title() if noun.isupper() else noun,
        shows_sex=any(map(_shows_sex, changes)),
    )


def _members(people: Sequence[Person], family: WordChange) -> Iterable[Person]:
    """Those of a family. With no given names, it is a woman and a man."""
    lexeme, plural = family.word.lexeme, _spelt(family)
    for person in people or [Person(WOMAN), Person(MAN)]:
        goal = Agreement("F" if person.sex == WOMAN else "M", "S", "1")
        found = options(lexeme.inflection, family.word.tag, goal) if lexeme else []
        if lexeme and found and family.word.tag.startswith("AA"):  # Černí are Černá and Černý
            yield person._replace(surname=(lexeme.stem + found[0].ending).title())
        else:
            yield person._replace(family=plural)


class PeopleReader:
    """Reads a cell by the trees that the phrase grammar gives it."""

    def __init__(self, parser: PhraseParser) -> None:
        self._parser = parser

    def _kind(self, lattice: PhraseLattice, root: Root) -> str:
        facts = root.facts
        if lattice.facts[0].frame == "firm":
            return THING
        key = f"{facts.kind} {facts.root_gender}{facts.number}"
        kinds = table("salutations")["kinds"]
        return str(next((own for own in kinds if re.fullmatch(kinds[own], key)), THING))

    def named(self, lattice: PhraseLattice, root: Root, outcome: Outcome) -> Named:
        if not outcome.changes:
            return Named(self._kind(lattice, root))
        groups = map(partial(_person, lattice=lattice), split_at_next(outcome.changes))
        people = list(filter(None, groups))
        named = [own for own in people if own.given or own.surname]
        if families := [own for own in outcome.changes if _part(own) == _FAMILY]:
            people = list(_members(named, families[-1]))
        else:
            people = named or people[:1]
        return Named(people[0].sex if len(people) == 1 else SEVERAL, tuple(people))

    def sources(
        self, cell: str, kind: str | None, least: float
    ) -> tuple[PhraseLattice, list[tuple[Root, Outcome]]]:
        """The trees, told apart by the people that they find."""
        grammar, request = self._parser.grammar, PhraseRequest("5", None, "1", kind, is_cell=True)
        lattice, roots = self._parser.parsed(cell, request, least)
        outcomes, found = Outcomes(grammar, lattice, least, _effect, _NOTED), []
        for root in roots:
            if self._kind(lattice, root) in (MAN, WOMAN, SEVERAL):
                goal = grammar.changed(root.node.category, "1", None)
                found += [(root, own) for _, own in outcomes.of(root.node, 0, goal)]
            else:
                found.append((root, Outcome(1, (), [])))
        return lattice, found
