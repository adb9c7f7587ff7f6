"""Runs the tables of right answers in tests/cases/ through the real command."""

import shlex

import pytest
from conftest import COMMAND, ROOT

from tools import score

# A table is named for its task, as in verbs-inflect.tsv. This is the score that must be 100%.
FIGURE_OF_TASK = {"inflect": "first", "expect": "found", "reject": "told_apart"}


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/cases/*-*.tsv")), ids=lambda path: path.stem
)
def test_every_row_is_right(path, czech, monkeypatch):
    monkeypatch.setenv("MORPHCFG", shlex.join(COMMAND))
    *_, task = path.stem.split("-")
    tally = score.SCORERS[task](path.read_text(encoding="utf-8"), False)
    assert list(tally.misses) == []
    assert tally.figures()[FIGURE_OF_TASK[task]] == 100
