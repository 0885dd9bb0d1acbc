"""What the benchmarks of claims and of policies share: a bare group-by, and the times of a run's nodes."""

import re
import sys
from dataclasses import replace
from pathlib import Path

from benchmarks.measure import Measurement, measure

TIMED = """
import statistics, sys, time, duckdb
path, sql, turns = sys.argv[1:]
times = []
for _ in range(int(turns)):
    with duckdb.connect() as connection:
        start = time.perf_counter()
        connection.execute(sql, [path]).fetchall()
        times.append(time.perf_counter() - start)
print(statistics.median(times))
"""


def group_by(path: Path, sql: str, turns: int) -> Measurement:
    """The median time of the query alone, whose one parameter is the file."""
    found = measure([sys.executable, "-c", TIMED, path, sql, str(turns)])
    return replace(found, seconds=float(found.output.split()[-1]), cpu_seconds=0)


def node_seconds(out: Path) -> dict[str, float]:
    log = (out / "dbt.log").read_text(encoding="utf-8")
    return {name: float(seconds) for name, seconds in re.findall(r"OK \w+[.](\w+) in ([\d.]+)s", log)}
