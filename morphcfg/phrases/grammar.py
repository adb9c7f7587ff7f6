"""The grammar of paradigms/phrases/, ready for the parser, and how a case passes down a rule."""

from __future__ import annotations

from collections import defaultdict
from functools import cache, partial
from typing import NamedTuple

from morphcfg.cfg.grammar import Rule, features_of
from morphcfg.cfg.notation import read_grammar
from morphcfg.cfg.terms import (
    FALSE,
    SLASH,
    TYPE,
    Bindings,
    Term,
    copied,
    shown,
    unify,
)
from morphcfg.cfg.weighted import WeightedParser
from morphcfg.phrases.features import (
    FOLDER,
    RULE,
    ReadingFacts,
    RootFacts,
    Templates,
    Weights,
    WordFacts,
    learned_weights,
    odds,
    table,
)

_AGREEMENT = "c=?c, n=?n, g=?g"


def for_case(values: dict[str, str], case: str) -> str | None:
    """From a table whose keys are runs of cases, such as 145."""
    return next((value for cases, value in values.items() if case in cases), None)


class Agreement(NamedTuple):
    """What a category says of its form. An open feature is empty."""

    gender: str
    number: str
    case: str


class PhraseGrammar:
    """The rules of noun phrases with their weights. A category is known by its number."""

    def __init__(self, weights: Weights) -> None:
        stated = table("grammar")
        self.of_word = Templates("word", ReadingFacts._fields + WordFacts._fields, weights)
        self.of_root = Templates("root", RootFacts._fields, weights)
        lines = [
            (name, line.replace("AGR", _AGREEMENT))
            for name, entry in stated["rules"].items()
            for line in ([entry["rule"]] if isinstance(entry["rule"], str) else entry["rule"])
        ]
        features = features_of(
            read_grammar("\n".join(line for _, line in lines), f"{FOLDER}/grammar.yaml")
        )
        self.start: list[str] = stated["start"].split()
        self.slots, self._terms = features.slots, features.rules
        self._gender, self._number, self._case = map(self.slots.index, "gnc")
        self.variants: dict[str, list[Rule]] = defaultdict(list)
        self.names: dict[Rule, str] = {}
        for rule, (name, _) in zip(features.rules, lines, strict=True):
            self.variants[name].append(rule)
            self.names[rule] = name
        self.stays: dict[Rule, str] = {
            rule: stated["rules"][name].get("stays", "") for rule, name in self.names.items()
        }
        by_rule = {rule: odds(weights.get((RULE, name), 0)) for rule, name in self.names.items()}
        self.parser = WeightedParser(features, by_rule, self._lane)
        self.agreement = cache(self._agreement)
        self.category = cache(self._category)
        self.changed = cache(self._changed)
        self.passed_down = cache(self._passed_down)

    def _lane(self, term: Term) -> bool | None:
        """A nominative gets its lead only at the root, so until then nothing else may oust it."""
        assert isinstance(term, tuple)
        return term[self._case] == "1" if isinstance(term[self._case], str) else None

    def _category(self, text: str, gender: str = "", number: str = "", case: str = "") -> int:
        """The number of a category such as Adj[k=few], with more features put in."""
        name, _, inside = text.rstrip("]").partition("[")
        values = {TYPE: name, SLASH: FALSE, "g": gender, "n": number, "c": case}
        for part in filter(None, inside.split(", ")):
            feature, equals, value = part.partition("=")
            values |= {feature: value} if equals else {part[1:]: part[0]}
        return self._numbered(tuple(values.get(slot) or at for at, slot in enumerate(self.slots)))

    def _numbered(self, term: Term) -> int:
        return self.parser.number(copied((term,), {})[0])

    def _values(self, category: int) -> list[Term]:
        term = self.parser.terms[category]
        assert isinstance(term, tuple)
        return list(term)

    def name(self, category: int) -> str:
        return self.parser.names[category]

    def shown(self, category: int) -> str:
        return shown((self.parser.terms[category],), self.slots)[0]

    def _agreement(self, category: int) -> Agreement:
        values = self._values(category)
        stated = (values[at] for at in (self._gender, self._number, self._case))
        return Agreement(*(value if isinstance(value, str) else "" for value in stated))

    def kind(self, category: int) -> str:
        value = self._values(category)[self.slots.index("k")]
        return value if isinstance(value, str) else ""

    def _changed(self, category: int, case: str, number: str | None) -> int:
        """With another case, and another number unless that is None. An empty one is open."""
        values = self._values(category)
        values[self._case] = case or -1
        if number is not None:
            values[self._number] = number or -2
        return self._numbered(tuple(values))

    def _passed_down(
        self, name: str, goal: int, children: tuple[int, ...], renumber: bool
    ) -> tuple[int | None, ...] | None:
        """What each child must become for its parent to become the goal. None is no change.

        The children forget their case, and learn it anew from the first variant that unifies.
        """
        opened = [self.changed(child, "", "" if renumber else None) for child in children]
        parts = [self._apart(category, at) for at, category in enumerate((goal, *opened), 1)]
        for rule in self.variants[name]:
            terms, bindings = self._terms[rule], Bindings()
            if all(map(partial(unify, bindings=bindings), terms, parts)):
                goals = (self._numbered(term) for term in copied(terms[1:], bindings))
                return tuple(map(self._if_changed, children, goals))
        return None

    def _apart(self, category: int, place: int) -> Term:
        """With variables that no rule has, and no category in another place."""
        return copied((self.parser.terms[category],), {}, 100 * place)[0]

    def _if_changed(self, old: int, new: int) -> int | None:
        was, now = self.agreement(old), self.agreement(new)
        if not now.case:
            return None
        return self.changed(new, now.case, now.number or was.number)


@cache
def phrase_grammar() -> PhraseGrammar:
    return PhraseGrammar(learned_weights())
