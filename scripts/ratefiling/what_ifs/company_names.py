"""The short settings of a carrier's rates. Each is of the proposed period, unless .current follows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs
from ratefiling.text.spelling import folded, match, nearest
from ratefiling.what_ifs.paths import REASON, BadSetting, Setting, expect, rows_at, with_row
from ratefiling.what_ifs.variants import Changes, removed, updated


def company_names() -> dict[str, Callable[[FilingInputs, Setting], Changes]]:
    columns = [name for name in schema.tables()["company_rating"].columns if name not in ("period", "reason")]
    return {
        **{name: partial(_rating, name) for name in columns},
        "loss_cost_multiplier": partial(_rating, "multiplier"),
        "loss_cost": _of_class,
        "deviation": _of_class,
        "company_expense": partial(_row, "company_expenses", "name", "provision"),
        "premium_discount": partial(_row, "premium_discounts", "from_premium", "discount"),
    }


def _period(setting: Setting, *keys: str) -> tuple[str, Setting]:
    """And the setting without it."""
    if len(setting.parts) == len(keys) + 1 and (period := match(setting.parts[-1], ["current", "proposed"])):
        return period, replace(setting, parts=setting.parts[:-1])
    expect(setting, *keys)
    return "proposed", setting


def _rating(column: str, filing: FilingInputs, setting: Setting) -> Changes:
    period, _ = _period(setting)
    rows = rows_at(filing, schema.tables()["company_rating"], [period])
    reason = {} if column == "target_change" else {"reason": REASON}
    return updated(filing, "company_rating", rows, **{column: "" if setting.is_off else setting.value}, **reason)


def _of_class(filing: FilingInputs, setting: Setting) -> Changes:
    period, setting = _period(setting, "class_code")
    if not filing.rows("loss_costs") and filing.rows("class_book"):
        raise BadSetting("The class book's rates serve as this filing's loss costs. Set manual_rate.CLASS instead.")
    rows = rows_at(filing, schema.tables()["loss_costs"], setting.parts)
    return updated(filing, "loss_costs", rows, **{f"{period}_{setting.name}": "" if setting.is_off else setting.value})


def _row(name: str, key: str, column: str, filing: FilingInputs, setting: Setting) -> Changes:
    table = schema.tables()[name]
    period, setting = _period(setting, key)
    if setting.is_off:
        return removed(filing, name, rows_at(filing, table, [period, *setting.parts]))
    known = [row[key] for row in filing.rows(name) if row["period"] == period and not table.columns[key].is_number]
    if not match(setting.parts[0], known) and (meant := nearest(setting.parts[0], map(folded, known), 0.8)):
        raise BadSetting(f"Did you mean {meant}? To add a row of so like a name, write +{name}.{period}.NAME.{column}.")
    return with_row(filing, table, [period, *setting.parts], {column: setting.value})
