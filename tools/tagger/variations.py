"""Labelled sentences turned into dialogue, of which the treebanks and the raw texts have little.

A sentence of the first person may be put into the second, and any sentence may get colloquial
endings. The generator makes the forms, and the tree stays.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from random import Random

from morphcfg.memo import Memo
from morphcfg.sentences.conventions import conventions
from morphcfg.tags.positions import (
    DETAILED_POS,
    NUMBER,
    PERSON,
    POS,
    POSSESSOR_NUMBER,
    VARIANT,
    WITHOUT_VARIANT,
)
from morphcfg.text.cleaning import capitalised_like
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of
from tools.tagger.corpus import Sentence
from tools.treebank import GoldToken

_SECOND_PERSON_SHARE = 0.25  # of the sentences that can be put into the second person singular
# The shares of the sentences that are made colloquial, and of those of their words that can be
_COLLOQUIAL_DIALOGUE, _COLLOQUIAL_PROSE, _COLLOQUIAL_WORDS = 0.2, 0.02, 0.7
_FUSED_SHARE = 0.7  # of the pairs such as jsi se, which are read in the other order when fused
_COLLOQUIAL_VARIANTS = "67"
_WITH_PERSON = ("VB", "Vc", "Vi", "PP", "PH", "PS")


def _participant(token: GoldToken) -> str:
    """Return the person and the number of the speaker or addressee that a word stands for: 1S."""
    tag = token.tag
    if tag[DETAILED_POS] not in _WITH_PERSON or tag[PERSON] not in "12":
        return ""
    return tag[PERSON] + tag[POSSESSOR_NUMBER if tag[DETAILED_POS] == "PS" else NUMBER]


def _second_singular(tag: str) -> str:
    """Return a tag without its variant, and in the second person singular."""
    values = list(tag[WITHOUT_VARIANT])
    values[PERSON] = "2"
    values[POSSESSOR_NUMBER if tag[DETAILED_POS] == "PS" else NUMBER] = "S"
    return "".join(values)


def _swapped(sentence: Sentence, place: int) -> Sentence:
    """Return a sentence in which the word at a place and the next one have changed places."""
    new_numbers = {place + 1: place + 2, place + 2: place + 1}
    tokens = [token._replace(head=new_numbers.get(token.head, token.head)) for token in sentence]
    tokens[place], tokens[place + 1] = tokens[place + 1], tokens[place]
    return tokens


class Variations:
    """Varies sentences. It learns the pronouns of each tag from the sentences that it is given."""

    def __init__(self, analyzer: Analyzer, sentences: Iterable[Sentence]) -> None:
        self._analyzer = analyzer
        self._forms = Memo(self._generate)
        pronouns = Counter(
            (token.tag[DETAILED_POS], token.lemma)
            for sentence in sentences
            for token in sentence
            if token.tag[POS] == "P" and _participant(token) == "2S"
        )
        # The commonest lemma of each kind of pronoun is entered last.
        self._pronouns = dict(pair for pair, _ in reversed(pronouns.most_common()))

    def _generate(self, key: tuple[str, str]) -> list[tuple[str, str]]:
        """Return each form of a lemma that has a tag, in any variant, with its whole tag."""
        lemma, tag = key
        lexemes = self._analyzer.lexicon.lexemes(lemma)
        forms = [form for lexeme in lexemes for form in forms_of(lexeme, tag[DETAILED_POS])]
        return [(form.form(), form.tag) for form in forms if form.tag[WITHOUT_VARIANT] == tag]

    def _in_second_person(self, sentence: Sentence, participant: str, rng: Random) -> Sentence:
        """Return a sentence with ty in place of já or vy, or as it is if a form is lacking."""
        tokens = []
        for token in sentence:
            if _participant(token):
                lemma = self._pronouns.get(token.tag[DETAILED_POS], token.lemma)
                forms = self._forms[lemma, _second_singular(token.tag)]
                if not forms or _participant(token) != participant:
                    return sentence
                form, tag = forms[0]
                token = token._replace(
                    form=capitalised_like(token.form, form), lemma=lemma, tag=tag
                )
            tokens.append(token)
        for place in range(1, len(tokens) - 1):
            is_fused = [tokens[place + 1].form, tokens[place].form] in conventions().fused.values()
            if is_fused and tokens[place].tag[POS] == "V" and rng.random() < _FUSED_SHARE:
                return _swapped(tokens, place)
        return tokens

    def _colloquial(self, token: GoldToken, rng: Random) -> GoldToken:
        if token.tag[POS] not in "ACPV" or rng.random() > _COLLOQUIAL_WORDS:
            return token
        forms = self._forms[token.lemma, token.tag[WITHOUT_VARIANT]]
        if not (forms := [pair for pair in forms if pair[1][VARIANT] in _COLLOQUIAL_VARIANTS]):
            return token
        form, tag = rng.choice(forms)
        return token._replace(form=capitalised_like(token.form, form), tag=tag)

    def of(self, sentences: Iterable[Sentence], seed: int) -> Iterator[Sentence]:
        """Yield each sentence, most as they are, and some in the second person or colloquial."""
        rng = Random(seed)
        for sentence in sentences:
            participant = next(filter(None, map(_participant, sentence)), "")
            # Plural participles would not fit a singular, so vy changes only where there is none.
            is_polite = participant == "2P" and not any(
                token.tag[NUMBER] == "P" and token.tag[POS] in "AV" and not _participant(token)
                for token in sentence
            )
            if (participant == "1S" or is_polite) and rng.random() < _SECOND_PERSON_SHARE:
                sentence = self._in_second_person(sentence, participant, rng)
            is_dialogue = participant in ("1S", "2S")
            if rng.random() < (_COLLOQUIAL_DIALOGUE if is_dialogue else _COLLOQUIAL_PROSE):
                sentence = [self._colloquial(token, rng) for token in sentence]
            yield sentence
