"""How a message names several rooms in a few words."""

from collections.abc import Iterable

from ..model import Room, Units

MOST_NAMED = 4


def some_rooms(rooms: Iterable[Room], units: Units, most: int = MOST_NAMED) -> str:
    """Such as "Hall of Events (90 m²), 3 × Office of Sales (18 m²) and 12 more".

    Rooms that are alike share a mention, and at most `most` mentions are made.
    """
    alike: dict[tuple[str, str, float], list[Room]] = {}
    for room in rooms:
        alike.setdefault((room.name, room.group, room.area), []).append(room)
    kinds = list(alike.values())
    names = [_mention(kind, units) for kind in kinds[:most]]
    if rest := sum(map(len, kinds[most:])):
        names.append(f"{rest:,} more")
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def _mention(rooms: list[Room], units: Units) -> str:
    first = rooms[0]
    several = f"{len(rooms):,} × {first.name or 'Room'} of {first.group}"
    return f"{first.label if len(rooms) == 1 else several} ({units.compact_area(first.area)})"
