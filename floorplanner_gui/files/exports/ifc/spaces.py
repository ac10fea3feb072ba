"""Rooms, passages and vacant rooms as spaces, groups as zones, and the plan's own areas."""

from ifcopenshell import entity_instance as Entity

from ....geometry.footprints import polygon_of
from ....geometry.polygons import union_of
from ....model import Project, Room, to_metres
from ....model.colours import group_colours
from ..built_floor import Space
from ..ifc_record import OWN_SET
from .model import Model
from .properties import Properties
from .solids import Finish, Solids
from .storey import Storey

SEE_THROUGH = 0.5
_UNLISTED = {
    "Passage": ("Circulation", Finish("Circulation", "#e6e2d6", SEE_THROUGH)),
    "Vacant": ("Vacant", Finish("Vacant", "#f4f4f4", SEE_THROUGH)),
}
"""The object type and the finish of each kind of space that is not on the room list."""


class Spaces:
    def __init__(
        self, model: Model, solids: Solids, properties: Properties, project: Project
    ) -> None:
        self._model, self._solids, self._properties = model, solids, properties
        self._project, self._colours = project, group_colours(project.groups)
        self._zones = {name: model.named("IfcZone", name, name) for name in project.group_named}
        for name, zone in self._zones.items():
            properties.describe(zone, OWN_SET, Colour=self._colours[name])

    def add(self, storey: Storey) -> None:
        for space in storey.floor.rooms:
            if space.room:
                self._add_room(storey, space, space.room)
        for spaces in (storey.floor.vacant, storey.floor.passages):
            for number, space in enumerate(spaces, 1):
                self._add_unlisted(storey, space, number)
        self._add_plan(storey)

    def _add_room(self, storey: Storey, space: Space, room: Room) -> None:
        """As is usual in IFC, the name is the room's number, and the long name says what it is."""
        model, properties, needs = self._model, self._properties, room.needs
        finish = Finish(room.group, self._colours[room.group], SEE_THROUGH)
        entity = self._space(storey, space, room.number or f"Room {room.id}", finish)
        entity.LongName, entity.PredefinedType = model.label(room.name or room.group), "INTERNAL"
        model.relate("IfcRelAssignsToGroup", self._zones[room.group], [entity])
        asked = "IfcAreaMeasure", properties.area(room.area)
        properties.describe(entity, "Pset_SpaceCommon", NetPlannedArea=asked, IsExternal=False)
        placement, width = self._project.layout.by_room[room.id], needs.min_width
        properties.describe(
            entity,
            OWN_SET,
            Kind=space.kind,
            RoomId=int(room.id),
            Group=room.group,
            NeedsDaylight=needs.daylight,
            ShrinkFactor=("IfcRatioMeasure", float(placement.scale)),
            Open=needs.open,
            Pinned=placement.pinned,
            Via=None if placement.via is None else int(placement.via),
            People=room.people,
            MinWidth=None if width is None else ("IfcLengthMeasure", model.length(width)),
            MaxAspect=("IfcRatioMeasure", float(needs.max_aspect)) if needs.max_aspect else None,
        )

    def _add_unlisted(self, storey: Storey, space: Space, number: int) -> None:
        object_type, finish = _UNLISTED[space.kind]
        entity = self._space(storey, space, f"{space.kind} {storey.floor.name}.{number}", finish)
        entity.LongName, entity.PredefinedType = space.kind, "INTERNAL"
        entity.ObjectType = object_type
        self._properties.describe(entity, "Pset_SpaceCommon", IsExternal=False)
        self._properties.describe(entity, OWN_SET, Kind=space.kind, Group="")

    def _space(self, storey: Storey, space: Space, name: str, finish: Finish) -> Entity:
        entity = self._model.product("IfcSpace", space.key, name, storey.entity)
        self._model.relate("IfcRelAggregates", storey.entity, [entity])
        if prisms := self._solids.prisms(space.net, 0, storey.ceiling, finish):
            entity.Representation = self._solids.shape(self._solids.body(prisms))
        self._properties.measure(
            entity,
            "Qto_SpaceBaseQuantities",
            GrossFloorArea=space.shape.area,
            NetFloorArea=space.net_area,
            Height=storey.ceiling,
            GrossPerimeter=polygon_of(space.shape).length,
            NetPerimeter=space.net.length,
            GrossVolume=space.shape.area * to_metres(storey.ceiling),
            NetVolume=space.net_area * to_metres(storey.ceiling),
        )
        return entity

    def _add_plan(self, storey: Storey) -> None:
        """What the plan fixes is in spatial zones, so that the spaces are what the layout holds."""
        model, solids, plan = self._model, self._solids, storey.floor.plan
        parts = [("Corridor", "Corridor", storey.floor.geometry.areas.corridor)]
        parts += [("Stairs", block.name, union_of([block.rect])) for block in plan.stairs]
        parts += [("Blocked", block.name, union_of([block.rect])) for block in plan.blocked]
        for kind, name, area in parts:
            if prisms := solids.prisms(area, 0, storey.ceiling, Finish(kind, "#c9c6bd", 0.8)):
                zone = model.product("IfcSpatialZone", storey.key(kind, name), name, storey.entity)
                zone.PredefinedType, zone.ObjectType = "USERDEFINED", kind
                zone.Representation = solids.shape(solids.body(prisms))
                model.relate("IfcRelReferencedInSpatialStructure", storey.entity, [zone])
