PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
READY := $(VENV)/.ready
BENCHMARKS ?= build claims checking reports what_ifs triangles

.PHONY: run test lint bench pins clean

run: $(READY)
	$(BIN)/ratefiling run --out out

test: lint
	RATEFILING_DATABASE=target/test.duckdb $(BIN)/dbt build
	$(BIN)/pytest -q

lint: $(READY)
	@mkdir -p target
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 0 models tests/dbt analyses

bench: $(READY)
	@for name in $(BENCHMARKS); do $(BIN)/python -m benchmarks.$$name || exit 1; done

# Without hashes, the pins name no package registry.
pins: $(READY)
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--extra postgres --group dev pyproject.toml --output-file requirements.txt

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "ratefiling needs Python 3.11 or later: make PYTHON=...")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint requirements.txt uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --requirements requirements.txt --editable .
	@touch $@

clean:
	rm -rf $(VENV) target logs ratefiling.duckdb
