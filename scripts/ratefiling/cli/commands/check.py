import click

from ratefiling.cli import DIFFERS
from ratefiling.files.reading.loading import load_filings
from ratefiling.filings.project import find_project
from ratefiling.text.numbers import counted


@click.command("check")
@click.argument("names", nargs=-1, metavar="[FILING]...")
def command(names: tuple[str, ...]) -> None:
    """List a filing's problems, and write nothing.

    A FILING is a folder, an .xlsx workbook or a filing_id. With none, the project's filings are checked. Every
    problem within single tables is listed first, and once there are none, every other. The exit status is 2 for an
    error, and 1 for a class book that doesn't balance. The printed figures are tied out by `run` alone.
    """
    project = find_project()
    filings = load_filings(names, project)

    from ratefiling.engine.validation import validate

    warnings = validate(filings, project)
    for filing in filings:
        count = sum(problem.filing_id == filing.filing_id for problem in warnings)
        click.echo(f"{filing.filing_id}: no errors" + (f", {counted(count, 'warning')}" if count else ""))
    if any(problem.severity == "unbalanced" for problem in warnings):
        click.get_current_context().exit(DIFFERS)
