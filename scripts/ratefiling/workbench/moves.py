"""What each click or entry means, as a label and settings. They are worked out on the filing as it then stands."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.filings.problems import BadInput
from ratefiling.reports.charts.canvas import clipped
from ratefiling.text.numbers import format_number
from ratefiling.text.words import DASH, spoken, titled
from ratefiling.what_ifs.methods import WEIGHTS, scope_of
from ratefiling.what_ifs.paths import OFF, REASON, BadSetting, read, rows_at
from ratefiling.what_ifs.variants import whole
from ratefiling.workbench.draft import Decision
from ratefiling.workbench.link_moves import average, link_value, ratio
from ratefiling.workbench.reviewing import alternative
from ratefiling.workbench.spelling import setting_text
from ratefiling.workbench.standing import Standing

ONE_REASON = ("indication", "company_rating")
TOLD = 60  # The characters of a cell that a label repeats.


def make_move(now: Standing, name: str, arguments: dict[str, Any]) -> Decision:
    """A move that goes either way adds its direction to the arguments, so that making it again means the same."""
    decision = MOVES[name](now, **arguments)
    return replace(decision, move=name, arguments=arguments | decision.arguments)


def typed(now: Standing, name: str, parts: list[str], label: str, value: str) -> Decision:
    """A short name of --set. A blank entry takes the selection away."""
    value = value.strip()
    # One reason stands for all the settings of these rows, but that of a multiplier is about it above all.
    is_shared = name != "multiplier" and any(name in schema.tables()[table].columns for table in ONE_REASON)
    setting = setting_text(name, parts, value or OFF)
    return Decision(f"{label}: {spoken(value) or 'none'}", [setting], keeps_reasons=is_shared)


def formula_multiplier(now: Standing) -> Decision:
    return Decision("Proposed multiplier: the formula's", [setting_text("multiplier", [], OFF)])


def target_multiplier(now: Standing) -> Decision:
    """Not the one on the button, which an entry made a moment ago may have moved."""
    if now.target_multiplier is None:
        raise BadInput("There is no target to meet. Type a target change first.")
    value = format_number(now.target_multiplier, 3)
    return Decision(f"Proposed multiplier: {value}, the target's", [setting_text("multiplier", [], value)])


def tail_points(now: Standing, triangle: str, report: int) -> Decision:
    [row] = rows_at(now.tables, schema.tables()["tails"], [triangle])
    if row["method"] not in ("exponential", "inverse_power"):
        raise BadInput("The tail is not a fitted curve.")
    setting = setting_text("tails", [triangle, "periods"], str(whole(row["from_report"]) - report))
    return Decision(f"{titled(triangle)} tail: fitted from report {report}", [setting], keeps_reasons=True)


def method_weights(filing: FilingInputs, segment: str, year: int) -> InputRow:
    """By method, from the narrowest set of rows that covers the year."""
    for scope in ((segment, str(year)), ("", str(year)), (segment, ""), ("", "")):
        if rows := [row for row in filing.rows(WEIGHTS) if scope_of(row) == scope]:
            return {row["method"]: row["weight"] for row in rows}
    return {}


def weight(now: Standing, segment: str, year: int, method: str, value: str) -> Decision:
    typed_in = value.strip() and read(value, schema.tables()[WEIGHTS].columns["weight"])
    held = method_weights(now.tables, segment, year)
    weights = {name: text for name, text in (held | {method: typed_in}).items() if text}
    words = ", ".join(f"{spoken(name)} {text}" for name, text in weights.items()) or "none of its own"
    setting = setting_text("methods", [segment, year], " ".join(map(":".join, weights.items())) or OFF)
    return Decision(f"{titled(segment)} {year} method weights: {words}", [setting] * (weights != held))


def trend_year(now: Standing, segment: str, year: int, leaves_out: bool | None = None) -> Decision:
    [row] = rows_at(now.tables, schema.tables()["trends"], [segment])
    if not (row.get("first_year") and row.get("last_year")):
        raise BadInput("This trend is selected, and has no window. Choose one of the fits first.")
    first, last, years = whole(row["first_year"]), whole(row["last_year"]), set(row.get("excluded_years", "").split())
    is_in = first <= year <= last and str(year) not in years
    leaves_out = is_in if leaves_out is None else leaves_out
    words = f"{year} {'left out' if leaves_out else 'put back'}"
    cells = {"excluded_years": " ".join(sorted(years | {str(year)} if leaves_out else years - {str(year)}))}
    if leaves_out != is_in:
        cells = {}
    elif not first <= year <= last:
        words = f"fitted to {min(first, year)}{DASH}{max(last, year)}"
        cells |= {"first_year" if year < first else "last_year": str(year), "reason": REASON}
    settings = [setting_text("trends", [segment, name], text) for name, text in cells.items()]
    return Decision(
        f"{titled(segment)} trend: {words}", settings, arguments={"leaves_out": leaves_out}, keeps_reasons=leaves_out
    )


def grid(now: Standing, table: str, rows: list[dict[str, Any]]) -> Decision:
    """Each row has its key unless it is new, and its changed cells unless it goes."""
    known, words, settings = schema.tables()[table], [], []
    for row in rows:
        cells: InputRow | None = row.get("cells")
        key: list[str] = row["key"] if "key" in row else [(cells or {}).get(name, "").strip() for name in known.key]
        place = ", ".join(filter(None, key))
        if cells is None:
            words.append(f"{place} removed")
            settings.append(setting_text(table, key, OFF))
        elif "key" in row:
            told = ", ".join(f"{spoken(name)} {clipped(text, TOLD) or 'blank'}" for name, text in cells.items())
            words.append(f"{place} {told}")
            for name, text in cells.items():
                settings.append(setting_text(table, [*key, name], text))
                key = [text.strip() if part == name else old for part, old in zip(known.key, key, strict=True)]
        else:
            if _has_row(now.tables, known, key):
                raise BadInput("The table has that row already. Change it there.")
            names = [name for name in cells if name not in known.key]
            told = ", ".join(f"{spoken(name)} {clipped(cells[name], TOLD)}" for name in names if name != "reason")
            words.append(f"{place} added" + f", with {told}" * bool(told))
            settings += [setting_text(f"+{table}", [*key, name], cells[name]) for name in names or cells]
            if "reason" in known.columns and known.columns["reason"].required and not cells.get("reason"):
                settings.append(setting_text(f"+{table}", [*key, "reason"], REASON))
    reason = next(filter(None, (row.get("cells", {}).get("reason", "").strip() for row in rows)), "")
    return Decision(
        f"{titled(table)}: {'; '.join(each.strip() for each in words)}",
        settings,
        reason,
        reason,
        keeps_reasons=not known.key,
    )


def _has_row(filing: FilingInputs, table: schema.InputTable, key: list[str]) -> bool:
    try:
        return bool(rows_at(filing, table, key))
    except BadSetting:
        return False


MOVES: dict[str, Callable[..., Decision]] = {
    "typed": typed,
    "ratio": ratio,
    "average": average,
    "link_value": link_value,
    "tail_points": tail_points,
    "alternative": alternative,
    "weight": weight,
    "trend_year": trend_year,
    "formula_multiplier": formula_multiplier,
    "target_multiplier": target_multiplier,
    "grid": grid,
}
