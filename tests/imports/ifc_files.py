"""Small IFC models, written as an architect's program would. Lengths are metres."""

from math import cos, radians, sin

import ifcopenshell
import ifcopenshell.guid
import shapely

UNITS = {"m": 1.0, "mm": 0.001, "ft": 0.3048}
PARTITION, OUTER_WALL, HEIGHT = 0.1, 0.3, 3.5


class Model:
    def __init__(self, schema="IFC4", unit="m", degrees=0.0, origin=(0.0, 0.0), north=None):
        self.file, self._unit, self._count = ifcopenshell.file(schema=schema), UNITS[unit], 0
        self.new = self.file.create_entity
        self._up = self.new("IfcDirection", (0.0, 0.0, 1.0))
        self._context = self.new(
            "IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self._axes()
        )
        if north is not None:
            self._context.TrueNorth = self.new("IfcDirection", north)
        length = self.new(
            "IfcSIUnit", None, "LENGTHUNIT", "MILLI" * (unit == "mm") or None, "METRE"
        )
        if unit == "ft":
            foot = self.new("IfcMeasureWithUnit", self.new("IfcLengthMeasure", 0.3048), length)
            powers = self.new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
            length = self.new("IfcConversionBasedUnit", powers, "LENGTHUNIT", "FOOT", foot)
        self.project = self.rooted(
            "IfcProject",
            Name="Town hall",
            RepresentationContexts=[self._context],
            UnitsInContext=self.new("IfcUnitAssignment", [length]),
        )
        axes = self._axes(*origin)
        axes.Axis = self._up
        turn = radians(degrees)
        axes.RefDirection = self.new("IfcDirection", (cos(turn), sin(turn), 0.0))
        place = self.new("IfcLocalPlacement", None, axes)
        self._building = self.rooted("IfcBuilding", ObjectPlacement=place)
        self.aggregate(self.project, self._building)

    def rooted(self, kind, **values):
        self._count += 1
        return self.new(kind, GlobalId=ifcopenshell.guid.compress(f"{self._count:032x}"), **values)

    def aggregate(self, whole, *parts):
        self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)

    def storey(self, name, elevation):
        """What is added from now on stands on it."""
        axes = self._axes(0, 0, elevation)
        place = self.new("IfcLocalPlacement", self._building.ObjectPlacement, axes)
        self._storey = self.rooted(
            "IfcBuildingStorey", Name=name, ObjectPlacement=place, Elevation=elevation / self._unit
        )
        self.aggregate(self._building, self._storey)

    def product(self, kind, shape, bottom=0.0, top=HEIGHT - 0.3, **values):
        shape = shapely.box(*shape) if isinstance(shape, tuple) else shape
        outer, *holes = map(self.polyline, (shape.exterior, *shape.interiors))
        if holes:
            profile = self.new("IfcArbitraryProfileDefWithVoids", "AREA", None, outer, holes)
        else:
            profile = self.new("IfcArbitraryClosedProfileDef", "AREA", None, outer)
        depth = (top - bottom) / self._unit
        solid = self.new("IfcExtrudedAreaSolid", profile, self._axes(0, 0, bottom), self._up, depth)
        return self.drawn(kind, "Body", "SweptSolid", solid, **values)

    def drawn(self, kind, identifier, style, item, **values):
        body = self.new("IfcShapeRepresentation", self._context, identifier, style, [item])
        return self.rooted(
            kind,
            ObjectPlacement=self.new(
                "IfcLocalPlacement", self._storey.ObjectPlacement, self._axes()
            ),
            Representation=self.new("IfcProductDefinitionShape", None, None, [body]),
            **values,
        )

    def space(self, number, name, shape, **properties):
        space = self.product("IfcSpace", shape, Name=number, LongName=name)
        self.aggregate(self._storey, space)
        if properties:
            values = [
                self.new("IfcPropertySingleValue", key, None, self.new("IfcLabel", value))
                for key, value in properties.items()
            ]
            found = self.rooted("IfcPropertySet", Name="Identity Data", HasProperties=values)
            self.rooted(
                "IfcRelDefinesByProperties",
                RelatedObjects=[space],
                RelatingPropertyDefinition=found,
            )
        return space

    def zone(self, name, *spaces):
        zone = self.rooted("IfcZone", Name=name)
        self.rooted("IfcRelAssignsToGroup", RelatedObjects=spaces, RelatingGroup=zone)

    def floor(self, rooms, doors=(), windows=(), spaces=True):
        """Walls around each (number, name, shape, properties), whose shape is its centre lines.

        Doors are points, and windows stretches (x0, y0, x1, y1) of the outline.
        """
        shapes = [shapely.box(*r[2]) if isinstance(r[2], tuple) else r[2] for r in rooms]
        whole = shapely.union_all(shapes)
        inner = whole.buffer(-OUTER_WALL / 2, join_style="mitre")
        nets = [s.buffer(-PARTITION / 2, join_style="mitre").intersection(inner) for s in shapes]
        outer = whole.buffer(OUTER_WALL / 2, join_style="mitre")
        for wall in shapely.get_parts(outer.difference(shapely.union_all(nets))):
            self.product("IfcWall", wall)
        for slab in shapely.get_parts(outer):
            self.product("IfcSlab", slab, -0.3, 0.0)
        for x, y in doors:
            wall = shapely.Point(x, y).buffer(0.45, cap_style="square")
            self.product("IfcDoor", wall.difference(shapely.union_all(nets)).envelope, 0.0, 2.1)
        for window in windows:
            pane = shapely.LineString([window[:2], window[2:]]).buffer(0.05, cap_style="flat")
            self.product("IfcWindow", pane, 0.9, 2.4)
        return [
            self.space(number, name, net, **dict(*more))
            for (number, name, _, *more), net in zip(rooms, nets, strict=True)
            if spaces and name is not None
        ]

    def polyline(self, ring):
        points = [
            self.new("IfcCartesianPoint", (x / self._unit, y / self._unit))
            for x, y in ring.coords[:-1]
        ]
        return self.new("IfcPolyline", [*points, points[0]])

    def written(self, path):
        path.write_text(self.file.to_string(), "ascii")
        return path

    def _axes(self, x=0.0, y=0.0, z=0.0):
        point = self.new("IfcCartesianPoint", [value / self._unit for value in (x, y, z)])
        return self.new("IfcAxis2Placement3D", point)


def office(floors=2, bays=4, corridor="Corridor", stairs="Stair", spaces=True, **siting):
    """A bar 12 m deep. South of its corridor lie offices 4 m wide; north the core and offices."""
    model, length = Model(**siting), 4 * bays
    for level in range(floors):
        model.storey(f"Level {level}", level * HEIGHT)
        rooms = [
            (f"{level}90", corridor, (0, 5, length, 7)),
            (f"{level}91", stairs, (0, 7, 3, 12)),
            (f"{level}92", "Lift", (3, 7, 5, 12)),
            (f"{level}93", "WC", (5, 7, 8, 12)),
            (f"{level}50", "Meeting", (8, 7, length, 12), {"Department": "Design"}),
            *(
                (f"{level}{bay:02}", "Office", (4 * bay, 0, 4 * bay + 4, 5), {"Department": "Tax"})
                for bay in range(bays)
            ),
        ]
        doors = [(1.5, 7), (6.5, 7), (10, 7), *((4 * bay + 2, 5) for bay in range(bays))]
        windows = [(9, 12, 11, 12), *((4 * bay + 1, 0, 4 * bay + 3, 0) for bay in range(bays))]
        model.floor(rooms, doors, windows, spaces)
        model.product("IfcColumn", (11.8, 9.3, 12.2, 9.7))
        if level < floors - 1:
            model.product("IfcStair", (0.2, 8.5, 2.9, 11.8), 0.0, HEIGHT)
    return model
