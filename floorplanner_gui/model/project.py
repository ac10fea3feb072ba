"""Everything that is saved, as one immutable value."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from .layout import Alternative, Layout
from .plan import Floor, Plan
from .programme import Group, Room
from .rules import Rules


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
