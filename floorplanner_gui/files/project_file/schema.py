"""The keys of the project file, with their types, ranges and defaults. Lengths are in metres."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    Strict,
    Tag,
)

from ...model import Objective, Rules, to_metres
from .. import limits

FORMAT = "floorplanner"
VERSION = 2


def _whole(value: Any) -> Any:
    """Spreadsheets and scripts write 3.0 for 3."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


Item = TypeVar("Item")
# Stopping at the first fault keeps a huge list of wrong values from filling the memory.
Many = Annotated[list[Item], Field(fail_fast=True)]
PerRoom = Annotated[list[Item], Field(fail_fast=True, max_length=limits.MAX_ROOMS)]
Fittings = Annotated[list[Item], Field(fail_fast=True, max_length=limits.MAX_FITTINGS)]
Pair = Annotated[list[Item], Field(min_length=2, max_length=2)]

Coordinate = Annotated[float, Field(ge=-limits.MAX_COORDINATE, le=limits.MAX_COORDINATE)]
PointEntry = Pair[Coordinate]
RingEntry = Many[PointEntry]
RectEntry = Annotated[list[Coordinate], Field(min_length=4, max_length=4)]
Annexes = Annotated[Many[RectEntry], Field(max_length=limits.MAX_ANNEXES)]
Side = Literal["east", "north", "west", "south"]
SIDES: tuple[Side, ...] = ("east", "north", "west", "south")
Length = Annotated[float, Field(ge=0, le=limits.MAX_PLAN_EXTENT)]
Span = Annotated[float, Field(ge=0.001, le=limits.MAX_PLAN_EXTENT)]
Aspect = Annotated[float, Field(ge=1, le=limits.MAX_ASPECT)]
Cost = Annotated[float, Field(ge=0, le=limits.MAX_COST)]
Fraction = Annotated[float, Field(ge=0, le=1)]
Count = Annotated[int, Field(ge=0), BeforeValidator(_whole)]
RoomId = Annotated[int, Field(ge=0, le=limits.MAX_ROOM_ID), BeforeValidator(_whole)]
PointOrStairs = Annotated[
    Annotated[PointEntry, Tag("")] | Annotated[str, Tag(" ")],
    Discriminator(lambda value: " " if isinstance(value, str) else ""),
]
OwnCell = Annotated[tuple[PointEntry, PointOrStairs, Cost], Strict(False)]
NearEntry = Annotated[tuple[str, str, Cost], Strict(False)]

_DEFAULT = Rules()


class Keys(BaseModel):
    """Unknown keys are kept, in `model_extra`."""

    model_config = ConfigDict(strict=True, extra="allow", allow_inf_nan=False, defer_build=True)


class BlockKeys(Keys):
    name: str = ""
    rect: RectEntry


class DistanceKeys(Keys):
    places: Annotated[Many[PointEntry], Field(max_length=limits.MAX_OWN_PLACES)]
    matrix: Many[Many[Cost]]
    to_stairs: dict[str, Many[Cost]] = {}
    own: Many[OwnCell] | None = None
    checksum: str | None = None


class SketchKeys(Keys):
    kind: str
    points: RingEntry


class FrameKeys(Keys):
    origin: Pair[float] = [0.0, 0.0]
    degrees: float = 0.0
    mm_per_unit: Annotated[float, Field(gt=0)] = 1000.0


class UnderlayKeys(Keys):
    path: str
    relative_path: str | None = None
    page: Count = 0
    frame: FrameKeys | None = None
    opacity: Fraction = 0.5
    visible: bool = True


class GridKeys(Keys):
    module: Annotated[float, Field(ge=limits.LEAST_MODULE, le=limits.MAX_PLAN_EXTENT)]
    origin: PointEntry = [0.0, 0.0]


class NoteKeys(Keys):
    text: str
    at: PointEntry


class DimensionKeys(Keys):
    start: PointEntry
    end: PointEntry
    offset: Coordinate = 0.0


class DraftingKeys(Keys):
    notes: Fittings[NoteKeys] = []
    dimensions: Fittings[DimensionKeys] = []
    north: float | None = None
    north_at: PointEntry | None = None


class PlanKeys(Keys):
    outline: RingEntry
    courtyards: Many[RingEntry] = []
    corridors: Many[RingEntry] = []
    stairs: Many[BlockKeys] = []
    blocked: Many[BlockKeys] = []
    distances: DistanceKeys | None = None
    sketch: SketchKeys | None = None
    underlay: UnderlayKeys | None = None
    cad_frame: FrameKeys | None = None
    columns: Fittings[RectEntry] = []
    windows: Fittings[RectEntry] = []
    grid: GridKeys | None = None
    drafting: DraftingKeys | None = None


class FloorKeys(Keys):
    name: str
    plan: str
    height: Span | None = None


class RoomKeys(Keys):
    name: str = ""
    area: Annotated[float, Field(gt=0, le=limits.MAX_ROOM_AREA)]
    count: Count = 1
    daylight: bool = True
    floors: Many[str] = []
    ids: PerRoom[RoomId] = []
    numbers: PerRoom[str] = []
    open: bool = False
    min_width: Length | None = None
    max_aspect: Aspect | None = None
    people: Count | None = None


class GroupKeys(Keys):
    name: str
    colour: Annotated[str, Field(pattern="^#[0-9a-fA-F]{6}$")] | None = None
    floors: Many[str] = []
    one_floor: bool = False
    rooms: Many[RoomKeys]


class RuleKeys(Keys):
    objective: Objective = _DEFAULT.objective
    min_door: Length = to_metres(_DEFAULT.min_door)
    min_window: Length = to_metres(_DEFAULT.min_window)
    max_aspect: Aspect | None = _DEFAULT.max_aspect
    grow_rooms: bool = _DEFAULT.grow_rooms
    two_corners: bool = _DEFAULT.two_corners
    floor_distance: Cost = _DEFAULT.floor_distance
    floor_distance_power: Annotated[float, Field(ge=0, le=limits.MAX_POWER)] = (
        _DEFAULT.floor_distance_power
    )
    partition: Length = to_metres(_DEFAULT.partition)
    side_by_side: PerRoom[Pair[RoomId]] = []
    near: PerRoom[NearEntry] = []
    min_width: Length = 0.0
    passage_width: Span | None = None
    max_escape: Span | None = None


class PlacementKeys(Keys):
    id: RoomId
    floor: str
    rect: RectEntry
    scale: Annotated[float, Field(gt=0, le=1)] = 1.0
    pinned: bool = False
    door: Fraction = 0.5
    annexes: Annexes = []
    via: RoomId | None = None
    door_side: Side | None = None
    door_flipped: bool = False


class PassageKeys(Keys):
    floor: str
    rect: RectEntry


class VacantKeys(PassageKeys):
    annexes: Annexes = []


class BoundKeys(Keys):
    objective: Objective
    value: float
    digest: str


class LayoutKeys(Keys):
    objective: Objective | None = None
    bound: BoundKeys | None = None
    rooms: PerRoom[PlacementKeys] = []
    passages: PerRoom[PassageKeys] = []
    vacant: PerRoom[VacantKeys] = []


class AlternativeKeys(Keys):
    name: str
    layout: LayoutKeys


class SheetKeys(Keys):
    paper: str | None = None
    orientation: Literal["landscape", "portrait"] | None = None
    scale: Annotated[Count, Field(ge=1, le=limits.MAX_SCALE)] | None = None
    author: str = ""
    date: str = ""
    revision: str = ""
    dimensions: bool = True
    solver_remarks: bool = False
    furniture: bool = True


class ProjectKeys(Keys):
    format: Literal["floorplanner"]
    version: Annotated[int, Field(ge=1), BeforeValidator(_whole)]
    name: str = "Untitled"
    rules: RuleKeys = Field(default_factory=RuleKeys)
    plans: dict[str, PlanKeys]
    floors: Annotated[Many[FloorKeys], Field(min_length=1)]
    groups: Many[GroupKeys] = []
    layout: LayoutKeys = Field(default_factory=LayoutKeys)
    alternatives: Many[AlternativeKeys] = []
    sheet_setup: SheetKeys | None = None
    project_guid: str = ""
    room_guids: PerRoom[Annotated[tuple[RoomId, str], Strict(False)]] = []
    auto_numbered: PerRoom[RoomId] = []
