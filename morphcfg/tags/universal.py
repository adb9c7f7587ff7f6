"""Tags in the terms of Universal Dependencies, as its Czech treebanks use them."""

from __future__ import annotations

from functools import cache, lru_cache

from morphcfg.tags.meanings import meanings
from morphcfg.tags.positions import ABBREVIATION, KIND, NUMBER, POS, VARIANT
from morphcfg.text.shipped import shipped_table


@lru_cache(maxsize=4096)
def feats(tag: str) -> str:
    found = {
        feature.partition("=")[0]: feature
        for meaning in meanings(tag).values()
        for feature in meaning.feats.split()
        if (tag[POS], feature) != ("N", "Polarity=Pos")  # the treebanks mark only negated nouns
    }
    return "|".join(found[name] for name in sorted(found, key=str.lower)) or "_"


@cache
def _exceptions() -> dict[str, dict[str, str]]:
    """For a lemma and the start of a tag, the UPOS."""
    found: dict[str, dict[str, str]] = {}
    for start, kinds in shipped_table("morphcfg/tags/upos.yaml").items():
        for kind, lemmas in kinds.items():
            for lemma in lemmas.split():
                found.setdefault(lemma, {})[start] = kind
    return found


@lru_cache(maxsize=4096)
def _by_tag(tag: str) -> str:
    if (
        tag[KIND] in ("PZ", "PW") and tag[NUMBER] == "-"
    ):  # without number they stand alone: nikdo, něco
        return "PRON"
    return meanings(tag)["subpos"].upos or "X"


def upos(lemma: str, tag: str) -> str:
    if (own := _exceptions().get(lemma)) and (found := own.get(tag[KIND]) or own.get(tag[POS])):
        return found
    found = _by_tag(tag)
    is_unit_or_title = tag[VARIANT] == ABBREVIATION and not lemma.isupper()  # Kč, MUDr
    return "PROPN" if found == "NOUN" and lemma[:1].isupper() and not is_unit_or_title else found
