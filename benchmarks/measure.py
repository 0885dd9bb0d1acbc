"""Times commands and reports ratios."""

import atexit
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[1]
RATEFILING = [sys.executable, "-m", "ratefiling"]
DBT = [str(Path(sys.executable).with_name("dbt"))]
RELEASE = "ca626a9"  # The commit of 0.1.0.
TURNS = int(os.environ.get("TURNS") or 5)

# A child starts with its parent's peak memory as its own, so a small process stands between.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(status, time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float = 0  # The peak resident size of the largest process.
    cpu_seconds: float = 0
    output: str = ""

    def __str__(self) -> str:
        memory = f", {self.megabytes:,.0f} MB" if self.megabytes else ""
        return f"{self.seconds:.2f} s" + f" ({self.cpu_seconds:.2f} s of CPU)" * bool(self.cpu_seconds) + memory


@cache
def released() -> Path:
    """A copy of the release, from git's history."""
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder)
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
    return folder


def measure(command: Sequence[str | Path], cwd: Path = ROOT, status: int = 0, source: Path = ROOT) -> Measurement:
    """`source` is the checkout whose package runs."""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(source / "scripts"), str(ROOT)])}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package has its bytecode.
    with tempfile.TemporaryFile("w+") as log:
        launch = [sys.executable, "-S", "-c", LAUNCHER, *map(str, command)]
        ended, seconds, cpu, peak = subprocess.check_output(launch, cwd=cwd, env=environment, stderr=log).split()
        log.seek(0)
        output = log.read()
    if int(ended) != status:
        raise SystemExit(f"{command[:6]} ended with status {int(ended)}:\n{output[-3000:]}")
    return Measurement(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10), float(cpu), output)


def warm_up() -> None:
    """Fills the cache of the plan."""
    measure([*RATEFILING, "check", "pa_2022"])


def in_turns(*runs: Callable[[], Measurement], turns: int = TURNS) -> list[Measurement]:
    """The median times and the peak memory of each run. They take turns, since a machine's speed drifts."""
    rounds = [[run() for run in runs] for _ in range(min(turns, TURNS))]
    return [
        Measurement(
            median(each.seconds for each in found),
            max(each.megabytes for each in found),
            median(each.cpu_seconds for each in found),
        )
        for found in zip(*rounds, strict=True)
    ]


def copy_project(folder: Path) -> Path:
    """For plain dbt, which writes beside the project."""
    for part in ("analyses", "examples", "macros", "models", "seeds", "tests/dbt"):
        shutil.copytree(ROOT / part, folder / part)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


def node_seconds(project: Path) -> dict[str, float]:
    """dbt's own timings of its last run."""
    results = json.loads((project / "target" / "run_results.json").read_bytes())["results"]
    return {result["unique_id"].split(".")[-1]: result["execution_time"] for result in results}


def report(name: str, value: float, at_most: float | None = None, at_least: float | None = None) -> None:
    holds = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = f"at most {at_most:,g}" if at_most is not None else f"at least {at_least:,g}"
    print(f"  {name}: {value:,.2f} (target {target}: {'holds' if holds else 'MISSED'})", flush=True)


def report_speed(name: str, before: Measurement, now: Measurement, at_least: float) -> None:
    print(f"{name}: {now}; the release: {before}")
    report("times as fast", before.seconds / now.seconds, at_least=at_least)
    print(f"  by CPU time: {before.cpu_seconds / now.cpu_seconds:,.2f}", flush=True)
