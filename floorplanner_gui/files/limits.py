"""How large a project or an input file may be. Anything larger is refused before work begins."""

import math
from pathlib import Path

from ..model import InputError, Plan, Project, Rect, Rules, to_metres

MEGABYTE = 1024 * 1024

MAX_FLOORS = 200
MAX_PLANS = 400
MAX_ROOMS = 20_000
MAX_GROUPS = 20_000
MAX_CORNERS = 2_500
"""In one plan, over all its rings. Stairs and blocked areas count four each."""
MAX_FITTINGS = 5_000
"""Columns in one plan, and as many windows, notes and dimension lines."""
MAX_ANNEXES = 200
MAX_OWN_PLACES = 1_000
"""Places in one plan's table of the planner's own distances."""
MAX_PROJECT_BYTES = 50 * MEGABYTE
MAX_TABLE_BYTES = 50 * MEGABYTE
MAX_DXF_BYTES = 300 * MEGABYTE

MAX_COORDINATE = 100_000_000
"""In metres. Survey coordinates with a zone prefix stay below it."""
MAX_PLAN_EXTENT = 10_000
"""In metres."""
MAX_ROOM_AREA = 1_000_000
"""In square metres."""
MAX_COST = 1_000_000
"""For an own distance, the distance of floors and a weight."""
MAX_ROOM_ID = 1_000_000_000
MAX_ASPECT = 1_000_000_000
MAX_POWER = 10
MAX_SCALE = 1_000_000
LEAST_MODULE = 0.05
"""Of a facade grid, in metres."""


def check_count(count: int, limit: int, what: str, where: str = "The project") -> None:
    if count > limit:
        raise InputError(f"{where} has {count:,} {what}; the limit is {limit:,}")


def check_size(size: int, limit: int, where: str) -> None:
    """`size` and `limit` are in bytes."""
    if size > limit:
        raise InputError(f"{where} is larger than the limit of {limit // MEGABYTE} MB")


def read_limited(path: Path, limit: int) -> bytes:
    """The file's content, or an InputError if it is unreadable or longer than `limit` bytes."""
    if path.is_dir():
        raise InputError(f"“{path}” is a folder, not a file")
    try:
        with path.open("rb") as file:
            size = path.stat().st_size
            check_size(size, limit, f"“{path}”")
            # A pipe reports no size, so the read is bounded as well.
            content = file.read((size or limit) + 1)
    except FileNotFoundError:
        raise InputError(f"There is no file “{path}”") from None
    except OSError as error:
        raise InputError(f"Cannot read “{path}”: {error.strerror or error}") from error
    check_size(len(content), limit, f"“{path}”")
    return content


def check_limits(project: Project) -> None:
    """Raise an InputError for a project that could be saved but not opened again."""
    check_count(len(project.floors), MAX_FLOORS, "floors")
    check_count(len(project.plans), MAX_PLANS, "plans")
    check_count(len(project.groups), MAX_GROUPS, "groups")
    check_count(sum(group.count for group in project.groups), MAX_ROOMS, "rooms")
    for plan in project.plans:
        _check_plan(plan)
    for group in project.groups:
        for line in group.lines:
            _check_range(max(line.ids, default=0), 0, MAX_ROOM_ID, f"A room's id in “{group.name}”")
            if not 0 < line.area <= MAX_ROOM_AREA:
                raise InputError(
                    f"A room of “{group.name}” has {line.area:,.10g} m²; "
                    f"it must have more than 0 and at most {MAX_ROOM_AREA:,}"
                )
            _check_range(to_metres(line.min_width or 0), 0, MAX_PLAN_EXTENT, "A least width")
            _check_aspect(line.max_aspect)
    for floor in project.floors:
        _check_length(floor.height, f"The height of “{floor.name}”")
    for layout in (project.layout, *(kept.layout for kept in project.alternatives)):
        annexes = max((len(placement.annexes) for placement in layout.placements), default=0)
        check_count(annexes, MAX_ANNEXES, "annexes", "A room")
    _check_rules(project.rules)


def _check_length(millimetres: int | None, what: str) -> None:
    if millimetres is not None:
        _check_range(to_metres(millimetres), 0.001, MAX_PLAN_EXTENT, f"{what}, in metres,")


def _check_aspect(limit: float | None) -> None:
    if limit is not None:
        _check_range(limit, 1, MAX_ASPECT, "The aspect limit")


def _check_rules(rules: Rules) -> None:
    for length in rules.min_door, rules.min_window, rules.partition, rules.min_width:
        _check_range(to_metres(length), 0, MAX_PLAN_EXTENT, "A length in the rules, in metres,")
    _check_length(rules.passage_width, "The width of passages")
    _check_length(rules.max_escape, "The longest way out")
    _check_aspect(rules.max_aspect)
    _check_range(rules.floor_distance, 0, MAX_COST, "The distance of floors, in metres,")
    _check_range(rules.floor_distance_power, 0, MAX_POWER, "The power of the distance of floors")
    if any(first == second for first, second in rules.side_by_side):
        raise InputError("A room cannot be beside itself")
    for near in rules.near:
        _check_range(near.weight, 0, MAX_COST, f"The weight of “{near.first}” near “{near.second}”")


def _check_plan(plan: Plan) -> None:
    blocks = (block.rect.ring for block in (*plan.stairs, *plan.blocked))
    rings = (plan.outline, *plan.courtyards, *plan.corridors, *blocks)
    corners = tuple(point for ring in rings for point in ring)
    check_count(len(corners), MAX_CORNERS, "corners", f"Plan “{plan.name}”")
    for what, fittings in (
        ("columns", plan.columns),
        ("windows", plan.windows),
        ("notes", plan.drafting.notes),
        ("dimension lines", plan.drafting.dimensions),
    ):
        check_count(len(fittings), MAX_FITTINGS, what, f"Plan “{plan.name}”")
    if plan.grid:
        module = to_metres(plan.grid.module)
        _check_range(module, LEAST_MODULE, MAX_PLAN_EXTENT, "The module of the grid, in metres,")
    drafting = plan.drafting
    corners += tuple(point for rect in (*plan.columns, *plan.windows) for point in rect.ring)
    corners += tuple(note.at for note in drafting.notes) + tuple(filter(None, [drafting.north_at]))
    corners += tuple(point for line in drafting.dimensions for point in (line.start, line.end))
    for line in drafting.dimensions:
        _check_range(abs(to_metres(line.offset)), 0, MAX_PLAN_EXTENT, "A dimension line's offset")
    if corners:
        bounds = Rect.around(corners)
        extent = to_metres(max(bounds.width, bounds.height))
        if extent > MAX_PLAN_EXTENT:
            raise InputError(
                f"Plan “{plan.name}” is {extent:,.0f} m across; the limit is "
                f"{MAX_PLAN_EXTENT:,} m. Are its lengths in metres?"
            )
    if (
        points := corners
        + (plan.sketch.points if plan.sketch else ())
        + ((plan.grid.origin,) if plan.grid else ())
    ):
        farthest = to_metres(max(Rect.around(points), key=abs))
        what = f"A coordinate of plan “{plan.name}”, in metres,"
        _check_range(farthest, -MAX_COORDINATE, MAX_COORDINATE, what)
    if plan.distances:
        longest = max(own.metres for own in plan.distances)
        _check_range(longest, 0, MAX_COST, f"A distance in plan “{plan.name}”, in metres,")
    for frame in filter(None, (plan.cad_frame, plan.underlay.frame if plan.underlay else None)):
        if (
            not all(map(math.isfinite, (*frame.origin, frame.degrees, frame.mm_per_unit)))
            or frame.mm_per_unit <= 0
        ):
            raise InputError(f"A drawing of plan “{plan.name}” has no usable scale or position")


def _check_range(value: float, least: float, most: float, what: str) -> None:
    if not least <= value <= most:
        raise InputError(f"{what} must be from {least:,} to {most:,}, but is {value:,.10g}")
