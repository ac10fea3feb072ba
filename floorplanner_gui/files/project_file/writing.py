"""From a project to the file's keys. Optional keys are left out where they hold the default."""

from pathlib import Path

from ... import model
from .json_text import Entry, Json
from .own_distances import distances_entry
from .schema import FORMAT, VERSION
from .underlay_paths import relative_path
from .unknown_keys import LAYOUT_PARTS, PLAN_PARTS, with_extra
from .values import metres, number, ring_entry


def project_entry(project: model.Project, folder: Path | None) -> Entry:
    entry = {
        "format": FORMAT,
        "version": VERSION,
        "name": project.name,
        "rules": _rules(project.rules),
        "plans": {plan.name: plan_entry(plan, folder) for plan in project.plans},
        "floors": [with_extra({"name": f.name, "plan": f.plan}, f.extra) for f in project.floors],
        "groups": [_group(group) for group in project.groups],
    }
    alternatives = [
        with_extra({"name": kept.name, "layout": _layout(kept.layout)}, kept.extra)
        for kept in project.alternatives
    ]
    entry |= _given(layout=_layout(project.layout), alternatives=alternatives)
    return with_extra(entry, project.extra)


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
        ),
    }
    return with_extra(entry, plan.extra, *PLAN_PARTS)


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
    )
    return with_extra(entry, layout.extra, *LAYOUT_PARTS)


def _placement(placement: model.Placement) -> Entry:
    entry = {"id": int(placement.room), "floor": placement.floor, "rect": metres(placement.rect)}
    if placement.scale != 1:
        entry["scale"] = number(placement.scale)
    if placement.pinned:
        entry["pinned"] = True
    if placement.door != 0.5:
        entry["door"] = number(placement.door)
    return with_extra(entry, placement.extra)
