"""Saving keeps what the user made and gives what the screen showed, even if it fails or is cut off."""

import errno
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

import ratefiling as library
from ratefiling.files.reading.loading import load_filings
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import shipped
from ratefiling.what_ifs.variants import variant
from ratefiling.workbench.saving.swap import swap_files
from ratefiling.workbench.source import SavedFiling
from workbench_support import CARRIER, MARKUP, Refused, visitor  # noqa: F401


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def stopped_save(folder, monkeypatch, error):
    """Stops at the second of two files. Gives the files as they were, and as they should be."""
    save_filing(shipped().filings["example_carrier"], folder)
    before, move = contents(folder), Path.replace
    files = {name: before[name].replace(b"bureau's", b"state's") for name in ("selections.csv", "tails.csv")}

    def failing(source, target):
        if target == folder / "tails.csv":
            raise error
        return move(source, target)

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


@pytest.fixture
def bench(visitor):  # noqa: F811
    return visitor


@pytest.fixture
def folder(tmp_path):
    save_filing(CARRIER, tmp_path / "mine")
    return tmp_path / "mine"


def test_a_csv_file_keeps_its_spelling_and_the_log_keeps_a_replaced_reason(bench, folder):
    lines = [
        '\ufeff"Reason","Triangle","From report","Method","Value","_mine"',
        *(f'"Ours","indemnity_{kind}","9","value","1.0100","a, b"' for kind in ("paid", "incurred")),
        "",
        *(f'"Ours","medical_{kind}","9","value","1.0100",""' for kind in ("incurred", "paid")),
    ]
    (folder / "tails.csv").write_bytes("\r\n".join(lines).encode())
    bench.open(folder)
    bench.set("tail", "medical_paid", value="1.05")
    bench.save("Longer")
    assert (folder / "tails.csv").read_bytes().decode().split("\r\n") == [
        *lines[:-1],
        "Longer,medical_paid,9,value,1.05,",
        "",
    ]
    assert ",Longer,Ours," in (folder / "_changes.csv").read_text()


def test_a_file_in_another_dialect_is_left_alone(bench, folder):
    tails = folder / "tails.csv"
    tails.write_text(tails.read_text().replace(",", ";").replace(".", ","))
    before = contents(folder)
    bench.open(folder)
    bench.set("tail", "medical_paid", value="1.05")
    assert "mine_selected, based on mine" in bench.save()
    assert contents(folder) == before
    bench.do("grid", table="excluded_ratios", rows=[{"key": []}])
    bench.save()
    bench.open(folder.with_name("mine_selected"))
    assert bench.rows("excluded_ratios") == [] and contents(folder) == before


def test_a_workbook_keeps_its_own_columns_and_formats_and_is_not_overwritten(bench, tmp_path):
    save_filing(CARRIER, path := tmp_path / "book.xlsx")
    bench.open(path)
    bench.do("link_value", triangle="medical_paid", report=5, value="1.02")
    bench.do("grid", table="excluded_ratios", rows=[{"key": []}])
    bench.give_reasons("a", "b")
    book = openpyxl.load_workbook(path)
    sheet = book["development_selections"]
    sheet["M1"], sheet["M2"], sheet["M2"].number_format = "_mine", 0.5, "0.0%"
    book.save(path)
    theirs = path.read_bytes()
    with pytest.raises(Refused, match="has changed since it was opened"):
        bench.do("save")
    assert path.read_bytes() == theirs
    bench.do("read_again")
    assert "based on" not in bench.save(MARKUP)
    saved = openpyxl.load_workbook(path)
    mine = saved["development_selections"]["M2"]
    assert (mine.value, mine.number_format, saved.sheetnames) == (0.5, "0.0%", [*book.sheetnames, "_changes"])


def test_changes_follow_a_file_that_was_edited_meanwhile(bench, folder):
    bench.open(folder)
    bench.do("link_value", triangle="medical_paid", report=5, value="1.02")
    bench.set("tail", "medical_paid", value="1.05")
    bench.give_reasons("a", "Longer")
    for name, old, new in [("development_selections", "4,8,volume", "4,8,simple"), ("tails", "1.043", "1.05")]:
        (folder / f"{name}.csv").write_text((folder / f"{name}.csv").read_text().replace(old, new))
    bench.do("read_again")
    change = library.load(folder).what_if("link_ratio.medical_paid.5=1.02").figure("indicated_change")
    assert bench.change == pytest.approx(change, rel=1e-12)
    assert bench.desk.bench.draft.stranded == ["tail: 1.05. The filing has it already. Reason: Longer"]


def test_a_save_does_not_reach_the_other_part_of_a_blend_through_its_base(bench, folder, tmp_path):
    save_filing(variant(replace(CARRIER, filing_id="mine"), "other", "The other part", {}), tmp_path / "other")
    (folder / "blended_filings.csv").write_text("other_filing,weight\nother,0.5\n")
    before = contents(folder)
    bench.open(folder)
    bench.set("tail", "medical_paid", value="1.2")
    assert "other is blended in" in bench.save()
    assert contents(folder) == before


def test_after_a_save_the_judgements_are_priced_on_the_saved_filing(bench, folder):
    bench.open(folder)
    bench.set("tail", "medical_paid", value="1.2")
    bench.do("review")
    bench.save(name="second")
    assert "Try:" not in bench.screen("review")
    bench.do("review")
    row = next(row for row in bench.desk.bench.review.rows if "tail of medical paid (1.2)" in row.label)
    assert row.base_change == pytest.approx(bench.change, rel=1e-12)
    bench.do("alternative", name=row.alternative_id, profit=None)
    assert bench.change == pytest.approx(row.indicated_change, rel=1e-12) != row.base_change


def test_a_new_name_must_be_free_and_a_failed_save_loses_no_change(bench, folder, monkeypatch):
    bench.open(folder)
    bench.edit("filing", title="Ours")
    bench.set("tail", "medical_paid", value="1.05")
    bench.give_reasons("a", "b")
    for name in ("mine", "example", "../up", "Two words", "a.xlsx"):
        with pytest.raises(Refused, match="name"):
            bench.do("save", name=name)
    before = contents(folder)

    def full(number):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(AssertionError, match="No space left"):
        patch.setattr("os.fsync", full)
        bench.do("save")
    bench.open(folder)
    assert len(bench.changes) == 2 and contents(folder) == before
    bench.save(name="second")
    assert bench.rows("filing")[0]["title"] == "Ours" and contents(folder) == before
