"""The index page: every filing of a run, and those of each state and filer over time."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, repeat

from duckdb import DuckDBPyConnection

from ratefiling.reports.book import bind
from ratefiling.reports.charts.changes import history_chart
from ratefiling.reports.charts.experience import hindsight_chart
from ratefiling.reports.document import (
    Block,
    Book,
    Cell,
    Chapter,
    Exhibit,
    Heading,
    Link,
    Number,
    Row,
    Table,
    change,
    fixed,
)
from ratefiling.results.reader import grouped, query
from ratefiling.results.record import Record
from ratefiling.text.numbers import counted
from ratefiling.text.words import capitalized, listed, prices, short_date, spoken, titled

FILINGS = """
    select filings.*, indicated_change, filed_change, printed, exact, known, book_change,
        filing_id in (select other_filing from inputs.blended_filings) as is_blended_in
    from filings
    left join rate_indications using (filing_id, market)
    left join (select filing_id, book_change from book_impacts) using (filing_id)
    left join (
        select filing_id, count(*) as printed, count_if(status = 'exact') as exact,
            count_if(status = 'known_difference') as known
        from reconciliation group by filing_id
    ) using (filing_id)
    order by filings.state, filings.effective_date, based_on is not null, is_blended_in, filing_id
"""
BRANCH = "\N{DOWNWARDS ARROW WITH TIP RIGHTWARDS} "
HINDSIGHT_NOTE = (
    "The filings do not measure quite the same thing. Each draws on the carriers that reported to it, and states "
    "losses on its own law basis, so a move between filings is not all a change of estimate."
)


def index_book(connection: DuckDBPyConnection) -> Book:
    filings = query(connection, FILINGS)
    pages = [Exhibit(("filings",), "Filings", [_filings(connection, filings)])]
    for state, rows in grouped([row for row in filings if row.has_indication], "state").items():
        filers = grouped(rows, "filer")
        for filer, own in filers.items():
            # What-ifs, and the parts of a blend, share their filing's date and sort after it.
            history = [same_date[0] for same_date in grouped(own, "effective_date").values()]
            if len(history) > 1:
                blocks = [*_history(connection, history), *_hindsight(connection, history)]
                title = f"{state} over time" + f": {filer}" * (len(filers) > 1)
                pages.append(Exhibit(("state", state, filer), title, blocks))
    states = sorted({row.state for row in filings})
    versions = listed(sorted({row.package_version for row in filings}))
    return bind(
        title="Workers\N{RIGHT SINGLE QUOTATION MARK} compensation rate filings",
        running_title="",
        byline=f"{counted(len(filings), 'filing')} in {counted(len(states), 'state')}",
        headlines=[],
        colophon=f"ratefiling {versions} · The same results are in results.duckdb and the folder parquet.",
        chapters=[Chapter("Filings", pages, is_numbered=False)],
    )


def _filings(connection: DuckDBPyConnection, filings: list[Record]) -> Table:
    markets = grouped(query(connection, "from rate_indications order by market"), "filing_id")
    scopes = grouped(query(connection, "from class_balance order by scope"), "filing_id")
    against = {filing.filing_id: _against_base(filing, markets) for filing in filings}
    has_what_ifs = any(against.values())
    rows = []
    for state, members in grouped(filings, "state").items():
        rows.append(Row([state], "heading"))
        for filing, is_under_base in _beside_bases(members):
            changes = _changes(markets[filing.filing_id], scopes[filing.filing_id], filing.book_change)
            points = chain(against[filing.filing_id], repeat(None))
            first, *others = ([*cells, next(points)] if has_what_ifs else cells for cells in changes)
            name = f"{filing.filing_id}, based on {filing.based_on}" if filing.based_on else filing.filing_id
            report = Link(f"{BRANCH * is_under_base}{filing.title} ({name})", f"{filing.filing_id}/report.html")
            workbook = Link("Excel", f"{filing.filing_id}/exhibits.xlsx")
            cells = [report, short_date(filing.effective_date), *first, _tie_out(filing), workbook]
            rows.append(Row(cells, "" if is_under_base else "opening"))
            rows += [Row([None, None, *cells]) for cells in others]
    note = "Tie-out counts rest on each filing's inputs, which include its selections and supplied ratios."
    headings = [
        "Report",
        "Effective",
        "Prices",
        "Indicated",
        "Filed",
        *["Points from base"] * has_what_ifs,
        "Printed figures",
        "",
    ]
    unfiled = "A what-if was not filed: that column gives its change after any compromise factor or selection."
    return Table("", headings, rows, [note] * any(filing.printed for filing in filings) + [unfiled] * has_what_ifs)


def _beside_bases(filings: list[Record], base: str = "") -> Iterator[tuple[Record, bool]]:
    """Each filing, followed by those that are based on it, with whether it follows its base."""
    ids = {filing.filing_id for filing in filings}
    for filing in filings:
        if (filing.based_on if filing.based_on in ids else "") == base:
            yield filing, bool(base)
            yield from _beside_bases(filings, filing.filing_id)


def _against_base(filing: Record, markets: dict[str, list[Record]]) -> list[Cell]:
    """For each market of a what-if whose base is in the run. A part of a blend is no what-if."""
    base = {row.market: row.indicated_change for row in markets.get(filing.based_on or "", [])}
    return [
        Number(100 * (row.indicated_change - base[row.market]), 2, "signed") if row.market in base else None
        for row in markets[filing.filing_id]
        if base and not filing["is_blended_in"]
    ]


def _changes(markets: list[Record], scopes: list[Record], book_change: float | None) -> list[list[Cell]]:
    """A row for each market, for the class rates if there is no indication or they miss it, and for the policies."""
    rows: list[list[Cell]] = []
    for row in markets:
        name = capitalized(prices(row.market, row.price_basis, len(markets) > 1))
        rows.append([name, change(row.indicated_change), change(row.filed_change)])
    for row in scopes:
        if not (markets and row.is_balanced):
            name = f"{titled(row.scope)} class rates" if len(scopes) > 1 else "Class rates"
            rows.append([name if row.is_balanced else f"{name}, not in balance", None, change(row.achieved_change)])
    if book_change is not None:
        rows.append(["Policy premiums", None, change(book_change)])
    return rows or [[None, None, None]]


def _tie_out(filing: Record) -> str:
    if not filing.printed:
        return "None"
    failed = filing.printed - filing.exact - filing.known
    parts = [
        f"{filing.exact:,} exact",
        counted(filing.known, "known difference") if filing.known else "",
        f"{failed:,} not tied out" if failed else "",
    ]
    return ", ".join(filter(None, parts))


def _history(connection: DuckDBPyConnection, history: list[Record]) -> list[Block]:
    dates = [short_date(row.effective_date) for row in history]
    changes = {"Indicated": [row.indicated_change for row in history], "Filed": [row.filed_change for row in history]}
    rows = [Row([name, *map(change, factors)]) for name, factors in changes.items()]
    sql = "from annual_trends where filing_id in (select unnest(?)) and end_date is null order by segment"
    trends = query(connection, sql, [row.filing_id for row in history])
    # A segment's trend is of severity where the filing trends frequency apart, and the two kinds don't compare.
    apart = {row.filing_id for row in trends if row.segment == "frequency"}
    annual: dict[str, dict[str, float]] = defaultdict(dict)
    for row in trends:
        kind = " severity" if row.filing_id in apart else " loss ratio"
        kind = "" if row.segment in ("frequency", "premium") else kind
        annual[f"Annual trend, {spoken(row.segment)}{kind}"][row.filing_id] = row.annual_trend
    rows += [Row([name, *(change(found.get(row.filing_id)) for row in history)]) for name, found in annual.items()]
    if changes["Filed"] == changes["Indicated"]:
        del changes["Filed"]
    note = (
        f"From {listed([row.filing_id for row in history])}: one filing stands for each date. "
        "A trend with breaks is that of its last period."
    )
    return [history_chart(dates, changes), Table("", ["", *_headings(history)], rows, [note])]


def _headings(history: list[Record]) -> list[Heading]:
    return [short_date(row.effective_date) for row in history]


def _hindsight(connection: DuckDBPyConnection, history: list[Record]) -> list[Block]:
    blocks: list[Block] = []
    for basis, filings in grouped(history, "origin_basis").items():
        if len(filings) < 2:
            continue
        sql = "from hindsight where filing_id in (select unnest(?)) order by origin_year"
        estimates = grouped(query(connection, sql, [row.filing_id for row in filings]), "filing_id")
        ratios = {
            short_date(filing.effective_date): {
                row.origin_year: row.ultimate_loss_ratio for row in estimates[filing.filing_id]
            }
            for filing in filings
        }
        years = sorted({year for points in ratios.values() for year in points})
        rows = [Row([str(year), *(fixed(points.get(year), 4) for points in ratios.values())]) for year in years]
        headings = [capitalized(spoken(basis)), *_headings(filings)]
        blocks += [hindsight_chart(ratios, spoken(basis)), Table("", headings, rows, [HINDSIGHT_NOTE])]
    return blocks
