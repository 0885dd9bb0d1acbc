"""The inputs in which two filings differ, by what the cells mean and not how they are spelled."""

import filecmp
from collections.abc import Iterator, Sequence
from pathlib import Path

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.filings.records import RECORD_TABLES
from ratefiling.results.comparison import Difference

Meaning = str | float | frozenset[str]


def meaning(row: InputRow, column: schema.InputColumn) -> Meaning:
    text = shown(row, column)
    if text and column.is_number:
        try:
            return float(text)
        except ValueError:  # A seed that was edited by hand. The build reports it.
            return text
    if column.unit in ("years", "dates", "names"):
        return frozenset(text.split())
    return text.lower() if column.unit == "flag" else text


def shown(row: InputRow, column: schema.InputColumn) -> str:
    default = "" if column.default is None else str(column.default).lower()
    return row.get(column.name) or default


def key_of(row: InputRow, table: schema.InputTable) -> tuple[Meaning, ...]:
    return tuple(meaning(row, table.columns[name]) for name in table.key)


def key_words(row: InputRow, table: schema.InputTable) -> str:
    return ", ".join(f"{name} {row[name]}" for name in table.key if row.get(name))


def same_rows(name: str, first: Sequence[InputRow], second: Sequence[InputRow]) -> bool:
    return first == second or not any(row_differences(schema.tables()[name], first, second))


def row_differences(
    table: schema.InputTable, first: Sequence[InputRow], second: Sequence[InputRow]
) -> Iterator[Difference]:
    before, after = ({key_of(row, table): row for row in rows} for rows in (first, second))
    # What a filing inherits shows in the other tables.
    columns = [
        each for name, each in table.columns.items() if name not in (*table.key, "based_on", "without", "signer")
    ]

    def cells(row: InputRow | None) -> str | None:
        return (
            None
            if row is None
            else ", ".join(f"{each.name} {row[each.name]}" for each in columns if row.get(each.name))
        )

    for key, either in (before | after).items():
        if key not in before or key not in after:
            yield Difference(table.name, key_words(either, table), "", cells(before.get(key)), cells(after.get(key)))
            continue
        for column in columns:
            if meaning(before[key], column) != meaning(after[key], column):
                sides = shown(before[key], column), shown(after[key], column)
                yield Difference(table.name, key_words(either, table), column.name, *sides)


def input_differences(first: FilingInputs, second: FilingInputs) -> list[Difference]:
    """Both filings come with their inherited tables. The printed figures and the memorandum are no input."""
    found = [
        difference
        for name, table in schema.tables().items()
        if name not in ("published", "memorandum")
        for difference in row_differences(table, first.rows(name), second.rows(name))
    ]
    for name in RECORD_TABLES:
        files = first.records.get(name), second.records.get(name)
        if any(files) and not (files[0] and files[1] and filecmp.cmp(files[0], files[1], shallow=False)):
            before, after = (Path(*file.parts[-2:]).as_posix() if file else None for file in files)
            found.append(Difference(name, "", "file" if all(files) else "", before, after))
    return found
