"""Stores what a release wrote and offered, for tests/python/test_released_*.py.

    PYTHONPATH=CHECKOUT/scripts python tests/released/make.py CHECKOUT

CHECKOUT is the released commit: ca626a9 for 0.1.0. Its files are made once, and never again to make a test pass.

VERSION/stored.tar.xz holds a workbook, two filing folders, a team's project with those three filings, and their results
folder. zz_book and zz_what_if are made up, and zz_folder is a copy of pa_f_2018. Whatever names a path is left out:
dbt.log, and the project's links, which a clone lacks too.
VERSION/surface.json lists the commands and tables, and VERSION/figures.parquet has every figure of the shipped filings.
"""

import csv
import json
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import click
import duckdb
import yaml

from ratefiling.cli import main

# A later release must not take these for its own escapes.
TEXTS = {"bureau": "'=made up", "title": "=1+2 is made up"}


def ratefiling(folder, *arguments):
    subprocess.run([sys.executable, "-m", "ratefiling", *arguments], cwd=folder, check=True)


def write_stored(work, stored):
    ratefiling(work, "export", "example", "--to", "draft")
    for pattern in ("class*", "credibility_standards.csv", "hazard_groups.csv"):
        for path in (work / "draft").glob(pattern):
            path.unlink()
    header = {"state": "ZZ", "effective_date": "2025-01-01", **TEXTS}
    write_row(work / "draft" / "filing.csv", header)
    write_row(work / "what_if" / "filing.csv", header | {"based_on": "zz_book", "without": "law_adjustments"})
    ratefiling(work, "export", "draft", "--to", stored / "zz_book.xlsx")
    ratefiling(work, "export", "what_if", "--to", stored / "zz_what_if")
    ratefiling(work, "export", "pa_f_2018", "--to", stored / "zz_folder")
    filings = [stored / name for name in ("zz_book.xlsx", "zz_what_if", "zz_folder")]
    ratefiling(stored, "run", *(path.name for path in filings), "--out", "out")
    ratefiling(stored, "init", "team")
    ratefiling(stored / "team", "import", *filings)
    for name in ("out/dbt.log", "team/.ratefiling"):
        (stored / name).unlink()
    for name in ("team/dbt_packages", "team/target"):
        shutil.rmtree(stored / name)


def write_row(path, row):
    path.parent.mkdir(exist_ok=True)
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([row, row.values()])


def commands():
    context = click.Context(main)
    return {
        name: {
            " ".join(each.opts) if isinstance(each, click.Option) else f"argument {position}": {
                "required": each.required,
                "many": each.multiple or each.nargs == -1,
                "is_flag": getattr(each, "is_flag", False),
                "default": each.default if isinstance(each.default, str | int) else None,
            }
            for position, each in enumerate(main.get_command(context, name).params)
        }
        for name in main.list_commands(context)
    }


def input_tables(checkout):
    paths = [*checkout.glob("seeds/inputs/*.yml"), *checkout.glob("seeds/published/*.yml")]
    kept = ("required", "default", "keywords")
    return {
        seed["name"]: {
            column["name"]: {key: value for key, value in column["config"]["meta"].items() if key in kept}
            for column in seed["columns"][1:]
        }
        for path in sorted(paths)
        for seed in yaml.safe_load(path.read_bytes())["seeds"]
    }


def write_surface(checkout, results, target):
    with duckdb.connect(results, read_only=True) as connection:
        tables = connection.execute(
            """
            select schema_name || '.' || table_name, list([column_name, data_type] order by column_index)
            from duckdb_columns() where not internal group by all order by all
            """
        ).fetchall()
        connection.execute(
            "copy (select filing_id, quantity, basis, segment, year, item, value from figures order by all) "
            "to ? (compression zstd, compression_level 19)",
            [str(target / "figures.parquet")],
        )
    surface = {
        "commands": commands(),
        "result_tables": {name: dict(columns) for name, columns in tables},
        "input_tables": input_tables(checkout),
    }
    parts = (
        f'"{part}": {{\n' + ",\n".join(f'  "{name}": {json.dumps(each)}' for name, each in entries.items()) + "\n}"
        for part, entries in surface.items()
    )
    (target / "surface.json").write_text("{" + ",\n".join(parts) + "}\n")


def ownerless(member):
    return member.replace(uid=0, gid=0, uname="", gname="", mtime=0, deep=False)


if __name__ == "__main__":
    checkout = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        ratefiling(work, "run", "--out", "shipped", "--tables-only")
        with duckdb.connect(work / "shipped" / "results.duckdb", read_only=True) as connection:
            [(version,)] = connection.execute("select distinct package_version from filings").fetchall()
        (target := Path(__file__).with_name(version)).mkdir(exist_ok=True)
        write_surface(checkout, work / "shipped" / "results.duckdb", target)
        write_stored(work, work / "stored")
        with tarfile.open(target / "stored.tar.xz", "w:xz", preset=9) as archive:
            archive.add(work / "stored", ".", filter=ownerless)
