"""The `building` command."""

import sys
from argparse import Namespace
from typing import NoReturn

from ...model import InputError
from .. import console
from ..flags.building import USES
from ..outcome import Outcome
from .into import change_project, needs_into, warn_of


def building(args: Namespace) -> Outcome:
    from ...edit.imports.buildings import import_building
    from ...files.bim.building import load_model
    from ...files.cad.spaces import Use
    from ...files.project_file.writing import project_entry

    needs_into(args, "keep-list")
    said = {""}

    def progress(text: str, share: float) -> None:
        if text not in said and sys.stderr.isatty():
            said.add(text)
            console.warn(text)

    model, chosen = load_model(args.model, args.units, progress), {}
    for use in USES:
        for text in getattr(args, use):
            if not (tiles := model.named(text)):
                warn_of([f"--{use} changes nothing: no space of the model is named “{text}”."])
            chosen.update(dict.fromkeys(tiles, Use(use)))
    reading = model.read(chosen)
    warn_of(reading.warnings)
    if reading.problem:
        raise InputError(
            f"The model gives no building to plan in. {reading.problem}. "
            "Name its corridors with --corridor, or click them in the editor's File > Import"
        )
    if args.json:
        for note in reading.notes:
            console.warn(note)
    if args.into:
        change_project(args.into, lambda p: import_building(p, reading.project, args.keep_list))
    return Outcome(reading.text(args.units), project_entry(reading.project, None))


def serve(args: Namespace) -> NoReturn:
    """A stand-alone build has no Python to start, so it starts itself to read a model."""
    from ...files.bim import process

    process.serve(args.model)
