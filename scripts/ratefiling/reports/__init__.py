"""The filing as people read it: an exhibit book and a workbook for each filing, and an index page."""

from pathlib import Path

import duckdb

from ratefiling.reports.collector import collector_paused


def write_reports(built: duckdb.DuckDBPyConnection, results: Path, folder: Path, pdf: bool = False) -> None:
    """For the filings of a results file, from the build that it came from. One filing is in memory at a time."""
    from ratefiling.reports.index import index_book
    from ratefiling.reports.pages import write_page

    with duckdb.connect(results, read_only=True) as published:
        for (filing_id,) in published.execute("select filing_id from filings order by all").fetchall():
            _write_filing(built, filing_id, folder / filing_id, pdf)
        write_page(index_book(published), "index.html", folder)


@collector_paused()
def _write_filing(built: duckdb.DuckDBPyConnection, filing_id: str, folder: Path, pdf: bool) -> None:
    from ratefiling.reports.book import exhibit_book
    from ratefiling.reports.pages import write_page
    from ratefiling.reports.shown import ShownResults
    from ratefiling.reports.workbook import write_workbook

    book = exhibit_book(shown := ShownResults(built, filing_id))
    folder.mkdir(parents=True, exist_ok=True)
    write_page(book, "report.html", folder, pdf)
    write_workbook(book, shown, folder / "exhibits.xlsx")
    if pdf:
        from ratefiling.reports.pdf import pdf_of

        (folder / "report.pdf").write_bytes(pdf_of(book))


def report_pdf(built: duckdb.DuckDBPyConnection, filing_id: str) -> bytes:
    """One filing's book, from a whole build."""
    from ratefiling.reports.book import exhibit_book
    from ratefiling.reports.pdf import pdf_of
    from ratefiling.reports.shown import ShownResults

    return pdf_of(exhibit_book(ShownResults(built, filing_id)))
