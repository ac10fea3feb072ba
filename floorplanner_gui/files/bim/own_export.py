"""Reads back a model that Floorplanner exported.

One that nobody has changed carries its whole project. One that was edited elsewhere, or that
version 1.0 wrote, is read from its slabs, zones and spaces, which need no guessing. What is still
as it was exported is taken from the project that the model carries, if it carries one.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from ...edit.imports.buildings import with_limits_renamed
from ...edit.names import unique_name
from ...geometry import geometry_of
from ...geometry.footprints import footprint_of
from ...geometry.polygons import bounds_of, parts_of, polygons_only, rings_of
from ...model import (
    MM2_PER_M2,
    Block,
    Floor,
    Footprint,
    Frame,
    InputError,
    Needs,
    Passage,
    Placement,
    Plan,
    Project,
    Room,
    Rules,
    Vacant,
    new_project,
)
from ...model.plain_text import one_line
from ...review import review
from ..cad.fittings import columns_on
from ..cad.morphology import grown
from ..cad.orthogonal import squared_areas, stepped
from ..cad.purposes import Purpose, purpose_of
from ..cad.regions import from_lowest, simple_rings, skew_walls
from ..exports.built_floor import built_floor
from ..project_file import loads
from .contents import Contents, Kind, ModelSpace, Storey
from .room_list import with_room_list
from .storeys import in_plan

_SAME = 5
"""Millimetres by which a shape may be off, and still be the one that was exported."""
_ZONES = "Corridor", "Stairs", "Blocked"
_STEP = 300


def exported_project(contents: Contents) -> Project:
    known = loads(contents.record) if contents.record else None
    if known and contents.untouched:
        return known
    if not contents.storeys:
        raise InputError(f"The model “{contents.name}” has no storeys")
    storeys: list[_ExportedStorey] = []
    for index in range(len(contents.storeys)):
        storeys.append(_ExportedStorey(contents, index, known, [done.name for done in storeys]))
    project = _with_floors(known or new_project(contents.name), storeys)
    project = _with_spaces(replace(project, guid=known.guid if known else contents.guid), storeys)
    if known is None and review(project).problems:
        # Version 1.0 wrote no rules, and its layouts need not keep those of a new project.
        return replace(project, rules=Rules(two_corners=True))
    return project


class _ExportedStorey:
    """Its shapes are in the coordinates of its plan, which are the storey's own."""

    def __init__(self, contents: Contents, index: int, known: Project | None, taken: list[str]):
        self._contents, self._storey = contents, contents.storeys[index]
        self.name = unique_name(self._storey.name or f"Floor {index}", taken)
        self._known = known if known and self.name in known.floor_index else None
        spaces = [
            replace(space, shape=self._in_plan(space.shape))
            for space in contents.spaces
            if space.storey == index
        ]
        self._zones = [space for space in spaces if space.own.get("Kind") in _ZONES]
        self.spaces = [space for space in spaces if space.own.get("Kind") not in _ZONES]
        self._exported = built_floor(self._known, self.name).spaces if self._known else []
        self._partition = known.rules.partition if known else 0

    def floor(self) -> Floor:
        """Only a carried project can tell a real height from the usual one that stands in."""
        if self._known is None:
            return Floor(self.name, self.name)
        old, height = self._known.floors[self._known.floor_index[self.name]], self._storey.height
        return replace(old, height=round(height)) if old.height and height else old

    def plan(self) -> Plan:
        old = self._known.plan_of(self.name) if self._known else Plan(self.name)
        areas, plan = geometry_of(old).areas, old
        if self._known is None and self._storey.frame != Frame(mm_per_unit=self._unit):
            plan = replace(plan, cad_frame=self._storey.frame)
        slab = max(self._elements("slab"), key=lambda shape: shape.area, default=areas.inside)
        if not slab.is_empty and not _is_same(slab, areas.inside):
            outline, *courtyards = map(from_lowest, rings_of(max(parts_of(slab), key=shapely.area)))
            plan = replace(plan, outline=outline, courtyards=tuple(courtyards))
        columns = columns_on(slab, self._elements("column"))
        if set(columns) != set(columns_on(areas.inside, [shapely.box(*c) for c in old.columns])):
            plan = replace(plan, columns=columns)
        if not self._zones:
            return plan
        corridor = polygons_only(shapely.union_all([z.shape for z in self._zones_of("Corridor")]))
        if not _is_same(corridor, areas.corridor) and not _is_same(corridor, areas.drawn_corridor):
            plan = replace(plan, corridors=tuple(map(from_lowest, simple_rings(corridor))))
        stairs, blocked = self._blocks("Stairs", old.stairs), self._blocks("Blocked", old.blocked)
        return replace(plan, stairs=stairs, blocked=blocked)

    def shape_of(self, space: ModelSpace, plan: Plan) -> Footprint | None:
        """Up to the middle of its partitions. None if it has no floor in the plan."""
        for exported in self._exported:
            if _is_same(space.shape, exported.net):
                return exported.shape
        floor = space.shape
        if self._partition:
            floor = grown(floor, self._partition // 2)
        columns = [box for c in plan.columns if (box := shapely.box(*c)).intersects(space.shape)]
        if columns:
            floor = shapely.union_all([floor, *columns]).intersection(floor.envelope)
        within = parts_of(floor.intersection(geometry_of(plan).areas.free)) or parts_of(floor)
        return footprint_of(max(within, key=shapely.area)) if within else None

    @property
    def _unit(self) -> float:
        return self._contents.mm_per_unit

    def _zones_of(self, kind: str) -> list[ModelSpace]:
        return [zone for zone in self._zones if zone.own["Kind"] == kind and zone.shape.area]

    def _blocks(self, kind: str, old: tuple[Block, ...]) -> tuple[Block, ...]:
        found = tuple(Block(zone.name, bounds_of(zone.shape)) for zone in self._zones_of(kind))
        return old if {b.rect for b in found} == {b.rect for b in old} else found

    def _elements(self, kind: Kind) -> Iterator[BaseGeometry]:
        level = self._storey.elevation
        for element in self._contents.elements:
            height = element.top if kind == "slab" else element.bottom
            if element.kind == kind and abs(height - level) <= _STEP:
                yield self._in_plan(element.shape)

    def _in_plan(self, shape: BaseGeometry) -> BaseGeometry:
        own = shapely.set_precision(in_plan(shape, _in_millimetres(self._storey)), 1)
        if not skew_walls(own):
            return polygons_only(own)
        return stepped(polygons_only(shapely.union_all(squared_areas(parts_of(own)))), _STEP)


def _in_millimetres(storey: Storey) -> Frame:
    (x, y), unit = storey.frame.origin, storey.frame.mm_per_unit
    return Frame((x * unit, y * unit), storey.frame.degrees, 1.0)


def _is_same(first: BaseGeometry, second: BaseGeometry) -> bool:
    return first.symmetric_difference(second).buffer(-_SAME / 2).is_empty


def _with_floors(project: Project, storeys: list[_ExportedStorey]) -> Project:
    """Floors whose plans are alike share one."""
    plans: dict[Plan, Plan] = {}
    floors = []
    for storey in storeys:
        plan = storey.plan()
        named = replace(plan, name=unique_name(plan.name, [other.name for other in plans.values()]))
        key = plan if plan.name in project.plan_named else replace(plan, name="")
        floors.append(replace(storey.floor(), plan=plans.setdefault(key, named).name))
    changed = replace(project, plans=tuple(plans.values()), floors=tuple(floors))
    return with_limits_renamed(changed)


def _with_spaces(project: Project, storeys: list[_ExportedStorey]) -> Project:
    """A room whose space is gone stays in the list, unplaced."""
    rooms, guids, old = dict(project.rooms), dict(project.room_guids), project.layout
    placements: dict[int, Placement] = {}
    passages: list[Passage] = []
    vacant: list[Vacant] = []
    for storey in storeys:
        for space in storey.spaces:
            if (shape := storey.shape_of(space, project.plan_of(storey.name))) is None:
                continue
            kind = space.own.get("Kind")
            if kind == "Passage" or (not space.own and purpose_of(space.name) is Purpose.CORRIDOR):
                passages += [Passage(storey.name, rect) for rect in shape.parts]
            elif kind == "Vacant":
                vacant.append(Vacant(storey.name, shape))
            else:
                room = _room(space, storey.name, rooms, placements)
                if room.id not in rooms:
                    guids[room.id] = space.guid
                rooms[room.id] = room
                scale = min(float(space.own.get("ShrinkFactor", 1.0)), 1.0)
                before = old.by_room.get(
                    room.id, Placement(room.id, storey.name, shape.rect, scale)
                )
                placements[room.id] = before._replace(
                    floor=storey.name, rect=shape.rect, annexes=shape.annexes
                )
    if rooms != project.rooms:
        project = with_room_list(project, rooms.values(), guids)
    placed = (p if p.via in placements else p._replace(via=None) for p in placements.values())
    layout = replace(old, placements=(), passages=tuple(passages), vacant=tuple(vacant))
    return project.with_layout(layout.with_placements(placed))


def _room(
    space: ModelSpace, floor: str, rooms: dict[int, Room], placed: dict[int, Placement]
) -> Room:
    """A copy of an exported space has the id of the original, and is a new room."""
    own, stand_in = space.own, re.fullmatch(r"Room (\d{1,9})", space.number)
    group = str(own.get("Group") or space.department or floor)
    number, wanted = "" if stand_in else space.number, own.get("RoomId")
    known = rooms.get(int(wanted)) if isinstance(wanted, int | float) else None
    if known and known.id not in placed:
        is_as_exported = space.name == one_line(known.name or known.group).strip()
        name = known.name if is_as_exported else space.name
        return known._replace(name=name, number=number, group=group)
    room = (
        int(stand_in[1])
        if stand_in and int(stand_in[1]) not in rooms
        else max(rooms, default=0) + 1
    )
    area = round(float(own.get("AskedArea") or space.shape.area / MM2_PER_M2), 6)
    needs = Needs(area, bool(own.get("NeedsDaylight", False)), bool(own.get("Open", False)))
    return Room(room, group, "" if space.name == group else space.name, needs, (), number)
