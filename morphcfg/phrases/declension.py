"""Declining a phrase: parse it, change the root's case, and generate the words that share it."""

from __future__ import annotations

from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.tree import Tree
from morphcfg.cfg.weighted import Longer, Shape, WeightedNode
from morphcfg.errors import InflectionError
from morphcfg.phrases.forms import WordChange, inflected
from morphcfg.phrases.grammar import Agreement, phrase_grammar, table
from morphcfg.phrases.lattice import Lattices, PhraseLattice, Segment
from morphcfg.phrases.numerals import CASES, Numerals, counted_form
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.analysis import Analyzer

_CLOSE_CALL = 6  # another answer that is a quarter as likely is worth a word
_MOST_OUTCOMES = 6
_NOMINATIVE = 45  # a valid nominative wins
_NOMINATIVE_ASKED = 22  # less surely, if that is the case to put it into
_ANY_CASE = -14  # a word that does not decline is less likely the head: New York
_PLURAL = -5
_GOOD_PARSE = 0
_OTHER_KIND = -80
_VOCATIVE_OF_PERSON = 15

# The start and end of a word, its place in their shape, and what it is to become.
_Changes: TypeAlias = tuple[tuple[int, int, int, Agreement], ...]
_Outcomes: TypeAlias = list[tuple[float, _Changes]]  # with what each loses against the best
_Root: TypeAlias = tuple[
    float, WeightedNode, bool
]  # its weight, and whether it is of the kind told
_Plan: TypeAlias = tuple[_Changes, Agreement, bool]


class PhraseRequest(NamedTuple):
    """What a phrase is to become, and what the caller knows of it."""

    case: str
    number: str | None = None
    from_case: str | None = None
    kind: str | None = None
    guess: bool = True
    after_preposition: bool = False
    counted_by: str | None = None  # the kind of number that stands before the phrase

    def checked(self) -> PhraseRequest:
        if self.kind not in (None, *(kinds := table("grammar")["kinds"])):
            raise InflectionError(f"unknown kind {self.kind!r}; it is one of {', '.join(kinds)}")
        if self.case not in CASES or (self.from_case or self.case) not in CASES:
            raise InflectionError("a case is one of 1 to 7")
        return self._replace(number="P") if self.number == "D" else self


class Declined(NamedTuple):
    """An answer, such as Jany Novákové, with what to warn the user of."""

    text: str
    doubts: tuple[str, ...]
    agreement: Agreement  # of the phrase as it was given


class Decliner:
    """Puts a name or a noun phrase into a case: pan Novák becomes pane Nováku."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.grammar = phrase_grammar()
        self.numerals = Numerals(analyzer, self.grammar)
        self._lattices = Lattices(analyzer, self.grammar, self.numerals)
        self._prior = cache(self._prior_of)
        self._plans = lru_cache(maxsize=1 << 12)(self._plans_of)
        self.decline = lru_cache(maxsize=1 << 12)(self._decline)

    def _prior_of(self, category: int, request: PhraseRequest) -> tuple[float, bool] | None:
        """How well a root suits the request, and whether it is of the kind that was told."""
        grammar = self.grammar
        gender, number, given = grammar.agreement(category)
        if grammar.name(category) != grammar.start or (request.from_case or given) != (
            given or request.from_case or ""
        ):
            return None
        weight: float = 0
        if given in ("", "1"):
            weight += (
                _NOMINATIVE_ASKED
                if request.case == "1" and not request.counted_by and not request.number
                else _NOMINATIVE
            )
        weight += _PLURAL * (number == "P") + _ANY_CASE * (
            not given and (not gender or request.case == "1")
        )
        if request.case == "5" and grammar.fits(category, grammar.category("NP[k=name]")):
            weight += _VOCATIVE_OF_PERSON
        if not request.kind:
            return weight, True
        roots = table("grammar")["kinds"][request.kind].items()
        fitting = [
            float(own) for root, own in roots if grammar.fits(category, grammar.category(root))
        ]
        return weight + max(fitting, default=_OTHER_KIND), bool(fitting)

    def _roots(
        self, words: tuple[Shape, ...], longer: Longer, request: PhraseRequest
    ) -> list[_Root]:
        """The parses that come close to the best, the best first."""
        scored = [
            (node.weight + prior[0], node, prior[1])
            for node in (self.grammar.parser.parse(words, longer).values() if words else ())
            if (prior := self._prior(node.category, request))
        ]
        scored.sort(key=itemgetter(0), reverse=True)
        return [root for root in scored if scored[0][0] - root[0] < _CLOSE_CALL]

    def _parsed(self, phrase: str, request: PhraseRequest) -> tuple[PhraseLattice, list[_Plan]]:
        """Only where no parse is good may the end of a phrase be left unparsed."""
        for leniently in (False, True):
            lattice = self._lattices.of(
                phrase, request.kind, guess=request.guess, leniently=leniently
            )
            weight, plans = self._plans(*lattice.shapes(), request)
            if weight is not None and (leniently or weight > _GOOD_PARSE):
                return lattice, plans
        case = (
            f"case {request.from_case}" if request.from_case else "the nominative or any other case"
        )
        raise InflectionError(f"{phrase!r} is no name or noun phrase in {case}")

    def _outcomes(
        self, node: WeightedNode, start: int, goal: int, slack: float, renumber: bool
    ) -> _Outcomes:
        """The sets of words that change if the node is to become the goal."""
        grammar = self.grammar
        found: _Outcomes = []
        for weight, source, *children in node.ways:
            if (loss := node.weight - weight) >= slack:
                continue
            if not children:
                found.append(
                    (loss, ((start, start + node.length, source, grammar.agreement(goal)),))
                )
                continue
            categories = tuple([child.category for child in children])
            goals = grammar.passed_down(grammar.names[source], goal, categories, renumber)
            ways: _Outcomes = [(loss, ())] if goals else []
            starts = (start, start + children[0].length)
            for child, at, wanted in zip(children, starts, goals or (), strict=False):
                if wanted is not None or grammar.name(child.category) == "Unparsed":
                    own = self._outcomes(
                        child,
                        at,
                        child.category if wanted is None else wanted,
                        slack - loss,
                        renumber,
                    )
                    ways = [(a + b, x + y) for a, x in ways for b, y in own if a + b < slack]
            found += ways
        if len(found) > 1:
            found.sort(key=itemgetter(0))
            distinct = {changes: loss for loss, changes in reversed(found)}
            found = sorted(((loss, c) for c, loss in distinct.items()), key=itemgetter(0))
        return found[:_MOST_OUTCOMES]

    def _text(
        self, phrase: str, pieces: list[Segment], changes: list[WordChange], request: PhraseRequest
    ) -> str:
        parts, at = [], 0
        forms = inflected(changes, after_preposition=request.after_preposition)
        for (start, end, word, goal), form in zip(changes, forms, strict=True):
            if word.value is not None:
                form = in_case_of(
                    word.text, self.numerals.spell(word.value, goal.gender or "I", goal.case)
                )
            if form != word.text:
                parts += [phrase[at : pieces[start].start], form]
                at = pieces[end - 1].end
        return "".join(parts) + phrase[at:]

    def _goal(self, root: WeightedNode, request: PhraseRequest) -> int:
        case, number = request.case, request.number
        if request.counted_by:
            gender = self.grammar.agreement(root.category).gender
            _, number, case = counted_form(self.grammar, request.counted_by, gender, case)
        return self.grammar.changed(root.category, case, number)

    def _plans_of(
        self, words: tuple[Shape, ...], longer: Longer, request: PhraseRequest
    ) -> tuple[float | None, list[_Plan]]:
        """The weight of the best parse of a shape, and what changes by it and by its rivals."""
        if not (roots := self._roots(words, longer, request)):
            return None, []
        best, renumber = roots[0][0], bool(request.number or request.counted_by)
        outcomes = [
            (best - weight + loss, (changes, self.grammar.agreement(root.category), is_of_kind))
            for weight, root, is_of_kind in roots
            for loss, changes in self._outcomes(
                root, 0, self._goal(root, request), _CLOSE_CALL - best + weight, renumber
            )
        ]
        return best, [plan for _, plan in sorted(outcomes, key=itemgetter(0))]

    def _decline(self, phrase: str, request: PhraseRequest) -> Declined:
        """Raises InflectionError, with the cause, for a phrase that cannot be declined."""
        (pieces, spans), plans = self._parsed(phrase, request)
        answers: dict[str, Declined] = {}
        failure = InflectionError(f"{phrase!r} has no such form")
        for planned, agreement, is_of_kind in plans:
            changes = [WordChange(i, j, spans[i, j].words[at], goal) for i, j, at, goal in planned]
            try:
                text = self._text(phrase, pieces, changes, request)
            except InflectionError as error:
                failure = error
                continue
            doubts = [change.word.doubt for change in changes if change.word.doubt]
            doubts += (
                [] if is_of_kind else [f"{phrase!r} does not look like its kind, {request.kind}"]
            )
            answers.setdefault(text, Declined(text, tuple(doubts), agreement))
        if not answers:
            raise failure
        best, *others = answers.values()
        if others:
            close = f"it may also be {' or '.join(repr(other.text) for other in others[:2])}"
            return best._replace(doubts=(*best.doubts, close))
        return best

    def tree(self, phrase: str, request: PhraseRequest) -> Tree:
        def built(node: WeightedNode, start: int) -> Tree:
            _, source, *children = max(node.ways, key=itemgetter(0))
            label = self.grammar.shown(node.category)
            if not children:
                return Tree(label, (lattice.spans[start, start + node.length].words[source].text,))
            return Tree(label, tuple(map(built, children, (start, start + children[0].length))))

        lattice, _ = self._parsed(phrase, request)
        _, root, _ = self._roots(*lattice.shapes(), request)[0]
        return built(root, 0)
