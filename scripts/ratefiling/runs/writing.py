"""Writes a build's folder of results."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from ratefiling.engine.build import Build
from ratefiling.engine.private_folder import private_folder
from ratefiling.reports import write_reports
from ratefiling.results.publishing.results_file import RESULTS, write_parquet, write_results_file
from ratefiling.results.publishing.results_folder import check_folder, replace_results

INDEX, LOG = "index.html", "dbt.log"
REPORTS = ("report.html", "exhibits.xlsx")


def check_results_folder(out: Path, filing_ids: Iterable[str], tables_only: bool) -> None:
    """Before the build, so that a refusal comes at once."""
    reports = [] if tables_only else [INDEX, *(f"{filing_id}/{name}" for filing_id in filing_ids for name in REPORTS)]
    check_folder(out, [RESULTS, LOG, *reports])


def write_results(
    built: Build,
    out: Path,
    tables_only: bool = False,
    filing_ids: Sequence[str] | None = None,
    say: Callable[[str], None] = lambda text: None,
) -> list[str]:
    """With filing_ids, of those filings alone. Returns warnings."""
    with private_folder() as staged:
        say("Writing the result tables")
        write_results_file(built.connection, staged / RESULTS, filing_ids)
        if not tables_only:
            say("Writing the reports")
            write_reports(staged / RESULTS, staged)
        write_parquet(staged / RESULTS, staged / "parquet")
        (staged / LOG).write_text("\n".join([*built.log, "Completed successfully", ""]), encoding="utf-8")
        return replace_results(staged, out, say)
