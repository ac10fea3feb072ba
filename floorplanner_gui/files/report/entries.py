"""What `--json` prints. Always in metres and square metres; keys are added, but never removed."""

from collections.abc import Sequence
from typing import Any, NotRequired, TypedDict, cast

from ...geometry import building_of
from ...model import Objective, Placement, Project, Room, Units
from ...review import Review, Status, review, rule_conflicts, unplaced_reasons
from ...review.advice import cramped_notes
from ...solve.request import FloorAssignment
from ..project_file.misspellings import misspelt_keys
from ..project_file.values import metres, number

_DECIMALS = 4


class RoomEntry(TypedDict):
    id: int
    name: str
    number: str
    group: str
    area: float
    daylight: bool


class PlacedEntry(RoomEntry):
    floor: int
    rect: list[float]
    scale: float
    annexes: NotRequired[list[list[float]]]
    via: NotRequired[int]


class PassageEntry(TypedDict):
    floor: int
    rect: list[float]


class UnplacedEntry(RoomEntry):
    reason: str


class ProblemEntry(TypedDict):
    kind: str
    message: str
    rooms: list[int]
    floor: int | None


class Report(TypedDict):
    """The keys are described in docs/command-line-and-api.md."""

    status: Status
    objective: Objective
    proximity: float
    walk: float
    near: float
    escape: float
    dead_floor: float
    lower_bound: float | None
    rooms: list[PlacedEntry]
    passages: list[PassageEntry]
    unplaced: list[UnplacedEntry]
    problems: list[ProblemEntry]
    notes: list[str]


def report_entry(
    project: Project, notes: Sequence[str] = (), units: Units = Units.METRIC
) -> Report:
    """`units` are those of the sentences only."""
    verdict, rooms = review(project, units), project.rooms
    warnings = [fault.message for fault in building_of(project).faults if not fault.blocking]
    return {
        "status": verdict.status,
        "objective": verdict.objective,
        "proximity": _score(verdict.proximity),
        "walk": _score(verdict.walk),
        "near": _score(verdict.near),
        "escape": _score(verdict.escape),
        "dead_floor": _score(verdict.dead_floor),
        "lower_bound": None if verdict.lower_bound is None else _score(verdict.lower_bound),
        "rooms": [_placed(project, placement) for placement in project.layout.placements],
        "passages": [
            {"floor": project.floor_index[passage.floor], "rect": metres(passage.rect)}
            for passage in project.layout.passages
        ],
        "unplaced": [
            {**_room(rooms[room]), "reason": reason}
            for room, reason in unplaced_reasons(project, units).items()
        ],
        "problems": _problems(verdict, units),
        "notes": list(
            dict.fromkeys(
                [*notes, *warnings, *cramped_notes(project, units), *misspelt_keys(project)]
            )
        ),
    }


def assignment_entry(project: Project, assignment: FloorAssignment) -> dict[str, Any]:
    rooms, floors, bound = project.rooms.values(), assignment.floors, assignment.lower_bound
    reason = "no floor was found with space for it"
    return {
        "status": assignment.status,
        "cost": _score(assignment.cost),
        "lower_bound": None if bound is None else _score(bound),
        "rooms": [{**_room(r), "floor": int(floors[r.id])} for r in rooms if r.id in floors],
        "unplaced": [{**_room(r), "reason": reason} for r in rooms if r.id not in floors],
    }


def _score(value: float) -> float:
    return round(float(value), _DECIMALS) + 0.0  # The sum turns -0.0 into 0.0.


def _room(room: Room) -> RoomEntry:
    return {
        "id": int(room.id),
        "name": room.name,
        "number": room.number,
        "group": room.group,
        "area": number(room.area),
        "daylight": room.needs.daylight,
    }


def _placed(project: Project, placement: Placement) -> PlacedEntry:
    entry = cast(PlacedEntry, _room(project.rooms[placement.room]))
    entry["floor"] = project.floor_index[placement.floor]
    entry["rect"], entry["scale"] = metres(placement.rect), number(placement.scale)
    if placement.annexes:
        entry["annexes"] = list(map(metres, placement.annexes))
    if placement.via is not None:
        entry["via"] = int(placement.via)
    return entry


def _problems(verdict: Review, units: Units) -> list[ProblemEntry]:
    project = verdict.project
    faults = [fault.message for fault in building_of(project).faults if fault.blocking]
    problems: list[ProblemEntry] = [
        {"kind": kind, "message": message, "rooms": [], "floor": None}
        for kind, messages in (("fault", faults), ("conflict", rule_conflicts(project, units)))
        for message in messages
    ]
    return problems + [
        {
            "kind": problem.kind,
            "message": problem.message,
            "rooms": list(map(int, problem.rooms)),
            "floor": project.floor_index[problem.floor],
        }
        for problem in verdict.problems
    ]
