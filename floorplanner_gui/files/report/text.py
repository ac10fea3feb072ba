"""The report for people."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from ...arrange.rows.idle import usable_areas
from ...model import Project, Room, Units
from ...model.numerals import counted
from ...review import review
from ...review.unplaced import WAITING
from ...solve.request import FloorAssignment
from .columns import bullets, paragraphs, table
from .entries import Report

_STATUS = {
    "optimal": "optimal (proven)",
    "feasible": "feasible (not proven optimal)",
    "scaled": "scaled (some rooms were shrunk)",
    "partial": "partial (some rooms are not placed)",
}
_MOST_NAMES = 5


def report_text(project: Project, report: Report, units: Units = Units.METRIC) -> str:
    floors = {room["id"]: room["floor"] for room in report["rooms"]}
    reasons = {room["id"]: room["reason"] for room in report["unplaced"]}
    return paragraphs(
        _summary(project, report, units),
        _floor_table(project, floors, units),
        _group_table(project, units) if floors else "",
        bullets("Shrunk", _shrunk(project, report)),
        bullets(_not_placed_title(project, reasons, units), _unplaced(project, reasons, units)),
        bullets("Problems", (problem["message"] for problem in report["problems"])),
        bullets("Notes", report["notes"]),
    )


def assignment_text(project: Project, assignment: FloorAssignment, units: Units) -> str:
    floors, bound = assignment.floors, assignment.lower_bound
    summary = (
        f"{project.name}: {len(floors)} of {len(project.rooms)} rooms have a floor\n"
        f"Status     {_STATUS[assignment.status]}\n"
        f"Cost       {units.distance(assignment.cost)}"
    )
    if bound is not None:
        summary += f"  (lower bound {units.distance(bound)})"
    reasons = {room: "no floor has space" for room in project.rooms if room not in floors}
    return paragraphs(
        summary,
        _floor_table(project, floors, units),
        bullets(_not_placed_title(project, reasons, units), _unplaced(project, reasons, units)),
    )


def _summary(project: Project, report: Report, units: Units) -> str:
    scores = {"proximity": report["proximity"], "walk": report["walk"]}
    if project.rules.near:
        scores["near"] = report["near"]
    status = _STATUS[report["status"]]
    if report["problems"]:
        status = f"{report['status']}, but see the problems below"
    lines = [
        f"{project.name}: {len(report['rooms'])} of {len(project.rooms)} rooms placed",
        f"Status     {status}",
    ]
    for name, score in scores.items():
        remark = ""
        if name == report["objective"]:
            bound = report["lower_bound"]
            at_least = "" if bound is None else f"; lower bound {units.distance(bound)}"
            remark = f"  (the objective{at_least})"
        lines.append(f"{name.capitalize():<11}{units.distance(score)}{remark}")
    if report["rooms"]:
        lines.append(f"Dead floor {report['dead_floor']:.1%}")
    return "\n".join(lines)


def _floor_table(project: Project, floors: Mapping[int, int], units: Units) -> str:
    """The top floor first, as in a section."""
    rooms: list[list[Room]] = [[] for _ in project.floors]
    for room, floor in floors.items():
        rooms[floor].append(project.rooms[room])
    rows = [
        (
            floor.name,
            str(len(here)),
            units.area(sum(room.area for room in here)),
            units.area(usable),
            _some_of(list(dict.fromkeys(room.group for room in here))),
        )
        for floor, here, usable in zip(project.floors, rooms, usable_areas(project), strict=True)
    ]
    return table(("Floor", "Rooms", "Asked", "Available", "Groups"), reversed(rows))


def _group_table(project: Project, units: Units) -> str:
    figures = review(project, units).groups
    rows = [
        (
            group.name,
            str(group.count),
            units.area(group.area),
            units.distance(figures[group.name].mean_walk),
            units.distance(figures[group.name].proximity),
            _some_of([project.floors[floor].name for floor in figures[group.name].floors]),
        )
        for group in project.groups
    ]
    return table(("Group", "Rooms", "Asked", "Walk", "Proximity", "Floors"), rows)


def _some_of(names: Sequence[str]) -> str:
    rest = len(names) - _MOST_NAMES
    return ", ".join(names[:_MOST_NAMES]) + (f" and {rest} more" if rest > 0 else "")


def _shrunk(project: Project, report: Report) -> list[str]:
    alike = Counter((room["floor"], room["scale"]) for room in report["rooms"] if room["scale"] < 1)
    return [
        f"{count} on {project.floors[floor].name}, by the factor {scale:g}"
        for (floor, scale), count in sorted(alike.items())
    ]


def _not_placed_title(project: Project, rooms: Collection[int], units: Units) -> str:
    area = sum(project.rooms[room].area for room in rooms)
    return f"Not placed ({counted(len(rooms), 'room')}, {units.area(area)})"


def _unplaced(project: Project, reasons: Mapping[int, str], units: Units) -> list[str]:
    if not project.layout.placements and set(reasons.values()) == {WAITING}:
        return ["All rooms: the project has not been solved yet"]
    rooms = ((project.rooms[room], reason) for room, reason in reasons.items())
    alike = Counter((room.name or "room", room.area, room.group, why) for room, why in rooms)
    return [
        f"{count} × {name} of {units.area(area)} in {group}: {reason}"
        for (name, area, group, reason), count in alike.items()
    ]
