"""Bornhuetter-Ferguson, Cape Cod and Mack against chainladder-python, on triangles that it ships."""

import warnings
from collections.abc import Iterator
from typing import Any

import chainladder
import numpy as np

from ratefiling.engine.build import build
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.project import shipped

TOLERANCE = 1e-9
LOSS_RATIO, DECAY, TREND = 0.7, 0.8, 1.03
# Each method, and the quantity and item of its figures.
FIGURES = {
    "Bornhuetter-Ferguson": ("ultimate_losses", "bf_paid"),
    "Cape Cod": ("ultimate_losses", "cape_cod_paid"),
    "Mack": ("standard_error", ""),
}


def samples() -> Iterator[tuple[str, Any, Any]]:
    """Each triangle with its premium. One that comes without gets a made-up premium."""
    schedule_p = chainladder.load_sample("clrd").groupby("LOB").sum()
    for line in ("wkcomp", "medmal", "othliab"):
        for column in ("CumPaidLoss", "IncurLoss"):
            own = schedule_p.loc[line]
            yield f"{line}_{column.lower()}", own[column], own["EarnedPremDIR"].latest_diagonal
    for name in ("raa", "genins", "ukmotor", "abc", "mw2014"):
        losses = chainladder.load_sample(name)
        premium = losses.latest_diagonal * 0 + 1
        premium.values = np.nanmax(losses.values) * np.linspace(1, 2, losses.shape[2]).reshape(premium.shape)
        yield name, losses, premium


def as_filing(name: str, losses: Any, premium: Any) -> FilingInputs:
    years = [int(year) for year in losses.origin.year]
    calls = [
        ("premium", year, years[-1], "", amount) for year, amount in zip(years, premium.values.ravel(), strict=True)
    ]
    for year, amounts in zip(years, losses.values[0, 0], strict=True):
        calls += [
            ("loss_paid", year, year + lag, amounts[lag - 1] if lag else "", amounts[lag])
            for lag in range(years[-1] - year + 1)
        ]
    tables: dict[str, tuple[str, list[Any]]] = {
        "filing": ("state bureau title effective_date", [("ZZ", "None", name, f"{years[-1] + 1}-01-01")]),
        "indication": (
            "origin_basis market price_basis trend_to_date cape_cod_decay cape_cod_trend",
            [("accident_year", "voluntary", "loss_cost", f"{years[-1] + 2}-01-01", DECAY, TREND)],
        ),
        "experience_years": ("origin_year weight", [(year, 1) for year in years]),
        "call_data": (
            "basis triangle origin_year calendar_year opening_amount closing_amount",
            [("reported", *row) for row in calls],
        ),
        "development_selections": (
            "triangle first_report last_report method",
            [("loss_paid", 1, len(years) - 1, "volume")],
        ),
        "tails": ("triangle from_report method value standard_errors", [("loss_paid", len(years), "value", 1, "true")]),
        "method_weights": ("method weight", [("bf_paid", 1), ("cape_cod_paid", 1)]),
        "expected_loss_ratios": ("segment origin_year ratio", [("loss", year, LOSS_RATIO) for year in years]),
        "trends": ("segment first_year last_year", [("loss", years[0], years[-1])]),
    }
    return FilingInputs(
        name,
        {
            table: TableData([dict(zip(header.split(), map(str, row), strict=True)) for row in rows])
            for table, (header, rows) in tables.items()
        },
    )


def theirs(losses: Any, premium: Any) -> dict[str, Any]:
    """By year. Mack's are preceded by that of all years."""
    developed = chainladder.Development(average="volume", sigma_interpolation="mack").fit_transform(losses)
    mack = chainladder.MackChainladder().fit(developed)
    bf = chainladder.BornhuetterFerguson(apriori=LOSS_RATIO).fit(developed, sample_weight=premium)
    cape_cod = chainladder.CapeCod(decay=DECAY, trend=TREND - 1).fit(developed, sample_weight=premium)
    # At the last age. The column after it is for a tail, and loses the parameter risk where amounts fall.
    errors = np.nan_to_num(mack.mack_std_err_.values[0, 0, :, -2])
    return {
        "Bornhuetter-Ferguson": bf.ultimate_.values.ravel(),
        "Cape Cod": cape_cod.ultimate_.values.ravel(),
        "Mack": np.append(mack.total_mack_std_err_.values.ravel(), errors),
    }


def main() -> None:
    warnings.simplefilter("ignore")
    found = list(samples())
    sql = "select value from figures where filing_id = ? and quantity = ? and item = ? and segment != 'total'"
    sql += " order by year"
    gaps: dict[str, list[float]] = {method: [] for method in FIGURES}
    with build([as_filing(*sample) for sample in found], shipped()) as built:
        if built.errors:
            raise SystemExit("\n".join(map(str, built.errors)))
        for name, losses, premium in found:
            for method, values in theirs(losses, premium).items():
                ours = built.connection.execute(sql, [name, *FIGURES[method]]).fetchall()
                gaps[method] += [
                    abs(own - value) / max(abs(value), 1) for (own,), value in zip(ours, values, strict=True)
                ]
    print(f"Against chainladder-python {chainladder.__version__}, on {len(found)} triangles")
    for method, own in gaps.items():
        print(f"  {method}: {len(own)} figures, largest relative difference {max(own):.1e}")
    if not all(gap <= TOLERANCE for own in gaps.values() for gap in own):
        raise SystemExit(f"A difference is above {TOLERANCE:g}.")


if __name__ == "__main__":
    main()
