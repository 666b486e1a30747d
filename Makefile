PYTHON ?= python3
BIN := .venv/bin
# contract.yaml is only a base for other plans, and examples/test-schedule has no data yet.
PLANS := $(filter-out %/contract.yaml %/contract-ko.yaml examples/test-schedule/%,$(wildcard examples/*/*.yaml))

.PHONY: demo test lint install libraries benchmark clean

demo: install
	$(BIN)/elastolife report $(PLANS) -o build/reports
	@echo "The reports are in $(CURDIR)/build/reports"

test: libraries .venv/.dev
	@sh .ci/system-packages tests
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: libraries .venv/.dev
	$(BIN)/python benchmarks/speed_commands.py

install: libraries .venv/.installed

libraries:
	@sh .ci/system-packages reports

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "elastolife needs Python 3.11 or newer: run make with PYTHON=/path/to/python3.11")'
	@PYTHON=$(PYTHON) sh .ci/system-packages venv
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	$(BIN)/python -m compileall -q src
	@touch $@

.venv/.dev: .venv/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	@touch $@

clean:
	rm -rf .venv build
