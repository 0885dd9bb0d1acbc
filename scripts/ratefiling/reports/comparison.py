"""A comparison of two filings, as a book."""

from collections.abc import Sequence
from itertools import groupby

from ratefiling.reports.book import bind
from ratefiling.reports.charts.policies import histogram
from ratefiling.reports.charts.walk import walk_chart
from ratefiling.reports.document import Block, Book, Chapter, Exhibit, Number, Paragraph, Row, Table, change, fixed
from ratefiling.results.comparison import Comparison, Difference, FigurePair, RatePair, Side, rate_counts
from ratefiling.text.numbers import counted
from ratefiling.text.words import capitalized, listed, long_date, percent, sentence, spoken

MOST_NAMED, MOST_DIFFERENCES = 3, 20
ORDER_NOTE = (
    "A point is 0.01 of the indicated change. Each step is a whole filing, computed with B's inputs for that step and "
    "those above it, so its size depends on the order. An input that is the same in both has no step."
)


def comparison_book(comparison: Comparison) -> Book:
    a, b = comparison.first, comparison.second
    sides = [Paragraph(_introduced(letter, side)) for letter, side in (("A", a), ("B", b))]
    parts = {
        "Why it changed": [*sides, *_walk(comparison)],
        "The steps by size": _ranked(comparison),
        "Key figures": _figures(comparison),
        "Class rates that moved": _rates(comparison.class_rates, "class rate"),
        "Policies by change": _distributions(comparison),
        "Company rates that moved": _rates(comparison.company_rates, "proposed company rate"),
        "Inputs that differ": _inputs(comparison),
    }
    exhibits = [Exhibit((title,), title, blocks) for title, blocks in parts.items() if blocks]
    title = f"{b.filing.filing_id} against {a.filing.filing_id}"
    book = next((pair for pair in comparison.figures if pair.key.quantity == "book_change"), None)
    if a.change is not None and b.change is not None:
        title = f"The indicated change is {percent(a.change)} in A and {percent(b.change)} in B"
    elif book and book.before is not None and book.after is not None:
        title = f"The book change is {percent(book.before)} in A and {percent(book.after)} in B"
    hashes = listed([a.filing.input_hash, b.filing.input_hash])
    return bind(
        title=title,
        running_title=f"A: {a.filing.title} · B: {b.filing.title}",
        byline=f"A comparison · {listed(list(dict.fromkeys(side.filing.state for side in (a, b))))}",
        headlines=[],
        colophon=f"ratefiling {b.filing.package_version} · input hashes {hashes}",
        chapters=[Chapter("Comparison", exhibits, is_numbered=False)],
    )


def _introduced(letter: str, side: Side) -> str:
    filing = side.filing
    return (
        f"{letter}: {filing.title} ({filing.filing_id}). {filing.filer}, effective {long_date(filing.effective_date)}."
    )


def _points(value: float) -> Number:
    return Number(value, 2, "signed")


def _walk(comparison: Comparison) -> list[Block]:
    before, after, steps = comparison.first.change, comparison.second.change, comparison.steps
    if before is None or after is None:
        return [Paragraph("There is no walk, since that takes an overall indication in both filings.")]
    if not steps:
        return [Paragraph("Every input of the indication is the same in both filings.")]
    total = _points(round(100 * (after - before), 11))
    largest = sorted((step for step in steps if step.points), key=lambda step: -abs(step.points))[:MOST_NAMED]
    lead = f"B differs from A by {total.text} points."
    if len(largest) > 1:
        lead += f" The largest steps are {listed([f'{step.name} ({_points(step.points).text})' for step in largest])}."
    rows = [Row(["A", None, None, None, fixed(before, 4)], "total")]
    rows += [
        Row([capitalized(step.name), step.before, step.after, _points(step.points), fixed(step.change, 4), step.reason])
        for step in steps
    ]
    rows.append(Row(["B", None, None, total, fixed(after, 4)], "answer"))
    notes = [*(sentence(note) for step in steps for note in step.notes), ORDER_NOTE]
    if not all(step.reason for step in steps):
        notes.append("Where a reason is blank, B gives none.")
    table = Table("", ["Step", "A", "B", "Points", "Indicated change", "Reason"], rows, notes)
    return [Paragraph(lead), walk_chart(before, steps), table]


def _ranked(comparison: Comparison) -> list[Block]:
    steps = sorted((step for step in comparison.steps if step.points), key=lambda step: -abs(step.points))
    rows = [Row([capitalized(step.name), _points(step.points)]) for step in steps]
    return [Table("", ["Step", "Points"], rows)] if len(rows) > MOST_NAMED else []


def _figures(comparison: Comparison) -> list[Block]:
    pairs = [pair for pair in comparison.key_figures if pair.has_moved or None in (pair.before, pair.after)]
    rows = [
        Row(
            [
                _named(pair),
                fixed(pair.before, pair.decimals),
                fixed(pair.after, pair.decimals),
                _move(pair.before, pair.after),
            ]
        )
        for pair in pairs
    ]
    note = "Only those that differ."
    if comparison.first.change is not None:
        note += " Each filing's loss ratios are of its own years, at its own price level."
    return [Table("", ["", "A", "B", "Change"], rows, [note])] if rows else []


def _named(pair: FigurePair) -> str:
    key = pair.key
    item = {"cumulative_factor": f"from report {key.item}", "annual_trend": f"from {key.item}"}.get(key.quantity)
    words = [spoken(key.segment), "" if key.item == "base" else item or spoken(key.item)]
    return ", ".join(filter(None, [pair.label, *words]))


def _move(before: float | None, after: float | None) -> Number | None:
    return change(after / before) if before and after is not None else None


def _distributions(comparison: Comparison) -> list[Block]:
    if not (books := {side: bands for side, bands in comparison.distributions.items() if bands}):
        return []
    counts = [{row.position: row.policies for row in bands} for bands in books.values()]
    names = {row.position: row.band for bands in books.values() for row in bands if row.policies}
    rows = [Row([names[at], *(fixed(side.get(at, 0)) for side in counts)]) for at in sorted(names)]
    return [histogram(books), Table("", ["Change in premium", *books], rows)]


def _rates(rates: Sequence[RatePair], noun: str) -> list[Block]:
    shared, higher, lower = rate_counts(rates)
    if not shared:
        return []
    moved = [rate for rate in rates if rate.before != rate.after]
    told = f"Of {counted(shared, noun)} in both, B has {higher:,} higher and {lower:,} lower."
    rows = [
        Row(
            [
                rate.class_code,
                rate.description,
                fixed(rate.before, rate.decimals),
                fixed(rate.after, rate.decimals),
                _move(rate.before, rate.after),
            ]
        )
        for rate in moved
    ]
    note = "Those that move the most premium, on B's exposure, come first. A class that only one filing has comes last."
    return [Paragraph(told), *([Table("", ["Class", "Description", "A", "B", "Change"], rows, [note])] if rows else [])]


def _inputs(comparison: Comparison) -> list[Block]:
    rows = []
    for table, group in groupby(comparison.differences, lambda each: each.table):
        found = list(group)
        rows.append(Row([table], "heading"))
        if len(found) > MOST_DIFFERENCES:
            alone = (counted(sum(each.side == side for each in found), "row") + " of its own" for side in "AB")
            rows.append(Row([f"{counted(sum(not each.side for each in found), 'cell')} changed", *alone]))
        else:
            rows += map(_difference, found)
    note = f"A table with more than {MOST_DIFFERENCES} differences is counted. The flag --all lists them."
    return [Table("", ["", "A", "B"], rows, [note])] if rows else []


def _difference(difference: Difference) -> Row:
    place = ": ".join(filter(None, [difference.key, difference.column]))
    sides = ("no row" if text is None else text or "blank" for text in (difference.before, difference.after))
    return Row([place, *sides])
