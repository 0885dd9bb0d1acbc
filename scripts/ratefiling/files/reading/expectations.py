"""The per-table checks: Great Expectations suites made from the rules in the seeds' YAML."""

import os
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

# Read as the library is imported and as a context is made.
os.environ["GX_ANALYTICS_ENABLED"] = "false"

import pandas as pd
from great_expectations import ExpectationSuite, expectations, get_context
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)

from ratefiling.files.reading.cells import Reported
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.filings.problems import Failure, Problem
from ratefiling.filings.schema import InputColumn, InputTable
from ratefiling.text.spelling import suggestion

EXPECT: Any = expectations  # Its classes are not exported in a way that type checkers accept.
KEY = "row key"  # A column of the frame, beside the table's own.
HINTS = {
    "factor": "Write a factor, not a percent: 1.05 for +5%, 0.97 for -3%.",
    "share": "Write a share or add a percent sign: 0.05 or 5%.",
}
REPEATED = "Delete a row only if it is a copy. If both apply, make one of them: multiply factors, and add amounts."
EVERY_FAILING_ROW = {
    "result_format": "COMPLETE",
    "partial_unexpected_count": 0,
    "return_unexpected_index_query": False,
}


@dataclass(frozen=True)
class Rule:
    name: str  # The same as in macros/inputs/table_problems.sql.
    expectation: Any
    column: str
    cause: str
    remedy: str = ""  # Blank where it depends on the cell.


def rule_problems(filings: Sequence[FilingInputs], tables: Iterable[InputTable]) -> list[Problem]:
    """Each table is validated once for all filings, since a validation costs much the same for any number of rows."""
    settings = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=ProgressBarsConfig(globally=False),
    )
    source = get_context(project_config=settings, mode="ephemeral").data_sources.add_pandas("filings")
    batches = source.add_dataframe_asset("table").add_batch_definition_whole_dataframe("rows")
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "This pattern .* has match groups")
        return [problem for table in tables for problem in _table_problems(table, filings, batches)]


def _table_problems(table: InputTable, filings: Sequence[FilingInputs], batches: Any) -> Iterator[Problem]:
    places = [(filing, index) for filing in filings for index in range(len(filing.rows(table.name)))]
    if not places:
        return
    rows = [row for filing in filings for row in filing.rows(table.name)]
    frame = pd.DataFrame({name: _series(rows, column) for name, column in table.columns.items()})
    keys = [
        (id(filing), *(row.get(name, "") for name in table.key)) for (filing, _), row in zip(places, rows, strict=True)
    ]
    first_with_key: dict[tuple[object, ...], int] = {}
    frame[KEY] = [first_with_key.setdefault(key, position) for position, key in enumerate(keys)]

    rules = list(_rules(table, filled={name for name in table.columns if frame[name].notna().any()}))
    for number, rule in enumerate(rules):
        rule.expectation.meta = {"rule": number}
    suite = ExpectationSuite(table.name, expectations=[rule.expectation for rule in rules])
    for result in batches.get_batch({"dataframe": frame}).validate(suite, result_format=EVERY_FAILING_ROW).results:
        if result.success:
            continue
        if not result.result.get("unexpected_index_list"):
            raise Failure(f"Great Expectations could not check {table.name}: {result.exception_info}")
        rule = rules[result.expectation_config.meta["rule"]]
        for position in result.result["unexpected_index_list"]:
            filing, index = places[position]
            row, data = rows[position], filing.tables[table.name]
            value, cause, first = row.get(rule.column, ""), rule.cause, first_with_key[keys[position]]
            if rule.column == KEY:
                if first == position or any(isinstance(part, Reported) for part in keys[position]):
                    continue
                location, number = data.place(places[first][1])
                elsewhere = f" of {location}" if location != data.place(index)[0] else ""
                cause += f" The first is row {number}{elsewhere}." if number else ""
            elif isinstance(value, Reported):
                continue
            location, number = data.place(index)
            yield Problem(
                filing.filing_id,
                table.name,
                cause,
                rule.remedy or suggestion(value, table.columns[rule.column].keywords),
                location=location,
                row=number,
                row_key=", ".join(f"{name} {row[name][:100]}" for name in table.key if row.get(name)),
                column="" if rule.column == KEY else rule.column,
                value=value[:100],
                rule=rule.name,
            )


def _series(rows: list[InputRow], column: InputColumn) -> Any:
    texts = (row.get(column.name) for row in rows)
    cells = [text if text and not isinstance(text, Reported) else None for text in texts]
    if column.is_number:
        return pd.Series([cell and float(cell) for cell in cells], dtype=float)
    return pd.Series(cells, dtype=object)


def _rules(table: InputTable, filled: set[str]) -> Iterator[Rule]:
    cause = "The key is repeated." if table.key else "The table takes one row."
    yield Rule("repeated_key", EXPECT.ExpectColumnValuesToBeUnique(column=KEY), KEY, cause, REPEATED)
    for name, column in table.columns.items():
        if column.required:
            not_null = EXPECT.ExpectColumnValuesToNotBeNull(column=name)
            yield Rule("blank_cell", not_null, name, "The cell is blank.", "Fill it in.")
        if name in filled:  # The other rules pass over blanks.
            yield from _value_rules(column)


def _value_rules(column: InputColumn) -> Iterator[Rule]:
    name = column.name
    if column.keywords:
        in_set = EXPECT.ExpectColumnValuesToBeInSet(column=name, value_set=list(column.keywords))
        yield Rule("unknown_keyword", in_set, name, "The value is not one of the column's keywords.")
    if column.pattern:
        matches = EXPECT.ExpectColumnValuesToMatchRegex(column=name, regex=column.pattern)
        yield Rule("wrong_form", matches, name, "The value is not of the right form.", f"Write {column.expects}.")
    bounds = {"at least": column.min, "above": column.above, "at most": column.max, "below": column.below}
    if limits := [f"{words} {bound}" for words, bound in bounds.items() if bound is not None]:
        between = EXPECT.ExpectColumnValuesToBeBetween(
            column=name,
            min_value=column.min if column.above is None else column.above,
            max_value=column.max if column.below is None else column.below,
            strict_min=column.above is not None,
            strict_max=column.below is not None,
        )
        remedy = HINTS.get(column.unit, "Correct the value.")
        yield Rule("out_of_range", between, name, f"The value must be {' and '.join(limits)}.", remedy)
