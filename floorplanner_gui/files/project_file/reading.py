"""From checked keys to a project. Every name and id that is mentioned must exist."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from ... import model
from ...model import InputError, to_mm
from ..limits import MAX_ROOMS, check_count, check_limits
from . import schema
from .own_distances import distances_from
from .underlay_paths import located
from .unknown_keys import LAYOUT_PARTS, PLAN_PARTS, PROJECT_PARTS, extra_of, joined
from .values import optional_mm, point_from, rect_from, ring_from


def project_from(keys: schema.ProjectKeys, folder: Path | None) -> model.Project:
    check_count(sum(line.count for g in keys.groups for line in g.rooms), MAX_ROOMS, "rooms")
    floors = tuple(_floors(keys))
    rooms = _RoomReader(keys, [floor.name for floor in floors])
    project = model.Project(
        keys.name,
        tuple(_plan(name, plan, folder) for name, plan in keys.plans.items()),
        floors,
        tuple(rooms.groups.values()),
        rooms.rules(keys.rules),
        rooms.layout(keys.layout, "layout"),
        tuple(
            model.Alternative(
                kept.name,
                rooms.layout(kept.layout, f"alternatives[{k}].layout"),
                extra_of(kept, f"alternatives[{k}]"),
            )
            for k, kept in enumerate(keys.alternatives)
        ),
        extra_of(keys, "", *PROJECT_PARTS),
        _sheet_setup(keys.sheet_setup or schema.SheetKeys()),
        keys.project_guid,
        tuple((room, guid) for room, guid in keys.room_guids if rooms.has(room)),
        tuple(filter(rooms.has, keys.auto_numbered)),
    )
    check_limits(project)
    return project


def _known(name: str, names: Collection[str], what: str, where: str) -> str:
    if name not in names:
        listed = ", ".join(f"“{known}”" for known in list(names)[:6]) or "none"
        more = " and more" if len(names) > 6 else ""
        raise InputError(f"{where} names the unknown {what} “{name}”; there are: {listed}{more}")
    return name


def _plan(name: str, keys: schema.PlanKeys, folder: Path | None) -> model.Plan:
    where = f"plans.{name}"
    stairs, own, sketch = _blocks(keys.stairs, f"{where}.stairs"), keys.distances, keys.sketch
    return model.Plan(
        name,
        ring_from(keys.outline),
        tuple(map(ring_from, keys.courtyards)),
        tuple(map(ring_from, keys.corridors)),
        stairs,
        _blocks(keys.blocked, f"{where}.blocked"),
        distances_from(own, {s.name for s in stairs}, f"{where}.distances") if own else (),
        model.Sketch(sketch.kind, tuple(map(point_from, sketch.points))) if sketch else None,
        _underlay(keys.underlay, folder) if keys.underlay else None,
        _frame(keys.cad_frame) if keys.cad_frame else None,
        extra_of(keys, where, *PLAN_PARTS),
        tuple(map(rect_from, keys.columns)),
        tuple(map(rect_from, keys.windows)),
        _grid(keys.grid) if keys.grid else None,
        _drafting(keys.drafting) if keys.drafting else model.Drafting(),
    )


def _grid(keys: schema.GridKeys) -> model.Grid:
    return model.Grid(round(keys.module * model.MM_PER_M, 6), point_from(keys.origin))


def _drafting(keys: schema.DraftingKeys) -> model.Drafting:
    return model.Drafting(
        tuple(model.TextNote(note.text, point_from(note.at)) for note in keys.notes),
        tuple(
            model.DimensionLine(point_from(line.start), point_from(line.end), to_mm(line.offset))
            for line in keys.dimensions
        ),
        keys.north,
        point_from(keys.north_at) if keys.north_at else None,
    )


def _sheet_setup(keys: schema.SheetKeys) -> model.SheetSetup:
    return model.SheetSetup(**{key: getattr(keys, key) for key in schema.SheetKeys.model_fields})


def _blocks(blocks: list[schema.BlockKeys], where: str) -> tuple[model.Block, ...]:
    return tuple(
        model.Block(block.name, rect_from(block.rect), extra_of(block, f"{where}[{k}]"))
        for k, block in enumerate(blocks)
    )


def _frame(keys: schema.FrameKeys) -> model.Frame:
    return model.Frame((keys.origin[0], keys.origin[1]), keys.degrees, keys.mm_per_unit)


def _underlay(keys: schema.UnderlayKeys, folder: Path | None) -> model.Underlay:
    path = located(keys.path, keys.relative_path, folder)
    frame = _frame(keys.frame) if keys.frame else model.Frame()
    return model.Underlay(path, keys.page, frame, keys.opacity, keys.visible)


def _floors(keys: schema.ProjectKeys) -> Iterator[model.Floor]:
    written, taken = {floor.name for floor in keys.floors}, set[str]()
    for k, floor in enumerate(keys.floors):
        name = floor.name
        if name in taken:
            name = next(new for n in count(2) if (new := f"{name} ({n})") not in written | taken)
        taken.add(name)
        plan = _known(floor.plan, keys.plans, "plan", f"floors[{k}].plan (in “{floor.name}”)")
        yield model.Floor(name, plan, extra_of(floor, f"floors[{k}]"), optional_mm(floor.height))


def _first_new_id(keys: schema.ProjectKeys) -> int:
    """A room that was added in a text editor must not inherit the place of one that was removed."""
    written = [room for group in keys.groups for line in group.rooms for room in line.ids]
    layouts = keys.layout, *(kept.layout for kept in keys.alternatives)
    placed = (room.id for layout in layouts for room in layout.rooms)
    return max(*written, *placed, 0) + 1 if written else 1


class _RoomReader:
    """Reads the room list, and then the parts that refer to it."""

    def __init__(self, keys: schema.ProjectKeys, floors: list[str]) -> None:
        self._floors = dict.fromkeys(floors)
        self._new_ids = count(_first_new_id(keys))
        self._ids: set[int] = set()
        self.groups: dict[str, model.Group] = {}
        for k, group in enumerate(keys.groups):
            self._add(self._group(group, f"groups[{k}]"), f"groups[{k}]")

    def has(self, room: int) -> bool:
        return room in self._ids

    def rules(self, keys: schema.RuleKeys) -> model.Rules:
        for k, pair in enumerate(keys.side_by_side):
            if unknown := set(pair) - self._ids:
                raise InputError(
                    f"rules.side_by_side[{k}] names room {min(unknown)}, but no room has that id"
                )
            if pair[0] == pair[1]:
                raise InputError(f"rules.side_by_side[{k}] must name two different rooms")
        for k, (first, second, _) in enumerate(keys.near):
            for name in first, second:
                _known(name, self.groups, "group", f"rules.near[{k}]")
        return model.Rules(
            keys.objective,
            to_mm(keys.min_door),
            to_mm(keys.min_window),
            keys.max_aspect,
            keys.grow_rooms,
            keys.two_corners,
            keys.floor_distance,
            keys.floor_distance_power,
            to_mm(keys.partition),
            tuple((a, b) for a, b in keys.side_by_side),
            tuple(model.Near(*near) for near in keys.near),
            extra_of(keys, "rules"),
            to_mm(keys.min_width),
            optional_mm(keys.passage_width),
            optional_mm(keys.max_escape),
        )

    def layout(self, keys: schema.LayoutKeys, where: str) -> model.Layout:
        placed: dict[int, model.Placement] = {}
        for k, room in enumerate(keys.rooms):
            here = f"{where}.rooms[{k}]"
            if room.id in placed:
                raise InputError(f"{here} places room {room.id} a second time")
            if room.id in self._ids:  # Or it was taken off the list in a text editor.
                floor, rect = _known(room.floor, self._floors, "floor", here), rect_from(room.rect)
                placed[room.id] = model.Placement(
                    room.id,
                    floor,
                    rect,
                    room.scale,
                    room.pinned,
                    room.door,
                    extra_of(room, here),
                    tuple(map(rect_from, room.annexes)),
                    room.via if room.via in self._ids else None,
                    schema.SIDES.index(room.door_side) if room.door_side else None,
                    room.door_flipped,
                )
        bound = keys.bound
        return model.Layout(
            tuple(placed[room] for room in sorted(placed)),
            keys.objective,
            model.Bound(bound.objective, bound.value, bound.digest) if bound else None,
            extra_of(keys, where, *LAYOUT_PARTS),
            tuple(self._passage(p, f"{where}.passages[{k}]") for k, p in enumerate(keys.passages)),
            tuple(self._vacant(v, f"{where}.vacant[{k}]") for k, v in enumerate(keys.vacant)),
        )

    def _passage(self, keys: schema.PassageKeys, where: str) -> model.Passage:
        floor = _known(keys.floor, self._floors, "floor", where)
        return model.Passage(floor, rect_from(keys.rect), extra_of(keys, where))

    def _vacant(self, keys: schema.VacantKeys, where: str) -> model.Vacant:
        floor, rect, extra = self._passage(keys, where)
        return model.Vacant(
            floor, model.Footprint(rect, tuple(map(rect_from, keys.annexes))), extra
        )

    def _group(self, keys: schema.GroupKeys, where: str) -> model.Group:
        lines = tuple(self._line(line, f"{where}.rooms[{k}]") for k, line in enumerate(keys.rooms))
        floors, extra = self._limit(keys.floors, where), extra_of(keys, where)
        return model.Group(keys.name, lines, keys.colour, floors, keys.one_floor, extra)

    def _add(self, group: model.Group, where: str) -> None:
        """Groups of one name are one group."""
        if first := self.groups.get(group.name):
            if first.floors and group.floors and set(first.floors) != set(group.floors):
                raise InputError(f"{where} repeats the group “{group.name}” with other floors")
            group = replace(
                first,
                lines=first.lines + group.lines,
                colour=first.colour or group.colour,
                floors=first.floors or group.floors,
                one_floor=first.one_floor or group.one_floor,
                extra=joined(first.extra, group.extra),
            )
        self.groups[group.name] = group

    def _line(self, keys: schema.RoomKeys, where: str) -> model.RoomLine:
        ids = keys.ids[: keys.count]
        ids += [next(self._new_ids) for _ in range(keys.count - len(ids))]
        for room in ids:
            if room in self._ids:
                raise InputError(f"{where}.ids repeats the id {room}; each room needs its own")
            self._ids.add(room)
        numbers = (keys.numbers + [""] * keys.count)[: keys.count] if keys.numbers else []
        floors, extra = self._limit(keys.floors, where), extra_of(keys, where)
        return model.RoomLine(
            keys.area,
            tuple(ids),
            keys.name,
            keys.daylight,
            floors,
            tuple(numbers),
            extra,
            keys.open,
            optional_mm(keys.min_width),
            keys.max_aspect,
            keys.people,
        )

    def _limit(self, floors: list[str], where: str) -> tuple[str, ...]:
        return tuple(_known(name, self._floors, "floor", f"{where}.floors") for name in floors)
