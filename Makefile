PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test install-test generate messages freeze benchmarks

demo: .venv/product
	$(BIN)/boltproof check examples/blanking-flange.joint.yaml --report report.pdf

test: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -n auto

install-test: .venv/tools
	.ci/install-test

# The files that tests keep current.
generate: .venv/tools
	for name in joint part pack library examples result report; do $(BIN)/boltproof schema $$name > schemas/$$name.schema.json; done
	$(BIN)/python docs/generate_validation.py

# Brings reports/languages/*.po up to date with all that a report can print. NEW=de begins another language.
messages: .venv/tools
	$(BIN)/python -m boltproof.assist.authoring.messages $(NEW)

# Keeps today's built-in packs, and all that a report's text is made from, for good. Run it last on a release.
freeze: .venv/tools
	$(BIN)/python -m boltproof.core.packs.freeze
	$(BIN)/python -m boltproof.audit.verification.pages.releases

benchmarks: .venv/tools
	$(BIN)/pip install --quiet -r benchmarks/requirements.txt
	for name in evaluation startup registers forces reports web; do $(BIN)/python benchmarks/$$name.py || exit; done

.venv/product: pyproject.toml requirements-dev.txt
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -c requirements-dev.txt -e ".[web]"
	$(BIN)/python -m compileall -q engine
	touch $@

.venv/tools: .venv/product
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements-dev.txt
	touch $@
