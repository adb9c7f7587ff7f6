"""Shipped data is read whole or not at all, on any machine."""

import random
import sys
from pathlib import Path

import pytest

from morphcfg import DataError, shipped
from morphcfg.compiler import loading
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.storage import Sections, pack
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon

TABLE = "lexicon/tagger/conventions.yaml"


def compiled_bytes():
    builtin_dictionary()
    return Path(loading._COMPILED).read_bytes()


def test_a_table_that_was_cut_is_refused(tmp_path, monkeypatch):
    (cut := tmp_path / "cut.yaml").write_text(shipped.shipped_text(TABLE)[:700], encoding="utf-8")
    monkeypatch.setattr(shipped, "shipped_path", lambda name: str(cut))
    with pytest.raises(DataError, match="cut short"):
        shipped.shipped_yaml("cut.yaml")


def test_an_installed_file_must_have_its_checksum(monkeypatch):
    path = shipped.shipped_path(TABLE)
    monkeypatch.setattr(shipped, "shipped_path", lambda name: path)
    monkeypatch.setattr(shipped, "IS_INSTALLED", True)
    monkeypatch.setattr(shipped, "checksums", lambda: {TABLE: 1})
    with pytest.raises(DataError, match="damaged"):
        shipped.shipped_text(TABLE)


def test_tries_of_the_other_byte_order_are_built_anew(czech, monkeypatch):
    monkeypatch.setattr(Sections, "__contains__", lambda _, name: not name.endswith(sys.byteorder))
    dictionary = Dictionary(memoryview(compiled_bytes()))
    other = Analyzer(Lexicon(dictionary))
    for word in ("ženu", "nejlepšími", "blafkami"):
        assert [analysis.tag for analysis in other.analyze(word, guess=True)] == [
            reading.tag for reading in czech.analyze(word, guess=True)
        ]
    lexemes = list(dictionary.stems.lexemes_at_start_of("matka"))
    monkeypatch.undo()
    assert lexemes == list(builtin_dictionary().stems.lexemes_at_start_of("matka")) != []


def test_a_section_is_checked_when_it_is_first_needed(czech):
    data = bytearray(compiled_bytes())
    data[-100_000] ^= 1  # among the guesser's counts
    damaged = Analyzer(Lexicon(Dictionary(memoryview(data))))
    assert damaged.analyze("matce")[0].lexeme.lemma == "matka"
    with pytest.raises(DataError, match="damaged"):
        damaged.analyze("blafkami", guess=True)


LOOKUP_ARRAYS = (
    "stem_index", "ending_index", "records", "offset_of", "slots", "first_derivation", "chain_of",
    "tag_weight_of",
)  # fmt: skip
WORDS = ["matce", "nejnevolnější", "Praze", "dělávávám", "xqz", "růžovobílý", "theorie", "🙂", "ž"]


def look_words_up(data):
    analyzer = Analyzer(Lexicon(Dictionary(memoryview(data))))
    for word in WORDS:
        analyzer.analyze(word)
        analyzer.analyze(word, ignore_diacritics=True)
        analyzer.lexicon.lexemes(word)


def test_a_truncated_dictionary_is_refused():
    data, chance = compiled_bytes(), random.Random(1)
    for length in [*range(40), *chance.sample(range(len(data)), 20), len(data) - 1]:
        with pytest.raises(DataError):
            look_words_up(memoryview(data)[:length])


@pytest.mark.parametrize("name", LOOKUP_ARRAYS)
def test_a_damaged_array_is_refused(name):
    data, chance = bytearray(compiled_bytes()), random.Random(1)
    section = Sections(memoryview(data), "test")[name]
    section[chance.randrange(len(section))] ^= 1 << chance.randrange(8)
    with pytest.raises(DataError, match="damaged"):
        look_words_up(data)


@pytest.mark.parametrize("name", LOOKUP_ARRAYS)
def test_a_damaged_array_with_a_good_checksum_cannot_crash_the_lookup(name):
    """Only the bounds checks stand between such data and a read outside the arrays."""
    intact, chance = builtin_dictionary().sections, random.Random(1)
    needed = (*LOOKUP_ARRAYS, "citations", "inflections", "layouts", "tags", "tag_of", "chains")
    sections = {section: bytes(intact[section]) for section in needed}
    array = sections[name]
    damaged_arrays = [b"", array[:4], array[: len(array) // 8 * 4], b"\xff" * len(array)]
    for step in (1, 2, 5, 17, 101, 997):
        noisy = bytearray(array)
        noisy[::step] = chance.randbytes(len(noisy[::step]))
        damaged_arrays.append(bytes(noisy))
    error_count = 0
    for damaged_array in damaged_arrays:
        try:
            look_words_up(pack(intact.header, {**sections, name: damaged_array}))
        except (IndexError, ValueError):
            error_count += 1
    assert error_count


def test_the_commonest_standard_tag_sets_the_scale_of_the_tags():
    weights = builtin_dictionary().tag_weights
    assert max(weight for tag, weight in weights.items() if tag.endswith("-")) == 0
