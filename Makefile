PYTHON ?= python3
GOLD ?= ../shared/gold
BIN := .venv/bin

.PHONY: setup demo test lint accuracy install-check import audit counts tagger bench

setup: .venv/installed

# $(call install,WHAT,EXTRAS)
define install
@echo "Installing $(1) into .venv ..."
@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.$(2)'
@touch $@
endef

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(call install,morphcfg with click and PyYAML and marisa-trie,)

.venv/installed-test: pyproject.toml | $(BIN)/pip
	$(call install,what the tests need (about 300 MB with spaCy and Dask),[test])

.venv/installed-dev: .venv/installed-test
	$(call install,the linters and the developers' tools,[dev])

demo: setup
	@echo "The first use compiles the lexicon, which takes about 20 seconds."
	$(BIN)/morphcfg analyze matce

test: .venv/installed-test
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
	$(BIN)/python -m tools.train_phrases $(GOLD)

tagger: setup
	$(BIN)/python -m tools.train_tagger $(GOLD)

# The benchmark times an installed wheel. The peers' data is for measuring only.
bench:
	$(PYTHON) -m venv build/bench
	build/bench/bin/python -m pip install --quiet '.[bench]'
	build/bench/bin/python -m pip install --quiet --no-deps vltava==0.1.3 cs-core-news-sm==0.2.1
	GOLD=$(GOLD) build/bench/bin/python -m tools.bench $(PARTS)
