"""Shipped data is read whole or not at all, on any machine."""

import sys

import pytest

from morphcfg import DataError, loading, shipped
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.words.language import Language

TABLE = "lexicon/tagger/conventions.yaml"


def test_a_table_that_was_cut_is_refused(tmp_path, monkeypatch):
    (cut := tmp_path / "cut.yaml").write_text(shipped.shipped_text(TABLE)[:700], encoding="utf-8")
    monkeypatch.setattr(shipped, "shipped_path", lambda name: str(cut))
    with pytest.raises(DataError, match="cut short"):
        shipped.shipped_table(TABLE)


def test_an_installed_file_must_have_its_checksum(monkeypatch):
    path = shipped.shipped_path(TABLE)
    monkeypatch.setattr(shipped, "shipped_path", lambda name: path)
    monkeypatch.setattr(shipped, "IS_INSTALLED", True)
    monkeypatch.setattr(shipped, "checksums", lambda: {TABLE: 1})
    with pytest.raises(DataError, match="damaged"):
        shipped.shipped_text(TABLE)


def test_tries_of_the_other_byte_order_are_built_anew(czech, monkeypatch):
    from morphcfg.dictionary import compiled

    def foreign(data, unpack=compiled.unpack):
        header, sections = unpack(data)
        return header, {k: v for k, v in sections.items() if not k.endswith(sys.byteorder)}

    monkeypatch.setattr(compiled, "unpack", foreign)
    with open(loading._COMPILED, "rb") as file:
        other = Language(Dictionary(memoryview(file.read())))
    for word in ("ženu", "nejlepšími", "blafkami"):
        found = other.analyze(word, guess=True, ignore_diacritics=False)
        assert [d.skeleton.tag for _, _, d, _, _ in found] == [
            reading.tag for reading in czech.analyze(word, guess=True)
        ]
