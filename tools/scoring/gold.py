"""Reading gold data (the right answers), and deciding whether an answer matches it.

Treebanks come in the CoNLL-U format, with one token a line and a Prague positional tag in the
column XPOS. The other gold files are tables with tab-separated columns.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

# The indexes of a positional tag such as NNFS6-----A----. Documentation counts them from 1.
POS, SUBPOS, GENDER, NUMBER, CASE, POSSESSOR_GENDER = range(6)
PERSON, TENSE, DEGREE, NEGATION, VOICE = range(7, 12)
VARIANT = 14
TAG_LENGTH = 15
WITHOUT_VARIANT = slice(0, 12)  # also without the two reserved positions

ANY_VALUE = "X"
NOT_APPLICABLE = "-"
NEGATED = "N"

# A merged value stands for several plain ones: the gender Y is masculine, animate or inanimate.
_MERGED_GENDERS = {"H": "FN", "Q": "FN", "T": "IF", "Y": "MI", "Z": "MIN"}
_MERGED_VALUES = {GENDER: _MERGED_GENDERS, NUMBER: {"W": "SP"}, POSSESSOR_GENDER: _MERGED_GENDERS}
# Unanalysed, foreign, abbreviated and fragmentary tokens, on which the treebanks disagree,
# and punctuation.
_UNSCORED_POS = "XFBSQZ"
_CLOSED_CLASSES = "PC"  # pronouns and numerals
_PASSIVE_PARTICIPLE = "Vs"


class Token(NamedTuple):
    """The columns FORM to DEPREL of a line of CoNLL-U."""

    form: str
    lemma: str
    upos: str
    tag: str
    feats: str = "_"
    head: str = "_"
    relation: str = "_"


def read_rows(table: str) -> list[list[str]]:
    """Return the cells of each line of a table, leaving out blank lines and comments."""
    return [line.split("\t") for line in table.split("\n") if line and not line.startswith("#")]


def is_comment_or_empty_node(line: str) -> bool:
    """Return whether a line of CoNLL-U is a comment, or an elided word with an ID such as 5.1."""
    token_id = line.partition("\t")[0]
    return line.startswith("#") or "." in token_id


def read_tokens(conllu: str, *, with_contracted_words: bool) -> Iterator[Token]:
    """Yield the syntactic words of a CoNLL-U text, punctuation included.

    A contraction such as "abych" has a line with a range for its ID, followed by a line for each
    of its words, "aby" and "bych". The contraction itself is never yielded, and its words only
    if `with_contracted_words` is set.
    """
    last_contracted_id = 0
    for line in conllu.split("\n"):
        if not line:  # IDs start again in the next sentence
            last_contracted_id = 0
            continue
        if is_comment_or_empty_node(line):
            continue
        token_id, *columns = line.split("\t")
        if "-" in token_id:
            last_contracted_id = int(token_id.partition("-")[2])
        elif with_contracted_words or int(token_id) > last_contracted_id:
            yield Token(*columns[: len(Token._fields)])


def read_scored_words(conllu: str) -> list[Token]:
    """Return the tokens that can be scored out of context: plain words with a whole tag."""
    return [
        token
        for token in read_tokens(conllu, with_contracted_words=False)
        if token.form.isalpha()
        and len(token.tag) == TAG_LENGTH
        and token.tag[POS] not in _UNSCORED_POS
    ]


def is_gold_lemma(lemma: str, gold: Token) -> bool:
    """Return whether a lemma counts as the gold token's lemma, ignoring letter case.

    The gold lemma of a negated form may keep its prefix, so "známý" counts for "neznámý".
    """
    # Universal Dependencies gives a passive participle the lemma of an adjective, which cannot
    # be compared with the lemma of a verb.
    if gold.tag.startswith(_PASSIVE_PARTICIPLE):
        return True
    lemma, gold_lemma = lemma.casefold(), gold.lemma.casefold()
    if lemma == gold_lemma:
        return True
    return gold.tag[NEGATION] == NEGATED and "ne" + lemma == gold_lemma


def _plain_values(tag: str, position: int) -> set[str]:
    """Return the values that a tag allows at a position: {"M", "I"} for the gender Y."""
    value = tag[position]
    return set(_MERGED_VALUES.get(position, {}).get(value, value))


def is_compatible_tag(tag: str, gold: Token) -> bool:
    """Return whether a tag agrees with the gold token's tag in everything but the variant.

    A merged value agrees with each value that it covers, and a position that the gold leaves open
    agrees with anything. The scored tag may itself say X (any value) only for pronouns, numerals,
    words spelt as their lemma (which may not inflect), and for person and tense (which a
    participle lacks). A vague tag therefore earns nothing.
    """
    if len(tag) != TAG_LENGTH or tag[POS] != gold.tag[POS]:
        return False
    is_closed_class = gold.tag[POS] in _CLOSED_CLASSES
    if tag[SUBPOS] != gold.tag[SUBPOS] and not is_closed_class:
        return False
    is_spelt_as_lemma = gold.form.casefold() == gold.lemma.casefold()
    for position in range(GENDER, VOICE + 1):
        values_overlap = _plain_values(tag, position) & _plain_values(gold.tag, position)
        if values_overlap or gold.tag[position] in (ANY_VALUE, NOT_APPLICABLE):
            continue
        may_be_open = is_closed_class or is_spelt_as_lemma or position in (PERSON, TENSE)
        if tag[position] != ANY_VALUE or not may_be_open:
            return False
    return True
