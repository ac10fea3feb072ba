"""What dragging a wall, a corner or whole shapes comes to."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...geometry.symbols import axis_of
from ...model import DimensionLine, Plan, Point, Project, Rect, Ring, walls_of
from .annotations import nearest_on_drawn_line, offset_through, set_offset
from .columns import column_around, set_out_point
from .grids import middle_of_bay
from .picking import Pick
from .recesses import add_recess
from .shapes import Shape, axis_across, bounds_of, noun_for, ring_of, with_coordinate
from .snapping import Snap, Snapper
from .walls import move_part, move_shapes
from .windows import nearest_wall, set_window, width_of


@dataclass(frozen=True)
class WallDrag:
    project: Project
    floor: str
    pick: Pick
    grip: Point
    """Where the pointer took hold."""
    shapes: Sequence[Shape] = ()
    """The shapes that move as a whole, if the pick is the inside of one of them."""

    @property
    def plan(self) -> Plan:
        return self.project.plan_of(self.floor)

    @property
    def ring(self) -> Ring:
        return ring_of(self.plan, self.pick.shape)

    @property
    def title(self) -> str:
        if self.shapes:
            return f"Move {noun_for(self.shapes)}"
        if self.pick.shape.kind in ("column", "window", "dimension"):
            return f"Resize {self.pick.shape.noun}"
        return f"Move {self.pick.part}"

    @property
    def axes(self) -> tuple[int, ...]:
        """The axes along which it can move."""
        if self.pick.shape.kind == "window" and not self.shapes:
            return (axis_of(Rect.around(self.ring)),)
        return (self._across,) if self.pick.part == "wall" else (0, 1)

    @property
    def anchor(self) -> Point:
        """The point of the shape that follows the pointer."""
        corner = self.ring[self.pick.number]
        if self.pick.part == "wall":
            return with_coordinate(self.grip, self._across, corner[self._across])
        return corner if self.pick.part == "corner" else self.grip

    def snapped(self, by: Point, snapper: Snapper) -> tuple[Point, list[Snap]]:
        if self.shapes:
            return snapped_shift(self.plan, self.plan, self.shapes, by, snapper)
        anchor, moves, snaps = self.anchor, [0, 0], []
        for axis in self.axes:
            snaps.append(snapper.along(axis, (anchor[0] + by[0], anchor[1] + by[1])))
            moves[axis] = snaps[-1].value - anchor[axis]
        return (moves[0], moves[1]), snaps

    def exact(self, by: Point, lengths: list[int]) -> Point:
        """Typed lengths take the place of the pointer's. One alone is for the main direction."""
        x, y = (
            length if way >= 0 else -length
            for length, way in zip((lengths * 2)[:2], by, strict=True)
        )
        axes = self.axes if len(lengths) == 2 else (max(self.axes, key=lambda k: abs(by[k])),)
        return x * (0 in axes), y * (1 in axes)

    def moved(self, by: Point, alone: bool) -> Project:
        if self.shapes:
            return move_shapes(self.project, self.floor, self.shapes, by)
        return move_part(self.project, self.floor, self.pick, by, alone)

    def _reached(self, by: Point) -> Point:
        return self.anchor[0] + by[0], self.anchor[1] + by[1]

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
        shape, _, wall = self.pick
        return add_recess(self.project, self.floor, shape, wall, self.anchor, self._reached(by))


class WindowDrag(WallDrag):
    """Slides a window along the facade, and round its corners."""

    @property
    def anchor(self) -> Point:
        return Rect.around(self.ring).centre

    def snapped(self, by: Point, snapper: Snapper) -> tuple[Point, list[Snap]]:
        width = width_of(Rect.around(self.ring))
        x, y = window_near(self.plan, self._reached(by), width, snapper).centre
        return (x - self.anchor[0], y - self.anchor[1]), []

    def moved(self, by: Point, alone: bool) -> Project:
        middle = self._reached(by)
        wall = nearest_wall(self.plan, middle)
        window = wall.window(middle[wall.axis], width_of(Rect.around(self.ring)))
        return set_window(self.project, self.floor, self.pick.shape, window)


class OffsetDrag(WallDrag):
    """Takes a dimension line nearer to the points that it measures, or further from them."""

    @property
    def title(self) -> str:
        return "Move dimension line"

    @property
    def _line(self) -> DimensionLine:
        return self.plan.drafting.dimensions[self.pick.shape.number]

    @property
    def axes(self) -> tuple[int, ...]:
        return (self._across,) if Rect.around(self.ring).area == 0 else (0, 1)

    @property
    def anchor(self) -> Point:
        return nearest_on_drawn_line(self._line, self.grip)

    def moved(self, by: Point, alone: bool) -> Project:
        offset = offset_through(self._line, self._reached(by))
        return set_offset(self.project, self.floor, self.pick.shape, offset)


def drag_of(
    project: Project, floor: str, pick: Pick, grip: Point, selected: Sequence[Shape] = ()
) -> WallDrag:
    """The drag that begins there. Any part of several selected shapes moves them all."""
    if len(selected) > 1 and pick.shape in selected:
        shapes = sorted(selected, key=lambda shape: shape != pick.shape)
        return WallDrag(project, floor, Pick(pick.shape), grip, shapes)
    if pick.part != "inside":
        return WallDrag(project, floor, pick, grip)
    if pick.shape.kind == "dimension":
        return OffsetDrag(project, floor, pick, grip)
    kind = WindowDrag if pick.shape.kind == "window" else WallDrag
    return kind(project, floor, pick, grip, [pick.shape])


def snapped_shift(
    host: Plan, plan: Plan, shapes: Sequence[Shape], by: Point, snapper: Snapper
) -> tuple[Point, list[Snap]]:
    """How far to move shapes of a plan, or of a copy, so that they snap into `host`.

    Columns snap by the middle of the first, windows by its place in a wall, and anything else by
    the sides of the rectangle around it all.
    """
    kinds, first = {shape.kind for shape in shapes}, bounds_of(plan, shapes[:1])
    if kinds == {"column"}:
        start = first.centre if len(shapes) == 1 else set_out_point(host, first)
        (x, y), snaps = snapper.point((start[0] + by[0], start[1] + by[1]))
        if len(shapes) == 1:
            x, y = column_around(host, (x, y), (first.width, first.height)).centre
        moves = x - start[0], y - start[1]
    elif kinds == {"window"}:
        start = first.centre
        x, y = window_near(
            host, (start[0] + by[0], start[1] + by[1]), width_of(first), snapper
        ).centre
        moves, snaps = (x - start[0], y - start[1]), []
    else:
        bounds = bounds_of(plan, shapes)
        (x, across), (y, up) = (snapper.shift(axis, bounds, by) for axis in (0, 1))
        moves, snaps = (x, y), [across, up]
    # A drag along one axis must not pull shapes that lie off the grid sideways.
    x, y = (0 if snapper.is_slight(by[axis]) else moves[axis] for axis in (0, 1))
    return (x, y), snaps


def window_near(plan: Plan, point: Point, width: int, snapper: Snapper) -> Rect:
    """A window in the nearest wall: in the middle of a bay of the grid, or with a jamb snapped."""
    wall = nearest_wall(plan, point)
    if snapper.grid:
        return wall.window(middle_of_bay(snapper.grid, wall.axis, point, width), width)
    window = wall.window(point[wall.axis], width)
    return wall.window(
        window.centre[wall.axis] + snapper.shift(wall.axis, window, (0, 0))[0], width
    )
