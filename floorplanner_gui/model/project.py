"""Everything that is saved, as one immutable value."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from uuid import uuid4

from .layout import Alternative, Layout
from .plan import Floor, Plan
from .programme import Group, Room
from .rules import SOUND_RULES, Rules
from .sheet_setup import SheetSetup


@dataclass(frozen=True)
class Project:
    """A building, a room list, rules and a layout. Floors are listed lowest first.

    Every name and id that one part mentions exists in the part that defines it. The reader and the
    edits keep that true; geometry may be faulty, references never are.
    """

    name: str = "Untitled"
    plans: tuple[Plan, ...] = (Plan("Plan 1"),)
    floors: tuple[Floor, ...] = (Floor("Ground floor", "Plan 1"),)
    groups: tuple[Group, ...] = ()
    rules: Rules = field(default_factory=Rules)
    layout: Layout = field(default_factory=Layout)
    alternatives: tuple[Alternative, ...] = ()
    extra: str = ""
    sheet_setup: SheetSetup = field(default_factory=SheetSetup)
    guid: str = ""
    """What tells this project from all others in an exported model, whatever its name."""
    room_guids: tuple[tuple[int, str], ...] = ()
    """Room ids with the GlobalIds that they had in an imported model."""
    auto_numbered: tuple[int, ...] = ()
    """The rooms whose numbers follow the plan. All other numbers were typed or imported."""

    @cached_property
    def is_free_form(self) -> bool:
        """Whether rooms may have any shape. If not, they are single rectangles in rows.

        A project that uses nothing of format version 2 keeps to rows, since programs written for
        version 1 read nothing else.
        """
        rules, layout = self.rules, self.layout
        lines = (line for group in self.groups for line in group.lines)
        return (
            bool(rules.min_width or rules.passage_width or rules.max_escape)
            or any(plan.columns or plan.windows or plan.grid for plan in self.plans)
            or any(n.open or n.min_width is not None or n.max_aspect for n in lines)
            or bool(layout.passages or layout.vacant)
            or any(p.annexes or p.via is not None for p in layout.placements)
        )

    @cached_property
    def keeps_corners_whole(self) -> bool:
        """The paper's rule for corners holds unless there can be passages or open rooms."""
        lines = (line for group in self.groups for line in group.lines)
        return self.rules.passage_width is None and not any(line.open for line in lines)

    @cached_property
    def rooms(self) -> Mapping[int, Room]:
        """By id, in the order of the list."""
        return {room.id: room for group in self.groups for room in group.rooms()}

    @cached_property
    def plan_named(self) -> Mapping[str, Plan]:
        return {plan.name: plan for plan in self.plans}

    @cached_property
    def group_named(self) -> Mapping[str, Group]:
        return {group.name: group for group in self.groups}

    @cached_property
    def floor_index(self) -> Mapping[str, int]:
        return {floor.name: index for index, floor in enumerate(self.floors)}

    @property
    def asked_area(self) -> float:
        return sum(group.area for group in self.groups)

    @property
    def next_room_id(self) -> int:
        return max(self.rooms, default=0) + 1

    @property
    def unplaced(self) -> list[Room]:
        placed = self.layout.by_room
        return [room for room in self.rooms.values() if room.id not in placed]

    def plan_of(self, floor: str) -> Plan:
        return self.plan_named[self.floors[self.floor_index[floor]].plan]

    def allows(self, room: Room, floor: str) -> bool:
        """Whether both the room's and its group's limits let it be on that floor."""
        limits = room.floors, self.group_named[room.group].floors
        return all(not limit or floor in limit for limit in limits)

    def with_plan(self, plan: Plan) -> "Project":
        """Replace the plan of that name."""
        return replace(self, plans=tuple(plan if p.name == plan.name else p for p in self.plans))

    def with_layout(self, layout: Layout) -> "Project":
        changed = replace(self, layout=layout)
        # Dragging makes a project for each mouse move; the room list need not be expanded again.
        changed.__dict__["rooms"] = self.rooms
        return changed


def new_project(name: str = "Untitled") -> Project:
    """A blank project with the rules that give rooms one can build."""
    return Project(name, rules=SOUND_RULES, guid=uuid4().hex)
