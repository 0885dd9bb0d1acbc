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
    accepted_reason: str = ""

    @property
    def is_open_warning(self) -> bool:
        return self.severity == "warning" and not self.accepted_reason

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
        text = " ".join(filter(None, [self.cause, self.remedy, self.rule and f"Rule: {self.rule}"]))
        return ": ".join(filter(None, [self.severity, place, text]))


class BadInput(Exception):
    """The user's files or arguments are at fault. Nothing has been changed."""

    def __init__(self, problems: Iterable[Problem] | str) -> None:
        self.problems = [Problem("", "", problems)] if isinstance(problems, str) else list(problems)
        super().__init__("\n".join(map(str, self.problems)))


def refuse_warnings(problems: Iterable[Problem]) -> None:
    """For --strict."""
    found = [problem for problem in problems if not problem.accepted_reason]
    if any(problem.is_open_warning for problem in found):
        cause = "--strict allows no open warning. Mend each, or give its rule and a reason in accepted_warnings."
        raise BadInput([*found, Problem("", "", cause)])


class Failure(Exception):
    """The work could not be done, through no fault of the input."""
