"""Writes the made-up filings into the seeds: python scripts/make_example_filing.py"""

from example_filing import example, example_carrier
from example_filing.blend import blend
from ratefiling.files.team.seeds import replace_filings
from ratefiling.files.team.transaction import changing_project

if __name__ == "__main__":
    with changing_project() as changes:
        replace_filings(changes, {filing.filing_id: filing for filing in [example(), example_carrier(), *blend()]})
