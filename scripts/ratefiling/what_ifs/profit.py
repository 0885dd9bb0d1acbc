"""A filing's profit provision against its own profit model."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from ratefiling.engine.build import build
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.project import Project
from ratefiling.text.numbers import format_number
from ratefiling.what_ifs.alternative import Alternative
from ratefiling.what_ifs.variants import removed, where


def indicated_profit(filing: FilingInputs, given: Sequence[FilingInputs], project: Project) -> float | None:
    """An alternative is made of inputs, so a filing with a model, own or inherited, is first computed alone."""
    if not filing.rows("profit_model"):
        return None
    with build(given, project) as built:
        sql = "select value from figures where filing_id = ? and quantity = 'indicated_profit_provision'"
        return next((value for (value,) in built.connection.execute(sql, [filing.filing_id]).fetchall()), None)


def profit_judgements(filing: FilingInputs, indicated: float | None) -> Iterator[Alternative]:
    if indicated is None:
        return
    rows = where(filing, "expenses", period="proposed", category="profit")
    provision = format_number(indicated, 4)
    label = f"Profit provision ({sum(Decimal(row['provision']) for row in rows)}) replaced by the model's {provision}"
    own = rows[0] if rows else {"period": "proposed", "name": "indicated_profit", "category": "profit"}
    expenses = [*removed(filing, "expenses", rows)["expenses"], own | {"provision": provision}]
    yield Alternative("indicated_profit", "profit", label, {"expenses": expenses})
