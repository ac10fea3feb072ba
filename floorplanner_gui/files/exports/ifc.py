"""The building as an IFC4 model: storeys, rooms as spaces, and groups as zones."""

from pathlib import Path

from ifcopenshell import entity_instance as Entity

from ...geometry import PlanGeometry
from ...geometry.polygons import union_of
from ...model import Frame, Placement, Project, Units
from ...review import Survey, review
from .ifc_model import Model
from .siting import imported_frames

STOREY_HEIGHT, SLAB = 3500, 300
"""A project has no heights, so these usual ones stand in."""
ROOM_HEIGHT = STOREY_HEIGHT - SLAB


def write_ifc(project: Project, path: Path, units: Units) -> None:
    model = Model(project.name, units)
    site = model.product("IfcSite", "site", "Site", None)
    building = model.product("IfcBuilding", "building", project.name, site)
    frames = imported_frames(project) or [Frame()] * len(project.floors)
    storeys, spaces = [], {}
    for level, survey in enumerate(review(project, units).surveys):
        name, height = project.floors[level].name, level * STOREY_HEIGHT
        storey = model.product("IfcBuildingStorey", name, name, building, frames[level], height)
        storey.Elevation = model.length(height)
        _add_plan(model, storey, survey.geometry)
        here = {p.room: _space(model, storey, project, survey, p) for p in survey.placements}
        model.aggregate(storey, list(here.values()))
        storeys.append(storey)
        spaces.update(here)
    for whole, parts in ((model.project, [site]), (site, [building]), (building, storeys)):
        model.aggregate(whole, parts)
    for group in project.groups:
        members = [spaces[room] for line in group.lines for room in line.ids if room in spaces]
        zone = model.named("IfcZone", group.name, group.name)
        if members:
            model.relate("IfcRelAssignsToGroup", zone, RelatingGroup=zone, RelatedObjects=members)
    path.write_text(model.file.to_string(), encoding="ascii")


def _add_plan(model: Model, storey: Entity, geometry: PlanGeometry) -> None:
    """The slab, and all that is not a room: so the spaces are exactly the room list."""
    plan, areas, zones = geometry.plan, geometry.areas, []
    if not areas.inside.is_empty:
        slab = model.product("IfcSlab", storey.GlobalId, "Slab", storey)
        slab.PredefinedType, slab.Representation = "FLOOR", model.body(areas.inside, -SLAB, 0)
        relation = "IfcRelContainedInSpatialStructure"
        model.relate(relation, storey, RelatingStructure=storey, RelatedElements=[slab])
    parts = [("Corridor", "Corridor", areas.corridor)]
    parts += [("Stairs", block.name, union_of([block.rect])) for block in plan.stairs]
    parts += [("Blocked", block.name, union_of([block.rect])) for block in plan.blocked]
    for number, (kind, name, shape) in enumerate(parts):
        if not shape.is_empty:
            zone = model.product("IfcSpatialZone", f"{storey.GlobalId} {number}", name, storey)
            zone.PredefinedType, zone.ObjectType = "USERDEFINED", kind
            zone.Representation = model.body(shape, 0, ROOM_HEIGHT)
            zones.append(zone)
    if zones:
        relation = "IfcRelReferencedInSpatialStructure"
        model.relate(relation, storey, RelatingStructure=storey, RelatedElements=zones)


def _space(
    model: Model, storey: Entity, project: Project, survey: Survey, placement: Placement
) -> Entity:
    """As is usual in IFC, the name is the room's number and the long name is what it is called."""
    room, rect = project.rooms[placement.room], placement.rect
    space = model.product("IfcSpace", str(room.id), room.number or f"Room {room.id}", storey)
    space.LongName, space.PredefinedType = model.label(room.name or room.group), "INTERNAL"
    if rect.area:
        space.Representation = model.body(union_of([rect]), 0, ROOM_HEIGHT)
    areas = {"GrossFloorArea": rect.area, "NetFloorArea": survey.net_area(room.id)}
    model.add_quantities(space, areas, {"Height": ROOM_HEIGHT})
    asked = "IfcAreaMeasure", model.area(room.area)
    inside = "IfcBoolean", False
    model.add_properties(space, "Pset_SpaceCommon", NetPlannedArea=asked, IsExternal=inside)
    model.add_properties(
        space,
        "Floorplanner",
        Group=("IfcText", room.group),
        NeedsDaylight=("IfcBoolean", room.needs.daylight),
        ShrinkFactor=("IfcRatioMeasure", float(placement.scale)),
    )
    return space
