"""Runs dbt as a child process, and follows its events."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import ratefiling
from ratefiling.filings.problems import Failure

LOG = Path("logs", "dbt.log")

# dbt's input closes only when this process dies, and dbt then ends too. On Windows a waiting read stalls imports.
START = """
import os, sys, threading
if os.name == "posix":
    threading.Thread(target=lambda: (os.read(0, 1), os._exit(1)), daemon=True).start()
sys.path.append(sys.argv.pop(1))
from ratefiling.engine.garbage import collect_seldom
collect_seldom()
from dbt.cli.main import cli
cli()
"""


def run_dbt(folder: Path, arguments: Sequence[str], on_node: Callable[[str], None]) -> None:
    """Calls on_node with the path of each node as it starts."""
    # The user's own dbt settings are for the user's own projects.
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "RATEFILING_"))}
    package_folder = str(Path(ratefiling.__file__).resolve().parents[1])
    flags = ["--log-format=json", "--log-format-file=text", "--no-use-colors-file", "--log-level-file=info"]
    flags += ["--no-partial-parse", "--no-write-json", "--profiles-dir=.", "--project-dir=."]
    errors = []
    with subprocess.Popen(
        [sys.executable, "-c", START, package_folder, *arguments, *flags],
        cwd=folder,
        env=environment,
        stdin=subprocess.PIPE,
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
            process.wait()
        except BaseException:
            process.kill()
            process.wait()
            raise
    if process.returncode:
        raise Failure("\n".join([f"dbt stopped with status {process.returncode}.", *errors]))
