from pathlib import Path

import click


@click.command("run")
@click.argument("names", metavar="[FILING]...", nargs=-1)
@click.option("--out", required=True, type=click.Path(file_okay=False, path_type=Path), help="The folder for results.")
@click.option("--tables-only", is_flag=True, help="Write the result tables, but no pages or workbooks.")
@click.option("--pdf", is_flag=True, help="Also write each filing's book as report.pdf.")
@click.option(
    "--strict", is_flag=True, help="Exit 2, and write nothing, if there is a warning that the filing doesn't accept."
)
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    help="Also compute a what-if with this setting, such as paid_weight=1, tail.medical_incurred=1.05, "
    "trend_window=2014-2019, periods=3, annual_trend.medical=1.02, rounding=off or TABLE.KEY.COLUMN=VALUE. Repeatable.",
)
@click.option("--name", default="", help="The what-if's title, from which its filing_id is made.")
@click.option("--save", type=click.Path(path_type=Path), help="Keep the what-if as a new folder or .xlsx file.")
def command(
    names: tuple[str, ...],
    out: Path,
    tables_only: bool,
    pdf: bool,
    strict: bool,
    settings: tuple[str, ...],
    name: str,
    save: Path | None,
) -> None:
    """Compute filings: folders, workbooks or ids. With none, the project's own."""
    from ratefiling.cli.running import refuse_input_folder, run_filings
    from ratefiling.files.reading.loading import load_filings
    from ratefiling.filings.project import find_project

    if (name or save) and not settings:
        raise click.UsageError("--name and --save are for a what-if. Give at least one --set.")
    refuse_input_folder(out, names)
    project = find_project()
    filings = load_filings(names, project, quietly=True)
    if not settings:
        run_filings(filings, project, out, tables_only, strict=strict, pdf=pdf)
        return

    from ratefiling.cli.scenarios import saved_after
    from ratefiling.what_ifs.settings import make_what_ifs
    from ratefiling.what_ifs.summaries import what_if_lines

    what_ifs = make_what_ifs(filings, settings, project, name=name or (save.stem if save else ""))
    paired = [filing for pair in zip(filings, what_ifs, strict=True) for filing in pair]
    with saved_after(what_ifs, save, out, project):
        run_filings(
            paired,
            project,
            out,
            tables_only,
            strict=strict,
            pdf=pdf,
            further_lines=lambda connection: what_if_lines(connection, what_ifs),
        )
