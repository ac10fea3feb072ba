"""Edits of the drawing or picture that lies under a plan."""

from dataclasses import replace
from typing import Any

from ...model import Project, Underlay


def set_underlay(project: Project, floor: str, underlay: Underlay | None) -> Project:
    """What is traced over a DXF is exported in that drawing's coordinates."""
    plan = project.plan_of(floor)
    frame = plan.cad_frame
    follows = frame is None or not plan.outline or (plan.underlay and plan.underlay.frame == frame)
    if underlay and is_drawing(underlay.path) and follows:
        frame = underlay.frame
    return project.with_plan(replace(plan, underlay=underlay, cad_frame=frame))


def change_underlay(project: Project, floor: str, **fields: Any) -> Project:
    underlay = project.plan_of(floor).underlay
    return set_underlay(project, floor, replace(underlay, **fields)) if underlay else project


def is_drawing(path: str) -> bool:
    return path.lower().endswith(".dxf")
