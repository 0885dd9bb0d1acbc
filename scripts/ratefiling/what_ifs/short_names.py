"""The common settings of --set, each as the changes to the tables that it stands for."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ratefiling.filings import declarations, schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.text.spelling import match, nearest, suggestion
from ratefiling.what_ifs.company_names import company_names
from ratefiling.what_ifs.indication_names import indication_names
from ratefiling.what_ifs.methods import set_methods
from ratefiling.what_ifs.paths import REASON, BadSetting, Setting, expect, read, rows_at, table_changes, with_row
from ratefiling.what_ifs.variants import (
    LINKS,
    Changes,
    removed,
    reports_of,
    updated,
    where,
    whole,
    with_report,
    without_trend_selections,
)

AVERAGES = ("simple", "volume", "ex_high_low", "median", "volume_ex_high_low")
Setter = Callable[[FilingInputs, Setting], Changes]


def short_names() -> dict[str, Setter]:
    tables = schema.tables()
    names: dict[str, Setter] = {
        "tail": _tail,
        "link_ratio": _link_ratio,
        "periods": _periods,
        "average": _average,
        "exclude": _exclude,
        "standard_errors": _standard_errors,
        "methods": set_methods,
        "expected_loss_ratio": _expected_loss_ratio,
        "trend_window": _trend_window,
        "weight": partial(_column, "experience_years"),
        "cash_pattern": partial(_amount, "cash_patterns", "share"),
        "class_adjustment": partial(_amount, "class_adjustments", "amount"),
        "class_adjustment_factor": partial(_amount, "class_adjustment_factors", "factor"),
    }
    names |= {
        column: partial(_column, table) for table in ("indication", "class_book") for column in tables[table].columns
    }
    names |= {
        column: partial(_column, "profit_model") for column in tables["profit_model"].columns if column != "reason"
    }
    names["paid_weight"] = _paid_weight
    for name, own in company_names().items():
        names[name] = partial(_of_class_book_or, names[name], own) if name in names else own
    return names | indication_names() | dict.fromkeys(declarations.quantities_for("selections"), _selection)


def _column(table: str, filing: FilingInputs, setting: Setting) -> Changes:
    expect(setting, *schema.tables()[table].key)
    return table_changes(filing, schema.tables()[table], replace(setting, parts=[*setting.parts, setting.name]))


def _of_class_book_or(of_book: Setter, of_company: Setter, filing: FilingInputs, setting: Setting) -> Changes:
    """Both have minimum premiums. Naming a period picks the carrier's."""
    is_companys = filing.rows("company_rating") and (setting.parts or not filing.rows("class_book"))
    return (of_company if is_companys else of_book)(filing, setting)


def _amount(name: str, column: str, filing: FilingInputs, setting: Setting) -> Changes:
    """Of a table whose rows have one number each. The row is added if it is lacking."""
    table = schema.tables()[name]
    if setting.is_off:
        return removed(filing, name, rows_at(filing, table, setting.parts))
    expect(setting, *table.key)
    reason = {"reason": REASON} if "reason" in table.columns else {}
    return with_row(filing, table, setting.parts, {column: setting.value} | reason)


def _selection_keys(quantity: str) -> list[str]:
    """The columns of selections that follow the quantity's name. Only the base trend can be selected."""
    [keys] = [each.meta.get("keys", {}) for each in declarations.selectable() if quantity in each.quantities]
    return ["segment"] if quantity == "annual_trend" else [key for key in ("segment", "year", "item") if key in keys]


def _selection(filing: FilingInputs, setting: Setting) -> Changes:
    table, columns = schema.tables()["selections"], _selection_keys(setting.name)
    if setting.is_off and not setting.parts:
        return removed(filing, table.name, rows_at(filing, table, [setting.name]))
    if setting.name in ("trend_years", "trend_factor") and len(setting.parts) == 2:
        setting = replace(setting, parts=[*setting.parts, "base"])
    if setting.name == "filed_change" and not setting.parts:
        setting = replace(setting, parts=[row["market"] for row in filing.rows("indication")])
    expect(setting, *columns)
    cells = {"quantity": setting.name, "item": "base" if setting.name == "annual_trend" else ""}
    cells |= dict(zip(columns, setting.parts, strict=True))
    key = [cells.get(name, "") for name in table.key]
    if setting.is_off:
        return removed(filing, table.name, rows_at(filing, table, key))
    return with_row(filing, table, key, {"value": setting.value, "reason": REASON})


def _tail(filing: FilingInputs, setting: Setting) -> Changes:
    expect(setting, "triangle")
    table = schema.tables()["tails"]
    cells = {"method": "value", "value": setting.value, "periods": ""}
    methods = [method for method in table.columns["method"].keywords if method != "value"]
    if method := match(setting.value, methods):
        cells = {"method": method, "value": ""}
    elif nearest(setting.value, methods):
        raise BadSetting(f"The tail is neither a factor nor a method. {suggestion(setting.value, methods)}")
    return updated(filing, table.name, rows_at(filing, table, setting.parts), reason=REASON, **cells)


def _link_ratio(filing: FilingInputs, setting: Setting) -> Changes:
    expect(setting, "triangle", "report")
    table = schema.tables()[LINKS]
    report = whole(read(setting.parts[1] or "0", table.columns["first_report"]))
    ranges = rows_at(filing, table, setting.parts[:1])
    row = next((row for row in ranges if report in reports_of(row)), None)
    if not row:
        last = max(whole(row["last_report"]) for row in ranges)
        raise BadSetting(f"The triangle has selections for reports 1 to {last}. Beyond them, set its tail.")
    if row["method"] == "curve" and report != reports_of(row)[-1]:
        raise BadSetting(
            "That report is on a fitted curve, and the reports after it would get another fit. Set average first."
        )
    cut = with_report(row, report, method="value", value=setting.value, reason=REASON)
    return {LINKS: [part for each in filing.rows(LINKS) for part in (cut if each is row else [each])]}


def _averaged(filing: FilingInputs, setting: Setting, kept: tuple[str, ...]) -> list[InputRow]:
    """The ranges of the named triangle, or else of every loss triangle, but for the methods that are kept."""
    if setting.parts:
        expect(setting, "triangle")
    ranges = rows_at(filing, schema.tables()[LINKS], setting.parts)
    rows = [row for row in ranges if row["method"] not in kept and (setting.parts or row["triangle"] != "premium")]
    if not rows:
        raise BadSetting("No link ratio there is an average.")
    return rows


def _periods(filing: FilingInputs, setting: Setting) -> Changes:
    periods = "" if setting.value.lower() == "all" else setting.value
    return updated(filing, LINKS, _averaged(filing, setting, ("value",)), periods=periods, reason=REASON)


def _average(filing: FilingInputs, setting: Setting) -> Changes:
    if not (method := match(setting.value, AVERAGES)):
        raise BadSetting(f"There is no such average. {suggestion(setting.value, AVERAGES)}")
    return updated(filing, LINKS, _averaged(filing, setting, ("value", "bridge")), method=method, reason=REASON)


def _row(table: schema.InputTable, filing: FilingInputs, setting: Setting, cells: InputRow) -> Changes:
    """Sets the row that the parts name, or removes it. Without parts, all rows are removed."""
    if setting.is_off:
        return removed(filing, table.name, rows_at(filing, table, setting.parts))
    expect(setting, *table.key)
    return with_row(filing, table, setting.parts, cells)


def _exclude(filing: FilingInputs, setting: Setting) -> Changes:
    return _row(schema.tables()["excluded_ratios"], filing, setting, {"reason": setting.value or REASON})


def _expected_loss_ratio(filing: FilingInputs, setting: Setting) -> Changes:
    return _row(schema.tables()["expected_loss_ratios"], filing, setting, {"ratio": setting.value, "reason": REASON})


def _standard_errors(filing: FilingInputs, setting: Setting) -> Changes:
    if setting.parts:
        expect(setting, "triangle")
    tails = rows_at(filing, schema.tables()["tails"], setting.parts)
    chosen = [row for row in tails if setting.parts or row["triangle"] != "premium"]
    return updated(filing, "tails", chosen, standard_errors="false" if setting.is_off else setting.value)


def _paid_weight(filing: FilingInputs, setting: Setting) -> Changes:
    if where(filing, "method_weights", segment="", origin_year=""):
        raise BadSetting("method_weights decides every year of this filing. Set methods instead, or first methods=off.")
    return _column("indication", filing, setting)


def _trend_window(filing: FilingInputs, setting: Setting) -> Changes:
    if not (years := re.fullmatch(r"([0-9]{4}) *- *([0-9]{4})", setting.value)):
        raise BadSetting("Write the window as its first and last year, such as 2014-2019.")
    if setting.parts:
        expect(setting, "segment")
    rows = [row for row in rows_at(filing, schema.tables()["trends"], setting.parts) if row["segment"] != "premium"]
    if not rows:
        raise BadSetting("The premium trend is never fitted. Set wage_trend.")
    changes = updated(filing, "trends", rows, first_year=years[1], last_year=years[2], reason=REASON)
    return changes | without_trend_selections(filing, [row["segment"] for row in rows])
