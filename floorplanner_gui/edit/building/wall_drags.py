"""What dragging a wall, a corner or a whole shape comes to."""

from dataclasses import dataclass

from ...model import Point, Project, Rect, Ring, walls_of
from .picking import Pick
from .recesses import add_recess
from .shapes import ring_of
from .snapping import Snap, Snapper
from .walls import axis_across, move_part, with_coordinate


@dataclass(frozen=True)
class WallDrag:
    project: Project
    floor: str
    pick: Pick
    grip: Point
    """Where the pointer took hold."""

    @property
    def ring(self) -> Ring:
        return ring_of(self.project.plan_of(self.floor), self.pick.shape)

    @property
    def title(self) -> str:
        return f"Move {self.pick.shape.noun if self.pick.part == 'inside' else self.pick.part}"

    @property
    def axes(self) -> tuple[int, ...]:
        """Those along which it can move."""
        return (self._across,) if self.pick.part == "wall" else (0, 1)

    @property
    def anchor(self) -> Point:
        """The point of the shape that follows the pointer."""
        corner = self.ring[self.pick.number]
        if self.pick.part == "wall":
            return with_coordinate(self.grip, self._across, corner[self._across])
        return corner if self.pick.part == "corner" else self.grip

    def snapped(self, by: Point, snapper: Snapper) -> tuple[Point, list[Snap]]:
        anchor, moves, snaps = self.anchor, [0, 0], []
        for axis in self.axes:
            if self.pick.part == "inside":
                moves[axis], snap = snapper.shift(axis, Rect.around(self.ring), by)
            else:
                snap = snapper.along(axis, (anchor[0] + by[0], anchor[1] + by[1]))
                moves[axis] = snap.value - anchor[axis]
            snaps.append(snap)
        return (moves[0], moves[1]), snaps

    def exact(self, by: Point, lengths: list[int]) -> Point:
        """Typed lengths in place of the pointer's. One alone is for the main direction."""
        x, y = (
            length if way >= 0 else -length
            for length, way in zip((lengths * 2)[:2], by, strict=True)
        )
        axes = self.axes if len(lengths) == 2 else (max(self.axes, key=lambda k: abs(by[k])),)
        return x * (0 in axes), y * (1 in axes)

    def moved(self, by: Point, alone: bool) -> Project:
        return move_part(self.project, self.floor, self.pick, by, alone)

    @property
    def _across(self) -> int:
        return axis_across(*walls_of(self.ring)[self.pick.number])


class RecessDrag(WallDrag):
    """Pulls a stretch of the wall, from the grip to the pointer, in or out."""

    @property
    def title(self) -> str:
        return "Add recess"

    @property
    def axes(self) -> tuple[int, ...]:
        return 0, 1

    def moved(self, by: Point, alone: bool) -> Project:
        (x, y), (shape, _, wall) = self.anchor, self.pick
        return add_recess(self.project, self.floor, shape, wall, (x, y), (x + by[0], y + by[1]))
