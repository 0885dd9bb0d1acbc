"""Turns dated amounts into rows of call_data: in dollars, cumulative, and a year apart."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from ratefiling.files.reading.blanks import is_dash
from ratefiling.files.reading.call_layouts import Amount, Layout
from ratefiling.files.reading.call_times import refuse_uneven
from ratefiling.files.reading.cells import Convention, Reported, read_cell
from ratefiling.files.reading.grid import Unreadable
from ratefiling.files.reading.increments import are_increments, hint_in, increments_in
from ratefiling.files.reading.raw_table import RawTable
from ratefiling.files.reading.remarks import Caption
from ratefiling.files.reading.units import REMEDY, Scaling, is_meant_for, scale_of
from ratefiling.files.reading.valuations import month_end
from ratefiling.filings.filing import InputRow, TableData
from ratefiling.text.spelling import folded, squashed

Series = dict[int, Amount]  # One origin year of one triangle, by valuation.


def call_rows(raw: RawTable, layouts: Sequence[Layout], convention: Convention) -> TableData:
    """`layouts` are those of this one file or sheet."""
    read = [(layout, _series(layout, convention)) for layout in layouts if layout.amounts]
    sizes = [(layout, max((abs(float(each.digits)) for each in _readable(found)), default=0)) for layout, found in read]
    rows: list[tuple[int, InputRow]] = []
    for (layout, found), (_, size) in zip(read, sizes, strict=True):
        try:
            _scale(layout, found, size, sizes)
            _accumulate(layout, found)
            rows += _rows(layout, found, convention)
        except Unreadable as error:
            raw.refuse(error, layout.section.number)
    return TableData([row for _, row in rows], raw.grid.location, [number for number, _ in rows])


def _series(layout: Layout, convention: Convention) -> list[Series]:
    """The amounts that are data, with their digits read."""
    raw, column = layout.raw, layout.raw.table.columns["closing_amount"]
    # Formulas fill a triangle's lower half with zeros. A zero is data at any valuation that has another amount.
    filled = [amount.valuation for amount in layout.amounts if not amount.is_zero]
    latest = max(filled) if filled and not layout.printed_end else max(each.valuation for each in layout.amounts)
    found: dict[tuple[str, str, int | None], Series] = {}
    dashes = []
    for amount in layout.amounts:
        if amount.valuation <= (amount.origin_year or 0) * 12:
            if not amount.is_zero:  # A grid by valuation is often filled with zeros before a year begins.
                cause = f"The amount is valued in {(amount.valuation - 1) // 12}, before its origin year began."
                raw.report(cause, "Move it to its own year and valuation.", amount.row, amount.header, amount.cell)
            continue
        if amount.valuation > latest:
            continue
        key = (squashed(amount.labels.basis), folded(amount.labels.triangle), amount.origin_year)
        if (first := found.setdefault(key, {}).setdefault(amount.valuation, amount)) is not amount:
            cause = f"Row {first.row} gives this origin year and valuation too."
            remedy = "If one is a copy, delete it. If they are parts, add them up, or name each one's triangle."
            raw.report(cause, remedy, amount.row, amount.header, amount.cell, "repeated_key")
        elif is_dash(amount.cell):
            amount.digits = "0"
            dashes.append(amount)
        else:
            try:
                amount.digits = read_cell(amount.cell, column, convention)
            except Unreadable as error:
                raw.report(error.cause, error.remedy, amount.row, amount.header, amount.cell, "unreadable_cell")
                amount.digits = Reported(amount.cell)
    if dashes:
        raw.tell("blank_mark", "A dash inside the triangle was read as 0.", dashes[0].row, dashes[0].header)
    return [dict(sorted(series.items())) for series in found.values()]


def _readable(found: list[Series]) -> Iterator[Amount]:
    return (amount for series in found for amount in series.values() if not isinstance(amount.digits, Reported))


def _own_scale(layout: Layout, triangle: str) -> Scaling | None:
    subject = "premium" if triangle == "premium" else "losses"
    return (layout.header and scale_of([layout.header])) or scale_of(layout.remarks, subject)


def _scale(layout: Layout, found: list[Series], size: float, sizes: list[tuple[Layout, float]]) -> None:
    for triangle in sorted(layout.triangles):
        if not (scale := _own_scale(layout, triangle) or _shared_scale(layout, size, sizes)):
            continue
        segments = {each.rpartition("_")[0] for other, _ in sizes for each in other.triangles} - {"", "losses"}
        is_own = scale.remark in (layout.header, *layout.remarks) and triangle != "premium"
        if is_own and not is_meant_for(scale, triangle.rpartition("_")[0], segments):
            raise Unreadable(f"{scale.remark} doesn't show the units of {triangle}.", REMEDY, scale.remark.row, "units")
        amounts = [amount for amount in _readable(found) if folded(amount.labels.triangle) == triangle]
        scaled = [scale.applied(amount.digits, amount.cell) for amount in amounts]
        if scaled != [amount.digits for amount in amounts]:
            layout.raw.tell("units", scale.told(f"The amounts of {triangle}"), scale.remark.row)
        for amount, digits in zip(amounts, scaled, strict=True):
            amount.digits = digits


def _shared_scale(layout: Layout, size: float, sizes: list[tuple[Layout, float]]) -> Scaling | None:
    """A remark at one table of a sheet may be meant for all. The size of the amounts shows whether it is."""
    for other, other_size in sizes:
        scale = _own_scale(other, min(other.triangles)) if other.section is not layout.section else None
        if not scale or scale.size == 1 or scale.is_rounding or not (size and other_size):
            continue
        ratio, margin = size / other_size, min(scale.size**0.5, 30)
        if 1 / margin < ratio < margin:
            return scale
        if not 1 / margin < ratio / scale.size < margin:
            cause = f"{scale.remark} stands at another table, and may or may not be meant for this one."
            raise Unreadable(cause, REMEDY, rule="units")
    return None


def _accumulate(layout: Layout, found: list[Series]) -> None:
    said = (layout.header and increments_in([layout.header])) or increments_in(layout.remarks)
    if any(isinstance(amount.digits, Reported) for amount in layout.amounts):
        return
    if (said and not said[0]) or not found or not layout.amounts[0].times or (layout.printed_end and not said):
        return
    remark = said[1] if said else hint_in([*layout.remarks, *filter(None, [layout.header])])
    for triangle in sorted(layout.triangles):
        own = [series for series in found if folded(next(iter(series.values())).labels.triangle) == triangle]
        pairs = (pair for series in own for pair in pairwise(series.values()) if not is_dash(pair[1].cell))
        steps = [(Decimal(earlier.digits), Decimal(later.digits)) for earlier, later in pairs]
        if own and are_increments(triangle, steps, remark) and remark:
            _add_up(layout, own, remark)
            done = f"The amounts of {triangle} were accumulated, because of {remark}."
            layout.raw.tell("increments", done, remark.row)
        elif remark and steps:
            done = f"The amounts of {triangle} never fall, so they were read as cumulative in spite of {remark}."
            layout.raw.tell("increments", done, remark.row)


def _add_up(layout: Layout, found: list[Series], remark: Caption) -> None:
    valuations = sorted({valuation for series in found for valuation in series})
    step = min((later - earlier for earlier, later in pairwise(valuations)), default=12)
    # The first amount of a triangle by age holds all that came before it, as long as that age is the first report.
    ages = [each.valuation - 12 * (each.origin_year or 0) for each in _readable(found) if not each.is_zero]
    first_age = min([*ages, 35 if layout.origin_basis == "policy_year" else 23])
    for series in found:
        total, due = Decimal(0), 12 * (next(iter(series.values())).origin_year or 0) + max(first_age, min(step, 12))
        for valuation, amount in series.items():
            if valuation > due or amount.is_prior_years or layout.printed_end:
                cause = f"The amounts are increments, by {remark}, but this row lacks some of the earlier ones."
                remedy = "Give every increment from the start of the year, with 0 for none, or give cumulative amounts."
                raise Unreadable(cause, remedy, amount.row, "increments")
            total, due = total + Decimal(amount.digits), valuation + min(step, 12)
            amount.digits = format(total, "f")


def _rows(layout: Layout, found: list[Series], convention: Convention) -> Iterator[tuple[int, InputRow]]:
    raw, columns = layout.raw, layout.raw.table.columns
    valuations = {valuation for series in found for valuation in series}
    refuse_uneven(valuations)
    latest = layout.printed_end or max(valuations, default=0)
    if any((latest - valuation) % 12 for valuation in valuations):
        done = f"Only the valuations whole years before {month_end(latest)} were kept."
        raw.tell("valuation_date", done, layout.section.number)
    young = []
    for series in found:
        year = next(iter(series.values())).origin_year or 0
        kept = {at: amount for at, amount in series.items() if (latest - at) % 12 == 0}
        young += [kept.pop(at) for at in list(kept) if at < (year + 1) * 12]
        for earlier, later in pairwise(kept):
            if later - earlier > 12:
                cause = f"The origin year {year} has no amount at {month_end(earlier + 12)}, so no ratio spans the gap."
                raw.report(
                    cause, "Fill it in, with 0 for none.", kept[later].row, rule="triangle_gap", severity="warning"
                )
        for valuation, amount in kept.items():
            if layout.printed_end and valuation < latest:
                if latest not in kept:
                    raw.report(f"The amount at the end of {latest // 12 - 1} is blank.", "Fill it in.", amount.row)
                continue
            opening = kept.get(valuation - 12)
            row = {
                "basis": read_cell(amount.labels.basis, columns["basis"], convention),
                "triangle": read_cell(amount.labels.triangle, columns["triangle"], convention),
                "origin_year": str(year),
                "is_prior_years": str(amount.is_prior_years).lower(),
                "calendar_year": str(valuation // 12 - 1),
                "opening_amount": opening.digits if opening else "",
                "closing_amount": amount.digits,
            }
            yield amount.row, dict.fromkeys(columns, "") | row
    if young:
        done = "The amounts valued before their origin year was over were left out."
        raw.tell("valuation_date", done, young[0].row, young[0].header)
