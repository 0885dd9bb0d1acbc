from pathlib import Path

import click


@click.command("run")
@click.argument("names", metavar="[FILING]...", nargs=-1)
@click.option("--out", required=True, type=click.Path(file_okay=False, path_type=Path), help="The folder for results.")
def command(names: tuple[str, ...], out: Path) -> None:
    """Compute filings: folders, workbooks or ids. With none, the project's own."""
    from ratefiling.building.build import build
    from ratefiling.inputs.loading import load_filings
    from ratefiling.problems import BadInput
    from ratefiling.project import find_project
    from ratefiling.publishing.results_folder import publish

    project = find_project()
    with build(load_filings(names, project), project) as built:
        if built.errors:
            raise BadInput(built.errors)
        publish(built, out)
