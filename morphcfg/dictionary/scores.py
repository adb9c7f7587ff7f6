"""The scale of scores. One point is a tenth of a power of ten in frequency."""

from collections.abc import Mapping

from morphcfg.tags.positions import is_standard

WEIGHT_OFFSET = 40  # added to every word's weight, so that none is negative and each fits a byte
RARE_TAG = -60  # the weight of a tag that was never counted
USERS_WORD = 250  # outweighs every built-in word
OTHER_CASE = -18  # for a reading in another letter case
OTHER_DIACRITICS = -5
SHAPE = 60  # the score of a number or a punctuation mark: X is a numeral, but I is the word i
NOT_STANDARD = -150  # so that any standard reading goes first: sem is an adverb before it is jsem


def tag_weight(tag: str, counted: Mapping[str, int]) -> int:
    return counted.get(tag, RARE_TAG) + (0 if is_standard(tag) else NOT_STANDARD)
