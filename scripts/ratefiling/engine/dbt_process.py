"""Runs dbt as a child process, so that this one never pays for importing it."""

import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from ratefiling.filings.problems import Failure

# dbt's input closes only when this process dies, and dbt then ends too. On Windows a waiting read stalls imports.
START = """
import os, threading
if os.name == "posix":
    threading.Thread(target=lambda: (os.read(0, 1), os._exit(1)), daemon=True).start()
from dbt.cli.main import cli
cli()
"""


def run_dbt(folder: Path, arguments: Sequence[str], variables: Mapping[str, str]) -> None:
    # The user's own dbt settings are for the user's own projects.
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("DBT_", "RATEFILING_"))}
    flags = ["--quiet", "--no-use-colors", "--log-level-file=none", "--no-send-anonymous-usage-stats"]
    with subprocess.Popen(
        [sys.executable, "-c", START, *arguments, *flags, "--profiles-dir=.", "--project-dir=."],
        cwd=folder,
        env={**environment, **variables, "PYTHONUTF8": "1"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            said = "".join(process.stdout or ())
            process.wait()
        except BaseException:
            process.kill()
            process.wait()
            raise
    if process.returncode:
        raise Failure(f"dbt stopped with status {process.returncode}.\n{said.strip()}")
