PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint completions picture

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable '.[dev,pdf]'
	touch $@

demo: .venv/.installed
	@PATH="$(CURDIR)/$(BIN):$$PATH" sh docs/demo.sh

test: .venv/.installed
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4

lint: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache

completions: .venv/.installed
	for shell in bash zsh fish; do $(BIN)/roland completion $$shell > completions/roland.$$shell; done

picture: .venv/.installed
	$(BIN)/python docs/picture.py docs/patch.svg
