"""Problems as a frame, and the exception that carries them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from typing import TYPE_CHECKING

from ratefiling.filings.problems import BadInput, Problem

if TYPE_CHECKING:
    import pandas as pd

COLUMNS = ["filing_id", "severity", "rule", "table_name", "location", "row", "row_key", "column", "value"]
COLUMNS += ["cause", "remedy", "accepted_reason"]


class InputError(ValueError):
    """A filing, a setting or an argument is at fault. Nothing has been changed."""

    def __init__(self, problems: Sequence[Problem] | str) -> None:
        self._found = BadInput(problems).problems
        super().__init__("\n".join(map(str, self._found)))

    def __reduce__(self) -> tuple[object, ...]:
        """So that it can come back from another process."""
        return type(self), (self._found,)

    @property
    def problems(self) -> "pd.DataFrame":
        """A row for each problem, with the columns of `Filing.problems`."""
        return problems_frame(self._found)


def problems_frame(problems: Sequence[Problem]) -> "pd.DataFrame":
    import pandas as pd

    frame = pd.DataFrame([{**asdict(problem), "table_name": problem.table} for problem in problems], columns=COLUMNS)
    return frame.astype(dict.fromkeys(COLUMNS, "str") | {"row": "Int64"})


@contextmanager
def raising_input_errors() -> Iterator[None]:
    try:
        yield
    except BadInput as error:
        raise InputError(error.problems) from None
