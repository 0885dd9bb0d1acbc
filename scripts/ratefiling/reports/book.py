"""Puts a filing's exhibits in order, numbers them and gives them their footnotes."""

from collections.abc import Sequence

from ratefiling.reports.document import Book, Chapter, Exhibit, Topic
from ratefiling.reports.exhibits import (
    call_tables,
    class_pages,
    class_rates,
    development,
    expenses,
    indication,
    loss_ratios,
    on_level,
    rating_values,
    review,
    selections,
    statewide,
    summary,
    tie_out,
    trend,
)
from ratefiling.reports.footnotes import add_footnotes
from ratefiling.reports.layout import panels
from ratefiling.reports.results import FilingResults
from ratefiling.reports.words import long_date

NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV")


def exhibit_book(results: FilingResults) -> Book:
    filing = results.filing
    chapters = [
        Chapter("Summary", summary.exhibits(results), is_numbered=False),
        Chapter("Review", review.exhibits(results), is_numbered=False),
        Chapter("Indication", indication.exhibits(results)),
        Chapter("Expenses and assessments", expenses.exhibits(results)),
        Chapter("Loss ratios", loss_ratios.exhibits(results)),
        Chapter("On-level factors", on_level.exhibits(results)),
        Chapter("Development", development.exhibits(results)),
        Chapter("Trend", trend.exhibits(results)),
        Chapter("Call tables", call_tables.exhibits(results)),
        Chapter("Class rates", [*class_rates.exhibits(results), *statewide.exhibits(results)]),
        Chapter("Class pages", class_pages.exhibits(results), shares_sheet=True),
        Chapter("Rating values", [*rating_values.exhibits(results), *class_rates.expected_loss_rates(results)]),
        Chapter("Selections", selections.exhibits(results)),
        Chapter("Tie-out", tie_out.exhibits(results)),
    ]
    source = f"Filing {filing.filing_id}" + (f", based on {filing.based_on}" if filing.based_on else "")
    book = bind(
        title=filing.title,
        byline=f"{filing.bureau} · {filing.state} · Effective {long_date(filing.effective_date)}",
        headlines=summary.headlines(results),
        colophon=f"{source} · ratefiling {filing.package_version} · input hash {filing.input_hash}",
        chapters=chapters,
    )
    for exhibit in book.exhibits:
        add_footnotes(exhibit, results.label)
    return book


def bind(title: str, byline: str, headlines: Sequence[str], colophon: str, chapters: Sequence[Chapter]) -> Book:
    chapters = [chapter for chapter in chapters if chapter.exhibits]
    for chapter, numeral in zip((chapter for chapter in chapters if chapter.is_numbered), NUMERALS, strict=False):
        chapter.number = numeral
        for position, exhibit in enumerate(chapter.exhibits, 1):
            exhibit.number = f"{numeral}-{position}" if len(chapter.exhibits) > 1 else numeral
    places: dict[Topic, Exhibit] = {}
    book = Book(title, byline, headlines, colophon, chapters, places)
    for position, exhibit in enumerate(book.exhibits, 1):
        # Never made of users' text.
        exhibit.anchor = f"exhibit-{exhibit.number}" if exhibit.number else f"section-{position}"
        for table in exhibit.tables:
            table.panels = panels(table)
        places[exhibit.topic] = exhibit
        places.setdefault(exhibit.topic[:1], exhibit)
    # A figure's place is the first numbered exhibit that shows it.
    for exhibit in sorted(book.exhibits, key=lambda exhibit: not exhibit.number):
        for number in exhibit.numbers():
            if number.key:
                places.setdefault(number.key, exhibit)
    return book
