"""An IFC file with its units and context, and the few kinds of entity that an export needs."""

from collections.abc import Mapping
from math import cos, radians, sin
from typing import Any
from uuid import NAMESPACE_OID, uuid5

import ifcopenshell.api.context
import ifcopenshell.api.project
import ifcopenshell.api.unit
import ifcopenshell.guid
import shapely
from ifcopenshell import entity_instance as Entity
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import parts_of
from ...model import Frame, Units
from ...model.plain_text import one_line
from .siting import in_unit

LONGEST_LABEL = 255
NOWHERE_ELSE = Frame()


class Model:
    """Takes millimetres and square metres, and writes metres or feet."""

    def __init__(self, name: str, units: Units) -> None:
        self.file = ifcopenshell.api.project.create_file("IFC4")
        self.file.header.file_name.originating_system = "Floorplanner"
        self._units, self._seed = units, uuid5(NAMESPACE_OID, ascii(name))
        self.project = self.named("IfcProject", "project", name)
        self._assign_units()
        add_context = ifcopenshell.api.context.add_context
        whole = add_context(self.file, "Model")
        self._context = add_context(self.file, "Model", "Body", "MODEL_VIEW", parent=whole)
        self._up = self.file.createIfcDirection((0.0, 0.0, 1.0))

    def length(self, millimetres: float) -> float:
        return millimetres / self._units.mm_per_unit

    def area(self, square_metres: float) -> float:
        return float(self._units.area_value(square_metres))

    @staticmethod
    def label(text: str) -> str:
        return one_line(text)[:LONGEST_LABEL]

    def named(self, kind: str, key: str, name: str, **values: Any) -> Entity:
        """Its id follows from the key, so that a later export updates a linked model."""
        guid = ifcopenshell.guid.compress(uuid5(self._seed, f"{kind} {key!a}").hex)
        return self.file.create_entity(kind, GlobalId=guid, Name=self.label(name) or kind, **values)

    def product(
        self,
        kind: str,
        key: str,
        name: str,
        within: Entity | None,
        frame: Frame = NOWHERE_ELSE,
        height: int = 0,
    ) -> Entity:
        (x, y), angle = in_unit(frame, self._units.mm_per_unit).origin, radians(frame.degrees)
        axes = self._axes(x, y, self.length(height))
        if angle:
            axes.Axis = self._up
            axes.RefDirection = self.file.createIfcDirection((cos(angle), sin(angle), 0.0))
        parent = None if within is None else within.ObjectPlacement
        placement = self.file.createIfcLocalPlacement(parent, axes)
        return self.named(kind, key, name, ObjectPlacement=placement)

    def relate(self, kind: str, owner: Entity, **ends: Any) -> None:
        self.named(kind, owner.GlobalId, "", **ends).Name = None

    def aggregate(self, whole: Entity, parts: list[Entity]) -> None:
        if parts:
            self.relate("IfcRelAggregates", whole, RelatingObject=whole, RelatedObjects=parts)

    def body(self, shape: BaseGeometry, bottom: int, top: int) -> Entity:
        base, depth = self._axes(0.0, 0.0, self.length(bottom)), self.length(top - bottom)
        solids = [
            self.file.createIfcExtrudedAreaSolid(self._profile(part), base, self._up, depth)
            for part in parts_of(shapely.orient_polygons(shape))
        ]
        body = self.file.createIfcShapeRepresentation(self._context, "Body", "SweptSolid", solids)
        return self.file.createIfcProductDefinitionShape(None, None, [body])

    def add_quantities(
        self, space: Entity, areas: Mapping[str, float], lengths: Mapping[str, int]
    ) -> None:
        new = self.file.create_entity
        found = [new("IfcQuantityArea", k, AreaValue=self.area(v)) for k, v in areas.items()]
        found += [
            new("IfcQuantityLength", k, LengthValue=self.length(v)) for k, v in lengths.items()
        ]
        self._define(space, "IfcElementQuantity", "Qto_SpaceBaseQuantities", Quantities=found)

    def add_properties(self, space: Entity, name: str, **values: tuple[str, object]) -> None:
        """Each value is its IFC type and its content."""
        new = self.file.create_entity
        found = [new("IfcPropertySingleValue", k, None, new(*v)) for k, v in values.items()]
        self._define(space, "IfcPropertySet", name, HasProperties=found)

    def _define(self, space: Entity, kind: str, name: str, **values: Any) -> None:
        definition = self.named(kind, f"{space.GlobalId} {name}", name, **values)
        ends = {"RelatedObjects": [space], "RelatingPropertyDefinition": definition}
        self.relate("IfcRelDefinesByProperties", definition, **ends)

    def _axes(self, *origin: float) -> Entity:
        point = self.file.createIfcCartesianPoint([*map(float, origin)])
        return self.file.createIfcAxis2Placement3D(point)

    def _profile(self, part: shapely.Polygon) -> Entity:
        outer, *holes = map(self._curve, (part.exterior, *part.interiors))
        if holes:
            return self.file.createIfcArbitraryProfileDefWithVoids("AREA", None, outer, holes)
        return self.file.createIfcArbitraryClosedProfileDef("AREA", None, outer)

    def _curve(self, ring: shapely.LinearRing) -> Entity:
        corners = ([self.length(x), self.length(y)] for x, y in ring.coords[:-1])
        points = [*map(self.file.createIfcCartesianPoint, corners)]
        return self.file.createIfcPolyline([*points, points[0]])

    def _assign_units(self) -> None:
        unit = ifcopenshell.api.unit
        if self._units is Units.METRIC:
            kinds = "LENGTHUNIT", "AREAUNIT", "VOLUMEUNIT"
            found = [unit.add_si_unit(self.file, kind) for kind in kinds]
        else:
            names = "foot", "square foot", "cubic foot"
            found = [unit.add_conversion_based_unit(self.file, name) for name in names]
        unit.assign_unit(self.file, [*found, unit.add_si_unit(self.file, "PLANEANGLEUNIT")])
