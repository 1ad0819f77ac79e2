PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint sweep bench browser

run: .venv/installed-app
	$(BIN)/spider-slide $(ARGS)

test: .venv/installed-test browser
	$(BIN)/python -m pytest $(ARGS)

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npx --yes @biomejs/biome@2.6.11 ci --error-on-warnings spider_core pages

sweep: .venv/installed-test
	$(BIN)/python -m tests.sweep 12

bench: .venv/installed-bench browser
	$(BIN)/python -m benchmarks $(ARGS)

# Debian's Chromium where there is one, else Playwright's own.
browser: .venv/installed-test
	@if $(BIN)/python -m tests.browser.harness; then :; \
	elif grep -qs '^ID=debian' /etc/os-release; then \
		sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); \
		$$sudo apt-get update -qq && $$sudo env DEBIAN_FRONTEND=noninteractive \
			apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core; \
	else $(BIN)/playwright install --with-deps chromium; fi

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed-app: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e .
	touch $@

.venv/installed-test: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e '.[test]'
	touch $@ .venv/installed-app

.venv/installed-bench: .venv/installed-test
	$(BIN)/python -m pip install --quiet -e '.[bench]'
	touch $@
