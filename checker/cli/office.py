"""The option `--basis-dir`, which every command that reads a project or a basis has."""

import os
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from checker.resources import BASIS_DIR

_WITHOUT = ("attach", "history", "verify", "init", "schema")  # what is stored holds its own basis
_HELP = f"The office's folder of basis files. Default: the variable {BASIS_DIR}."
_holder = typer.Typer(add_completion=False, rich_markup_mode=None)


def _take(folder: str | None) -> None:
    """It is kept in the environment, which the processes that run several files inherit."""
    if folder:
        os.environ[BASIS_DIR] = folder


@_holder.command()
def _declare(
    basis_dir: Annotated[
        str | None, typer.Option(metavar="DIR", help=_HELP, callback=_take, expose_value=False)
    ] = None,
) -> None:
    """Typer makes an option only from a function's parameter."""


class Commands(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        options = typer.main.get_command(_holder).params
        for name, command in self.commands.items():
            command.params += [] if name in _WITHOUT else options
