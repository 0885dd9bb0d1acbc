"""A made-up carrier that adopts the made-up bureau's loss costs, and its made-up policies."""

from collections.abc import Iterator
from itertools import accumulate

from example_filing.drawing import Cells, Draws, table
from ratefiling.filings.filing import TableData

POLICIES = 1200
PERIODS = ("current", "proposed")
POLICY_COLUMNS = "policy_id class_code exposure experience_mod schedule_factor book_segment"
# Each class's current loss cost, and its weight among the policies. The codes and the costs are made up.
CLASSES = {
    "0110": ("Field crops", 3.41, 2),
    "0125": ("Landscaping", 4.18, 5),
    "1210": ("Bakeries", 2.36, 3),
    "1340": ("Machine shops", 2.07, 4),
    "1425": ("Plastics molding", 2.71, 2),
    "1560": ("Printing", 1.34, 2),
    "2105": ("Carpentry", 6.12, 6),
    "2230": ("Electrical wiring", 2.88, 5),
    "2315": ("Plumbing and heating", 3.25, 5),
    "2470": ("Roofing", 11.64, 2),
    "3110": ("Trucking, local", 5.47, 4),
    "3225": ("Warehouses", 3.09, 2),
    "3340": ("Auto repair", 2.19, 5),
    "4105": ("Grocery stores", 1.62, 4),
    "4220": ("Other retail stores", 1.08, 8),
    "4335": ("Restaurants", 1.17, 10),
    "4450": ("Hotels", 1.73, 2),
    "5110": ("Nursing homes", 2.54, 2),
    "5225": ("Physicians and dentists", 0.24, 7),
    "5340": ("Schools", 0.39, 2),
    "6105": ("Outside sales", 0.21, 4),
    "6210": ("Clerical", 0.11, 9),
}
CLERICAL, PER_PERSON, DEVIATED = "6210", "7105", "2470"
SEGMENTS = {"1": "Manufacturing", "2": "Contractors", "0": "Contractors", "3": "Transport and trades"}
EXPENSES = {
    "production": (0.118, 0.115),
    "general": (0.072, 0.074),
    "taxes_and_fees": (0.035, 0.035),
    "profit_and_contingencies": (0.035, 0.04),
}
DISCOUNTS = {10_000: 0.091, 200_000: 0.113, 1_750_000: 0.123}


def company(draws: Draws) -> dict[str, TableData]:
    costs: list[Cells] = [
        (code, f"{cost:.2f}", f"{cost * 0.96 * draws.factor(0.06):.2f}", "", *_deviations(code), name)
        for code, (name, cost, _) in CLASSES.items()
    ]
    costs += [
        (PER_PERSON, "148.00", "139.00", "non_payroll", "", "", "Household workers, per person"),
        ("7220", "", "1.95", "", "", "", "Solar installers (new)"),
        ("7335", "3.80", "", "", "", "", "Film processing (withdrawn)"),
    ]
    reason = "The formula's multiplier, with the modification that our own experience supports"
    return {
        "company_rating": table(
            "period modification size_discount_factor expense_constant_factor multiplier expense_constant "
            "minimum_premium_multiplier maximum_minimum_premium target_change reason",
            ("current", 0.93, 0.945, 1.02, 1.33, 180, 150, 900, "", "As approved last year"),
            ("proposed", 0.95, 0.945, 1.023, "", 200, 150, 950, 1, reason),
        ),
        "company_expenses": table(
            "period name provision",
            *((period, name, each[at]) for at, period in enumerate(PERIODS) for name, each in EXPENSES.items()),
        ),
        "loss_costs": table(
            "class_code current_loss_cost proposed_loss_cost exposure_basis current_deviation proposed_deviation "
            "description",
            *costs,
        ),
        "premium_discounts": table(
            "period from_premium discount", *((period, *layer) for period in PERIODS for layer in DISCOUNTS.items())
        ),
    }


def _deviations(code: str) -> Cells:
    return (1.1, 1.15) if code == DEVIATED else ("", "")


def policies(draws: Draws) -> Iterator[Cells]:
    ends = list(accumulate(weight for _, _, weight in CLASSES.values()))
    for number in range(1, POLICIES + 1):
        name, place = f"MADE-UP-{number:04}", draws.share() * ends[-1]
        if number % 40 == 0:
            yield name, PER_PERSON, 1 + draws.count(0.6), "", "", "Households"
            continue
        code = next(code for code, end in zip(CLASSES, ends, strict=True) if place < end)
        payroll = round(520_000 * draws.factor(1.35) / 100) * 100
        is_rated = payroll * CLASSES[code][1] / 100 > 5000
        mod = f"{0.97 * draws.factor(0.16):.2f}" if is_rated else ""
        schedule = f"{0.8 + 0.05 * int(7 * draws.share()):.2f}" if is_rated else ""
        terms = mod, schedule, SEGMENTS.get(code[0], "Main street")
        yield name, code, payroll, *terms
        if code != CLERICAL and draws.share() < 0.55:
            yield name, CLERICAL, round(payroll * 0.002 * draws.factor(0.5)) * 100, *terms
