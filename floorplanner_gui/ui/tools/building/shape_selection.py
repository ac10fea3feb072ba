"""The shapes that the wall tool has selected, and what can be done to them without dragging."""

from collections.abc import Callable, Iterable

from ....edit.building.blocks import floors_served, rename_block, separate_stairs
from ....edit.building.picking import Pick
from ....edit.building.recesses import add_recess, remove_wall, usual_recess
from ....edit.building.shapes import (
    KINDS,
    Shape,
    block_of,
    bounds_of,
    items_of,
    noun_for,
    ring_of,
    shapes_of,
    with_coordinate,
)
from ....edit.building.walls import move_part, move_shape, move_shapes, remove_shapes, set_size
from ....model import InputError, Plan, Point, Project, Rect, Ring, walls_of
from ...document import Document
from .applying import apply_drawn


class ShapeSelection:
    """One part of a shape, or several whole shapes.

    A shape is known by its position in a list, so it is let go when that may have changed.
    """

    def __init__(self, document: Document) -> None:
        self._document = document
        self._picks: list[Pick] = []
        self._seen = self.plan

    @property
    def plan(self) -> Plan:
        return self._document.project.plan_of(self._document.floor)

    @property
    def picks(self) -> list[Pick]:
        if self._picks and self.plan is not self._seen:
            self._picks, self._seen = carried_over(self._picks, self._seen, self.plan), self.plan
        return self._picks

    @property
    def pick(self) -> Pick | None:
        """None unless just one shape is selected."""
        return self.picks[0] if len(self.picks) == 1 else None

    @property
    def shapes(self) -> list[Shape]:
        return [pick.shape for pick in self.picks]

    @property
    def ring(self) -> Ring:
        return ring_of(self.plan, self.pick.shape) if self.pick else ()

    @property
    def bounds(self) -> Rect | None:
        return bounds_of(self.plan, self.shapes) if self.picks else None

    @property
    def takes_recess(self) -> bool:
        return bool(self.pick and self.pick.part == "wall" and self.pick.shape.takes_recess)

    def select(self, pick: Pick | None) -> None:
        self._picks, self._seen = [pick] if pick else [], self.plan

    def select_shapes(self, shapes: Iterable[Shape]) -> None:
        """The outline is never one of several, since it moves with all that is in it."""
        inner = (shape for shape in dict.fromkeys(shapes) if shape.kind != "outline")
        self._picks, self._seen = [Pick(shape) for shape in inner], self.plan

    def toggle(self, shape: Shape) -> None:
        others = [other for other in self.shapes if other != shape]
        self.select_shapes(others if shape in self.shapes else [*others, shape])

    def select_alike(self) -> None:
        """Select all shapes of the selected kinds, or of every kind if nothing is selected."""
        kinds = {shape.kind for shape in self.shapes} - {"outline"} or KINDS
        self.select_shapes(shape for shape, _ in shapes_of(self.plan) if shape.kind in kinds)

    def edit(self, text: str, edit: Callable[[Project, str, Pick], Project]) -> bool:
        """`text` may hold {} for what is selected. The edit is given the first pick."""
        if not self.picks:
            return False
        document = self._document
        try:
            changed = edit(document.project, document.floor, self.picks[0])
            apply_drawn(document, text.format(noun_for(self.shapes)), changed)
        except InputError as error:
            document.told.emit(str(error))
            return False
        return True

    def delete(self) -> None:
        self.edit("Delete {}", lambda p, floor, _: remove_shapes(p, floor, self.shapes))

    def nudge(self, by: Point) -> None:
        if self.pick:
            self.edit("Nudge {}", lambda p, floor, pick: move_part(p, floor, pick, by))
        else:
            self.edit("Nudge {}", lambda p, floor, _: move_shapes(p, floor, self.shapes, by))

    def resize(self, axis: int, size: int) -> None:
        self.edit("Resize {}", lambda p, floor, pick: set_size(p, floor, pick.shape, axis, size))

    def move(self, axis: int, distance: int) -> None:
        by = with_coordinate((0, 0), axis, distance)
        if self.pick:
            self.edit("Move {}", lambda p, floor, pick: move_shape(p, floor, pick.shape, by))
        else:
            self.edit("Move {}", lambda p, floor, _: move_shapes(p, floor, self.shapes, by))

    def rename(self, name: str) -> None:
        self.edit("Rename {}", lambda p, floor, pick: rename_block(p, floor, pick.shape, name))

    def separate(self) -> None:
        self.edit("Separate {}", lambda p, floor, pick: separate_stairs(p, floor, pick.shape))

    def remove_wall(self) -> None:
        self.edit("Remove wall", lambda p, f, pick: remove_wall(p, f, pick.shape, pick.number))

    def add_recess(self, step: float, near: Point | None = None) -> None:
        """It goes in the selected wall, by default at its middle. Its back is then selected."""
        pick = self.pick
        if pick is None or not self.takes_recess:
            raise InputError("First click a wall of the outline, a courtyard or a corridor")
        middle = Rect.between(*walls_of(self.ring)[pick.number]).centre
        start, end = usual_recess(self.ring, pick.number, near or middle, step)
        if self.edit(
            "Add recess", lambda p, f, _: add_recess(p, f, pick.shape, pick.number, start, end)
        ):
            self.select(Pick(pick.shape, "wall", pick.number + 2))

    def served(self) -> list[str]:
        """The floors that the selected stairs join."""
        if self.pick is None or self.pick.shape.kind != "stairs":
            return []
        return floors_served(self._document.project, block_of(self.plan, self.pick.shape).name)


def carried_over(picks: list[Pick], before: Plan, after: Plan) -> list[Pick]:
    """The same parts in the changed plan. Of a shape with other corners now, only the shape is."""
    kinds = {pick.shape.kind for pick in picks}
    renumbered = any(len(items_of(before, kind)) != len(items_of(after, kind)) for kind in kinds)
    if before.name != after.name or renumbered:
        return []
    return [
        pick
        if len(ring_of(before, pick.shape)) == len(ring_of(after, pick.shape))
        else Pick(pick.shape)
        for pick in picks
    ]
