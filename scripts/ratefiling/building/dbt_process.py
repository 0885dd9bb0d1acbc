"""Runs dbt as a child process, and follows its events."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import ratefiling
from ratefiling.problems import Failure

LOG = Path("logs", "dbt.log")


def run_dbt(folder: Path, arguments: Sequence[str], on_node: Callable[[str], None]) -> None:
    """Calls on_node with the path of each node as it starts."""
    # The user's own dbt settings are for the user's own projects.
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "RATEFILING_"))}
    package_folder = str(Path(ratefiling.__file__).resolve().parents[1])
    start = f"import sys; sys.path.append({package_folder!r}); from dbt.cli.main import cli; cli()"
    flags = ["--log-format=json", "--log-format-file=text", "--no-use-colors-file", "--log-level-file=info"]
    flags += ["--no-partial-parse", "--no-write-json", "--profiles-dir=.", "--project-dir=."]
    errors = []
    with subprocess.Popen(
        [sys.executable, "-c", start, *arguments, *flags],
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            for line in process.stdout or ():
                try:
                    event = json.loads(line)
                except ValueError:
                    errors.append(line.rstrip())
                    continue
                if event["info"]["name"] == "LogStartLine":
                    on_node(event["data"]["node_info"]["node_path"])
                elif event["info"]["name"] in ("RunResultError", "MainEncounteredError"):
                    errors.append(event["info"]["msg"])
        except BaseException:
            process.kill()
            raise
    if process.returncode:
        raise Failure("\n".join([f"dbt stopped with status {process.returncode}.", *errors]))
