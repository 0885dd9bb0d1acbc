"""Labels for call data that are valued some months after each year end."""

from calendar import month_abbr, month_name

from ratefiling.reports.shown import ShownResults


def calendar_year(results: ShownResults, year: int) -> str:
    months = results.months_after_year_end
    return f"{year} (to {month_abbr[months]} {year + 1})" if months else str(year)


def valuation_notes(results: ShownResults) -> list[str]:
    if not (months := results.months_after_year_end):
        return []
    age = months + (24 if results.filing.origin_basis == "policy_year" else 12)
    return [
        f"A calendar year stands for the twelve months to the end of the next {month_name[months]}. "
        f"Report 1 is {age} months from the start of the {results.year_name}."
    ]
