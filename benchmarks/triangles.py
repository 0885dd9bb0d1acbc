"""Volume-weighted development of many made-up triangles, against chainladder-python."""

import argparse
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import duckdb

from benchmarks.measure import DBT, Measurement, copy_project, in_turns, measure, node_seconds, report
from ratefiling.filings import schema

SIZE, LATEST = 30, 2020

# Each filing is one paid triangle by accident year; the other tables are the least that the models need.
SEEDS = {
    "filing": "select filing_id, 'ZZ' state, 'Made up' bureau, 'Made up' title, '2022-01-01' effective_date from ids",
    "indication": """
        select filing_id, 'accident_year' origin_basis, 'voluntary' market, 'loss_cost' price_basis,
            '2023-01-01' trend_to_date, 1 paid_weight from ids""",
    "experience_years": "select distinct filing_id, origin_year, 1 weight from cells",
    "trends": f"select filing_id, 'loss' segment, {LATEST - 5} first_year, {LATEST} last_year from ids",
    "tails": f"select filing_id, 'loss_paid' triangle, {SIZE} from_report, 'value' as method, 1 as value from ids",
    "development_selections": f"""
        select filing_id, 'loss_paid' triangle, 1 first_report, {SIZE - 1} last_report, 'volume' as method from ids""",
    "call_data": """
        select filing_id, 'reported' basis, 'loss_paid' triangle, origin_year, calendar_year, amount closing_amount,
            lag(amount) over (partition by filing_id, origin_year order by calendar_year) opening_amount
        from cells order by filing_id, origin_year, calendar_year""",
}


def write_triangles(folder: Path, count: int) -> None:
    copy_project(folder)
    for table in schema.tables().values():
        (folder / table.seed_path).write_text(",".join(["filing_id", *table.columns]) + "\n", encoding="utf-8")
    with duckdb.connect() as connection:
        connection.execute(
            f"""
            set enable_progress_bar = false;
            create table ids as select printf('t%05d', range) filing_id from range({count});
            create table cells as
            select filing_id, origin.range origin_year, calendar.range calendar_year,
                sum(1000 + hash(filing_id, origin_year, calendar_year) % 1000000 // (calendar_year - origin_year + 1))
                    over (partition by filing_id, origin_year order by calendar_year)::double amount
            from ids, range({LATEST - SIZE + 1}, {LATEST + 1}) origin, range({LATEST - SIZE + 1}, {LATEST + 1}) calendar
            where calendar_year >= origin_year
            """
        )
        connection.sql("from cells order by all").to_parquet(str(folder / "cells.parquet"))
        for name, sql in SEEDS.items():
            connection.sql(sql).to_csv(str(folder / "seeds" / "inputs" / f"{name}.csv"))


def largest_gap(folder: Path) -> tuple[int, float]:
    with duckdb.connect(folder / "ratefiling.duckdb", read_only=True) as connection:
        [(count, gap)] = connection.execute(
            """
            select count(*), max(coalesce(abs(ultimate_losses / ultimate - 1), 1))
            from (from working.int_ultimate_losses where method = 'average' and segment = 'loss')
            full join read_parquet(?) using (filing_id, origin_year)
            """,
            [str(folder / "ultimates.parquet")],
        ).fetchall()
    return count, gap


def chainladder(folder: Path) -> Measurement:
    found = measure([sys.executable, "-m", "benchmarks.chainladder_fit"], folder)
    return replace(found, seconds=float(found.output.split()[-1]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--triangles", type=int, default=10000)
    count = parser.parse_args().triangles
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_triangles(folder, count)
        build = [*DBT, "build", "--select", "+int_ultimate_losses", "--indirect-selection=empty"]
        measure([*DBT, "parse"], folder)
        ours, nodes, theirs = in_turns(
            lambda: measure(build, folder),
            lambda: Measurement(sum(node_seconds(folder).values())),
            lambda: chainladder(folder),
            turns=3,
        )
        ultimates, gap = largest_gap(folder)

    print(f"{count:,} triangles of {SIZE} x {SIZE}, from CSV files to ultimates: {ours}; dbt's nodes alone: {nodes}")
    print(f"chainladder, building and fitting: {theirs.seconds:.2f} s, {theirs.megabytes:,.0f} MB")
    print(f"  largest relative gap among {ultimates:,} ultimates: {gap:.1e}")
    report("times as fast", theirs.seconds / ours.seconds, at_least=1)
    report("share of its memory", ours.megabytes / theirs.megabytes, at_most=0.5)
    if gap > 1e-9:
        raise SystemExit("The ultimates differ.")


if __name__ == "__main__":
    main()
