"""The facts about words and parses that a tree's score is made of.

paradigms/phrases/features.yaml explains each fact, and combines the facts into features. It calls
them by the field names here, and weights.tsv holds their values, so neither may change unless the
weights are learned again.
"""

from __future__ import annotations

from typing import NamedTuple


class ReadingFacts(NamedTuple):
    """The facts about one way to take a word, such as Jana as a woman's given name."""

    role: str
    source: str  # a Source
    name: str = ""  # the kind of name: given, surname, place, …
    gender: str = ""
    form: str = ""  # the number and the case: S1


class Amounts(NamedTuple):
    """The facts about one way to take a word that are numbers. Each multiplies a weight."""

    rarity: float = 0
    oddness: float = 0
    length: float = 0
    plurality: float = 0


NO_AMOUNTS = Amounts()


class WordFacts(NamedTuple):
    """The facts about a word in its phrase that hold however the word is taken."""

    shape: str  # its letter case: lower, title, acronym, …
    usual: str  # the role of its commonest reading, and a noun's gender: GivenF
    citable: str  # a Citable
    ending: str
    position: str  # a Position
    before: str  # the `usual` of the word before it
    after: str
    hint: str  # the kind that the caller gave
    frame: str  # a Frame
    task: str  # ADDRESSEE for a salutation or a kind


class RootFacts(NamedTuple):
    """The facts about a parse of the whole phrase, and about what is asked of it."""

    kind: str  # the root's feature k
    root_gender: str
    number: str
    given: str  # the case that the phrase is in, or ANY_CASE
    asked: str  # an Asked
    hint: str
    size: str  # a Size
    first: str  # the shape of the first word
    last: str


# The phrase is an addressee: an item of a list of people, which may lack capitals and diacritics.
ADDRESSEE = "cell"
ANY_CASE = "any"  # the phrase does not decline
COMMON_WORD, UNKNOWN_NAME = "common", "unknown"  # values of `name`, beside the lexicon's kinds
ODD_PLURAL = "plural"  # the `form` of a name in the plural, if the name has a singular
USUAL_OF_UNKNOWN, USUAL_WITHOUT_ROLE = "unknown", "other"  # the `usual` of a word with no role


class Source:
    """Where a way to take a word comes from."""

    KNOWN = "known"  # the lexicon
    LOWER_CASE_NAME = "recased"  # the lexicon's name, for a word that was typed in small letters
    LOWER_CASE_ADDRESSEE = "lowered"  # the same, in a cell
    RESTORED = "restored"  # the lexicon's word with diacritics, for one that was typed without
    GUESS = "guess"  # the guesser, for an unknown word
    ENDING = "ending"  # `surnames` of words.yaml
    AS_NAME = "as-name"  # `any-name` of words.yaml
    AS_FORM = "as-form"  # `men` and `adjectives` of words.yaml
    LABEL = "label"  # the word is taken for a label, which does not decline
    LISTED = "listed"  # its spelling alone gives the role
    RUN = "run"  # several pieces are taken as one


class Citable:
    """Whether the lexicon has a word as a nominative, the form that a phrase is cited in."""

    NOMINATIVE = "nominative"
    OBLIQUE = "oblique"
    UNINFLECTED = "uninflected"
    UNKNOWN = "unknown"


class Position:
    """Where a word stands in its phrase."""

    ALONE = "alone"
    FIRST = "first"
    INNER = "inner"
    LAST = "last"


class Frame:
    """What the phrase as a whole looks like."""

    FIRM = "firm"  # it has a legal form
    NUMBERED = "numbered"  # it ends in a number
    NONE = ""


class Asked:
    """What the caller asks for, as far as that hints at what the phrase is."""

    NOMINATIVE = "1"  # so the phrase is probably given in another case
    VOCATIVE = "5"  # so it probably names a person
    OBLIQUE = "oblique"
    CASE_IS_KNOWN = "told"  # the caller says which case it is given in
    ADDRESSEE = ADDRESSEE  # a salutation or a kind


class Size:
    """Whether the phrase has one piece or several."""

    WORD = "word"
    PHRASE = "phrase"
