"""A run of the shipped filings with its reports, against one with `--tables-only`."""

import tempfile
from pathlib import Path

from benchmarks.measure import RATEFILING, in_turns, measure, report


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tables, whole = in_turns(
            lambda: measure([*RATEFILING, "run", "--tables-only", "--out", "tables"], folder),
            lambda: measure([*RATEFILING, "run", "--out", "whole"], folder),
        )
        count = len(list(folder.glob("whole/*/report.html")))
    print(f"A run of the {count} shipped filings, with reports: {whole}; with --tables-only: {tables}")
    report("time that the reports add, as a share", whole.seconds / tables.seconds - 1, at_most=0.5)


if __name__ == "__main__":
    main()
