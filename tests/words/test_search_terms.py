"""Search terms, alone and in SQLite's FTS5."""

import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.text.cleaning import folded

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
    ],
)
def test_these_meet(czech, words):
    assert len({tuple(czech.search_terms(word)) for word in words.split()}) == 1


@pytest.mark.parametrize(
    ("one", "other"),
    [("nebezpečný", "bezpečný"), ("nemoc", "moc"), ("nepodstatné", "podstatné"), ("kosa", "koza")],
)
def test_these_stay_apart(czech, one, other):
    assert not set(czech.search_terms(one)) & set(czech.search_terms(other))


@given(st.text(alphabet="aáesšzŽřPp 1-.", max_size=20))
def test_a_folded_query_has_the_terms_of_its_text(czech, text):
    assert czech.search_terms(folded(text)) == czech.search_terms(text)


@pytest.mark.parametrize(
    ("query", "found"),
    [("psu", [0]), ("postaveny", [0]), ("nebezpecne", [1]), ("pribrami", [2]), ("učit", [4, 3])],
)
def test_fts5(czech, query, found):
    database = sqlite3.connect(":memory:")
    database.execute("CREATE VIRTUAL TABLE texts USING fts5(terms)")
    rows = [(" ".join(czech.search_terms(text)),) for text in DOCUMENTS]
    database.executemany("INSERT INTO texts VALUES (?)", rows)
    asked = " OR ".join(czech.search_terms(query))
    best = database.execute("SELECT rowid - 1 FROM texts(?) ORDER BY rank", [asked])
    assert [number for (number,) in best] == found
    database.close()
