"""300 made-up classes, whose losses are drawn around costs that differ from their present pure premiums."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from example_filing.drawing import Cells, Draws, table
from ratefiling.filings.filing import TableData

MANUAL_YEARS = (2019, 2020, 2021)
PERMISSIBLE_LOSS_RATIO = 0.70
SERIOUS_COST = 240_000
HAZARD_GROUPS = {"A": 0.83, "B": 0.88, "C": 0.94, "D": 0.99, "E": 1.06, "F": 1.12, "G": 1.19}
# Each injury type's share of losses, average cost, medical share, and translation factor.
INJURIES = {
    "death": (0.02, 420_000, 0.15, 1.25),
    "permanent_total": (0.05, 900_000, 0.60, 1.60),
    "major": (0.43, 215_000, 0.48, 1.55),
    "minor": (0.19, 46_000, 0.50, 1.35),
    "temporary": (0.24, 15_000, 0.58, 1.20),
    "medical_only": (0.07, 1_300, 1.00, 1.05),
}
CATEGORY_SHARES = (0.50, 0.43, 0.07)


@dataclass(frozen=True)
class Group:
    first_code: int
    pure_premium: float
    payroll: float
    collectible_ratio: float
    lowest_hazard: int
    trades: str
    kinds_of_work: str


GROUPS = {
    "manufacturing": Group(
        5, 2.1, 110e6, 1.06, 1,
        "Bakery Beverage Brick Cable Carpet Chemical Clothing Dairy Electronics Furniture "
        "Glass Leather Machinery Paint Paper Plastics Rubber Steel Textile Tool",
        "manufacturing assembly finishing packing repair",
    ),
    "contracting": Group(
        3000, 4.2, 45e6, 1.11, 3,
        "Bridge Cabinet Concrete Drywall Elevator Fence Flooring Heating Insulation Masonry "
        "Paving Pipeline Plumbing Railway Roofing Sewer Siding Sign Tunnel Wiring",
        "construction installation maintenance removal inspection",
    ),
    "other": Group(
        6000, 1.0, 420e6, 1.03, 0,
        "Airport Bank Cinema Clinic College Farm Garage Grocery Hospital Hotel "
        "Laundry Library Marina Museum Nursery Pharmacy Restaurant School Stadium Warehouse",
        "operations clerical delivery cleaning security",
    ),
}  # fmt: skip
# The last classes of the last group are rated per person.
NON_PAYROLL = ("Domestic workers", "Volunteer firefighters", "Volunteer ambulance crews", "Jockeys", "School patrols")


def class_book(draws: Draws) -> tuple[dict[str, TableData], dict[str, float]]:
    """The class tables, and each group's yearly premium at the current rates."""
    classes: list[Cells] = []
    exposures: list[Cells] = []
    losses: list[Cells] = []
    premiums = dict.fromkeys(GROUPS, 0.0)
    for name, group in GROUPS.items():
        descriptions = [" ".join(words) for words in product(group.trades.split(), group.kinds_of_work.split())]
        if name == "other":
            descriptions[-len(NON_PAYROLL) :] = NON_PAYROLL
        for number, description in enumerate(descriptions):
            code = f"{group.first_code + 17 * number:04d}"
            is_payroll = description not in NON_PAYROLL
            pure_premium = (group.pure_premium if is_payroll else 180) * draws.factor(0.55)
            present = [f"{pure_premium * share * draws.factor(0.1):.3f}" for share in CATEGORY_SHARES]
            # Earlier swing limits have left some rates well away from their pure premiums.
            rate = sum(map(float, present)) * group.collectible_ratio / PERMISSIBLE_LOSS_RATIO * draws.factor(0.07)
            hazard_group = list(HAZARD_GROUPS)[group.lowest_hazard + int(4 * draws.share())]
            reference = f"{1.2 * pure_premium * draws.factor(0.2):.2f}" if is_payroll and draws.share() < 0.8 else ""
            basis = "payroll" if is_payroll else "non_payroll"
            classes.append((code, name, basis, *present, f"{rate:.2f}", hazard_group, description, reference))

            # Capped, or a cent on one class's rate would move its group by more than the balance tolerance.
            size = (group.payroll if is_payroll else 6_000) * min(draws.factor(1.7), 10)
            true_cost = 0.96 * pure_premium * draws.factor(0.2)
            for age, year in enumerate(MANUAL_YEARS):
                exposure = round(size * 1.03**age * draws.factor(0.06))
                units = exposure / 100 if is_payroll else exposure
                exposures.append((code, year, exposure))
                losses += [(code, year, *row) for row in _losses(draws, units * true_cost, hazard_group)]
                premiums[name] += units * rate / len(MANUAL_YEARS)
    return {
        **_settings(),
        "classes": table(
            "class_code industry_group exposure_basis present_serious present_non_serious present_medical_only "
            "current_rate hazard_group description reference_loss_cost",
            *classes,
        ),
        "class_exposure": table("class_code manual_year exposure", *exposures),
        "class_losses": table(
            "class_code manual_year injury_type benefit reported translated claims excess_over_limit", *losses
        ),
    }, premiums


def _losses(draws: Draws, expected: float, hazard_group: str) -> Iterator[Cells]:
    for injury, (share, average_cost, medical_share, translation) in INJURIES.items():
        claims = draws.count(expected * share / average_cost)
        if not claims:
            continue
        unlimited = claims * average_cost * draws.factor(0.6 / claims**0.5)
        limited = min(unlimited, claims * 2 * SERIOUS_COST * HAZARD_GROUPS[hazard_group])
        for benefit, part, count in [("indemnity", 1 - medical_share, claims), ("medical", medical_share, "")]:
            if part:
                reported, excess = round(part * unlimited / translation), round(part * (unlimited - limited))
                yield injury, benefit, reported, round(part * limited), count, excess or ""


def _settings() -> dict[str, TableData]:
    return {
        "class_book": table(
            "test_years balance_by swing_limit balance_tolerance credibility_exponent medical_standard_share "
            "claim_limit_multiple accident_limit_multiple review_credibility reference_weight "
            "minimum_premium_multiplier expense_constant maximum_minimum_premium",
            (2, "industry_group", 0.2, 0.0005, 0.6667, 0.1, 2, 2, 0.05, 0.5, 150, 250, 2000),
        ),
        "hazard_groups": table("hazard_group relativity", *HAZARD_GROUPS.items()),
        "credibility_standards": table(
            "category full_credibility_claims selected_average_cost",
            ("serious", 175, SERIOUS_COST),
            ("non_serious", 500, ""),
        ),
    }
