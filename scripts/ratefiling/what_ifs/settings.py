"""The what-ifs of `run --set`."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ratefiling.files.reading.codes import respell_words
from ratefiling.files.reading.loading import check_filings
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput, Problem
from ratefiling.filings.project import Project
from ratefiling.text.spelling import match, suggestion
from ratefiling.what_ifs.paths import BadSetting, applied, parse, table_changes
from ratefiling.what_ifs.short_names import short_names
from ratefiling.what_ifs.variants import Changes, blaming_faults, claim_id, effective, taken_ids, variant

TITLE_CHARACTERS = 500


def make_what_ifs(
    filings: Sequence[FilingInputs],
    settings: Sequence[str],
    project: Project,
    bases: Sequence[FilingInputs] = (),
    name: str = "",
) -> list[FilingInputs]:
    """One for each filing, with its cells read and checked as those of a file are. A name gives its title and id."""
    name = " ".join(name.split())
    ending = re.sub("[^a-z0-9]+", "_", name.lower()).strip("_")
    stems = [ending if ending and len(filings) == 1 else f"{each.filing_id}_{ending or 'what_if'}" for each in filings]
    given = [*filings, *bases]
    taken = taken_ids(given, project)
    problems: list[Problem] = []
    with blaming_faults(given, project):
        ids = {filing.filing_id: claim_id(stem, taken) for filing, stem in zip(filings, stems, strict=True)}
        what_ifs = [_what_if(effective(filing, given, project), settings, name, ids, problems) for filing in filings]
    if problems:
        raise BadInput(problems)
    what_ifs = check_filings(what_ifs)
    for what_if in what_ifs:
        respell_words(what_if, partial(effective, what_if, given, project))
    return what_ifs


def _what_if(
    base: FilingInputs, settings: Sequence[str], name: str, ids: dict[str, str], problems: list[Problem]
) -> FilingInputs:
    changes: Changes = {}
    for text in settings:
        try:
            changes |= _changes(applied(base, changes), text)
        except BadSetting as error:
            problems.append(Problem(base.filing_id, "", str(error), location=f"--set {text}"))
    blends = changes.get("blended_filings", base.rows("blended_filings"))
    if any(row.get("other_filing") in ids for row in blends):  # Where both parts of a blend are run, both change.
        changes["blended_filings"] = [
            row | {"other_filing": ids[row["other_filing"]]} if row.get("other_filing") in ids else row
            for row in blends
        ]
    title = changes.get("filing", base.rows("filing"))[0].get("title")
    if title == base.rows("filing")[0].get("title"):
        told = "; ".join(settings)
        title = name or f"What if {told[:TITLE_CHARACTERS]}{'...' * (len(told) > TITLE_CHARACTERS)} in {base.filing_id}"
    return variant(base, ids[base.filing_id], title or "", changes, "--set")


def _changes(filing: FilingInputs, text: str) -> Changes:
    setting = parse(text)
    tables = {name: table for name, table in schema.tables().items() if table.section != "published"}
    short = short_names()
    if name := match(setting.name, tables):
        return table_changes(filing, tables[name], setting)
    if name := match(setting.name, short):
        return short[name](filing, replace(setting, name=name))
    raise BadSetting(
        f"There is no setting or table named {setting.name!r}. {suggestion(setting.name, [*short, *tables])}"
    )
