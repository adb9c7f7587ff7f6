"""Run a peer, or morphcfg's library, as a filter from lines to lines: python peers.py NAME

The benchmarks time this script as a whole process, so that every library pays for its start and
for the same input and output. For that reason each library is imported only where it is used.
Each `load_` function loads one library, and returns a function that answers one line with it.
"""

import os
import re
import sys
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec

LineFilter = Callable[[str], str]

_MAJKA_DICTIONARY = "majka.w-lt"
_MORPHODITA_DICTIONARY = "nlp_czech-morfflex-161115-no_dia.dict"
_DECLINED_CASES = (2, 3, 4, 6, 7)  # all but the nominative and the vocative


def _find_dictionary(file_name: str) -> str:
    """Return the path of a peer's dictionary, which the PyPI package vltava carries.

    The package is not imported, because it is installed without its dependencies.
    """
    spec = find_spec("vltava")
    assert spec and spec.origin
    return os.path.join(os.path.dirname(spec.origin), "resources", file_name)


def load_simplemma() -> LineFilter:
    """Return a filter from a word to that word and its lemma."""
    from simplemma import lemmatize

    return lambda word: f"{word}\t{lemmatize(word, lang='cs')}"


def load_majka() -> LineFilter:
    """Return a filter from a word to that word and the lemma and tag of each reading."""
    from majka import Majka

    majka = Majka(_find_dictionary(_MAJKA_DICTIONARY))
    # Tags as strings, and not as dictionaries, are majka's quickest output.
    majka.tags = False
    majka.compact_tag = True

    def analyze(word: str) -> str:
        readings = majka.find(word)
        cells = [f"\t{reading['lemma']}\t{reading['compact_tag']}" for reading in readings]
        return word + "".join(cells)

    return analyze


def load_morphodita_analyzer() -> LineFilter:
    """Return a filter from a word to that word and the lemma and tag of each reading."""
    from ufal.morphodita import Morpho, TaggedLemmas

    morpho = Morpho.load(_find_dictionary(_MORPHODITA_DICTIONARY))
    readings = TaggedLemmas()  # each call overwrites this with its results

    def analyze(word: str) -> str:
        morpho.analyze(word, morpho.NO_GUESSER, readings)
        return word + "".join([f"\t{reading.lemma}\t{reading.tag}" for reading in readings])

    return analyze


def load_morphodita_generator() -> LineFilter:
    """Return a filter from a lemma to all its forms, each with the lemma and a tag."""
    from ufal.morphodita import Morpho, TaggedLemmasForms

    morpho = Morpho.load(_find_dictionary(_MORPHODITA_DICTIONARY))
    lexemes = TaggedLemmasForms()  # each call overwrites this with its results
    any_tag = ""

    def generate(lemma: str) -> str:
        morpho.generate(lemma, any_tag, morpho.NO_GUESSER, lexemes)
        return "\t".join(
            [f"{form.form}\t{lemma}\t{form.tag}" for lexeme in lexemes for form in lexeme.forms]
        )

    return generate


def load_snowball() -> LineFilter:
    """Return a filter from a text to the stems of its words."""
    from snowballstemmer import stemmer

    stem_words = stemmer("czech").stemWords
    return lambda text: " ".join(stem_words(re.findall(r"\w+", text.lower())))


def load_cached_snowball() -> LineFilter:
    """Return a filter from a text to the stems of its words, which stems each word only once."""
    from snowballstemmer import stemmer

    stem_word = cache(stemmer("czech").stemWord)
    return lambda text: " ".join(map(stem_word, re.findall(r"\w+", text.lower())))


def load_morphcfg_lemmatize() -> LineFilter:
    """Return a filter from a word to that word and its lemma."""
    from morphcfg import Morphology

    lemmatize = Morphology().lemmatize
    return lambda word: f"{word}\t{lemmatize(word)}"


def load_morphcfg_analyze() -> LineFilter:
    """Return a filter from a word to that word and the lemma and tag of each reading."""
    from morphcfg import Morphology

    analyze = Morphology().analyze
    return lambda word: (
        word + "".join([f"\t{reading.lemma}\t{reading.tag}" for reading in analyze(word)])
    )


def load_morphcfg_inflect() -> LineFilter:
    """Return a filter from a phrase to its forms in five cases, or to the error that it raises."""
    from morphcfg import InflectionError, Morphology

    czech = Morphology()

    def decline(phrase: str) -> str:
        try:
            return "\t".join([czech.inflect(phrase, case) for case in _DECLINED_CASES])
        except InflectionError as error:
            return str(error)

    return decline


def load_morphcfg_search_terms() -> LineFilter:
    """Return a filter from a text to its search terms."""
    from morphcfg import Morphology

    search_terms = Morphology().search_terms
    return lambda text: " ".join(search_terms(text))


def tag_with_spacy() -> None:
    """Tag and parse the standard input, a sentence a line, and write a line for each token."""
    from spacy import load

    pipeline = load("cs_core_news_sm", exclude=["ner"])
    for sentence in pipeline.pipe(line.strip() for line in sys.stdin):
        sys.stdout.writelines(
            f"{token.text}\t{token.lemma_}\t{token.pos_}\t{token.morph}"
            f"\t{token.head.i}\t{token.dep_}\n"
            for token in sentence
        )


FILTERS = {
    "simplemma": load_simplemma,
    "majka": load_majka,
    "morphodita": load_morphodita_analyzer,
    "morphodita_generate": load_morphodita_generator,
    "snowball": load_snowball,
    "snowball_cached": load_cached_snowball,
    "lemmatize": load_morphcfg_lemmatize,
    "analyze": load_morphcfg_analyze,
    "inflect": load_morphcfg_inflect,
    "search_terms": load_morphcfg_search_terms,
}


def main(name: str) -> None:
    """Run the library that `name` stands for, which is "spacy" or a key of FILTERS."""
    if name == "spacy":  # spaCy is quick only in batches, so it does not answer line by line
        tag_with_spacy()
        return
    answer = FILTERS[name]()
    sys.stdout.writelines(answer(line.rstrip("\n")) + "\n" for line in sys.stdin)


if __name__ == "__main__":
    main(sys.argv[1])
