"""The moves in a triangle of link ratios. Each cuts its report out of the range of selections that holds it."""

from ratefiling.filings.filing import InputRow
from ratefiling.filings.problems import BadInput
from ratefiling.reports.exhibits.triangles import METHODS, OTHER_METHODS
from ratefiling.text.words import titled
from ratefiling.what_ifs.alternative import window_words
from ratefiling.what_ifs.paths import OFF, REASON
from ratefiling.what_ifs.variants import LINKS, reports_of, updated, where, whole, with_report
from ratefiling.workbench.draft import Decision
from ratefiling.workbench.spelling import as_settings, setting_text
from ratefiling.workbench.standing import Standing

NOT_AVERAGED = ("value", "bridge")


def ratio(
    now: Standing, triangle: str, origin_year: int, report: int, calendar_year: int, leaves_out: bool | None = None
) -> Decision:
    key, row = [triangle, origin_year, report], _range(now, triangle, report)
    listed = where(now.tables, "excluded_ratios", triangle=triangle)
    is_listed = any((whole(each["origin_year"]), whole(each["report"])) == (origin_year, report) for each in listed)
    years = _years_left_out(row).split()
    is_in = not is_listed and str(calendar_year) not in years
    leaves_out = is_in if leaves_out is None else leaves_out
    label, settings = f"{titled(triangle)}, {origin_year} from report {report}: ", []
    if leaves_out == is_in and (leaves_out or is_listed):
        settings.append(setting_text("exclude", key, "" if leaves_out else OFF))
    if not leaves_out and row and str(calendar_year) in years:
        if row["method"] == "curve":
            raise BadInput(f"The fitted curve leaves out {calendar_year}. Change its excluded years in the selections.")
        kept = {name: text for name, text in row.items() if name not in ("first_report", "last_report")}
        rest = " ".join(year for year in years if year != str(calendar_year))
        settings += _cut(now, row, report, kept | {"excluded_years": rest})
    return Decision(label + ("left out" if leaves_out else "put back"), settings, arguments={"leaves_out": leaves_out})


def average(now: Standing, triangle: str, method: str, periods: str, report: int | None = None) -> Decision:
    """With no report, at every one that is an average or on a curve."""
    words = f"the {window_words(periods)} {(METHODS | OTHER_METHODS)[method].lower()}" + " average" * (
        method != "median"
    )
    cells = {"method": method, "periods": periods}
    if report is None:
        rows = [row for row in where(now.tables, LINKS, triangle=triangle) if row["method"] not in NOT_AVERAGED]
        if not rows:
            raise BadInput("Every report has a typed value or a bridge. Click the averages one by one.")
        others = [row for row in rows if not _has(row, cells)]
        changes = updated(now.tables, LINKS, others, **cells, curve_degree="", curve_last_report="", reason=REASON)
        return Decision(f"{titled(triangle)}, every averaged report: {words}", as_settings(now.tables, changes))
    # The average on the screen leaves out the years that the report's selection does.
    cells["excluded_years"] = _years_left_out(_range(now, triangle, report))
    return _selection(now, triangle, report, cells, words)


def link_value(now: Standing, triangle: str, report: int, value: str) -> Decision:
    if not (value := value.strip()):
        raise BadInput("A report needs a selection. Type a value, or click an average.")
    return _selection(now, triangle, report, {"method": "value", "value": value}, value)


def _selection(now: Standing, triangle: str, report: int, cells: InputRow, words: str) -> Decision:
    if not (row := _range(now, triangle, report)):
        raise BadInput("The tail covers that report, so it takes no selection. Start the tail later first.")
    held = ", with the curve's later reports held at their values" * bool(_held(now, row, report))
    label = f"{titled(triangle)}, report {report}: {words}{held}"
    return Decision(label, [] if _has(row, cells) else _cut(now, row, report, cells))


def _has(row: InputRow, cells: InputRow) -> bool:
    return all(row.get(name, "") == text for name, text in cells.items())


def _range(now: Standing, triangle: str, report: int) -> InputRow | None:
    return next((row for row in where(now.tables, LINKS, triangle=triangle) if report in reports_of(row)), None)


def _years_left_out(row: InputRow | None) -> str:
    return row.get("excluded_years", "") if row and row["method"] not in NOT_AVERAGED else ""


def _held(now: Standing, row: InputRow, report: int) -> list[InputRow]:
    """A curve is fitted from its range's first report, so a range that started after the cut would get another fit."""
    triangle, reports = row["triangle"], reports_of(row)
    reason = f"On the curve fitted to reports {reports[0]} to {row.get('curve_last_report') or reports[-1]}"
    later = [at for at in reports if row["method"] == "curve" and at > report and (triangle, at) in now.link_ratios]
    return [
        {"triangle": triangle, "first_report": str(at), "last_report": str(at), "method": "value"}
        | {"value": repr(now.link_ratios[triangle, at]), "reason": reason}
        for at in later
    ]


def _cut(now: Standing, row: InputRow, report: int, cells: InputRow) -> list[str]:
    cut = with_report(row, report, **cells | {"reason": REASON})
    if held := _held(now, row, report):
        cut = [*cut[:-1], *held]
    rows = [part for each in now.tables.rows(LINKS) for part in (cut if each is row else [each])]
    return as_settings(now.tables, {LINKS: rows})
