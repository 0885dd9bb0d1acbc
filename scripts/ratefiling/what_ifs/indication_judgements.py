"""A filing's choices from the loss ratio to the change, undone."""

from collections.abc import Iterator

from ratefiling.filings.filing import FilingInputs
from ratefiling.text.words import spoken
from ratefiling.what_ifs.alternative import Alternative
from ratefiling.what_ifs.variants import removed, updated, where


def indication_judgements(filing: FilingInputs) -> Iterator[Alternative]:
    """A review leaves out those that change nothing."""
    for name, topic, label, table, column in (
        ("no_weights_by_premium", "experience", "Years not weighted by premium", "indication", "weight_by_premium"),
        ("no_fixed_expenses", "expenses", "Fixed expenses treated as variable", "expenses", "fixed_share"),
        ("no_differentials", "groups", "Group differentials removed", "industry_groups", "differential"),
    ):
        yield Alternative(name, topic, label, updated(filing, table, filing.rows(table), **{column: ""}))
    yield from _blends(filing)
    if filing.rows("credibility"):
        selected = where(filing, "selections", quantity=("indication_credibility", "complement_change"))
        changes = removed(filing, "selections", selected) | {"credibility": []}
        yield Alternative("full_credibility", "credibility", "The experience given full credibility", changes)
    for row in filing.rows("indication_steps"):
        label = f"Step for {spoken(row['name'])} ({row['factor']}) removed"
        yield Alternative(f"no_step_{row['name']}", "steps", label, removed(filing, "indication_steps", [row]))
    yield Alternative("no_steps", "steps", "All further steps removed", {"indication_steps": []})
    for row in where(filing, "markets", market="residual"):
        if current := row.get("current_multiplier"):
            changes = updated(filing, "markets", [row], proposed_multiplier=current)
            yield Alternative("same_multiplier", "markets", f"Assigned risk multiplier kept at {current}", changes)


def _blends(filing: FilingInputs) -> Iterator[Alternative]:
    for row in filing.rows("blended_filings"):
        other = row["other_filing"]
        label = f"Blend with {other} (weight {row['weight']}) removed"
        yield Alternative(f"no_blend_{other}", "blend", label, removed(filing, "blended_filings", [row]))
        alone = {"blended_filings": [row | {"weight": "1"}]}
        yield Alternative(f"only_{other}", "blend", f"The experience of {other} alone", alone)
