"""An IFC file with its units and contexts, in which objects are named, placed and related."""

import re
from collections.abc import Iterable, Sequence
from math import cos, radians, sin
from typing import Any, NamedTuple
from uuid import NAMESPACE_OID, uuid5

import ifcopenshell.api.context
import ifcopenshell.api.project
import ifcopenshell.api.unit
import ifcopenshell.guid
from ifcopenshell import entity_instance as Entity

from ....model import Project, Units
from ....model.plain_text import one_line

LONGEST_LABEL = 255
_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")


class Pose(NamedTuple):
    """Where an object's own axes lie: their origin in millimetres, and their turn in degrees."""

    x: float = 0
    y: float = 0
    z: float = 0
    degrees: float = 0

    def local(self, x: float, y: float) -> tuple[float, float]:
        """A point, in these axes."""
        c, s = cos(radians(self.degrees)), sin(radians(self.degrees))
        return c * (x - self.x) + s * (y - self.y), c * (y - self.y) - s * (x - self.x)

    def seen_from(self, other: "Pose") -> "Pose":
        return Pose(*other.local(self.x, self.y), self.z - other.z, self.degrees - other.degrees)


ORIGIN = Pose()


class Model:
    """Takes millimetres and square metres, and writes metres or feet."""

    def __init__(self, project: Project, units: Units, north: float) -> None:
        """`north` is in degrees anticlockwise from the model's y axis. The project has a guid."""
        self.file = ifcopenshell.api.project.create_file("IFC4")
        self.file.header.file_name.originating_system = "Floorplanner"
        self.units, self._seed = units, uuid5(NAMESPACE_OID, ascii(project.guid))
        self._inherited = _inherited_ids(project)
        self._taken = set(self._inherited.values())
        self._directions: dict[tuple[float, ...], Entity] = {}
        self._relations: dict[tuple[str, int], tuple[Entity, list[Entity]]] = {}
        self.project = self.named("IfcProject", "project", project.name)
        self._assign_units()
        add_context = ifcopenshell.api.context.add_context
        whole = add_context(self.file, "Model")
        whole.TrueNorth = self.direction(-sin(radians(north)), cos(radians(north)))
        self.contexts = {
            name: add_context(self.file, "Model", name, view, parent=whole)
            for name, view in (("Body", "MODEL_VIEW"), ("Axis", "GRAPH_VIEW"))
        }

    def new(self, kind: str, *values: object, **named: object) -> Entity:
        """Attributes that are None are not set, since each call into IfcOpenShell is slow."""
        entity = self.file.create_entity(kind, **named)
        for index, value in enumerate(values):
            if value is not None:
                entity[index] = value
        return entity

    def length(self, millimetres: float) -> float:
        return round(millimetres / self.units.mm_per_unit, 9) + 0.0

    @staticmethod
    def label(text: str) -> str:
        return one_line(text)[:LONGEST_LABEL]

    def named(self, kind: str, key: str, name: str | None, **values: Any) -> Entity:
        """Its GlobalId follows from the key, so that a later export updates a linked model."""
        label = None if name is None else self.label(name) or kind
        return self.new(kind, self._global_id(kind, key), None, label, **values)

    def product(
        self,
        kind: str,
        key: str,
        name: str,
        within: Entity | None,
        pose: Pose = ORIGIN,
        **values: Any,
    ) -> Entity:
        """`pose` is in the axes of `within`."""
        parent = None if within is None else within.ObjectPlacement
        placement = self.new("IfcLocalPlacement", parent, self.axes(pose))
        return self.named(kind, key, name, ObjectPlacement=placement, **values)

    def axes(self, pose: Pose) -> Entity:
        origin, angle = self.point(pose.x, pose.y, pose.z), radians(pose.degrees)
        if not pose.degrees % 360:
            return self.new("IfcAxis2Placement3D", origin)
        up, ahead = self.direction(0, 0, 1), self.direction(cos(angle), sin(angle), 0)
        return self.new("IfcAxis2Placement3D", origin, up, ahead)

    def point(self, *millimetres: float) -> Entity:
        return self.new("IfcCartesianPoint", [*map(self.length, millimetres)])

    def direction(self, *ratios: float) -> Entity:
        key = tuple(round(ratio, 14) + 0.0 for ratio in ratios)
        if key not in self._directions:
            self._directions[key] = self.new("IfcDirection", key)
        return self._directions[key]

    def relate(self, kind: str, one: Entity, others: Iterable[Entity]) -> None:
        """Add to the single relation of that kind that `one` has. `finish` writes them all."""
        self._relations.setdefault((kind, one.id()), (one, []))[1].extend(others)

    def finish(self) -> None:
        for (kind, _), (one, others) in self._relations.items():
            if others:
                ends = dict(zip(_ENDS[kind], (one, others), strict=True))
                key = getattr(one, "GlobalId", None) or others[0].GlobalId
                self.named(kind, key, None, **ends)

    def _global_id(self, kind: str, key: str) -> str:
        if inherited := self._inherited.get((kind, key)):
            return inherited
        # A faulty plan can have two things in one place, and they still need an id each.
        digest = uuid5(self._seed, f"{kind} {key!a}")
        while (found := str(ifcopenshell.guid.compress(digest.hex))) in self._taken:
            digest = uuid5(digest, "again")
        self._taken.add(found)
        return found

    def _assign_units(self) -> None:
        unit = ifcopenshell.api.unit
        found: Sequence[Entity]
        if self.units is Units.METRIC:
            kinds = "LENGTHUNIT", "AREAUNIT", "VOLUMEUNIT"
            found = [unit.add_si_unit(self.file, kind) for kind in kinds]
        else:
            names = "foot", "square foot", "cubic foot"
            found = [unit.add_conversion_based_unit(self.file, name) for name in names]
        unit.assign_unit(self.file, [*found, unit.add_si_unit(self.file, "PLANEANGLEUNIT")])


_ENDS = {
    "IfcRelAggregates": ("RelatingObject", "RelatedObjects"),
    "IfcRelAssignsToGroup": ("RelatingGroup", "RelatedObjects"),
    "IfcRelAssociatesMaterial": ("RelatingMaterial", "RelatedObjects"),
    "IfcRelContainedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
    "IfcRelDeclares": ("RelatingContext", "RelatedDefinitions"),
    "IfcRelDefinesByProperties": ("RelatingPropertyDefinition", "RelatedObjects"),
    "IfcRelDefinesByType": ("RelatingType", "RelatedObjects"),
    "IfcRelReferencedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
}


def _inherited_ids(project: Project) -> dict[tuple[str, str], str]:
    """The GlobalIds that the project and its rooms have already, by kind and key.

    One that is malformed or repeated is left out, and its room gets a new one.
    """
    owners: dict[str, tuple[str, str]] = {}
    if re.fullmatch(r"[0-9a-fA-F]{32}", project.guid):
        owners[ifcopenshell.guid.compress(project.guid)] = "IfcProject", "project"
    for room, global_id in project.room_guids:
        if _GLOBAL_ID.fullmatch(global_id):
            owners.setdefault(global_id, ("IfcSpace", str(room)))
    return {owner: global_id for global_id, owner in owners.items()}
