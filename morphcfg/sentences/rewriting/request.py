"""The options of `Morphology.rewrite`, as a request that checks itself."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from morphcfg.errors import InflectionError, InputError
from morphcfg.messages import check_language, message
from morphcfg.phrases.options import kind_named, read_flag
from morphcfg.sentences.rewriting.rules import rules
from morphcfg.text.cleaning import normalize_unicode, text_of

GENDER_OF_SEX = {"man": "M", "woman": "F"}


class RewriteRequest(NamedTuple):
    """What is to change, as values of a tag. An empty value asks for no change."""

    speaker_gender: str = ""
    addressee_gender: str = ""
    address_number: str = ""  # S for ty, and P for vy
    replacements: tuple[tuple[str, str], ...] = ()
    writes_numbers: bool = False


def _gender_named(option: str, name: str | None, language: str) -> str:
    """Return the gender of a sex as a caller or a table's column names it: Ž gives F."""
    try:
        kind = kind_named(name, language)
    except InflectionError:
        kind = name
    if kind and kind not in GENDER_OF_SEX:
        raise InputError(message("no-sex", language, text=repr(name), detail=option))
    return GENDER_OF_SEX[kind] if kind else ""


def _number_of_address(address: str | None, language: str) -> str:
    spelling = text_of(address).strip().lower()
    if spelling and spelling not in rules().addresses:
        names = ", ".join(rules().addresses)
        raise InputError(message("no-address", language, text=repr(address), detail=names))
    return rules().addresses.get(spelling, "")


def _checked_pair(old: object, new: object, language: str) -> tuple[str, str]:
    """Return two terms with single spaces. Each must have a letter."""
    old_term, new_term = (" ".join(normalize_unicode(text_of(term)).split()) for term in (old, new))
    if not (any(map(str.isalpha, old_term)) and any(map(str.isalpha, new_term))):
        raise InputError(message("no-term", language, text=repr(old), detail=repr(new)))
    return old_term, new_term


def rewrite_request(
    *,
    speaker: str | None = None,
    addressee: str | None = None,
    address: str | None = None,
    replace: Mapping[str, str] | None = None,
    numbers: bool = False,
    language: str = "en",
) -> RewriteRequest:
    """Return the options of `Morphology.rewrite` as a request, or raise InputError."""
    check_language(language)
    if replace and not isinstance(replace, Mapping):
        raise InputError(message("no-mapping", language, text=repr(replace)))
    return RewriteRequest(
        _gender_named("speaker", speaker, language),
        _gender_named("addressee", addressee, language),
        _number_of_address(address, language),
        tuple(_checked_pair(old, new, language) for old, new in (replace or {}).items()),
        read_flag("numbers", numbers, language),
    )


def replacements_in(pairs: list[str] | tuple[str, ...], language: str = "en") -> dict[str, str]:
    """Parse arguments such as soubor=složka into a mapping of old terms to new ones."""
    replacements: dict[str, str] = {}
    for pair in pairs:
        old, equals_sign, new = pair.partition("=")
        if not equals_sign:
            raise InputError(message("no-pair", language, text=repr(pair)))
        if replacements.setdefault(old.strip(), new) != new:
            raise InputError(message("replaced-twice", language, text=repr(old.strip())))
    return replacements
