"""Guessing what a visitor of the page means by a text: which view of it, and which spelling.

The page has one box for everything. A text can be viewed as a word with its tables, as a phrase
in all cases, as a tagged sentence, or as a list of phrases to put into one case.
"""

from __future__ import annotations

import re

from morphcfg.morphology import Morphology
from morphcfg.phrases.tables.reading import VOCATIVE
from morphcfg.school.tables import WordTable, variants_in
from morphcfg.sentences.result import Token
from morphcfg.tags.positions import NEGATION
from morphcfg.text.cleaning import LONGEST_WORD
from morphcfg.words.reading import Reading
from morphcfg.words.reflexives import is_listed_with

VIEWS = WORD, PHRASE, SENTENCE, LIST = "word", "phrase", "sentence", "list"
# The probability of being a phrase that a text needs if it looks like a clause, and if it does not.
_SURELY_PHRASE, _POSSIBLY_PHRASE = 0.5, 0.001
# A word within the limit of length, perhaps with hyphens or apostrophes, or any one character.
_ONE_WORD = re.compile(rf"(?=.{{1,{LONGEST_WORD}}}$)(?:\w+(?:[-'’]\w+)*|\S)")
_LINES_TO_JUDGE = 9  # to tell a list from running text
_LONGEST_VERB_FORM = 4  # words: byl bych se smál
_REFLEXIVE_CLITIC = "P7"  # how the tags of se and si begin
_FINITE_VERBS = ("VB", "Vp", "Vi", "Vc")  # likewise: present, past, imperative and conditional
_ATTRIBUTIVE = ("acl", "acl:relcl")  # the relations of a clause to a noun
_ENDS_OF_PROSE = (".", "!", "?", ",")
_SHORT_SENTENCE = 4  # tokens
_PHRASES_BESIDE_PROSE = 0.85  # the share of a list's lines that are phrases, if one is prose


def possible_views(czech: Morphology, text: str, *, has_blank_line: bool) -> list[str]:
    """Return the views that a text may have, the likeliest first. The text itself is stripped."""
    lines = [line.strip() for line in text.splitlines() if line.strip()][:_LINES_TO_JUDGE]
    if len(lines) > 1:
        return [LIST, SENTENCE] if _is_list(czech, lines) else [SENTENCE, LIST]
    # With a hyphen or an apostrophe, it counts as one word only if the lexicon has it.
    if _ONE_WORD.fullmatch(text) and (text.isalnum() or len(text) == 1 or _is_known(czech, text)):
        views = [WORD, PHRASE, SENTENCE]
    else:
        views = [PHRASE, SENTENCE] if _is_phrase(czech, text) else [SENTENCE, PHRASE]
        views = [WORD, *views] if verb_tables(czech, text) else views
    if has_blank_line:  # it may be a column with one filled cell
        return [LIST, *views] if views[0] == PHRASE else [*views, LIST]
    return views


def without_final_mark(text: str) -> str:
    """Strip the punctuation after a single word, such as `Prší.`, and leave other text alone."""
    word = text.rstrip(".,!?")
    return word if word.isalpha() else text


def corrections(czech: Morphology, word: str) -> list[str]:
    """Return the words that an unknown word may be a misspelling of: mesto gives město.

    A known word has no corrections, so rada does not give ráda.
    """
    if not _ONE_WORD.fullmatch(word) or not word.isalpha() or _is_known(czech, word):
        return []
    restored = czech.restore_diacritics(word)
    suggestions = [restored] if _is_known(czech, restored) else []
    return list(dict.fromkeys([*suggestions, *czech.near_lemmas(word)]))


def with_diacritics(czech: Morphology, text: str) -> str | None:
    """Return a text with its diacritics, or None if it lacks none. One word gets `corrections`."""
    restored = text if _ONE_WORD.fullmatch(text) else czech.restore_diacritics(text)
    return restored if restored != text else None


def verb_tables(czech: Morphology, text: str, language: str = "en") -> list[WordTable]:
    """Return the tables of the text as a word (smát se), or else those that have it (budu psát)."""
    words = text.lower().split()
    if len(text) > LONGEST_WORD or len(words) > _LONGEST_VERB_FORM:
        return []
    tokens = czech.tag_tokens(words)
    # A clitic is looked up without its fused auxiliary: smál ses is in the table of smát se.
    clitics = [
        token.form.removesuffix("s") for token in tokens if token.tag.startswith(_REFLEXIVE_CLITIC)
    ]
    readings = [reading for word in words for reading in czech.analyze(word)]
    verb_lemmas = dict.fromkeys(reading.lemma for reading in readings if reading.tag.pos == "V")
    if tables_of_text := czech.tables(text, language=language):
        return tables_of_text
    # Any verb may take a clitic, but one that always does is meant: smějí se is not of smět.
    reflexives = [
        lemma for lemma in verb_lemmas if any(is_listed_with(lemma, clitic) for clitic in clitics)
    ]
    return [
        table
        for lemma in reflexives or verb_lemmas
        for table in czech.tables(" ".join([lemma, *clitics]), language=language)
        if matching_forms(czech, table, text)
    ]


def matching_forms(czech: Morphology, table: WordTable, text: str) -> list[str]:
    """Return the table's forms that consist of the text's words, in any order, negated or not."""
    words = text.lower().split()
    as_typed = sorted(words)
    without_negation = sorted(form_in_table(czech.analyze(word)[0]) for word in words)
    forms = (variant["form"] for variant in variants_in(table))
    return [form for form in forms if sorted(form.split()) in (as_typed, without_negation)]


def form_in_table(reading: Reading) -> str:
    """Return a reading's form as tables list it, in small letters and not negated: vidím."""
    positive = reading.inflect(polarity="Pos") if is_negated(reading) else None
    return (positive or reading).form.lower()


def is_negated(reading: Reading) -> bool:
    """Say whether a reading has the negative prefix, as nevidím has."""
    return reading.tag[NEGATION] == "N"


def _is_known(czech: Morphology, word: str) -> bool:
    """Say whether the lexicon has a word. An unknown word's one reading has no paradigm."""
    return len(word) <= LONGEST_WORD and bool(czech.analyze(word)[0].paradigm)


def _is_list(czech: Morphology, lines: list[str]) -> bool:
    """Say whether lines are a column of names or phrases, rather than a text such as a letter."""
    are_phrases = [_is_phrase(czech, line) for line in lines]
    has_prose = any(
        not is_phrase and " " in line and line.endswith(_ENDS_OF_PROSE)
        for line, is_phrase in zip(lines, are_phrases, strict=True)
    )
    return sum(are_phrases) >= len(lines) * (_PHRASES_BESIDE_PROSE if has_prose else 1 / 2)


def _is_finite(tag: str) -> bool:
    return tag.startswith(_FINITE_VERBS)


def _may_hide_verb(czech: Morphology, tokens: list[Token]) -> bool:
    """Say whether the tagger found no finite verb in a short line, though a word may be one.

    In `Dítě pláče.` the last word may also be a noun. The first word and the mark do not count.
    """
    if len(tokens) > _SHORT_SENTENCE or any(_is_finite(token.tag) for token in tokens):
        return False
    later_words = [token.form for token in tokens[1:-1] if token.form.islower()]
    return any(_is_finite(reading.tag) for word in later_words for reading in czech.analyze(word))


def _is_clause(czech: Morphology, tokens: list[Token]) -> bool:
    """Say whether a line's main verb is finite. That of a relative clause does not count."""
    root = next(number for number, token in enumerate(tokens, 1) if not token.head)
    if tokens[-1].form in _ENDS_OF_PROSE:
        if _may_hide_verb(czech, tokens):
            return True
    elif all(token.form[0].isupper() for token in tokens if token.form[0].isalpha()):
        return False  # many surnames are verbs: Pospíšil Petr
    return any(
        _is_finite(token.tag) and token.head in (0, root) and token.deprel not in _ATTRIBUTIVE
        for token in tokens
    )


def _is_phrase(czech: Morphology, text: str) -> bool:
    """Say whether a line is a name or a noun phrase to decline, rather than a sentence."""
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    if not tokens or _is_clause(czech, tokens) or tokens[0].upos == "INTJ":  # Ahoj Jano
        return False
    if tokens[0].upos == "ADP" and text[1:].islower():  # S pozdravem, but not the name U Fleků
        return False
    looks_like_clause = any(
        token.upos in ("VERB", "AUX") or token.tag.case == VOCATIVE or token.form in "?!"
        for token in tokens
    )
    least_probability = _SURELY_PHRASE if looks_like_clause else _POSSIBLY_PHRASE
    return czech.phrase_probability(text) > least_probability
