"""Who or what an addressee is: NOVÁKOVÁ, Jana is a woman, and Nováková is her surname.

An addressee is the text of one item in a list of people. It may also name a firm or a place.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from morphcfg.phrases.answers import Answer, TreeGroup, answers_of
from morphcfg.phrases.bearers import bearers_of
from morphcfg.phrases.facts import Frame
from morphcfg.phrases.forms import WordChange, rewritings_for
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import GIVEN_FIRST, SURNAME_FIRST, PhraseRequest
from morphcfg.phrases.outcomes import Effect, Outcome, Outcomes, split_at_conjunctions
from morphcfg.phrases.pieces import Piece
from morphcfg.phrases.roles import Role, Stays
from morphcfg.phrases.roots import PhraseParser, Root
from morphcfg.phrases.tables.grammar import split_category
from morphcfg.phrases.tables.kinds import MAN, THING, WOMAN
from morphcfg.phrases.tables.reading import NOMINATIVE, VOCATIVE
from morphcfg.phrases.tables.salutations import SEVERAL, salutations_table
from morphcfg.phrases.tables.words import words_table
from morphcfg.tags.positions import CASE
from morphcfg.text.cleaning import fold_case_and_diacritics, without_diacritics

_SEX_BY_GENDER = {"M": MAN, "F": WOMAN}
_GENDER_BY_SEX = {MAN: "M", WOMAN: "F"}
_DECADES_BETWEEN_UNISEX = 1.4  # one sex may have up to 25 times the bearers of the other
_GIVEN_NAMES_ONLY = "given-only"  # the order of Jan Pavel, if neither is a surname; no list has it
_HYPHENS = ("-", "–", "‐", "‑")

# The parts of a name. A word that does not decline is the part that its rule says it `stays` as.
_GIVEN_NAME, _SURNAME, _MIDDLE_NAME = Stays.GIVEN_NAME, Stays.SURNAME, Stays.MIDDLE_NAME
_FAMILY_NAME, _NOUN = "family", "noun"  # Novákovi, ředitel
_NOTED_STAYS = (_GIVEN_NAME, _SURNAME, _MIDDLE_NAME, Stays.NEXT)
_PART_BY_CATEGORY = {Role.GIVEN_NAME: _GIVEN_NAME, Role.SURNAME: _SURNAME, Role.NOUN: _NOUN}


class Person(NamedTuple):
    """One person of an addressee. The names are in the nominative, or empty if not given."""

    sex: str  # MAN or WOMAN
    given_name: str = ""
    surname: str = ""
    plural_surname: str = ""  # one that several people share, in place of `surname`: Novákovi
    noun: str = ""  # what the person is, other than a title: ředitel
    shows_sex: bool = True  # false if the sex is only the likelier one: Nikola Krejčí
    order: str = ""  # such as GIVEN_FIRST, or empty unless the person has two names
    degree: str = ""  # the highest, as salutations.yaml spells it: ing


class Named(NamedTuple):
    """What an addressee names: a man, a woman, several people, a place or a thing."""

    kind: str  # THING, or a key under `kinds` in salutations.yaml
    people: tuple[Person, ...] = ()  # empty for a place or a thing


def _part_of_name(change: WordChange) -> str:
    """Return which part of a name a word is, or Stays.NEXT for a conjunction, or else nothing."""
    if change.role in _NOTED_STAYS:
        return change.role
    if change.role == Role.ADJECTIVE and change.goal.number == "P":
        return _FAMILY_NAME
    return _PART_BY_CATEGORY.get(split_category(change.role).name, "")


def _effect_on_people(change: WordChange) -> Effect:
    """Return what in a word tells two readings apart: its part of the name, gender and lemma."""
    part, lexeme, goal = _part_of_name(change), change.word.lexeme, change.goal
    if not part:
        return ()
    return (change.start, part, goal.gender, goal.number, lexeme.lemma if lexeme else None)


def _spell_as_name(change: WordChange) -> str:
    """Return a word with the capitals of a name: NOVÁK gives Novák, but VAN gives van.

    A name that was typed without diacritics gets them from the lexicon, so that it declines.
    """
    text, lexeme = change.word.text, change.word.lexeme
    if lexeme:
        is_lemma_typed_bare = (
            text.isascii() and fold_case_and_diacritics(lexeme.lemma) == text.lower()
        )
        if is_lemma_typed_bare and (text.islower() or text.isupper() or text.istitle()):
            text = lexeme.lemma
    elif Role.PARTICLE in words_table().roles_by_spelling.get(text.lower(), ()):
        return text if text.istitle() else text.lower()
    return text.title() if text.islower() or text.isupper() else text


def is_unisex(given_name: str) -> bool:
    """Return whether both men and women bear a given name, by the list or by their numbers."""
    men, women, *_ = bearers_of(given_name.title())
    if men and women and abs(men - women) <= _DECADES_BETWEEN_UNISEX:
        return True
    return without_diacritics(given_name.title()) in salutations_table().unisex_names


def _shows_sex(change: WordChange) -> bool:
    """Return whether one word settles the sex: Jana, Nováková and paní do, but Krejčí does not."""
    word, part = change.word, _part_of_name(change)
    if part == _GIVEN_NAME:
        is_known = word.lexeme is not None and not word.lexeme.guessed
        is_counted = bearers_of(word.text.capitalize()).as_given_name(change.goal.gender) > 0
        return (is_known or is_counted) and not is_unisex(word.text)
    if part == _SURNAME:
        if not word.lexeme or word.tag[CASE] == "X":  # it does not decline
            return False
        if change.goal.gender == "F":
            return True
        return not salutations_table().sexless_surname.search(_spell_as_name(change).lower())
    return part in (_NOUN, _MIDDLE_NAME)


def hides_sex(changes: Sequence[WordChange]) -> bool:
    """Return whether a name may be a man's or a woman's, however much commoner one of them is.

    That is so if it has a unisex given name, and no other word shows the sex: Míša Krejčí.
    """
    has_unisex_name = any(
        _part_of_name(change) == _GIVEN_NAME and is_unisex(change.word.text) for change in changes
    )
    return has_unisex_name and not any(map(_shows_sex, changes))


def _join_surname(changes: Sequence[WordChange], lattice: PhraseLattice) -> str:
    """Return the words of a surname as one text. A hyphen between two is kept: Malá-Horáková."""
    surname, previous_end = "", 0
    for change in changes:
        if surname:
            between = "".join(piece.text for piece in lattice.pieces[previous_end : change.start])
            surname += "-" if between in _HYPHENS else " "
        surname += _spell_as_name(change)
        previous_end = change.end
    return surname


def _without_patronymic(given_name: WordChange, surnames: list[WordChange]) -> list[WordChange]:
    """Return the surnames without the father's name: Volkov of Sergej Ivanovič Volkov."""
    pattern = salutations_table().patronymic
    others = [
        surname
        for surname in surnames
        if surname.start != given_name.end or not pattern.search(surname.word.text.lower())
    ]
    return others or surnames


def _highest_degree(pieces: Sequence[Piece]) -> str:
    """Return the highest degree among these pieces, as salutations.yaml spells it, or nothing."""
    spellings = {piece.text.lower().replace(".", "") for piece in pieces if _may_be_degree(piece)}
    return next((degree for degree in salutations_table().degree_nouns if degree in spellings), "")


def _may_be_degree(piece: Piece) -> bool:
    """Return whether a piece has a full stop or is a degree without one. Arch may be a surname."""
    roles = words_table().roles_by_spelling.get(piece.text.lower(), ())
    return "." in piece.text or Role.ABBREVIATION in roles


def _pieces_of_each_person(changes: Sequence[WordChange], pieces: list[Piece]) -> list[list[Piece]]:
    """Return the pieces cut at the conjunctions, as `split_at_conjunctions` cuts the changes."""
    cuts = [0, *(change.start for change in changes if change.role == Stays.NEXT), len(pieces)]
    return [pieces[start:end] for start, end in pairwise(cuts)]


def _person_of(
    changes: Sequence[WordChange], pieces: Sequence[Piece], lattice: PhraseLattice
) -> Person | None:
    """Return the one man or woman whom these words name, or None if they name neither.

    `pieces` are all that belong to that person, with the degrees that are not among the changes.
    """

    def singular_words(part: str) -> list[WordChange]:
        of_part = (change for change in changes if _part_of_name(change) == part)
        return [change for change in of_part if change.goal.number != "P"]

    given_names, surnames, nouns = map(singular_words, (_GIVEN_NAME, _SURNAME, _NOUN))
    genders = (change.goal.gender for change in (*given_names, *surnames, *nouns))
    sex = _SEX_BY_GENDER.get(next(filter(None, genders), ""))
    if not sex:
        return None
    noun = nouns[-1].word.text if nouns and nouns[-1].role != Role.TITLE_OF_PERSON else ""
    order = _GIVEN_NAMES_ONLY if len(given_names) > 1 else ""
    if given_names and surnames:
        surnames = _without_patronymic(given_names[-1], surnames)
        order = GIVEN_FIRST if given_names[0].start < surnames[0].start else SURNAME_FIRST
    return Person(
        sex,
        given_name=_spell_as_name(given_names[0]) if given_names else "",
        surname=_join_surname(surnames, lattice),
        noun=noun.title() if noun.isupper() else noun,
        shows_sex=any(map(_shows_sex, changes)),
        order=order,
        degree=_highest_degree(pieces),
    )


def _family_members(people: Sequence[Person], family: WordChange) -> Iterator[Person]:
    """Yield each person with the family's name. With no people, a family is a woman and a man.

    A name that is an adjective gives each a surname: Černí are Černá and Černý.
    """
    lexeme, tag = family.word.lexeme, family.word.tag
    for person in people or [Person(WOMAN), Person(MAN)]:
        if lexeme and tag.startswith("AA"):
            goal = Agreement(_GENDER_BY_SEX[person.sex], "S", NOMINATIVE)
            if rewritings := rewritings_for(lexeme.inflection, tag, goal):
                yield person._replace(surname=(lexeme.stem + rewritings[0].ending).title())
                continue
        yield person._replace(plural_surname=_spell_as_name(family))


def _kind_of_root(lattice: PhraseLattice, root: Root) -> str:
    """Return the kind of salutations.yaml whose pattern a root matches. A firm is a THING."""
    if lattice.facts[0].frame == Frame.FIRM:
        return THING
    description = f"{root.facts.kind} {root.facts.root_gender}{root.facts.number}"
    for kind, pattern in salutations_table().kind_patterns.items():
        if pattern.fullmatch(description):
            return kind
    return THING


def _named_by(lattice: PhraseLattice, group: TreeGroup) -> Named:
    """Return what an addressee names by one group of its trees."""
    changes = group.outcome.changes
    if not changes:
        return Named(_kind_of_root(lattice, group.root))
    parts, pieces = split_at_conjunctions(changes), _pieces_of_each_person(changes, lattice.pieces)
    people = list(filter(None, map(partial(_person_of, lattice=lattice), parts, pieces)))
    with_names = [person for person in people if person.given_name or person.surname]
    if families := [change for change in changes if _part_of_name(change) == _FAMILY_NAME]:
        people = list(_family_members(with_names, families[-1]))
    else:  # nouns alone are taken for one person: ředitel a jednatel
        people = with_names or people[:1]
    return Named(people[0].sex if len(people) == 1 else SEVERAL, tuple(people))


def read_addressee(
    parser: PhraseParser, addressee: str, kind: str | None, least_share: float
) -> tuple[PhraseLattice, list[Answer[Named]]]:
    """Return an addressee's lattice, and what the addressee may name, the likeliest first.

    Raises InflectionError if it is no name or noun phrase in the nominative.
    """
    grammar = parser.grammar
    request = PhraseRequest(VOCATIVE, from_case=NOMINATIVE, kind=kind, is_addressee=True)
    lattice, roots = parser.parse(addressee, request, least_share)
    outcomes = Outcomes(grammar, lattice, least_share, _effect_on_people, _NOTED_STAYS)
    groups = []
    for root in roots:
        if _kind_of_root(lattice, root) in (MAN, WOMAN, SEVERAL):
            # Passing the nominative down changes no word, but it finds those that share the case.
            goal = grammar.with_form(root.node.category, NOMINATIVE, None)
            groups += [TreeGroup(root, outcome) for outcome in outcomes.of_node(root.node, 0, goal)]
        else:  # the trees of a place or a thing need not be told apart
            groups.append(TreeGroup(root, Outcome(share=1, effect=(), changes=(), ways=[])))
    return lattice, answers_of(groups, partial(_named_by, lattice))
