"""A run of the shipped filings with its reports, against one with `--tables-only`."""

import tempfile
from pathlib import Path

from benchmarks.measure import RATEFILING, in_turns, measure, warm_up


def main() -> None:
    warm_up()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tables, whole = in_turns(
            lambda: measure([*RATEFILING, "run", "--tables-only", "--out", "tables"], folder),
            lambda: measure([*RATEFILING, "run", "--out", "whole"], folder),
        )
        count = len(list(folder.glob("whole/*/report.html")))
    print(f"A run of the {count} shipped filings, with reports: {whole}; with --tables-only: {tables}")
    print(f"  the reports add {(whole.seconds - tables.seconds) / count:.2f} s a filing")


if __name__ == "__main__":
    main()
