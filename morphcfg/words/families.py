"""A word's family: učitelka comes from učitel, and that from učit."""

from __future__ import annotations

from morphcfg.dictionary.families import ASPECT, BASE, DERIVED, PARTNER, Link, Links
from morphcfg.words.lexicon import Lexicon

_ALSO_DERIVED = "verb"  # the relation of a verb that comes from another, and is not its partner


class Families:
    """The links of a user's words go before the built-in ones."""

    def __init__(self, lexicon: Lexicon) -> None:
        *self._users, self._builtin = (Links(own.sections) for own in lexicon.dictionaries)
        self._removed = lexicon.builtin.removed

    def _of(self, lemma: str, direction: str) -> list[Link]:
        found = self._builtin.of(lemma, direction)
        if self._removed:
            found = [own for own in found if self._removed.isdisjoint((lemma, own.lemma))]
        for links in self._users:
            found = list(dict.fromkeys(links.of(lemma, direction) + found))
        return found

    def base(self, lemma: str) -> Link | None:
        return next(iter(self._of(lemma, BASE)), None)

    def bases(self, lemma: str) -> list[str]:
        """The nearest first."""
        chain = [lemma]
        while (link := self.base(chain[-1])) and link.lemma not in chain:
            chain.append(link.lemma)
        return chain[1:]

    def partners(self, lemma: str) -> list[str]:
        return [link.lemma for link in self._of(lemma, PARTNER)]

    def related(self, lemma: str) -> dict[str, list[str]]:
        """Its aspect partners, and what derives from it, the commonest first."""
        partners = self.partners(lemma)
        found = {ASPECT: partners} if partners else {}
        for _, relation, other in self._of(lemma, DERIVED):
            if other not in partners:
                found.setdefault(_ALSO_DERIVED if relation == ASPECT else relation, []).append(
                    other
                )
        return found
