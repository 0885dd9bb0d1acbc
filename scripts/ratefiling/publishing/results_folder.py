"""Puts a build's results in the user's folder."""

import tempfile
from pathlib import Path

from ratefiling.building.build import Build
from ratefiling.publishing.results_file import write_results_file

RESULTS = "results.duckdb"


def publish(built: Build, out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out) as staging:
        write_results_file(built.database, Path(staging, RESULTS))
        Path(staging, RESULTS).replace(out / RESULTS)
