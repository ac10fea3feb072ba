"""Opening the editor, and the self-test."""

from argparse import Namespace
from pathlib import Path

from ..files.resources import example_named
from .outcome import Outcome
from .qt_needs import require_display, require_libraries


def edit(args: Namespace) -> Outcome:
    require_display()
    from ..ui import app

    example = example_named(args.file) if args.file else None
    path = Path(args.file) if args.file and not example else None
    return Outcome(status=app.run(path, example))


def self_test(_: Namespace) -> Outcome:
    require_libraries()
    from ..ui.self_test import run

    return Outcome(status=run())
