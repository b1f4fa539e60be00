PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
INSTALLED_FOR_TESTS := .venv/.installed-for-tests
MEDPLUM := tests/support/medplum

.PHONY: demo test chaos walk bench screenshots lint pins install-check

demo: $(INSTALLED)
	$(BIN)/previsit demo

test: $(INSTALLED_FOR_TESTS) $(MEDPLUM)/node_modules/.installed
	$(BIN)/pytest -q -n 3

chaos: $(INSTALLED_FOR_TESTS)
	PREVISIT_CHAOS_CONVERSATIONS=500 $(BIN)/pytest -q -s tests/chaos

walk: $(INSTALLED_FOR_TESTS)
	PREVISIT_WALKS=$${PREVISIT_WALKS:-40} PREVISIT_WALK_STEPS=$${PREVISIT_WALK_STEPS:-400} \
		$(BIN)/pytest -q -s tests/whole_clinic

bench: $(INSTALLED_FOR_TESTS)
	$(BIN)/python -m benchmarks

screenshots: $(INSTALLED_FOR_TESTS)
	$(BIN)/python -m docs.pictures.draw

lint: $(INSTALLED_FOR_TESTS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install-check: $(INSTALLED_FOR_TESTS)
	$(BIN)/pytest -q -n 2 tests/install_check.py

# Run after changing a dependency in pyproject.toml.
pins: $(INSTALLED_FOR_TESTS)
	$(BIN)/pip freeze --exclude-editable > constraints.txt

$(BIN)/pip:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	touch $@

$(INSTALLED_FOR_TESTS): pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[test]'
	touch $@ $(INSTALLED)

# A FHIR server that we did not write. Without npm, the tests that need it skip and say so.
$(MEDPLUM)/node_modules/.installed: $(MEDPLUM)/package.json
	-cd $(MEDPLUM) && npm install --silent --no-package-lock --ignore-scripts && touch node_modules/.installed
