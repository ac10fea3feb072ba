"""Edits of the rules."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from ...model import InputError, Near, Project
from ...review.advice import sound_rules
from .room_list import change_group, change_line, change_room, check_aspect


def change_rules(project: Project, **fields: Any) -> Project:
    rules = replace(project.rules, **fields)
    lengths = rules.min_door, rules.min_window, rules.partition, rules.min_width
    if min(*lengths, rules.floor_distance) < 0:
        raise InputError("A length cannot be negative")
    if rules.passage_width is not None and rules.passage_width <= 0:
        raise InputError("A passage is wider than zero. Leave the width empty for no passages")
    if rules.max_escape is not None and rules.max_escape <= 0:
        raise InputError("The longest way out is above zero. Leave it empty for no limit")
    check_aspect(rules.max_aspect)
    return replace(project, rules=rules)


def use_sound_rules(project: Project) -> Project:
    """Take up the rules of a new project where this one has none of its own."""
    return replace(project, rules=sound_rules(project.rules))


def limit_group(project: Project, group: str, floors: Collection[str]) -> Project:
    """No floors lifts the limit."""
    return change_group(project, group, floors=_lowest_first(project, floors))


def limit_rooms(project: Project, rooms: Iterable[int], floors: Collection[str]) -> Project:
    """No floors lifts the limit. A line is split only if some of its rooms are left out."""
    limit = _lowest_first(project, floors)
    left = {room for room in rooms if {*project.rooms[room].floors} != {*limit}}
    for group in project.groups:
        for index, line in enumerate(group.lines):
            if left.issuperset(line.ids):
                project = change_line(project, group.name, index, floors=limit)
                left.difference_update(line.ids)
    for room in sorted(left):
        project = change_room(project, room, floors=limit)
    return project


def keep_on_one_floor(project: Project, group: str, wanted: bool = True) -> Project:
    return change_group(project, group, one_floor=wanted)


def set_side_by_side(project: Project, first: int, second: int, wanted: bool = True) -> Project:
    if first == second:
        raise InputError("Choose two different rooms")
    others = tuple(pair for pair in project.rules.side_by_side if {*pair} != {first, second})
    return change_rules(project, side_by_side=(*others, (first, second)) if wanted else others)


def set_near(project: Project, first: str, second: str, weight: float | None) -> Project:
    """A weight of None removes the rule."""
    if first == second:
        raise InputError("Choose two different groups")
    if weight is not None and weight <= 0:
        raise InputError("The weight must be above zero")
    if any({*rule[:2]} == {first, second} and rule.weight == weight for rule in project.rules.near):
        return project
    others = tuple(near for near in project.rules.near if {*near[:2]} != {first, second})
    near = others if weight is None else (*others, Near(first, second, weight))
    return change_rules(project, near=near)


def _lowest_first(project: Project, floors: Collection[str]) -> tuple[str, ...]:
    return tuple(name for name in project.floor_index if name in floors)
