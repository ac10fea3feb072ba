"""Makes one corridor of a storey's tiles, with the stairs on it.

A model's corridors are often in pieces, with a lobby, a stair hall or an open office between them.
A plan needs one, so the pieces are joined by the way that takes the least from the rooms.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import networkx as nx
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...geometry.footprints import largest_rects, rects_of
from ...geometry.polygons import areas_of, parts_of, polygons_only, union_of
from ...model import MM2_PER_M2, Block, Plan, Rect
from ..cad.morphology import is_wider, opened
from ..cad.purposes import Purpose
from ..cad.regions import from_lowest, simple_rings
from ..cad.spaces import Use
from ..cad.walls.uses import is_long
from .contents import listing
from .routing import WIDTHS, strip_between
from .tiles import LEAST_DOOR, Tile, TiledStorey

NARROWEST = 800
"""Floor that is narrower than this, in millimetres, is no room and no way."""
_CLEAR = NARROWEST - 2
_LEAST_ROOM = 1.2 * MM2_PER_M2
_WALL_COST = 60 * MM2_PER_M2
"""A way through a wall is as bad as one through a room this large."""
_MANY_DOORS = 5
_LARGEST_SHAFT = 9 * MM2_PER_M2
_HUB_SHARE = 0.35
"""A space that takes more of its storey is not a corridor, however many doors it has."""


class Circulation:
    """What each tile of a storey is used for. `chosen` holds the uses that the user has set."""

    def __init__(
        self, storey: TiledStorey, chosen: Mapping[Tile, Use], below: Sequence[Rect] | None
    ) -> None:
        """`below` holds the stairs of the storey below. It is None if the building has only one."""
        self.storey, self._chosen = storey, chosen
        self.uses = {tile: chosen.get(tile, tile.purpose.use) for tile in storey.tiles}
        self.areas = {tile: tile.area for tile in storey.tiles}
        """What stairs and strips of corridor have left of each tile."""
        self.stairs: list[Rect] = []
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self._strips: list[BaseGeometry] = []
        self._blocked: list[Block] = []
        self._crossed: list[Tile] = []
        self._take_long_halls()
        self._stand_flights()
        self._take_stairwells()
        if self.corridor.is_empty:
            self._guess_corridor()
        if not self.corridor.is_empty:
            self._join_pieces()
            self._reach_stairs()
            self._open_halls()
            if below is not None and not self.stairs:
                self._assume_stairs(below)
        if self._crossed:
            names = listing([tile.label for tile in dict.fromkeys(self._crossed)])
            self.doubts.append(f"to be in one piece, the corridor was led through {names}")
        self._block_cupboards()
        self._block_plant_rooms()
        self._block_gaps()

    @property
    def corridor(self) -> BaseGeometry:
        areas = [self.areas[tile] for tile in self.tiles(Use.CORRIDOR)]
        return polygons_only(shapely.union_all([*areas, *self._strips]))

    def tiles(self, use: Use) -> list[Tile]:
        return [tile for tile, own in self.uses.items() if own is use and self.areas[tile].area]

    def plan(self) -> Plan:
        """Its stairs have no names yet."""
        shell, taken = self.storey.shell, union_of(self.stairs)
        blocked = [(b.name, union_of([b.rect])) for b in (*shell.blocked, *self._blocked)]
        for tile in (*self.tiles(Use.BLOCKED), *self.tiles(Use.OUTSIDE)):
            unnamed = {Purpose.LIFT: "Lift", Purpose.SHAFT: "Shaft"}.get(tile.purpose, "Blocked")
            blocked.append((tile.space.name or unnamed, self.areas[tile]))
        return replace(
            shell,
            corridors=tuple(map(from_lowest, simple_rings(self.corridor))),
            stairs=tuple(Block("", rect) for rect in self.stairs),
            blocked=tuple(
                Block(name, rect)
                for name, area in blocked
                for rect in rects_of(area.difference(taken))
            ),
        )

    def _take_long_halls(self) -> None:
        """A long, narrow space with many doors is a corridor, whatever it is called."""
        found = [
            tile
            for tile in self.tiles(Use.ROOM)
            if tile not in self._chosen and tile.purpose in (Purpose.ROOM, Purpose.HALL)
            if self.storey.doors.degree(tile) >= _MANY_DOORS
            and any(map(is_long, parts_of(tile.space.shape)))
        ]
        self.uses.update(dict.fromkeys(found, Use.CORRIDOR))
        if names := [tile.label for tile in found if tile.space.name]:
            self.doubts.append(f"taken for corridor by shape and doors: {listing(names)}")

    def _stand_flights(self) -> None:
        """Cut out the stairs that stand in a hall, a corridor or a room."""
        inside, doors = areas_of(self.storey.shell).inside, self.storey.doors
        for flight in self.storey.section.flights:
            box = shapely.box(*flight)
            tile = max(self.uses, key=lambda tile: tile.area.intersection(box).area)
            if box.intersection(inside).area < box.area / 2 or self._overlaps_stairs(flight):
                continue
            if self.uses[tile] is Use.STAIRS:
                # Where several doors open on a landing, the way between them is corridor.
                landing = _wide(tile.area.difference(box))
                if tile in self._chosen or doors.degree(tile) < 2 or landing.is_empty:
                    continue
                self.uses[tile] = Use.CORRIDOR
            elif self.uses[tile] is Use.BLOCKED and tile not in self._chosen:
                self.uses[tile] = Use.STAIRS
                continue
            if rect := self._fitted(flight, tile):
                self.stairs.append(rect)
                self._cut_out(shapely.box(*rect))

    def _overlaps_stairs(self, flight: Rect) -> bool:
        return any(flight.overlap(other) > 0.2 * flight.area for other in self.stairs)

    def _fitted(self, flight: Rect, tile: Tile) -> Rect | None:
        """The flight within its tile, out to any wall that is near, and parting no corridor."""
        area = self.areas[tile]
        within = polygons_only(area.intersection(shapely.box(*flight)))
        if not is_wider(within, _CLEAR):
            return None
        rect = largest_rects(within)[0]
        corners = shapely.get_coordinates(area).round().astype(np.int64)
        for side in range(4):
            levels = corners[:, side % 2]
            for level in sorted(set(levels.tolist()), key=lambda at: abs(at - rect[side])):
                moved = rect._replace(**{rect._fields[side]: level})
                is_near = abs(level - rect[side]) < (NARROWEST if moved.area > rect.area else 300)
                is_rect = moved.width > 0 and moved.height > 0
                if is_near and is_rect and area.covers(shapely.box(*moved)):
                    rect = moved
                    break
        if self.uses[tile] is not Use.CORRIDOR:
            return rect
        corridor = self.corridor
        if len(parts_of(corridor.difference(shapely.box(*rect)))) <= len(parts_of(corridor)):
            return rect
        x0, y0, x1, y1 = rect
        way = WIDTHS[0]
        smaller = [
            Rect(x0 + way, y0, x1, y1),
            Rect(x0, y0 + way, x1, y1),
            Rect(x0, y0, x1 - way, y1),
            Rect(x0, y0, x1, y1 - way),
        ]
        options = [r for r in smaller if min(r.width, r.height) >= NARROWEST]
        options = [rect, *sorted(options, key=lambda option: -option.area)]
        return min(options, key=lambda r: self._pieces_in_use(corridor.difference(shapely.box(*r))))

    def _pieces_in_use(self, corridor: BaseGeometry) -> int:
        """A landing behind the stairs, with no door on it, does not count."""
        doors = shapely.STRtree(self.storey.section.shapes.get("door", []))
        pieces = parts_of(_wide(corridor))
        return max(1, sum(bool(len(doors.query(piece, "intersects"))) for piece in pieces))

    def _take_stairwells(self) -> None:
        for tile in self.tiles(Use.STAIRS):
            rect = largest_rects(self.areas[tile])[0]
            self.stairs.append(rect)
            rest = polygons_only(self.areas[tile].difference(shapely.box(*rect)))
            for part in parts_of(rest):
                if _wall_between(part, self.corridor) and is_wider(part, _CLEAR):
                    self._strips.append(part)
                else:
                    self._block(tile.space.name or "Stairs", part)

    def _cut_out(self, area: BaseGeometry) -> None:
        for tile, own in self.areas.items():
            if own.intersection(area).area:
                rest = polygons_only(own.difference(area))
                if self.uses[tile] is Use.ROOM:
                    rest = max(
                        parts_of(_wide(rest)), key=lambda p: p.area, default=shapely.Polygon()
                    )
                self.areas[tile] = rest
        self._strips = [polygons_only(strip.difference(area)) for strip in self._strips]

    def _block(self, name: str, area: BaseGeometry) -> None:
        self._blocked += [Block(name, rect) for rect in rects_of(area)]

    def _guess_corridor(self) -> None:
        """The space with the most doors or, on an open floor, a strip beside the stairs."""
        rooms = [tile for tile in self.tiles(Use.ROOM) if tile not in self._chosen]
        if not rooms:
            return
        doors, floor = self.storey.doors, sum(tile.area.area for tile in self.uses)
        hub = max(
            rooms,
            key=lambda tile: (
                doors.degree(tile) + 2 * (tile.purpose is Purpose.HALL),
                tile.area.area <= _HUB_SHARE * floor,
                tile.area.length**2 / tile.area.area,
            ),
        )
        if hub.area.area <= _HUB_SHARE * floor or not is_wider(hub.area, 3 * WIDTHS[0]):
            self.uses[hub] = Use.CORRIDOR
            self.doubts.append(
                f"no space is named as a corridor, so {_named(hub)} was taken for it"
            )
            return
        area = self.areas[hub]
        whole = largest_rects(area)[0]
        axis = int(whole.width > whole.height)
        low, high = whole.span(axis)
        lanes = [
            shapely.box(*whole.with_span(axis, start, start + WIDTHS[0]))
            for start in (low, high - WIDTHS[0])
        ]
        others = shapely.union_all(
            [t.area for t in self.uses if t is not hub] + [union_of(self.stairs)]
        )
        self._lay_strip(max(lanes, key=lambda lane: lane.intersection(others).length))
        self.doubts.append(f"there is no corridor, so a strip of {_named(hub)} was taken for it")

    def _lay_strip(self, strip: BaseGeometry) -> None:
        self._cut_out(strip)
        self._strips.append(strip)

    def _join_pieces(self) -> None:
        while len(pieces := sorted(parts_of(self.corridor), key=lambda p: -p.area)) > 1:
            main, piece = pieces[0], min(pieces[1:], key=pieces[0].distance)
            tiles = [t for t in self.tiles(Use.CORRIDOR) if self.areas[t].intersection(piece).area]
            is_way = any(self.areas[t].area <= 2 * piece.area for t in tiles)
            way = self._way(main, piece) if is_way and is_wider(piece, _CLEAR) else []
            if way and self._open_way(way, main, piece):
                continue
            for tile in tiles:
                if piece.covers(self.areas[tile]):
                    self.uses[tile] = Use.ROOM
                    self.doubts.append(f"{_named(tile)} is apart from the corridor, and is a room")
                else:
                    self._block("Stairs", self.areas[tile].intersection(piece))
                    self.areas[tile] = polygons_only(self.areas[tile].difference(piece))
            self._strips = [polygons_only(strip.difference(piece)) for strip in self._strips]

    def _reach_stairs(self) -> None:
        """Stairs that only a room leads to are blocked, as long as the storey has others."""
        corridor = self.corridor
        waiting, self.stairs = (
            sorted(self.stairs, key=lambda r: corridor.distance(shapely.box(*r))),
            [],
        )
        for rect in waiting:
            box, corridor = shapely.box(*rect), self.corridor
            if not _wall_between(box, corridor):
                way = self._way(corridor, box)
                is_cheap = all(tile.purpose is Purpose.HALL for tile in way)
                if not (
                    way and (is_cheap or not self.stairs) and self._open_way(way, corridor, box)
                ):
                    self._blocked.append(Block("Stairs", rect))
                    self.notes.append("stairs that the corridor does not reach are blocked")
                    continue
            self.stairs.append(rect)

    def _open_halls(self) -> None:
        """A room can be entered through one other room, but not two. So a hall may have to go."""
        for hall in self.tiles(Use.ROOM):
            is_hall = hall.purpose in (Purpose.HALL, Purpose.CORRIDOR) or not hall.space.name
            if not is_hall or hall in self._chosen:
                continue
            corridor = self.corridor
            if _wall_between(self.areas[hall], corridor) and self._lets_more_in(hall, corridor):
                self.uses[hall] = Use.CORRIDOR
                self.notes.append(f"{_named(hall)} is corridor, since rooms lie behind it")

    def _lets_more_in(self, hall: Tile, corridor: BaseGeometry) -> bool:
        doors = self.storey.doors

        def shut_in(tile: Tile) -> bool:
            return self.uses[tile] is Use.ROOM and not _wall_between(self.areas[tile], corridor)

        behind = list(filter(shut_in, doors[hall]))
        departments = {tile.space.department for tile in (hall, *behind)} - {""}
        return (
            len(behind) > 2
            or len(departments) > 1
            or any(shut_in(other) for tile in behind for other in doors[tile])
        )

    def _way(self, start: BaseGeometry, goal: BaseGeometry) -> list[Tile]:
        """The rooms through which the cheapest way leads; none if there is no way."""
        rooms = [tile for tile in self.tiles(Use.ROOM) if tile not in self._chosen]
        areas = [*(self.areas[tile] for tile in rooms), start, goal]
        doors, tree = self.storey.doors, shapely.STRtree(areas)
        graph: nx.DiGraph[int] = nx.DiGraph()
        graph.add_nodes_from(range(len(areas)))
        for a, b in tree.query(areas, "touches").T.tolist():
            if min(a, b) < len(rooms) and _wall_between(areas[a], areas[b]):
                room, other = rooms[min(a, b)], areas[max(a, b)]
                has_door = any(tile.area.intersection(other).area for tile in doors[room])
                is_hall = b >= len(rooms) or rooms[b].purpose is Purpose.HALL
                cost = 1 if is_hall else min(areas[b].area, _WALL_COST / 2)
                graph.add_edge(a, b, weight=cost + (0 if has_door else _WALL_COST))
        try:
            path = nx.dijkstra_path(graph, len(rooms), len(rooms) + 1)
        except nx.NetworkXNoPath:
            return []
        return [rooms[index] for index in path[1:-1]]

    def _open_way(self, way: list[Tile], start: BaseGeometry, goal: BaseGeometry) -> bool:
        """Halls and small rooms become corridor as a whole, and large rooms give up a strip."""
        strip = strip_between(start, goal, shapely.union_all([self.areas[tile] for tile in way]))
        if strip.is_empty:
            return False
        for tile in way:
            area = self.areas[tile]
            share = area.intersection(strip).area / area.area
            if tile.purpose is Purpose.HALL or not tile.space.name:
                self.uses[tile] = Use.CORRIDOR
                self.notes.append(f"{_named(tile)} is corridor, since the way leads through it")
            elif share:
                self.uses[tile] = Use.CORRIDOR if share > _HUB_SHARE else Use.ROOM
                self._crossed.append(tile)
        self._lay_strip(strip)
        return True

    def _assume_stairs(self, below: Sequence[Rect]) -> None:
        """Floors need stairs to join them. A lift will do, or else the end of the corridor."""
        corridor = self.corridor
        for tile in self.tiles(Use.BLOCKED):
            rect = largest_rects(self.areas[tile])[0]
            if tile.purpose is Purpose.LIFT and _wall_between(shapely.box(*rect), corridor):
                self.stairs.append(rect)
                self.doubts.append(
                    "there are no stairs on the corridor, so the lift stands for them"
                )
                return
        aim = union_of(below) if below else shapely.Point(corridor.bounds[:2])
        for rect in sorted(_ends(corridor), key=lambda end: aim.distance(shapely.box(*end))):
            if len(parts_of(corridor.difference(shapely.box(*rect)))) == 1:
                self.stairs.append(rect)
                self._cut_out(shapely.box(*rect))
                self.doubts.append(
                    "there are no stairs on the corridor, so some were put at its end"
                )
                return

    def _block_cupboards(self) -> None:
        for tile in self.tiles(Use.ROOM):
            if self.areas[tile].area < _LEAST_ROOM or not is_wider(self.areas[tile], _CLEAR):
                self.uses[tile] = Use.BLOCKED
                if tile.space.name:
                    self.notes.append(f"{_named(tile)} is too small for a room, and is blocked")

    def _block_gaps(self) -> None:
        """Where nearly all rooms are spaces, what is none is a lift, a porch or the like."""
        rooms = self.tiles(Use.ROOM)
        gaps = [tile for tile in rooms if not tile.space.guid and tile not in self._chosen]
        are_few = sum(t.area.area for t in gaps) < 0.1 * sum(t.area.area for t in rooms)
        for tile in gaps if any(tile.space.guid for tile in self.uses) else ():
            if are_few or tile.area.area < _LARGEST_SHAFT:
                self.uses[tile] = Use.BLOCKED

    def _block_plant_rooms(self) -> None:
        """Those that are entered from outside are no part of the floor that the corridor serves."""
        corridor, doors = self.corridor, self.storey.doors
        for tile in self.tiles(Use.ROOM) if doors.number_of_edges() else ():
            is_shut = not doors.degree(tile) and not _wall_between(self.areas[tile], corridor)
            if is_shut and tile.purpose is Purpose.SERVICES and tile not in self._chosen:
                self.uses[tile] = Use.BLOCKED
                self.notes.append(f"{_named(tile)} has no door to the inside, and is blocked")


def _named(tile: Tile) -> str:
    return f"“{tile.label}”" if tile.space.name or tile.space.number else tile.label


def _wall_between(first: BaseGeometry, second: BaseGeometry) -> bool:
    """Whether they share enough wall for a door."""
    return bool(first.intersection(second).length >= LEAST_DOOR)


def _wide(area: BaseGeometry) -> BaseGeometry:
    return area if area.is_empty else opened(area, NARROWEST)


def _ends(corridor: BaseGeometry) -> Iterator[Rect]:
    for rect in largest_rects(corridor):
        axis = int(rect.height > rect.width)
        low, high = rect.span(axis)
        length = min(WIDTHS[0], (high - low) // 3)
        yield from (rect.with_span(axis, at, at + length) for at in (low, high - length))
