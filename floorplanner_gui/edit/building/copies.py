"""Copying, mirroring and pasting shapes. A copy is a plan that holds nothing but those shapes."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import shapely

from ...geometry.polygons import boxes_of
from ...model import InputError, Plan, Project, Rect
from ..names import unique_name
from .blocks import add_stairs
from .columns import are_indoors
from .shapes import (
    KINDS,
    Kind,
    Shape,
    items_of,
    mapped,
    shapes_of,
    with_coordinate,
    with_items,
    without,
)
from .walls import windows_in, with_redrawn
from .windows import wall_of

COPIED: tuple[Kind, ...] = tuple(kind for kind in KINDS if kind not in ("outline", "north"))
"""The kinds of which a plan can have more than one."""
NO_SHAPES = Plan("Copy")


def copied_shapes(plan: Plan, shapes: Collection[Shape]) -> list[Shape]:
    """What a copy of those shapes takes along. A courtyard comes with its windows."""
    found = {shape for shape in (*shapes, *windows_in(plan, shapes)) if shape.kind in COPIED}
    if not found:
        raise InputError(
            "First select stairs, blocked areas, corridors, columns or other shapes in the outline"
        )
    return sorted(found)


def copy_of(plan: Plan, shapes: Collection[Shape]) -> Plan:
    copy, chosen = NO_SHAPES, set(copied_shapes(plan, shapes))
    for kind in COPIED:
        items = enumerate(items_of(plan, kind))
        copy = with_items(copy, kind, (item for k, item in items if (kind, k) in chosen))
    return copy


def shapes_in(copy: Plan) -> list[Shape]:
    return [Shape(kind, k) for kind in COPIED for k in range(len(items_of(copy, kind)))]


def joined(copies: Sequence[Plan]) -> Plan:
    """All their shapes in one copy."""
    whole = NO_SHAPES
    for kind in COPIED:
        whole = with_items(whole, kind, (item for copy in copies for item in items_of(copy, kind)))
    return whole


def mirrored(copy: Plan, axis: int, level: float) -> Plan:
    """Mirrored in the line that crosses that axis at `level`, which may be half a millimetre."""
    twice = round(2 * level)
    copy = mapped(copy, lambda point: with_coordinate(point, axis, twice - point[axis]))
    lines = (replace(line, offset=-line.offset) for line in copy.drafting.dimensions)
    return with_items(copy, "dimension", lines)


def fitting_part(plan: Plan, copy: Plan) -> Plan:
    """The copy, less what cannot go into the plan.

    That is any shape that is there already, a window that is in no wall, a column out of doors,
    and a window or column that would overlap another.
    """
    there = {(shape.kind, frozenset(ring)) for shape, ring in shapes_of(plan, COPIED)}
    rings = shapes_of(copy, COPIED)
    copy = without(copy, [shape for shape, ring in rings if (shape.kind, frozenset(ring)) in there])
    host = replace(plan, courtyards=(*plan.courtyards, *copy.courtyards))
    windows = [window for window in copy.windows if wall_of(host, window)]
    indoors = zip(copy.columns, are_indoors(host, copy.columns), strict=True)
    columns = [column for column, is_indoors in indoors if is_indoors]
    return replace(
        copy, windows=_apart(plan.windows, windows), columns=_apart(plan.columns, columns)
    )


def paste(project: Project, floor: str, copy: Plan) -> Project:
    """Add what fits of the copy. Stairs keep their name, and so join floors, unless it is taken."""
    plan, wanted = project.plan_of(floor), copy
    copy = fitting_part(plan, wanted)
    if not shapes_in(copy):
        raise InputError(why_left_out(wanted, copy))
    names, blocked = {block.name for block in plan.blocked}, []
    for block in copy.blocked:
        blocked.append(replace(block, name=block.name and unique_name(block.name, names)))
        names.add(blocked[-1].name)
    added = replace(copy, stairs=(), blocked=tuple(blocked))
    for kind in COPIED:
        plan = with_items(plan, kind, (*items_of(plan, kind), *items_of(added, kind)))
    project = with_redrawn(project, plan)
    for stairs in copy.stairs:
        taken = any(other.name == stairs.name for other in project.plan_of(floor).stairs)
        project = add_stairs(project, floor, stairs.rect, "" if taken else stairs.name)
    return project


def replace_shapes(project: Project, floor: str, shapes: Collection[Shape], copy: Plan) -> Project:
    """The copy takes the place of the shapes that it was made of. All of it must fit."""
    plan = project.plan_of(floor)
    rest = without(plan, copied_shapes(plan, shapes))
    if (fitting := fitting_part(rest, copy)) != copy:
        raise InputError(why_left_out(copy, fitting))
    return paste(project.with_plan(rest), floor, copy)


def why_left_out(wanted: Plan, fitting: Plan) -> str:
    """A sentence on the shapes that do not fit, or no text if all of them do."""
    reasons = []
    for kind in COPIED:
        if count := len(items_of(wanted, kind)) - len(items_of(fitting, kind)):
            shape = Shape(kind)
            reason = {
                "window": "would lie in no wall, or on another window",
                "column": "would stand out of doors, or on another column",
            }.get(kind, "would only double what is there")
            reasons.append(f"{count} {shape.noun if count == 1 else shape.plural} {reason}")
    return "; ".join(reasons)


def _apart(fixed: Sequence[Rect], new: Sequence[Rect]) -> tuple[Rect, ...]:
    """Those of the new windows or columns that overlap no fixed one, and no earlier new one."""
    rects = [*fixed, *new]
    boxes = boxes_of([Rect(r.x0 - 1, r.y0 - 1, r.x1 + 1, r.y1 + 1) for r in rects])
    tree, kept = shapely.STRtree(boxes), set(range(len(fixed)))
    for k, rect in enumerate(new, len(fixed)):
        near = (rects[other] for other in tree.query(boxes[k]).tolist() if other in kept)
        if not any(map(rect.overlap if rect.area else rect.adjoins, near)):
            kept.add(k)
    return tuple(rect for k, rect in enumerate(new, len(fixed)) if k in kept)
