"""Declining a phrase: parse it, change the root's case, and generate the words that share it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from operator import attrgetter, itemgetter
from typing import NamedTuple

from morphcfg.cfg.tree import Tree
from morphcfg.cfg.weighted import WeightedNode
from morphcfg.errors import InflectionError
from morphcfg.phrases.doubts import Doubt
from morphcfg.phrases.features import RootFacts, odds, table
from morphcfg.phrases.forms import PhraseWord, WordChange, inflected
from morphcfg.phrases.grammar import Agreement, PhraseGrammar
from morphcfg.phrases.lattice import UNPARSED, Lattices, PhraseLattice
from morphcfg.phrases.numerals import CASES, Numerals, counted_form
from morphcfg.phrases.outcomes import Outcome, Outcomes
from morphcfg.text.cleaning import in_case_of
from morphcfg.words.analysis import Analyzer

_LEAST_SHARE = 0.01  # a tree with less cannot make an answer doubtful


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
        kinds, in_czech = table("grammar")["kinds"], table("grammar")["czech-kinds"]
        if (kind := in_czech.get(self.kind, self.kind)) not in (None, *kinds):
            known = ", ".join([*kinds, *in_czech])
            raise InflectionError(f"unknown kind {kind!r}; it is one of {known}")
        if self.case not in CASES or (self.from_case or self.case) not in CASES:
            raise InflectionError("a case is one of 1 to 7")
        return self._replace(kind=kind, number="P" if self.number == "D" else self.number)


class Root(NamedTuple):
    """A node over the whole phrase."""

    odds: float
    node: WeightedNode
    facts: RootFacts
    is_of_kind: bool  # that the caller told


class Answer(NamedTuple):
    """A text, with its share of the probability and the trees that give it, the likeliest first."""

    text: str
    share: float
    sources: list[tuple[Root, Outcome]]


class Declined(NamedTuple):
    """The answer, such as Jany Novákové, with what to warn the user of."""

    text: str
    doubts: tuple[Doubt, ...]
    agreement: Agreement  # of the phrase as it was given
    head: PhraseWord | None = None


def _word_doubts(changes: Sequence[WordChange]) -> Iterator[Doubt]:
    """A person's name is seldom guessed wrongly without a rival; another word often is."""
    for change in changes:
        lexeme, text = change.word.lexeme, change.word.text
        if change.role == UNPARSED:
            yield Doubt("unparsed", text)
        elif lexeme and lexeme.guessed and change.role.startswith("Noun"):
            yield Doubt("guessed-like", text, lexeme.inflection.paradigm)


class Decliner:
    """Puts a name or a noun phrase into a case: pan Novák becomes pane Nováku."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar) -> None:
        self.grammar = grammar
        self.numerals = Numerals(analyzer, grammar)
        self._lattices = Lattices(analyzer, grammar, self.numerals)
        self._as_root = cache(self._as_root_of)
        self.decline = lru_cache(maxsize=1 << 12)(self._decline)

    def _as_root_of(
        self, category: int, request: PhraseRequest, looks: tuple[str, str, str]
    ) -> tuple[float, RootFacts, bool] | None:
        """How well a category suits the request, and whether it is of the kind that was told."""
        grammar = self.grammar
        gender, number, given = grammar.agreement(category)
        if grammar.name(category) not in grammar.start or (
            given and request.from_case not in (None, given)
        ):
            return None
        is_plain = request.case in "15" and not request.counted_by
        is_plain &= request.case == "5" or not request.number
        asked = "told" if request.from_case else request.case if is_plain else "oblique"
        kind, hint = grammar.kind(category), request.kind or ""
        facts = RootFacts(kind, gender, number, given or "any", asked, hint, *looks)
        is_of_kind = not hint or (gender or "X") in table("grammar")["kinds"][hint]
        return odds(grammar.of_root.weight(facts)), facts, is_of_kind

    def _roots(self, lattice: PhraseLattice, request: PhraseRequest) -> list[Root]:
        """The best first. What the caller tells is certain, if any parse allows it."""
        nodes = self.grammar.parser.parse(*lattice.shapes()).values()
        size = "phrase" if lattice.pieces[1:] else "word"
        looks = (size, lattice.facts[0].shape, lattice.facts[-1].shape)
        roots = [
            Root(node.odds * own[0], node, *own[1:])
            for node in nodes
            if (own := self._as_root(node.category, request, looks))
        ]
        roots = [root for root in roots if root.is_of_kind] or roots
        return sorted(roots, key=attrgetter("odds"), reverse=True)

    def _parsed(self, phrase: str, request: PhraseRequest) -> tuple[PhraseLattice, list[Root]]:
        lattice = self._lattices.of(phrase, request.kind or "", guess=request.guess)
        if lattice.pieces and (roots := self._roots(lattice, request)):
            return lattice, roots
        case = (
            f"case {request.from_case}" if request.from_case else "the nominative or any other case"
        )
        raise InflectionError(f"{phrase!r} is no name or noun phrase in {case}")

    def _text(
        self, phrase: str, lattice: PhraseLattice, outcome: Outcome, request: PhraseRequest
    ) -> str:
        parts, at = [], 0
        forms = inflected(outcome.changes, after_preposition=request.after_preposition)
        for (start, end, word, goal, _), form in zip(outcome.changes, forms, strict=True):
            if word.value is not None:
                form = in_case_of(
                    word.text, self.numerals.spell(word.value, goal.gender or "I", goal.case)
                )
            if form != word.text:
                parts += [phrase[at : lattice.pieces[start].start], form]
                at = lattice.pieces[end - 1].end
        return "".join(parts) + phrase[at:]

    def _goal(self, root: WeightedNode, request: PhraseRequest) -> int:
        case, number = request.case, request.number
        if request.counted_by:
            gender = self.grammar.agreement(root.category).gender
            _, number, case = counted_form(self.grammar, request.counted_by, gender, case)
        return self.grammar.changed(root.category, case, number)

    def answers(
        self, phrase: str, request: PhraseRequest, least: float = _LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Answer]]:
        """The likeliest first. Raises InflectionError, with the cause, if there is none."""
        lattice, roots = self._parsed(phrase, request)
        renumber = bool(request.number or request.counted_by)
        outcomes = Outcomes(self.grammar, lattice, least, renumber=renumber)
        found = [
            (root.odds * outcome.share, root, outcome)
            for root in roots
            if root.odds >= least * roots[0].odds
            for _, outcome in outcomes.of(root.node, 0, self._goal(root.node, request))
        ]
        by_text: dict[str, list[tuple[Root, Outcome]]] = {}
        for _, root, outcome in sorted(found, key=itemgetter(0), reverse=True):
            try:
                text = self._text(phrase, lattice, outcome, request)
            except InflectionError as error:
                outcomes.failure = error
            else:
                by_text.setdefault(text, []).append((root, outcome))
        sums = {text: sum(r.odds * o.share for r, o in own) for text, own in by_text.items()}
        if not (total := sum(sums.values())):
            raise outcomes.failure or InflectionError(f"{phrase!r} has no such form")
        answers = [Answer(text, sums[text] / total, own) for text, own in by_text.items()]
        return lattice, sorted(answers, key=attrgetter("share"), reverse=True)

    def _decline(self, phrase: str, request: PhraseRequest) -> Declined:
        _, (best, *rivals) = self.answers(phrase, request)
        root, outcome = best.sources[0]
        doubts = list(_word_doubts(outcome.changes))
        if not root.is_of_kind:
            doubts.append(Doubt("other-kind", phrase, request.kind or ""))
        if best.share < float(table("features")["doubtful"]):
            doubts.append(Doubt("rival", rivals[0].text))
        words = [change.word for change in outcome.changes]
        head = next((word for word in words if word.tag[:1] == "N"), words[0] if words else None)
        return Declined(best.text, tuple(doubts), self.grammar.agreement(root.node.category), head)

    def tree(self, phrase: str, request: PhraseRequest) -> Tree:
        def built(node: WeightedNode, start: int) -> Tree:
            _, source, *children = max(node.ways, key=itemgetter(0))
            label = self.grammar.shown(node.category)
            if not children:
                own = lattice.spans[start, start + node.length].candidates[source]
                return Tree(label, (own.word.text,))
            return Tree(label, tuple(map(built, children, (start, start + children[0].length))))

        lattice, roots = self._parsed(phrase, request)
        return built(roots[0].node, 0)
