"""A few changes to a layout, cheap enough to try many of for each move of the mouse."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from ...arrange.rows.reading import Row, Seat, rows_of
from ...geometry import PlanGeometry, building_of
from ...geometry.building import Building
from ...model import Passage, Placement, Project, Rect, Vacant


@dataclass(frozen=True)
class Draft:
    base: Project
    building: Building
    passages: tuple[Passage, ...]
    vacant: tuple[Vacant, ...]
    changes: Mapping[int, Placement | None] = field(default_factory=dict)
    """By room id. None is a room that was lifted off the plan."""
    _on: dict[str, tuple[Placement, ...]] = field(default_factory=dict, init=False, compare=False)
    _rows: dict[str, tuple[Row, ...]] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def of(cls, project: Project) -> "Draft":
        return cls(project, building_of(project), project.layout.passages, project.layout.vacant)

    def geometry(self, floor: str) -> PlanGeometry:
        return self.building.floors[self.base.floor_index[floor]]

    def placement(self, room: int) -> Placement | None:
        return self.changes.get(room, self.base.layout.by_room.get(room))

    def on(self, floor: str) -> tuple[Placement, ...]:
        if floor not in self._on:
            staying = [p for p in self.base.layout.on(floor) if p.room not in self.changes]
            arrived = (p for p in self.changes.values() if p and p.floor == floor)
            self._on[floor] = (*staying, *arrived)
        return self._on[floor]

    def passages_on(self, floor: str) -> tuple[Rect, ...]:
        return tuple(passage.rect for passage in self.passages if passage.floor == floor)

    def is_open(self, room: int) -> bool:
        return self.base.rooms[room].needs.open

    def rows(self, floor: str) -> tuple[Row, ...]:
        if floor not in self._rows:
            self._rows[floor] = rows_of(self.geometry(floor), self.on(floor))
        return self._rows[floor]

    def seats(self, room: int) -> list[tuple[Row, Seat]]:
        """Where the room stands: nowhere if pinned, in two rows if it is just a corner."""
        placement = self.placement(room)
        rows = self.rows(placement.floor) if placement else ()
        return [(row, seat) for row in rows for seat in row.seats if seat.room == room]

    def lifting(self, rooms: Iterable[int]) -> "Draft":
        return replace(self, changes={**self.changes, **dict.fromkeys(rooms)})

    def putting(self, placements: Iterable[Placement]) -> "Draft":
        changed = {p.room: p for p in placements if p != self.placement(p.room)}
        return replace(self, changes={**self.changes, **changed})

    def project(self) -> Project:
        """The base itself if nothing differs from it."""
        layout = self.base.layout
        if (self.passages, self.vacant) != (layout.passages, layout.vacant):
            layout = replace(layout, passages=self.passages, vacant=self.vacant)
        elif all(layout.by_room.get(room) == placed for room, placed in self.changes.items()):
            return self.base
        if lifted := [room for room, placed in self.changes.items() if placed is None]:
            layout = layout.without(lifted)
        return self.base.with_layout(layout.with_placements(filter(None, self.changes.values())))
