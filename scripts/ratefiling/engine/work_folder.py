"""A private copy of the dbt project whose seeds are the filings to build."""

import shutil
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

import yaml

from ratefiling.files.writing.csv_writing import write_csv
from ratefiling.filings import schema
from ratefiling.filings.dbt_package import dbt_package
from ratefiling.filings.filing import Filing, Row

DATABASE = "ratefiling.duckdb"
LINE_END = "\r\n"  # A cell is then quoted for either character.


def write_work_folder(folder: Path, filings: Sequence[Filing], bases: Sequence[Filing]) -> None:
    # A copy, because dbt overwrites the seeds of an absolute seed path. Unit tests only cost parsing time here.
    for part in ("macros", "models", "seeds"):
        shutil.copytree(
            dbt_package() / part,
            folder / part,
            ignore=shutil.ignore_patterns("*_unit_tests.yml", "__pycache__"),
            copy_function=shutil.copyfile,
        )
    for path in folder.rglob("*/"):
        path.chmod(0o700)  # The installed folders may be read-only.
    shutil.copyfile(dbt_package() / "profiles.yml", folder / "profiles.yml")

    settings = yaml.safe_load((dbt_package() / "dbt_project.yml").read_bytes())
    settings.setdefault("vars", {})["_bases_only"] = [base.filing_id for base in bases]
    (folder / "dbt_project.yml").write_text(yaml.safe_dump(settings), encoding="utf-8")

    everything = [*filings, *bases]
    for table in schema.tables().values():
        cells = (
            [filing.filing_id, *(row.get(name, "") for name in table.columns)]
            for filing in everything
            for row in filing.rows(table.name)
        )
        write_csv(folder / table.seed_path, ["filing_id", *table.columns], cells, LINE_END)

    (folder / "claims").mkdir()
    for filing in everything:
        if filing.claims:
            _link(filing.claims, folder / "claims" / f"{filing.filing_id}{filing.claims.suffix.lower()}")


def list_alternatives(folder: Path, alternatives: Sequence[Row]) -> None:
    """Fills the seed that tells the table review which filing computes which alternative."""
    seed = folder / "seeds" / "reference" / "alternatives.csv"
    columns = seed.read_text(encoding="utf-8").strip().split(",")
    write_csv(seed, columns, ([row.get(name, "") for name in columns] for row in alternatives), LINE_END)


def first_seed_rows(filings: Sequence[Filing], table: str) -> dict[str, int]:
    """Where each filing's rows start in a seed of the work folder, whose header is row 1."""
    starts = accumulate((len(filing.rows(table)) for filing in filings), initial=2)
    return {filing.filing_id: start for filing, start in zip(filings, starts, strict=False)}


def _link(source: Path, target: Path) -> None:
    try:
        target.symlink_to(source.resolve())
    except OSError:  # Windows allows links to few users.
        shutil.copyfile(source, target)
