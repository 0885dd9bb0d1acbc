"""Comparing two filings."""

import duckdb

from ratefiling.filings.filing import Filing
from ratefiling.filings.project import shipped
from ratefiling.what_ifs.comparison import _class_rate_lines, _load
from ratefiling.what_ifs.differences import Difference, input_differences
from ratefiling.what_ifs.walk import can_walk, plan_walk
from small_filings import indication, small
from support import case, ratefiling, write_folder


def test_cells_are_compared_by_meaning():
    first = small("a", trends="segment,first_year,last_year,excluded_years | loss,2019,2021,2019 2020")
    second = small(
        "a",
        trends="segment,first_year,last_year,excluded_years | loss,2019,2021,2020 2019",
        tails="triangle,from_report,method,value,horizon | loss_paid,3,value,1.1000,100",
        experience_years="origin_year,weight | 2021,1.0 | 2020,1 | 2019,1",
    )
    assert input_differences(first, second) == []


def test_codes_are_compared_as_text():
    first, second = (
        case("a", class_exposure=f"class_code,manual_year,exposure | {code},2020,5") for code in ("06", "6")
    )
    assert input_differences(first, second) == [
        Difference("class_exposure", "class_code 06, manual_year 2020", "", "exposure 5", None),
        Difference("class_exposure", "class_code 6, manual_year 2020", "", None, "exposure 5"),
    ]


def test_a_blank_cell_shows_as_its_default():
    found = input_differences(small("a"), small("a", indication=indication(paid_weight="")))
    assert found == [Difference("indication", "", "paid_weight", "1", "0.5")]


def test_claim_files_are_compared_by_content(tmp_path):
    for name, text in (("a", "1"), ("b", "1"), ("c", "2")):
        (tmp_path / name).write_text(text)
    a, b, c = (Filing("x", {}, tmp_path / name) for name in "abc")
    assert input_differences(a, b) == []
    assert [difference.table for difference in input_differences(a, c)] == ["claims"]


def test_a_walk_needs_the_same_call_data_and_two_indications():
    filings = shipped().filings
    assert can_walk(filings["pa_2015"], filings["pa_2015"])
    assert not can_walk(filings["pa_2015"], filings["pa_2018"])
    assert not can_walk(filings["pa_f_2018"], filings["pa_f_2018"])


def test_a_walk_parts_the_indications_settings_and_ends_at_the_second_filing():
    second = small("b", indication=indication(future_benefit_factor="1.1", trend_to_date="2025-01-01"))
    first_step, last_step = plan_walk(small("a"), second, {"step"})
    assert (first_step.group, first_step.filing.filing_id, last_step.group) == (
        "trend date",
        "step_2",
        "future benefits",
    )
    [settings] = first_step.filing.rows("indication")
    assert (settings["trend_to_date"], settings["future_benefit_factor"]) == ("2025-01-01", "")
    assert last_step.filing is second


def test_a_folder_does_not_hide_the_filing_that_it_is_compared_with(tmp_path, monkeypatch):
    write_folder(small("pa_2022"), tmp_path)
    monkeypatch.chdir(tmp_path)
    (first, second), _ = _load("pa_2022", "./pa_2022", [], shipped())
    assert first is shipped().filings["pa_2022"]
    assert second.rows("tails")[0]["triangle"] == "loss_paid"


def test_class_rates_are_counted_by_the_way_that_they_move():
    with duckdb.connect() as connection:
        connection.execute("create table class_rates (filing_id text, class_code text, manual_rate double)")
        rows = [("a", code, 2) for code in "12345"] + [("b", "1", 2), ("b", "2", 3), ("b", "3", 3), ("b", "4", 1)]
        connection.executemany("insert into class_rates values (?, ?, ?)", rows)
        a, b, c = (Filing(name, {}) for name in "abc")
        assert _class_rate_lines(connection, a, b) == ["Class rates in both: 4. Higher in B: 2. Lower in B: 1."]
        assert _class_rate_lines(connection, a, c) == []


def test_two_versions_of_one_filing(tmp_path):
    # B's link ratios stop at report 1, and leave report 2 uncovered until its tail is taken too.
    revised = small(
        "draft",
        development_selections="triangle,first_report,last_report,method | loss_paid,1,1,simple",
        tails="triangle,from_report,method,value | loss_paid,2,value,1.25",
        law_adjustments="law,segment,factor | act,loss,0.9",
        trends="segment,first_year,last_year | loss,2020,2021",
    )
    folders = write_folder(small("draft"), tmp_path / "old"), write_folder(revised, tmp_path / "new")
    done = ratefiling("compare", *folders, "--all", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    start = lines.index("A 0.7920")
    # The loss ratios are now 0.9, 0.75 and 0.75: flat over the last two years, and 0.8 on average.
    assert lines[start + 1].startswith("link ratios + tails ")
    assert lines[start + 2].startswith("trend ")
    assert lines[start + 2].endswith(" 0.8000")
    assert lines[start + 3 : start + 5] == ["laws -8.00 0.7200", "B -7.20 0.7200"]
    assert "link ratios can't stand alone and is merged with the next" in lines[start + 5]
    assert "triangle loss_paid: value 1.1 -> 1.25" in lines
    assert "only in B: law act, segment loss: factor 0.9" in lines
    assert "indicated_change [voluntary] 0.7920 0.7200 -9.09%" in lines
    moves = [abs(float(line.split()[-1].rstrip("%"))) for line in lines if line.endswith("%")]
    assert moves == sorted(moves, reverse=True)
    assert not any(line.startswith("reported_premium") for line in lines)


def test_a_filing_that_cannot_be_computed_is_bad_input(tmp_path):
    folder = write_folder(case("orphan", "pa_2051"), tmp_path)
    done = ratefiling("compare", "pa_2015", folder, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert "based_on names pa_2051" in done.stderr
