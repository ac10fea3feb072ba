"""What the user should do next, at every stage from a blank plan to a finished one."""

from typing import NamedTuple

from ...geometry import building_of
from ...model import Plan, Project, Units
from ...model.numerals import counted
from ...review import review, rule_conflicts
from ...review.advice import cramped_rooms
from ...review.shortage import missing_area
from ...review.unplaced import WAITING, left_out, not_placed
from ..widgets import Tone


class Step(NamedTuple):
    text: str
    offers: tuple[tuple[str, str], ...] = ()
    """A button's label, and the id of its action."""
    tone: Tone = ""


_SOUND_RULES = (("Use sound rules", "rooms.sound_rules"),)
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
        return Step(text, (("Import DXF…", "import.plan"), ("Import IFC…", "import.model")))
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
    if waiting and not project.layout.placements and (short := missing_area(project)):
        text = f"The rooms need {units.area(short)} more than the building has for them."
        return Step(text, (("Add floor", "floors.add"), *_SHOW_PROBLEMS), "warning")
    if not project.layout.placements:
        return Step(f"Press Solve to place {counted(waiting, 'room')}.", (("Solve", "solve.run"),))
    if problems := review(project, units).problems:
        text = problems[0].message
        if len(problems) > 1:
            text = f"{counted(len(problems), 'problem')}. The first: {text}"
        # A whole solve would undo the planner's arrangement for the sake of one room.
        remedy = ("Mend", "arrange.mend") if project.is_free_form else ("Solve again", "solve.run")
        return Step(text, (*_SHOW_PROBLEMS, remedy), "error")
    if waiting:
        offers = (("Add floor", "floors.add"),) if missing_area(project) else ()
        sound = _SOUND_RULES if cramped_rooms(project) else ()
        return Step(left_out_text(project, units), (*offers, *sound, *_SHOW_PROBLEMS), "warning")
    if shrunk := sum(placement.scale < 1 for placement in project.layout.placements):
        text = f"Every room is placed, with {counted(shrunk, 'room')} smaller than asked."
        return Step(text, (("Add floor", "floors.add"),), "warning")
    if cramped := len(cramped_rooms(project)):
        some = "one is" if cramped == 1 else f"{cramped:,} are"
        text = f"Every room is placed, but {some} too narrow or too long to use."
        return Step(text, (*_SOUND_RULES, *_SHOW_PROBLEMS), "warning")
    text = "Every room is placed. Drag rooms to refine the plan, or hand it on."
    return Step(text, (("Export PDF…", "export.pdf"),))


def left_out_text(project: Project, units: Units) -> str:
    """All unplaced rooms in two lines: how many, the largest by name, and the main cause."""
    causes = left_out(project, units)
    text = not_placed(project.unplaced, units, most_named=2)
    known = next((cause for cause in causes if cause.reason != WAITING), None)
    if known is None:
        return f"{text} Use the tray, or “Place the rest”."
    whose = "Cause" if len(causes) == 1 else f"For {len(known.rooms):,} of them"
    return f"{text} {whose}: {known.reason}."
