"""The scale of scores. One point is a tenth of a power of ten in frequency."""

from collections.abc import Mapping
from math import log10

from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.positions import is_standard

WEIGHT_OFFSET = 40  # added to every word's weight, so that none is negative and each fits a byte
UNCOUNTED = 5  # the frequency of a lemma that the counts do not list
UNATTESTED = 0  # the weight of a derived word that no text has
RARE_TAG = -60  # the weight of a tag that was never counted
USERS_WORD = 250  # outweighs every built-in word
OTHER_CASE = -18  # for a reading in another letter case
OTHER_DIACRITICS = -5
SHAPE = 60  # the score of a number or a punctuation mark: X is a numeral, but I is the word i
NOT_STANDARD = -150  # so that any standard reading goes first: sem is an adverb before it is jsem


def tag_weight(tag: str, counted: Mapping[str, int]) -> int:
    return counted.get(tag, RARE_TAG) + (0 if is_standard(tag) else NOT_STANDARD)


def weight_offset(inflection: Inflection, counted: Mapping[str, int]) -> int:
    """A word's weight less its frequency. Its forms share that frequency, as their tags weigh."""
    mass = sum(10 ** (counted.get(tag, RARE_TAG) / 10) for _, tag in inflection.forms(""))
    return WEIGHT_OFFSET - round(10 * log10(mass))
