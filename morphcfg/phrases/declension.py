"""Declining a phrase: parse it, change the root's case, and generate the words that share it."""

from __future__ import annotations

from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.tree import Tree
from morphcfg.cfg.weighted import Leaf, Node
from morphcfg.errors import InflectionError
from morphcfg.phrases.forms import inflected
from morphcfg.phrases.grammar import Agreement, phrase_grammar, table
from morphcfg.phrases.lattice import Lattices, Piece
from morphcfg.phrases.numerals import CASES, Numerals, counted_form
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.language import Language

_CLOSE_CALL = 6  # another answer that is a quarter as likely is worth a word
_MOST_OUTCOMES = 6
_NOMINATIVE = 45  # a valid nominative wins
_NOMINATIVE_ASKED = 22  # less surely, if that is the case to put it into
_ANY_CASE = -14  # a word that does not decline is less likely the head: New York
_PLURAL = -5
_OTHER_KIND = -80
_VOCATIVE_OF_PERSON = 15

_Changes: TypeAlias = tuple[tuple[Leaf, Agreement], ...]
_Outcomes: TypeAlias = list[tuple[float, _Changes]]  # with what each loses against the best


class Request(NamedTuple):
    case: str
    number: str | None = None
    from_case: str | None = None
    kind: str | None = None
    guess: bool = True
    after_preposition: bool = False
    counted_by: str | None = None  # the kind of number that stands before the phrase

    def checked(self) -> Request:
        if self.kind not in (None, *(kinds := table("grammar")["kinds"])):
            raise InflectionError(f"unknown kind {self.kind!r}; it is one of {', '.join(kinds)}")
        if self.case not in CASES or (self.from_case or self.case) not in CASES:
            raise InflectionError("a case is one of 1 to 7")
        return self._replace(number="P") if self.number == "D" else self


class Declined(NamedTuple):
    text: str
    doubts: tuple[str, ...]
    agreement: Agreement  # of the phrase as it was given


class Decliner:
    def __init__(self, language: Language) -> None:
        self.grammar = phrase_grammar()
        self.numerals = Numerals(language, self.grammar)
        self._lattices = Lattices(language, self.grammar, self.numerals)
        self._prior = cache(self._prior_of)
        self.decline = lru_cache(maxsize=1 << 12)(self._decline)

    def _prior_of(self, category: int, request: Request) -> tuple[float, bool] | None:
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
        self, phrase: str, request: Request
    ) -> tuple[list[Piece], list[tuple[float, Node, bool]]]:
        """The parses that come close to the best, each with what it loses."""
        pieces, leaves = self._lattices.of(phrase, request.kind, request.guess)
        scored = [
            (node.weight + prior[0], node, prior[1])
            for node in self.grammar.parser.parse(leaves, len(pieces))
            if (prior := self._prior(node.category, request))
        ]
        if not scored:
            case = (
                f"case {request.from_case}"
                if request.from_case
                else "the nominative or any other case"
            )
            raise InflectionError(f"{phrase!r} is no name or noun phrase in {case}")
        scored.sort(key=itemgetter(0), reverse=True)
        best = scored[0][0]
        return pieces, [
            (best - own, node, fits) for own, node, fits in scored if best - own < _CLOSE_CALL
        ]

    def _outcomes(self, node: Node, goal: int, slack: float, renumber: bool) -> _Outcomes:
        """The sets of words that change if the node is to become the goal."""
        grammar = self.grammar
        found: _Outcomes = []
        for weight, source, *children in node.ways:
            if (loss := node.weight - weight) >= slack:
                continue
            if not children:
                found.append((loss, ((source, grammar.agreement(goal)),)))
                continue
            categories = tuple([child.category for child in children])
            goals = grammar.passed_down(grammar.names[source], goal, categories, renumber)
            ways: _Outcomes = [(loss, ())] if goals else []
            for child, wanted in zip(children, goals or (), strict=False):
                if wanted is not None or grammar.name(child.category) == "Unparsed":
                    own = self._outcomes(
                        child, child.category if wanted is None else wanted, slack - loss, renumber
                    )
                    ways = [(a + b, x + y) for a, x in ways for b, y in own if a + b < slack]
            found += ways
        if len(found) > 1:
            found.sort(key=itemgetter(0))
            distinct = {changes: loss for loss, changes in reversed(found)}
            found = sorted(((loss, c) for c, loss in distinct.items()), key=itemgetter(0))
        return found[:_MOST_OUTCOMES]

    def _text(self, phrase: str, pieces: list[Piece], changes: _Changes, request: Request) -> str:
        parts, at = [], 0
        forms = inflected(changes, after_preposition=request.after_preposition)
        for (leaf, goal), form in zip(changes, forms, strict=True):
            if leaf.word.value is not None:
                form = self.numerals.spell(leaf.word.value, goal.gender or "I", goal.case)
                form = in_case_of(leaf.word.text, form)
            if form != leaf.word.text:
                parts += [phrase[at : pieces[leaf.start].start], form]
                at = pieces[leaf.end - 1].end
        return "".join(parts) + phrase[at:]

    def _goal(self, root: Node, request: Request) -> int:
        case, number = request.case, request.number
        if request.counted_by:
            gender = self.grammar.agreement(root.category).gender
            _, number, case = counted_form(self.grammar, request.counted_by, gender, case)
        return self.grammar.changed(root.category, case, number)

    def _decline(self, phrase: str, request: Request) -> Declined:
        """Raises InflectionError, with the cause, for a phrase that cannot be declined."""
        pieces, roots = self._roots(phrase, request)
        renumber = bool(request.number or request.counted_by)
        outcomes = [
            (loss + more, changes, root, is_of_kind)
            for loss, root, is_of_kind in roots
            for more, changes in self._outcomes(
                root, self._goal(root, request), _CLOSE_CALL - loss, renumber
            )
        ]
        answers: dict[str, Declined] = {}
        failure = InflectionError(f"{phrase!r} has no such form")
        for _, changes, root, is_of_kind in sorted(outcomes, key=itemgetter(0)):
            try:
                text = self._text(phrase, pieces, changes, request)
            except InflectionError as error:
                failure = error
                continue
            doubts = [leaf.word.doubt for leaf, _ in changes if leaf.word.doubt]
            doubts += (
                [] if is_of_kind else [f"{phrase!r} does not look like its kind, {request.kind}"]
            )
            answers.setdefault(
                text, Declined(text, tuple(doubts), self.grammar.agreement(root.category))
            )
        if not answers:
            raise failure
        best, *others = answers.values()
        if others:
            close = f"it may also be {' or '.join(repr(other.text) for other in others[:2])}"
            return best._replace(doubts=(*best.doubts, close))
        return best

    def tree(self, phrase: str, request: Request) -> Tree:
        def built(node: Node) -> Tree:
            _, source, *children = max(node.ways, key=itemgetter(0))
            label = self.grammar.shown(node.category)
            return Tree(label, tuple(map(built, children)) or (source.word.text,))

        _, [(_, root, _), *_] = self._roots(phrase, request)
        return built(root)
