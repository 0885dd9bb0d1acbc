"""Writes any change to a filing's tables as settings of --set."""

from collections.abc import Iterator, Sequence
from itertools import count

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.what_ifs.differences import key_of, meaning
from ratefiling.what_ifs.paths import OFF, REASON
from ratefiling.what_ifs.variants import LINKS, Changes, reports_of

OF_THE_BASE = ("based_on", "without")


def setting_text(name: str, parts: Sequence[object], value: str) -> str:
    texts = [str(part) for part in parts]
    quoted = [text if text.replace("_", "").isalnum() else '"' + text.replace('"', '""') + '"' for text in texts]
    return f"{'.'.join([name, *quoted])}={value}"


def key_cells(row: InputRow, table: schema.InputTable) -> list[str]:
    return [row.get(name, "") for name in table.key]


def differing_rows(
    table: schema.InputTable, before: Sequence[InputRow], after: Sequence[InputRow]
) -> Iterator[tuple[InputRow | None, InputRow | None, list[str]]]:
    """Each row as it was and as it is, with the columns that differ. Those that go come first."""
    if before == after:
        return
    old, new = ({key_of(row, table): row for row in rows} for rows in (before, after))
    yield from ((row, None, []) for key, row in old.items() if key not in new)
    for key, row in new.items():
        if key not in old:
            yield None, row, [name for name in table.columns if row.get(name)]
        elif row != old[key]:
            columns = [name for name, each in table.columns.items() if meaning(row, each) != meaning(old[key], each)]
            if columns:
                yield old[key], row, columns


def as_settings(filing: FilingInputs, changes: Changes) -> list[str]:
    settings = []
    for name, rows in changes.items():
        table = schema.tables()[name]
        staying = {key_of(row, table)[:length] for row in rows for length in range(len(table.key) + 1)}
        for old, new, columns in differing_rows(table, filing.rows(name), rows):
            key = key_cells(old or new or {}, table)
            if new is None:
                # The shortest key that reaches no row which stays, so that hundreds of rows go in a few settings.
                length = next(at for at in count() if key_of(old or {}, table)[:at] not in staying)
                settings.append(setting_text(name, key[:length], OFF))
                continue
            own = [column for column in columns if column not in (*table.key, *OF_THE_BASE)]
            for column in own if own or old else columns[:1]:
                settings.append(setting_text(name if old else f"+{name}", [*key, column], new.get(column, "")))
    return list(dict.fromkeys(settings))


def changed_tables(before: FilingInputs, after: FilingInputs) -> Changes:
    return {
        name: after.rows(name)
        for name, table in schema.tables().items()
        if name != "published" and any(differing_rows(table, before.rows(name), after.rows(name)))
    }


def is_alike(before: FilingInputs, after: FilingInputs) -> bool:
    """Setting a selection to what it is only asks for its reason again."""
    return all(
        row and columns == ["reason"] and row.get("reason") == REASON
        for name in changed_tables(before, after)
        for _, row, columns in differing_rows(schema.tables()[name], before.rows(name), after.rows(name))
    )


def rows_to_explain(
    before: FilingInputs, after: FilingInputs, typed: str, only_unexplained: bool
) -> Iterator[tuple[list[str], str | None]]:
    """The table and key of each changed row that takes the change's reason, and the reason that it had.

    `typed` is a reason that was given with the change. A row that is given any other keeps that.
    """
    for name, table in schema.tables().items():
        if name == "published" or "reason" not in table.columns:
            continue
        for old, row, columns in differing_rows(table, before.rows(name), after.rows(name)):
            reason = row.get("reason", "") if row else ""
            is_typed = "reason" in columns and reason != REASON
            if not row or _cut_from(row, before.rows(name)) or (only_unexplained and reason != REASON):
                continue
            if not is_typed or (reason == typed if reason else columns != ["reason"]):
                had = None if is_typed or not old else old.get("reason", "")
                yield [name, *key_cells(row, table)], "" if had == REASON else had


def remainders(before: FilingInputs, after: FilingInputs) -> Iterator[tuple[list[str], list[str]]]:
    """The key of what is left of a range of reports when one is cut out, and the range's own."""
    table = schema.tables()[LINKS]
    for _, row, _ in differing_rows(table, before.rows(LINKS), after.rows(LINKS)):
        if row and (whole := _cut_from(row, before.rows(LINKS))):
            yield [LINKS, *key_cells(row, table)], [LINKS, *key_cells(whole, table)]


def _cut_from(row: InputRow, earlier: Sequence[InputRow]) -> InputRow | None:
    def choice(cells: InputRow) -> InputRow:
        return {name: text for name, text in cells.items() if text and not name.endswith("_report")}

    for each in earlier if "first_report" in row else []:
        if choice(each) == choice(row) and set(reports_of(row)) < set(reports_of(each)):
            return each
    return None
