"""Windows' rules for files and arguments, imitated on any system."""

import os
import sys
from pathlib import Path

import pytest

from file_support import command, folder, snapshot
from ratefiling import cli
from ratefiling.files.team import seeds, transaction
from ratefiling.files.writing import saving
from ratefiling.filings.problems import BadInput, Failure
from ratefiling.results.publishing import results_folder, swap
from ratefiling.results.publishing.results_folder import check_folder, replace_results


class WindowsOs:
    """pathlib would fail if os.name itself were changed."""

    name = "nt"

    def __getattr__(self, name):
        return getattr(os, name)


@pytest.fixture
def held(monkeypatch):
    """Makes the system Windows. The files put in this list are open in Excel: no link to them can be changed."""
    for module in (cli, seeds, transaction, saving, results_folder, swap, sys.modules["click.core"]):
        monkeypatch.setattr(module, "os", WindowsOs(), raising=False)
    files = []

    def guard(change):
        def guarded(*paths, dir_fd=None):
            for path in paths:
                if os.access(path, os.F_OK, dir_fd=dir_fd):
                    found = os.stat(path, dir_fd=dir_fd)
                    if any(os.path.samestat(found, file.stat()) for file in files):
                        raise PermissionError(13, "The file is being used by another process", str(path))
            return change(*paths, **({} if dir_fd is None else {"dir_fd": dir_fd}))

        return guarded

    for name in ("rename", "replace", "unlink"):
        monkeypatch.setattr(os, name, guard(getattr(os, name)))
    return files


def write(root, *names, text="old"):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return root


@pytest.fixture
def team(tmp_path, monkeypatch):
    assert command("init", tmp_path).exit_code == 0
    monkeypatch.chdir(write(tmp_path, "a.csv", "b.csv", "c.csv"))
    return tmp_path


def change(*names):
    with transaction.changing_project() as changes:
        for name in names:
            changes.replace(Path(name)).write_text("new")


@pytest.mark.parametrize("name", ["a.csv", "b.csv", "c.csv"])
def test_an_open_seed_leaves_every_seed_as_it_was(team, held, name):
    before = snapshot(team)
    held.append(team / name)
    with pytest.raises(Failure, match=f"{name} can't be changed.*Nothing was changed.*Excel"):
        change("added.csv", "a.csv", "b.csv", "c.csv")
    assert snapshot(team) == before


def test_a_seed_opened_half_way_is_put_back_by_the_next_command(team, held, monkeypatch):
    before, replace = snapshot(team), Path.replace

    def open_two(source, target):
        if "new" in source.parts and source.name == "c.csv":
            held.extend([team / "a.csv", team / "c.csv"])
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", open_two)
    with pytest.raises(Failure, match=r"not all back.*a\.csv"):
        change("a.csv", "b.csv", "c.csv")
    assert (team / "b.csv").read_text() == "old"
    held.clear()
    change()
    assert snapshot(team) == before


def test_an_open_result_leaves_the_earlier_set_and_nothing_else(tmp_path, held):
    out, names = tmp_path / "out", ["a/exhibits.xlsx", "b/exhibits.xlsx"]
    replace_results(write(tmp_path / "1", *names), out)
    before = snapshot(out)
    held.append(out / names[1])
    with pytest.raises(Failure, match="earlier ones are unchanged"):
        replace_results(write(tmp_path / "2", *names, text="new"), out)
    assert snapshot(out) == before


@pytest.mark.parametrize("name", ["copy", "copy.xlsx"])
def test_a_saved_filing_passes_through_no_private_folder(tmp_path, monkeypatch, name):
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: (modes.append(mode), mkdir(path, mode)))
    assert command("new", tmp_path / name).exit_code == 0
    assert set(modes) == {0o777}


def test_arguments_keep_their_signs_and_wildcards_still_match(tmp_path, held, monkeypatch):
    monkeypatch.chdir(write(tmp_path, "a.xlsx", "b.xlsx", "Rates [2]", "Rates 2"))
    monkeypatch.setenv("WORD", "expanded")
    monkeypatch.setattr(sys, "argv", ["ratefiling", "run", "pa$WORD", "%WORD%", "*.xlsx", "Rates [2]", "~/x"])
    monkeypatch.setattr(cli.main, "make_context", lambda name, arguments, **_: sys.exit(arguments))
    with pytest.raises(SystemExit) as given:
        cli.main()
    assert given.value.code == ["run", "pa$WORD", "%WORD%", "a.xlsx", "b.xlsx", "Rates [2]", str(Path.home() / "x")]


def test_a_device_s_name_is_refused_before_any_work(tmp_path, held):
    for name in ("con", "aux.xlsx", "com1"):
        done = command("export", "pa_f_2018", "--to", tmp_path / name)
        assert (done.exit_code, "for a device" in done.output) == (2, True)
    with pytest.raises(BadInput, match=r"name nul for a device.*--tables-only"):
        check_folder(tmp_path, ["console/report.html", "nul/report.html"])
    assert not any(tmp_path.iterdir())


def test_elsewhere_a_device_s_name_draws_a_warning(tmp_path):
    for arguments in (["new", tmp_path / "con"], ["export", folder(tmp_path), "--to", tmp_path / "aux"]):
        done = command(*arguments)
        assert (done.exit_code, "warning: Windows keeps" in done.stderr) == (0, True)
    (warning,) = replace_results(write(tmp_path / "1", "con/a", "con/b", "console/a"), tmp_path / "out")
    assert "name con for a device" in warning
