"""The answers that a row may get, each with its share and its features."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from operator import attrgetter

from morphcfg import InflectionError, Morphology
from morphcfg.phrases.answers import Answer, regroup
from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.features import Weights
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import FORMAL, PhraseRequest
from morphcfg.phrases.people import Named
from morphcfg.phrases.predicates import Predicates
from morphcfg.phrases.roots import PhraseParser
from morphcfg.phrases.salutations import Greeter
from morphcfg.phrases.subjects import subjects_of
from tools.phrases import cells
from tools.phrases.counting import expected
from tools.phrases.fitting import Rival
from tools.phrases.rows import Row

_LEAST_SHARE = 1e-6  # a right answer must be found before it can rise
_BEAMS = (64, 96)  # wider than in use, for the same reason
_MOST_RIVALS = 6


class Learner:
    """Answers rows by some weights."""

    def __init__(self, czech: Morphology, weights: Weights) -> None:
        self._parser = PhraseParser(czech._analyzer, PhraseGrammar(weights), _BEAMS)
        self._decliner = Decliner(self._parser)
        self._greeter = Greeter(self._decliner)
        self._predicates = Predicates(czech._analyzer, self._parser)

    def answers(self, row: Row) -> tuple[PhraseLattice, list[Answer[str]]]:
        if row.kind == "agree":
            words, subject = row.phrase.split(" + ")
            lattice, found = subjects_of(self._parser, subject, None, _LEAST_SHARE)
            text_for = partial(self._predicates.text_for, words, phrase=subject, kind=None)
            return lattice, regroup(found, text_for)
        values: dict[str, Callable[[Named], str]] = {
            cells.WHO: cells.who,
            "gender": attrgetter("kind"),
            "salute": lambda named: self._greeter.greeting(named.people, FORMAL, row.phrase).text,
        }
        if row.kind in values:
            lattice, readings = self._greeter.readings(row.phrase, None, _LEAST_SHARE)
            return lattice, regroup(readings, values[row.kind])
        request = PhraseRequest(row.case, kind=row.hint)
        return self._decliner.answers(row.phrase, request, _LEAST_SHARE)

    def rivals(self, row: Row) -> list[Rival]:
        try:
            lattice, answers = self.answers(row)
        except InflectionError:
            return []
        answers = [a for at, a in enumerate(answers) if at < _MOST_RIVALS or a.value in row.answers]
        if not answers[1:]:
            return [Rival(answer.value in row.answers, 1, {}) for answer in answers]
        counts = [expected(self._parser.grammar, lattice, answer) for answer in answers]
        found = []
        for answer, own in zip(answers, counts, strict=True):
            more = {name: own.get(name, 0) - counts[0].get(name, 0) for name in own | counts[0]}
            features = {name: amount for name, amount in more.items() if abs(amount) > 0.02}
            found.append(Rival(answer.value in row.answers, answer.share, features))
        return found
