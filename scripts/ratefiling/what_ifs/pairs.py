"""The results of two filings of one build, side by side."""

from ratefiling.engine.nodes import Connection
from ratefiling.results.comparison import FigurePair, RatePair
from ratefiling.results.reader import FigureKey, query
from ratefiling.results.record import Record


def moved(before: str, after: str) -> str:
    """SQL for a move that is more than floating-point noise."""
    return f"abs({after} - {before}) > 1e-10 * abs({before})"


def class_rate_pairs(connection: Connection, first: str, second: str) -> list[RatePair]:
    """Those that move the most premium come first."""
    sql = """
        select
            class_code, coalesce(b.description, a.description),
            a.manual_rate, b.manual_rate, greatest(a.rate_decimals, b.rate_decimals)
        from (from class_rates where filing_id = ?) as a
        full join (from class_rates where filing_id = ?) as b using (class_code)
        order by abs(b.manual_rate - a.manual_rate) * b.test_exposure desc nulls last, class_code
    """
    return [RatePair(*row) for row in connection.execute(sql, [first, second]).fetchall()]


def figure_pairs(connection: Connection, first: str, second: str) -> list[FigurePair]:
    """The largest relative change comes first."""
    found = connection.execute(
        f"""
        select
            [quantity, basis, segment, year, item], label, a.value, b.value,
            greatest(coalesce(a.decimals, display_decimals), coalesce(b.decimals, display_decimals), 0),
            coalesce({moved("a.value", "b.value")}, false)
        from (from figures where filing_id = ?) as a
        full join (from figures where filing_id = ?) as b using (quantity, basis, segment, year, item)
        join glossary using (quantity)
        -- Hundreds of cash flows near 0 would crowd out the rest.
        order by unit = 'cash_flow', abs(b.value - a.value) / abs(a.value) desc, 1
        """,
        [first, second],
    ).fetchall()
    return [FigurePair(FigureKey(*key), *rest) for key, *rest in found]


def company_rate_pairs(connection: Connection, first: str, second: str) -> list[RatePair]:
    """Of the proposed rates. Those that move the most premium come first."""
    sql = """
        select class_code, coalesce(b.description, a.description), a.proposed_rate, b.proposed_rate, 2
        from (from company_rates where filing_id = ?) as a
        full join (from company_rates where filing_id = ?) as b using (class_code)
        order by abs(1 - a.proposed_rate / nullif(b.proposed_rate, 0)) * b.proposed_manual_premium desc nulls last,
            class_code
    """
    return [RatePair(*row) for row in connection.execute(sql, [first, second]).fetchall()]


def distributions(connection: Connection, first: str, second: str) -> dict[str, list[Record]]:
    sql = "from change_distribution where filing_id = ? order by position"
    return {"A": query(connection, sql, first), "B": query(connection, sql, second)}
