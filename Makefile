PYTHON ?= python3

.PHONY: demo test benchmarks generate clean

demo: .venv/installed
	.venv/bin/ied demo

test: .venv-test/installed
	.venv-test/bin/ruff check .
	.venv-test/bin/ruff format --check .
	.venv-test/bin/mypy
	.venv-test/bin/lint-imports
	PATH="$(CURDIR)/.venv-test/bin:$$PATH" pytest -n 2 -q

# About 15 minutes, on an idle machine. As root, add REALTIME="--priority 50".
benchmarks: .venv-test/installed
	.venv-test/bin/python benchmarks/realtime.py $(REALTIME)
	for name in sv_decoding scl_loading solver plans gateway; do .venv-test/bin/python benchmarks/$$name.py || exit; done

# After changing an element's declarations or a bay file.
generate: .venv/installed
	.venv/bin/python -m ied.protection.manual > docs/elements.md
	for bay in ied/examples/bays/*.yaml; do .venv/bin/ied new $$bay --out ied/examples/$$(basename $$bay .yaml).scd --force; done

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/pip install -q -e .
	touch $@

.venv-test/installed: pyproject.toml
	$(PYTHON) -m venv .venv-test
	.venv-test/bin/pip install -q -e '.[test]'
	touch $@

clean:
	rm -rf .venv .venv-test build dist *.egg-info
	find . -name __pycache__ -prune -exec rm -rf {} +
