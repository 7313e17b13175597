PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
RIGS := tests/platforms
# A test that hangs on a rig shows where, and ends the run.
ON_A_RIG := -m pytest -p no:cacheprovider -o faulthandler_timeout=300 -o faulthandler_exit_on_timeout=true
# These spend minutes on arithmetic that is the same on every system.
NOT_ON_WINDOWS := tests/maps tests/importer/test_fuzz.py tests/importer/test_manuals.py tests/midi/test_fault_suite.py

.PHONY: demo test test-alsa test-windows check-wheels lint completions picture

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable '.[dev,pdf]'
	touch $@

demo: $(VENV)/.installed
	@PATH="$(abspath $(BIN)):$$PATH" sh docs/demo.sh

test: $(VENV)/.installed
	$(BIN)/pytest -m 'not jack'
	$(BIN)/pytest -m jack --numprocesses=0

test-alsa: $(VENV)/.installed
	ALSA_VM_USB=1 $(RIGS)/alsa-vm $(BIN)/python $(ON_A_RIG) --numprocesses=0 --rig alsa $(RIGS)/test_ports.py

# The ports are tested with Windows' own text encoding. The other tests read their files as UTF-8, so there a
# warning catches the product if it leaves an encoding to the system.
test-windows: export PYTHONPATH := Z:$(CURDIR)
test-windows:
	$(RIGS)/windows install --quiet '.[pdf]' python-rtmidi pytest pytest-xdist
ifndef TESTS
	$(RIGS)/windows $(ON_A_RIG) --numprocesses=0 --rig windows $(RIGS)/test_ports.py
endif
	PYTHONUTF8=1 PYTHONWARNDEFAULTENCODING=1 $(RIGS)/windows $(ON_A_RIG) -m 'not jack' \
		$(addprefix --ignore=,$(NOT_ON_WINDOWS) $(RIGS)/test_ports.py) $(TESTS)

check-wheels: $(VENV)/.installed
	$(BIN)/python $(RIGS)/wheels.py

lint: $(VENV)/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache

completions: $(VENV)/.installed
	for shell in bash zsh fish; do $(BIN)/roland completion $$shell > completions/roland.$$shell; done
	$(BIN)/roland completion powershell > completions/roland.ps1

picture: $(VENV)/.installed
	$(BIN)/python docs/picture.py docs/patch.svg
