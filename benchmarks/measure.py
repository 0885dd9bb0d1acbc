"""Times commands and reports ratios."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[1]
RATEFILING = [sys.executable, "-m", "ratefiling"]
DBT = [str(Path(sys.executable).with_name("dbt"))]

# A child starts with its parent's peak memory as its own, so a small process stands between.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
print(status, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float  # The peak resident size of the largest process.
    output: str = ""

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def measure(command: Sequence[str | Path], cwd: Path = ROOT, status: int = 0) -> Measurement:
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(ROOT / "scripts"), str(ROOT)])}
    with tempfile.TemporaryFile("w+") as log:
        launch = [sys.executable, "-S", "-c", LAUNCHER, *map(str, command)]
        ended, seconds, peak = subprocess.check_output(launch, cwd=cwd, env=environment, stderr=log).split()
        log.seek(0)
        output = log.read()
    if int(ended) != status:
        raise SystemExit(f"{command[:6]} ended with status {int(ended)}:\n{output[-3000:]}")
    return Measurement(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10), output)


def in_turns(*runs: Callable[[], Measurement], turns: int = 5) -> list[Measurement]:
    """The median time and the peak memory of each run. They take turns, since a machine's speed drifts."""
    rounds = [[run() for run in runs] for _ in range(turns)]
    return [
        Measurement(median(each.seconds for each in found), max(each.megabytes for each in found))
        for found in zip(*rounds, strict=True)
    ]


def node_seconds(project: Path) -> dict[str, float]:
    """dbt's own timings of its last run."""
    results = json.loads((project / "target" / "run_results.json").read_bytes())["results"]
    return {result["unique_id"].split(".")[-1]: result["execution_time"] for result in results}


def report(name: str, value: float, at_most: float | None = None, at_least: float | None = None) -> None:
    holds = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = f"at most {at_most:,g}" if at_most is not None else f"at least {at_least:,g}"
    print(f"  {name}: {value:,.2f} (target {target}: {'holds' if holds else 'MISSED'})", flush=True)
