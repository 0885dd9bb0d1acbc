import pytest

from ratefiling.results.display import Precision
from ratefiling.text.numbers import format_change, format_number


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        ((1.0023 + 1.0010) / 2, 4, "1.0017"),
        (2.675, 2, "2.68"),
        (-2.675, 2, "-2.68"),
        (-0.00004, 4, "0.0000"),
        (2_272_376_856.5, 0, "2,272,376,857"),
    ],
)
def test_numbers_round_half_up(value, decimals, text):
    assert format_number(value, decimals) == text


@pytest.mark.parametrize(
    ("factor", "text"), [(0.9401, "-5.99%"), (1.007, "+0.70%"), (1.00001, "0.00%"), (0.85835, "-14.16%")]
)
def test_a_change_agrees_with_its_rounded_factor(factor, text):
    assert format_change(factor) == text


def test_printed_decimals_win_then_the_nearest_rounding_rule():
    def key(segment, basis="reported", quantity="link_ratio"):
        return quantity, basis, segment, "2020", "1"

    rules = {("link_ratio", "adjusted"): 2, ("link_ratio", "medical"): 3, ("link_ratio", "medical_paid"): 5}
    precision = Precision({"link_ratio": 4}, rules, {key("medical_paid", "adjusted"): "1.2"})
    assert precision.decimals(key("medical_paid", "adjusted"), 1) == 1
    assert precision.decimals(key("medical_paid"), 1) == 5
    assert precision.decimals(key("medical_paid", quantity="bridge_ratio"), 1) == 5
    assert precision.decimals(key("medical_incurred", "adjusted"), 1) == 3
    assert precision.decimals(key("premium", "adjusted"), 1) == 2
    assert precision.decimals(key("premium"), 1) == 4
    assert precision.format(key("premium"), 0.949975, is_selected=True) == "0.949975"


@pytest.mark.parametrize(
    ("key", "rule", "decimals"),
    [
        ("on_level_premium,,,2020,", "on_level_premium,premium", 2),
        ("premium_development_factor,,,2020,", "premium_development_factor,premium", 2),
        ("normalized_frequency,,,2020,", "normalized_frequency,frequency", 2),
        ("level_index,,residual,2020,current", "level_index,premium", 2),
        ("level_product,,medical,2020,2020-01-01", "level_product,premium", None),
        ("cumulative_factor,,wage_loss_paid,,1", "cumulative_factor,adjusted", 2),
        ("cumulative_factor,,wage_loss_paid,,1", "cumulative_factor,wage_loss", 2),
        ("cumulative_factor,,premium,,1", "cumulative_factor,adjusted", None),
        ("loss_ratio,,medical,2020,paid", "loss_ratio,medical_paid", 2),
        ("loss_ratio,,total,2020,paid", "loss_ratio,total", None),
        ("loss_ratio_with_excess,,total,,", "loss_ratio_with_excess,total", 2),
        ("manual_change,,medical,,voluntary", "manual_change,medical", None),
        ("annual_trend,,medical,,base", "annual_trend,", 2),
        ("annual_trend,,medical,,2020-01-01", "annual_trend,", None),
    ],
)
def test_a_rounding_row_reaches_the_figures_that_the_models_round(key, rule, decimals):
    bases = {"wage_loss_paid": "adjusted", "premium": "reported"}
    precision = Precision({}, {tuple(rule.split(",")): 2}, {}, bases=bases)
    assert precision.rounded_to(tuple(key.split(","))) == decimals


def test_a_total_has_the_decimals_of_its_longest_part():
    precision = Precision({}, {("loss_ratio", ""): 3, ("loss_ratio", "medical"): 5}, {})
    assert precision.rounded_to(("loss_ratio", "", "total", "2020", "paid")) == 5


@pytest.mark.parametrize(("rounded", "shown"), [(2, 4), (6, 6)])
def test_a_selected_link_ratio_loses_no_digit_of_its_average(rounded, shown):
    precision = Precision({"selected_link_ratio": 4}, {("link_ratio_average", "medical"): rounded}, {})
    assert precision.decimals(("selected_link_ratio", "", "medical_paid", "", "1"), 1.5) == shown
