"""Writing the live workbook, against the release's printout; and with ten times the classes."""

import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from benchmarks.measure import RATEFILING, ROOT, Measurement, in_turns, measure, released, report
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.project import shipped

# Each times the workbook alone, from a finished book. A run too pauses the garbage collector for its reports.
TIMED = """
import duckdb, gc, pathlib, sys, time
from ratefiling.reports.book import exhibit_book
from ratefiling.reports.workbook import write_workbook
connection, name = duckdb.connect(sys.argv[1], read_only=True), sys.argv[2]
gc.disable()
{}
start = time.perf_counter()
write_workbook(*arguments, pathlib.Path("timed.xlsx"))
print(time.perf_counter() - start)
"""
BEFORE = """
from ratefiling.reports.results import FilingResults, query
arguments = [exhibit_book(FilingResults(connection, *query(connection, "from filings where filing_id = ?", name)))]
"""
NOW = """
from ratefiling.reports.shown import ShownResults
results = ShownResults(connection, name)
arguments = [exhibit_book(results), results]
"""


def with_more_classes(filing: FilingInputs, times: int) -> FilingInputs:
    tables = dict(filing.tables)
    for name in (name for name in tables if "class_code" in schema.tables()[name].key):
        copies = [row | {"class_code": f"{row['class_code']}_{n}"} for n in range(times) for row in filing.rows(name)]
        tables[name] = TableData(copies)
    return replace(filing, tables=tables)


def writing(folder: Path, name: str, is_released: bool = False) -> Measurement:
    program, source = (BEFORE, released()) if is_released else (NOW, ROOT)
    results = folder / ("before" if is_released else "now") / "results.duckdb"
    done = measure([sys.executable, "-c", TIMED.format(program), results, name], folder, source=source)
    return Measurement(float(done.output.split()[-1]))


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        save_filing(with_more_classes(shipped().filings["example"], 10), folder / "larger")
        run = [*RATEFILING, "run", "--tables-only", "pa_2022", "example"]
        measure([*run, "--out", "before"], folder, source=released())
        measure([*run, "larger", "--out", "now"], folder)
        for name in ("pa_2022", "example"):
            now, before = in_turns(partial(writing, folder, name), partial(writing, folder, name, True), turns=3)
            print(f"The workbook of {name}: {now}; the release's: {before}")
            report("times as long", now.seconds / before.seconds, at_most=2)
        [larger] = in_turns(partial(writing, folder, "larger"), turns=1)
        print(f"With ten times the classes: {larger}")
        report("times as long", larger.seconds / now.seconds, at_most=10)


if __name__ == "__main__":
    main()
