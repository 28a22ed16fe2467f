PYTHON ?= python3
BIN := .venv/bin

.PHONY: example install test lint docs bench clean

example: install
	$(BIN)/calcdoc build projects/entrepiso/entrepiso.yaml -o build

install: .venv/installed

.venv/installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

test: lint
	$(BIN)/pytest

docs: install
	$(BIN)/python docs/check_reference.py

bench: install
	$(BIN)/python -m tests.benchmarks $(ROWS)

clean:
	rm -rf .venv build
