"""Opening the FILE of a command."""

from ..files.project_file import load_project
from ..files.resources import project_path
from ..model import InputError, Project

_MOST_FAULTS = 10


def open_project(name: str) -> Project:
    return load_project(project_path(name))


def open_sound_project(name: str) -> Project:
    """The editor opens a faulty drawing, but there is nothing to solve or score in it."""
    project = open_project(name)
    from ..geometry import building_of  # Not before the file proved readable: it takes a while.

    faults = [fault.message for fault in building_of(project).faults if fault.blocking]
    if len(faults) > _MOST_FAULTS:
        faults[_MOST_FAULTS:] = [f"and {len(faults) - _MOST_FAULTS} more faults"]
    if faults:
        raise InputError("\n  ".join([f"The building in “{name}” is faulty:", *faults]))
    return project
