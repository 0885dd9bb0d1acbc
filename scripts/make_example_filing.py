"""Writes the made-up filing `example` into the seeds: python scripts/make_example_filing.py"""

from example_filing import example
from ratefiling.files.team.seeds import replace_filings
from ratefiling.files.team.transaction import changing_project

if __name__ == "__main__":
    with changing_project() as changes:
        replace_filings(changes, {"example": example()})
