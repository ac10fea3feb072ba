"""What must hold before a solver starts, and what a request leaves to the project."""

from dataclasses import replace

from ...arrange.rows.idle import usable_areas
from ...geometry import building_of
from ...model import InputError, Project
from ..request import Request


def check_solvable(project: Project) -> None:
    if faults := [fault for fault in building_of(project).faults if fault.blocking]:
        raise InputError("\n".join(fault.message for fault in faults[:5]))
    if not project.rooms:
        raise InputError("The room list is empty, so there is nothing to place.")


def settled(project: Project, request: Request) -> Request:
    if request.method != "auto":
        return replace(request, objective="proximity")
    scales = {p.scale for p in project.layout.placements if p.scale < 1 and not p.pinned}
    agreed = request.shrink == 1 and len(scales) == 1
    if agreed and project.asked_area > sum(usable_areas(project)):
        # The user chose that remedy, and the rooms still cannot fit without it.
        return replace(request, shrink=min(scales))
    return request
