"""Puts filings into a project's seeds, and takes them out."""

import filecmp
import os
import shutil
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from ratefiling.files.team.transaction import FileChanges, link_or_copy
from ratefiling.files.writing.csv_writing import write_csv
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import CLAIMS_FOLDER, SAVED_PARSE
from ratefiling.filings.schema import InputTable
from ratefiling.text.file_names import refused_by_windows

SET_ASIDE = CLAIMS_FOLDER / "earlier"


def replace_filings(changes: FileChanges, replacements: Mapping[str, FilingInputs]) -> list[str]:
    """A filing with no tables is removed. Returns what the user should know about claim records."""
    root, before = changes.project.root, changes.project.filings
    for table in schema.tables().values():
        new = {name: _sorted_cells(table, filing.rows(table.name)) for name, filing in replacements.items()}
        old = {name: filing.rows(table.name) for name, filing in before.items()}
        changed = {name: rows for name, rows in new.items() if rows != _sorted_cells(table, old.get(name, []))}
        path = changes.project.seed_path(table)
        if is_missing := not (root / path).exists():
            # dbt's saved parse would still lead to the package's stand-in.
            (root / SAVED_PARSE).unlink(missing_ok=True)
        if changed or is_missing:
            cells = {name: [_cells(table, row) for row in rows] for name, rows in old.items()} | changed
            write_csv(
                changes.replace(path),
                ["filing_id", *table.columns],
                ([name, *row] for name in sorted(cells) for row in cells[name]),
                _line_end(root / path),
            )
    return [note for name, filing in replacements.items() if (note := _replace_claims(changes, name, filing.claims))]


def _cells(table: InputTable, row: InputRow) -> list[str]:
    return [row.get(name, "") for name in table.columns]


def _sorted_cells(table: InputTable, rows: list[InputRow]) -> list[list[str]]:
    def key(row: InputRow) -> list[tuple[int, str]]:
        # The shorter of two whole numbers comes first, so 9 before 10.
        return [(len(row.get(name, "")) * table.columns[name].is_whole, row.get(name, "")) for name in table.key]

    return [_cells(table, row) for row in sorted(rows, key=key)]


def _line_end(seed: Path) -> str:
    """git on Windows checks files out with CRLF."""
    return "\r\n" if seed.exists() and seed.read_bytes().partition(b"\n")[0].endswith(b"\r") else "\n"


def _replace_claims(changes: FileChanges, filing_id: str, new: Path | None) -> str:
    """git doesn't hold claim records, so those that are replaced are set aside and never deleted."""
    root = changes.project.root
    old = changes.project.claims.get(filing_id)
    if old and new and old.suffix == new.suffix.lower() and filecmp.cmp(old, new, shallow=False):
        return ""
    if new and os.name == "nt" and (cause := refused_by_windows(filing_id)):
        raise BadInput(f"{cause} Give the filing another id.")
    if new:
        shutil.copyfile(new, changes.replace(CLAIMS_FOLDER / f"{filing_id}{new.suffix.lower()}"))
    if not old:
        return ""
    names = (SET_ASIDE / f"{filing_id}.{number}{old.suffix}" for number in count(1))
    aside = next(path for path in names if not os.path.lexists(root / path))
    link_or_copy(old.resolve(), changes.replace(aside))
    changes.replace(old.relative_to(root))
    return f"The earlier claim records of {filing_id} are kept in {aside}."
