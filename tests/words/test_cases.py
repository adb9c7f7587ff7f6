"""The tables of right answers in cases/, through the real command."""

import shlex

import pytest
from conftest import COMMAND, ROOT

from tools import score

FIGURES = {"inflect": "first", "expect": "found", "reject": "told_apart"}


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/cases/*-*.tsv")), ids=lambda p: p.stem)
def test_every_row_is_right(path, czech, monkeypatch):
    monkeypatch.setenv("MORPHCFG", shlex.join(COMMAND))
    task = path.stem.rpartition("-")[2]
    tally = score.SCORERS[task](path.read_text(encoding="utf-8"), False)
    assert list(tally.misses) == []
    assert tally.figures()[FIGURES[task]] == 100
