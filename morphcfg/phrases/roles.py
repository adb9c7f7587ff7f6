"""The names in paradigms/phrases/grammar.yaml that the code refers to.

A role is a category without its case, number and gender, such as `Noun[k=place]`. When the grammar
is read, it is checked to declare every name here, so the two cannot drift apart.
"""

from __future__ import annotations

COUNTING_RULE = "counted"  # the rule that joins a number to its noun
COUNTED = "Core"  # the category of that noun, and of what the rule makes


class Role:
    """The categories of words that the code gives out or looks for."""

    NOUN = "Noun"
    THING = "Noun[k=thing]"
    TITLE_OF_PERSON = "Noun[k=title]"  # pan
    NAMING_NOUN = "Naming"  # píseň, which a title may follow
    GIVEN_NAME = "Given"
    SURNAME = "Surname"
    FIXED_SURNAME = "FixedSurname"  # a woman's that has no feminine ending: Janě Svoboda
    PARTICLE = "Particle"  # van
    PRONOUN = "Pronoun"
    ADJECTIVE = "Adj[k=plain]"
    FEW = "Adj[k=few]"  # dva, tři and čtyři, which agree as adjectives do
    NUMERAL = "Num"
    HALF = "Num[k=half, +word]"  # půl
    DAY = "Day"  # 24.
    PREPOSITION = "Prep"
    CONJUNCTION = "Conj"
    COMMA = "Comma"
    DASH = "Dash"
    OPENING = "Opening"  # a quotation mark or a bracket
    ABBREVIATION = "Abbreviation"
    LEGAL_FORM = "Legal"  # s.r.o.
    # A label names something and does not decline.
    NAME_LABEL = "Label[k=name]"  # tarif Start
    CODE_LABEL = "Label[k=code]"  # SIM karta
    NUMBER_LABEL = "Label[k=number]"  # Praha 5
    MARK_LABEL = "Label[k=mark]"
    FOREIGN_LABEL = "Label[k=foreign]"  # wellness pobyt
    WORD_LABEL = "Label[k=word]"  # an adverb or a particle
    # These cover all the pieces up to the end of the phrase, and leave them as they are.
    TITLE_OF_WORK = "Title"  # píseň Černá růže
    REST = "Rest"  # from a preposition, a comma, a dash or a bracket on
    UNPARSED = "Unparsed"  # from anywhere on, which makes the answer doubtful


class NumberKind:
    """The ways in which a number counts its noun, which are the values of k in category Num."""

    ONE = "one"  # 1 dům
    FEW = "few"  # 2 domy
    MANY = "many"  # 5 domů, s 5 domy
    NOUN = "noun"  # tisíc domů, s tisícem domů
    FRACTION = "fraction"  # 2,5 domu


class Stays:
    """What a rule's `stays` may say of its child that does not decline."""

    GIVEN_NAME = "given"
    SURNAME = "surname"  # Janě Svoboda
    MIDDLE_NAME = "middle"  # Nguyen Van Minhovi
    NEXT = "next"  # a conjunction or a comma between two people or things
    UNPARSED = "unparsed"


def constants_of(namespace: type) -> list[str]:
    """Return the values of a class that only holds constants, such as those above."""
    return [value for name, value in vars(namespace).items() if name.isupper()]


def numeral_role(number_kind: str, *, in_words: bool) -> str:
    """Return the role of a number of this NumberKind: 5 is `Num[k=many, -word]`."""
    return f"{Role.NUMERAL}[k={number_kind}, {'+' if in_words else '-'}word]"
