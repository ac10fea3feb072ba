"""A plan cut into corners and edges."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..model import Point, Rect
from .contact import Frontage


@dataclass(frozen=True)
class Place:
    """A corner or an edge, as the proximity score counts it."""

    name: str
    kind: Literal["corner", "edge", "inner edge"]
    rect: Rect
    capacity: float
    frontage: Frontage


class Contact(NamedTuple):
    """How a corner lies on the corridor or on the facade, seen from one of its edges."""

    own: Rect
    """Its longest wall there that a longer room does not lengthen; may be empty."""
    run: int
    """The length of wall there that goes straight on into the edge's."""

    @property
    def own_length(self) -> int:
        return self.own.width + self.own.height


@dataclass(frozen=True)
class Joint:
    """A corner at an edge's end. A room there takes all of it, and a stretch of the edge."""

    place: int
    length: int
    """The corner's extent along the edge."""
    door: Contact
    window: Contact


@dataclass(frozen=True)
class Edge:
    """A rectangle with the corridor along one whole side. Rooms take its full depth, in a row."""

    place: int
    rect: Rect
    axis: int
    """The direction of the row: 0 for x, 1 for y."""
    door_side: int
    """Whether the corridor is at the low (0) or high (1) end of the other axis."""
    daylight: bool
    joints: tuple[Joint | None, Joint | None]
    """At the low and at the high end."""

    @property
    def span(self) -> tuple[int, int]:
        return self.rect.span(self.axis)

    @property
    def length(self) -> int:
        return self.rect[self.axis + 2] - self.rect[self.axis]

    @property
    def depth(self) -> int:
        return self.rect[3 - self.axis] - self.rect[1 - self.axis]

    def stretch(self, low: int, high: int) -> Rect:
        """The room between two coordinates along the edge."""
        return self.rect.with_span(self.axis, low, high)


@dataclass(frozen=True)
class Cut:
    places: tuple[Place, ...] = ()
    edges: tuple[Edge, ...] = ()
    unusable: tuple[Rect, ...] = ()
    """Free area that belongs to no place."""
    parallel: bool = False
    """Whether the plan is of the paper's kind."""

    @property
    def capacity(self) -> float:
        return sum(place.capacity for place in self.places)

    @property
    def unusable_area(self) -> float:
        return sum(rect.area for rect in self.unusable)

    def place_at(self, point: Point) -> int | None:
        return next((k for k, place in enumerate(self.places) if place.rect.covers(point)), None)
