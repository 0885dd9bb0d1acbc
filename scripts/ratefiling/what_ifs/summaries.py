"""What a review and a run with --set print."""

from collections.abc import Sequence

import duckdb

from ratefiling.filings.filing import FilingInputs
from ratefiling.text.numbers import counted, format_number, signed
from ratefiling.what_ifs.columns import aligned
from ratefiling.what_ifs.pairs import distributions, figure_pairs, moved
from ratefiling.what_ifs.policy_moves import MASKED, is_masked, policy_lines

MOST_LINES = 8
OF_A_CARRIER = ("formula_multiplier", "company_rate", "book_premium", "target_multiplier")


def points_between(before: float, after: float) -> str:
    return signed(round(100 * (after - before), 11))


def first_lines(lines: list[str], most: int | None) -> list[str]:
    return lines if most is None or len(lines) <= most + 1 else [*lines[:most], f"  ... and {len(lines) - most:,} more"]


def review_lines(connection: duckdb.DuckDBPyConnection) -> list[str]:
    priced = connection.execute(
        """
        select kind, label, indicated_change, effect_points, base_change from review
        where effect_points is not null
        order by abs(effect_points) desc, alternative_id
        """
    ).fetchall()
    classes = connection.execute(
        """
        select label, class_effect_points, rates_moved from review
        where rates_moved > 0 and coalesce(effect_points, 0) = 0
        order by abs(class_effect_points) desc, rates_moved desc, alternative_id
        """
    ).fetchall()
    skipped = connection.execute("select label, reason from review where status = 'skipped' order by rowid").fetchall()
    [(count,)] = connection.execute("select count(*) from review where status = 'priced'").fetchall()

    lines = []
    for kind, heading in (("judgement", "Judgements undone"), ("alternative", "Other methods")):
        rows = [(signed(row[3]), format_number(row[2], 4), row[1]) for row in priced if row[0] == kind]
        if rows:
            lines += ["", f"{heading}, largest effect first:"]
            lines += first_lines(aligned([("points", "change", ""), *rows], ">><"), MOST_LINES + 1)
    if classes:
        rows = [("" if points is None else signed(points), f"{moved:,}", label) for label, points, moved in classes]
        lines += ["", "Judgements that move only class rates, with the effect on their overall change:"]
        lines += first_lines(aligned([("points", "rates moved", ""), *rows], ">><"), MOST_LINES + 1)
    if skipped:
        lines += [
            "",
            "Skipped:",
            *first_lines(aligned([[f"{label}. {why}"] for label, why in skipped], "<"), MOST_LINES),
        ]
    lines += [
        "",
        f"{counted(count, 'alternative')} priced and {len(skipped):,} skipped; the table review has them all.",
    ]
    if priced:
        filed = priced[0][4]
        changes = [filed, *(row[2] for row in priced)]
        low, high = (
            f"{format_number(end, 4)} ({points_between(filed, end)} points)" for end in (min(changes), max(changes))
        )
        lines.append(
            f"One at a time, they take the indicated change of {format_number(filed, 4)} from {low} to {high}."
        )
    reviewed = [name for (name,) in connection.execute("select distinct filing_id from review").fetchall()]
    lines += [f"No alternative changes {other}, which is blended in." for other in _blended(connection, *reviewed)]
    return lines


def what_if_lines(connection: duckdb.DuckDBPyConnection, what_ifs: Sequence[FilingInputs]) -> list[str]:
    lines = []
    for what_if in what_ifs:
        moves = connection.execute(
            f"""
            select quantity, item, base.value, changed.value
            from (from figures where filing_id = ?) as base
            join (from figures where filing_id = ?) as changed using (quantity, basis, segment, year, item)
            where quantity = 'indicated_change' or {moved("base.value", "changed.value")}
            order by item desc
            """,
            [what_if.based_on, what_if.filing_id],
        ).fetchall()
        markets = [row[1:] for row in moves if row[0] == "indicated_change"]
        told = [
            f"{market + ' ' if len(markets) > 1 else ''}indicated change {points_between(before, after)} points"
            for market, before, after in markets
        ]
        told += [
            f"indicated profit provision {format_number(after, 4)}, from {format_number(before, 4)}"
            for quantity, _, before, after in moves
            if quantity == "indicated_profit_provision"
        ]
        if rates := sum(row[0] == "manual_rate" for row in moves):
            told.append(f"{counted(rates, 'class rate')} moved")
        if rates := sum(row[0] == "company_rate" for row in moves):
            told.append(f"{counted(rates, 'company rate')} moved")
        told += [f"book change {points_between(*row[2:])} points" for row in moves if row[0] == "book_change"]
        lines.append(f"{what_if.filing_id} against {what_if.based_on}: {', '.join(told) or 'no price moved'}")
        if any(row[0] in OF_A_CARRIER for row in moves):
            both = connection, what_if.based_on, what_if.filing_id
            figures = figure_pairs(*both)
            lines += [f"  {MASKED}"] * is_masked(figures) + policy_lines(
                figures, distributions(*both), ["base", "what-if"]
            )
        lines += [
            f"  The settings don't reach {other}, which it blends with. To change that too, name it in the run."
            for other in _blended(connection, what_if.filing_id)
            if other not in (each.filing_id for each in what_ifs)
        ]
    return lines


def _blended(connection: duckdb.DuckDBPyConnection, *filing_ids: str) -> list[str]:
    sql = "select other_filing from working.int_blends where list_contains(?, filing_id) order by all"
    return [name for (name,) in connection.execute(sql, [filing_ids]).fetchall()]
