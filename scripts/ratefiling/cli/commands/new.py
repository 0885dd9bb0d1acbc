import os
from collections.abc import Sequence
from pathlib import Path

import click

from ratefiling.files.reading.loading import check_filings, load_filings
from ratefiling.files.reading.sources import REVIEW, filing_id_of, name_problem
from ratefiling.files.writing import starter
from ratefiling.files.writing.next_year import next_year
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.inheritance import flattened, lineage, with_blended, without_base
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import find_project
from ratefiling.text.file_names import refused_by_windows
from ratefiling.what_ifs.variants import claim_id


@click.command("new")
@click.argument("path", type=click.Path(path_type=Path))
@click.option(
    "--from",
    "last",
    metavar="FILING",
    multiple=True,
    help="Last year's filing: a filing_id, a folder or a workbook. "
    "Repeat it for any that the first is based on or blends with, outside the project.",
)
def command(path: Path, last: tuple[str, ...]) -> None:
    """Start a filing, as a new folder or .xlsx workbook.

    With --from, it is next year's draft of that filing: dates and windows move on a year, history is kept and
    judgements are marked for review. Each filing that it blends with gets a draft beside it. Without, it is the
    smallest filing that runs.
    """
    if problem := name_problem(path):
        raise BadInput([problem])
    drafts = _drafts(_whole(last), path) if last else {path: starter.starter(filing_id_of(path))}
    for target, filing in drafts.items():
        for written in save_filing(filing, target):
            click.echo(f"Wrote {written}")
    if cause := refused_by_windows(path.name):
        click.echo(f"warning: {cause}", err=True)
    tasks = drafts[path].rows(REVIEW)
    for action in dict.fromkeys(task["action"] for task in tasks):
        click.echo(f"\nTo {action}:")
        for task in tasks:
            if task["action"] == action:
                click.echo(f"  {task['table']}: {task['detail']}")
    click.echo(f"\nThis list is in {REVIEW}. Until its rows are deleted, each run warns that the filing is a draft.")
    if len(drafts) > 1:
        click.echo(f"Each part of the blend has a list of its own. Run them together: {' '.join(map(str, drafts))}")


def _drafts(parts: list[FilingInputs], path: Path) -> dict[Path, FilingInputs]:
    """Of a filing, and beside it of each that it blends with. They share its prices, and so its filed change."""
    indicated, filed = _changes(parts)
    taken = {filing_id_of(path)}
    ids, paths = {parts[0].filing_id: filing_id_of(path)}, [path]
    for part in parts[1:]:
        basis = next((row["origin_basis"] + "s" for row in part.rows("indication")), "part")
        ids[part.filing_id] = claim_id(f"{filing_id_of(path)}_{basis}", taken)
        beside = path if path.name not in ("", "..") else path.resolve()
        paths.append(beside.with_name(ids[part.filing_id] + path.suffix))
        if os.path.lexists(paths[-1]):
            raise BadInput(f"The draft of {part.filing_id} would be {paths[-1]}, which exists. Choose another name.")
    drafts = [next_year(part, ids[part.filing_id], filed, indicated) for part in parts]
    for row in (row for draft in drafts for row in draft.rows("blended_filings")):
        row["other_filing"] = ids[row["other_filing"]]
    return dict(zip(paths, drafts, strict=True))


def _changes(parts: list[FilingInputs]) -> tuple[float | None, dict[str, float]]:
    """The first filing's indicated change, and its filed changes by market. A filing with an error has none."""
    if not (settings := parts[0].rows("indication")):
        return None, {}
    from ratefiling.engine.build import build

    sql = "select market, indicated_change, filed_change from rate_indications where filing_id = ? order by 1"
    with build(parts, find_project()) as built:
        found = built.connection.execute(sql, [parts[0].filing_id]).fetchall()
    indicated = next((change for market, change, _ in found if market == settings[0]["market"]), None)
    return indicated, {market: change for market, _, change in found}


def _whole(names: Sequence[str]) -> list[FilingInputs]:
    """The first filing and those that it blends with, each with its inherited tables."""
    project = find_project()
    given = {filing.filing_id: filing for filing in load_filings(names, project)}
    parts = with_blended(list(given.values())[:1], given, project)
    for filing in parts:
        *_, oldest = lineage(filing, given, project)
        if oldest.based_on:
            raise BadInput(
                f"{oldest.filing_id} is based on {oldest.based_on}, which is not in the project or is based on it in "
                f"turn. Import {oldest.based_on} into the project first, or start from that filing."
            )
        if not filing.rows("filing"):
            raise BadInput(f"{filing.filing_id} has no row in the table filing.")
    whole = [without_base(flattened(filing, given, project)) for filing in parts]
    if lacking := {name for filing in whole for name in filing.other_filings} - {each.filing_id for each in whole}:
        raise BadInput(
            f"The filing blends with {min(lacking)}, which is not in the project. Give it with another --from."
        )
    # Seeds that were edited by hand have not been checked yet.
    return check_filings(whole)
