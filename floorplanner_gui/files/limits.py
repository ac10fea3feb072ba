"""How large a project or an input file may be. Anything larger is refused before work begins."""

from pathlib import Path

from ..model import InputError, Plan, Project, Rect, to_metres

MEGABYTE = 1024 * 1024

MAX_FLOORS = 200
MAX_PLANS = 400
MAX_ROOMS = 20_000
MAX_GROUPS = 20_000
MAX_CORNERS = 2_500
"""In one plan, over all its rings. Stairs and blocked areas count four each."""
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
    """Raise an InputError for a project too large to be opened again."""
    check_count(len(project.floors), MAX_FLOORS, "floors")
    check_count(len(project.plans), MAX_PLANS, "plans")
    check_count(len(project.groups), MAX_GROUPS, "groups")
    check_count(sum(group.count for group in project.groups), MAX_ROOMS, "rooms")
    for plan in project.plans:
        _check_plan(plan)


def _check_plan(plan: Plan) -> None:
    blocks = (block.rect.ring for block in (*plan.stairs, *plan.blocked))
    rings = (plan.outline, *plan.courtyards, *plan.corridors, *blocks)
    corners = tuple(point for ring in rings for point in ring)
    check_count(len(corners), MAX_CORNERS, "corners", f"Plan “{plan.name}”")
    if corners:
        bounds = Rect.around(corners)
        extent = to_metres(max(bounds.width, bounds.height))
        if extent > MAX_PLAN_EXTENT:
            raise InputError(
                f"Plan “{plan.name}” is {extent:,.0f} m across; the limit is "
                f"{MAX_PLAN_EXTENT:,} m. Are its lengths in metres?"
            )
