PYTHON ?= python3
GOLD ?= ../shared/gold
BIN := .venv/bin

.PHONY: setup demo test lint accuracy install-check import audit counts tagger bench

setup: .venv/installed

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[test]'
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

demo: setup
	$(BIN)/morphcfg analyze matce

test: setup
	$(BIN)/python -m pytest -q

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

accuracy: setup
	sh tools/accuracy.sh $(BIN) $(GOLD)

install-check: .venv/installed-dev
	sh tools/install_check.sh $(BIN)/python

import: .venv/installed-dev
	$(BIN)/python -m tools.importer

audit: .venv/installed-dev
	$(BIN)/python -m tools.audit --need-confirmed 97 --need-analysed 98

counts: .venv/installed-dev
	$(BIN)/python -m tools.train_counts $(GOLD)

tagger: setup
	$(BIN)/python -m tools.train_tagger $(GOLD)

# The benchmark times an installed wheel. The peers' data is for measuring only.
bench:
	$(PYTHON) -m venv build/bench
	build/bench/bin/python -m pip install --quiet '.[bench]'
	build/bench/bin/python -m pip install --quiet --no-deps vltava==0.1.3 cs-core-news-sm==0.2.1
	GOLD=$(GOLD) build/bench/bin/python -m tools.bench $(PARTS)
