"""A folder's save that fails or is cut off."""

import errno
from pathlib import Path

import pytest

from ratefiling.files.reading.loading import load_filings
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import shipped
from ratefiling.workbench.saving.swap import swap_files
from ratefiling.workbench.source import SavedFiling


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def stopped_save(folder, monkeypatch, error):
    """Stops at the second of two files. Gives the files as they were, and as they should be."""
    save_filing(shipped().filings["example_carrier"], folder)
    before, replace = contents(folder), Path.replace
    files = {name: before[name].replace(b"bureau's", b"state's") for name in ("selections.csv", "tails.csv")}

    def failing(source, target):
        if target == folder / "tails.csv":
            raise error
        return replace(source, target)

    with monkeypatch.context() as patch, pytest.raises(type(error)):
        patch.setattr(Path, "replace", failing)
        swap_files(folder, files)
    assert before | files != before
    return before, before | files


def test_a_failed_save_puts_the_old_files_back(tmp_path, monkeypatch):
    before, _ = stopped_save(tmp_path / "mine", monkeypatch, OSError(errno.EACCES, "Permission denied"))
    assert contents(tmp_path / "mine") == before


def test_a_save_that_is_cut_off_is_refused_until_it_is_finished(tmp_path, monkeypatch):
    _, after = stopped_save(folder := tmp_path / "mine", monkeypatch, SystemExit())
    with pytest.raises(BadInput, match="unfinished save"):
        load_filings([str(folder)], shipped())
    SavedFiling.read([str(folder)])
    assert contents(folder) == after
