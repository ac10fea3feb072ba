"""The `floorplanner` command. Each subcommand imports only what it needs, when it runs."""

import os
import sys
import tempfile
import time
import traceback
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module

from ..model import InputError
from . import console
from .arguments import parse
from .outcome import Exit, Outcome


def main(argv: Sequence[str] | None = None) -> int:
    # The processor time used so far is near enough the time that Python took to start.
    started = time.monotonic() - (time.process_time() if argv is None else 0)
    argv = sys.argv[1:] if argv is None else list(argv)
    # Starting and spinning these threads takes time from the search, and nothing here needs them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if argv[:1] == ["--solver-process"]:
        from ..solve import worker

        worker.main(argv[1:])
        return Exit.DONE
    console.prepare()
    try:
        return _show(_run(parse(argv, started)), as_json="--json" in argv)
    except KeyboardInterrupt:
        return _show(Outcome(error="Interrupted", status=Exit.INTERRUPTED), "--json" in argv)
    except InputError as error:
        return _show(Outcome(error=str(error), status=Exit.BAD_INPUT), "--json" in argv)
    except Exception as error:
        return _show(Outcome(error=_logged(error), status=Exit.FAULT), "--json" in argv)


def _run(args: Namespace) -> Outcome:
    module, function = args.run
    command = getattr(import_module(f"{__name__}.{module}"), function)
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
