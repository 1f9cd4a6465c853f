"""The `aedesflow` command."""

import sys

from aedesflow import __version__
from aedesflow.cli.launch import run
from aedesflow.errors import UserError
from aedesflow.pipeline.runs.shortages import shortage
from aedesflow.pipeline.terminal.user import help_text

__all__ = ["main", "run"]


def main() -> None:
    command, *arguments = sys.argv[1:] or ["--help"]
    try:
        if command == "run":
            run(arguments)
        elif command == "init":
            # Imported here so that `run` does not wait for pandas.
            from aedesflow.pipeline.init import main as init

            init(arguments)
        elif command == "--version":
            print(__version__)
        elif command in ("-h", "--help"):
            print(help_text("help.commands"))
        else:
            raise UserError(f"Unknown command {command!r}.\n{help_text('help.commands')}")
    except Exception as error:
        if not (shortage(error) or isinstance(error, UserError)):
            raise
        sys.exit(f"ERROR: {shortage(error) or error}")
