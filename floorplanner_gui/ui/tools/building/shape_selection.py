"""The shape that the wall tool has selected, and what can be done to it without dragging."""

from collections.abc import Callable

from ....edit.building.blocks import floors_served, rename_block, separate_stairs
from ....edit.building.imperial_rounding import settled
from ....edit.building.picking import Pick
from ....edit.building.recesses import add_recess, remove_wall, usual_recess
from ....edit.building.shapes import block_of, remove_shape, ring_of, shapes_of
from ....edit.building.walls import move_part, move_shape, set_size, with_coordinate
from ....model import InputError, Plan, Point, Project, Rect, Ring, walls_of
from ...document import Document
from ...widgets import try_edit


class ShapeSelection:
    """A shape is known by its position in a list, so it is let go when that may have changed."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._pick: Pick | None = None
        self._seen = self.plan

    @property
    def plan(self) -> Plan:
        return self._document.project.plan_of(self._document.floor)

    @property
    def pick(self) -> Pick | None:
        if self._pick and self.plan is not self._seen:
            self.select(carried_over(self._pick, self._seen, self.plan))
        return self._pick

    @property
    def ring(self) -> Ring:
        return ring_of(self.plan, self.pick.shape) if self.pick else ()

    @property
    def takes_recess(self) -> bool:
        return bool(self.pick and self.pick.part == "wall" and not self.pick.shape.is_block)

    def select(self, pick: Pick | None) -> None:
        self._pick, self._seen = pick, self.plan

    def edit(self, text: str, edit: Callable[[Project, str, Pick], Project]) -> bool:
        """`text` may hold {} for the kind of shape."""
        pick, floor, units = self.pick, self._document.floor, self._document.units
        return pick is not None and try_edit(
            self._document,
            text.format(pick.shape.noun),
            lambda p: settled(p, edit(p, floor, pick), floor, units),
        )

    def delete(self) -> None:
        self.edit("Delete {}", lambda p, floor, pick: remove_shape(p, floor, pick.shape))

    def nudge(self, by: Point) -> None:
        self.edit("Nudge {}", lambda p, floor, pick: move_part(p, floor, pick, by))

    def resize(self, axis: int, size: int) -> None:
        self.edit("Resize {}", lambda p, floor, pick: set_size(p, floor, pick.shape, axis, size))

    def place(self, axis: int, at: int) -> None:
        by = with_coordinate((0, 0), axis, at - Rect.around(self.ring)[axis])
        self.edit("Move {}", lambda p, floor, pick: move_shape(p, floor, pick.shape, by))

    def rename(self, name: str) -> None:
        self.edit("Rename {}", lambda p, floor, pick: rename_block(p, floor, pick.shape, name))

    def separate(self) -> None:
        self.edit("Separate {}", lambda p, floor, pick: separate_stairs(p, floor, pick.shape))

    def remove_wall(self) -> None:
        self.edit("Remove wall", lambda p, f, pick: remove_wall(p, f, pick.shape, pick.number))

    def add_recess(self, step: float, near: Point | None = None) -> None:
        """In the selected wall, by default at its middle. Its back wall is then selected."""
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


def carried_over(pick: Pick, before: Plan, after: Plan) -> Pick | None:
    """The same part in the changed plan; only the shape if it has other corners now."""
    old, new = dict(shapes_of(before)), dict(shapes_of(after))
    if before.name != after.name or old.keys() != new.keys():
        return None
    return pick if len(old[pick.shape]) == len(new[pick.shape]) else Pick(pick.shape)
