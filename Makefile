PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint completions picture

# python-rtmidi has no wheels after Python 3.12, so on a later one, uv finds or fetches a 3.12.
.venv/.installed: pyproject.toml
	if $(PYTHON) -c 'import sys; sys.exit(sys.version_info >= (3, 13))'; then $(PYTHON) -m venv .venv; else \
		$(PYTHON) -m venv .uv && .uv/bin/pip install --quiet uv && .uv/bin/uv venv --clear --seed --python 3.12 .venv; fi
	$(BIN)/python -m pip install --quiet --editable '.[dev,pdf]'
	touch $@

demo: .venv/.installed
	@PATH="$(CURDIR)/$(BIN):$$PATH" sh docs/demo.sh

test: .venv/.installed
	$(BIN)/pytest -m 'not jack'
	$(BIN)/pytest -m jack --numprocesses=0

lint: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache

completions: .venv/.installed
	for shell in bash zsh fish; do $(BIN)/roland completion $$shell > completions/roland.$$shell; done
	$(BIN)/roland completion powershell > completions/roland.ps1

picture: .venv/.installed
	$(BIN)/python docs/picture.py docs/patch.svg
