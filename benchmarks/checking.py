"""How soon `ratefiling check` answers, and how it grows with the rows."""

import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from benchmarks.measure import RATEFILING, Measurement, in_turns, measure, report, warm_up
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.project import shipped

FORMS = {"folder": "", "workbook": ".xlsx"}
SIZES = (20_000, 200_000)


def with_a_mistake(filing: FilingInputs) -> FilingInputs:
    first, *others = filing.rows("tails")
    return replace(filing, tables={**filing.tables, "tails": TableData([{**first, "method": "valeu"}, *others])})


def with_call_rows(filing: FilingInputs, count: int) -> FilingInputs:
    """Made-up triangles of 20 by 20, no two amounts alike."""
    rows = [
        {
            "basis": "reported",
            "triangle": f"segment_{number // 400}_paid",
            "origin_year": str(1980 + number % 20),
            "calendar_year": str(2000 + number // 20 % 20),
            "opening_amount": str(1_000_000 + number),
            "closing_amount": str(2_000_000 + number),
        }
        for number in range(count)
    ]
    return replace(filing, tables={**filing.tables, "call_data": TableData(rows)})


def failing_check(filing: FilingInputs, path: Path) -> Measurement:
    if not path.exists():
        save_filing(with_a_mistake(filing), path)
    found = measure([*RATEFILING, "check", path], status=2)
    if found.output.count("error:") != 1 or "valeu" not in found.output:
        raise SystemExit(f"The check found something other than the one mistake:\n{found.output[:3000]}")
    return found


def main() -> None:
    warm_up()
    filing = shipped().filings["pa_2022"]
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        importing, *checks = in_turns(
            lambda: measure([sys.executable, "-c", "import great_expectations"]),
            *(partial(failing_check, filing, root / f"mistaken{suffix}") for suffix in FORMS.values()),
        )
        print(f"Importing Great Expectations: {importing}")
        for form, found in zip(FORMS, checks, strict=True):
            print(f"Per-table problems of pa_2022 as a {form}: {found}")
            report("over the import", found.seconds / importing.seconds, at_most=2)

        for form, suffix in FORMS.items():
            small, large = (failing_check(with_call_rows(filing, n), root / f"rows_{n}{suffix}") for n in SIZES)
            print(f"Per-table checks of a {form} with {SIZES[0]:,} rows: {small}. With {SIZES[1]:,}: {large}")
            report("time for ten times the rows", large.seconds / small.seconds, at_most=10)
            report("memory for ten times the rows", large.megabytes / small.megabytes, at_most=10)


if __name__ == "__main__":
    main()
