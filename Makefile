PYTHON ?= python3
BIN := .venv/bin
JOBS ?= logical
PIP_OPTIONS ?=

# The tests start many processes, and each would compile its modules again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: example install test pytest test-long lint docs messages bench clean

example: install
	$(BIN)/calcdoc build projects/entrepiso/entrepiso.yaml -o build

install: .venv/installed

.venv/installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check $(PIP_OPTIONS) --editable '.[dev]'
	touch $@

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

test: lint pytest

pytest: install
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses $(JOBS) --maxprocesses 8

# Every sweep whole instead of a sample of it, and 500 structures against the oracle.
test-long: install
	CALCDOC_LONG=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses $(JOBS)
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m tests.oracle

docs: install
	$(BIN)/python docs/step_names.py
	$(BIN)/python docs/check_reference.py

messages: install
	$(BIN)/python -m tests.messages

bench: install
	$(BIN)/python -m tests.benchmarks $(ROWS)

clean:
	rm -rf .venv build
