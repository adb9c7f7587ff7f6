"""Declining a name or a simple noun phrase, given in the nominative."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple

from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import KIND, POS, UNKNOWN
from morphcfg.words.reading import Reading

Analyze = Callable[[str], list[Reading]]
GuessName = Callable[[str, str], list[Reading]]


class Agreement(NamedTuple):
    """The words at the start of a phrase that agree in one gender and number."""

    gender: str
    number: str
    readings: list[Reading | None]  # None for a word that stays, such as an initial
    doubt: float


def _stays(word: str, readings: list[Reading]) -> bool:
    """Titles, initials and numbers stand inside a name without declining."""
    return word.endswith(".") or all(
        r.tag[KIND] in ("C=", "C}") or r.tag.variant == "8" for r in readings
    )


def _is_attribute(word: str, readings: list[Reading], gender: str) -> bool:
    """A noun after a noun is likelier a genitive than an apposition: majitelka restaurace."""
    return (
        word.islower() and gender != "M" and any(r.tag[POS] + r.tag.case == "N2" for r in readings)
    )


def _agreement(
    words: list[tuple[str, list[Reading]]], gender: str, number: str, guess_name: GuessName | None
) -> Agreement:
    agrees = matcher(f"[NAPC]?{gender}{number}1")
    chosen: list[Reading | None] = []
    doubt, has_noun = 0.0, False
    for word, readings in words:
        if _stays(word, readings) or (readings[0].tag.pos == "D" and not has_noun):
            chosen.append(None)
            continue
        fitting = [r for r in readings if agrees(r.tag) and r.tag.variant < "5"]
        if not fitting and guess_name and number == "S":
            is_genitive = any(r.tag.case == "2" and r.lemma[0].isupper() for r in readings)
            is_surname = gender == "M" and has_noun and word[0].isupper() and not is_genitive
            if is_surname or readings[0].tag == UNKNOWN:
                fitting = guess_name(word, gender)
        if not fitting or (
            has_noun and fitting[0].tag.pos == "N" and _is_attribute(word, readings, gender)
        ):
            break
        # Inside a phrase, a capital marks a name: Petr Kovář.
        best = next((r for r in fitting if chosen and r.lemma[0].isupper()), fitting[0])
        doubt += readings.index(best) if best in readings else len(readings) + 2
        has_noun |= best.tag.pos == "N"
        chosen.append(best)
    return Agreement(gender, number, chosen, doubt + (0 if has_noun else 5))


def _likeliest(
    words: list[tuple[str, list[Reading]]], analyze_guessing: Analyze, guess_name: GuessName | None
) -> Agreement:
    if guess_name:  # an unknown word's guessed readings say which gender is likeliest
        words = [
            (word, readings if readings[0].tag != UNKNOWN else [*readings, *analyze_guessing(word)])
            for word, readings in words
        ]
    options = (_agreement(words, g, n, guess_name) for n, g in product("SP", "MFIN"))
    return max(options, key=lambda a: (sum(map(bool, a.readings)), len(a.readings), -a.doubt))


def _declined(agreement: Agreement, case: str, number: str | None) -> Iterator[str | None]:
    last = max((at for at, reading in enumerate(agreement.readings) if reading), default=0)
    for at, reading in enumerate(agreement.readings):
        features = {"case": case, "number": number or agreement.number, "gender": agreement.gender}
        form = reading and reading.inflect(**features)
        if reading and not form:
            raise LookupError(f"{reading.form!r} has no such form")
        # Of several masculine nouns only the last has the long ending: panu Petru Novákovi.
        if form and at < last and matcher("NNMS[36]")(form.tag):
            variant = form.inflect(**features, variant="1")
            form = min(form, variant or form, key=lambda option: len(option.form))
        yield form.form if form else None


def decline(
    phrase: str,
    case: str,
    number: str | None,
    analyze: Analyze,
    analyze_guessing: Analyze,
    guess_name: GuessName | None,
) -> str:
    """Decline the words that agree with the head. What follows them stays: Ústí nad Labem.

    Raises LookupError, with the cause, for a phrase that cannot be declined.
    """
    parts = re.split(r"(\w+(?:['’]\w+)?\.?)", phrase)  # words stand at the odd places
    places = list(range(1, len(parts), 2))
    words = [(parts[at], analyze(parts[at].removesuffix("."))) for at in places]
    declined_any = False
    while places:
        agreement = _likeliest(words, analyze_guessing, guess_name)
        for at, form in zip(places, _declined(agreement, case, number), strict=False):
            parts[at] = form or parts[at]
            declined_any |= bool(form)
        done = len(agreement.readings)
        # A conjunction or a comma starts another phrase: Jan a Marie.
        if any(readings[0].tag[KIND] == "J^" for _, readings in words[done : done + 1]):
            done += 1
        elif not (done and done < len(places) and "," in parts[places[done] - 1]):
            break
        places, words = places[done:], words[done:]
    if not declined_any:
        raise LookupError(
            f"{phrase!r} does not begin with a noun or an adjective in the nominative"
        )
    return "".join(parts)
