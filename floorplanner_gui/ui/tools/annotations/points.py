"""What measuring and dimensioning share: points that are clicked one after another."""

import math
from typing import TYPE_CHECKING

from ....edit.building.shapes import axis_across, with_coordinate
from ....edit.building.snapping import Snap
from ....model import Point, Ring
from ...canvas.tool import Pointer
from ..building.placing import PlacingTool
from ..building.snaps import snapper_on

if TYPE_CHECKING:
    from ...canvas import Canvas

NEARLY_STRAIGHT = math.tan(math.radians(4))


class PointsTool(PlacingTool):
    """A drag gives two points at once."""

    def __init__(self, canvas: "Canvas") -> None:
        self.points: Ring = ()
        super().__init__(canvas)

    @property
    def busy(self) -> bool:
        return bool(self.points) or super().busy

    def abort(self) -> None:
        super().abort()
        self.points = ()

    def aim(self, pointer: Pointer, last: Point | None) -> tuple[Point, list[Snap]]:
        """The next point is held in line with the last if it is nearly so, or with Shift."""
        snapper = snapper_on(self.canvas, self.floor, pointer.alt, self.points, subject="point")
        raw = self.point_of(pointer)
        point, snaps = snapper.point(raw)
        if last is None:
            return point, snaps
        across = axis_across(last, raw)
        aside, ahead = (abs(raw[axis] - last[axis]) for axis in (across, 1 - across))
        on_corner = all(snap.line and snap.line.covers(point) for snap in snaps)
        if pointer.shift or (
            aside <= ahead * NEARLY_STRAIGHT and not on_corner and not pointer.alt
        ):
            return with_coordinate(point, across, last[across]), [snaps[1 - across]]
        return point, snaps

    def points_with(self, pointer: Pointer) -> tuple[Ring, list[Snap]]:
        """The points as they would be if the button came up now."""
        points = self.points
        if not points and self.pressed and self.is_dragging:
            points = (self.aim(self.pressed, None)[0],)
        point, snaps = self.aim(pointer, points[-1] if points else None)
        return points if point in points[-1:] else (*points, point), snaps
