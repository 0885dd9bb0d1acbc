"""From a cell as it was saved to text in the seeds' spelling, by its column's unit."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from ratefiling.files.reading import limits
from ratefiling.files.reading.dates import read_date
from ratefiling.files.reading.grid import Broken, GridCell, SheetNumber, Unreadable
from ratefiling.files.reading.numbers import read_number, refuse_percent
from ratefiling.files.reading.valuations import year_in
from ratefiling.filings import schema
from ratefiling.filings.schema import InputColumn
from ratefiling.text.spelling import folded, match, squashed

FLAGS = dict.fromkeys(["true", "t", "yes", "y", "1"], "true") | dict.fromkeys(["false", "f", "no", "n", "0"], "false")
SYNONYMS = {"percapita": "non_payroll"}


@dataclass(frozen=True)
class Convention:
    """How a file writes numbers and dates."""

    decimal_mark: str | None = "."
    date_doubt: str = ""  # Why a date's day may come before its month.
    own_codes: frozenset[str] = frozenset()  # Codes of the filing's that look like marks for a blank, such as NA.


class Reported(str):
    """The text of a cell whose problem is already on the list, so that no rule reports it again."""


class TypedAsNumber(str):
    """A code from a numeric cell, which may have lost its leading zeros."""


def read_cell(cell: GridCell, column: InputColumn, convention: Convention) -> str:
    if isinstance(cell, Broken):
        raise Unreadable(cell.cause, cell.remedy)
    text = str(cell)
    if not text:
        return ""
    if len(text) > limits.CELL_CHARACTERS:
        raise Unreadable(f"The cell passes the limit of {limits.CELL_CHARACTERS:,} characters.", "Shorten it.")
    if column.unit == "year" and len(text) > 5 and (year := year_in(text)):
        return str(year)
    if column.is_number or column.unit == "printed":
        return _number(cell, column, convention)
    match column.unit:
        case "date":
            return read_date(cell, convention.date_doubt)
        case "dates":
            return _dates(cell, convention)
        case "years":
            return " ".join(re.sub(r"\.0+$", "", year) for year in re.findall(r"[^\s,;]+", text))
        case "names":
            return _names(text, column.names or schema.tables())
        case "flag" if text.lower() in FLAGS:
            return FLAGS[text.lower()]
        case "flag":
            raise Unreadable("The cell is neither true nor false.", "Write true or false.")
        case "keyword":
            return match(SYNONYMS.get(squashed(text), text), column.keywords) or text
        case "name":
            return re.sub(r"(?<=\w)[-_]+(paid|incurred)$", r"_\1", folded(text))
        case "code":
            # ="0006" is how a CSV file keeps its zeros in Excel.
            return TypedAsNumber(text) if isinstance(cell, SheetNumber) else re.sub(r'^="([0-9]+)"$', r"\1", text)
    return text


def _number(cell: str | SheetNumber, column: InputColumn, convention: Convention) -> str:
    if isinstance(cell, str):
        digits = read_number(cell, column, convention.decimal_mark)
    else:
        if cell.is_percent:
            refuse_percent(column)
        digits = re.sub(r"^(-?)0+(?=[0-9])", r"\1", cell.digits)
    if not column.is_whole:
        return digits
    whole, _, fraction = digits.partition(".")
    if fraction.strip("0"):
        raise Unreadable("The cell is not a whole number.", "Write it without decimals.")
    return str(int(whole))


def _dates(cell: str | SheetNumber, convention: Convention) -> str:
    try:
        return read_date(cell, convention.date_doubt)
    except Unreadable:
        return " ".join(read_date(part, convention.date_doubt) for part in re.findall(r"[^\s,;]+", str(cell)))


def _names(text: str, known: Collection[str]) -> str:
    phrases = (match(phrase, known) or phrase.lower() for phrase in re.findall(r"[^,;]+", text))
    return " ".join(match(word, known) or word for word in " ".join(phrases).split())
