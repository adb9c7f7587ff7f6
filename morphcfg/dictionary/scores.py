"""The scale of weights and scores. Ten points more mean ten times the frequency.

An analysis scores its lexeme's weight plus its tag's weight, plus any of the penalties below.
A lemma's *frequency* is in the same points, and counts occurrences in a thousand million words.
"""

from collections.abc import Mapping
from math import log10

from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.positions import is_standard

POINTS_PER_DECADE = 10  # points for each power of ten

WEIGHT_OFFSET = 40  # added to every word's weight, so that none is negative and each fits a byte
UNCOUNTED = 5  # the frequency of a lemma that lexicon/counts/ does not list
UNATTESTED = 0  # the weight of a derived word that no text has
RARE_TAG = -60  # the weight of a tag that was never counted
USERS_WORD = 250  # the weight of a user's word, which outweighs every built-in word
EXTRA_FORM = 1  # the weight of a form that a user adds to a word, which ranks after known readings
SHAPE = 60  # the score of a number or a punctuation mark: X is a numeral, but I is the word i

# Penalties
OTHER_CASE = -18  # for a word written in another letter case than the lexicon has
OTHER_DIACRITICS = -5  # for a word written with other diacritics than the lexicon has
FORMATION = -30  # for a word that a rule makes of a listed one, since it is the rarer
LISTED_NEGATIVE = -120  # for ne + zbytný, since nezbytný is a lemma of its own
NOT_STANDARD = -150  # so that any standard reading goes first: sem is an adverb before it is jsem


def tag_weight(tag: str, counted: Mapping[str, int]) -> int:
    """Return what a tag adds to a score. `counted` has the weight of each tag seen in text."""
    return counted.get(tag, RARE_TAG) + (0 if is_standard(tag) else NOT_STANDARD)


def tag_frequency(tag: str, counted: Mapping[str, int]) -> float:
    """Return a tag's counted weight as a plain ratio, which can be summed: -10 gives 0.1."""
    return 10 ** (counted.get(tag, RARE_TAG) / POINTS_PER_DECADE)


def weight_offset(inflection: Inflection, counted: Mapping[str, int]) -> int:
    """Return what to add to a lemma's frequency to get the weight of a word of this inflection.

    The word's forms share its frequency in proportion to their tags' frequencies. So the
    frequency is divided by the sum of those, which in points is a subtraction.
    """
    total = sum(tag_frequency(tag, counted) for _form, tag in inflection.forms(""))
    return WEIGHT_OFFSET - round(POINTS_PER_DECADE * log10(total))
