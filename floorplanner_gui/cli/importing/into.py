"""What the importing commands share: `--into`, and their warnings."""

from argparse import Namespace
from collections.abc import Callable, Iterable
from pathlib import Path

from ...edit.imports import Imported
from ...files.limits import check_limits
from ...model import InputError, Project, new_project
from .. import console


def needs_into(args: Namespace, flag: str) -> None:
    if getattr(args, flag.replace("-", "_")) and not args.into:
        raise InputError(f"--{flag} needs --into, which names the project")


def change_project(path: Path, edit: Callable[[Project], Imported], dry_run: bool = False) -> None:
    """Edits the project in that file, or a new one, and says what happened to it."""
    from ...files.exports.identity import with_guid
    from ...files.project_file import load_project, save_project

    # A script may have made the name with mktemp, which leaves an empty file.
    is_new = not path.exists() or (path.is_file() and not path.stat().st_size)
    imported = edit(new_project(path.stem) if is_new else with_guid(load_project(path)))
    check_limits(imported.project)
    for note in imported.notes:
        console.warn(note)
    if not dry_run:
        save_project(imported.project, path, backup=not is_new)
    console.warn(f"{path} was left as it is" if dry_run else f"Wrote {path}")


def warn_of(warnings: Iterable[str]) -> None:
    for warning in warnings:
        console.warn(f"Warning: {warning}")
