"""What a run tells the user about its filings, in few lines however many there are."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from ratefiling.filings.problems import Problem
from ratefiling.results.reader import FigureKey
from ratefiling.text.numbers import counted, format_change, format_number, given_decimals
from ratefiling.text.words import as_filed

MOST_FILINGS, MOST_MESSAGES = 25, 20
STATUSES = {"exact": "exact", "known_difference": "known difference", "mismatch": "mismatched", "missing": "missing"}
PRICES = {"loss_cost": "loss costs", "rate": "rates"}


@dataclass(frozen=True)
class Summary:
    lines: list[str]
    warnings: list[str]
    faults: list[str]  # Figures that don't tie out and books that don't balance.


def summarise(connection: duckdb.DuckDBPyConnection, filing_ids: list[str], problems: Sequence[Problem]) -> Summary:
    connection.execute("create or replace temp table chosen as select unnest(?::varchar[]) as filing_id", [filing_ids])
    lines = _filing_lines(connection, filing_ids)
    differences = _differences(connection)
    notes = [str(problem) for problem in problems if problem.severity == "note"]
    # A draft's long list must not crowd out the rest.
    warnings = sorted((each for each in problems if each.is_open_warning), key=lambda each: each.rule == "draft_item")
    told = _first(notes, "reading_notes") + _first(list(map(str, warnings)), "problems")
    if accepted := sum(bool(problem.accepted_reason) for problem in problems):
        told.append(f"The table problems has {counted(accepted, 'accepted warning')}.")
    unbalanced = [str(problem) for problem in problems if problem.severity == "unbalanced"]
    faults = _first(differences, "reconciliation") + _first(unbalanced, "problems")
    return Summary(lines, told, faults)


def _first(messages: list[str], table: str) -> list[str]:
    more = len(messages) - MOST_MESSAGES
    return messages if more <= 1 else [*messages[:MOST_MESSAGES], f"... and {more:,} more, in the table {table}."]


def _filing_lines(connection: duckdb.DuckDBPyConnection, filing_ids: list[str]) -> list[str]:
    told: dict[str, list[str]] = defaultdict(list)
    changes = connection.execute(
        """
        select
            filing_id, market, price_basis, indicated_change, filed_change, count(*) over (partition by filing_id),
            based_on is not null, is_selected
        from rate_indications semi join chosen using (filing_id)
        join (select filing_id, based_on from filings) using (filing_id)
        join (select filing_id, item as market, is_selected from figures where quantity = 'filed_change')
            using (filing_id, market)
        order by filing_id, market desc
        """
    ).fetchall()
    for filing_id, market, basis, indicated, filed, markets, has_base, is_selected in changes:
        prices = f"{market} market {PRICES[basis]}" if markets > 1 else PRICES[basis]
        asked = f"; {as_filed(has_base, is_selected)}, they {_change(filed)}" * (_factor(filed) != _factor(indicated))
        told[filing_id].append(f"{prices} {_change(indicated, 'indicated change ')}{asked}")

    books = connection.execute(
        """
        select filing_id, classes, limited, scopes, achieved, unbalanced
        from (select filing_id, count(*) as classes, count_if(is_limited) as limited from class_rates group by all)
        join (
            select
                filing_id, count(*) as scopes, any_value(achieved_change) as achieved,
                string_agg(scope, ', ' order by scope) filter (where not is_balanced) as unbalanced
            from class_balance group by all
        ) using (filing_id)
        semi join chosen using (filing_id)
        """
    ).fetchall()
    for filing_id, *book in books:
        told[filing_id].append(_class_book(*book))

    carriers = connection.execute(
        """
        select filing_id, value, classes, book_policies, book_change, target_book_change, target_multiplier
        from (from figures where quantity = 'loss_cost_multiplier' and item = 'proposed')
        join (select filing_id, count(proposed_rate) as classes from company_rates group by all) using (filing_id)
        left join book_impacts using (filing_id)
        semi join chosen using (filing_id)
        """
    ).fetchall()
    for filing_id, *carrier in carriers:
        told[filing_id] += _company(*carrier)

    counts: dict[str, Counter[str]] = defaultdict(Counter)
    statuses = "select filing_id, status, count(*) from reconciliation semi join chosen using (filing_id) group by all"
    for filing_id, status, number in connection.execute(statuses).fetchall():
        counts[filing_id][status] = number
    for filing_id, count in counts.items():
        told[filing_id].append(_tie_out(count))

    shown = filing_ids[:MOST_FILINGS]
    width = max(map(len, shown))
    lines = [f"{'' if n else name:{width}}  {text}" for name in shown for n, text in enumerate(told[name])]
    if len(filing_ids) > len(shown):
        lines.append(f"... and {len(filing_ids) - len(shown):,} more, in the result tables.")
        if factors := [row[3] for row in changes]:
            lines.append(f"Indicated changes run from {_factor(min(factors))} to {_factor(max(factors))}.")
    if len(counts) > 1 or counts.keys() - set(shown):
        lines.append(f"In all, {_tie_out(sum(counts.values(), Counter()))}")
    return lines


def _factor(factor: float) -> str:
    return format_number(factor, 4)


def _change(factor: float, label: str = "") -> str:
    percent = format_change(factor).lstrip("+-")
    words = "stay the same" if percent == "0.00%" else f"{'rise' if factor > 1 else 'fall'} {percent}"
    return f"{words} ({label}{_factor(factor)})"


def _class_book(classes: int, limited: int, scopes: int, achieved: float | None, unbalanced: str | None) -> str:
    priced = f"{counted(classes, 'class', 'classes')} priced, {limited:,} at a swing limit"
    if scopes > 1:
        return f"{priced}; NOT in balance: {unbalanced}" if unbalanced else f"{priced}; all {scopes} groups in balance"
    if achieved is None:
        return f"{priced}; no current rates to balance against"
    return f"{priced}; together they {_change(achieved)}, {'NOT in balance' if unbalanced else 'in balance'}"


def _company(
    multiplier: float, classes: int, policies: int | None, change: float | None, target: float, found: float | None
) -> list[str]:
    shown = format_number(multiplier, given_decimals(multiplier, 3))
    lines = [f"{counted(classes, 'company rate')} at a loss cost multiplier of {shown}"]
    if policies:
        effect = "have no current value" if change is None else _change(change, "book change ")
        lines.append(f"{counted(policies, 'policy', 'policies')} rated; together the premiums {effect}")
    if found:
        lines.append(
            f"a multiplier of {format_number(found, 3)} comes closest to the target change of {_factor(target)}"
        )
    return lines


def _tie_out(count: Counter[str]) -> str:
    parts = [
        counted(count[status], words) if status == "known_difference" else f"{count[status]:,} {words}"
        for status, words in STATUSES.items()
    ]
    return f"{counted(count.total(), 'printed figure')}: {', '.join(parts)}"


def _differences(connection: duckdb.DuckDBPyConnection) -> list[str]:
    found = connection.execute(
        """
        select filing_id, status, published, computed, recomputed, exhibit, quantity, basis, segment, year, item
        from working.tie_out_failures semi join chosen using (filing_id)
        order by filing_id, exhibit, quantity, basis, segment, year, item
        """
    ).fetchall()
    messages = []
    for filing_id, status, published, computed, recomputed, exhibit, *key in found:
        if status == "missing":
            finding = "but the filing has no such figure"
        elif status == "exact":
            finding, status = "and now computed so, though it is listed as a known difference", "no longer differs"
        else:
            finding = f"computed as {computed:.12g}" + (f", where {recomputed} was expected" if recomputed else "")
        messages.append(f"{status}: {filing_id}, {FigureKey(*key)} in {exhibit}: printed as {published}, {finding}.")
    return messages
