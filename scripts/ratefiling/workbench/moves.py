"""What each click or entry means, as a label and settings. They are worked out on the filing as it then stands."""

from collections.abc import Callable
from typing import Any

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.filings.problems import BadInput
from ratefiling.text.words import DASH, spoken, titled
from ratefiling.what_ifs.alternative import window_words
from ratefiling.what_ifs.methods import WEIGHTS, scope_of
from ratefiling.what_ifs.paths import OFF, REASON, BadSetting, read, rows_at
from ratefiling.what_ifs.variants import LINKS, reports_of, where, whole, with_report
from ratefiling.workbench.draft import Decision
from ratefiling.workbench.spelling import as_settings, setting_text


def typed(filing: FilingInputs, name: str, parts: list[str], label: str, value: str) -> Decision:
    """A short name of --set. A blank entry takes the selection away."""
    value = value.strip()
    return Decision(f"{label}: {spoken(value) or 'none'}", [setting_text(name, parts, value or OFF)])


def ratio(filing: FilingInputs, triangle: str, origin_year: int, report: int, calendar_year: int) -> Decision:
    words, key = f"{titled(triangle)}, {origin_year} from report {report}", [triangle, origin_year, report]
    listed = where(filing, "excluded_ratios", triangle=triangle)
    if any((whole(row["origin_year"]), whole(row["report"])) == (origin_year, report) for row in listed):
        return Decision(f"{words}: put back", [setting_text("exclude", key, OFF)])
    row = _range(filing, triangle, report)
    years = row.get("excluded_years", "").split() if row and row["method"] not in ("value", "bridge") else []
    if row and str(calendar_year) in years:
        rest = " ".join(year for year in years if year != str(calendar_year))
        kept = {name: text for name, text in row.items() if name not in ("first_report", "last_report")}
        return Decision(f"{words}: put back", _cut(filing, row, report, kept | {"excluded_years": rest}))
    return Decision(f"{words}: left out", [setting_text("exclude", key, "")])


def average(filing: FilingInputs, triangle: str, report: int, method: str, periods: str) -> Decision:
    if not (row := _range(filing, triangle, report)):
        raise BadInput("The tail covers that report, so it takes no average. Start the tail later first.")
    # The average on the screen leaves out the years that the report's selection does.
    years = row.get("excluded_years", "") if row["method"] not in ("value", "bridge") else ""
    cells = {"method": method, "periods": periods, "excluded_years": years}
    is_taken = all(row.get(name, "") == text for name, text in cells.items())
    label = f"{titled(triangle)}, report {report}: the {window_words(periods)} {spoken(method)} average"
    return Decision(label, [] if is_taken else _cut(filing, row, report, cells))


def _range(filing: FilingInputs, triangle: str, report: int) -> InputRow | None:
    return next((row for row in where(filing, LINKS, triangle=triangle) if report in reports_of(row)), None)


def _cut(filing: FilingInputs, row: InputRow, report: int, cells: InputRow) -> list[str]:
    if row["method"] == "curve" and report != reports_of(row)[-1]:
        raise BadInput("That report is on a fitted curve. Change its range in the table of selections.")
    cut = with_report(row, report, **cells | {"reason": REASON})
    rows = [part for each in filing.rows(LINKS) for part in (cut if each is row else [each])]
    return as_settings(filing, {LINKS: rows})


def method_weights(filing: FilingInputs, segment: str, year: int) -> InputRow:
    """By method, from the narrowest set of rows that covers the year."""
    for scope in ((segment, str(year)), ("", str(year)), (segment, ""), ("", "")):
        if rows := [row for row in filing.rows(WEIGHTS) if scope_of(row) == scope]:
            return {row["method"]: row["weight"] for row in rows}
    return {}


def weight(filing: FilingInputs, segment: str, year: int, method: str, value: str) -> Decision:
    typed_in = value.strip() and read(value, schema.tables()[WEIGHTS].columns["weight"])
    weights = {
        name: text for name, text in (method_weights(filing, segment, year) | {method: typed_in}).items() if text
    }
    words = ", ".join(f"{spoken(name)} {text}" for name, text in weights.items()) or "none of its own"
    setting = setting_text("methods", [segment, year], " ".join(map(":".join, weights.items())) or OFF)
    return Decision(f"{titled(segment)} {year} method weights: {words}", [setting])


def trend_year(filing: FilingInputs, segment: str, year: int) -> Decision:
    [row] = rows_at(filing, schema.tables()["trends"], [segment])
    if not (row.get("first_year") and row.get("last_year")):
        raise BadInput("This trend is selected, and has no window. Choose one of the fits first.")
    first, last, years = whole(row["first_year"]), whole(row["last_year"]), set(row.get("excluded_years", "").split())
    if first <= year <= last:
        words = f"{year} {'put back' if str(year) in years else 'left out'}"
        cells = {"excluded_years": " ".join(sorted(years ^ {str(year)}))}
    else:
        words = f"fitted to {min(first, year)}{DASH}{max(last, year)}"
        cells = {"first_year" if year < first else "last_year": str(year)}
        cells |= {"excluded_years": " ".join(sorted(years - {str(year)})), "reason": REASON}
    settings = [setting_text("trends", [segment, name], text) for name, text in cells.items()]
    return Decision(f"{titled(segment)} trend: {words}", settings)


def grid(filing: FilingInputs, table: str, rows: list[dict[str, Any]]) -> Decision:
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
            words.append(f"{place} " + ", ".join(f"{spoken(name)} {text or 'blank'}" for name, text in cells.items()))
            for name, text in cells.items():
                settings.append(setting_text(table, [*key, name], text))
                key = [text.strip() if part == name else old for part, old in zip(known.key, key, strict=True)]
        else:
            if _has_row(filing, known, key):
                raise BadInput("The table has that row already. Change it there.")
            words.append(f"{place} added")
            names = [name for name in cells if name not in known.key] or list(cells)
            settings += [setting_text(f"+{table}", [*key, name], cells[name]) for name in names]
            if "reason" in known.columns and known.columns["reason"].required and not cells.get("reason"):
                settings.append(setting_text(f"+{table}", [*key, "reason"], REASON))
    reason = next(filter(None, (row.get("cells", {}).get("reason") for row in rows)), "")
    return Decision(f"{titled(table)}: {'; '.join(each.strip() for each in words)}", settings, reason=reason)


def _has_row(filing: FilingInputs, table: schema.InputTable, key: list[str]) -> bool:
    try:
        return bool(rows_at(filing, table, key))
    except BadSetting:
        return False


MOVES: dict[str, Callable[..., Decision]] = {
    "typed": typed,
    "ratio": ratio,
    "average": average,
    "weight": weight,
    "trend_year": trend_year,
    "grid": grid,
}
