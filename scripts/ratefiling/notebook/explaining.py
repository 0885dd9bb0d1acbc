"""The tree of `ratefiling explain`, for a build in memory."""

from collections.abc import Mapping

from ratefiling.derivations.explain.choosing import choose_figure, choose_filing
from ratefiling.derivations.explain.citations import Explainer
from ratefiling.derivations.explain.results import open_results
from ratefiling.derivations.explain.tree import tree_lines
from ratefiling.engine.build import Build
from ratefiling.engine.private_folder import private_folder
from ratefiling.results.publishing.results_file import RESULTS, write_results_file


class Tree(str):
    """Text that a notebook shows as lines."""

    def __repr__(self) -> str:
        return str(self)


def explain(
    built: Build, filing_id: str, quantity: str, keys: Mapping[str, str | None], depth: float | None, full: bool
) -> Tree:
    with private_folder() as folder:
        write_results_file(built.connection, folder / RESULTS)
        with open_results(folder / RESULTS) as opened:
            rows = choose_filing(opened, filing_id)
            lines = tree_lines(Explainer(rows), choose_figure(rows, quantity, keys), depth, cut_lists=not full)
    return Tree("\n".join(lines))
