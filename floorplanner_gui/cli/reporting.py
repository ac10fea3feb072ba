"""The `report` command."""

from argparse import Namespace
from collections.abc import Sequence

from ..files.report import report_entry, report_text
from ..model import Project
from .outcome import Exit, Outcome
from .projects import open_sound_project


def report(args: Namespace) -> Outcome:
    return reported(open_sound_project(args.file), args)


def reported(project: Project, args: Namespace, notes: Sequence[str] = ()) -> Outcome:
    entry = report_entry(project, notes, args.units)
    text = "" if args.json else report_text(project, entry, args.units)
    return Outcome(
        text, entry, Exit.INCOMPLETE if entry["unplaced"] or entry["problems"] else Exit.DONE
    )
