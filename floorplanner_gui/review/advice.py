"""What a project's own rules allow, and the rules of a new project would not."""

from dataclasses import replace

from ..model import SOUND_RULES, Needs, Placement, Project, Room, Rules, Units
from ..model.numerals import counted
from .naming import some_rooms
from .problems import ROUNDING


def lacks_sound_rules(project: Project) -> bool:
    """Whether the project has the rules of format version 1, which knew no least width."""
    rules = project.rules
    return not rules.min_width and rules.passage_width is None


def sound_rules(rules: Rules) -> Rules:
    """The rules of a new project, in place of those that were never set. The others stay."""
    return replace(
        rules,
        min_width=rules.min_width or SOUND_RULES.min_width,
        max_aspect=rules.max_aspect or SOUND_RULES.max_aspect,
        passage_width=rules.passage_width or SOUND_RULES.passage_width,
        two_corners=SOUND_RULES.two_corners,
    )


def cramped_rooms(project: Project) -> list[Room]:
    """The rooms that are too narrow or too long to use, if the project lacks rules against it."""
    if not lacks_sound_rules(project):
        return []
    rooms, sound = project.rooms, sound_rules(project.rules)
    return [
        rooms[placement.room]
        for placement in project.layout.placements
        if _is_cramped(placement, rooms[placement.room].needs, sound)
        # A room that breaks the project's own rules is listed among the problems.
        and not _is_cramped(placement, rooms[placement.room].needs, project.rules)
    ]


def cramped_notes(project: Project, units: Units = Units.METRIC) -> list[str]:
    """For the report: one note that names the cramped rooms, or none."""
    if not (rooms := cramped_rooms(project)):
        return []
    sound = sound_rules(project.rules)
    rects = {room: project.layout.by_room[room.id].rect for room in rooms}
    rooms.sort(key=lambda room: min(rects[room].width, rects[room].height))
    short, long = sorted((rects[rooms[0]].width, rects[rooms[0]].height))
    return [
        f"{counted(len(rooms), 'room')} {'is' if len(rooms) == 1 else 'are'} too narrow or too "
        f"long to use: {some_rooms(rooms, units)}. The narrowest is {units.length(short)} by "
        f"{units.length(long)}. This project's rules allow that; a least width (min_width) of "
        f"{units.compact_length(sound.min_width)} and an aspect limit (max_aspect) of "
        f"{sound.max_aspect:g} would not."
    ]


def _is_cramped(placement: Placement, needs: Needs, rules: Rules) -> bool:
    short, long = sorted((placement.rect.width, placement.rect.height))
    limit = None if needs.open else needs.aspect_limit(rules)
    too_long = limit is not None and long > limit * (short + ROUNDING)
    return too_long or short < needs.least_width(rules) - 2 * ROUNDING
