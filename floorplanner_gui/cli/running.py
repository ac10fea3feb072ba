"""Carrying out a command line. Whatever happens, it ends in a message and an exit status."""

import tempfile
import traceback
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module

from ..model import InputError
from . import console
from .arguments import parse
from .outcome import Exit, Outcome


def run_line(argv: Sequence[str], started: float) -> int:
    console.prepare()
    try:
        outcome = _run(parse(argv, started))
    except KeyboardInterrupt:
        outcome = Outcome(error="Interrupted", status=Exit.INTERRUPTED)
    except InputError as error:
        outcome = Outcome(error=str(error), status=Exit.BAD_INPUT)
    except Exception as error:
        outcome = Outcome(error=_logged(error), status=Exit.FAULT)
    return _show(outcome, as_json="--json" in argv)


def _run(args: Namespace) -> Outcome:
    module, function = args.run
    command = getattr(import_module(f"{__package__}.{module}"), function)
    with console.reserving_output(args.json):
        outcome: Outcome = command(args)
    return outcome


def _show(outcome: Outcome, as_json: bool) -> int:
    if outcome.error:
        console.warn(f"floorplanner: {outcome.error}")
    try:
        if as_json:
            console.print_json(
                {**outcome.entry, **({"error": outcome.error} if outcome.error else {})}
            )
        elif outcome.text:
            console.print_text(outcome.text)
    except OSError as error:
        console.warn(f"floorplanner: Cannot write to standard output: {error.strerror}")
        return Exit.BAD_INPUT
    return outcome.status


def _logged(error: Exception) -> str:
    """Keep the traceback in a file, and say where."""
    if isinstance(error, MemoryError):
        return "There is not enough memory"
    message = f"Something unexpected went wrong ({type(error).__name__}: {error})"
    try:
        descriptor, path = tempfile.mkstemp(prefix="floorplanner-", suffix=".log")
        with open(descriptor, "w", encoding="utf-8", errors="backslashreplace") as log:
            traceback.print_exception(error, file=log)
    except OSError:
        return message
    return f"{message}. The details are in {path}"
