"""The tree of `ratefiling explain`, for a build in memory."""

from ratefiling.derivations.explain.tree import tree_lines
from ratefiling.engine.build import Build
from ratefiling.results.reader import FigureKey, FilingResults


class TreeText(str):
    """Text that a notebook shows as lines."""

    def __repr__(self) -> str:
        return str(self)


def explain(built: Build, filing_id: str, key: FigureKey, depth: float | None, full: bool) -> TreeText:
    return TreeText("\n".join(tree_lines(FilingResults(built.connection, filing_id), key, depth, cut_lists=not full)))
