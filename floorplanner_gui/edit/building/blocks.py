"""Stairs and blocked areas, and the names by which stairs join floors."""

import math
from dataclasses import replace

from ...model import Block, InputError, Plan, Project, Rect
from ..names import unique_name
from .shapes import Shape, block_of, with_item


def add_stairs(project: Project, floor: str, rect: Rect, name: str = "") -> Project:
    """Without a name they get one that joins them to the stairs of other plans."""
    plan = project.plan_of(floor)
    if name in _names(plan):
        raise InputError(f"This plan already has stairs named “{name}”")
    stairs = Block(name or _name_for_stairs(project, plan, rect), rect)
    return project.with_plan(replace(plan, stairs=(*plan.stairs, stairs)))


def add_blocked(project: Project, floor: str, rect: Rect) -> Project:
    plan = project.plan_of(floor)
    name = unique_name("Blocked", {block.name for block in plan.blocked})
    return project.with_plan(replace(plan, blocked=(*plan.blocked, Block(name, rect))))


def rename_block(project: Project, floor: str, shape: Shape, name: str) -> Project:
    """Stairs are renamed on all floors, unless the name joins them to other stairs."""
    plan, name = project.plan_of(floor), name.strip()
    block = block_of(plan, shape)
    if shape.kind == "blocked" or name == block.name:
        return project.with_plan(with_item(plan, shape, replace(block, name=name)))
    if not name:
        raise InputError("Stairs need a name")
    if name in _names(plan):
        raise InputError(f"This plan already has stairs named “{name}”")
    joining = name in _names(*project.plans)
    for other in () if joining else project.plans:
        if other is not plan and block.name in _names(other):
            project = project.with_plan(_renamed(other, _names(other).index(block.name), name))
    return project.with_plan(_renamed(plan, shape.number, name))


def separate_stairs(project: Project, floor: str, shape: Shape) -> Project:
    """Give the stairs a name that no other plan has."""
    name = unique_name("Stairs", _names(*project.plans))
    return project.with_plan(_renamed(project.plan_of(floor), shape.number, name))


def floors_served(project: Project, stairs: str) -> list[str]:
    return [f.name for f in project.floors if stairs in _names(project.plan_named[f.plan])]


def names_to_join(project: Project, floor: str) -> list[str]:
    """The names of the stairs that other plans have and this one lacks."""
    return sorted(set(_names(*project.plans)) - set(_names(project.plan_of(floor))))


def _name_for_stairs(project: Project, plan: Plan, rect: Rect) -> str:
    """New stairs are named as those above or below, or a plan's first ones as the nearest."""
    mine = set(_names(plan))
    others = [stairs for other in project.plans if other is not plan for stairs in other.stairs]
    missing = [stairs for stairs in others if stairs.name not in mine]
    if missing:
        best = max(
            missing, key=lambda s: (s.rect.overlap(rect), -math.dist(s.rect.centre, rect.centre))
        )
        if best.rect.overlap(rect) or len(missing) == len(others):
            return best.name
    return unique_name("Stairs", _names(*project.plans))


def _names(*plans: Plan) -> list[str]:
    return [stairs.name for plan in plans for stairs in plan.stairs]


def _renamed(plan: Plan, number: int, name: str) -> Plan:
    old = plan.stairs[number]
    distances = tuple(replace(d, end=name) if d.end == old.name else d for d in plan.distances)
    renamed = with_item(plan, Shape("stairs", number), replace(old, name=name))
    return replace(renamed, distances=distances)
