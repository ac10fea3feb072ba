"""What the user is told after an edit: which rooms it moved, and which problems it caused."""

from collections.abc import Sequence

from ..geometry.polygons import union_of
from ..model import MM2_PER_M2, Project, Units
from ..model.numerals import counted
from ..review import Problem, review, survey_of

MOST_NAMED = 3
LEAST_DEAD = 0.5
"""Less new dead floor than this, in square metres, is not worth a message."""


def news_of(before: Project, asked: Project, after: Project, units: Units, problems: bool) -> str:
    """`asked` is the edit as it was made, and `after` has the rooms fitted to it."""
    placed = after.layout.by_room
    lost = [room for room in asked.layout.by_room if room not in placed]
    rebuilt = before.plans != after.plans
    # An import fits the rooms to its plan itself, so after a new plan all differences are news.
    stood = (before if rebuilt else asked).layout.by_room
    moved = [room for room, p in placed.items() if room in stood and stood[room].shape != p.shape]
    news = []
    if moved:
        cause = "with the building" if rebuilt else "to fit"
        news.append(f"{named(after, moved)} changed {cause}. All other rooms stay as they were.")
    if lost:
        news.append(sent_to_tray(asked, lost))
    # While a plan is being redrawn its faults are marked on the canvas, and need no message.
    settled = not rebuilt or not any(s.geometry.faults for s in review(after, units).surveys)
    if rebuilt and settled and (dead := _new_dead_floor(before, after, units)):
        news.append(dead)
    if problems and settled and (new := _new_problems(before, after, units)):
        more = f", and {len(new) - 1} more in the list of problems" if len(new) > 1 else ""
        news.append(f"{new[0].message}{more}.")
    return " ".join(news)


def sent_to_tray(project: Project, rooms: Sequence[int]) -> str:
    verbs = "no longer fits and is" if len(rooms) == 1 else "no longer fit and are"
    return f"{named(project, rooms)} {verbs} in the tray. “Place the rest” looks for space."


def pins_question(project: Project, rooms: Sequence[int]) -> str:
    verb, they = ("is", "It") if len(rooms) == 1 else ("are", "They")
    return (
        f"{named(project, rooms)} {verb} pinned, and this change moves a wall there. "
        f"{they} can stay exactly as pinned, and may then have a problem, or follow the walls."
    )


def named(project: Project, rooms: Sequence[int]) -> str:
    """A few rooms by name, and the number of the rest."""
    shown = rooms if len(rooms) <= MOST_NAMED else rooms[: MOST_NAMED - 1]
    names = [project.rooms[room].label for room in shown]
    if rest := len(rooms) - len(shown):
        names.append(counted(rest, "more room"))
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _new_dead_floor(before: Project, after: Project, units: Units) -> str:
    """The sentence about floor that a change of the building has cut off, or else an empty one."""
    area, floors, beside = 0.0, [], []
    for floor in after.floor_index:
        if not (after.layout.on(floor) and floor in before.floor_index):
            continue
        dead = survey_of(after, floor).dead.difference(survey_of(before, floor).dead)
        if dead.area >= LEAST_DEAD * MM2_PER_M2:
            plan = after.plan_of(floor)
            area += dead.area / MM2_PER_M2
            floors.append(floor)
            for block in (*plan.stairs, *plan.blocked):
                if block.name and dead.intersection(union_of([block.rect])).length:
                    beside.append(block.name)
    if not floors:
        return ""
    where = f"on {floors[0]}" if len(floors) == 1 else f"on {len(floors):,} floors"
    if beside:
        where += f", beside “{beside[0]}”,"
    return f"{units.area(area)} {where} can no longer be walked into."


def _new_problems(before: Project, after: Project, units: Units) -> list[Problem]:
    if not (problems := review(after, units).problems):
        return []
    known = {(problem.kind, problem.rooms) for problem in review(before, units).problems}
    return [problem for problem in problems if (problem.kind, problem.rooms) not in known]
