"""The lookup finds what the chart parser finds, and every way in gives the same answers."""

import random
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import FrozenInstanceError, replace
from functools import cache
from itertools import product

import pytest
from conftest import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

from morphcfg import Morphology, _binaries
from morphcfg.compiler.loading import UserFiles, builtin_dictionary, read_user_files
from morphcfg.dictionary.double_array import pack_double_array
from morphcfg.dictionary.lookup import DoubleArray, Finder, Lexeme
from morphcfg.dictionary.parsing import PlacedStem, derivation_of, parse_form, parse_trees
from morphcfg.dictionary.storage import read_numbers
from morphcfg.memo import Memo
from morphcfg.words.analysis import load_analyzer


@cache
def sample():
    """Forms of words from all over the lexicon, and the same forms spoilt."""
    chance = random.Random(1)
    entries = [(stem, inflection) for stem, inflection, _weight in builtin_dictionary().lexemes()]
    one_of_each_paradigm = {inflection.paradigm: (stem, inflection) for stem, inflection in entries}
    chosen = chance.sample(entries, 300) + list(one_of_each_paradigm.values())
    words = [chance.choice(list(inflection.forms(stem)))[0] for stem, inflection in chosen]
    spoil = [lambda w: w[:-1], "ne{}".format, "nej{}".format, "po{}".format, "{}a".format]
    words += [chance.choice(spoil)(word) for word in words]
    return [word for word in [*words, "nedělávávám", "dělávu", "není", "neje", "ávám"] if word]


def by_the_parser(dictionary, word):
    """Every stem of marisa's trie, wherever it stands, parsed with no table and no look-ahead."""
    return {
        (stem, inflection, parse.tag, parse.prefixes, parse.infixes, weight + parse.weight)
        for start in range(len(word) + 1)
        for stem, inflection_number, weight in dictionary.stems.lexemes_at_start_of(word[start:])
        for inflection in [dictionary.inflections[inflection_number]]
        if word[:start] in inflection.chains_by_form
        for tree in parse_trees(word, [PlacedStem(start, stem, inflection)])
        for parse in [derivation_of(tree, dictionary.tag_weights)]
    }


def by_the_lookup(dictionary, word):
    analyses = Finder(dictionary).analyses(word)
    assert all(analysis.form() == word for analysis in analyses)
    return {
        (word.stem, word.inflection, analysis.tag, analysis.prefixes, word.infixes, analysis.score)
        for analysis in analyses
        for word in [analysis.lexeme]
    }


def test_the_lookup_finds_what_the_parser_finds(czech):
    results = {word: by_the_lookup(builtin_dictionary(), word) for word in sample()}
    for word, result in results.items():
        assert result == by_the_parser(builtin_dictionary(), word), word
    assert len(results) / 2 <= sum(map(bool, results.values())) < len(results)


def test_a_users_words_are_parsed_ahead_too():
    folder = ROOT / "tests/format-1"
    files = read_user_files(folder / "words.tsv", folder / "paradigms")
    dictionary = load_analyzer(files).lexicon.dictionaries[0]
    lexemes = dictionary.lexemes()
    forms = [form for stem, inflection, _weight in lexemes for form, _tag in inflection.forms(stem)]
    for word in [*forms, "xívívat"]:
        assert by_the_lookup(dictionary, word) == by_the_parser(dictionary, word) != set(), word


def test_the_double_array_holds_every_stem_of_the_trie():
    dictionary = builtin_dictionary()
    index, records = Finder(dictionary).stem_index, dictionary.stems.records
    same_letter = {letter: letter for letter in dictionary.index_alphabet}
    for stem, inflection_number, weight in list(dictionary.stems.lexemes())[::7]:
        start = dict(index.keys_like(stem, same_letter))[stem]
        record = records[start + 1 : start + 1 + 2 * records[start]]
        assert (inflection_number, weight) in zip(record[::2], record[1::2], strict=True)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.dictionaries(st.text("abč😀", max_size=5), st.integers(0, 3)), st.text("abčx😀", max_size=6)
)
def test_a_double_array_has_its_keys_and_no_others(values, text):
    alphabet = "".join(dict.fromkeys("".join(values)))
    array = DoubleArray(read_numbers(memoryview(pack_double_array(values, alphabet))), alphabet)
    for word in [text, *values]:
        expected = {key: value for key, value in values.items() if word.startswith(key)}
        assert dict(array.keys_like(word, {letter: letter for letter in word})) == expected


def test_no_built_in_shape_fits_a_word_that_ends_in_a_small_letter():
    """The lookup relies on this, and does not try the shapes on such a word."""
    has_shape = load_analyzer(UserFiles()).ranker.has_shape
    words = ["".join(word) for size in range(4) for word in product("aiIxXčČМ", repeat=size)]
    assert [word for word in words if has_shape(word)] != []
    assert [word + last for word in words for last in "aivxč" if has_shape(word + last)] == []


def test_a_users_shape_may_fit_a_word(tmp_path):
    shapes = "format: 1\nshapes:\n  laugh: {pattern: '(?:ha)+', tag: II-------------}\n"
    (tmp_path / "shapes.yaml").write_text(shapes, encoding="utf-8")
    rows = Morphology(paradigms=tmp_path).analyze_rows(["hahahaha"])
    assert rows == ["hahahaha\tII-------------"]


def test_a_word_may_have_more_analyses_than_the_first_buffers_hold(czech):
    spellings = ["jarní"] * 40
    ranker = load_analyzer(UserFiles()).ranker
    tags = [analysis.tag for analysis in ranker.analyses("jarní", spellings)]
    assert len(tags) * len(spellings) > 200
    assert tags == [reading.tag for reading in czech.analyze("jarní")]


@pytest.mark.parametrize("options", [{}, {"guess": True}, {"ignore_diacritics": True}])
def test_rows_hold_what_the_readings_do(czech, options):
    odd_words = ["", " matce ", "ﬁrma", "\u212aočka", "z\u030cena", "e-shop", "PRAHA", "XIV", "мир"]
    words = [*sample()[::5], *odd_words, type("Text", (str,), {})("matce")]
    assert czech.analyze_rows(iter(words), **options) == [
        "\n".join(f"{reading.lemma}\t{reading.tag}" for reading in czech.analyze(word, **options))
        for word in words
    ]


def test_threads_do_not_share_their_buffers(czech):
    words = [*sample(), "růžovobílý", "theorie"] * 5
    expected, interval = czech.analyze_rows(words), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(czech.analyze_rows, [words] * 4)) == [expected] * 4
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("tagset", ["pdt", "pdtc"])
def test_a_reading_is_what_its_constructor_would_make(czech, tagset):
    for word in ["nedělávám", "7", "xqz", ""]:
        for reading in czech.analyze(word, tagset=tagset):
            constructed = replace(reading)
            assert (reading, hash(reading)) == (constructed, hash(constructed))
            for name in vars(constructed):
                assert getattr(reading, name) == getattr(constructed, name), name
            with pytest.raises(FrozenInstanceError):
                reading.lemma = "x"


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


@pytest.mark.parametrize("options", [(), ("--guess",)])
@pytest.mark.parametrize("output", ["tsv", "vertical"])
def test_a_generate_batch_prints_what_the_library_finds(czech, run, options, output):
    lemmas = [*map(czech.lemmatize, sample()[::8]), "stát", "moct", "7", "tiktoker"]
    printed = run("generate", "--format", output, *options, stdin="\n".join(lemmas)).stdout
    assert [cell for cell in printed.split() if cell not in ("known", "guessed", "unknown")] == [
        cell
        for lemma in lemmas
        for reading in czech.generate(lemma, guess=bool(options))
        for cell in (reading.form, reading.lemma, reading.tag)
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


def test_the_parse_table_holds_what_the_parser_finds():
    dictionary, compared = builtin_dictionary(), 0
    finder = Finder(dictionary)
    for number, inflection in list(enumerate(dictionary.all_inflections()))[::20]:
        for prefix in inflection.chains_by_form:
            for ending in inflection.tags_by_ending:
                found = finder.analyses_of(Lexeme("x", inflection), number, prefix, ending)
                parsed = parse_form(prefix, inflection, ending, dictionary.tag_weights)
                assert [analysis.tag for analysis in found] == [parse.tag for parse in parsed]
                compared += bool(found)
    assert compared > 1000


@pytest.mark.parametrize("guess", [False, True])
def test_the_lemma_is_that_of_the_first_reading(guess):
    czech = Morphology()
    for word in [*filter(str.isalpha, sample()), "e-mailem", "růžovobílý", "ﬁrma", "Matce"]:
        assert czech.lemmatize(word, guess=guess) == czech.analyze(word, guess=guess)[0].lemma


def test_a_binary_is_not_used_once_its_source_is_edited(tmp_path):
    shutil.copy(ROOT / "morphcfg/_binaries.py", tmp_path)
    (tmp_path / "dictionary").mkdir()
    for name in _binaries.MODULES:
        for suffix in (".py", ".pxd"):
            shutil.copy(ROOT / "morphcfg" / (name + suffix), tmp_path / (name + suffix))
    (tmp_path / _binaries.folder_name()).mkdir(parents=True)
    code = "import _binaries; _binaries.prefer_binaries(path := []); print(len(path))"

    def folders(**environment):
        return int(
            subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, env=environment)
        )

    assert (folders(), folders(MORPHCFG_COMPILED="0")) == (1, 0)
    with (tmp_path / "dictionary/lookup.py").open("a") as source:
        source.write("# an edit\n")
    assert folders() == 0


def test_a_memo_stays_within_its_size():
    memo = Memo(str, 3)
    assert [memo[number] for number in range(10)] == list("0123456789")
    assert 0 < len(memo) <= 3


def test_a_decimal_comma_in_a_word_is_no_separator(run):
    assert run("analyze", "--best", stdin="2,5litrová\n").stdout.split()[1] == "2,5litrový"
