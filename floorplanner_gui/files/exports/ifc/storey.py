"""A storey of the model, and the heights at which its parts stand."""

from typing import NamedTuple

from ifcopenshell import entity_instance as Entity

from ..built_floor import BuiltFloor

SLAB, DOOR_HEIGHT, SILL, WINDOW_HEAD = 300, 2100, 900, 2600
"""A project has only the height from floor to floor, so these usual ones stand in."""


class Storey(NamedTuple):
    """Heights are in millimetres above its floor. In a very low storey all of them shrink."""

    entity: Entity
    floor: BuiltFloor
    height: int
    slab: float
    """The thickness of the slab below it, and of the one above."""

    @property
    def ceiling(self) -> float:
        return self.height - self.slab

    @property
    def door_head(self) -> float:
        return min(DOOR_HEIGHT, 0.95 * self.ceiling)

    @property
    def sill(self) -> float:
        return min(SILL, 0.4 * self.ceiling)

    @property
    def window_head(self) -> float:
        return min(WINDOW_HEAD, 0.9 * self.ceiling)

    def key(self, *parts: object) -> str:
        """A key for the GlobalId of something on this storey."""
        return " ".join(map(str, (self.entity.GlobalId, *parts)))
