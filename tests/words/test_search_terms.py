"""Search terms, alone and in SQLite's FTS5."""

import re
import sqlite3
from contextlib import closing

import pytest
from hypothesis import given, settings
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
    ("words", "terms"),
    [
        ("pes psů PSU psovi", "pes pes0"),
        ("postavit postaven postavený nepostavili", "postavit postavit0 stavi0"),
        ("filozofie filosofie filosofii", "filozofie filoz0"),
        ("kurz kursu", "kurz kurz0"),
        ("Praha praze", "praha praha0"),
        ("člověk lidmi", "clovek clove0"),
        ("nůž nože nožem", "nuz nuz0"),
        ("vědou vědě vědu", "veda veda0 vedet0"),
        ("wifi Wi-Fi", "wifi wifi0"),
        ("bytem byt", "byt byt0"),
        ("dočkat dočkal Dočkal", "dockat dockat0 cekat0"),
    ],
)
def test_each_form_has_all_the_terms_of_its_lemma(czech, words, terms):
    for word in words.split():
        assert set(terms.split()) <= set(czech.search_terms(word)), word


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


@pytest.fixture(scope="module")
def common_nouns(czech):
    return sorted(
        {entry["lemma"] for entry in czech.entries(tag="N") if entry["lemma"][0].islower()}
    )


def check_forms_meet_their_lemma(czech, lemma):
    """Assert that each form that is not negated meets the lemma, and its own bare spelling."""
    lemma_terms = set(czech.search_terms(lemma))
    for form in {reading.form for reading in czech.generate(lemma, "N?????????A")}:
        terms = set(czech.search_terms(form))
        assert terms & lemma_terms, form
        assert terms & set(czech.search_terms(fold_case_and_diacritics(form))), form


@settings(max_examples=500, deadline=None)
@given(st.data())
def test_every_form_of_a_common_noun_shares_a_term_with_its_lemma(czech, common_nouns, data):
    check_forms_meet_their_lemma(czech, data.draw(st.sampled_from(common_nouns)))


def test_so_does_every_form_of_the_nouns_most_prone_to_homonymy(czech, common_nouns):
    for lemma in common_nouns:
        if len(lemma) <= 4 or "-" in lemma:
            check_forms_meet_their_lemma(czech, lemma)


def found_in_order(czech, documents, query):
    """Return the documents that the recipe of docs/search.md finds, the best first."""
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE notes USING fts5(text UNINDEXED, terms)")
        rows = [(text, " ".join(czech.search_terms(text))) for text in documents]
        database.executemany("INSERT INTO notes VALUES (?, ?)", rows)
        expression = " OR ".join(czech.search_terms(query))
        found = database.execute("SELECT text FROM notes(?) ORDER BY rank", [expression])
        return [text for (text,) in found]


@pytest.mark.parametrize(
    ("query", "document_numbers"),
    [("psu", [0]), ("postaveny", [0]), ("nebezpecne", [1]), ("pribrami", [2]), ("učit", [4, 3])],
)
def test_sqlite_finds_the_right_documents_in_order(czech, query, document_numbers):
    expected = [DOCUMENTS[number] for number in document_numbers]
    assert found_in_order(czech, DOCUMENTS, query) == expected


@pytest.mark.parametrize(
    ("query", "ranking"),
    [
        ("lednička", "ledničky lednice LED"),
        ("lednice", "lednici lednička LED"),
        ("led", "ledu lednice"),
        ("učitelka", "učitelky učitel učit"),
        ("pily", "pila pít"),
        ("pece", "pec péče"),
        ("péče", "péčí pece"),
        ("noze", "noha nože"),
        ("noze", "noha nožů"),
        ("ženu", "žena"),
    ],
)
def test_the_typed_word_ranks_first_and_a_near_relative_next(czech, query, ranking):
    documents = [*reversed(ranking.split()), *DOCUMENTS[:3] * 3]
    assert found_in_order(czech, documents, query) == ranking.split()


@pytest.mark.parametrize(
    ("query", "wanted", "other"), [("nože", "nůž", "noha"), ("peče", "péct", "péče")]
)
def test_diacritics_rule_out_a_word_however_rare_it_is_in_the_index(czech, query, wanted, other):
    assert found_in_order(czech, [other, *[wanted] * 5], query) == [wanted] * 5


@pytest.mark.parametrize(
    ("queries", "stored_terms"),
    [
        ("pila pily pít", "pit pit0"),
        ("pece péče", "pece pece0"),
        ("nože noze nůž", "nuz nuz0 noha noha0"),
        ("lednička lednicky lednice", "lednicka led0"),
    ],
)
def test_queries_meet_the_terms_that_an_earlier_release_stored(czech, queries, stored_terms):
    for query in queries.split():
        assert set(czech.search_terms(query)) & set(stored_terms.split()), query
