"""Puts a filing's exhibits in order, numbers them and gives them their footnotes."""

from collections.abc import Sequence
from dataclasses import replace

from ratefiling.reports.collector import collector_paused
from ratefiling.reports.document import Book, Chapter, Exhibit, Number, Topic
from ratefiling.reports.exhibits import (
    call_tables,
    class_pages,
    class_rates,
    company_rates,
    development,
    expenses,
    indication,
    loss_ratios,
    on_level,
    policy_impact,
    profit,
    rating_values,
    review,
    selections,
    statewide,
    summary,
    tie_out,
    trend,
    trend_fits,
    triangles,
    warnings,
)
from ratefiling.reports.footnotes import add_footnotes
from ratefiling.reports.layout import panels
from ratefiling.reports.memorandum import memorandum, signer
from ratefiling.reports.shown import ShownResults
from ratefiling.text.spelling import match
from ratefiling.text.words import listed, long_date

NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV", "XVI")


@collector_paused()
def exhibit_book(results: ShownResults) -> Book:
    filing = results.filing
    loadings, indicated = expenses.exhibits(results), indication.exhibits(results)
    chapters = [
        Chapter("Summary", summary.exhibits(results), is_numbered=False),
        Chapter("Warnings", warnings.exhibits(results), is_numbered=False),
        Chapter("Review", review.exhibits(results), is_numbered=False),
        Chapter("Indication", indicated),
        Chapter(loadings[0].title if len(loadings) == 1 else "Expenses and assessments", loadings, name="expenses"),
        Chapter("Profit provision", profit.exhibits(results)),
        Chapter("Loss ratios", loss_ratios.exhibits(results)),
        Chapter("On-level factors", on_level.exhibits(results)),
        Chapter("Development", [*development.exhibits(results), *triangles.exhibits(results)]),
        Chapter("Trend", [*trend.exhibits(results), *trend_fits.exhibits(results)]),
        Chapter("Call tables", call_tables.exhibits(results)),
        Chapter("Class rates", [*class_rates.exhibits(results), *statewide.exhibits(results)]),
        Chapter("Class pages", class_pages.exhibits(results), shares_sheet=True),
        Chapter("Rating values", [*rating_values.exhibits(results), *class_rates.expected_loss_rates(results)]),
        Chapter("Company rates", company_rates.exhibits(results)),
        Chapter("Policyholder impact", policy_impact.exhibits(results)),
        Chapter("Largest changes", policy_impact.largest_changes(results)),
        Chapter("Selections", selections.exhibits(results)),
        Chapter("Tie-out", tie_out.exhibits(results, indicated)),
    ]
    source = f"Filing {filing.filing_id}" + (f", based on {filing.based_on}" if filing.based_on else "")
    left_out = _left_out(chapters, results.row("inputs.filing").chapters)
    omissions = f" · Chapters left out: {listed(left_out)}" if left_out else ""
    book = bind(
        title=filing.title,
        # A what-if may keep its base's title, and a loose page of it must not pass for the filing.
        running_title=f"Based on {filing.based_on} · {filing.title}" if filing.based_on else filing.title,
        byline=f"{filing.filer} · {filing.state} · Effective {long_date(filing.effective_date)}",
        headlines=summary.headlines(results),
        colophon=f"{source} · ratefiling {filing.package_version} · input hash {filing.input_hash}{omissions}",
        chapters=[chapter for chapter in chapters if chapter.title not in left_out],
    )
    for exhibit in book.exhibits:
        add_footnotes(exhibit, results.label)
    return replace(book, memorandum=memorandum(results, chapters), signer=signer(results))


def _left_out(chapters: Sequence[Chapter], chosen: Sequence[str]) -> list[str]:
    """The unnumbered chapters stay, so that no book gives the answer without its warnings."""
    numbered = [chapter for chapter in chapters if chosen and chapter.is_numbered and chapter.exhibits]
    return [chapter.title for chapter in numbered if not match(chapter.name or chapter.title, chosen)]


def bind(
    title: str, running_title: str, byline: str, headlines: Sequence[str], colophon: str, chapters: Sequence[Chapter]
) -> Book:
    chapters = [chapter for chapter in chapters if chapter.exhibits]
    for chapter, numeral in zip((chapter for chapter in chapters if chapter.is_numbered), NUMERALS, strict=False):
        chapter.number = numeral
        for position, exhibit in enumerate(chapter.exhibits, 1):
            exhibit.number = f"{numeral}-{position}" if len(chapter.exhibits) > 1 else numeral
    places: dict[Topic, Exhibit] = {}
    book = Book(title, running_title, byline, headlines, colophon, chapters, places)
    for position, exhibit in enumerate(book.exhibits, 1):
        # Never made of users' text.
        exhibit.anchor = f"exhibit-{exhibit.number}" if exhibit.number else f"section-{position}"
        for table in exhibit.tables:
            table.panels = panels(table)
        places[exhibit.topic] = exhibit
    _place_figures(book)
    return book


def _place_figures(book: Book) -> None:
    """A figure's place is the first numbered exhibit that shows it, unless its line there cites another that does."""
    shown = {exhibit.anchor: {number.key for number in exhibit.numbers()} for exhibit in book.exhibits}
    for exhibit in (exhibit for exhibit in book.exhibits if exhibit.number):
        book.places.update({key: exhibit for key in exhibit.left_out if key not in book.places})
        for row in (row for table in exhibit.tables for row in table.rows):
            for cell in row.cells:
                is_borrowed = isinstance(cell, Number) and cell.key in getattr(row.cells[0], "sources", ())
                if isinstance(cell, Number) and cell.key and cell.key not in book.places and not is_borrowed:
                    homes = (source for source in book.cited(row.cells[0]) if cell.key in shown[source.anchor])
                    book.places[cell.key] = next(homes, exhibit)
