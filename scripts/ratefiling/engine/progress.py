"""Tells the user which stage a long run has reached."""

import time
from pathlib import PurePath

import click

from ratefiling.filings.dbt_package import dbt_package

# By the folder of their models, in the order of the calculation.
STAGES = {
    "staging": "Loading the inputs",
    "development": "Development",
    "on_level": "On-level factors",
    "loss_ratios": "Loss ratios",
    "trend": "Trend",
    "indication": "Indication",
    "rating_values": "Rating values",
    "class_rates": "Class rates",
    "marts": "Result tables",
    "reconciliation": "Tie-out",
}


class Progress:
    """dbt interleaves the stages, so the one to report is the first that still has a model to build."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._stage = ""
        models = dbt_package() / "models"
        paths = [path.relative_to(models) for path in models.rglob("*") if path.suffix in (".sql", ".py")]
        self._waiting = {stage: {path.stem for path in paths if stage in path.parts[:-1]} for stage in STAGES}

    def say(self, text: str) -> None:
        click.echo(f"[{time.monotonic() - self._start:4.0f} s] {text}", err=True)

    def on_node(self, path: str) -> None:
        stage = next((stage for stage, names in self._waiting.items() if names), self._stage)
        if stage != self._stage:
            self._stage = stage
            self.say(STAGES[stage])
        for names in self._waiting.values():
            names.discard(PurePath(path).stem)
