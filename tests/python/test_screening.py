"""Great Expectations is spared only the tables in which it would find nothing."""

from ratefiling.files.reading.expectations import rule_problems
from ratefiling.files.reading.screening import suspect_tables
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.project import shipped


def texts_to_try(column):
    bounds = [bound for bound in (column.min, column.above, column.max, column.below) if bound is not None]
    if column.is_number:
        return ["", *(str(bound + step) for bound in bounds for step in (-1, 0, 1))]
    return ["", "?", *column.keywords[:1]]


def test_it_suspects_just_the_tables_that_break_a_rule():
    tried = []
    for table in schema.tables().values():
        row = next((row for filing in shipped().filings.values() for row in filing.rows(table.name)), {})
        changed = [[row | {name: text}] for name, column in table.columns.items() for text in texts_to_try(column)]
        tried += [{table.name: TableData(rows)} for rows in ([row], [row, row], *changed)]
    filings = [FilingInputs(f"case_{number}", tables) for number, tables in enumerate(tried)]
    faulty = {problem.filing_id for problem in rule_problems(filings, schema.tables().values())}
    assert 200 < len(faulty) < len(filings) - 200
    assert {filing.filing_id for filing in filings if suspect_tables([filing])} == faulty
