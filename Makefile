PYTHON ?= python3
BIN := .venv/bin
INSTALL := -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable
SETUP := pyproject.toml constraints.txt

.PHONY: help lab test lint notebooks exercises interface book bench install-test

help:  ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/make \1: \2/p' Makefile

lab: .venv/.has-workbook  ## Open the workbook; ARGS="FOLDER -- --no-browser" goes to pipeflow lab
	$(BIN)/pipeflow lab $(ARGS)

# Left to reorder the files, xdist starts the slow browser tests last, and one core ends up idle.
test: .venv/.has-tools  ## Run the tests, the doctests and every notebook; ARGS goes to pytest
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder $(ARGS)

lint: .venv/.has-tools  ## Check format, style, types and layers
	$(BIN)/ruff format --check
	$(BIN)/ruff check
	$(BIN)/mypy
	$(BIN)/lint-imports

notebooks: .venv/.has-tools  ## Run the lectures and solutions, and save their outputs
	$(BIN)/python -m tools.run_notebooks $(ARGS)

exercises: .venv/.has-tools  ## Make exercises/ from solutions/
	$(BIN)/python -m pipeflow_teach.workbook.exercises

interface: .venv/.has-tools  ## Make docs/interface.md from the docstrings
	$(BIN)/python -m tools.interface

book: .venv/.has-tools  ## Build the lectures and the manual as a site in build/book
	rm -rf build/book
	$(BIN)/python -m tools.book

install-test: .venv/.has-tools  ## Install a wheel and a git URL in new environments, and use them
	$(BIN)/python -m pytest -m installed tests/installed

bench: .venv-bench/.has-rivals  ## Run the benchmarks; ARGS names some of them
	PATH="$(CURDIR)/.venv-bench/bin:$$PATH" python -m benchmarks $(ARGS)

.venv/bin/pip .venv-bench/bin/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and \
		"This needs Python 3.11 or later. Name one, as in: make lab PYTHON=python3.12")'
	$(PYTHON) -m venv --clear $(@:/bin/pip=)

.venv/.has-workbook: $(SETUP) | .venv/bin/pip
	@echo "Installing into .venv. The first time takes a few minutes."
	$(BIN)/python $(INSTALL) .
	@touch $@

.venv/.has-tools: $(SETUP) | .venv/bin/pip
	@echo "Installing into .venv. The first time takes a few minutes."
	$(BIN)/python $(INSTALL) ".[test,lint,book]"
	@touch $@ .venv/.has-workbook

.venv-bench/.has-rivals: $(SETUP) | .venv-bench/bin/pip
	.venv-bench/bin/python $(INSTALL) ".[test,bench]"
	@touch $@
