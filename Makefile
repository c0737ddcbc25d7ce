# Each target does all of its own set-up, in .venv.
PYTHON ?= python3
BIN := .venv/bin
NODE := .ci/node_modules/.bin

.PHONY: run test lint bench contract pictures chromium

run: .venv/has-app
	$(BIN)/snakes $(ARGS)

test: .venv/has-test chromium
	$(BIN)/pytest $(ARGS)

lint: .venv/has-lint $(NODE)/biome
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(NODE)/biome ci --error-on-warnings --config-path .ci/biome.json visualizer/player tests/player
	$(NODE)/tsc -p visualizer/player

bench: .venv/has-test .venv/has-bench chromium
	$(BIN)/python -m tests.benchmarks $(ARGS)

contract: .venv/has-test
	$(BIN)/python -m tests.contract

pictures: .venv/has-test chromium
	$(BIN)/python -m tests.browser.pictures

chromium: .venv/has-test
	$(BIN)/python -m tests.browser.chromium

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/has-app: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	touch $@ .venv/has-app

$(NODE)/biome: .ci/package.json
	npm install --prefix .ci --no-package-lock --no-audit --no-fund
	touch $@
