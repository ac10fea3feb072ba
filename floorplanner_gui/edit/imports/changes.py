"""Lists what a revised room list does to a project, so that it can be checked beforehand."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple, get_args

from ...model import Project, Room, Units

Kind = Literal["removed", "unplaced", "unfit", "resized", "renamed", "changed", "added"]
KINDS: tuple[Kind, ...] = get_args(Kind)
"""Those that cost the planner most come first."""


class Change(NamedTuple):
    """One change to a room, or the same change to several rooms that are alike."""

    kind: Kind
    group: str
    name: str
    detail: str
    rooms: int = 1

    @property
    def title(self) -> str:
        return f"{self.rooms:,} × " * (self.rooms > 1) + f"{self.name or 'Room'} of {self.group}"

    def __str__(self) -> str:
        return f"{self.kind.capitalize()}: {self.title}, {self.detail}"


def changes_between(before: Project, after: Project, units: Units = Units.METRIC) -> list[Change]:
    """Rooms are told apart by their ids, which an import keeps."""
    ruled = {room for pair in before.rules.side_by_side for room in pair}
    automatic = set(after.auto_numbered)
    found: Counter[Change] = Counter()
    problems = _new_problems(before, after, units)
    for room in {**before.rooms, **after.rooms}.values():
        old, placement = before.rooms.get(room.id), before.layout.by_room.get(room.id)
        area = units.exact_area(room.area)
        details: list[tuple[Kind, str]] = []
        if old is None:
            details = [("added", area)]
        elif room.id not in after.rooms:
            work = ["its place"] * bool(placement) + ["its pin"] * bool(
                placement and placement.pinned
            )
            work += ["its side-by-side rule"] * (room.id in ruled)
            details = [("removed", area + f", with {_and(work)}" * bool(work))]
        else:
            details = list(_differences(old, as_listed(room, old, automatic), units))
            details += [("unfit", text) for text in problems.get(room.id, ())]
            if placement and room.id not in after.layout.by_room:
                details.append(("unplaced", "no longer fits"))
        found.update(Change(kind, room.group, room.name, detail) for kind, detail in details)
    changes = (change._replace(rooms=rooms) for change, rooms in found.items())
    return sorted(changes, key=lambda change: KINDS.index(change.kind))


def as_listed(room: Room, old: Room, automatic: Collection[int]) -> Room:
    """Undoes the change of an automatic number, which follows the plan and not the list."""
    return room._replace(number=old.number) if room.id in automatic else room


def tally(changes: Sequence[Change]) -> Counter[Kind]:
    """How many rooms have each kind of change."""
    found: Counter[Kind] = Counter()
    for change in changes:
        found[change.kind] += change.rooms
    return found


def _new_problems(before: Project, after: Project, units: Units) -> dict[int, list[str]]:
    """A room can keep its place and no longer suit it, as a pinned one does that is to grow."""
    placed = after.layout.by_room
    if all(before.rooms.get(room) == after.rooms[room] for room in placed):
        return {}
    # Imported here, so that reading a list into an empty project loads no geometry library.
    from ...review import review

    known = {(problem.kind, problem.rooms) for problem in review(before, units).problems}
    found: dict[int, list[str]] = {}
    for problem in review(after, units).problems:
        if problem.rooms and (problem.kind, problem.rooms) not in known:
            room = after.rooms[problem.rooms[0]]
            text = problem.message.removeprefix(f"{room.label} ")
            found.setdefault(room.id, []).append(text.removeprefix(f"on {problem.floor} "))
    return found


def _differences(old: Room, new: Room, units: Units) -> Iterator[tuple[Kind, str]]:
    if old == new:
        return
    if old.area != new.area:
        yield "resized", f"{units.exact_area(old.area)} → {units.exact_area(new.area)}"
    if (old.name, old.group) != (new.name, new.group):
        yield "renamed", f"was {old.name or 'Room'}" + f" of {old.group}" * (old.group != new.group)
    pairs = zip(_settings(old, units), _settings(new, units), strict=True)
    if settings := [now for was, now in pairs if was != now]:
        yield "changed", f"now {_and(settings)}"


def _settings(room: Room, units: Units) -> tuple[str, ...]:
    needs = room.needs
    return (
        "with daylight" if needs.daylight else "without daylight",
        "open" if needs.open else "closed",
        f"at least {units.exact_length(needs.min_width or 0)} wide",
        f"at most {needs.max_aspect or 0:g} times as long as wide",
        f"on {' or '.join(room.floors) or 'any floor'}",
        f"number {room.number}",
        f"for {room.people} {'person' if room.people == 1 else 'people'}",
    )


def _and(parts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), *parts[-1:])))
