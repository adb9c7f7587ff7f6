"""Tags in the terms of Universal Dependencies, as its Czech treebanks use them."""

from __future__ import annotations

from functools import lru_cache

from morphcfg.builtin import builtin_dictionary
from morphcfg.generation import lexemes, rewritings
from morphcfg.tagset import meanings


@lru_cache(maxsize=4096)
def feats(tag: str) -> str:
    found = {
        feature.partition("=")[0]: feature
        for meaning in meanings(tag).values()
        for feature in meaning.feats.split()
        if (tag[0], feature) != ("N", "Polarity=Pos")  # the treebanks mark only negated nouns
    }
    return "|".join(found[name] for name in sorted(found, key=str.lower)) or "_"


@lru_cache(maxsize=4096)
def _is_auxiliary(lemma: str) -> bool:
    """The auxiliary is the one verb that has conditional forms."""
    return any(rewritings(word.inflection, "Vc") for word in lexemes(builtin_dictionary(), lemma))


@lru_cache(maxsize=4096)
def _by_tag(tag: str) -> str:
    if tag[:2] in ("PZ", "PW") and tag[3] == "-":  # without number they stand alone: nikdo, něco
        return "PRON"
    return meanings(tag)["subpos"].upos or "X"


def upos(lemma: str, tag: str) -> str:
    found = _by_tag(tag)
    if found == "NOUN" and lemma[:1].isupper():
        return "PROPN"
    return "AUX" if found == "VERB" and _is_auxiliary(lemma) else found
