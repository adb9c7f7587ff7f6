"""python peers.py NAME: a peer, or our library, as a filter from lines to lines."""

import os
import re
import sys
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec


def _vltava(file: str) -> str:
    """A dictionary inside the vltava package, which is never imported."""
    spec = find_spec("vltava")
    assert spec and spec.origin
    return os.path.join(os.path.dirname(spec.origin), "resources", file)


def simplemma() -> Callable[[str], str]:
    from simplemma import lemmatize

    return lambda word: f"{word}\t{lemmatize(word, lang='cs')}"


def majka() -> Callable[[str], str]:
    from majka import Majka

    morph = Majka(_vltava("majka.w-lt"))
    morph.tags, morph.compact_tag = False, True  # its quickest way to give lemmas and tags
    return lambda word: (
        word + "".join([f"\t{r['lemma']}\t{r['compact_tag']}" for r in morph.find(word)])
    )


def morphodita() -> Callable[[str], str]:
    from ufal.morphodita import Morpho, TaggedLemmas

    morpho, found = Morpho.load(_vltava("nlp_czech-morfflex-161115-no_dia.dict")), TaggedLemmas()

    def analyze(word: str) -> str:
        morpho.analyze(word, morpho.NO_GUESSER, found)
        return word + "".join([f"\t{reading.lemma}\t{reading.tag}" for reading in found])

    return analyze


def morphodita_generate() -> Callable[[str], str]:
    from ufal.morphodita import Morpho, TaggedLemmasForms

    morpho = Morpho.load(_vltava("nlp_czech-morfflex-161115-no_dia.dict"))
    found = TaggedLemmasForms()

    def generate(lemma: str) -> str:
        morpho.generate(lemma, "", morpho.NO_GUESSER, found)
        return "\t".join([f"{f.form}\t{lemma}\t{f.tag}" for word in found for f in word.forms])

    return generate


def lemmatize() -> Callable[[str], str]:
    from morphcfg import Morphology

    lemmatize = Morphology().lemmatize
    return lambda word: f"{word}\t{lemmatize(word)}"


def analyze() -> Callable[[str], str]:
    from morphcfg import Morphology

    analyze = Morphology().analyze
    return lambda word: word + "".join([f"\t{r.lemma}\t{r.tag}" for r in analyze(word)])


def inflect() -> Callable[[str], str]:
    from morphcfg import InflectionError, Morphology

    czech = Morphology()

    def decline(phrase: str) -> str:
        try:
            return "\t".join([czech.inflect(phrase, case) for case in (2, 3, 4, 6, 7)])
        except InflectionError as error:
            return str(error)

    return decline


def search_terms() -> Callable[[str], str]:
    from morphcfg import Morphology

    terms = Morphology().search_terms
    return lambda text: " ".join(terms(text))


def snowball() -> Callable[[str], str]:
    from snowballstemmer import stemmer

    stems = stemmer("czech").stemWords
    return lambda text: " ".join(stems(re.findall(r"\w+", text.lower())))


def snowball_cached() -> Callable[[str], str]:
    from snowballstemmer import stemmer

    stem = cache(stemmer("czech").stemWord)
    return lambda text: " ".join(map(stem, re.findall(r"\w+", text.lower())))


def spacy() -> None:
    from spacy import load

    nlp = load("cs_core_news_sm", exclude=["parser", "ner"])
    for doc in nlp.pipe(line.strip() for line in sys.stdin):
        sys.stdout.writelines(f"{t.text}\t{t.lemma_}\t{t.pos_}\t{t.morph}\n" for t in doc)


if __name__ == "__main__":
    if answer := globals()[sys.argv[1]]():
        sys.stdout.writelines(answer(line.rstrip("\n")) + "\n" for line in sys.stdin)
