"""The rules for words that anyone may make, as a dictionary's header stores their fields.

morphcfg.compiler.productive reads them from the paradigm files. morphcfg.words.formations and
morphcfg.words.suffixes apply them.
"""

from __future__ import annotations

from typing import NamedTuple


class Formation(NamedTuple):
    """A productive kind of compound, made of a first part and a known head: růžovo-bílý."""

    first: str  # a regular expression for the first part
    first_tag: str  # If this tag pattern is set, the first part must be a form that fits it.
    stands_for: list[str]  # endings that replace the last letter to give that form: růžov-ý
    head: str  # a tag pattern for the head's lemma
    head_lemma: str  # If this regular expression is set, the head's lemma must fit it.
    drops: list[str]  # the traits of the head that the compound need not have
    is_negatable: bool  # whether the head's prefixes may stand before the first part: ne-ko-…
    allows_capitals: bool  # if not, a word with a capital is left to be guessed as a name


class Suffix(NamedTuple):
    """A productive suffix, which follows the stem of a known base: vozovk-ový."""

    models: list[tuple[str, str]]  # known lemmas with the suffix, each cut before it: kov, ový
    stem: str  # a regular expression that the stem must fit
    base: str  # a tag pattern for the form that the stem makes with one of `base_endings`
    base_endings: list[str]
    allows_capitals: bool  # if not, a word with a capital is left to be guessed as a name
