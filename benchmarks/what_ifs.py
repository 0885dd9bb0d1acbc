"""Many what-ifs of one filing in one run, against that filing alone."""

import argparse
import csv
import tempfile
from pathlib import Path

import duckdb

from benchmarks.measure import RATEFILING, in_turns, measure, report
from ratefiling.filings.filing import Row
from ratefiling.filings.project import shipped

BASE = "pa_2022"


def write_what_if(folder: Path, share: float) -> None:
    """A what-if with its own paid weight and tails, so that no two have one answer."""
    base = shipped().filings[BASE]
    tables: dict[str, list[Row]] = {
        "filing": [{**base.rows("filing")[0], "based_on": BASE}],
        "indication": [{**base.rows("indication")[0], "paid_weight": f"{share:.6f}"}],
        "tails": [{**row, "value": f"{float(row['value']) * (1 + share / 20):.6f}"} for row in base.rows("tails")],
    }
    folder.mkdir()
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", nargs="*", type=int, default=[1000, 10000])
    counts = parser.parse_args().counts
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        names = [f"w{number}" for number in range(max(counts))]
        for number, what_if in enumerate(names):
            write_what_if(folder / what_if, number * 0.618034 % 1)
        run = [*RATEFILING, "run", "--tables-only", "--out", "out"]
        # The id alone skips the checks of files, which makes it the harder baseline.
        [one] = in_turns(lambda: measure([*run, BASE], folder), turns=3)
        print(f"{BASE} alone: {one}")
        for count in counts:
            many = measure([*run, *names[:count]], folder)
            with duckdb.connect(folder / "out" / "results.duckdb", read_only=True) as connection:
                [(filings, figures)] = connection.sql(
                    "select count(distinct filing_id), count(*) from figures"
                ).fetchall()
            print(f"{filings:,} what-ifs, {figures:,} figures: {many}, {many.seconds / one.seconds:.2f} times one")
            if count == 1000:
                report("time ratio", many.seconds / one.seconds, at_most=4)
                report("megabytes", many.megabytes, at_most=4000)


if __name__ == "__main__":
    main()
