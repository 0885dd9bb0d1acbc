"""A first memorandum to edit. It names only figures that the filing's tables are sure to give."""

from collections.abc import Iterator, Mapping, Sequence

from ratefiling.filings.filing import InputRow
from ratefiling.text.words import spoken, titled

GivenTables = Mapping[str, Sequence[InputRow]]


def draft_memorandum(tables: GivenTables, with_trends: bool = True) -> list[InputRow]:
    sections = dict(_sections(tables, with_trends))
    return [
        {"position": str(10 * number), "heading": heading, "text": text}
        for number, (heading, text) in enumerate(sections.items(), 1)
    ]


def _sections(tables: GivenTables, with_trends: bool) -> Iterator[tuple[str, str]]:
    yield "Purpose", "This memorandum summarizes the filing. The exhibits that follow derive each figure."
    for row in tables.get("indication", []):
        market, prices = row["market"], spoken(row["price_basis"]) + "s"
        yield (
            "The indication",
            f"The indicated change in {market} market {prices} is **{{indicated_change.{market}%}}**, a factor of "
            f"{{indicated_change.{market}}}. The change that is filed is {{filed_change.{market}%}}.",
        )
        yield (
            "Experience",
            "The premium and losses of the experience years are developed to ultimate and brought to current levels. "
            "Their loss ratio averages {average_loss_ratio.total%} before trend, and "
            "{average_trended_loss_ratio.total%} after it.",
        )
        segments = [trend["segment"] for trend in tables.get("trends", [])]
        if with_trends and (lines := [f"- {titled(name)}: {{annual_trend.{name}.base%}}" for name in segments]):
            yield "Trend", "\n".join(["The yearly trends, before any break, are:", "", *lines])
    if tables.get("class_book"):
        yield "Class rates", "Each class's experience is weighted by its credibility, and the rates are then balanced."
    if tables.get("company_rating"):
        yield (
            "Company rates",
            "Each rate is the loss cost times the multiplier and any deviation. The multiplier is now "
            "{loss_cost_multiplier.current}, and **{loss_cost_multiplier.proposed}** is proposed.",
        )
