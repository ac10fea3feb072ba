"""The shapes of a model's objects: upright prisms, each with a colour."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import shapely
from ifcopenshell import entity_instance as Entity
from shapely.geometry.base import BaseGeometry

from ....geometry.polygons import parts_of
from .model import ORIGIN, Model, Pose


class Finish(NamedTuple):
    name: str
    colour: str
    """As #rrggbb."""
    transparency: float = 0.0


class Box(NamedTuple):
    """A block between two corners, in millimetres."""

    x0: float
    y0: float
    z0: float
    x1: float
    y1: float
    z1: float


class Solids:
    def __init__(self, model: Model) -> None:
        self._model, self._new = model, model.new
        self._styles: dict[Finish, Entity] = {}
        self._bases: dict[Pose, Entity] = {}

    @cached_property
    def _unmoved(self) -> Entity:
        """A profile's position is optional in IFC4, but some viewers complain if it is left out."""
        return self._new("IfcAxis2Placement2D", self._model.point(0, 0))

    @cached_property
    def _identity(self) -> Entity:
        origin = self._model.point(0, 0, 0)
        return self._new("IfcCartesianTransformationOperator3D", None, None, origin)

    def prisms(
        self,
        area: BaseGeometry,
        bottom: float,
        top: float,
        finish: Finish | None,
        pose: Pose = ORIGIN,
    ) -> list[Entity]:
        """A solid for each part of an area of the plan, in the axes of an object at `pose`."""
        base = Pose(z=bottom - pose.z)
        return [
            self._extruded(self._profile(part, pose), base, top - bottom, finish)
            for part in parts_of(shapely.orient_polygons(area))
        ]

    def box(self, box: Box, finish: Finish | None) -> Entity:
        x0, y0, z0, x1, y1, z1 = box
        sides = map(self._model.length, (x1 - x0, y1 - y0))
        profile = self._new("IfcRectangleProfileDef", "AREA", None, self._unmoved, *sides)
        return self._extruded(profile, Pose((x0 + x1) / 2, (y0 + y1) / 2, z0), z1 - z0, finish)

    def body(self, solids: Sequence[Entity]) -> Entity:
        return self._representation("Body", "SweptSolid", solids)

    def axis(self, length: float) -> Entity:
        """A line along an object's own x axis."""
        line = self._new("IfcPolyline", [self._model.point(x, 0) for x in (0, length)])
        return self._representation("Axis", "Curve2D", [line])

    def template(self, solids: Sequence[Entity]) -> Entity:
        """A type's shape, which all objects of that type show by `copy_of`."""
        return self._new("IfcRepresentationMap", self._model.axes(ORIGIN), self.body(solids))

    def copy_of(self, template: Entity) -> Entity:
        item = self._new("IfcMappedItem", template, self._identity)
        return self._representation("Body", "MappedRepresentation", [item])

    def shape(self, *representations: Entity) -> Entity:
        return self._new("IfcProductDefinitionShape", None, None, representations)

    def _representation(self, name: str, kind: str, items: Sequence[Entity]) -> Entity:
        return self._new("IfcShapeRepresentation", self._model.contexts[name], name, kind, items)

    def _extruded(self, profile: Entity, base: Pose, depth: float, finish: Finish | None) -> Entity:
        model = self._model
        if base not in self._bases:
            self._bases[base] = model.axes(base)
        axes, up = self._bases[base], model.direction(0, 0, 1)
        solid = self._new("IfcExtrudedAreaSolid", profile, axes, up, model.length(depth))
        if finish:
            self._new("IfcStyledItem", solid, [self._style(finish)])
        return solid

    def _profile(self, part: shapely.Polygon, pose: Pose) -> Entity:
        outer, *holes = (self._curve(ring, pose) for ring in (part.exterior, *part.interiors))
        if holes:
            return self._new("IfcArbitraryProfileDefWithVoids", "AREA", None, outer, holes)
        return self._new("IfcArbitraryClosedProfileDef", "AREA", None, outer)

    def _curve(self, ring: shapely.LinearRing, pose: Pose) -> Entity:
        corners = shapely.get_coordinates(shapely.simplify(ring, 0))[:-1].tolist()
        points = [self._model.point(*pose.local(x, y)) for x, y in corners]
        return self._new("IfcPolyline", [*points, points[0]])

    def _style(self, finish: Finish) -> Entity:
        if finish not in self._styles:
            shares = (round(part / 255, 4) for part in bytes.fromhex(finish.colour[1:]))
            colour = self._new("IfcColourRgb", None, *shares)
            shading = self._new("IfcSurfaceStyleShading", colour, finish.transparency)
            name = self._model.label(finish.name)
            self._styles[finish] = self._new("IfcSurfaceStyle", name, "BOTH", [shading])
        return self._styles[finish]
