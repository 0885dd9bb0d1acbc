"""Each of a filing's own choices, undone."""

from collections.abc import Iterator

from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.text.words import spoken
from ratefiling.what_ifs.alternative import Alternative, report_words, window_words
from ratefiling.what_ifs.indication_judgements import indication_judgements
from ratefiling.what_ifs.methods import methods_undone
from ratefiling.what_ifs.paths import applied
from ratefiling.what_ifs.variants import (
    LINKS,
    Changes,
    removed,
    reports_of,
    updated,
    where,
    whole,
    with_report,
    without_wage_trend,
)

MARKETS = ("voluntary", "residual")


def judgements(filing: FilingInputs) -> Iterator[Alternative]:
    yield from _selections(filing)
    yield Alternative("rounding_off", "rounding", "Rounding switched off", {"rounding": []})
    if filing.rows("indication"):
        of_losses = (_link_ratios, _exclusions, _tails, _supplied_ratios, methods_undone)
        for undone in (*of_losses, _portions, _trends, _laws, indication_judgements):
            yield from undone(filing)
    if filing.rows("class_book"):
        yield from _class_book(filing)


def _selections(filing: FilingInputs) -> Iterator[Alternative]:
    rows = filing.rows("selections")
    for row in rows:
        key = [row[name] for name in ("segment", "year", "item") if row.get(name)]
        if row["quantity"] == "annual_trend":
            key = key[:1]
        subject = spoken(row["quantity"]).removeprefix("selected ")
        subject += f" for {', '.join(map(spoken, key))}" if key else ""
        label = f"Selected {subject} ({row['value']}) removed"
        yield Alternative(" ".join(["no", row["quantity"], *key]), "selections", label, _unselected(filing, [row]))
    for quantity in dict.fromkeys(row["quantity"] for row in rows):
        alike = where(filing, "selections", quantity=quantity)
        if len(alike) < len(rows):
            label = f"{_all(len(alike))} selections of the {spoken(quantity).removeprefix('selected ')} removed"
            yield Alternative(f"no_{quantity}_selections", "selections", label, _unselected(filing, alike))
    label = f"{_all(len(rows))} selections removed"
    yield Alternative("no_selections", "selections", label, _unselected(filing, rows))


def _all(count: int) -> str:
    return "Both" if count == 2 else f"All {count}"


def _unselected(filing: FilingInputs, selections: list[InputRow]) -> Changes:
    """A selected trend needs no window, so a fit may need one: all the experience years."""
    segments = [row.get("segment", "") for row in selections if row["quantity"] == "annual_trend"]
    changes = removed(filing, "selections", selections)
    if "premium" in segments:
        changes |= without_wage_trend(applied(filing, changes))
    filing = applied(filing, changes)
    if unfitted := where(filing, "trends", segment=segments, first_year=""):
        years = [row["origin_year"] for row in filing.rows("experience_years")]
        changes |= updated(filing, "trends", unfitted, first_year=min(years), last_year=max(years))
    return changes


def _periods_near(filing: FilingInputs, triangle: str, report: int) -> str:
    """The averaging period that the filing uses for the nearest reports of the triangle."""
    averaged = [row for row in where(filing, LINKS, triangle=triangle) if row["method"] != "value"]
    distances = {min(abs(each - report) for each in reports_of(row)): row for row in averaged}
    return distances[min(distances)].get("periods", "") if distances else ""


def _link_ratios(filing: FilingInputs) -> Iterator[Alternative]:
    for row in filing.rows(LINKS):
        name, subject = f"{row['triangle']}_{row['first_report']}", f"{spoken(row['triangle'])}, {report_words(row)}"
        if row["method"] == "value":
            report = whole(row["first_report"])
            periods = row.get("periods") or _periods_near(filing, row["triangle"], report)
            # With an incurred tail and no bridge factor, the last paid selection is what leads to incurred.
            bridged = where(filing, "tails", triangle=row["triangle"], method="incurred", value="")
            is_bridge = any(whole(tail["from_report"]) == report + 1 for tail in bridged)
            average = f"{window_words(periods)} average{' bridge ratio' if is_bridge else ''}"
            label = f"Selected link ratio of {subject} ({row['value']}) replaced by the {average}"
            changes = updated(
                filing, LINKS, [row], method="bridge" if is_bridge else "simple", periods=periods, value=""
            )
            yield Alternative(f"indicated_link_ratio_{name}", "development", label, changes)
        elif row.get("excluded_years"):
            label = f"Calendar year {', '.join(row['excluded_years'].split())} put back in the average of {subject}"
            changes = updated(filing, LINKS, [row], excluded_years="")
            yield Alternative(f"no_exclusion_{name}", "development", label, changes)


def _exclusions(filing: FilingInputs) -> Iterator[Alternative]:
    for row in filing.rows("excluded_ratios"):
        triangle, year, report = row["triangle"], row["origin_year"], row["report"]
        label = f"Excluded ratio of {spoken(triangle)}, {year}, from report {report}, put back"
        changes = removed(filing, "excluded_ratios", [row])
        yield Alternative(f"no_excluded_ratio_{triangle}_{year}_{report}", "development", label, changes)
    yield Alternative("no_excluded_ratios", "development", "All excluded ratios put back", {"excluded_ratios": []})


def _tails(filing: FilingInputs) -> Iterator[Alternative]:
    for tail in filing.rows("tails"):
        if tail["method"] == "value" or (tail["method"] == "incurred" and tail.get("value")):
            noun = "tail" if tail["method"] == "value" else "bridge factor"
            source, changes = _indicated_tail(filing, tail)
            label = f"Selected {noun} of {spoken(tail['triangle'])} ({tail['value']}) replaced by {source}"
            yield Alternative(f"indicated_tail_{tail['triangle']}", "tail", label, changes)


def _indicated_tail(filing: FilingInputs, tail: InputRow) -> tuple[str, Changes]:
    triangle, last = tail["triangle"], whole(tail["from_report"]) - 1
    periods = _periods_near(filing, triangle, last)
    if triangle.endswith("_paid") and where(filing, "tails", triangle=triangle.removesuffix("paid") + "incurred"):
        links = []
        for row in filing.rows(LINKS):
            is_last = row["triangle"] == triangle and last in reports_of(row) and row["method"] != "bridge"
            links += with_report(row, last, method="bridge", periods=periods) if is_last else [row]
        changes = updated(filing, "tails", [tail], method="incurred", value="") | {LINKS: links}
        return f"the {window_words(periods)} average bridge to incurred", changes
    call_data = where(filing, "call_data", triangle=triangle)
    has_prior_years = any(row.get("is_prior_years", "").lower() == "true" for row in call_data)
    has_tail_ratios = where(filing, "supplied_ratios", triangle=triangle, kind="tail")
    if triangle == "premium" or has_tail_ratios or (has_prior_years and triangle.endswith("_incurred")):
        changes = updated(filing, "tails", [tail], method="prior_years", periods=periods, value="")
        return f"the {window_words(periods)} average tail ratio", changes
    return "an exponential curve", fitted_tails(filing, [tail], "exponential")


def fitted_tails(filing: FilingInputs, tails: list[InputRow], method: str) -> Changes:
    """Fitted to the last ten selections: the first reports fall away too fast to say much about the tail."""
    return updated(filing, "tails", tails, method=method, periods="10", value="")


def _supplied_ratios(filing: FilingInputs) -> Iterator[Alternative]:
    premium = where(filing, "supplied_ratios", triangle="premium")
    label = "Supplied ratios of the loss triangles dropped"
    yield Alternative("no_supplied_loss_ratios", "development", label, {"supplied_ratios": premium})
    changes = removed(filing, "supplied_ratios", premium)
    yield Alternative("no_supplied_premium_ratios", "development", "Supplied premium ratios dropped", changes)


def _portions(filing: FilingInputs) -> Iterator[Alternative]:
    premium = where(filing, "level_portions", series=MARKETS)
    label = "Parallelograms in place of the {}portions"
    yield Alternative("parallelograms", "on_level", label.format(""), {"level_portions": []})
    changes = removed(filing, "level_portions", premium)
    yield Alternative("premium_parallelograms", "on_level", label.format("premium "), changes)
    yield Alternative("benefit_parallelograms", "on_level", label.format("benefit "), {"level_portions": premium})


def _trends(filing: FilingInputs) -> Iterator[Alternative]:
    for row in filing.rows("trend_breaks"):
        label = f"Break in the {spoken(row['segment'])} trend on {row['effective_date']} ({row['adjustment']}) removed"
        changes = removed(filing, "trend_breaks", [row])
        yield Alternative(f"no_trend_break_{row['segment']}_{row['effective_date']}", "trend", label, changes)
    yield Alternative("no_trend_breaks", "trend", "All trend breaks removed", {"trend_breaks": []})
    for row in filing.rows("trends"):
        segment, observed = row["segment"], "claim_frequency" if row["segment"] == "frequency" else "experience_years"
        if where(filing, "selections", quantity="annual_trend", segment=segment):
            continue
        if row.get("excluded_years"):
            label = f"Year {', '.join(row['excluded_years'].split())} put back in the {spoken(segment)} trend"
            changes = updated(filing, "trends", [row], excluded_years="")
            yield Alternative(f"no_exclusion_{segment}_trend", "trend", label, changes)
        latest = max(year["origin_year"] for year in filing.rows(observed))
        if whole(latest) > whole(row["last_year"]):
            label = f"The {spoken(segment)} trend fitted up to {latest}, not {row['last_year']}"
            yield Alternative(
                f"latest_{segment}_trend", "trend", label, updated(filing, "trends", [row], last_year=latest)
            )


def _laws(filing: FilingInputs) -> Iterator[Alternative]:
    # A factor of 1 takes a row's place, since the expected loss factors need every segment of a law.
    factors = [row for row in filing.rows("law_adjustments") if float(row["factor"]) != 1]
    for row in factors:
        label = f"Law factor {spoken(row['law'])} on {spoken(row['segment'])} ({row['factor']}) removed"
        changes = updated(filing, "law_adjustments", [row], factor="1")
        yield Alternative(f"no_law_{row['law']}_{row['segment']}", "law", label, changes)
    for law in dict.fromkeys(row["law"] for row in factors):
        changes = updated(filing, "law_adjustments", [row for row in factors if row["law"] == law], factor="1")
        yield Alternative(f"no_law_{law}", "law", f"Law factor {spoken(law)} removed from every segment", changes)
    changes = updated(filing, "law_adjustments", factors, factor="1")
    yield Alternative("no_laws", "law", "All law factors removed", changes)
    for row in filing.rows("indication"):
        label = f"Future benefit factor ({row.get('future_benefit_factor')}) removed"
        changes = updated(filing, "indication", [row], future_benefit_factor="")
        yield Alternative("no_future_benefits", "law", label, changes)


def _class_book(filing: FilingInputs) -> Iterator[Alternative]:
    for row in filing.rows("credibility_standards"):
        label = (
            f"Selected average cost of a {spoken(row['category'])} claim ({row.get('selected_average_cost')}) removed"
        )
        changes = updated(filing, "credibility_standards", [row], selected_average_cost="")
        yield Alternative(f"no_average_cost_{row['category']}", "class_rates", label, changes)
    label = "Adjustments to the class losses removed"
    changes = {"class_adjustments": [], "class_adjustment_factors": []}
    yield Alternative("no_class_adjustments", "class_rates", label, changes)
    label = "Factors for IBNR and frequency removed, but not the given amounts"
    yield Alternative("no_class_adjustment_factors", "class_rates", label, {"class_adjustment_factors": []})
