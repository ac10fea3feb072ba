"""What is built on a storey: its slab, columns and walls, and the doors and windows in them."""

from collections.abc import Iterator, Mapping, Sequence
from math import atan2, degrees
from typing import Any, NamedTuple

import shapely
from ifcopenshell import entity_instance as Entity

from ....geometry.built_walls import BuiltWall
from ....geometry.polygons import union_of
from ....geometry.symbols import OUTER_WALL
from ....model import MM2_PER_M2, Rect, to_metres
from ..built_floor import Doorway, Window
from ..ifc_record import OWN_SET
from .catalogue import CONCRETE, WALL_FINISHES, Catalogue
from .model import ORIGIN, Model, Pose
from .properties import Properties
from .solids import Box, Solids
from .storey import Storey

OVERCUT = 10
"""An opening stands out of both faces of its wall by this much, so that no viewer leaves a skin."""


class _Hole(NamedTuple):
    rect: Rect
    bottom: float
    top: float


class _Placed(NamedTuple):
    entity: Entity
    pose: Pose
    """In the storey's axes."""


class Elements:
    def __init__(self, model: Model, solids: Solids, properties: Properties) -> None:
        self._model, self._solids, self._properties = model, solids, properties
        self._catalogue = Catalogue(model, solids)

    def add(self, storey: Storey) -> None:
        floor = storey.floor
        self._add_slab(storey)
        for column in dict.fromkeys(floor.plan.columns):
            if column.area:
                self._add_column(storey, column)
        holes: list[list[_Hole]] = [[] for _ in floor.walls]
        doors = [(doorway.holes, 0.0, storey.door_head) for doorway in floor.doorways]
        windows = [(window.holes, storey.sill, storey.window_head) for window in floor.windows]
        for own, bottom, top in (*doors, *windows):
            for index, rect in own.items():
                holes[index].append(_Hole(rect, bottom, top))
        walls = [self._wall(storey, *pair) for pair in zip(floor.walls, holes, strict=True)]
        self._connect(floor.walls, walls)
        for doorway in floor.doorways:
            self._add_door(storey, doorway, walls)
        for window in floor.windows:
            self._add_window(storey, window, walls)

    def _add_slab(self, storey: Storey) -> None:
        """It is exactly the outline less the courtyards, and the outer walls cover its edge."""
        inside = storey.floor.geometry.areas.inside
        if prisms := self._solids.prisms(inside, -storey.slab, 0, CONCRETE):
            slab = self._element(storey, "IfcSlab", storey.key(), "Slab", PredefinedType="FLOOR")
            slab.Representation = self._solids.shape(self._solids.body(prisms))
            area = inside.area / MM2_PER_M2
            volume = area * to_metres(storey.slab)
            self._properties.describe(slab, "Pset_SlabCommon", IsExternal=False, LoadBearing=True)
            self._properties.measure(
                slab,
                "Qto_SlabBaseQuantities",
                Width=storey.slab,
                Perimeter=inside.length,
                GrossArea=area,
                NetArea=area,
                GrossVolume=volume,
                NetVolume=volume,
            )

    def _add_column(self, storey: Storey, rect: Rect) -> None:
        key, pose = storey.key(*rect), Pose(rect.x0, rect.y0)
        column = self._element(storey, "IfcColumn", key, "Column", pose, PredefinedType="COLUMN")
        solid = self._solids.box(Box(0, 0, 0, rect.width, rect.height, storey.ceiling), CONCRETE)
        column.Representation = self._solids.shape(self._solids.body([solid]))
        volume = rect.area * to_metres(storey.ceiling)
        self._properties.describe(column, "Pset_ColumnCommon", IsExternal=False, LoadBearing=True)
        self._properties.measure(
            column,
            "Qto_ColumnBaseQuantities",
            Length=storey.ceiling,
            CrossSectionArea=rect.area,
            GrossVolume=volume,
            NetVolume=volume,
        )

    def _wall(self, storey: Storey, wall: BuiltWall, holes: list[_Hole]) -> _Placed:
        """Its own x axis runs along its middle, as its type's material layer assumes."""
        rect, solids, outer = wall.rect, self._solids, wall.kind == "outer"
        middle, bottom = sum(rect.span(1 - wall.axis)) / 2, -storey.slab if outer else 0
        pose = Pose(middle, rect.y0, bottom, 90) if wall.axis else Pose(rect.x0, middle, bottom)
        height, half, finish = storey.ceiling - bottom, wall.thickness / 2, WALL_FINISHES[wall.kind]
        if wall.shape.area == rect.width * rect.height:
            body = [solids.box(Box(0, -half, 0, wall.length, half, height), finish)]
        else:
            body = solids.prisms(wall.shape, bottom, storey.ceiling, finish, pose)
        entity = self._element(storey, "IfcWall", storey.key(*rect), finish.name, pose)
        entity.Representation = solids.shape(solids.body(body), solids.axis(wall.length))
        self._catalogue.type_wall(entity, wall.kind, wall.thickness)
        self._properties.describe(entity, "Pset_WallCommon", IsExternal=outer)
        self._measure_wall(entity, wall, height, holes)
        return _Placed(entity, pose)

    def _measure_wall(
        self, entity: Entity, wall: BuiltWall, height: float, holes: list[_Hole]
    ) -> None:
        side, footprint = wall.length * height / MM2_PER_M2, wall.shape.area / MM2_PER_M2
        open_side = open_volume = 0.0
        for bottom, top in {hole[1:] for hole in holes}:
            cut = union_of(hole.rect for hole in holes if hole[1:] == (bottom, top))
            open_side += cut.area / wall.thickness * (top - bottom) / MM2_PER_M2
            open_volume += cut.intersection(wall.shape).area / MM2_PER_M2 * to_metres(top - bottom)
        self._properties.measure(
            entity,
            "Qto_WallBaseQuantities",
            Length=wall.length,
            Width=wall.thickness,
            Height=height,
            GrossFootprintArea=footprint,
            GrossSideArea=side,
            NetSideArea=side - open_side,
            GrossVolume=footprint * to_metres(height),
            NetVolume=footprint * to_metres(height) - open_volume,
        )

    def _connect(self, walls: Sequence[BuiltWall], placed: Sequence[_Placed]) -> None:
        """Say which walls are joined, so that a BIM program keeps them so when one is moved."""
        for first, second in _butting(walls):
            one, other = placed[first].entity, placed[second].entity
            self._model.named(
                "IfcRelConnectsPathElements",
                f"{one.GlobalId} {other.GlobalId}",
                None,
                RelatingElement=one,
                RelatedElement=other,
                RelatingPriorities=[],
                RelatedPriorities=[],
                RelatingConnectionType=_where_met(walls[first], walls[second]),
                RelatedConnectionType=_where_met(walls[second], walls[first]),
            )

    def _add_door(self, storey: Storey, doorway: Doorway, walls: Sequence[_Placed]) -> None:
        """By IFC's rule a door opens towards its own y axis, and a left hinge is at its origin."""
        door, room, height = doorway.door, doorway.space.room, storey.door_head
        (x, y), (open_x, open_y) = door.hinge, door.open
        pose = Pose(x, y, 0, degrees(atan2(open_y - y, open_x - x)) - 90)
        left = pose.local(*door.shut)[0] > 0
        pose = pose if left else Pose(*door.shut, 0, pose.degrees)
        name = f"Door {room.number or room.id}" if room else "Door"
        holes = {index: _Hole(rect, 0, height) for index, rect in doorway.holes.items()}
        entity = self._filling(storey, "IfcDoor", doorway.space.key, name, pose, holes, walls)
        self._catalogue.type_door(entity, door.width, height, doorway.thickness, left)
        self._properties.describe(entity, "Pset_DoorCommon", IsExternal=False)
        self._size(entity, "Qto_DoorBaseQuantities", door.width, height)

    def _add_window(self, storey: Storey, window: Window, walls: Sequence[_Placed]) -> None:
        (origin, turn), sill, head = window.axes, storey.sill, storey.window_head
        pose, key = Pose(*origin, sill, turn), storey.key(*window.wall.line)
        holes = {index: _Hole(rect, sill, head) for index, rect in window.holes.items()}
        entity = self._filling(storey, "IfcWindow", key, "Window", pose, holes, walls)
        self._catalogue.type_window(entity, window.wall.length, head - sill, OUTER_WALL)
        self._properties.describe(entity, "Pset_WindowCommon", IsExternal=True)
        self._properties.describe(entity, OWN_SET, Assumed=not storey.floor.plan.windows)
        self._size(entity, "Qto_WindowBaseQuantities", window.wall.length, head - sill)

    def _filling(
        self,
        storey: Storey,
        kind: str,
        key: str,
        name: str,
        pose: Pose,
        holes: Mapping[int, _Hole],
        walls: Sequence[_Placed],
    ) -> Entity:
        """A door or window. Each wall that it cuts gets an opening, and it fills the largest."""
        by_size = sorted(holes, key=lambda index: -holes[index].rect.area)
        openings = [self._opening(f"{kind} {key}", holes[k], walls[k]) for k in by_size]
        host = openings[0] if openings else _Placed(storey.entity, ORIGIN)
        entity = self._model.product(kind, key, name, host.entity, pose.seen_from(host.pose))
        self._model.relate("IfcRelContainedInSpatialStructure", storey.entity, [entity])
        if openings:
            ends = {"RelatingOpeningElement": host.entity, "RelatedBuildingElement": entity}
            self._model.named("IfcRelFillsElement", entity.GlobalId, None, **ends)
        return entity

    def _opening(self, key: str, hole: _Hole, wall: _Placed) -> _Placed:
        rect, solids = hole.rect, self._solids
        (start, near), (end, far) = (wall.pose.local(*corner) for corner in (rect[:2], rect[2:]))
        near, far = min(near, far) - OVERCUT, max(near, far) + OVERCUT
        local = Pose(start, 0, hole.bottom - wall.pose.z)
        entity = self._model.product("IfcOpeningElement", key, "Opening", wall.entity, local)
        solid = solids.box(Box(0, near, 0, end - start, far, hole.top - hole.bottom), None)
        entity.Representation, entity.PredefinedType = solids.shape(solids.body([solid])), "OPENING"
        ends = {"RelatingBuildingElement": wall.entity, "RelatedOpeningElement": entity}
        self._model.named("IfcRelVoidsElement", entity.GlobalId, None, **ends)
        along = {"y": rect.y0} if wall.pose.degrees else {"x": rect.x0}
        return _Placed(entity, wall.pose._replace(z=hole.bottom, **along))

    def _size(self, entity: Entity, quantities: str, width: float, height: float) -> None:
        entity.OverallWidth, entity.OverallHeight = map(self._model.length, (width, height))
        area = width * height / MM2_PER_M2
        self._properties.measure(entity, quantities, Width=width, Height=height, Area=area)

    def _element(
        self, storey: Storey, kind: str, key: str, name: str, pose: Pose = ORIGIN, **values: Any
    ) -> Entity:
        entity = self._model.product(kind, key, name, storey.entity, pose, **values)
        self._model.relate("IfcRelContainedInSpatialStructure", storey.entity, [entity])
        return entity


def _butting(walls: Sequence[BuiltWall]) -> Iterator[tuple[int, int]]:
    """The pairs of walls, by index, that have a stretch of a face in common."""
    rects, shapes = [wall.rect for wall in walls], [wall.shape for wall in walls]
    pairs = shapely.STRtree(shapes).query(shapes, "intersects").T.tolist() if walls else []
    return ((a, b) for a, b in sorted(pairs) if a < b and rects[a].adjoins(rects[b]))


def _where_met(wall: BuiltWall, other: BuiltWall) -> str:
    (start, end), (low, high) = wall.rect.span(wall.axis), other.rect.span(wall.axis)
    return "ATSTART" if low <= start else "ATEND" if high >= end else "ATPATH"
