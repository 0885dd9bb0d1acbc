"""What every command does with a failure, and with text that the terminal lacks."""

from click.testing import CliRunner

from file_support import command
from ratefiling.cli import main


def test_an_unforeseen_failure_is_not_taken_for_written_results(tmp_path, monkeypatch):
    monkeypatch.setattr("ratefiling.cli.commands.init.set_up", lambda folder: 1 / 0)
    done = command("init", tmp_path)
    assert done.exit_code == 3
    assert "ZeroDivisionError" in done.stderr


def test_help_and_wrong_usage_keep_their_statuses():
    assert [command("init", *arguments).exit_code for arguments in (["--help"], [])] == [0, 2]


def test_a_letter_that_the_output_can_t_encode_is_escaped(tmp_path):
    done = CliRunner(charset="cp1252").invoke(main, ["new", str(tmp_path / "\u0141" / "zz")])
    assert done.exit_code == 0
    assert "\\u0141" in done.stdout
