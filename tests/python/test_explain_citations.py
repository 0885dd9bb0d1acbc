"""Every figure can be explained, and what it cites is what went into it."""

import re
from collections import defaultdict
from graphlib import TopologicalSorter

import duckdb
import pytest

from explain_arithmetic import FORMULAS, UNROUNDED_FORMULAS, recomputed
from explain_cases import ACCIDENT, BOOK, NUDGED, OTHERS, SHIPPED, with_claims
from ratefiling.derivations.explain.citations import Explainer
from ratefiling.derivations.explain.results import FilingRows, ResultsFile
from ratefiling.derivations.explain.tree import tree_lines
from ratefiling.engine.build import build
from ratefiling.filings import schema
from ratefiling.filings.project import shipped
from ratefiling.results.publishing.results_file import write_results_file

FILINGS = [*SHIPPED.values(), ACCIDENT, BOOK, *OTHERS]
WHAT_IF = NUDGED["pa_2022"][0][0].filing_id
NAMES = [*(filing.filing_id for filing in FILINGS), "x_claims", WHAT_IF]


@pytest.fixture(scope="module")
def connection(tmp_path_factory):
    """A build of its own, since the command reads a results file and not the build's database."""
    folder = tmp_path_factory.mktemp("explain")
    what_ifs = [filing for nudged in NUDGED.values() for filing, _ in nudged]
    with build([*FILINGS, with_claims(folder), *what_ifs], shipped()) as built:
        assert not built.errors, "\n".join(map(str, built.errors))
        write_results_file(built.connection, folder / "results.duckdb")
    with duckdb.connect(folder / "results.duckdb", read_only=True) as opened:
        yield opened


@pytest.fixture(scope="module")
def explainers(connection):
    return {name: Explainer(FilingRows(ResultsFile(connection), name)) for name in NAMES}


def explanations(explainer):
    """Of every figure and every step that one cites. A citation that finds no row raises."""
    found, waiting = {}, list(explainer.rows.figures)
    while waiting:
        if (row := waiting.pop()) not in found and not row.is_input:
            found[row] = explainer.explain(row)
            waiting += cited(found[row])
    return found


def cited(explanation):
    return [row for citation in explanation.citations for row in citation.rows]


def test_the_glossary_the_formulas_and_the_figures_name_the_same_quantities(connection):
    glossary, declared, computed = (
        {quantity for (quantity,) in connection.sql(f"select distinct quantity from {table}").fetchall()}
        for table in ("glossary", "explain_formulas", "figures")
    )
    assert glossary == computed == {quantity for quantity in declared if not quantity.startswith("lookup.")}


@pytest.mark.parametrize("name", NAMES)
def test_every_figure_ends_at_input_rows_without_a_cycle(explainers, name):
    found = explanations(explainers[name])
    assert found
    TopologicalSorter({row: cited(explanation) for row, explanation in found.items()}).prepare()
    for row, explanation in found.items():
        if not explanation.citations:
            # Only a constant, an empty product or an empty sum has nothing to cite.
            assert float(row.cells.get("found") or row.cells["value"]) in (0, 1), row
        for citation in explanation.citations:
            assert all(bool(citation.columns) == each.is_input for each in citation.rows), citation.declared
            assert set(citation.columns) <= set(citation.rows[0].cells), citation.declared


def test_every_case_dependency_and_lookup_is_used(connection, explainers):
    cases = connection.sql("select distinct case_number, formula, condition, cites from explain_formulas").fetchall()
    declared = {(number, cite) for number, _, _, cites in cases for cite in ["", *cites.split("; ")]}
    used = {
        (explanation.case_number, cite)
        for explainer in explainers.values()
        for explanation in explanations(explainer).values()
        for cite in ["", *(citation.declared for citation in explanation.citations)]
    }
    formulas = {number: formula for number, formula, _, _ in cases}
    assert used == declared, "\n".join(f"{formulas[number]}: {cite}" for number, cite in sorted(declared - used))
    lookups = {name for (name,) in connection.sql("select distinct lookup from explain_lookups").fetchall()}
    assert lookups == set(re.findall(r"lookup\.(\w+)", str(cases)))


@pytest.mark.parametrize("name", NAMES)
def test_the_cited_values_give_the_figure_at_the_marked_rounding(explainers, name):
    explainer = explainers[name]
    formulas = FORMULAS | (UNROUNDED_FORMULAS if name == ACCIDENT.filing_id else {})
    checked = 0
    for figure in explainer.rows.figures:
        explanation, value = explainer.explain(figure), figure.cells["value"]
        slack = 0
        if explanation.decimals is not None:
            assert value == pytest.approx(round(value, explanation.decimals), rel=1e-14), figure
            slack = 0.5 * 10**-explanation.decimals
        if name == "x_claims" and figure.source == "statewide_losses":
            continue  # The sums of the records are translated already.
        if (again := recomputed(figure, explanation, formulas)) is not None:
            assert abs(again - value) <= slack + 1e-9 * max(1, abs(value)), (figure, again, explanation.formula)
            checked += 1
    assert checked > 0.6 * len(explainer.rows.figures)


def citers(explainer):
    """The figures that cite each figure, and each input cell as (table, key, column)."""
    found = defaultdict(set)
    for figure, explanation in explanations(explainer).items():
        for citation in explanation.citations:
            for row in citation.rows:
                if not row.is_input:
                    found[row.key].add(figure.key)
                    continue
                table = schema.tables()[row.source.removeprefix("inputs.")]
                for column in citation.columns:
                    found[table.name, tuple(map(row.text, table.key)), column].add(figure.key)
    return found


def moved(connection, base, what_if):
    keys = "quantity, basis, segment, year, item"
    differing = f"""
        select {keys} from (from figures where filing_id = ?) as base
        join (from figures where filing_id = ?) as what_if using ({keys})
        where abs(base.value - what_if.value) > 1e-11 * abs(base.value)
    """
    return set(connection.execute(differing, [base, what_if]).fetchall())


@pytest.mark.parametrize("base", NUDGED)
def test_a_figure_moves_only_if_its_tree_reaches_the_changed_cell(connection, explainers, base):
    citing, effective = citers(explainers[base]), 0
    for what_if, cell in NUDGED[base]:
        reached, waiting = set(), [cell]
        while waiting:
            waiting += (new := citing[waiting.pop()] - reached)
            reached |= new
        movers = moved(connection, base, what_if.filing_id)
        assert movers <= reached, cell
        effective += bool(movers)
    assert effective > 0.7 * len(NUDGED[base])


def test_without_rounding_a_figure_moves_with_each_cell_that_it_cites(connection, explainers):
    citing = citers(explainers[ACCIDENT.filing_id])
    for what_if, cell in NUDGED[ACCIDENT.filing_id]:
        still = citing[cell] - moved(connection, ACCIDENT.filing_id, what_if.filing_id)
        # A change from before the year is in both levels.
        assert {key[0] for key in still} <= ({"on_level_factor"} if cell[0] == "level_changes" else set()), cell


def test_a_parallelogram_cites_only_the_changes_that_reach_its_year(explainers):
    explainer = explainers[ACCIDENT.filing_id]
    dates = {
        figure.cells["year"]: [row.text("effective_date") for row in cited(explainer.explain(figure))[1:]]
        for figure in explainer.rows.having("average_level_index", ("segment",), ("premium",))
    }
    assert dates["2016"] == []
    assert dates["2018"] == ["2017-04-01"]
    assert dates["2020"] == ["2019-07-01", "2017-04-01"]


def whole_tree(explainer, quantity):
    return "\n".join(tree_lines(explainer, explainer.rows.all(quantity)[0], float("inf"), cut_lists=False))


def test_a_what_if_names_the_filing_that_gave_a_row(explainers):
    assert re.search(
        r"input tails \(triangle premium\): .*\[from pa_2022\]", whole_tree(explainers[WHAT_IF], "filed_change")
    )


def test_claim_records_appear_only_as_sums(explainers):
    tree = whole_tree(explainers["x_claims"], "manual_rate")
    assert "input claims, summed (class_code " in tree
    assert "input translation_factors" in tree
    assert "Per-claim limit" in tree
    assert "private" not in tree
