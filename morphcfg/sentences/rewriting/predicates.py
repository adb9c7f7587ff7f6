"""A predicate that agrees with a subject: byl smazán becomes bylo smazáno for 5 souborů.

The predicate is analysed after a pronoun that it agrees with. That pronoun then changes into the
subject, as a term does in `rewrite`.
"""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache, partial

from morphcfg.errors import InflectionError
from morphcfg.phrases.answers import Answer, is_doubtful, regroup
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.options import AgreeRequest
from morphcfg.phrases.subjects import Subject
from morphcfg.phrases.tables.kinds import PERSON as ANY_PERSON
from morphcfg.phrases.tables.kinds import kinds_table
from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.editing import EditedText
from morphcfg.sentences.network import ROOT_RELATION
from morphcfg.sentences.rewriting.changes import (
    FEMININE,
    MASCULINE,
    PLURAL,
    SINGULAR,
    THIRD,
    Change,
    Features,
    features_of,
    genders_and_numbers,
    matching_genders_and_numbers,
    person_of,
)
from morphcfg.sentences.rewriting.drafts import Causes
from morphcfg.sentences.rewriting.request import GENDER_OF_SEX
from morphcfg.sentences.rewriting.rewriter import Rewriter, edits_of, rewriter_of
from morphcfg.sentences.rewriting.rules import FINITE, PERSONAL, SHORT, rules
from morphcfg.sentences.rewriting.tree import Node, Tree, trees_of
from morphcfg.sentences.tokenizer import Piece
from morphcfg.tags.positions import CASE, DETAILED_POS, NUMBER, POS, PUNCTUATION
from morphcfg.text.cleaning import normalize_unicode, text_of
from morphcfg.text.edits import Edit
from morphcfg.words.analysis import Analyzer

_REMEMBERED_ANSWERS = 1 << 12
_INANIMATE = "I"
_USER_NAME = re.compile(r"\S*[_@]\S*")  # whose parts say nothing of its owner
_SUBJECT = "nsubj"
_ENDS_OF_CLAUSE = ("J", PUNCTUATION)  # the parts of speech: J is a conjunction


def _as_personal(readings: list[Candidate]) -> Candidate:
    """Return a word's reading as a personal pronoun in the nominative: ty is also from ten."""
    return next(
        reading
        for reading in readings
        if rules().kinds.get(reading.tag[DETAILED_POS]) == PERSONAL
        and reading.tag[CASE] == NOMINATIVE
    )


def _causes(new: Features, words: list[Node]) -> Causes:
    """Return the change of the pronoun that stands in for the subject, which is the first word."""
    pronoun = words[0]
    return Causes({pronoun: pronoun.form}, {pronoun: Change(features_of(pronoun), new)}, {})


def _make_first_word_subject(tree: Tree) -> Tree:
    """Return a tree whose first word is certain to be the only subject of the first main clause."""
    pronoun, *words = tree.words
    pronoun.set_reading(_as_personal(pronoun.readings))
    top_words = [word for word in words if not word.head] or pronoun.dependents
    if not top_words:
        return tree._replace(rivals=[])
    root = next((word for word in top_words if word.verbs()), top_words[0])
    for word in list(pronoun.dependents):
        word.attach(root if word is not root else None, word.relation)
    root.attach(None, ROOT_RELATION)
    for other in root.dependents_in(rules().subject.relations):
        other.attach(root, "dep")
    pronoun.attach(root, _SUBJECT)
    rivals = [
        rival
        for rival in tree.rivals
        if pronoun.place not in (rival.place, rival.head)
        if rival.head != root.place or not rival.relation.startswith(pronoun.relation)
    ]
    return tree._replace(rivals=rivals)


class Predicates:
    """Makes predicates agree. A template repeats its predicate, so the answers are remembered."""

    def __init__(self, rewriter: Rewriter) -> None:
        self._rewriter, self._phrases = rewriter, rewriter.phrases
        self._with_features = lru_cache(_REMEMBERED_ANSWERS)(self._inflect)

    def _stand_in_pronoun(self, pieces: list[Piece]) -> str:
        """Return the first pronoun that the first verbs of a predicate agree with."""
        candidates = self._rewriter.tagger.words.candidates
        tags: list[str] = []
        for piece in pieces:
            tag = candidates(piece.form)[0].tag
            if tags and tag[POS] in _ENDS_OF_CLAUSE:
                break
            if rules().kinds.get(tag[DETAILED_POS]) in (FINITE, SHORT):
                tags.append(tag)
        persons = {person_of(tag) for tag in tags if rules().kinds[tag[DETAILED_POS]] == FINITE}
        for pronoun in rules().stand_in_subjects:
            tag = _as_personal(candidates(pronoun)).tag
            pairs = genders_and_numbers(tag)
            genders = "".join(gender for gender, number in pairs if number == pairs[0][1])
            features = Features(genders, pairs[0][1], person_of(tag))
            if features.person in (persons or {THIRD}) and all(
                matching_genders_and_numbers(tag, features) for tag in tags
            ):
                return pronoun
        return rules().stand_in_subjects[0]

    def _trees(self, predicate: str) -> list[Tree]:
        """Return the trees of a predicate's sentences, each after a pronoun as its subject."""
        tagger = self._rewriter.tagger
        sentences = [
            [Piece(self._stand_in_pronoun(pieces), ""), *pieces]
            for batch in tagger.splitter.sentences([predicate])
            for pieces in batch
        ]
        return [_make_first_word_subject(trees[0]) for trees in trees_of(tagger, sentences)]

    def _inflect(self, predicate: str, features: Features) -> Reply:
        """Return a predicate for a subject of these features."""
        text = EditedText()
        edits: list[Edit] = []
        doubts: list[Doubt] = []
        list(text.read([predicate]))  # It holds what it has read, to be edited.
        trees = self._trees(predicate)
        for tree in trees:
            outcome = self._rewriter.outcome(tree, partial(_causes, features))
            edits += edits_of(tree.pieces, outcome.tokens)
            doubts += outcome.doubts
        if not any(word.kind and word.tag[POS] != "P" for tree in trees for word in tree.words):
            doubts.append(Doubt("no-agreement", predicate))
        return Reply(text.release(edits), tuple(doubts))

    def for_subject(self, predicate: str, phrase: str, kind: str | None, subject: Subject) -> Reply:
        """Return a predicate for a subject.

        If the gender is unknown, it is the sex in `kind`, or else the masculine inanimate.
        """
        sex = GENDER_OF_SEX.get(kind or "")
        if sex and rules().addresses.get(phrase.lower()) == PLURAL:
            return self._with_features(predicate, Features(sex, SINGULAR, subject.person, PLURAL))
        gender = (sex if subject.person != THIRD else None) or subject.gender or sex or _INANIMATE
        counted_gender = subject.counted.gender or _INANIMATE if subject.counted else ""
        features = Features(gender, subject.number, subject.person, "", counted_gender)
        return self._with_features(predicate, features)

    def _subjects(self, phrase: str, kind: str | None) -> list[Answer[Subject]]:
        """Return a subject's possible features. If it cannot be parsed, `kind` gives them."""
        if phrase.lower() in rules().addresses:
            tag = _as_personal(self._rewriter.tagger.words.candidates(phrase.lower())).tag
            gender = MASCULINE if tag[NUMBER] == PLURAL else ""
            return [Answer(Subject(gender, tag[NUMBER], person_of(tag)), 1.0, [])]
        if not (kind in GENDER_OF_SEX and _USER_NAME.fullmatch(phrase)):
            with suppress(InflectionError):
                return self._phrases.subjects(phrase, kind)
        genders = kinds_table().genders[kind] if kind and kind != ANY_PERSON else ()
        return [Answer(Subject(genders[0], SINGULAR), 1.0, [])] if genders else []

    def agree(self, predicate: object, subject: object, request: AgreeRequest) -> Reply:
        """Return the predicate in the form that agrees with the subject."""
        predicate, kind = normalize_unicode(text_of(predicate)), request.kind
        phrase = " ".join(normalize_unicode(text_of(subject)).split())
        subjects = self._subjects(phrase, kind)
        if not subjects:
            return Reply(predicate, (Doubt("no-subject", phrase),))
        answer_for = partial(self.for_subject, predicate, phrase, kind)
        (best, share, _), *rivals = regroup(subjects, lambda subject: answer_for(subject).text)
        likeliest = next(
            answer.value for answer in subjects if answer_for(answer.value).text == best
        )
        doubts = [Doubt("rival", rivals[0].value)] if is_doubtful(share) else []
        for_sexes = [likeliest._replace(gender=sex) for sex in (MASCULINE, FEMININE)]
        is_sex_open = kind in (None, ANY_PERSON)
        if is_sex_open and answer_for(for_sexes[0]).text != answer_for(for_sexes[1]).text:
            if not likeliest.gender:
                doubts.append(Doubt("no-gender", phrase))
            elif (
                not phrase.islower()
                and Doubt("sex", phrase) in self._phrases.kind_of(phrase).doubts
            ):
                # The parser is sure of René Kočí, but nobody can be.
                doubts.append(Doubt("sex", phrase))
        # A template is written for one man, so for one man no analysis of it can matter.
        features = (likeliest.gender, likeliest.number, likeliest.person)
        is_as_given = features == (MASCULINE, SINGULAR, THIRD) and best == predicate
        return Reply(best, (*doubts, *(() if is_as_given else answer_for(likeliest).doubts)))


@lru_cache(maxsize=8)
def predicates_of(analyzer: Analyzer) -> Predicates:
    """Return an analyser's Predicates, so that objects with one lexicon share a cache."""
    return Predicates(rewriter_of(analyzer))
