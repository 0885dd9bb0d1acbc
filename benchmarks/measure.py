"""Times a command and reports ratios."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RATEFILING = [sys.executable, "-m", "ratefiling"]
DBT = [str(Path(sys.executable).with_name("dbt"))]


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float  # The peak resident size of the largest process.
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def measure(command: Sequence[str | Path], cwd: Path = ROOT, status: int = 0, repeats: int = 1) -> Measurement:
    """The run with the median time."""
    runs = sorted((_measure_once(command, cwd, status) for _ in range(repeats)), key=lambda run: run.seconds)
    return runs[len(runs) // 2]


def _measure_once(command: Sequence[str | Path], cwd: Path, status: int) -> Measurement:
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(ROOT / "scripts"), str(ROOT)])}
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=cwd, env=environment, stdout=log, stderr=subprocess.STDOUT)
        _, wait_status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(wait_status)
        log.seek(0)
        output = log.read()
    if process.returncode != status:
        raise SystemExit(f"{command[:6]} ended with status {process.returncode}:\n{output[-3000:]}")
    return Measurement(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


def report(name: str, value: float, at_most: float | None = None, at_least: float | None = None) -> None:
    holds = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = f"at most {at_most:,g}" if at_most is not None else f"at least {at_least:,g}"
    print(f"  {name}: {value:,.2f} (target {target}: {'holds' if holds else 'MISSED'})")
