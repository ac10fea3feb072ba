"""The model as a whole: its site, building and storeys, and the project's record."""

from itertools import accumulate
from pathlib import Path

from ifcopenshell import entity_instance as Entity

from ....geometry.polygons import union_of
from ....geometry.symbols import outer_walls
from ....model import MM2_PER_M2, Frame, Project, Units
from ..built_floor import built_floor
from ..identity import with_guid
from ..ifc_record import OWN_SET, record_properties, seal
from ..siting import imported_frames, in_unit, storey_heights
from .catalogue import Catalogue
from .elements import Elements
from .furniture import add_furniture
from .model import Model, Pose
from .properties import Properties
from .solids import Solids
from .spaces import Spaces
from .storey import SLAB, Storey


def write_ifc(project: Project, path: Path, units: Units) -> None:
    project = with_guid(project)
    frames = imported_frames(project) or [Frame()] * len(project.floors)
    model = Model(project, units, _true_north(project, frames))
    solids, properties = Solids(model), Properties(model)
    site = model.product("IfcSite", "site", "Site", None)
    building = model.product("IfcBuilding", "building", project.name, site)
    model.relate("IfcRelAggregates", model.project, [site])
    model.relate("IfcRelAggregates", site, [building])
    elements, spaces = (
        Elements(model, solids, properties),
        Spaces(model, solids, properties, project),
    )
    catalogue = Catalogue(model, solids)
    for storey in _storeys(model, building, project, frames):
        _describe(properties, storey)
        elements.add(storey)
        spaces.add(storey)
        add_furniture(model, catalogue, storey)
    properties.attach(model.project, OWN_SET, record_properties(model.file, project))
    model.finish()
    seal(model.file)
    path.write_text(model.file.to_string(), encoding="ascii")


def _true_north(project: Project, frames: list[Frame]) -> float:
    """Degrees anticlockwise from the model's y axis, by the lowest plan on which north is set."""
    plans = map(project.plan_of, project.floor_index)
    sited = zip(plans, frames, strict=True)
    return next((p.north + f.degrees for p, f in sited if p.drafting.north is not None), 0.0)


def _storeys(model: Model, building: Entity, project: Project, frames: list[Frame]) -> list[Storey]:
    heights, storeys = storey_heights(project), []
    slab = min(SLAB, min(heights) / 5)
    levels = accumulate(heights[:-1], initial=0)
    for floor, frame, height, level in zip(project.floors, frames, heights, levels, strict=True):
        pose = Pose(*in_unit(frame, 1).origin, level, frame.degrees)
        entity = model.product("IfcBuildingStorey", floor.name, floor.name, building, pose)
        entity.Elevation = model.length(level)
        model.relate("IfcRelAggregates", building, [entity])
        storeys.append(Storey(entity, built_floor(project, floor.name), height, slab))
    return storeys


def _describe(properties: Properties, storey: Storey) -> None:
    floor, project = storey.floor, storey.floor.project
    inside = floor.geometry.areas.inside
    assumed = project.floors[project.floor_index[floor.name]].height is None
    properties.describe(storey.entity, OWN_SET, Plan=floor.plan.name, HeightAssumed=assumed)
    # Nominal walls take nothing from a room's net area, and so nothing from the storey's.
    walls = [wall for wall in floor.walls if wall.kind != "outer" and project.rules.partition]
    net = inside.difference(union_of(floor.plan.columns)).area - sum(w.shape.area for w in walls)
    properties.measure(
        storey.entity,
        "Qto_BuildingStoreyBaseQuantities",
        GrossHeight=storey.height,
        NetHeight=storey.ceiling,
        GrossFloorArea=(inside.area + outer_walls(floor.geometry).area) / MM2_PER_M2,
        NetFloorArea=net / MM2_PER_M2,
    )
