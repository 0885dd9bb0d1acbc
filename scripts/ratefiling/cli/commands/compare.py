import click


@click.command("compare")
@click.argument("first", metavar="A")
@click.argument("second", metavar="B")
@click.argument("bases", metavar="[BASE]...", nargs=-1)
@click.option("--all", "in_full", is_flag=True, help="List every input that differs and every figure that moved.")
def command(first: str, second: str, bases: tuple[str, ...], in_full: bool) -> None:
    """Show how two filings differ, and write nothing.

    Lists the inputs that differ and the figures that moved. Where both have the same call data, it also walks from
    A's indication to B's. Each is a folder, a workbook or a filing_id. Name a BASE only where one is based on a third
    folder or workbook outside the project.
    """
    from ratefiling.filings.project import find_project
    from ratefiling.what_ifs.comparison import compare

    for line in compare(first, second, bases, find_project(), in_full):
        click.echo(line)
