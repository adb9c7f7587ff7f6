"""The lexicon as a list to query: the commonest neuters like kuře, in Czech order or not."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from functools import cache, partial
from typing import TypedDict

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis
from morphcfg.dictionary.scores import UNCOUNTED, weight_offset
from morphcfg.errors import InputError, nearest
from morphcfg.school import stated
from morphcfg.school.models import model_of
from morphcfg.tags.positions import Tag
from morphcfg.text.cleaning import bare
from morphcfg.words.forms import forms_of
from morphcfg.words.lexicon import Lexicon
from morphcfg.words.selection import Selection

ORDERS = ("czech", "frequency")
_PER_MILLION = 30  # points; the counts are in a thousand million words


class LexiconEntry(TypedDict):
    """`tag` is the lemma's own. `frequency` is in a million words, or 0 where it is not known."""

    lemma: str
    tag: str
    paradigm: str
    frequency: float


@cache
def _czech_order() -> Callable[[str], object]:
    groups = [group.split(",") for group in stated("alphabet")["letters"].split()]
    places = {own: (at, mark) for at, group in enumerate(groups) for mark, own in enumerate(group)}
    letters = re.compile("|".join([*(own for own in places if own[1:]), "."])).findall

    def key(word: str) -> object:
        found = [
            places.get(own) or places.get(bare(own)) or (-1, ord(own))
            for own in letters(word.lower())
        ]
        return [at for at, _ in found], [mark for _, mark in found], word.swapcase()

    return key


def _paradigms_like(lexicon: Lexicon, name: str) -> set[str]:
    """The paradigm of this name, or else those of this word."""
    known = {own.paradigm for found in lexicon.dictionaries for own in found.all_inflections()}
    words = (own.inflection for own in lexicon.lexemes(name) if own.inflection.lemma_tag)
    if found := known & {name} or {own.paradigm for own in words}:
        return found
    hint = "".join(f". Did you mean {near}?" for near in nearest(name, known))
    raise InputError(f"{name!r} is no paradigm and no known word{hint}")


def _entries(
    lexicon: Lexicon, pattern: str, selection: Selection, paradigm: str, model: str
) -> Iterator[LexiconEntry]:
    paradigms = _paradigms_like(lexicon, paradigm) if paradigm else None
    offset = cache(partial(weight_offset, counted=lexicon.builtin.dictionary.tag_weights))
    selected: dict[Inflection, bool] = {}
    for word, is_builtin in lexicon.attested():
        inflection = word.inflection
        if inflection not in selected:
            tag = inflection.lemma_tag
            selected[inflection] = bool(
                tag
                and (not paradigms or inflection.paradigm in paradigms)
                and (not model or model_of(word, forms_of(word)) == model)
                and selection.select([Analysis(word, (), inflection.citation, Tag(tag))])
            )
        if selected[inflection] and (pattern == "*" or fnmatchcase(word.lemma, pattern)):
            points = word.weight - offset(inflection)
            is_counted = is_builtin and points > UNCOUNTED
            yield {
                "lemma": word.lemma,
                "tag": inflection.lemma_tag,
                "paradigm": inflection.paradigm,
                "frequency": float(f"{10 ** ((points - _PER_MILLION) / 10) * is_counted:.2g}"),
            }


def entries_of(
    lexicon: Lexicon,
    pattern: str,
    selection: Selection,
    paradigm: str,
    model: str,
    sort: str | None,
) -> list[LexiconEntry]:
    if sort not in (None, *ORDERS):
        raise InputError(f"unknown order {sort!r}; there are: {', '.join(ORDERS)}")
    if model not in (
        "",
        *(models := dict.fromkeys(own["model"] for own in stated("models")["models"])),
    ):
        raise InputError(f"unknown model {model!r}; there are: {', '.join(models)}")
    entries, key = list(_entries(lexicon, pattern, selection, paradigm, model)), _czech_order()
    if sort:
        entries.sort(key=lambda own: (-own["frequency"] * (sort == "frequency"), key(own["lemma"])))
    return entries
