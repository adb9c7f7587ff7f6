"""How a letter greets an addressee (see people.py), by paradigms/phrases/salutations.yaml."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from operator import attrgetter

from morphcfg.errors import InflectionError
from morphcfg.phrases.answers import Answer, is_doubtful, regroup, reweigh
from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.features import odds
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import (
    BY_GIVEN_NAME,
    BY_TITLE,
    ORDERS,
    PhraseRequest,
    SalutationRequest,
)
from morphcfg.phrases.people import Named, Person, is_unisex, read_addressee
from morphcfg.phrases.roots import LEAST_SHARE
from morphcfg.phrases.tables.features import features_table
from morphcfg.phrases.tables.kinds import MAN, PERSON, WOMAN
from morphcfg.phrases.tables.reading import NOMINATIVE, VOCATIVE
from morphcfg.phrases.tables.salutations import SEVERAL, rival_kind_message_key, salutations_table
from morphcfg.text.cleaning import without_diacritics

_LEAST_SHARE_OF_KIND = 0.6  # a kind with less of the probability is no answer
_REMEMBERED_ADDRESSEES = 1 << 12
# A reading that is unlikely by itself may win by the order of its list, so fewer are dropped.
_LEAST_SHARE_OF_READING = LEAST_SHARE / 50
# A name is clear if its order has this share of the probability. A list has an order if at least
# so many of its names are clear, and such a share of those agree.
_SHARE_OF_CLEAR_ORDER, _FEWEST_CLEAR_NAMES, _SHARE_OF_AGREEING_NAMES = 0.97, 2, 0.9
_MOST_CLEAR_NAMES = 200  # more would tell nothing new


def _sexes(named: Named) -> list[str]:
    return sorted(person.sex for person in named.people)


def _order_of(named: Named) -> str:
    """Return the order of the first person's two names, or nothing."""
    return named.people[0].order if named.people else ""


def _has_both_orders(readings: list[Answer[Named]]) -> bool:
    """Return whether a name is too likely to have either order to count as clear: Petr Pavel."""
    shares = {order: share for order, share, _ in regroup(readings, _order_of)}
    return all(shares.get(order, 0) > 1 - _SHARE_OF_CLEAR_ORDER for order in ORDERS)


def _factor_of_request(request: SalutationRequest, named: Named) -> float:
    """Return how much likelier a reading gets because such a salutation is asked for."""
    if not named.people:
        return 1
    table = features_table()
    weight = table.greeted_weight
    if _is_by_given_names(named.people, request.style):
        weight += table.given_name_weight
    if request.order and _order_of(named) not in (request.order, ""):
        weight -= table.in_order_weight
    return odds(weight)


def _title_of(person: Person) -> str:
    """Return the noun for a person's office, or else for the degree, or else nothing."""
    table = salutations_table()
    if person.noun.lower() in table.offices:
        return person.noun.lower()
    return table.degree_nouns[person.degree][person.sex] if person.degree else ""


def _may_hide_given_name(person: Person) -> bool:
    """Return whether someone has two surnames and no given name, which one of them likely is."""
    return not person.given_name and sum(map(str.istitle, person.surname.split())) > 1


def _is_by_given_names(people: Sequence[Person], style: str) -> bool:
    """Return whether the style asks for given names, and everyone has one."""
    return style == BY_GIVEN_NAME and all(person.given_name for person in people)


def _as_typed(vocative: Reply, name: str, addressee: str) -> str:
    """Return a name's vocative, without diacritics if the addressee was typed without them."""
    return (
        without_diacritics(vocative.text)
        if addressee.isascii() and not name.isascii()
        else vocative.text
    )


def _doubts_in(replies: Sequence[Reply]) -> list[Doubt]:
    return [doubt for reply in replies for doubt in reply.doubts]


class Greeter:
    """Tells a man from a woman, a place and a thing, and greets the people."""

    def __init__(self, decliner: Decliner) -> None:
        self._decline, self._parser = decliner.decline, decliner.parser
        self.kind_of = lru_cache(_REMEMBERED_ADDRESSEES)(self._kind_of)
        self.salutation = lru_cache(_REMEMBERED_ADDRESSEES)(self._salutation)

    def readings(
        self, addressee: str, kind: str | None, least_share: float = LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Answer[Named]]]:
        """Return an addressee's lattice and what it may name, as `read_addressee` does."""
        return read_addressee(self._parser, addressee, kind, least_share)

    def _readings_if_any(self, addressee: str, kind: str | None) -> list[Answer[Named]]:
        """Return what an addressee may name, the likeliest first, or [] if it is no phrase."""
        try:
            _, readings = self.readings(addressee, kind, _LEAST_SHARE_OF_READING)
        except InflectionError:
            return []
        return readings

    def _kind_of(self, addressee: str) -> Reply:
        """Return the kind of what an addressee names. If that is not known, return only a doubt."""
        readings = self._readings_if_any(addressee, None)
        if not readings:
            return Reply("", (Doubt("unknown-kind", addressee),))
        best, *rivals = regroup(readings, attrgetter("kind"))
        kind: str = best.value
        if kind == SEVERAL:
            return Reply("", (Doubt("several", addressee),))
        named = next(reading.value for reading in readings if reading.value.kind == kind)
        if not all(person.shows_sex for person in named.people):
            return Reply("", (Doubt("sex", addressee),))
        if best.share < _LEAST_SHARE_OF_KIND:
            return Reply("", (Doubt("unknown-kind", addressee),))
        if is_doubtful(best.share):
            return Reply(kind, (Doubt(rival_kind_message_key(rivals[0].value), addressee),))
        return Reply(kind)

    def order_of_list(self, addressees: Iterable[str]) -> str | None:
        """Return the order of names that a list's clear rows agree on, or None if they do not."""
        clear_orders: Counter[str] = Counter()
        for addressee in addressees:
            readings = self._readings_if_any(addressee, None)
            for order, share, _ in regroup(readings, _order_of):
                if order in ORDERS and share >= _SHARE_OF_CLEAR_ORDER:
                    clear_orders[order] += 1
            if clear_orders.total() == _MOST_CLEAR_NAMES:
                break
        least_count = max(_FEWEST_CLEAR_NAMES, _SHARE_OF_AGREEING_NAMES * clear_orders.total())
        return next((order for order, count in clear_orders.items() if count >= least_count), None)

    def _contradicts(self, addressee: str, sex: str) -> bool:
        """Return whether an addressee surely names someone of the other sex.

        A woman may bear a man's surname, so only a man's given name contradicts WOMAN.
        """
        other_sex = WOMAN if sex == MAN else MAN
        if self.kind_of(addressee) != Reply(other_sex, doubts=()):
            return False
        if sex == MAN:
            return True
        people = self._readings_if_any(addressee, None)[0].value.people
        return any(person.given_name and not is_unisex(person.given_name) for person in people)

    def _salutation(self, addressee: str, request: SalutationRequest) -> Reply:
        """Return the greeting for an addressee. It is the neutral one unless that names people."""
        neutral, kind = salutations_table().neutral, request.kind
        if kind not in (None, MAN, WOMAN, PERSON):
            return Reply(neutral)
        sex = None if kind == PERSON else kind
        if sex and self._contradicts(addressee, sex):
            return Reply(neutral, (Doubt("other-kind", addressee, sex),))
        factor_of = partial(_factor_of_request, request)
        readings = reweigh(self._readings_if_any(addressee, kind), factor_of)
        as_people = [reading for reading in readings if reading.value.people]
        if not readings or (kind and not as_people):
            return Reply(neutral, (Doubt("unknown-kind", addressee),))
        share_of_people = sum(reading.share for reading in as_people)
        if not kind and is_doubtful(share_of_people):  # the caller's kind would be certain
            if is_doubtful(1 - share_of_people):
                return Reply(neutral, (Doubt("person", addressee),))
            return Reply(neutral)
        return self._likeliest_greeting(as_people, request, addressee, is_sex_known=bool(sex))

    def _likeliest_greeting(
        self,
        readings: list[Answer[Named]],
        request: SalutationRequest,
        addressee: str,
        *,
        is_sex_known: bool,
    ) -> Reply:
        """Return the likeliest greeting of these readings, or the neutral one for a doubtful sex.

        Every reading names people. A greeting by given names does not need their sex.
        """
        style = request.style
        readings = [other for other in readings if other.share >= LEAST_SHARE * readings[0].share]
        greetings = {
            reading.value: self.greeting(reading.value.people, style, addressee)
            for reading in readings
        }
        best, *rivals = regroup(readings, lambda named: greetings[named].text)
        named = next(named for named, greeting in greetings.items() if greeting.text == best.value)
        if not _is_by_given_names(named.people, style):
            total = sum(reading.share for reading in readings)
            sexes = _sexes(named)
            of_same_sexes = sum(other.share for other in readings if _sexes(other.value) == sexes)
            is_shown = is_sex_known or all(person.shows_sex for person in named.people)
            if not is_shown or is_doubtful(of_same_sexes / total):
                return Reply(salutations_table().neutral, (Doubt("sex", addressee),))
        doubts = greetings[named].doubts
        may_be_reversed = not request.order and rivals and _has_both_orders(readings)
        if is_doubtful(best.share) or may_be_reversed:
            doubts += (Doubt("rival", rivals[0].value),)
        return Reply(best.value, doubts)

    def greeting(self, people: Sequence[Person], style: str, addressee: str) -> Reply:
        """Return the greeting for the people of an addressee, taking their sex as certain."""
        if not people:
            return Reply(salutations_table().neutral)
        if _is_by_given_names(people, style):
            return self._greeting_by_given_names(people, addressee)
        return self._formal_greeting(people, style, addressee)

    def _greeting_by_given_names(self, people: Sequence[Person], addressee: str) -> Reply:
        """Return a greeting such as Jane, Petře a Evo."""
        vocatives = [self._vocative(person.given_name, person.sex) for person in people]
        *others, text = [
            _as_typed(vocative, person.given_name, addressee)
            for vocative, person in zip(vocatives, people, strict=True)
        ]
        if others:
            text = f"{', '.join(others)} {salutations_table().conjunction} {text}"
        return Reply(text, tuple(_doubts_in(vocatives)))

    def _formal_greeting(self, people: Sequence[Person], style: str, addressee: str) -> Reply:
        """Return a greeting such as Vážená paní Nováková, vážený pane Nováku."""
        table = salutations_table()
        people = sorted(people, key=lambda person: table.order.index(person.sex))
        vocatives = [self._vocative_after_title(person, style) for person in people]
        doubts = _doubts_in(vocatives)
        if style == BY_GIVEN_NAME or any(map(_may_hide_given_name, people)):
            doubts.append(Doubt("no-given", addressee))
        if not all(vocative.text for vocative in vocatives):
            doubts.append(Doubt("no-surname", addressee))
        addresses = [
            f"{table.formal[person.sex]} {_as_typed(vocative, person.surname, addressee)}".strip()
            for vocative, person in zip(vocatives, people, strict=True)
        ]
        are_alike = len(addresses) > 1 and len(set(addresses)) == 1  # Petr a Pavel Novákovi
        text = table.alike[people[0].sex] if are_alike else ", ".join(addresses)
        return Reply(text[0].upper() + text[1:], tuple(doubts))

    def _vocative_after_title(self, person: Person, style: str) -> Reply:
        """Return what follows pane or paní: the surname, or else a noun, or else nothing.

        The style BY_TITLE prefers an office or a degree to the surname.

        A couple may share a plural surname: Jan a Eva Novákovi. Hers is made by changing its
        ending. His is declined from the case that is spelt like the plural, here the dative.
        """
        table = salutations_table()
        if style == BY_TITLE and (title := _title_of(person)):
            return self._vocative(title, person.sex)
        for ending, rule in table.plural_surnames.items():
            if person.plural_surname.endswith(ending):
                if person.sex == WOMAN:
                    return Reply(person.plural_surname.removesuffix(ending) + rule.feminine_ending)
                return self._vocative(person.plural_surname, MAN, from_case=rule.lookalike_case)
        if person.surname and person.sex in table.fixed_surname:
            return Reply(person.surname)
        name = person.surname or person.noun
        return self._vocative(name, person.sex) if name else Reply("")

    def _vocative(self, name: str, sex: str, from_case: str = NOMINATIVE) -> Reply:
        """Return the vocative of a name or a noun. One that has none stays, with a doubt."""
        # A title is put before a man's name or a noun, so that it is parsed as said of a person.
        needs_title = from_case == NOMINATIVE and (sex == MAN or name.islower())
        phrase = f"{salutations_table().titles[sex]} {name}" if needs_title else name
        try:
            declined = self._decline(phrase, PhraseRequest(VOCATIVE, "S", from_case, sex))
        except InflectionError:
            return Reply(name, (Doubt("no-form", name),))
        if not needs_title:
            return Reply(declined.text, declined.doubts)
        _, _, without_title = declined.text.partition(" ")
        return Reply(without_title, declined.doubts)
