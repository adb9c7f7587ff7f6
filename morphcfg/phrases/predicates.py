"""A predicate that agrees with its subject: byl smazán becomes bylo smazáno."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis
from morphcfg.phrases.answers import is_doubtful, regroup
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.forms import covers
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.pieces import pieces_of
from morphcfg.phrases.roots import LEAST_SHARE, PhraseParser
from morphcfg.phrases.subjects import Subject, subjects_of
from morphcfg.phrases.tables.agreement import agreement_table
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.positions import (
    CASE,
    DETAILED_POS,
    GENDER,
    NUMBER,
    PERSON,
    POS,
    TENSE,
    UP_TO_CASE,
    VOICE,
    fits_qw,
    is_standard,
)
from morphcfg.text.cleaning import capitalised_like
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of

_PRESENT, _PAST, _CONDITIONAL = "VB", "Vp", "Vc"
_FINITE = (_PRESENT, _CONDITIONAL)
_SHORT = ("Vs", "AC")  # smazán, rád
_LONG = ("AA", "AG", "AU", "Cr", "PL")  # připravený, první, sám
_SAME = slice(TENSE, VOICE + 1)  # tense, degree, negation, voice
_SEXES = {"man": "M", "woman": "F"}


class _Word(NamedTuple):
    """A piece of the predicate. It agrees by `reading`, or stays."""

    start: int
    end: int
    text: str
    readings: list[Analysis]
    reading: Analysis | None = None

    def first(self, *kinds: str, case: str = "1-") -> Analysis | None:
        fitting = (
            own for own in self.readings if own.tag[DETAILED_POS] in kinds and own.tag[CASE] in case
        )
        return next(fitting, None)

    @property
    def usual(self) -> str:
        return self.readings[0].tag[DETAILED_POS]


def _clauses(words: Sequence[_Word]) -> Iterator[list[_Word]]:
    """A conjunction opens a new one only before a verb: je nový a čistý is one."""
    start = 0
    for at, word in enumerate(words):
        if at and word.text.lower() in agreement_table().coordinating:
            ahead = words[at + 1 : at + 3]
            if any(own.usual in (_PRESENT, _PAST) for own in ahead):
                yield list(words[start:at])
                start = at
    yield list(words[start:])


def _with_verbs(clause: list[_Word]) -> list[_Word]:
    """One verb has the present, and the usual reading is trusted first: má is no pronoun alone."""
    past = [own.usual in (_PAST, _CONDITIONAL) for own in clause]
    if any(past) and not any(own.usual == _PRESENT for own in clause[: past.index(True)]):
        pairs = zip(clause, past, strict=True)
        return [own._replace(reading=own.readings[0]) if is_verb else own for own, is_verb in pairs]
    verbs = [own for own in clause[:1] if own.first(_PRESENT, _PAST) and own.usual not in _LONG]
    verbs += [own for own in clause if own.usual == _PRESENT]
    verbs += [own for own in clause if own.first(_PRESENT, _PAST) and own.usual not in _LONG]
    return [
        own._replace(reading=own.first(_PRESENT, _PAST)) if verbs and own is verbs[0] else own
        for own in clause
    ]


def _is_attribute(rest: Sequence[_Word]) -> bool:
    """Whether a noun follows these adjectives."""
    after = next((own for own in rest if own.usual not in _LONG), None)
    return bool(after and after.usual == "NN" and after.first("NN", case="14"))


def _with_complements(clause: list[_Word]) -> Iterator[_Word]:
    verbs = [own.reading or own.first("Vf") for own in clause]
    lemmas = {verb.lexeme.lemma for verb in verbs if verb}
    has_copula, is_governed = not lemmas or bool(lemmas & set(agreement_table().copulas)), False
    for at, word in enumerate(clause):
        short = word.first(*_SHORT)
        long = word.first(*_LONG) if word.usual in (*_LONG, "NN") else None  # nemocný
        if word.reading:
            yield word
        elif short and not is_governed and (has_copula or word.usual in _SHORT):
            yield word._replace(reading=short)
        elif long and not is_governed and not _is_attribute(clause[at + 1 :]):
            yield word._replace(reading=long if has_copula or long.tag[POS] == "P" else None)
        else:
            yield word
        is_governed = word.usual[POS] == "R" or (is_governed and word.usual[POS] in "ACP")


def _fits(tag: str, subject: Subject) -> bool:
    if tag[DETAILED_POS] in _FINITE:
        person = tag[PERSON].replace("-", "3")
        return person == subject.person and tag[NUMBER] in (subject.number, "-" * (person == "3"))
    if tag[GENDER] == "Q":
        return fits_qw(subject.gender, subject.number)
    if tag[DETAILED_POS] in _LONG and subject.counted:  # pět souborů je připravených
        return covers(tag, subject.counted)
    is_plain = tag[PERSON] != "2" and tag[CASE] in "1-" and tag[NUMBER] != "D"  # not byls
    return is_plain and covers(tag, Agreement(subject.gender, subject.number, ""))


class Predicates:
    """Finds the words of a predicate that agree, and generates them anew."""

    def __init__(self, analyzer: Analyzer, parser: PhraseParser) -> None:
        self._analyzer, self._parser = analyzer, parser
        self._words = lru_cache(maxsize=1 << 8)(self._words_of)
        self.agreeing = lru_cache(maxsize=1 << 12)(self._agreeing)

    def _words_of(self, text: str) -> tuple[list[list[_Word]], tuple[Doubt, ...]]:
        """The clauses, up to any that is subordinate."""
        words = []
        for piece in pieces_of(text):
            found = self._analyzer.analyze(piece.text.rstrip(".") or ".", guess=True, respell=False)
            standard = [own for own in found if is_standard(own.tag)] or found
            end = piece.start + len(piece.text.rstrip(".") or ".")
            words.append(_Word(piece.start, end, text[piece.start : end], standard))
        cut = next(
            (w.start for w in words[1:] if w.text.lower() in agreement_table().subordinating), None
        )
        main = [word for word in words if cut is None or word.start < cut]
        clauses = [list(_with_complements(_with_verbs(clause))) for clause in _clauses(main)]
        left = [own.text for own in words[len(main) :] if own.usual in (_PRESENT, _PAST)]
        left += [own.text for clause in clauses for own in self._predicate_nouns(clause)]
        agreeing = [own.reading for clause in clauses for own in clause if own.reading]
        doubts = [Doubt("no-agreement", own) for own in (left if agreeing else [text])]
        doubts += [
            Doubt("guessed-like", own.form(), own.lexeme.inflection.paradigm)
            for own in agreeing
            if own.lexeme.guessed
        ]
        return clauses, tuple(doubts)

    @staticmethod
    def _predicate_nouns(clause: list[_Word]) -> list[_Word]:
        """Those that would need another word or number: je náš zákazník, stal se vítězem."""
        lemmas = {own.reading.lexeme.lemma for own in clause if own.reading}
        if not lemmas or not lemmas <= set(agreement_table().copulas):
            return []
        free = takewhile(lambda own: own.usual[POS] != "R", clause)
        return [own for own in free if own.readings[0].tag[UP_TO_CASE] in ("NNMS1", "NNMS7")]

    def _form(self, reading: Analysis, text: str, subject: Subject) -> str:
        tag = reading.tag
        forms = [
            own.form()
            for own in forms_of(reading.lexeme, tag[DETAILED_POS])
            if own.tag[_SAME] == tag[_SAME] and is_standard(own.tag) and _fits(own.tag, subject)
        ]
        if tag[POS] == "P":  # sám goes on as sama, and samý as samá
            forms.sort(key=lambda form: form[-1].isascii() != text[-1].isascii())
        return text if text.lower() in forms or not forms else capitalised_like(text, forms[0])

    def _auxiliary(self, subject: Subject) -> str:
        word = self._analyzer.lexicon.lexemes(agreement_table().auxiliary)[0]
        return forms_of(word, f"VB?{subject.number}???{subject.person}P?A")[0].form()

    def _clause(self, clause: list[_Word], subject: Subject, participles: Subject) -> list[str]:
        """The text of each word. The first and second person add an auxiliary to the past."""
        kinds = [own.reading.tag[DETAILED_POS] if own.reading else "" for own in clause]
        forms = [
            self._form(own.reading, own.text, subject if kind in _FINITE else participles)
            if own.reading
            else own.text
            for own, kind in zip(clause, kinds, strict=True)
        ]
        if subject.person != "3" and _PAST in kinds and _CONDITIONAL not in kinds:
            auxiliary, past = self._auxiliary(subject), kinds.index(_PAST)
            clitics = [at for at, own in enumerate(forms) if own in agreement_table().clitics]
            first = int(clause[0].text.lower() in agreement_table().coordinating)
            if clitics and clitics[0] <= past + 1:
                forms[clitics[0]] = f"{auxiliary} {forms[clitics[0]]}"
            elif auxiliary not in forms:
                forms[first] += f" {auxiliary}"
        return forms

    def _text(self, text: str, subject: Subject, participles: Subject) -> str:
        parts, at = [], 0
        for clause in self._words(text)[0]:
            for word, form in zip(clause, self._clause(clause, subject, participles), strict=True):
                parts += [text[at : word.start], form]
                at = word.end
        whole = "".join(parts) + text[at:]
        for apart, fused in shipped_yaml("paradigms/school/tenses.yaml")["fused"].items():
            whole = re.sub(rf"\b{apart}\b", fused, whole)
        return whole

    def text_for(self, text: str, subject: Subject, phrase: str, kind: str | None) -> str:
        """A gender that is not known is that of the `kind`, or else the masculine."""
        sex = _SEXES.get(kind or "")
        if sex and phrase.lower() == agreement_table().polite:
            return self._text(text, subject, Subject(sex, "S"))
        gender = (sex if subject.person != "3" else None) or subject.gender or sex or "I"
        return self._text(text, own := subject._replace(gender=gender), own)

    def _agreeing(self, text: str, phrase: str, kind: str | None) -> Reply:
        _, subjects = subjects_of(self._parser, phrase, kind, LEAST_SHARE)
        (best, share, _), *rivals = regroup(
            subjects, lambda subject: self.text_for(text, subject, phrase, kind)
        )
        doubts = [Doubt("rival", rivals[0].value)] if is_doubtful(share) else []
        subject = subjects[0].value
        if (
            not subject.gender
            and not kind
            and best != self.text_for(text, subject, phrase, "woman")
        ):
            doubts.append(Doubt("no-gender", phrase))
        is_as_given = subject[:3] == ("M", "S", "3") and best == text
        return Reply(best, (*doubts, *([] if is_as_given else self._words(text)[1])))
