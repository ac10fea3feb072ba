"""From a project to the file's keys. Optional keys are left out where they hold the default."""

from dataclasses import asdict
from pathlib import Path

from ... import model
from .json_text import Entry, Json
from .own_distances import distances_entry
from .schema import FORMAT, SIDES, VERSION
from .underlay_paths import relative_path
from .unknown_keys import LAYOUT_PARTS, PLAN_PARTS, PROJECT_PARTS, with_extra
from .values import metres, number, optional_metres, ring_entry
from .versions import with_lowest_version


def project_entry(project: model.Project, folder: Path | None) -> Entry:
    entry = {
        "format": FORMAT,
        "version": VERSION,
        "name": project.name,
        "rules": _rules(project.rules),
        "plans": {plan.name: plan_entry(plan, folder) for plan in project.plans},
        "floors": [_floor(floor) for floor in project.floors],
        "groups": [_group(group) for group in project.groups],
    }
    alternatives = [
        with_extra({"name": kept.name, "layout": _layout(kept.layout)}, kept.extra)
        for kept in project.alternatives
    ]
    entry |= _given(layout=_layout(project.layout), alternatives=alternatives)
    setup, usual = asdict(project.sheet_setup), asdict(model.SheetSetup())
    entry |= _given(
        sheet_setup={key: value for key, value in setup.items() if value != usual[key]},
        project_guid=project.guid,
        room_guids=[[int(room), guid] for room, guid in project.room_guids],
        auto_numbered=list(map(int, project.auto_numbered)),
    )
    return with_lowest_version(with_extra(entry, project.extra, *PROJECT_PARTS))


def _floor(floor: model.Floor) -> Entry:
    entry = {"name": floor.name, "plan": floor.plan, **_set(height=optional_metres(floor.height))}
    return with_extra(entry, floor.extra)


def _set(**optional: Json) -> Entry:
    """For keys whose zero says something."""
    return {key: value for key, value in optional.items() if value is not None}


def _given(**optional: Json) -> Entry:
    return {key: value for key, value in optional.items() if value}


def plan_entry(plan: model.Plan, folder: Path | None = None) -> Entry:
    """One entry of the file's `plans`."""
    sketch = plan.sketch
    entry = {
        "outline": ring_entry(plan.outline),
        **_given(courtyards=[ring_entry(ring) for ring in plan.courtyards]),
        "corridors": [ring_entry(ring) for ring in plan.corridors],
        "stairs": [_block(block) for block in plan.stairs],
        "blocked": [_block(block) for block in plan.blocked],
        **_given(
            distances=plan.distances and distances_entry(plan),
            sketch=sketch and {"kind": sketch.kind, "points": list(map(metres, sketch.points))},
            underlay=plan.underlay and _underlay(plan.underlay, folder),
            cad_frame=plan.cad_frame and _frame(plan.cad_frame),
            columns=list(map(metres, plan.columns)),
            windows=list(map(metres, plan.windows)),
            grid=plan.grid and _grid(plan.grid),
            drafting=_drafting(plan.drafting),
        ),
    }
    return with_extra(entry, plan.extra, *PLAN_PARTS)


def _grid(grid: model.Grid) -> Entry:
    return {"module": number(round(model.to_metres(grid.module), 9)), "origin": metres(grid.origin)}


def _drafting(drafting: model.Drafting) -> Entry:
    dimensions = [
        {"start": metres(line.start), "end": metres(line.end), "offset": metres([line.offset])[0]}
        for line in drafting.dimensions
    ]
    return _given(
        notes=[{"text": note.text, "at": metres(note.at)} for note in drafting.notes],
        dimensions=dimensions,
        north_at=drafting.north_at and metres(drafting.north_at),
    ) | _set(north=drafting.north and number(drafting.north))


def _block(block: model.Block) -> Entry:
    return with_extra({"name": block.name, "rect": metres(block.rect)}, block.extra)


def _frame(frame: model.Frame) -> Entry:
    return {
        "origin": [number(value) for value in frame.origin],
        "degrees": number(frame.degrees),
        "mm_per_unit": number(frame.mm_per_unit),
    }


def _underlay(underlay: model.Underlay, folder: Path | None) -> Entry:
    return {
        "path": underlay.path,
        **_given(relative_path=relative_path(underlay.path, folder), page=underlay.page),
        "frame": _frame(underlay.frame),
        "opacity": number(underlay.opacity),
        "visible": underlay.visible,
    }


def _group(group: model.Group) -> Entry:
    entry = {
        "name": group.name,
        **_given(colour=group.colour, floors=list(group.floors), one_floor=group.one_floor),
        "rooms": [_line(line) for line in group.lines],
    }
    return with_extra(entry, group.extra)


def _line(line: model.RoomLine) -> Entry:
    entry = {**_given(name=line.name), "area": number(line.area), "count": line.count}
    if not line.daylight:
        entry["daylight"] = False
    entry |= _given(open=line.open, max_aspect=line.max_aspect and number(line.max_aspect))
    entry |= _set(min_width=optional_metres(line.min_width), people=line.people)
    ids = list(map(int, line.ids))
    entry |= _given(floors=list(line.floors), ids=ids, numbers=list(line.numbers))
    return with_extra(entry, line.extra)


def _rules(rules: model.Rules) -> Entry:
    min_door, min_window, partition = metres((rules.min_door, rules.min_window, rules.partition))
    entry = {
        "objective": rules.objective,
        "min_door": min_door,
        "min_window": min_window,
        "max_aspect": rules.max_aspect and number(rules.max_aspect),
        "grow_rooms": rules.grow_rooms,
        "two_corners": rules.two_corners,
        "floor_distance": number(rules.floor_distance),
        "floor_distance_power": number(rules.floor_distance_power),
        **_given(
            min_width=optional_metres(rules.min_width),
            passage_width=optional_metres(rules.passage_width),
            max_escape=optional_metres(rules.max_escape),
            partition=partition,
            side_by_side=[list(map(int, pair)) for pair in rules.side_by_side],
            near=[[near.first, near.second, number(near.weight)] for near in rules.near],
        ),
    }
    return with_extra(entry, rules.extra)


def _layout(layout: model.Layout) -> Entry:
    bound = layout.bound
    entry = _given(
        objective=layout.objective,
        bound=bound
        and {"objective": bound.objective, "value": number(bound.value), "digest": bound.digest},
        rooms=[_placement(placement) for placement in layout.placements],
        passages=[
            with_extra({"floor": passage.floor, "rect": metres(passage.rect)}, passage.extra)
            for passage in layout.passages
        ],
        vacant=[
            with_extra({"floor": room.floor, **shape_entry(room.shape)}, room.extra)
            for room in layout.vacant
        ],
    )
    return with_extra(entry, layout.extra, *LAYOUT_PARTS)


def shape_entry(shape: model.Footprint) -> Entry:
    return {"rect": metres(shape.rect), **_given(annexes=list(map(metres, shape.annexes)))}


def _placement(placement: model.Placement) -> Entry:
    entry = {"id": int(placement.room), "floor": placement.floor, **shape_entry(placement.shape)}
    entry |= _set(via=placement.via and int(placement.via))
    if placement.scale != 1:
        entry["scale"] = number(placement.scale)
    if placement.pinned:
        entry["pinned"] = True
    if placement.door != 0.5:
        entry["door"] = number(placement.door)
    if placement.door_side is not None:
        entry["door_side"] = SIDES[placement.door_side]
    return with_extra(entry | _given(door_flipped=placement.door_flipped), placement.extra)
