"""Many what-ifs of one filing in one run, against the release."""

import argparse
import csv
import tempfile
from functools import partial
from pathlib import Path

import duckdb

from benchmarks.measure import RATEFILING, ROOT, in_turns, measure, released, report, report_speed, warm_up
from ratefiling.filings.filing import InputRow
from ratefiling.filings.project import shipped

BASE = "pa_2022"
MOST_COMPARED = 1000


def write_what_if(folder: Path, share: float) -> None:
    """A what-if with its own paid weight and tails, so that no two have one answer."""
    base = shipped().filings[BASE]
    tables: dict[str, list[InputRow]] = {
        "filing": [{**base.rows("filing")[0], "based_on": BASE}],
        "indication": [{**base.rows("indication")[0], "paid_weight": f"{share:.6f}"}],
        "tails": [{**row, "value": f"{float(row['value']) * (1 + share / 20):.6f}"} for row in base.rows("tails")],
    }
    folder.mkdir()
    for name, rows in tables.items():
        filled = [column for column in rows[0] if any(row[column] for row in rows)]  # The release lacks later ones.
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, filled, extrasaction="ignore")
            writer.writeheader()
            writer.writerows(rows)


def indications(out: Path) -> list[tuple[str, float]]:
    with duckdb.connect(out / "results.duckdb", read_only=True) as connection:
        return connection.execute("select filing_id, indicated_change from rate_indications order by all").fetchall()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", nargs="*", type=int, default=[1000, 10000])
    counts = parser.parse_args().counts
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        names = [f"w{number}" for number in range(max(counts))]
        for number, what_if in enumerate(names):
            write_what_if(folder / what_if, number * 0.618034 % 1)
        warm_up()
        for count in counts:
            run = [*RATEFILING, "run", "--tables-only", *names[:count], "--out"]
            ours = partial(measure, [*run, "out"], folder, source=ROOT)
            if count <= MOST_COMPARED:
                before, now = in_turns(partial(measure, [*run, "before"], folder, source=released()), ours, turns=3)
                report_speed(f"{count:,} what-ifs", before, now, at_least=2)
                if indications(folder / "before") != indications(folder / "out"):
                    raise SystemExit("The indicated changes differ from the release's.")
            else:
                print(f"{count:,} what-ifs: {(now := ours())}")
                report("megabytes", now.megabytes, at_most=2000)
            if len(indications(folder / "out")) != count:
                raise SystemExit("A what-if has no indicated change.")


if __name__ == "__main__":
    main()
