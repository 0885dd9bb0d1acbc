"""The short names of --set for wage trend, and for the stages from the loss ratio to the change."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs
from ratefiling.what_ifs.paths import REASON, BadSetting, Setting, applied, expect, rows_at, table_changes, with_row
from ratefiling.what_ifs.variants import Changes, removed, updated, where, whole, without_wage_trend

PRIOR = ("prior_indicated_change", "prior_filed_change", "prior_effective_date")


def indication_names() -> dict[str, Callable[[FilingInputs, Setting], Changes]]:
    return {
        "wage_trend": _wage_trend,
        "fixed_share": _fixed_share,
        "blend": _blend,
        **dict.fromkeys(["claims", "full_credibility_claims", "complement", *PRIOR], _credibility),
        "step": _step,
        "differential": _differential,
        **dict.fromkeys(["current_multiplier", "proposed_multiplier"], partial(_own_row, "markets", ["residual"])),
    }


def _own_row(table: str, key: list[str], filing: FilingInputs, setting: Setting) -> Changes:
    expect(setting)
    return with_row(filing, schema.tables()[table], key, {setting.name: setting.value})


def _wage_trend(filing: FilingInputs, setting: Setting) -> Changes:
    expect(setting)
    tables = schema.tables()
    if setting.is_off:
        rows_at(filing, tables["trends"], ["premium"])
        return without_wage_trend(filing)
    key, cells = ["annual_trend", "premium", "", "base"], {"value": setting.value, "reason": REASON}
    return with_row(filing, tables["trends"], ["premium"], {}) | with_row(filing, tables["selections"], key, cells)


def _fixed_share(filing: FilingInputs, setting: Setting) -> Changes:
    table = schema.tables()["expenses"]
    if not (setting.is_off and not setting.parts):
        expect(setting, "name")
    rows = rows_at(filing, table, ["proposed", *setting.parts] if setting.parts else [])
    # The current row goes with it, as a share on that alone would draw a warning.
    named = where(filing, table.name, name=[row["name"] for row in rows])
    return updated(filing, table.name, named, fixed_share="" if setting.is_off else setting.value)


def _blend(filing: FilingInputs, setting: Setting) -> Changes:
    table = schema.tables()["blended_filings"]
    if setting.is_off:
        return table_changes(filing, table, setting)
    expect(setting, "other_filing")
    return with_row(filing, table, setting.parts, {"weight": setting.value, "reason": REASON})


def _credibility(filing: FilingInputs, setting: Setting) -> Changes:
    """One kind of complement takes the place of the other."""
    changes = _own_row("credibility", [], filing, setting)
    rivals = PRIOR if setting.name == "complement" else ["complement"] * (setting.name in PRIOR)
    cleared = dict.fromkeys(rivals if setting.value else [], "")
    return updated(applied(filing, changes), "credibility", changes["credibility"], reason=REASON, **cleared)


def _step(filing: FilingInputs, setting: Setting) -> Changes:
    """A new step comes last."""
    expect(setting, "name")
    steps, [name] = filing.rows("indication_steps"), setting.parts
    named = [row for row in steps if row["name"] == name] or [
        row for row in steps if row["name"].casefold() == name.casefold()
    ]
    if setting.is_off and not named:
        raise BadSetting(f"There is no step {name!r}. The steps are: {', '.join(r['name'] for r in steps) or 'none'}.")
    if setting.is_off:
        return removed(filing, "indication_steps", named)
    cells = {"factor": setting.value, "reason": REASON}
    if named:
        return updated(filing, "indication_steps", named, **cells)
    position = max((whole(row["position"]) for row in steps), default=0) + 1
    return {"indication_steps": [*steps, {"position": str(position), "name": name, **cells}]}


def _differential(filing: FilingInputs, setting: Setting) -> Changes:
    if not (setting.is_off and not setting.parts):
        expect(setting, "industry_group")
    cell = replace(setting, parts=[*setting.parts, "differential"], value="" if setting.is_off else setting.value)
    return table_changes(filing, schema.tables()["industry_groups"], cell)
