"""The checks that take a build: those across tables, and those of the calculation."""

import sys
from collections.abc import Sequence

from ratefiling.engine.build import build
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput, Problem, refuse_warnings
from ratefiling.filings.project import Project


def validate(filings: Sequence[FilingInputs], project: Project, strict: bool = False) -> list[Problem]:
    """Raises BadInput with every problem if any is an error, and otherwise prints and returns them."""
    with build(filings, project, problems_only=True) as built:
        told = [problem for problem in built.problems if not problem.accepted_reason]
    if built.errors:
        raise BadInput(told)
    if strict:
        refuse_warnings(told)
    for problem in told:
        print(problem, file=sys.stderr)
    return built.problems
