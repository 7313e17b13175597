PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
RIGS := tests/platforms
ON_A_RIG := -m pytest -p no:cacheprovider
# These spend minutes on arithmetic that is the same on every system.
NOT_ON_WINDOWS := --ignore=tests/maps -k 'not (fuzz or every_map or every_value_is_on_a_page)' \
	$(addprefix --deselect=tests/, importer/test_manuals.py midi/test_fault_suite.py transaction/test_invariant.py \
	transaction/test_overlap.py transaction/test_selecting.py \
	files/test_text.py::test_a_slip_never_gives_a_message_that_was_not_there \
	names/test_set_and_get.py::test_named_and_numbered_give_the_same_bytes \
	names/test_tables.py::test_every_name_in_a_list_is_shown_and_taken_back \
	stored/test_shared_maps.py::test_every_row_keeps_its_path_and_address \
	test_docs.py::test_an_instruments_page)

.PHONY: demo listen test test-quick test-alsa test-windows check-wheels lint reference completions picture

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable '.[dev,pdf]'
	touch $@

demo: $(VENV)/.installed
	@PATH="$(abspath $(BIN)):$$PATH" sh docs/demo.sh

listen: $(VENV)/.installed
	@$(BIN)/python docs/listen.py listen

test: $(VENV)/.installed
	$(BIN)/pytest -m 'not jack'
	$(BIN)/pytest -m jack --numprocesses=0

test-quick: $(VENV)/.installed
	$(BIN)/pytest -m 'not jack' tests/sysex tests/registry tests/lookup/test_words.py tests/operations/test_set.py \
		tests/transaction/test_transaction.py tests/test_api.py

test-alsa: $(VENV)/.installed
	ALSA_VM_USB=1 $(RIGS)/alsa-vm $(BIN)/python $(ON_A_RIG) --numprocesses=0 --rig alsa $(RIGS)/test_ports.py

# The ports are tested with Windows' own text encoding. The other tests read their files as UTF-8, so there a
# warning catches the product if it leaves an encoding to the system.
test-windows: export PYTHONPATH := Z:$(CURDIR)
test-windows:
	$(RIGS)/windows install --quiet '.[pdf]' python-rtmidi hypothesis pytest pytest-xdist
ifndef TESTS
	$(RIGS)/windows $(ON_A_RIG) --numprocesses=0 --rig windows $(RIGS)/test_ports.py
endif
	PYTHONUTF8=1 PYTHONWARNDEFAULTENCODING=1 $(RIGS)/windows $(ON_A_RIG) -m 'not jack' \
		--ignore=$(RIGS)/test_ports.py $(NOT_ON_WINDOWS) $(TESTS)

check-wheels: $(VENV)/.installed
	$(BIN)/python $(RIGS)/wheels.py

lint: $(VENV)/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache
	$(BIN)/vulture
	$(BIN)/python tests/unused_modules.py

reference: $(VENV)/.installed
	$(BIN)/python docs/reference.py

completions: $(VENV)/.installed
	for shell in bash zsh fish; do $(BIN)/roland completion $$shell > completions/roland.$$shell; done
	$(BIN)/roland completion powershell > completions/roland.ps1

picture: $(VENV)/.installed
	$(BIN)/python docs/picture.py docs/patch.svg
