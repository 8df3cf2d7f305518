"""The `pipeflow` command. Each module here with a `register` function adds its subcommands.

Every module here loads for `pipeflow --help`, so heavy imports stay inside the commands.
"""

import gc
import io
import pkgutil
import sys
from importlib import import_module, metadata
from typing import Annotated

import typer

from pipeflow_teach.errors import InputError


def application() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_pipeflow)
    for found in pkgutil.iter_modules(__path__):
        module = import_module(f"{__name__}.{found.name}")
        if hasattr(module, "register"):
            module.register(app)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A name or a symbol that the terminal's encoding lacks must not end a run.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        application()(prog_name="pipeflow")
    except (InputError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    finally:
        gc.freeze()  # Or Python spends a third of a second on tidying before it exits.


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"pipeflow {metadata.version('pipeflow_teach')}")
        raise typer.Exit


def _pipeflow(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Teach, learn and grade pipe flow."""
