"""The answer in plain words, and what drives it."""

from ratefiling.filings import schema
from ratefiling.reports.document import Block, Exhibit, Paragraph
from ratefiling.reports.exhibits import class_rates, policy_impact, review, tie_out, warnings
from ratefiling.reports.exhibits.drivers import drivers
from ratefiling.reports.shown import ShownResults
from ratefiling.results.reader import FigureKey
from ratefiling.text.numbers import counted
from ratefiling.text.words import (
    as_filed,
    capitalized,
    listed,
    long_date,
    movement,
    percent,
    prices,
    spoken,
    titled,
    year_list,
)

MOST_BARS = 11  # With more, their names would overlap, so those that change nothing are left to the table.


def headlines(results: ShownResults) -> list[str]:
    lines = []
    for market in results.markets:
        line = (
            f"{prices(market.market, market.price_basis, len(results.markets) > 1)} {movement(market.indicated_change)}"
        )
        if percent(market.filed_change) != percent(market.indicated_change):
            filed = movement(market.filed_change).removeprefix(movement(market.indicated_change)[:5])
            is_selected = results.figures[FigureKey("filed_change", item=market.market)].is_selected
            line += f" as indicated, and {filed} {as_filed(bool(results.filing.based_on), is_selected)}"
        lines.append(capitalized(line))
    return [*(lines or _class_headlines(results)), *policy_impact.headline(results)] or [results.filing.title]


def _class_headlines(results: ShownResults) -> list[str]:
    scopes = [row for row in class_rates.scopes(results) if row.achieved_change is not None]
    if not scopes and (rates := results.rows("class_rates")):
        return [f"First rates for {counted(len(rates), 'class', 'classes')}"]
    return [
        f"{'Class' if len(results.rows('class_balance')) == 1 else titled(row.scope)} rates "
        f"{movement(row.achieved_change or 0)} on average"
        for row in scopes
    ]


def exhibits(results: ShownResults) -> list[Exhibit]:
    blocks: list[Block] = []
    if results.filing.based_on:
        blocks.append(Paragraph(_inheritance(results)))
    if results.filing.has_indication:
        blocks.append(Paragraph(" ".join([_basis(results), *_weighting(results)])))
    if results.rows("class_rates"):
        blocks.append(Paragraph(class_rates.overview(results)))
    if results.keys("loss_cost_multiplier"):
        blocks.append(Paragraph(policy_impact.overview(results)))
    if results.rows("review"):
        blocks.append(review.verdict(results))
    if results.rows("reconciliation"):
        blocks.append(tie_out.verdict(results))
    blocks += warnings.verdict(results)
    blocks += drivers(results) or policy_impact.chart(results) or class_rates.spread_chart(results)
    return [Exhibit(("summary",), "Summary", blocks)]


def _inheritance(results: ShownResults) -> str:
    filing = results.filing
    own = [name for name in schema.tables() if name != "filing" and results.source_of(name) == filing.filing_id]
    without = results.row("inputs.filing").without
    text = f"This filing is based on {filing.based_on}. Tables of its own: {listed(own) or 'none'}."
    return f"{text} Tables left out: {listed(without)}." if without else text


def _basis(results: ShownResults) -> str:
    years = results.years("trended_loss_ratio")
    main = results.markets[0]
    factor = results.shown(FigureKey("indicated_change", item=main.market))
    return (
        f"The indicated change in {prices(main.market, main.price_basis, len(results.markets) > 1)} "
        f"is a factor of {factor}. "
        f"It rests on {spoken(results.filing.origin_basis)}{'s' if len(years) > 1 else ''} {year_list(years)}, "
        f"valued at {long_date(results.filing.valuation_date)}, developed to ultimate "
        f"and trended to {long_date(results.row('inputs.indication').trend_to_date)}."
    )


def _weighting(results: ShownResults) -> list[str]:
    sentences = [
        f"The {spoken(row.origin_basis)}s of {row.other_filing} are blended in, with a weight of {row.weight:g}."
        for row in results.rows("int_blends")
    ]
    if results.keys("indication_credibility"):
        sentences.append(f"The experience has a credibility of {results.shown(FigureKey('indication_credibility'))}.")
    return sentences
