"""Dates as people and spreadsheets write them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta

from ratefiling.files.reading.grid import EPOCH, SheetNumber, Unreadable

REMEDY = "Write it as YYYY-MM-DD."
MIDNIGHT = re.compile(r"[T ]+(0?0:00(:00(\.0+)?)?(Z|\+00:?00)?|12:00(:00)? ?AM)$", re.IGNORECASE)
YEAR_FIRST = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})|([0-9]{4})([0-9]{2})([0-9]{2})")
YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})")
# With dots or dashes and a short year, it is more likely a section of a statute.
DAY_FIRST = re.compile(
    r"(?<![\w/.-])(?:1[3-9]|2[0-9]|3[01])([-/.])(?:0?[1-9]|1[0-2])\1(?:(?:19|20)[0-9]{2}|(?<=/)[0-9]{2})(?![\w/])"
)
NAMED_MONTH = re.compile(r"(?:[a-z]+day )?(?:([a-z]{3,9}) ([0-9]{1,2})|([0-9]{1,2}) ([a-z]{3,9})) ([0-9]{4}|[0-9]{2})")


def read_date(cell: str | SheetNumber, doubt: str = "") -> str:
    """`doubt` is a sentence that says why the day may come first, where it may."""
    text = MIDNIGHT.sub("", str(cell))
    with suppress(ValueError):
        found = _date(text, cell.epoch if isinstance(cell, SheetNumber) else EPOCH, doubt)
        if 1900 <= found.year <= 2999:
            return found.isoformat()
    raise Unreadable("The cell is not a date.", REMEDY)


def shows_month_first(text: str) -> bool:
    parts = YEAR_LAST.fullmatch(MIDNIGHT.sub("", text))
    return parts is not None and int(parts[3]) > 12


def all_in_early_january(texts: Iterable[str]) -> bool:
    """Changes take effect on the first of a month, so 01/04/2015 and 01/10/2016 with no 04/01 have the day first."""
    found = [(int(parts[1]), int(parts[3])) for text in set(texts) if (parts := YEAR_LAST.fullmatch(text))]
    return all(month == 1 and day <= 12 for month, day in found) and sum(day > 1 for _, day in found) > 1


def _date(text: str, epoch: datetime, doubt: str) -> date:
    if parts := YEAR_FIRST.fullmatch(text):
        return date(*(int(part) for part in parts.groups() if part))
    if serial := re.fullmatch(r"([1-7][0-9]{4})(\.0*)?", text):  # Excel's count of days. A bare year is too small.
        return (epoch + timedelta(int(serial[1]))).date()
    if parts := YEAR_LAST.fullmatch(text):
        month, day = int(parts[1]), int(parts[3])
        if 12 < month <= 31 and day <= 12:
            remedy = f"{REMEDY} Check the other dates too: a spreadsheet may have swapped their days and months."
            raise Unreadable("The day comes first, so the filing's other dates could be misread.", remedy)
        if day <= 12 and day != month and (doubt or parts[2] == "."):
            raise Unreadable(f"The date could have the day or the month first. {doubt}".strip(), REMEDY)
        return date(_year(parts[4]), month, day)
    words = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b", "", text.lower())
    if parts := NAMED_MONTH.fullmatch(" ".join(re.split(r"[-/., ]+", words))):
        name = re.sub("^sept$", "sep", parts[1] or parts[4])
        month = datetime.strptime(name, "%b" if len(name) == 3 else "%B").month
        return date(_year(parts[5]), month, int(parts[2] or parts[3]))
    raise ValueError(text)


def _year(digits: str) -> int:
    year = int(digits)
    if len(digits) == 4:
        return year
    if 40 <= year < 60:
        raise Unreadable(f"The year could be 19{digits} or 20{digits}.", REMEDY)
    return year + (2000 if year < 40 else 1900)
