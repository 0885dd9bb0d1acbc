from pathlib import Path

import click


@click.command("run")
@click.argument("names", metavar="[FILING]...", nargs=-1)
@click.option("--out", required=True, type=click.Path(file_okay=False, path_type=Path), help="The folder for results.")
@click.option("--tables-only", is_flag=True, help="Write the result tables, but no pages or workbooks.")
def command(names: tuple[str, ...], out: Path, tables_only: bool) -> None:
    """Compute filings: folders, workbooks or ids. With none, the project's own."""
    from ratefiling.inputs.loading import load_filings
    from ratefiling.project import find_project
    from ratefiling.running import refuse_input_folder, run_filings

    refuse_input_folder(out, names)
    project = find_project()
    run_filings(load_filings(names, project), project, out, tables_only)
