"""What the user should do next, at every stage from a blank plan to a finished one."""

from typing import NamedTuple

from ...arrange.rows.idle import usable_areas
from ...geometry import building_of
from ...model import Plan, Project, Units
from ...model.numerals import counted
from ...review import review, rule_conflicts
from ..widgets import Tone


class Step(NamedTuple):
    text: str
    offers: tuple[tuple[str, str], ...] = ()
    """A button's label, and the id of its action."""
    tone: Tone = ""


_SHOW_PROBLEMS = (("Show problems", "panel.problems"),)


def next_step(project: Project, floor: str, units: Units) -> Step:
    return (
        _drawing_step(project.plan_of(floor), needs_stairs=len(project.floors) > 1)
        or _obstacle(project, units)
        or _room_list_step(project, floor)
        or _solving_step(project, units)
    )


def _drawing_step(plan: Plan, needs_stairs: bool) -> Step | None:
    if not plan.outline:
        text = "Draw the building’s outline: click its corners, or drag a rectangle."
        return Step(text, (("Import DXF…", "import.plan"),))
    if not plan.corridors:
        offers = ("Draw corridor", "tool.corridor"), ("At a depth…", "tool.corridor_at_depth")
        return Step("Add a corridor. Rooms go between it and the facade.", offers)
    if needs_stairs and not plan.stairs:
        text = "Add stairs beside the corridor, to join the floors."
        return Step(text, (("Draw stairs", "tool.stairs"),))
    return None


def _obstacle(project: Project, units: Units) -> Step | None:
    if faults := [fault for fault in building_of(project).faults if fault.blocking]:
        return Step(faults[0].message, _SHOW_PROBLEMS, "error")
    if conflicts := rule_conflicts(project, units):
        return Step(conflicts[0], (("Show rules", "panel.rules"),), "error")
    return None


def _room_list_step(project: Project, floor: str) -> Step | None:
    if project.rooms:
        return None
    add_rooms = "Add rooms", "rooms.add"
    if not project.plan_of(floor).stairs:
        text = "Add stairs beside the corridor. A single floor can do without."
        return Step(text, (("Draw stairs", "tool.stairs"), add_rooms))
    text = "Add the floors you need, and list the rooms."
    return Step(text, (("Add floor", "floors.add"), add_rooms, ("Import list…", "import.rooms")))


def _solving_step(project: Project, units: Units) -> Step:
    waiting = len(project.rooms) - len(project.layout.placements)
    short = project.asked_area - sum(usable_areas(project))
    if waiting and short > 1e-6:
        text = f"The rooms need {units.area(short)} more than the building has."
        return Step(text, (("Add floor", "floors.add"),), "warning")
    if not project.layout.placements:
        return Step(f"Press Solve to place {counted(waiting, 'room')}.", (("Solve", "solve.run"),))
    if problems := review(project, units).problems:
        return Step(problems[0].message, (*_SHOW_PROBLEMS, ("Solve again", "solve.run")), "error")
    if waiting:
        text = f"{counted(waiting, 'room')} in the tray. Drag them in, or press “Place the rest”."
        return Step(text, tone="warning")
    if shrunk := sum(placement.scale < 1 for placement in project.layout.placements):
        text = f"Every room is placed, with {counted(shrunk, 'room')} smaller than asked."
        return Step(text, (("Add floor", "floors.add"),), "warning")
    text = "Every room is placed. Drag rooms to refine the plan, or hand it on."
    return Step(text, (("Export PDF…", "export.pdf"),))
