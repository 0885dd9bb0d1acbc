"""What release 0.1.0 wrote and offered. tests/released/make.py says how it was stored."""

import tarfile

import duckdb

from support import ROOT

RELEASED = ROOT / "tests" / "released" / "0.1.0"


def unpack(folder):
    with tarfile.open(RELEASED / "stored.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


def changed_figures(released, database):
    """The first few figures of a Parquet file that a database lacks, or gives otherwise beyond a double's noise."""
    with duckdb.connect(database, read_only=True) as connection:
        connection.execute("create temporary table released as from read_parquet(?)", [str(released)])
        assert connection.execute("select count(*) > 1000 from released").fetchall() == [(True,)]
        return connection.execute(
            """
            select filing_id, quantity, basis, segment, year, item, released.value, figures.value
            from released left join figures using (filing_id, quantity, basis, segment, year, item)
            where (abs(figures.value - released.value) <= 1e-12 * greatest(abs(released.value), 1)) is not true
            order by all limit 10
            """
        ).fetchall()
