"""Shipped data is read whole or not at all, on any machine."""

import sys

import pytest

from morphcfg import DataError, shipped
from morphcfg.compiler import loading
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.storage import Sections
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon

TABLE = "lexicon/tagger/conventions.yaml"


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
    with open(loading._COMPILED, "rb") as file:
        other = Analyzer(Lexicon(Dictionary(memoryview(file.read()))))
    for word in ("ženu", "nejlepšími", "blafkami"):
        assert [own.tag for own in other.analyze(word, guess=True)] == [
            reading.tag for reading in czech.analyze(word, guess=True)
        ]


def test_a_section_is_checked_when_it_is_first_needed(czech):
    with open(loading._COMPILED, "rb") as file:
        data = bytearray(file.read())
    data[-100_000] ^= 1  # among the guesser's counts
    damaged = Analyzer(Lexicon(Dictionary(memoryview(data))))
    assert damaged.analyze("matce")[0].lexeme.lemma == "matka"
    with pytest.raises(DataError, match="damaged"):
        damaged.analyze("blafkami", guess=True)


def test_the_commonest_standard_tag_sets_the_scale_of_the_tags():
    weights = builtin_dictionary().tag_weights
    assert max(weight for tag, weight in weights.items() if tag.endswith("-")) == 0
