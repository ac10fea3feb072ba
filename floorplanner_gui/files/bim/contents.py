"""What a model holds, seen from above. Lengths are millimetres in the model's own coordinates."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Literal

import shapely
from pydantic import PlainSerializer, PlainValidator
from shapely.geometry.base import BaseGeometry

from ...model import Frame

Shape = Annotated[
    BaseGeometry,
    PlainValidator(shapely.from_wkb),
    PlainSerializer(lambda shape: shapely.to_wkb(shape, hex=True)),
]
Kind = Literal["wall", "slab", "window", "door", "column", "stairs", "lift"]
_MOST_LISTED = 4
Progress = Callable[[str, float], None]
"""Is told what is being done, and the share of the whole work that is behind."""


def listing(names: Sequence[str]) -> str:
    """The first few of some names in a model, for a message."""
    more = f" and {len(names) - _MOST_LISTED:,} more" if len(names) > _MOST_LISTED else ""
    return ", ".join(f"“{name}”" for name in names[:_MOST_LISTED]) + more


@dataclass(frozen=True)
class Element:
    kind: Kind
    shape: Shape
    bottom: float
    top: float


@dataclass(frozen=True)
class ModelSpace:
    """An IfcSpace, or an IfcSpatialZone of Floorplanner's own export."""

    guid: str
    name: str
    number: str
    shape: Shape
    bottom: float = 0.0
    storey: int | None = None
    """An index into `Contents.storeys`, or None if the model does not say."""
    department: str = ""
    categories: tuple[str, ...] = ()
    """What its type, its classification and its properties say that it is used for."""
    external: bool = False
    people: int | None = None
    own: dict[str, str | bool | float] = field(default_factory=dict)
    """The properties that Floorplanner's own export gave it."""


@dataclass(frozen=True)
class Storey:
    name: str
    elevation: float
    height: float | None = None
    """From floor to floor, if the model states it."""
    frame: Frame = field(default_factory=Frame)
    """Its own coordinates in the model's."""


@dataclass(frozen=True)
class Contents:
    name: str
    storeys: tuple[Storey, ...] = ()
    """Lowest first."""
    spaces: tuple[ModelSpace, ...] = ()
    elements: tuple[Element, ...] = ()
    mm_per_unit: float = 1000.0
    north: float = 0.0
    """True north, in degrees anticlockwise from the model's y axis."""
    guid: str = ""
    warnings: tuple[str, ...] = ()
    is_own: bool = False
    """Whether Floorplanner exported the model."""
    record: str = ""
    """The project file that Floorplanner's own export carries."""
    untouched: bool = False
    """Whether the model is still as it was exported, so that the record says all."""
