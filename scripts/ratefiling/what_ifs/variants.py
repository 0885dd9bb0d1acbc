"""Writes a change to a filing's tables as a filing that is based on it."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import count

from ratefiling.engine.validation import validate
from ratefiling.filings.filing import FilingInputs, InputRow, TableData
from ratefiling.filings.inheritance import flattened
from ratefiling.filings.project import Project, shipped

Changes = dict[str, list[InputRow]]  # Whole tables, to stand in for the base's. One with no rows is dropped.
LINKS = "development_selections"
ID_STEM = 80  # Leaves room for a number within the 100 characters of a filing_id.


def effective(filing: FilingInputs, given: Iterable[FilingInputs], project: Project) -> FilingInputs:
    """The filing with all the tables that the build will give it."""
    return flattened(filing, {each.filing_id: each for each in given}, project)


@contextmanager
def blaming_faults(filings: Sequence[FilingInputs], project: Project) -> Iterator[None]:
    """What-ifs are written before the build has checked their base. Where that fails, the build can say why."""
    try:
        yield
    except (ValueError, LookupError, ArithmeticError):
        validate(filings, project)
        raise


def variant(base: FilingInputs, filing_id: str, title: str, changes: Changes, location: str = "") -> FilingInputs:
    # A table with no rows would be inherited.
    without = " ".join(name for name, rows in changes.items() if not rows)
    header = {**changes.get("filing", base.rows("filing"))[0], "title": title}
    header |= {"based_on": base.filing_id, "without": without}
    if header.get("signer") == base.rows("filing")[0].get("signer"):  # They signed the base, not this.
        header["signer"] = ""
    tables = {**changes, "filing": [header]}
    return FilingInputs(filing_id, {name: TableData(rows, location) for name, rows in tables.items() if rows})


def taken_ids(given: Iterable[FilingInputs], project: Project) -> set[str]:
    """A missing base counts too: a new filing of that name would hide the fault."""
    filings = [*given, *project.filings.values(), *shipped().filings.values()]
    return {name for filing in filings for name in (filing.filing_id, filing.based_on)}


def claim_id(stem: str, taken: set[str]) -> str:
    """The stem, numbered if it is taken. From then on it is."""
    stem = stem[:ID_STEM]
    name = next(name for number in count(1) if (name := f"{stem}_{number}" if number > 1 else stem) not in taken)
    taken.add(name)
    return name


def updated(filing: FilingInputs, table: str, chosen: Iterable[InputRow], **cells: str) -> Changes:
    """The chosen rows are the filing's own objects, as `where` gives them."""
    ids = set(map(id, chosen))
    return {table: [row | cells if id(row) in ids else row for row in filing.rows(table)]}


def removed(filing: FilingInputs, table: str, chosen: Iterable[InputRow]) -> Changes:
    ids = set(map(id, chosen))
    return {table: [row for row in filing.rows(table) if id(row) not in ids]}


def where(filing: FilingInputs, table: str, **cells: str | Collection[str]) -> list[InputRow]:
    """The rows whose cells are the given text, or one of the given texts."""
    wanted = {column: [texts] if isinstance(texts, str) else texts for column, texts in cells.items()}
    return [row for row in filing.rows(table) if all(row.get(column, "") in wanted[column] for column in wanted)]


def whole(text: str) -> int:
    """A seed may spell a whole number as 4.0."""
    return int(float(text))


def reports_of(selection: InputRow) -> range:
    return range(whole(selection["first_report"]), whole(selection["last_report"]) + 1)


def with_report(selection: InputRow, report: int, **cells: str) -> list[InputRow]:
    """A range of development selections, cut so that one report has a row of its own with these cells."""
    before = selection | {"last_report": str(report - 1)}
    if selection["method"] == "curve":  # The curve keeps the points that it was fitted to.
        before["curve_last_report"] = selection.get("curve_last_report") or selection["last_report"]
    own = {"triangle": selection["triangle"], "first_report": str(report), "last_report": str(report), **cells}
    return [row for row in (before, own, selection | {"first_report": str(report + 1)}) if reports_of(row)]


def without_trend_selections(filing: FilingInputs, segments: Collection[str]) -> Changes:
    """A selected trend would mask any change to the years that are fitted."""
    selected = where(filing, "selections", quantity="annual_trend", segment=segments)
    return removed(filing, "selections", selected) if selected else {}


def without_wage_trend(filing: FilingInputs) -> Changes:
    """It is never fitted, so its row, its breaks and its selections go together."""
    rows = {table: where(filing, table, segment="premium") for table in ("trends", "trend_breaks")}
    quantities = ("annual_trend", "trend_years", "trend_factor")
    rows["selections"] = where(filing, "selections", segment="premium", quantity=quantities)
    return {table: removed(filing, table, chosen)[table] for table, chosen in rows.items() if chosen}
