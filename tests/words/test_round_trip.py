"""Analysis and generation are two views of one grammar."""

import re
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

from morphcfg.compiler.loading import builtin_dictionary


@cache
def lemmas_by_paradigm():
    """Return the sorted lemmas of each paradigm of the built-in lexicon.

    A homonym of a former lemma is left out, since it also generates what analysis no longer gives.
    """
    dictionary = builtin_dictionary()
    groups = {}
    for stem, inflection, _ in dictionary.lexemes():
        lemma = stem + inflection.citation
        if not dictionary.former_lexemes(lemma):
            groups.setdefault(inflection.paradigm, []).append(lemma)
    return {paradigm: sorted(lemmas) for paradigm, lemmas in sorted(groups.items())}


def assert_round_trip(czech, lemma):
    """Assert that the lemma has forms, and that analysis finds each of them again."""
    forms = czech.generate(lemma)
    assert forms
    for reading in forms:
        assert reading.lemma == lemma
        assert reading in czech.analyze(reading.form)


@settings(max_examples=300)
@given(data=st.data())
def test_what_is_generated_analyses_back(czech, data):
    lemmas = data.draw(st.sampled_from(list(lemmas_by_paradigm().values())))
    assert_round_trip(czech, lemmas[data.draw(st.integers(0, len(lemmas) - 1))])


def test_a_word_of_every_paradigm_analyses_back(czech):
    for lemmas in lemmas_by_paradigm().values():
        assert_round_trip(czech, lemmas[0])


def test_the_lexicon_is_full_size():
    assert len({lemma for lemmas in lemmas_by_paradigm().values() for lemma in lemmas}) > 100_000


def test_no_noun_in_a_velar_has_the_endings_of_hrad_or_pan():
    """Those paradigms would give vloge and vlogech in place of vlogu and vlozích."""
    final_velar = "(?:[kg]|[^tsp]h)$"  # the h of the foreign th, sh and ph is no velar
    assert not [
        lemma
        for stem, inflection, _ in builtin_dictionary().lexemes()
        if inflection.paradigm in ("hrad", "pán", "Jan", "Švéd")
        and re.search(final_velar, lemma := stem + inflection.citations[0])
    ]
