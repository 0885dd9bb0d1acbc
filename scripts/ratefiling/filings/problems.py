"""What can be wrong with a filing, in the form that users read."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    filing_id: str
    table: str
    cause: str
    remedy: str = ""
    severity: str = "error"
    location: str = ""  # The file, or the workbook and sheet.
    row: int | None = None  # As a spreadsheet numbers it.
    row_key: str = ""
    column: str = ""
    value: str = ""
    rule: str = ""

    def __str__(self) -> str:
        row = f"row {self.row}" if self.row else ""
        places = [
            self.filing_id,
            f"{self.table} ({self.location})" if self.table and self.location else self.table or self.location,
            f"{row} ({self.row_key})" if row and self.row_key else row or self.row_key,
            f"column {self.column}" if self.column else "",
            f"value {self.value!r}" if self.value else "",
        ]
        place = ", ".join(filter(None, places))
        return ": ".join(filter(None, [self.severity, place, f"{self.cause} {self.remedy}".strip()]))


class BadInput(Exception):
    """The user's files or arguments are at fault. Nothing has been changed."""

    def __init__(self, problems: Iterable[Problem] | str) -> None:
        self.problems = [Problem("", "", problems)] if isinstance(problems, str) else list(problems)
        super().__init__("\n".join(map(str, self.problems)))


class Failure(Exception):
    """The work could not be done, through no fault of the input."""
