# Each target sets up .venv first. PYTHON must be 3.11 or later; PORT is the demo's.
PYTHON ?= python3
PORT ?= 8000
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

# The tests start many processes, and each would otherwise compile all of Grader again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint bench install install-dev

demo: install
	@$(BIN)/grader demo --port $(PORT)

test: lint
	$(BIN)/pytest -n 2 --dist worksteal $(PYTEST_OPTIONS)

lint: install-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# A benchmark is a module of benchmarks/ that can be run. BENCH_OPTIONS=--quick is a smoke run.
bench: install-dev
	@set -e; for file in $$(grep -l '__main__' benchmarks/*.py) $(dir $(wildcard benchmarks/*/__main__.py)); do \
		name=$$(basename $$file .py); echo "== $$name"; \
		$(BIN)/python -m benchmarks.$$name $(BENCH_OPTIONS); \
	done

install: $(VENV)/.installed
install-dev: $(VENV)/.installed-dev

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing Grader into $(VENV)"
	@$(INSTALL) -e .
	@$(BIN)/python -m compileall -q grader
	@touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing Grader and its test tools into $(VENV)"
	@$(INSTALL) --no-compile -e '.[dev]'
	@# On every core, and without the libraries' own tests, which pip would compile on one.
	@$(BIN)/python -m compileall -qq -j 0 -x '/tests?/' $(VENV)/lib || true
	@$(BIN)/python -m compileall -q grader
	@touch $@ $(VENV)/.installed

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Grader needs Python 3.11 or later. Name one with: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)
