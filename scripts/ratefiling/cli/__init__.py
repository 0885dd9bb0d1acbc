"""The ratefiling command: finds the subcommands and turns failures into exit statuses."""

import importlib
import io
import pkgutil
import sys
import traceback
from typing import Any

import click

from ratefiling.cli import commands
from ratefiling.filings.problems import BadInput, Failure

DIFFERS, BAD_INPUT, FAILED = 1, 2, 3


class Commands(click.Group):
    """Imports a subcommand only when it is called, since some need libraries that take seconds to load."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        # import_.py holds the command whose name is a Python keyword.
        return sorted(module.name.rstrip("_") for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        for module in pkgutil.iter_modules(commands.__path__):
            if module.name.rstrip("_") == cmd_name:
                command: click.Command = importlib.import_module(f"{commands.__name__}.{module.name}").command
                return command
        return None

    def invoke(self, ctx: click.Context) -> Any:
        if isinstance(sys.stdout, io.TextIOWrapper):  # Its encoding may lack a letter of a user's text.
            sys.stdout.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except BadInput as error:
            click.echo(str(error), err=True)
            ctx.exit(BAD_INPUT)
        except (BrokenPipeError, click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except (Failure, OSError) as error:
            click.echo(f"error: {error}", err=True)
            ctx.exit(FAILED)
        # Python's and click's own status for these two is 1, which here means that results were written.
        except Exception:
            click.echo(f"{traceback.format_exc()}error: ratefiling failed in a way that it didn't foresee.", err=True)
            ctx.exit(FAILED)
        except KeyboardInterrupt:
            ctx.exit(130)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="ratefiling")
def main() -> None:
    """Compute US workers' compensation rate filings.

    Exit status: 0 done; 1 results were written, but a printed figure doesn't tie out or a class book doesn't balance;
    2 bad input; 3 any other failure, such as a full disk.
    """
