"""The filing as people read it: an exhibit book and a workbook for each filing, and an index page."""

from pathlib import Path


def write_reports(results: Path, folder: Path) -> None:
    """Reads a finished results file. One filing is in memory at a time."""
    import duckdb

    from ratefiling.reports.book import exhibit_book
    from ratefiling.reports.index import index_book
    from ratefiling.reports.pages import write_page
    from ratefiling.reports.results import FilingResults, query
    from ratefiling.reports.workbook import write_workbook

    with duckdb.connect(results, read_only=True) as connection:
        for filing in query(connection, "from filings order by filing_id"):
            book = exhibit_book(FilingResults(connection, filing))
            (folder / filing.filing_id).mkdir(parents=True, exist_ok=True)
            write_page(book, "report.html", folder / filing.filing_id)
            write_workbook(book, folder / filing.filing_id / "exhibits.xlsx")
        write_page(index_book(connection), "index.html", folder)
