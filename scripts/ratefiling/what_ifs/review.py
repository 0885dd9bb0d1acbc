"""A filing's alternatives, as filings to build and as the rows of the seed that lists them."""

import re
from collections.abc import Iterator
from itertools import chain

from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.what_ifs.alternative import Alternative
from ratefiling.what_ifs.differences import same_rows
from ratefiling.what_ifs.judgements import judgements
from ratefiling.what_ifs.profit import profit_judgements
from ratefiling.what_ifs.usual import usual_alternatives
from ratefiling.what_ifs.variants import Changes, claim_id, variant


def plan_review(
    filing: FilingInputs, taken: set[str], profit: float | None = None
) -> tuple[list[FilingInputs], list[InputRow]]:
    """The filing comes with its inherited tables. `profit` is the provision that its profit model indicates."""
    filings, listed = [], []
    names: set[str] = set()
    for kind, alternative, changes in _distinct(filing, profit):
        name = claim_id(re.sub("[^a-z0-9]+", "_", alternative.name.lower()).strip("_"), names)
        row = {"filing_id": filing.filing_id, "alternative_id": name, "kind": kind, "topic": alternative.topic}
        row |= {"label": " ".join(alternative.label.split()), "obstacle": alternative.obstacle}
        if not alternative.obstacle:
            row["built_as"] = claim_id(f"alternative_{name}", taken)
            # No alternative is priced in policies' premiums, and each would rate them all again.
            unrated: Changes = {"policies": []} if "policies" in filing.records else {}
            filings.append(variant(filing, row["built_as"], name, changes | unrated))
        listed.append(row)
    return filings, listed


def _distinct(filing: FilingInputs, profit: float | None) -> Iterator[tuple[str, Alternative, Changes]]:
    """Leaves out what the filing already does, and what an earlier alternative does."""
    seen: list[Changes] = [{}]
    undone = chain(judgements(filing), profit_judgements(filing, profit))
    for kind, alternatives in (("judgement", undone), ("alternative", usual_alternatives(filing))):
        for alternative in alternatives:
            changes = {
                name: rows for name, rows in alternative.changes.items() if not same_rows(name, rows, filing.rows(name))
            }
            if changes not in seen:
                seen.append(changes)
                yield kind, alternative, changes
