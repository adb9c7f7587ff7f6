"""The memo, the filters, the ready texts and the workers change no result."""

import random
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.cfg import chart
from morphcfg.loading import builtin_dictionary
from morphcfg.memo import Memo
from morphcfg.words.analysis import Analyzer, read_off
from morphcfg.words.language import Language
from morphcfg.words.trees import all_stems, lattice_of, whole_grammar


@cache
def sample():
    """Forms of words from all over the lexicon, and the same forms spoilt."""
    chance, entries = random.Random(1), list(builtin_dictionary().entries())
    unusual = list(
        {inflection.paradigm: (stem, inflection) for stem, inflection in entries}.values()
    )
    chosen = chance.sample(entries, 300) + unusual
    words = [chance.choice(list(inflection.forms(stem)))[0] for stem, inflection in chosen]
    spoil = [lambda w: w[:-1], "ne{}".format, "nej{}".format, "po{}".format, "{}a".format]
    words += [chance.choice(spoil)(word) for word in words]
    return [word for word in [*words, "nedělávávám", "dělávu", "není", "neje", "ávám"] if word]


def test_the_tuned_parser_agrees_with_the_plain_one(czech):
    dictionary = builtin_dictionary()
    analyzer, parsed = Analyzer(dictionary, {}), 0

    @cache
    def grammar_of(inflection):
        return whole_grammar([inflection])

    for word in sample():
        plain = {
            (stem, inflection, read_off(tree))
            for start, stem, inflection in all_stems(dictionary, word)
            for grammar in [grammar_of(inflection)]
            for tree in chart.parse(
                grammar, lattice_of(word, [(start, stem, inflection)], grammar)
            ).trees()
        }
        tuned = {
            (stem, parse.inflection, derivation.skeleton)
            for stem, _, parse in analyzer.matches(word)
            for derivation in parse.derivations
        }
        assert tuned == plain, word
        parsed += bool(plain)
    assert len(sample()) / 2 <= parsed < len(sample())


@pytest.mark.parametrize("options", [(), ("--guess",), ("--jobs", "2")])
def test_the_command_prints_what_the_library_finds(czech, run, options):
    words = [*sample(), "je", "se", "matce", "I", "7"] * 8
    lines = run("analyze", "--format", "vertical", *options, stdin="\n".join(words)).stdout
    expected = {
        word: word
        + "".join(f"\t{r.lemma}\t{r.tag}" for r in czech.analyze(word, guess="--guess" in options))
        for word in set(words)
    }
    assert lines.splitlines() == [expected[word] for word in words]


def test_a_generate_batch_prints_what_the_library_finds(czech, run):
    lemmas = [*map(czech.lemmatize, sample()[::8]), "stát", "moct", "7"]
    assert run("generate", stdin="\n".join(lemmas)).stdout.splitlines() == [
        f"{r.form}\t{r.lemma}\t{r.tag}" for lemma in lemmas for r in czech.generate(lemma)
    ]


@pytest.mark.parametrize("options", [("--format", "tsv"), ("--best",)])
def test_ready_lines_equal_those_built_from_readings(czech, run, options):
    words = list(dict.fromkeys(sample()))
    most = 1 if "--best" in options else None
    assert run("analyze", *options, stdin="\n".join(words)).stdout.splitlines() == [
        f"{word}\t{r.lemma}\t{r.tag}" for word in words for r in czech.analyze(word)[:most]
    ]


def test_a_faulty_line_is_reported_each_time_it_comes(run):
    lines = ["dvě slova", *["je"] * 50_000, "dvě slova"]
    said = run("analyze", "--format", "vertical", stdin="\n".join(lines)).stderr
    assert ":1: several words" in said
    assert ":50002: several words" in said


def test_a_long_chain_of_infixes_passes_the_look_ahead(czech):
    assert czech.lemmatize("děl" + "áv" * 125 + "áme") == "děl" + "áv" * 125 + "at"


def test_the_saved_parses_are_those_that_the_parser_finds():
    dictionary = builtin_dictionary()
    analyzer, compared = Analyzer(dictionary, dictionary.header["tags"]), 0
    for inflection in dictionary.all_inflections()[::20]:
        for prefix in inflection.chains_by_form:
            for ending in inflection.tags_by_ending:
                found = analyzer.parse(prefix, inflection, ending)
                assert found == analyzer.parse_anew(prefix, inflection, ending)
                compared += bool(found)
    assert compared > 1000


@given(st.text(st.sampled_from("ivxlcdmkrátgěž"), min_size=1, max_size=6))
def test_no_built_in_shape_is_small_letters(word):
    assert not Language(builtin_dictionary()).shapes(word)


@pytest.mark.parametrize("guess", [False, True])
def test_the_shortcut_for_plain_words_changes_nothing(czech, guess):
    language = Language(builtin_dictionary())
    for word in [*sample(), "růžovobílý", "ﬁrma", "Matce"]:
        found = language.analyze(word, guess=guess, ignore_diacritics=False)
        assert found == language._weighed(word, guess, False)
        assert czech.lemmatize(word, guess=guess) == czech.analyze(word, guess=guess)[0].lemma


def test_a_memo_stays_within_its_size():
    memo = Memo(str, 3)
    assert [memo[number] for number in range(10)] == list("0123456789")
    assert 0 < len(memo) <= 3


def test_a_decimal_comma_in_a_word_is_no_separator(run):
    assert run("analyze", "--best", stdin="2,5litrová\n").stdout.split()[1] == "2,5litrový"
