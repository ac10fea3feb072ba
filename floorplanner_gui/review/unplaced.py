"""Why rooms are not placed, as far as shows without solving."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import NamedTuple

from ..arrange.rows.idle import usable_areas
from ..geometry import geometry_of
from ..geometry.footprints import polygon_of
from ..model import Project, Room, Units
from ..model.numerals import counted
from .naming import MOST_NAMED, some_rooms
from .shortage import Kind, Shortage, kind_of, supply_of
from .spaces import Piece, fit_a_spare_stretch, free_pieces, unused_pieces
from .survey import survey_of

WAITING = "not placed yet"
"""The reason of a room that nothing is known to keep out."""
_WHOLE_BUILDING = 0.97
"""A shortage in this share of the area that rooms can take is called the building's."""


class LeftOut(NamedTuple):
    """Rooms that are not placed, for one reason."""

    rooms: list[Room]
    reason: str

    @property
    def area(self) -> float:
        return sum(room.area for room in self.rooms)


def unplaced_reasons(project: Project, units: Units = Units.METRIC) -> dict[int, str]:
    """The reason of each unplaced room, by its id. The last answer is kept, for views to share."""
    for known, known_units, reasons in tuple(_last):
        if known is project and known_units is units:
            return reasons
    rooms = project.unplaced
    causes = _Causes(project, units) if rooms else None
    reasons = {room.id: causes.of(room) for room in rooms if causes}
    _last[:] = [(project, units, reasons)]
    return reasons


_last: list[tuple[Project, Units, dict[int, str]]] = []


def left_out(project: Project, units: Units = Units.METRIC) -> list[LeftOut]:
    """The unplaced rooms by their reason. The most area comes first, and the largest room."""
    by_reason = defaultdict(list)
    for room, reason in unplaced_reasons(project, units).items():
        by_reason[reason].append(project.rooms[room])
    found = (LeftOut(_largest_first(rooms), reason) for reason, rooms in by_reason.items())
    return sorted(found, key=lambda rooms: -rooms.area)


def not_placed(rooms: list[Room], units: Units, most_named: int = MOST_NAMED) -> str:
    """A sentence with the rooms' count, their area and their names."""
    if len(rooms) == 1:
        return f"{some_rooms(rooms, units)} is not placed."
    area, names = sum(r.area for r in rooms), some_rooms(_largest_first(rooms), units, most_named)
    return f"{counted(len(rooms), 'room')} with {units.area(area)} are not placed: {names}."


def cause_sentence(reason: str) -> str:
    return "There may still be space." if reason == WAITING else f"Cause: {reason}."


def _largest_first(rooms: list[Room]) -> list[Room]:
    return sorted(rooms, key=lambda room: -room.area)


class _Causes:
    """Looks for a cause in the room itself, then in the whole list, and then in the layout."""

    def __init__(self, project: Project, units: Units) -> None:
        self._project, self._rules, self._units = project, project.rules, units
        self._supply = supply_of(project)
        self._paired = {room for pair in project.rules.side_by_side for room in pair}
        self._in_the_building = cache(self._cause_in_the_building)
        self._in_the_layout = cache(self._cause_in_the_layout)

    def of(self, room: Room) -> str:
        project, kind = self._project, kind_of(self._project, room)
        if cause := self._in_the_building(kind):
            return cause
        if not project.layout.placements:
            return WAITING
        if cause := self._in_the_layout(kind, room.group if project.is_free_form else ""):
            return cause
        # Under these rules it takes a solver to say whether a free space will do.
        if project.group_named[room.group].one_floor:
            return "no space was found on the one floor of its group"
        if room.id in self._paired:
            return "no space was found beside the room that it must adjoin"
        return WAITING

    def _cause_in_the_building(self, kind: Kind) -> str:
        if kind.floors is not None and not kind.floors:
            return "its own limit of floors and its group's have no floor in common"
        if kind in self._supply.homeless:
            return self._fits_nowhere(kind)
        if shortage := next((s for s in self._supply.shortages if kind in s.kinds), None):
            return self._short(shortage)
        return self._short_of_wall(kind) if self._project.is_free_form else ""

    def _fits_nowhere(self, kind: Kind) -> str:
        if not self._project.is_free_form:
            needs = "with a door and a window" if kind.needs.daylight else "with a door"
            return f"fits no edge or corner{_where(kind)} {needs}, under the rules"
        plans = {self._project.plan_of(floor) for floor in self._floors(kind)}
        pieces = [piece for plan in plans for piece in free_pieces(geometry_of(plan))]
        return self._first_lack(kind, pieces, "free floor", lambda p: p.has_door(self._rules))

    def _short(self, shortage: Shortage) -> str:
        project, area = self._project, self._units.area
        if shortage.available >= _WHOLE_BUILDING * self._usable_area:
            text = f"the building is {area(shortage.missing)} short"
        else:
            limited = all(kind.floors is not None for kind in shortage.kinds)
            lit = all(kind.needs.daylight for kind in shortage.kinds)
            text = (
                f"the space that suits it{', with a window,' if lit else ''} "
                f"{'on the floors it is limited to ' if limited else ''}"
                f"is {area(shortage.missing)} short: {counted(shortage.rooms, 'room')} "
                f"need {area(shortage.needed)} of it, and there are {area(shortage.available)}"
            )
        # Rooms do not fill a building to the last square metre, so more is left out than it lacks.
        out = [room.area for room in project.unplaced if kind_of(project, room) in shortage.kinds]
        lost = sum(out) - shortage.missing
        if len(out) < shortage.rooms and lost > max(out):
            text += f", and this layout leaves another {area(lost)} unused or in oversized rooms"
        return text

    def _short_of_wall(self, kind: Kind) -> str:
        """Each room needs a length of glass and of corridor wall for itself alone."""
        rules, counts, length = self._rules, self._supply.counts, self._units.length
        glass, wall = self._glass_and_corridor_wall
        lit = sum(count for other, count in counts.items() if other.needs.daylight)
        if kind.needs.daylight and lit * rules.min_window > glass:
            return (
                f"the glass is {length(lit * rules.min_window - glass)} short: "
                f"{counted(lit, 'room')} need {length(rules.min_window)} each, "
                f"and there are {length(glass)}"
            )
        rooms = len(self._project.rooms)
        if self._project.keeps_corners_whole and rooms * rules.min_door > wall:
            return (
                f"the corridor's walls are {length(rooms * rules.min_door - wall)} short: "
                f"{counted(rooms, 'door')} need {length(rules.min_door)} each, "
                "and the rules allow no passages"
            )
        return ""

    def _cause_in_the_layout(self, kind: Kind, group: str) -> str:
        """What the placed rooms leave for a room of that group. Empty if that might hold it."""
        floors = self._floors(kind)
        if not self._project.is_free_form:
            if any(kind in self._with_a_spare_stretch[floor] for floor in floors):
                return ""
            return f"no free stretch of an edge{_where(kind)} is long enough for it"
        surveys = {floor: survey_of(self._project, floor) for floor in floors}
        floor_of = {piece: floor for floor in floors for piece in unused_pieces(surveys[floor])}

        def has_door(piece: Piece) -> bool:
            hosts = (
                polygon_of(placement.shape)
                for placement in surveys[floor_of[piece]].placements
                for room in [self._project.rooms[placement.room]]
                if room.needs.open and room.group == group and placement.via is None
            )
            least = max(self._rules.min_door, 1)
            return piece.has_door(self._rules) or any(piece.adjoins(h, least) for h in hosts)

        return self._first_lack(kind, list(floor_of), "unused floor", has_door)

    def _first_lack(
        self, kind: Kind, pieces: list[Piece], what: str, has_door: Callable[[Piece], bool]
    ) -> str:
        """Sift the pieces by one need after another, and name the need that leaves none."""
        needs, rules, units, what = kind.needs, self._rules, self._units, what + _where(kind)
        if not any(piece.has_area(needs) for piece in pieces):
            largest = max((piece.area for piece in pieces), default=0)
            if not largest:
                return f"there is no {what}"
            return f"no piece of {what} is large enough: the largest has {units.area(largest)}"
        tests: dict[str, Callable[[Piece], bool]] = {
            f"is {units.length(needs.least_width(rules))} wide": (
                lambda piece: piece.has_width(needs, rules)
            ),
            "has a shape that the rules allow it": lambda piece: piece.has_shape(needs, rules),
            "has a window": lambda piece: piece.has_window(needs, rules),
            "can be reached from the corridor": has_door,
        }
        pieces = [piece for piece in pieces if piece.has_area(needs)]
        for lack, passes in tests.items():
            if not (pieces := list(filter(passes, pieces))):
                return f"no piece of {what} that is large enough {lack}"
        return ""

    def _floors(self, kind: Kind) -> list[str]:
        return list(filter(kind.may_be_on, self._project.floor_index))

    @cached_property
    def _usable_area(self) -> float:
        return sum(usable_areas(self._project))

    @cached_property
    def _glass_and_corridor_wall(self) -> tuple[int, int]:
        """The lengths that the free floor of the whole building has, in millimetres."""
        plans = map(self._project.plan_of, self._project.floor_index)
        pieces = [piece for plan in plans for piece in free_pieces(geometry_of(plan))]
        return sum(p.glass for p in pieces), sum(p.corridor_wall for p in pieces)

    @cached_property
    def _with_a_spare_stretch(self) -> Mapping[str, set[Kind]]:
        """By floor, the kinds of unplaced room that fit what is left of one of its edges."""
        project = self._project
        kinds = list({kind_of(project, room) for room in project.unplaced})
        needs = [kind.needs for kind in kinds]
        return {
            floor: {kind for kind, fits in zip(kinds, found, strict=True) if fits}
            for floor in project.floor_index
            for found in [fit_a_spare_stretch(survey_of(project, floor), needs, self._rules)]
        }


def _where(kind: Kind) -> str:
    return "" if kind.floors is None else " on the floors it is limited to"
