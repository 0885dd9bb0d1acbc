"""What `compare` prints."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from ratefiling.results.comparison import Comparison, Difference, FigurePair, RatePair, Step, rate_counts
from ratefiling.text.numbers import counted, format_change, format_number, signed
from ratefiling.what_ifs.columns import aligned
from ratefiling.what_ifs.policy_moves import policy_lines
from ratefiling.what_ifs.summaries import points_between

MOST_INPUTS, MOST_FIGURES = 30, 15


def comparison_lines(comparison: Comparison, in_full: bool) -> list[str]:
    before, after = comparison.first.change, comparison.second.change
    lines = [f"A is {comparison.first.name} and B is {comparison.second.name}."]
    if before is not None and after is not None:
        lines.append(
            f"The indicated change is {format_number(before, 4)} in A and {format_number(after, 4)} in B: "
            f"{points_between(before, after)} points."
        )
        if comparison.steps:
            lines += ["", "From A to B, each step measured after those above it:"]
            lines += _walk_lines(comparison.steps, before, after)
    figures, is_cut = _figure_lines(comparison, in_full)
    lines += [
        *class_rate_lines(comparison.class_rates),
        *class_rate_lines(comparison.company_rates, "Company"),
        *policy_lines(comparison.figures, comparison.distributions, ["A", "B"]),
        "",
        *_input_lines(comparison.differences, in_full),
        "",
        *figures,
    ]
    if is_cut or (not in_full and len(comparison.differences) > MOST_INPUTS):
        lines += ["", "--all lists the rest."]
    return lines


def _walk_lines(steps: Sequence[Step], before: float, after: float) -> list[str]:
    rows = [("", "points", "change"), ("A", "", format_number(before, 4))]
    rows += [(step.name, signed(step.points), format_number(step.change, 4)) for step in steps]
    rows.append(("B", points_between(before, after), format_number(after, 4)))
    return [*aligned(rows, "<>>"), *(f"  {note}" for step in steps for note in step.notes)]


def class_rate_lines(rates: Sequence[RatePair], kind: str = "Class") -> list[str]:
    shared, higher, lower = rate_counts(rates)
    return [f"{kind} rates in both: {shared:,}. Higher in B: {higher:,}. Lower in B: {lower:,}."] if shared else []


def _input_lines(differences: Sequence[Difference], in_full: bool) -> list[str]:
    if not differences:
        return ["The inputs are the same."]
    tables = {table: list(found) for table, found in groupby(differences, lambda each: each.table)}
    lines = [f"{counted(len(differences), 'difference')} in the inputs, as A -> B:"]
    is_short = in_full or len(differences) <= MOST_INPUTS
    for table, found in tables.items():
        if is_short or len(found) <= max(MOST_INPUTS // len(tables), 2):
            lines += [f"  {table}", *(f"    {' '.join(_told(each).split())}" for each in found)]
        else:
            counts = Counter(each.side for each in found)
            told = (
                f"{counted(n, 'row')} only in {side}" if side else counted(n, "cell")
                for side, n in sorted(counts.items())
            )
            lines.append(f"  {table}: {', '.join(told)}")
    return lines


def _told(difference: Difference) -> str:
    if difference.column:
        place = f"{difference.key}: " if difference.key else ""
        return f"{place}{difference.column} {difference.before or 'blank'} -> {difference.after or 'blank'}"
    return ": ".join(filter(None, [f"only in {difference.side}", difference.key, difference.before, difference.after]))


def _figure_lines(comparison: Comparison, in_full: bool) -> tuple[list[str], bool]:
    """With whether any that moved is left out."""
    figures = comparison.figures
    moved = [pair for pair in figures if pair.has_moved]
    shown = moved if in_full else moved[:MOST_FIGURES]
    heading = "largest relative change first:"
    if comparison.is_another_year and not in_full:
        shown = [pair for pair in comparison.key_figures if pair.has_moved]
        heading = "many only by being older. Those that the result rests on:"
    is_shared = any(None not in (pair.before, pair.after) for pair in figures)
    lines = ["No figure moved." if is_shared else "No figure is in both."]
    if moved:
        lines = [f"{counted(len(moved), 'figure')} moved, {heading}"]
        lines += aligned([("", "A", "B", "change"), *map(_move, shown)], "<>>>")
        lines += [f"  ... and {len(moved) - len(shown):,} more"] * (len(moved) > len(shown))
    alone = {"A": sum(pair.after is None for pair in figures), "B": sum(pair.before is None for pair in figures)}
    lines += [f"Only {side} has {counted(count, 'further figure')}." for side, count in alone.items() if count]
    return lines, len(moved) > len(shown)


def _move(pair: FigurePair) -> tuple[str, ...]:
    before, after, decimals = pair.before or 0, pair.after or 0, pair.decimals
    while format_number(before, decimals) == format_number(after, decimals) and decimals < 12:
        decimals += 1
    change = format_change(1 + (after - before) / abs(before)) if before else "from 0"
    return str(pair.key), format_number(before, decimals), format_number(after, decimals), change
