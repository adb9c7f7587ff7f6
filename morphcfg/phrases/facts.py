"""The facts about words and parses that a tree's score is made of.

paradigms/phrases/features.yaml explains each fact, and combines the facts into features. It calls
them by the field names here, and weights.tsv holds their values, so neither may change unless the
weights are learned again.
"""

from __future__ import annotations

from typing import NamedTuple


class ReadingFacts(NamedTuple):
    """The facts about one way to take a word, such as Jana as a woman's given name."""

    role: str  # the category without its agreement: Noun[k=place]
    source: str  # a Source
    name: str = ""  # the kind of name: given, surname, place, …
    gender: str = ""  # as in the tag
    form: str = ""  # the number and the case: S1


class Amounts(NamedTuple):
    """The facts about one way to take a word that are numbers. Each multiplies a weight."""

    rarity: float = 0  # the logarithm of its lexeme's odds against the word's commonest
    oddness: float = 0  # the same for this reading against the lexeme's best
    length: float = 0  # the number of pieces, in a run to the end of the phrase
    plurality: float = 0  # the logarithm of how much commoner the lemma's plural is
    bearers: float = 0  # the logarithm of how many people bear the name in this role and sex
    minority: float = 0  # the same against the name's commonest role and sex, so never above 0


NO_AMOUNTS = Amounts()


class WordFacts(NamedTuple):
    """The facts about a word in its phrase that hold however the word is taken."""

    shape: str  # its letter case: lower, title, acronym, …
    usual: str  # the role of its commonest reading, and a noun's gender: GivenF
    citable: str  # a Citable
    ending: str  # its last two letters
    position: str  # a Position
    spacing: str  # JOINED if it touches the piece before it, and otherwise empty
    before: str  # the `usual` of the word before it
    after: str  # the `usual` of the word after it
    hint: str  # the kind that the caller gave
    frame: str  # a Frame
    task: str  # ADDRESSEE if a salutation or a kind is asked for, and otherwise empty


class RootFacts(NamedTuple):
    """The facts about a parse of the whole phrase, and about what is asked of it."""

    kind: str  # the root's feature k, which is finer than the caller's kind: town, street, …
    root_gender: str  # the root's feature g
    number: str  # the root's feature n
    given: str  # the case that the phrase is in, or ANY_CASE
    asked: str  # an Asked
    hint: str  # the kind that the caller gave
    size: str  # a Size
    first: str  # the letter case (`shape`) of the first word
    last: str  # that of the last word


# The phrase is an addressee: an item of a list of people, which may lack capitals and diacritics.
ADDRESSEE = "cell"
JOINED = "joined"
ANY_CASE = "any"  # the phrase does not decline
COMMON_WORD, UNKNOWN_NAME = "common", "unknown"  # values of `name`, beside the lexicon's kinds
NOUN_FOR_WOMAN = "feminine"  # a further kind of a common word that is made from a man's: učitelka
ODD_PLURAL = "plural"  # the `form` of a name in the plural, if the name has a singular
USUAL_OF_UNKNOWN, USUAL_WITHOUT_ROLE = "unknown", "other"  # the `usual` of a word with no role


class Source:
    """Where a way to take a word comes from."""

    KNOWN = "known"  # the lexicon
    LOWER_CASE_NAME = "recased"  # a known name for a known word in small letters: mráz as Mráz
    LOWER_CASE_ADDRESSEE = "lowered"  # the same in an addressee, where a name is likelier
    RESTORED = "restored"  # the lexicon's word with diacritics, for one that was typed without
    GUESS = "guess"  # the guesser, for an unknown word
    ENDING = "ending"  # a surname's ending, such as -ová: `surnames` of words.yaml
    AS_NAME = "as-name"  # any word as the lemma of a new name: `any-name` of words.yaml
    AS_FORM = "as-form"  # a form of a new name: `men` and `adjectives` of words.yaml
    LABEL = "label"  # the word is taken for a label, which does not decline
    LISTED = "listed"  # its spelling alone gives the role
    RUN = "run"  # several pieces are taken as one


class Citable:
    """Whether the lexicon has a word as a nominative, the form that a phrase is cited in."""

    NOMINATIVE = "nominative"
    OBLIQUE = "oblique"  # it has the word only in other cases
    UNINFLECTED = "uninflected"  # it has the word without a case, as an adverb is
    UNKNOWN = "unknown"  # it lacks the word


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
    OBLIQUE = "oblique"  # any other case, a change of number, or a count
    CASE_IS_KNOWN = "told"  # the caller says which case it is given in
    ADDRESSEE = ADDRESSEE  # a salutation or a kind is asked for


class Size:
    """Whether the phrase has one piece or several."""

    WORD = "word"
    PHRASE = "phrase"
