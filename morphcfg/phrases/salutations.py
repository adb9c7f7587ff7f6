"""How a letter greets whom a cell names, by paradigms/phrases/salutations.yaml."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from operator import attrgetter

from morphcfg.errors import InflectionError
from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.features import table
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import BY_GIVEN_NAME, PhraseRequest
from morphcfg.phrases.people import MAN, SEVERAL, WOMAN, Named, PeopleReader, Person, is_unisex
from morphcfg.phrases.roots import LEAST_SHARE, Answer, answers_of, is_doubtful, regrouped
from morphcfg.text.cleaning import bare

_LEAST_KNOWN = 0.6  # a kind with less of the probability is no answer


class Greeter:
    """Tells a man from a woman, a place and a thing, and greets the people."""

    def __init__(self, decliner: Decliner) -> None:
        self._decline, self._reader = decliner.decline, PeopleReader(decliner.parser)
        self._table = table("salutations")
        self.kind_of = lru_cache(maxsize=1 << 12)(self._kind_of)
        self.salutation = lru_cache(maxsize=1 << 12)(self._salutation)

    def _vocative(self, name: str, sex: str, from_case: str = "1") -> Reply:
        """Of a name or a noun. What will not decline stays."""
        title = self._table["titles"][sex] * (sex == MAN or name.islower())
        with suppress(InflectionError):
            phrase = f"{title} {name}".strip() if from_case == "1" else name
            found = self._decline(phrase, PhraseRequest("5", "S", from_case, sex))
            return Reply(found.text.split(" ", phrase != name)[-1], found.doubts)
        return Reply(name, (Doubt("no-form", name),))

    def _by_surname(self, person: Person) -> Reply:
        if person.family:
            for plural, (case, feminine) in self._table["families"].items():
                if person.family.endswith(plural) and person.sex == WOMAN:
                    return Reply(person.family.removesuffix(plural) + feminine)
                if person.family.endswith(plural):
                    return self._vocative(person.family, MAN, case)
        if person.surname and person.sex == WOMAN:
            return Reply(person.surname)
        name = person.surname or person.noun
        return self._vocative(name, person.sex) if name else Reply("")

    def greeting(self, people: Sequence[Person], style: str, cell: str) -> Reply:
        """Names that were typed without diacritics stay without them."""
        if not people:
            return Reply(self._table["neutral"])
        if is_by_given := _is_by_given(people, style):
            names = [self._vocative(person.given, person.sex) for person in people]
        else:
            people = sorted(people, key=lambda person: person.sex != WOMAN)
            names = list(map(self._by_surname, people))
        spelt = [own.given if is_by_given else own.surname for own in people]
        texts = [
            bare(name.text) if cell.isascii() and not own.isascii() else name.text
            for name, own in zip(names, spelt, strict=True)
        ]
        doubts = [doubt for name in names for doubt in name.doubts]
        if is_by_given:
            listed = [", ".join(texts[:-1]), texts[-1]]
            return Reply(f" {self._table['and']} ".join(filter(None, listed)), tuple(doubts))
        doubts += [Doubt("no-given", cell)] * (style == BY_GIVEN_NAME)
        doubts += [Doubt("no-surname", cell)] * (not all(texts))
        parts = (f"{self._table['formal'][p.sex]} {t}" for p, t in zip(people, texts, strict=True))
        first, *others = map(str.strip, parts)
        is_alike = set(others) == {first}  # Petr a Pavel Novákovi
        text = self._table["alike"][people[0].sex] if is_alike else ", ".join([first, *others])
        return Reply(text[0].upper() + text[1:], tuple(doubts))

    def readings(
        self, cell: str, kind: str | None, least: float = LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Answer[Named]]]:
        lattice, sources = self._reader.sources(cell, kind, least)
        return lattice, answers_of(sources, lambda *own: self._reader.named(lattice, *own))

    def _readings(self, cell: str, kind: str | None) -> list[Answer[Named]]:
        with suppress(InflectionError):
            return self.readings(cell, kind)[1]
        return []

    def _kind_of(self, cell: str) -> Reply:
        """Its text is empty if the kind is not known."""
        readings = self._readings(cell, None)
        if not (kinds := regrouped(readings, attrgetter("kind"))):
            return Reply("", (Doubt("unknown-kind", cell),))
        (kind, share, _), *rivals = kinds
        best = next(own.value for own in readings if own.value.kind == kind)
        if kind == SEVERAL:
            return Reply("", (Doubt("several", cell),))
        if not all(person.shows_sex for person in best.people):
            return Reply("", (Doubt("sex", cell),))
        if share < _LEAST_KNOWN:
            return Reply("", (Doubt("unknown-kind", cell),))
        return Reply(kind, (Doubt(f"maybe-{rivals[0].value}", cell),) if is_doubtful(share) else ())

    def _contradicts(self, cell: str, kind: str) -> bool:
        """A woman may bear a man's surname, but not his given name."""
        if self.kind_of(cell) != Reply(WOMAN if kind == MAN else MAN):
            return False
        people = self._readings(cell, None)[0].value.people
        return kind == MAN or any(own.given and not is_unisex(own.given) for own in people)

    def _salutation(self, cell: str, style: str, kind: str | None) -> Reply:
        neutral = self._table["neutral"]
        if kind not in (None, MAN, WOMAN):
            return Reply(neutral)
        if kind and self._contradicts(cell, kind):
            return Reply(neutral, (Doubt("other-kind", cell, kind),))
        readings = self._readings(cell, kind)
        people = [own for own in readings if own.value.people]
        if not (people if kind else readings):
            return Reply(neutral, (Doubt("unknown-kind", cell),))
        share = sum(own.share for own in people)
        if is_doubtful(share) and not kind:  # what the caller tells is certain
            return Reply(neutral, (Doubt("person", cell),) * is_doubtful(1 - share))
        said = {own.value: self.greeting(own.value.people, style, cell) for own in people}
        best, *rivals = regrouped(people, lambda named: said[named].text)
        named = next(own for own in said if said[own].text == best.value)
        alike = sum(own.share for own in people if _sexes(own.value) == _sexes(named)) / share
        is_shown = kind or all(person.shows_sex for person in named.people)
        if not _is_by_given(named.people, style) and (not is_shown or is_doubtful(alike)):
            return Reply(neutral, (Doubt("sex", cell),))
        rival = (Doubt("rival", rivals[0].value),) if is_doubtful(best.share) else ()
        return Reply(best.value, said[named].doubts + rival)


def _sexes(named: Named) -> list[str]:
    return sorted(person.sex for person in named.people)


def _is_by_given(people: Sequence[Person], style: str) -> bool:
    return style == BY_GIVEN_NAME and all(person.given for person in people)
