"""What a carrier's new rates do to its policyholders."""

from collections.abc import Sequence
from dataclasses import replace

from ratefiling.reports.charts.policies import OPEN_BAND, histogram
from ratefiling.reports.document import (
    Block,
    Cell,
    Exhibit,
    Heading,
    Number,
    Paragraph,
    Plotted,
    Row,
    Table,
    as_change,
    change,
    fixed,
    worked,
)
from ratefiling.reports.shown import ShownResults
from ratefiling.results.reader import FilingResults
from ratefiling.results.record import Record
from ratefiling.text.numbers import counted
from ratefiling.text.words import movement, percent

LARGEST = 10  # Policies in each list. The book names no others.
MOST_SEGMENTS = 50
PREMIUMS: list[Heading] = [("Premium", "Current"), ("Premium", "Proposed"), "Change"]
POLICY_HEADINGS: list[Heading] = ["Policy", "Book segment", "Main class", *PREMIUMS]
NAMES_POLICYHOLDERS = "This exhibit names policyholders, by their policy numbers. Leave it out of a public copy."


def exhibits(results: ShownResults) -> list[Exhibit]:
    if not results.rows("book_impacts"):
        return []
    return [overall(results), distribution(results), by_size_and_segment(results), by_class(results)]


def headline(results: ShownResults) -> list[str]:
    if (factor := results.value("book_change")) is not None:
        return [f"Policy premiums {movement(factor)}" + " on average" * (percent(factor) != percent(1))]
    multiplier = results.figure("loss_cost_multiplier", item="proposed")
    return [f"Rates at a loss cost multiplier of {multiplier.text}"] if multiplier else []


def overview(results: ShownResults) -> str:
    now, then = (results.shown(key) for key in results.keys("loss_cost_multiplier"))
    text = f"The loss cost multiplier {f'stays at {now}' if now == then else f'moves from {now} to {then}'}."
    if not (book := results.find("book_impacts")):
        return text
    text += (
        f" Of {counted(book.book_policies, 'policy', 'policies')}, the premium changes for {book.policies_affected:,}."
    )
    ends = [results.value(f"{end}_policy_change") for end in ("smallest", "largest")]
    if ends[0] is not None and ends[1] is not None:
        text += f" Their changes run from {percent(ends[0], 1)} to {percent(ends[1], 1)}."
    return text


def bands(results: FilingResults) -> list[Record]:
    return sorted(results.rows("change_distribution"), key=lambda row: row.position)


def chart(results: ShownResults) -> list[Block]:
    return [histogram({"Policies": bands(results)})] if bands(results) else []


def overall(results: ShownResults) -> Exhibit:
    book = results.row("int_book_impacts")

    def line(label: str, number: Number | None, is_change: bool = False) -> list[Row]:
        return [Row([label, number, as_change(number, 3) if is_change else None])] if number else []

    indicated = results.figure("indicated_change", item=book.market) if book.market else None
    rows = [
        *line("Overall indicated change", indicated, True),
        *(replace(row, style="answer") for row in line("Overall rate impact", results.figure("book_change"), True)),
        *line("Written premium at current rates", results.figure("book_premium", item="current")),
        *line("Written premium at proposed rates", results.figure("book_premium", item="proposed")),
        *line("Written premium change", worked(book, "book_premium_change", 0)),
        *line("Number of policies", results.figure("book_policies")),
        *line("Number of policyholders affected", results.figure("policies_affected")),
        *line("Maximum change", results.figure("largest_policy_change"), True),
        *line("Minimum change", results.figure("smallest_policy_change"), True),
    ]
    note = "Each policy is rated twice, with the same exposure, experience mod and schedule factor."
    tables = [Table("For the regulator's filing system", ["", "Value", "Change"], rows, [note])]
    if target := results.figure("target_multiplier"):
        rows = [
            *line("Target change", worked(book, "target_book_change"), True),
            Row(["Target multiplier", target, None], "answer"),
            *line("Rate impact at that multiplier", worked(book, "change_at_target"), True),
        ]
        notes = [f"Target multiplier: {results.glossary['target_multiplier']['formula']}. It changes no rate."]
        tables.append(Table("The multiplier that would meet the target", ["", "Value", "Change"], rows, notes))
    return Exhibit(("rate impact",), "Overall rate impact", tables, "Rate impact")


def _premiums(row: Record, prefix: str = "") -> list[Cell]:
    amounts = (row[f"{period}_{prefix}premium"] for period in ("current", "proposed"))
    return [fixed(amount) for amount in amounts if isinstance(amount, float)]


def _total(results: ShownResults) -> list[Cell]:
    return [results.figure("book_premium", item=period) for period in ("current", "proposed")]


def distribution(results: ShownResults) -> Exhibit:
    every = bands(results)
    used = [row.position for row in every if row.policies and row.position <= OPEN_BAND] or [0]
    shown = [row for row in every if row.policies or used[0] <= row.position <= used[-1]]
    rows = [Row([row.band, fixed(row.policies), fixed(100 * row.policy_share, 1), *_premiums(row)]) for row in shown]
    rows.append(Row(["All policies", results.figure("book_policies"), None, *_total(results)], "total"))
    note = "A band includes the end that is further from no change."
    table = Table("", ["Change in premium", "Policies", "Percent of policies", *PREMIUMS[:2]], rows, [note])
    drawn = replace(histogram({"Policies": every}), plotted=Plotted(table, len(shown), bars=[1], are_counts=True))
    return Exhibit(("distribution",), "Distribution of changes", [drawn, table], "Distribution")


def _groups(results: ShownResults, grouped_by: str) -> list[Record]:
    return sorted(results.rows("policy_groups", grouped_by=grouped_by), key=lambda row: row.position)


def _group_table(results: ShownResults, title: str, heading: str, groups: Sequence[Record], note: str = "") -> Table:
    rows = [
        Row(
            [
                row.group_name or "No segment",
                fixed(row.policies),
                *_premiums(row),
                *(change(factor, 1) for factor in (row.change, row.smallest_change, row.largest_change)),
            ]
        )
        for row in groups
    ]
    changes = (results.figure(name) for name in ("book_change", "smallest_policy_change", "largest_policy_change"))
    total = [
        "All policies",
        results.figure("book_policies"),
        *_total(results),
        *(as_change(each, 1) for each in changes),
    ]
    headings = [heading, "Policies", *PREMIUMS, ("Policies' changes", "Lowest"), ("Policies' changes", "Highest")]
    return Table(title, headings, [*rows, Row(total, "total")], [note] * bool(note))


def by_size_and_segment(results: ShownResults) -> Exhibit:
    tables = [_group_table(results, "By premium size", "Current premium", _groups(results, "premium_size"))]
    segments, note = _groups(results, "book_segment"), ""
    if len(segments) > MOST_SEGMENTS:
        note = (
            f"These are the {MOST_SEGMENTS} with the most policies. The table policy_groups has all {len(segments):,}."
        )
        segments = sorted(segments, key=lambda row: -row.policies)[:MOST_SEGMENTS]
    if any(row.group_name for row in segments):
        tables.append(_group_table(results, "By book segment", "Book segment", segments, note))
    title = "Effect by premium size" + " and book segment" * (len(tables) > 1)
    return Exhibit(("policy sizes",), title, tables, "By size" + " and segment" * (len(tables) > 1))


def by_class(results: ShownResults) -> Exhibit:
    classes = (row for row in results.rows("company_rates") if row["exposure"] is not None)
    rows = [
        Row(
            [
                row.class_code,
                row.description,
                fixed(row.exposure),
                *_premiums(row, "manual_"),
                change(row.manual_premium_change, 1),
            ]
        )
        for row in sorted(classes, key=lambda row: row.class_code)
    ]
    headings: list[Heading] = ["Class", "Description", "Exposure"]
    headings += [("Manual premium", "Current"), ("Manual premium", "Proposed"), "Change"]
    note = "Manual premium is before mods, discounts, expense constants and minimum premiums."
    main = "A policy counts whole under the class of its row with the most current manual premium."
    tables = [
        Table("Manual premium", headings, rows, [note]),
        _group_table(results, "Policies, by their main class", "Main class", _groups(results, "main_class"), main),
    ]
    return Exhibit(("policy classes",), "Effect by class", tables, "By class")


def largest(results: ShownResults) -> dict[str, list[Record]]:
    lists = {
        title: results.policies(
            f"change {side} 1 order by change {order}, current_premium desc, policy_id limit {LARGEST}"
        )
        for title, side, order in (("Largest rises", ">", "desc"), ("Largest falls", "<", "asc"))
    }
    return {title: found for title, found in lists.items() if found}


def largest_changes(results: ShownResults) -> list[Exhibit]:
    if not results.rows("book_impacts"):
        return []
    tables = []
    for title, found in largest(results).items():
        rows = [
            Row([row.policy_id, row.book_segment, row.main_class, *_premiums(row), change(row.change, 1)])
            for row in found
        ]
        tables.append(Table(title, POLICY_HEADINGS, rows))
    blocks: list[Block] = [Paragraph(NAMES_POLICYHOLDERS, "warning"), *tables]
    return [Exhibit(("largest changes",), "Largest rises and falls", blocks, "Largest changes")] if tables else []
