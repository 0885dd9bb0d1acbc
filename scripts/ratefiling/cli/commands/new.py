from pathlib import Path

import click

from ratefiling.files.reading.loading import check_filings, load_filings
from ratefiling.files.reading.sources import REVIEW, filing_id_of, name_problem
from ratefiling.files.writing import starter
from ratefiling.files.writing.next_year import next_year
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.filing import Filing
from ratefiling.filings.inheritance import flattened, lineage
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import find_project
from ratefiling.text.file_names import refused_by_windows


@click.command("new")
@click.argument("path", type=click.Path(path_type=Path))
@click.option("--from", "last", metavar="FILING", help="Last year's filing: a filing_id, a folder or a workbook.")
def command(path: Path, last: str | None) -> None:
    """Start a filing, as a new folder or .xlsx workbook.

    With --from, it is next year's draft of that filing: dates and windows move on a year, history is kept and
    judgements are marked for review. Without, it is the smallest filing that runs.
    """
    if problem := name_problem(path):
        raise BadInput([problem])
    if last is None:
        filing = starter.starter(filing_id_of(path))
    else:
        whole = _whole(last)
        filing = next_year(whole, filing_id_of(path), _filed_changes(whole))
    for written in save_filing(filing, path):
        click.echo(f"Wrote {written}")
    if cause := refused_by_windows(path.name):
        click.echo(f"warning: {cause}", err=True)
    tasks = filing.rows(REVIEW)
    for action in dict.fromkeys(task["action"] for task in tasks):
        click.echo(f"\nTo {action}:")
        for task in tasks:
            if task["action"] == action:
                click.echo(f"  {task['table']}: {task['detail']}")
    click.echo(f"\nThis list is in {REVIEW}. Until its rows are deleted, each run warns that the filing is a draft.")


def _filed_changes(last: Filing) -> dict[str, float]:
    """By market. A filing with an error has none."""
    if not last.rows("indication"):
        return {}
    from ratefiling.engine.build import build

    with build([last], find_project()) as built:
        return dict(built.connection.execute("select market, filed_change from rate_indications order by 1").fetchall())


def _whole(name: str) -> Filing:
    project = find_project()
    (filing,) = load_filings([name], project)
    *_, oldest = lineage(filing, {}, project)
    if oldest.based_on:
        raise BadInput(
            f"{oldest.filing_id} is based on {oldest.based_on}, which is not in the project or is based on it in turn. "
            f"Import {oldest.based_on} into the project first, or start from that filing."
        )
    if not filing.rows("filing"):
        raise BadInput(f"{filing.filing_id} has no row in the table filing.")
    # Seeds that were edited by hand have not been checked yet.
    return check_filings([flattened(filing, {}, project)])[0]
