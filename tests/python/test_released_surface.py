"""A program written against release 0.1.0 keeps working. Anything may be added, and nothing lost or changed."""

import json

import click
import duckdb
import pytest

from ratefiling.cli import main
from ratefiling.filings import schema
from released_support import RELEASED, changed_figures

SURFACE = json.loads((RELEASED / "surface.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", SURFACE["commands"])
def test_a_command_takes_what_it_took_and_needs_nothing_more(name):
    parameters = main.get_command(click.Context(main), name).params
    arguments = [each for each in parameters if isinstance(each, click.Argument)]
    found = {f"argument {position}": each for position, each in enumerate(arguments)}
    found |= {flag: each for each in parameters if isinstance(each, click.Option) for flag in each.opts}
    released = SURFACE["commands"][name]
    for flag, was in released.items():
        assert flag in found
        assert getattr(found[flag], "is_flag", False) == was["is_flag"], flag
        assert found[flag].multiple or found[flag].nargs == -1 or not was["many"], flag
        assert was["default"] in (None, found[flag].default), flag
    needed = {found[flag] for flag, was in released.items() if was["required"]}
    assert {each for each in parameters if each.required} <= needed


@pytest.mark.parametrize("name", SURFACE["input_tables"])
def test_an_input_table_takes_what_it_took_and_needs_nothing_more(name):
    columns, released = schema.tables()[name].columns, SURFACE["input_tables"][name]
    assert released.keys() <= columns.keys()
    for each in columns.values():
        was = released.get(each.name, {})
        assert was.get("required") or not each.required, each.name
        assert was.get("default") in (None, each.default), each.name
        if was and each.keywords:
            assert set(was.get("keywords", ["any text"])) <= set(each.keywords), each.name


def test_every_result_table_keeps_its_columns_their_types_and_its_parquet_file(shipped_run):
    out, _ = shipped_run
    with duckdb.connect(out / "results.duckdb", read_only=True) as connection:
        for name, released in SURFACE["result_tables"].items():
            if not name.startswith("main.explain_"):  # The manual says not to build on these.
                columns = {row[0]: row[1] for row in connection.execute(f"describe {name}").fetchall()}
                assert {column: columns.get(column) for column in released} == released, name
                assert (out / "parquet" / f"{name.removeprefix('main.').replace('.', '/')}.parquet").is_file()


def test_every_figure_of_the_shipped_filings_keeps_its_name_and_value(shipped_run):
    assert changed_figures(RELEASED / "figures.parquet", shipped_run[0] / "results.duckdb") == []
