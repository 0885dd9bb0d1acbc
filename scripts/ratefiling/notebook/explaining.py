"""The tree of `ratefiling explain`, for a build in memory."""

from collections.abc import Mapping

from ratefiling.derivations.explain.policies import choose_policy
from ratefiling.derivations.explain.tree import tree_lines
from ratefiling.engine.build import Build
from ratefiling.results.reader import FigureKey, FilingResults


class TreeText(str):
    """Text that a notebook shows as lines."""

    def __repr__(self) -> str:
        return str(self)


def explain(
    built: Build, filing_id: str, figure: FigureKey | Mapping[str, object], depth: float | None, full: bool
) -> TreeText:
    """Bare keys are those of a policy."""
    results = FilingResults(built.connection, filing_id)
    start = figure if isinstance(figure, FigureKey) else choose_policy(results, figure)
    return TreeText("\n".join(tree_lines(results, start, depth, cut_lists=not full)))
