"""Names for the flags of hunspell-cs.

A flag is one letter that stands for a set of affixes. The line `zima/ZQ` has the flags Z and Q,
which give zimy, zimě, zim and so on. Several flags are always held as one string, so that `+`
joins them and `in` looks for one.
"""

from __future__ import annotations


class Flag:
    """The flags by their meaning. A letter has several names if word classes use it differently."""

    # Prefixes.
    NEGATION = "N"  # ne-
    SUPERLATIVE = "E"  # nej-, on a comparative
    SUPERLATIVE_AND_NEGATION = "W"  # ne-, nej- and nejne-, on a comparative
    UNITS_PREFIX = "F"  # jedena-, dvaa- and the like: dvacátý gives dvaadvacátý

    # Masculine animate nouns.
    HARD_ANIMATE = "P"  # pán, předseda
    SOFT_ANIMATE = "U"  # muž, otec
    PLURAL_I = "I"  # Češi
    PLURAL_E = "D"  # Pražané
    PLURAL_OVE = "V"  # Švédové
    CLASSICAL = "D"  # a Greek or Latin ending drops: génius, génia

    # Other nouns.
    HARD_INANIMATE = "H"  # hrad
    GENITIVE_A = "L"  # les, lesa
    LOCATIVE_E = "R"  # pekle
    SOFT_INANIMATE = "S"  # stroj, and neuters like stavení
    FEMININE = "Z"  # žena, růže
    ONE_NUMBER = "C"  # only the singular of a neuter in -o, or only the plural: Ražice
    BARE_GENITIVE_PLURAL = "Q"  # zim, dlátek
    BARE_GENITIVE_OF_PLACE = "D"  # Poděbrad

    # Foreign names.
    FOREIGN_NAME = "í"  # Olivia, Bondy
    FOREIGN_ADJECTIVAL_NAME = "é"  # Bukowski

    # Adjectives.
    ADJECTIVE = "Y"  # the endings of any adjective, possessives included
    REGULAR_COMPARATIVE = "y"  # drnovitější
    ADVERB = "R"  # kýčovitě
    FORM_IN_O = "O"  # libo
    NOUN_IN_OST = "K"  # kýčovitost; on a noun, the endings of kost or kuře
    NOUN_IN_CNOST = "C"  # pandemičnost

    # Verbs.
    CONJUGATION = "A"  # on the infinitive of most verbs: iterovat
    CONJUGATION_IN_AM = "J"  # on the infinitive of a verb like dělat, dělám
    IRREGULAR_INFINITIVE = "I"  # dojít, whose other forms have lines of their own
    PRESENT = "B"  # on a present form that has a line of its own: dojdu
    PARTICIPLE = "O"  # on a participle that has a line of its own: odepsal, převzat
    PASSIVE = "T"  # umíchán
    SOFTENED_PASSIVE = "C"  # dodrcen
    TRANSGRESSIVE = "X"  # myslejíc


# Either of these flags shows that an adjective is a comparative.
COMPARATIVE_FLAGS = Flag.SUPERLATIVE + Flag.SUPERLATIVE_AND_NEGATION
# Either of these flags shows that a noun is masculine animate.
ANIMATE_FLAGS = Flag.HARD_ANIMATE + Flag.SOFT_ANIMATE


def has_any(flags: str, choices: str) -> bool:
    """Return whether at least one of `choices` is among the flags."""
    return not set(flags).isdisjoint(choices)


def has_only(flags: str, allowed: str) -> bool:
    """Return whether every flag is one of `allowed`. That is true of no flags at all."""
    return set(flags).issubset(allowed)


def keep_only(flags: str, allowed: str) -> str:
    """Return the flags that are among `allowed`."""
    return "".join(flag for flag in flags if flag in allowed)


def without(flags: str, unwanted: str) -> str:
    """Return the flags that are not among `unwanted`."""
    return "".join(flag for flag in flags if flag not in unwanted)
