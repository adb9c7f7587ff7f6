"""Search terms, alone and in SQLite's FTS5."""

import re
import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.text.cleaning import fold_case_and_diacritics

DOCUMENTS = [
    "Město postavilo útulek pro psy.",
    "Přechod u školy je nebezpečný.",
    "Bezpečná cesta vede přes Příbram.",
    "Učitelky přednášely o filosofii.",
    "Děti se učí číst.",
]


@pytest.mark.parametrize(
    "words",
    [
        "pes psů PSU psovi",
        "postavit postaven postavený nepostavili",
        "filozofie filosofie filosofii",
        "kurz kursu",
        "Praha praze",
        "člověk lidmi",
        "nůž nože nožem",
        "vědou vědě vědu",
        "wifi Wi-Fi",
        "bytem byt",
    ],
)
def test_each_word_has_the_terms_of_the_first(czech, words):
    first, *others = (set(czech.search_terms(word)) for word in words.split())
    assert all(first <= other for other in others)


def test_negated_relatives_share_a_term(czech):
    assert set(czech.search_terms("nezávislost")) & set(czech.search_terms("nezávislý"))


def test_html_tags_have_no_terms(czech):
    assert czech.search_terms('<p class="perex">Ps&iacute;&nbsp;</p>') == czech.search_terms("psí")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("nebezpečný", "bezpečný"),
        ("nemoc", "moc"),
        ("nepodstatné", "podstatné"),
        ("kosa", "koza"),
        ("bytem", "byl"),
    ],
)
def test_unrelated_or_opposite_words_share_no_term(czech, one, other):
    assert not set(czech.search_terms(one)) & set(czech.search_terms(other))


@given(st.text(alphabet="aáesšzŽřPp 1-.", max_size=20))
def test_a_folded_query_finds_each_word_of_its_text(czech, text):
    for word in re.findall(r"\w+", text):
        assert set(czech.search_terms(fold_case_and_diacritics(word))) & set(
            czech.search_terms(word)
        )


@pytest.mark.parametrize(
    ("query", "document_numbers"),
    [("psu", [0]), ("postaveny", [0]), ("nebezpecne", [1]), ("pribrami", [2]), ("učit", [4, 3])],
)
def test_sqlite_finds_the_right_documents_in_order(czech, query, document_numbers):
    database = sqlite3.connect(":memory:")
    database.execute("CREATE VIRTUAL TABLE texts USING fts5(terms)")
    rows = [(" ".join(czech.search_terms(text)),) for text in DOCUMENTS]
    database.executemany("INSERT INTO texts VALUES (?)", rows)
    expression = " OR ".join(czech.search_terms(query))
    best = database.execute("SELECT rowid - 1 FROM texts(?) ORDER BY rank", [expression])
    assert [number for (number,) in best] == document_numbers
    database.close()
