PYTHON ?= python3
GOLD ?= ../shared/gold
BIN := .venv/bin
ENGINES := postgresql hunspell foma liblucene8-java default-jdk-headless

.PHONY: setup demo test compile test-both lint accuracy browser-test engine-test install-check outside-tests import audit counts phrases tagger bench

setup: .venv/installed

# $(call install,WHAT,EXTRAS)
define install
@echo "Installing $(1) into .venv ..."
@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.$(2)'
@touch $@ .venv/installed
endef

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(call install,morphcfg with its four libraries,)

.venv/installed-test: pyproject.toml | $(BIN)/pip
	$(call install,what the tests need (about 300 MB with spaCy and Dask),[test])

.venv/installed-dev: .venv/installed-test
	$(call install,the linters and the developers' tools,[dev])

.venv/installed-train: .venv/installed-dev
	$(call install,PyTorch and transformers,[train])

demo: setup
	@echo "The first use compiles the lexicon, which takes about half a minute."
	$(BIN)/morphcfg analyze matce

test: .venv/installed-test
	$(BIN)/python -m pytest -q -n 2

# After an edit to the compiled module, its .py file runs until this is made again.
compile: .venv/installed-dev
	$(BIN)/python tools/binaries.py

# `make test` with the binaries, which must be in use, and the same without them.
test-both: compile
	$(BIN)/morphcfg --version | grep '^compiled'
	$(MAKE) test
	MORPHCFG_COMPILED=0 $(MAKE) test

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

accuracy: setup
	sh tools/accuracy.sh $(BIN) $(GOLD)

# Chromium comes from the system if it is there, else from apt, else from Playwright.
browser-test: .venv/installed-dev
	command -v chromium || { apt-get update -qq && apt-get install -y -qq chromium; } \
		|| $(BIN)/playwright install --with-deps chromium
	$(BIN)/python -m pytest -q tests/server/in_browser.py

# PostgreSQL, hunspell, foma and Lucene come from apt, unless they are there.
engine-test: .venv/installed-dev
	dpkg -s $(ENGINES) >/dev/null || { apt-get update -qq && apt-get install -y -qq $(ENGINES); }
	$(BIN)/python -m pytest -q tests/maintenance/in_engines.py
	$(BIN)/python -m tools.score_stems $(GOLD)/pud-dev.conllu=94 $(GOLD)/fictree-dev.conllu=97
	$(BIN)/python -m tools.compare_foma $(GOLD)

install-check: .venv/installed-dev
	sh tools/install_check.sh $(BIN)/python

# One after another, since apt runs only once at a time.
outside-tests:
	$(MAKE) browser-test
	$(MAKE) engine-test
	$(MAKE) install-check

import: .venv/installed-dev
	$(BIN)/python -m tools.importer

audit: .venv/installed-dev
	$(BIN)/python -m tools.audit --need-confirmed 98.5 --need-analysed 98

counts: .venv/installed-dev
	$(BIN)/python -m tools.counts $(GOLD)

phrases: .venv/installed-dev
	$(BIN)/python -m tools.phrases $(GOLD)

# With these settings, glibc keeps the memory of large tensors, which is much quicker.
tagger: compile .venv/installed-train
	MALLOC_MMAP_THRESHOLD_=4000000000 MALLOC_TRIM_THRESHOLD_=8000000000 \
		$(BIN)/python -m tools.tagger $(GOLD) $(STEPS)

# The benchmark times an installed wheel. The peers' data is for measuring only.
bench:
	$(PYTHON) -m venv build/bench
	MORPHCFG_COMPILED=1 build/bench/bin/python -m pip install --quiet '.[bench]'
	build/bench/bin/python -m pip install --quiet --no-deps vltava==0.1.3 cs-core-news-sm==0.2.1
	GOLD=$(GOLD) build/bench/bin/python -m tools.bench $(PARTS)
