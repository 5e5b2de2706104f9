PYTHON ?= python3
TEXT ?= I bought car
BIN := .venv/bin
export TEXT

.PHONY: run test lint

run: .venv/installed
	$(BIN)/articles suggest "$$TEXT"

test: .venv/installed-for-tests
	.ci/browser
	.ci/office
	.ci/neovim
	$(BIN)/pytest -q

lint: .venv/installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(BIN)/mypy

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

# PyTorch is pinned and comes first, so that no extra pulls in a newer and larger build.
.venv/installed-for-tests: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet torch==2.13.0
	$(BIN)/pip install --quiet --editable '.[cluster,dev,lm,lsp,plot,server,stanza,train]'
	touch $@ .venv/installed
