"""Lays a figure's citations out as a tree."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from ratefiling.derivations.explain.choosing import address
from ratefiling.derivations.explain.citations import Citation, Explainer
from ratefiling.derivations.explain.results import Row
from ratefiling.derivations.explain.wording import Wording, input_row

SCREENFUL = 80  # Lines, which set the depth where none is given.
LONG_LIST = 30  # Rows of one citation. A triangle's selections fit, a book's classes don't.
HEAD_OF_LIST = 5


@dataclass
class Branch:
    line: str
    note: str = ""
    branches: list["Branch"] = field(default_factory=list)

    def lines(self, first: str = "", rest: str = "") -> Iterator[str]:
        yield first + self.line
        if self.note:
            yield rest + ("│ " if self.branches else "  ") + self.note
        for position, branch in enumerate(self.branches, start=1):
            is_last = position == len(self.branches)
            yield from branch.lines(rest + ("└─ " if is_last else "├─ "), rest + ("   " if is_last else "│  "))


class Tree:
    """Grows a level at a time, so a figure that is cited twice is opened where it is nearest the top."""

    def __init__(self, explainer: Explainer, figure: Row, cut_lists: bool) -> None:
        self._explainer = explainer
        self._wording = Wording(explainer.rows)
        self._cut_lists = cut_lists
        self._seen: set[Row] = set()
        self._has_cut_list = False
        self.unopened: list[tuple[Row, Branch]] = []
        self._depth = 0
        self._top = self._figure(figure)

    def grow(self) -> None:
        self._depth += 1
        level, self.unopened = self.unopened, []
        for figure, branch in level:
            explanation = self._explainer.explain(figure)
            branch.note = f"= {explanation.formula}"
            branch.branches = [cited for citation in explanation.citations for cited in self._cited(citation)]

    def lines(self) -> list[str]:
        advice = []
        if self.unopened:
            advice += [
                f"Shown to depth {self._depth}. Add --depth {self._depth + 1} for more, or --depth all to go down to"
                " the input rows.",
                'To start from a figure further down, ask for the words after its "...".',
            ]
        if self._has_cut_list:
            advice.append("Add --full to see long lists whole.")
        return [*self._top.lines(), *([""] if advice else []), *advice]

    def _cited(self, citation: Citation) -> list[Branch]:
        is_cut = self._cut_lists and len(citation.rows) > LONG_LIST
        self._has_cut_list |= is_cut
        branches = [
            Branch(input_row(row, citation.columns)) if row.is_input else self._figure(row)
            for row in (citation.rows[:HEAD_OF_LIST] if is_cut else citation.rows)
        ]
        return [*branches, Branch(f"and {len(citation.rows) - HEAD_OF_LIST:,} more like these")] if is_cut else branches

    def _figure(self, figure: Row) -> Branch:
        explanation = self._explainer.explain(figure)
        if figure in self._seen:
            return Branch(f"{self._wording.figure(figure)}  [repeated]")
        line = self._wording.figure(figure) + self._wording.marks(figure, explanation)
        if not explanation.citations:
            return Branch(line, f"= {explanation.formula}")
        self._seen.add(figure)
        branch = Branch(line, f"... {address(figure)}" if figure.is_figure else "...")
        self.unopened.append((figure, branch))
        return branch


def tree_lines(explainer: Explainer, figure: Row, depth: float | None, cut_lists: bool) -> list[str]:
    """With no depth, as many levels as fit a screen or two, and at least one."""
    tree = Tree(explainer, figure, cut_lists)
    fitting: list[str] = []
    for level in count(1):
        tree.grow()
        if depth is None:
            lines = tree.lines()
            if fitting and len(lines) > SCREENFUL:
                return fitting
            fitting = lines
        if level == depth or not tree.unopened:
            break
    return tree.lines()
