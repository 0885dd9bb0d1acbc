"""A computed filing that never changes."""

import math
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from ratefiling.engine.build import Build, build
from ratefiling.engine.calculator import Calculator
from ratefiling.engine.plan_cache import load_plan
from ratefiling.files.reading.loading import has_filing_table, load_filings
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings import schema
from ratefiling.filings.project import find_project
from ratefiling.notebook.figures import find_figure
from ratefiling.notebook.problems import InputError, problems_frame, raising_input_errors
from ratefiling.reports import report_pdf
from ratefiling.results.publishing.results_file import input_rows
from ratefiling.results.reader import KEYS, FigureKey
from ratefiling.runs.writing import check_results_folder, write_results
from ratefiling.text.spelling import suggestion
from ratefiling.text.sql import quoted
from ratefiling.what_ifs.scenario import Scenario

if TYPE_CHECKING:
    import pandas as pd

Key = str | int | None
PathLike = str | os.PathLike[str]

_calculator = Calculator()  # One for all filings, so that a thousand of them hold one database.


def load(filing: PathLike, *bases: PathLike) -> "Filing":
    """Reads, checks and computes a filing_id, a folder or an .xlsx workbook. Raises InputError if it has an error.

    Name bases only where the filing is based on, or blends with, folders or workbooks outside the project.
    """
    with raising_input_errors():
        project = find_project()
        names = [os.path.expanduser(name) for name in (filing, *bases)]  # noqa: PTH111
        given = load_filings(names, project, quietly=True)
        return Filing(Scenario.of(given, project), list(map(_path, names)))


class Filing:
    """A filing with no error, and its results. `load` and `what_if` make them."""

    def __init__(self, scenario: Scenario, sources: list[Path]) -> None:
        self._scenario, self._sources = scenario, sources
        with self._build("figures") as built:
            self._problems = built.problems
            self._figures = (
                built.connection.sql("from figures").filter(self._own_rows).order("quantity").to_arrow_table()
            )

    def __repr__(self) -> str:
        return f"<Filing {self.filing_id}: {self._scenario.labels['title']}>"

    @property
    def filing_id(self) -> str:
        """Its name in the result tables."""
        return self._scenario.filing.filing_id

    @property
    def problems(self) -> "pd.DataFrame":
        """Its warnings, each with its file and row. A class book that doesn't balance is here too."""
        return problems_frame(self._problems)

    def figure(
        self, quantity: str, *, basis: Key = None, segment: Key = None, year: Key = None, item: Key = None
    ) -> float:
        """One figure. Give as many keys as it takes to single it out; with too few, the error lists the choices."""
        keys = dict(zip(KEYS, (basis, segment, year, item), strict=True))
        return float(find_figure(self._figures, quantity, keys)["value"])

    def table(self, name: str) -> "pd.DataFrame":
        """A result table, such as "class_rates", or an input as the calculation read it, such as "inputs.tails"."""
        results = {node.name: f"from {node.relation}" for node in load_plan().nodes.values() if node.schema == "main"}
        given = [table for table in schema.tables().values() if table.section != "published"]
        tables = results | {f"inputs.{table.name}": input_rows(table) for table in given}
        if name not in tables:
            raise InputError(f"There is no table {name!r}. {suggestion(str(name), tables)}")
        with self._build(name if name in results else f"stg_{name.removeprefix('inputs.')}") as built:
            rows = built.connection.sql(tables[name] + " order by all" * (name in results))
            rows = rows.filter(self._own_rows) if "filing_id" in rows.columns else rows
            for column, text in self._scenario.labels.items():
                if column in rows.columns:
                    rows = rows.select(f"* replace ({quoted(text)} as {column})")
            return rows.df()

    def explain(
        self,
        quantity: str,
        *,
        basis: Key = None,
        segment: Key = None,
        year: Key = None,
        item: Key = None,
        depth: int | Literal["all"] | None = None,
        full: bool = False,
    ) -> str:
        """The tree that `ratefiling explain` prints: a figure, its formula and what went into it."""
        from ratefiling.derivations.explain.policies import is_policy_premium
        from ratefiling.notebook.explaining import explain

        if depth not in (None, "all") and not (isinstance(depth, int) and depth > 0):
            raise InputError(f'depth is {depth!r}. Give a whole number from 1 up, or "all".')
        keys = dict(zip(KEYS, (basis, segment, year, item), strict=True))
        found = None if is_policy_premium(str(quantity)) else find_figure(self._figures, quantity, keys)
        key = FigureKey(*(found[part] for part in FigureKey._fields)) if found else keys
        levels = math.inf if depth == "all" else depth
        with self._build() as built:
            return explain(built, self._scenario.computed.filing_id, key, levels, full)

    def what_if(self, *settings: str) -> "Filing":
        """A new filing with these further settings, written as for `--set`. Raises InputError if it has an error."""
        for setting in settings:
            if not isinstance(setting, str):
                raise InputError(f'A setting is text, such as "paid_weight=1", and {setting!r} is not.')
        with raising_input_errors():
            return Filing(self._scenario.with_settings(settings).beside_loaded(), self._sources) if settings else self

    def save(self, path: PathLike) -> None:
        """Writes all its inputs, inherited ones too, as a new folder or .xlsx workbook. Nothing is overwritten."""
        with raising_input_errors():
            save_filing(self._scenario.standing_alone(), _path(path))

    def write_results(self, folder: PathLike, *, tables_only: bool = False, pdf: bool = False) -> None:
        """Writes what `ratefiling run --out` does."""
        out = _path(folder)
        if out.is_dir() and has_filing_table(out) and out.resolve() in map(Path.resolve, self._sources):
            raise InputError(f"{out} is one of the filings. Give the results a folder of their own.")
        with raising_input_errors():
            check_results_folder(out, [self.filing_id], tables_only, pdf)
            with self._own_build() as built:
                notes = write_results(built, self._scenario.project, out, tables_only, pdf=pdf)
        for note in notes:
            warnings.warn(note.removeprefix("warning: "), stacklevel=2)

    def pdf(self) -> bytes:
        """The book that `ratefiling run --pdf` writes as report.pdf."""
        with raising_input_errors(), self._own_build() as built:
            return report_pdf(built.connection, self.filing_id)

    @contextmanager
    def _own_build(self) -> Iterator[Build]:
        """Under its own id and title, as reports must show them."""
        scenario = self._scenario
        with build([scenario.filing], scenario.project, bases=scenario.offered) as built:
            if built.errors:
                raise InputError(built.problems)
            yield built

    @property
    def _own_rows(self) -> str:
        """A build also has those of any filing that this one blends with."""
        return f"filing_id = {quoted(self._scenario.computed.filing_id)}"

    @contextmanager
    def _build(self, *models: str) -> Iterator[Build]:
        with raising_input_errors(), self._scenario.build(_calculator, models) as built:
            names = {self._scenario.computed.filing_id: self.filing_id}
            problems = [replace(each, filing_id=names.get(each.filing_id, each.filing_id)) for each in built.problems]
            if built.errors:
                raise InputError(problems)
            yield replace(built, problems=problems)


def _path(name: PathLike) -> Path:
    return Path(os.path.expanduser(name)).absolute()  # noqa: PTH111
