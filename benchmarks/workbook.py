"""Writing the live workbook, against the release's printout; and with ten times the classes."""

import sys
import tempfile
import zipfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from benchmarks.measure import RATEFILING, ROOT, Measurement, in_turns, measure, released, report
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.project import shipped

# Each times the workbook alone, from a finished book, as a run of that version writes it. The live one also reads the
# input tables and the steps that no exhibit shows.
TIMED = """
import duckdb, pathlib, sys, time
from ratefiling.reports.book import exhibit_book
from ratefiling.reports.workbook import write_workbook
connection, name = duckdb.connect(sys.argv[1], read_only=True), sys.argv[2]
{}
start, cpu = time.perf_counter(), time.process_time()
write_workbook(*arguments, pathlib.Path(sys.argv[3]))
print(time.perf_counter() - start, time.process_time() - cpu)
"""
BEFORE = """
from ratefiling.garbage import collect_seldom
from ratefiling.reports.results import FilingResults, query
collect_seldom()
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
    program, source, side = (BEFORE, released(), "before") if is_released else (NOW, ROOT, "now")
    command = [sys.executable, "-c", TIMED.format(program), f"{side}/results.duckdb", name, f"{side}/{name}.xlsx"]
    seconds, cpu_seconds = map(float, measure(command, folder, source=source).output.split()[-2:])
    return Measurement(seconds, cpu_seconds=cpu_seconds)


def cells_in(path: Path) -> tuple[int, int]:
    """Those with a value, and those of them with a formula."""
    with zipfile.ZipFile(path) as archive:
        xml = b"".join(archive.read(part) for part in archive.namelist() if part.startswith("xl/worksheets/sheet"))
    return xml.count(b"<v>"), xml.count(b"<f>")


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        save_filing(with_more_classes(shipped().filings["example"], 10), folder / "larger")
        run = [*RATEFILING, "run", "--tables-only", "pa_2022", "example"]
        measure([*run, "--out", "before"], folder, source=released())
        measure([*run, "larger", "--out", "now"], folder)
        for name in ("pa_2022", "example"):
            now, before = in_turns(partial(writing, folder, name), partial(writing, folder, name, True))
            print(f"The workbook of {name}: {now}; the release's: {before}")
            report("times as long", now.seconds / before.seconds, at_most=2)
            (cells, formulas), (printed, _) = (cells_in(folder / side / f"{name}.xlsx") for side in ("now", "before"))
            print(f"  by CPU time: {now.cpu_seconds / before.cpu_seconds:.2f}")
            print(f"  {cells:,} cells, of which {formulas:,} are formulas; the release's: {printed:,} cells")
        [larger] = in_turns(partial(writing, folder, "larger"), turns=1)
        print(f"With ten times the classes: {larger}")
        report("times as long", larger.seconds / now.seconds, at_most=10)
        print(f"  by CPU time: {larger.cpu_seconds / now.cpu_seconds:.2f}")


if __name__ == "__main__":
    main()
