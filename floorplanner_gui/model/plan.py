"""An empty floor plan as it was drawn, faults and all.

Here and in the rest of the model, `extra` is the JSON text of the keys that the project file had
on that object and this release does not know. It is written back on saving.
"""

from dataclasses import dataclass

from .shapes import Point, Rect, Ring


@dataclass(frozen=True)
class Block:
    """Stairs or a blocked area. Stairs of one name join the floors that have them."""

    name: str
    rect: Rect
    extra: str = ""


@dataclass(frozen=True)
class OwnDistance:
    """The planner's figure for the walk from a place to another place, or to stairs by name.

    A place is named by a point inside it, so that the figure survives a moved wall.
    """

    start: Point
    end: Point | str
    metres: float


@dataclass(frozen=True)
class Sketch:
    """A shape that was begun and not closed. `kind` names the tool that can go on with it."""

    kind: str
    points: Ring


@dataclass(frozen=True)
class Frame:
    """Where a plan lies in another drawing's coordinates.

    A plan point, in millimetres, is divided by `mm_per_unit`, turned anticlockwise by `degrees`
    and then moved by `origin`.
    """

    origin: tuple[float, float] = (0.0, 0.0)
    degrees: float = 0.0
    mm_per_unit: float = 1000.0


@dataclass(frozen=True)
class Underlay:
    """A DXF, picture or PDF page to trace."""

    path: str
    page: int = 0
    frame: Frame = Frame()
    opacity: float = 0.5
    visible: bool = True


@dataclass(frozen=True)
class Grid:
    """The lines on which walls may meet the facade. They run along both axes."""

    module: float
    """In millimetres, and not rounded, since 4 ft would drift off its mullions."""
    origin: Point = (0, 0)


@dataclass(frozen=True)
class TextNote:
    text: str
    at: Point


@dataclass(frozen=True)
class DimensionLine:
    """The distance of two points. It is drawn `offset` to the left of the way between them."""

    start: Point
    end: Point
    offset: int = 0


@dataclass(frozen=True)
class Drafting:
    """What is drawn on a plan for its readers. It has no effect on the rooms."""

    notes: tuple[TextNote, ...] = ()
    dimensions: tuple[DimensionLine, ...] = ()
    north: float | None = None
    """Degrees anticlockwise from the plan's y axis. None leaves it to `Plan.north`."""
    north_at: Point | None = None
    """Where the user put the north arrow."""


@dataclass(frozen=True)
class Plan:
    name: str
    outline: Ring = ()
    courtyards: tuple[Ring, ...] = ()
    corridors: tuple[Ring, ...] = ()
    stairs: tuple[Block, ...] = ()
    blocked: tuple[Block, ...] = ()
    distances: tuple[OwnDistance, ...] = ()
    sketch: Sketch | None = None
    underlay: Underlay | None = None
    cad_frame: Frame | None = None
    """Set by a DXF import, so that a DXF export lands on the architect's drawing."""
    extra: str = ""
    columns: tuple[Rect, ...] = ()
    windows: tuple[Rect, ...] = ()
    """Stretches of the facade. With none, all of the facade can have windows."""
    grid: Grid | None = None
    drafting: Drafting = Drafting()

    @property
    def north(self) -> float:
        """Degrees anticlockwise from the y axis. In an imported drawing, north is up."""
        if self.drafting.north is not None:
            return self.drafting.north
        return -self.cad_frame.degrees if self.cad_frame else 0.0


@dataclass(frozen=True)
class Floor:
    """A storey. Its name is unique, and rules and placements refer to it by that."""

    name: str
    plan: str
    extra: str = ""
    height: int | None = None
    """From floor to floor, if it is known."""
