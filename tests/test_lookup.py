"""The lookup finds what the chart parser finds, and every way in gives the same answers."""

import random
import shutil
import subprocess
import sys
from functools import cache

import pytest
from conftest import ROOT

from morphcfg import Morphology, _binaries
from morphcfg.compiler.loading import builtin_dictionary, read_user_files
from morphcfg.dictionary.lookup import Finder, Lexeme
from morphcfg.dictionary.parsing import PlacedStem, derivation_of, parse_form, parse_trees
from morphcfg.memo import Memo
from morphcfg.words.analysis import load_analyzer


@cache
def sample():
    """Forms of words from all over the lexicon, and the same forms spoilt."""
    chance, entries = random.Random(1), [own[:2] for own in builtin_dictionary().lexemes()]
    unusual = list(
        {inflection.paradigm: (stem, inflection) for stem, inflection in entries}.values()
    )
    chosen = chance.sample(entries, 300) + unusual
    words = [chance.choice(list(inflection.forms(stem)))[0] for stem, inflection in chosen]
    spoil = [lambda w: w[:-1], "ne{}".format, "nej{}".format, "po{}".format, "{}a".format]
    words += [chance.choice(spoil)(word) for word in words]
    return [word for word in [*words, "nedělávávám", "dělávu", "není", "neje", "ávám"] if word]


def by_the_parser(dictionary, word):
    """Every stem of the trie, wherever it stands, parsed with no table and no look-ahead."""
    stems = dictionary.stems
    return {
        (stem, inflection, own.tag, own.prefixes, own.infixes, stems.weight_of[at] + own.weight)
        for start in range(len(word) + 1)
        for stem, number in stems.trie.iter_prefixes_with_ids(word[start:])
        for at in stems.lexemes_of(number)
        for inflection in [dictionary.inflections[stems.inflection_of[at]]]
        if word[:start] in inflection.chains_by_form
        for tree in parse_trees(word, [PlacedStem(start, stem, inflection)])
        for own in [derivation_of(tree, dictionary.tag_weights)]
    }


def by_the_lookup(dictionary, word):
    found = Finder(dictionary).analyses(word)
    assert all(own.form() == word for own in found)
    return {
        (lexeme.stem, lexeme.inflection, own.tag, own.prefixes, lexeme.infixes, own.score)
        for own in found
        for lexeme in [own.lexeme]
    }


def test_the_lookup_finds_what_the_parser_finds(czech):
    found = {word: by_the_lookup(builtin_dictionary(), word) for word in sample()}
    for word, own in found.items():
        assert own == by_the_parser(builtin_dictionary(), word), word
    assert len(found) / 2 <= sum(map(bool, found.values())) < len(found)


def test_a_users_words_are_parsed_ahead_too():
    folder = ROOT / "tests/format-1"
    files = read_user_files(folder / "words.tsv", folder / "paradigms")
    own = load_analyzer(files).lexicon.dictionaries[0]
    for word in [
        *(form for stem, i, _ in own.lexemes() for form, _ in i.forms(stem)),
        "xívívat",
    ]:
        assert by_the_lookup(own, word) == by_the_parser(own, word) != set(), word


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
                assert [own.tag for own in found] == [own.tag for own in parsed]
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
