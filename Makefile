PYTHON ?= python3
BIN := .venv/bin
DEBIAN_PACKAGES := chromium firefox-esr webkit2gtk-driver xvfb xauth nginx-light fonts-dejavu-core

.PHONY: run test test-slow lint sweep lowest bench browsers

run: .venv/installed-app
	$(BIN)/spider-slide $(ARGS)

test: .venv/installed-test browsers
	node --test tests/player/*.test.js
	$(BIN)/python -m pytest --numprocesses 2 --dist worksteal $(ARGS)

test-slow: .venv/installed-test browsers
	$(BIN)/python -m pytest --numprocesses 2 --dist worksteal -m slow $(ARGS)

lint: .venv/installed-test node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	node_modules/.bin/biome ci --error-on-warnings spider_core pages tests
	node_modules/.bin/tsc --checkJs --strict --noEmit

sweep: .venv/installed-test
	$(BIN)/python -m tests.sweep

# The tests again, on the lowest versions that pyproject.toml allows. pip cannot choose those, and uv can.
lowest: browsers
	$(PYTHON) -m venv --clear .venv/lowest
	.venv/lowest/bin/python -m pip install --quiet uv
	.venv/lowest/bin/uv pip compile --quiet --resolution lowest-direct -o .venv/lowest/pins.txt pyproject.toml
	.venv/lowest/bin/uv pip install --quiet --python .venv/lowest -c .venv/lowest/pins.txt -e '.[test]'
	.venv/lowest/bin/python -m pytest --numprocesses 2 --dist worksteal $(ARGS)

bench: .venv/installed-bench browsers
	$(BIN)/python -m benchmarks $(ARGS)

# Debian has all three engines, and nginx. Elsewhere only Playwright's Chromium can be installed from here.
browsers: .venv/installed-test
	@if grep -qs '^ID=debian' /etc/os-release; then \
		[ "$$(dpkg-query -W -f '$${Status}\n' $(DEBIAN_PACKAGES) 2>&1 | sort -u)" = "install ok installed" ] || { \
			sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); \
			$$sudo apt-get update -qq && $$sudo env DEBIAN_FRONTEND=noninteractive \
				apt-get install -y -qq --no-install-recommends $(DEBIAN_PACKAGES); } && \
		$(BIN)/python -m tests.browser.engines; \
	else \
		$(BIN)/python -m tests.browser.engines || echo "Some tests need Firefox, WebKitGTK's driver and Xvfb."; \
		$(BIN)/python -m tests.browser.harness || $(BIN)/playwright install --with-deps chromium; \
	fi

node_modules/installed: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@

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
