"""The trainer learns no phrase that accuracy is measured on."""

import pytest
from conftest import ROOT

from tools.phrases import cells, composed, training_set
from tools.phrases.rows import Row, read_table
from tools.phrases.training_set import measured_phrases, measuring_tables, without_measured

TABLE = """\
# Karel Čapek
person\tJan Novák\t3\tJanu Novákovi|Janovi Novákovi
after\tk kolega\t3\tke kolegovi
count\t2 nový uživatel\t4\t2 nové uživatele
typed\t+15 + minuta\t1\t+15 minut
agree\tbude doručen\tVaše zásilky\tbudou doručeny

matkě\tmatce
"""


@pytest.fixture
def measured(tmp_path):
    (tmp_path / "cases.tsv").write_text(TABLE, encoding="utf-8")
    return measured_phrases([tmp_path / "cases.tsv"])


@pytest.mark.parametrize(
    "phrase",
    [
        "Jan Novák",
        "JAN NOVÁK",
        "jan novak",
        "Janovi Novákovi",
        "kolega",
        "nový uživatel",
        "minuta",
        "byl odeslán + vaše zásilky",
        "matce",
    ],
)
def test_a_measured_phrase_is_not_learned(measured, phrase):
    assert without_measured([Row("person", phrase, "7", ("…",))], measured) == []


@pytest.mark.parametrize("phrase", ["Novák", "Jan Nováček", "pan Jan Novák", "Karel Čapek"])
def test_any_other_phrase_is_learned(measured, phrase):
    rows = [Row("person", phrase, "7", ("…",))]
    assert without_measured(rows, measured) == rows


def test_the_table_of_the_tests_is_measured_too(tmp_path):
    (tmp_path / "cases.tsv").write_text(TABLE, encoding="utf-8")
    measured = measured_phrases(measuring_tables(tmp_path))
    assert "vaše zásilky" in measured
    assert without_measured(read_table(ROOT / "tests/cases/phrases.tsv"), measured) == []


def test_training_does_not_start_without_the_measuring_tables(tmp_path):
    with pytest.raises(FileNotFoundError, match="no tables"):
        measuring_tables(tmp_path / "cases")


def test_no_source_or_variant_brings_a_measured_phrase_back(czech, tmp_path, monkeypatch):
    # This row has a variant with an unknown word, whose phrase is in no table.
    candidates = (
        Row("goods", f"pračička {size}", "3", (f"pračičce {size}",)) for size in range(99)
    )
    excluded = next(row for row in candidates if row.is_one_in(8))
    kept = Row("goods", "stůl", "2", ("stolu",))
    sources = {
        training_set: "treebank_rows",
        composed: "people counted_people people_like_places lists_of_amounts rare_women"
        " eastern_women lists_of_names municipalities",
        cells: "people counted_people things couples single_words things_and_places"
        " people_with_three_names businesses",
    }
    for module, names in sources.items():
        for name in names.split():
            monkeypatch.setattr(module, name, lambda *_, **__: [excluded])
    rows = training_set.training_rows(czech, [excluded, kept], tmp_path, {excluded.phrase})
    assert {row.phrase.lower() for row in rows} - {"stul"} == {"stůl"}
