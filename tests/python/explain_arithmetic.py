"""The formulas again, from nothing but what a figure cites. A citation too many or too few gives another number."""

from math import ceil, exp, log, prod
from statistics import fmean, median

import numpy as np


class Cited:
    """The cited values in order: `c.all`, or by quantity or column as `c("name")`."""

    def __init__(self, explanation):
        self.rows = [row for citation in explanation.citations for row in citation.rows]
        self.named = []
        for citation in explanation.citations:
            for row in citation.rows:
                if row.is_input:
                    cells = [(name, row.cells[name]) for name in citation.columns]
                    self.named += [(name, value) for name, value in cells if isinstance(value, float)]
                else:
                    value = row.cells["value"] if row.is_figure else float(row.cells["found"])
                    self.named.append((row.source.removeprefix("lookup."), value))
        self.all = [value for _, value in self.named]

    def __call__(self, name):
        return [value for own, value in self.named if own == name]

    def one(self, name):
        (value,) = self(name)
        return value


def dot(left, right):
    return sum(a * b for a, b in zip(left, right, strict=True))


def product(c, figure):
    return prod(c.all)


def total(c, figure):
    return sum(c.all)


def quotient(c, figure):
    return prod(c.all[:-1]) / c.all[-1] if len(c.all) > 1 else c.all[0]


def closing_over_opening(c, figure):
    return c.one("ratio") if c("ratio") else sum(c("closing_amount")) / sum(c("opening_amount"))


def selected_link_ratio(c, figure):
    method = c.rows[0].cells["method"]
    if method == "volume":
        return closing_over_opening(c, figure)
    return fmean(sorted(c.all)[1:-1] if method == "ex_high_low" and len(c.all) > 2 else c.all)


def tail_factor(c, figure):
    tail, *links = (row.cells for row in c.rows)
    if tail["method"] not in ("exponential", "inverse_power"):
        return fmean(c.all) if tail["method"] == "prior_years" else prod(c.all)
    scale = log if tail["method"] == "inverse_power" else float
    slope, intercept = np.polyfit([scale(int(link["item"])) for link in links], np.log(np.array(c.all) - 1), 1)
    reports = range(tail["from_report"], tail["from_report"] + tail["horizon"])
    return prod(1 + exp(intercept + slope * scale(report)) for report in reports)


def curve_coefficient(c, figure):
    selection, *ratios = (row.cells for row in c.rows)
    reports = sorted({int(ratio["item"]) for ratio in ratios})
    means = [fmean(ratio["value"] for ratio in ratios if int(ratio["item"]) == report) for report in reports]
    fit = np.polynomial.polynomial.polyfit(1 / np.array(reports), np.array(means) - 1, selection["curve_degree"])
    return fit[int(figure["item"][0])]


def trend_base(c, figure):
    return exp(np.polyfit([int(row.cells["year"]) for row in c.rows[1:]], np.log(c.all), 1)[0])


def weighted_years(c, figure):
    return dot(c("weight"), c.all[: len(c("weight"))]) / sum(c("weight"))


def ultimate_losses(c, figure):
    if figure["item"] != "average":
        return prod(c.all)
    shares = {"paid": c.one("paid_weight"), "incurred": 1 - c.one("paid_weight")}
    return sum(shares[row.cells["item"]] * row.cells["value"] for row in c.rows[:-1])


def correction(source):
    def formula(c, figure):
        actual = dot(c(source), c("test_exposure"))
        return c.one("level_factor") * dot(c("underlying_pure_premium"), c("test_exposure")) / actual if actual else 1

    return formula


def achieved_change(c, figure):
    return dot(c("manual_rate"), c("test_exposure")) / dot(c("current_rate"), c("test_exposure"))


def credibility(c, figure):
    exposure = c.one("class_exposure") / 100 if c("class_exposure") else c.one("class_expected_losses")
    assert len(c.rows) == 3 or figure["value"] == 1
    return max(float(row.cells["item"]) for row in c.rows[1:] if row.cells["value"] <= exposure)


def indicated_rate(c, figure):
    if c("proposed_pure_premium"):
        return prod(c.all)
    weight = sum(c("reference_weight"))
    blend = ("reference_loss_cost", "reference_scale", "level_factor", "composite_multiplier")
    return weight * prod(sum(c(name)) for name in blend) + (1 - weight) * c.one("current_rate") * c.one("target_change")


def threshold(c, figure):
    if c("credibility_exponent"):
        return ceil(c.all[0] * (float(figure["item"]) - 0.005) ** (1 / c.all[1]))
    return prod(c.all) if c.all else 0


def _each(formula, quantities):
    return dict.fromkeys(quantities.split(), formula)


FORMULAS = {
    **_each(
        product,
        """cumulative_factor level_index level_product level_change_to_current premium_development_factor
        reported_premium adjusted_premium on_level_premium reported_losses loss_development_factor combined_trend_factor
        trended_loss_ratio law_factor law_adjusted_loss_ratio filed_change manual_change expected_loss_product
        approved_expected_loss_factor credibility_standard per_claim_limit per_accident_limit post_test_pure_premium
        composite_multiplier class_loss_cost""",
    ),
    **_each(
        total,
        """annual_trend manual_premium collected_premium assessment_total employer_assessment_factor
        loss_based_assessment_load statewide_payroll statewide_losses case_count case_losses_hundreds class_exposure
        class_reported_losses underlying_pure_premium""",
    ),
    **_each(
        quotient,
        """loss_ratio severity_ratio experience_change collectible_ratio offset_manual_change assessment_rate
        expense_allowance""",
    ),
    **_each(closing_over_opening, "call_ratio link_ratio bridge_ratio"),
    **_each(weighted_years, "average_loss_ratio average_trended_loss_ratio"),
    **{
        f"{kind}_ratio_average_{years}yr": lambda c, figure: fmean(c.all)
        for kind in ("link", "bridge", "tail")
        for years in range(2, 6)
    },
    "selected_link_ratio": selected_link_ratio,
    "tail_factor": tail_factor,
    "trend_base": trend_base,
    "ultimate_losses": ultimate_losses,
    "test_correction": correction("pre_test_pure_premium"),
    "pure_premium_correction": correction("proposed_pure_premium"),
    "achieved_change": achieved_change,
    "class_credibility": credibility,
    "indicated_rate": indicated_rate,
    "expected_loss_credibility_threshold": threshold,
    "payroll_credibility_threshold": lambda c, figure: prod(c.all) if c.all else 0,
    "fitted_link_ratio": lambda c, figure: 1 + np.polyval(c.all[::-1], 1 / int(figure["item"])),
    "on_level_factor": lambda c, figure: prod(c.all[:-1]) / c.all[-1],
    "basis_adjustment": lambda c, figure: quotient(c, figure) if c.all else 1,
    "adjusted_losses": lambda c, figure: prod(c.all[:-1]) * (1 + c.one("lae_ratio")),
    "trend_factor": lambda c, figure: c.all[0] ** c.all[1],
    "loss_cost_share": lambda c, figure: 1 - sum(c.all),
    "indicated_change": lambda c, figure: quotient(c, figure) if c("loss_cost_share") else prod(c.all),
    "selected_collectible_ratio": lambda c, figure: sum(c("manual_premium")) / sum(c("collected_premium")),
    "class_total_losses": lambda c, figure: max(0, sum(c.all)),
    "formula_pure_premium": lambda c, figure: c.all[0] * c.all[1] + (1 - c.all[0]) * c.all[2],
}
# These round on the way, so they are recomputed only for a filing that rounds nothing.
UNROUNDED_FORMULAS = {
    "curve_coefficient": curve_coefficient,
    "tail_ratio": lambda c, figure: (1 + (c.all[1] - c.all[0]) / c.all[2]) * prod(c("call_ratio")),
}


def recomputed(figure, explanation, formulas):
    """The figure before its rounding, or None for a quantity that has no formula here."""
    c = Cited(explanation)
    if figure.cells["is_selected"]:
        return c.one("value")
    if explanation.formula.startswith("the middle of"):
        return median(c.all)
    if explanation.formula in (
        "sum of the segments",
        "sum of the categories",
        "sum of the years",
        "sum of the level products",
    ):
        return sum(c.all)
    return formulas[figure.source](c, figure.cells) if figure.source in formulas else None
