"""One policy's premium. Policies are too many and too private to be figures, so each is found by its id."""

from collections.abc import Mapping

from ratefiling.derivations.terms import Operand
from ratefiling.filings.problems import BadInput
from ratefiling.results.reader import FilingResults
from ratefiling.text.spelling import match

PERIODS = ("current", "proposed")


def is_policy_premium(quantity: str) -> bool:
    return bool(match(quantity, ["policy_premium"]))


def choose_policy(results: FilingResults, keys: Mapping[str, object]) -> Operand:
    """The item is the policy_id, and the segment a period. With no period, it is the change between the two."""
    if not results.keys("book_policies"):
        raise BadInput(f"{results.filing_id} has no policy_premium: it has no policies.")
    period = match(str(keys["segment"]), PERIODS)
    if keys["item"] is None or keys["basis"] or keys["year"] or (keys["segment"] and not period):
        raise BadInput("Give the policy_id as the item and, for one period alone, current or proposed as the segment.")
    if not (found := results.policies("policy_id = ?", str(keys["item"]))):
        raise BadInput(f"{results.filing_id} has no policy {keys['item']!r}. The table policy_impacts lists them.")
    is_change = not period and found[0].change is not None
    return Operand(found[0], "change" if is_change else f"{period or 'proposed'}_premium")
