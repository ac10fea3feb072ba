"""Reads a plan from a drawing's layers, in a given unit."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...edit.building.frames import moved, to_plan
from ...edit.imports.aligning import mapped
from ...geometry.polygons import Floats, bounds_of, parts_of, polygons_only, rings_of, union_of
from ...model import Block, InputError, Plan, Point, Rect, Units
from ..limits import MAX_CORNERS, check_count
from . import blocks, regions
from .drawing import PEN_WIDTH_MM, Drawing, with_faces
from .layers import Layers
from .linework import Linework
from .orthogonal import without_alcoves
from .spaces import ends_of
from .squaring import GAP_MM, SKEW, frame_of, square
from .strays import without_strays
from .traced import Stroke, at, strokes_of, turn_note
from .units import DRAWING_UNITS
from .walls.enclosure import corridor_between

MAX_TRACED_LINES = 50_000
_FULL_SLACK_MM = 10_000
_WORTH_SAYING_MM = 1.0


class Tracer:
    """`trace` raises an InputError; what was noted until then stays here."""

    def __init__(self, drawing: Drawing, layers: Layers, unit: str, units: Units) -> None:
        self.warnings: list[str] = []
        self.faults: list[Stroke] = []
        self.changes: list[Stroke] = []
        self._drawing, self._layers, self._units = drawing, layers._asdict(), units
        lines = {role: drawing.lines_on(names) for role, names in self._layers.items()}
        check_count(
            sum(map(len, lines.values())), MAX_TRACED_LINES, "lines on these layers", "The drawing"
        )
        walls = without_strays(lines["outline"]["ends"])
        self._frame = frame_of(walls, DRAWING_UNITS[unit])
        pen = PEN_WIDTH_MM / DRAWING_UNITS[unit]
        lines = {role: with_faces(own, pen) for role, own in lines.items()}
        self._lines = np.concatenate(list(lines.values()))
        self._ends = to_plan(self._frame, self._lines["ends"])
        extent = np.ptp(to_plan(self._frame, walls).reshape(-1, 2), axis=0).max()
        self._slack = slack = min(float(extent) / _FULL_SLACK_MM, 1.0)
        self._thickest_wall = blocks.THICKEST_WALL_MM * slack
        self._squared = square(self._ends, slack)
        roles = np.repeat(list(lines), [len(part) for part in lines.values()])
        gap = max(GAP_MM * slack, 1) + self._squared.moved.max()
        self._work = {
            role: Linework(self._squared.ends[roles == role], part["ring"].astype(np.int64), gap)
            for role, part in lines.items()
        }
        self._used: list[BaseGeometry] = []

    def trace(self, inside: tuple[float, float] | None, jog: float) -> Plan:
        if not self._work["outline"].faces and not self._closed("outline").faces:
            raise self._unclosed("outline")
        corridor = regions.corridor_of(self._work["corridor"], self._thickest_wall)
        point = shapely.Point(to_plan(self._frame, inside)) if inside else shapely.Point()
        drawn = self._work["outline"].faces
        faces = regions.without_walls(drawn, 2 * self._thickest_wall) or drawn
        building, notes = regions.building_of(faces, corridor, point)
        if any(face.touches(building) and face not in faces for face in drawn):
            notes.append("The outer wall has a thickness. Its inner face is the outline.")
        self.warnings += notes
        self._accept("outline", building)
        corridor = self._corridor(corridor, building)
        stairs, blocked = self._stairs(building, corridor), self._blocked(building)
        corridor = self._without_alcoves(corridor, stairs, 2 * jog * self._slack)
        self._note_squaring()
        outline, *courtyards = (regions.from_lowest(ring) for ring in rings_of(building))
        corridors = tuple(map(regions.from_lowest, regions.simple_rings(corridor)))
        name = Path(self._drawing.name).stem.strip() or "Plan"
        plan = Plan(name, outline, tuple(courtyards), corridors, stairs, blocked)
        x0, y0, _, _ = Rect.around(outline)
        plan = mapped(plan, lambda point: (point[0] - x0, point[1] - y0))
        self.warnings += turn_note(self._frame)
        return replace(plan, cad_frame=moved(self._frame, (-x0, -y0)))

    def _corridor(self, corridor: BaseGeometry, building: Polygon) -> BaseGeometry:
        if not self._layers["corridor"]:
            return corridor
        if corridor.is_empty and self._work["corridor"].faces:
            corridor = self._between_walls(building)
        if corridor.is_empty:
            corridor = regions.between_lines(self._work["corridor"], building, self._thickest_wall)
        if corridor.is_empty:
            corridor = regions.corridor_of(self._closed("corridor"), self._thickest_wall)
        if corridor.is_empty:
            raise self._unclosed("corridor")
        inside = polygons_only(corridor.intersection(building))
        near = regions.merged([p for p in shapely.get_parts(corridor) if p.intersects(inside)])
        if inside.is_empty or inside.area < near.area / 2:
            self.faults += self._points(self._work["outline"].loose_ends(building))
            raise InputError(
                "The corridor is not inside the outline. Check the layers, and that the outline "
                "is closed"
            )
        if inside.area > 0.95 * building.area:
            raise InputError("The corridor fills the whole outline. Each needs a layer of its own")
        self._accept("corridor", inside)
        if inside.area < near.area:
            self.warnings.append("The corridor was cut off where it left the outline.")
        elif inside.area < corridor.area:
            self.warnings.append("Corridors outside the outline were left out.")
        joined = regions.bridged(inside, self._thickest_wall)
        if joined is not inside:
            self.warnings.append("Pieces of corridor that only a wall parts were joined.")
        return polygons_only(joined.intersection(building))

    def _between_walls(self, building: Polygon) -> BaseGeometry:
        """The corridor of a layer that holds its walls, with two faces and gaps for doors."""
        found = corridor_between(regions.merged(self._work["corridor"].faces), building)
        if found.is_empty:
            raise InputError(
                f"{self._named('corridor')} holds walls, and no corridor can be told between "
                "them. Read it as a drawing of walls: with --walls and --corridor-at, or in the "
                "editor's preview under Walls"
            )
        self.warnings.append(
            f"{self._named('corridor')} holds walls. The space between them is the corridor."
        )
        return found

    def _without_alcoves(
        self, corridor: BaseGeometry, stairs: tuple[Block, ...], depth: float
    ) -> BaseGeometry:
        plain = without_alcoves(corridor, depth, union_of(block.rect for block in stairs))
        if alcoves := parts_of(corridor.difference(plain)):
            self.changes += self._marks(ends_of(alcoves))
            self.warnings.append(
                f"The corridor's door alcoves ({len(alcoves)}) were given to the rooms."
            )
        return plain

    def _closed(self, role: str) -> Linework:
        self._work[role], sides = self._work[role].closed()
        if len(sides):
            self.changes += self._marks(sides)
            start, end = map(self._at, sides[0])
            self.warnings.append(
                f"Shapes on {self._named(role)} that lack one side were closed, such as from "
                f"{start} to {end}."
            )
        return self._work[role]

    def _stairs(self, building: Polygon, corridor: BaseGeometry) -> tuple[Block, ...]:
        shapes = self._shapes("stairs", building)
        rects = [blocks.reaching(bounds_of(shape), corridor) for shape in shapes]
        self._note_boxed("Stairs", [s for s in shapes if not blocks.is_rectangle(s)])
        if rects != list(map(bounds_of, shapes)):
            self.warnings.append(
                "Stairs that stopped just short of the corridor were drawn on to it."
            )
        return blocks.named(rects, self._labels("stairs"), "Stairs")

    def _blocked(self, building: Polygon) -> tuple[Block, ...]:
        shapes = self._shapes("blocked", building)
        self._note_boxed("Blocked areas", [s for s in shapes if not regions.is_orthogonal(s)])
        rects = list(blocks.blocked_rects(self._work["blocked"], shapes))
        return blocks.named(rects, self._labels("blocked"), "Blocked")

    def _shapes(self, role: str, building: Polygon) -> list[Polygon]:
        work = self._closed(role)
        shapes = blocks.shapes_inside(work, building)
        check_count(4 * len(shapes), MAX_CORNERS, "corners", f"Layer {self._named(role)}")
        if len(shapes) < len(regions.filled(work.faces)):
            self.warnings.append(
                f"Shapes outside the outline on {self._named(role)} were left out."
            )
        elif self._layers[role] and not len(work.ends):
            self.warnings.append(f"Nothing is drawn on {self._named(role)}.")
        self._note_gaps(role, regions.merged(shapes), regions.merged(work.faces))
        return shapes

    def _labels(self, role: str) -> list[tuple[Point, str]]:
        own = set(map(self._drawing.layer_index, self._layers[role]))
        labels = [label for label in self._drawing.labels if label.layer in own]
        points = to_plan(self._frame, np.reshape([label[:2] for label in labels], (-1, 2))).tolist()
        return [((x, y), label.text) for (x, y), label in zip(points, labels, strict=True)]

    def _accept(self, role: str, area: BaseGeometry) -> None:
        """Refuse a shape that is not orthogonal, and say where."""
        if walls := regions.skew_walls(area):
            raise self._skew(role, np.array(walls, float))
        self._note_gaps(role, area, area.union(regions.merged(self._work[role].faces)))

    def _skew(self, role: str, walls: Floats) -> InputError:
        self.faults += self._marks(walls)
        steps = np.abs(walls[:, 1] - walls[:, 0])
        longest = int(np.argmax(np.hypot(*steps.T)))
        curves = shapely.multilinestrings(shapely.linestrings(self._ends[self._lines["curved"]]))
        curved = shapely.dwithin(shapely.points(walls.mean(axis=1)), curves, self._work[role].gap)
        start, end = map(self._at, walls[longest])
        if curved[longest]:
            what = f"a curved wall at {start}"
        else:
            degrees = np.degrees(np.arctan2(steps[longest].min(), steps[longest].max()))
            what = f"a skew wall from {start} to {end}, {degrees:.1f}° out of square"
        others = int((~curved).sum()) - (not curved[longest])
        what += f", and {others} more skew wall{'s' * (others > 1)}" * bool(others)
        return InputError(
            f"The {role} on {self._named(role)} has {what}. Only straight walls at right angles "
            "can be planned: redraw it, or read it as a drawing of walls (--walls), "
            "which steps them"
        )

    def _unclosed(self, role: str) -> InputError:
        tips = self._work[role].loose_ends(Polygon())
        self.faults += self._points(tips)
        where = f": a line ends loose at {self._at(tips[0])}" if len(tips) else ""
        return InputError(
            f"The {role} on {self._named(role)} is not a closed shape{where}. Gaps are closed up "
            f"to {self._units.exact_length(round(GAP_MM))}"
        )

    def _note_gaps(self, role: str, area: BaseGeometry, enclosed: BaseGeometry) -> None:
        work = self._work[role]
        self._used.append(area.boundary)
        if gaps := [] if area.is_empty else work.gaps(area):
            widest = self._units.exact_length(round(max(gaps)))
            self.warnings.append(f"Gaps of up to {widest} on {self._named(role)} were closed.")
        if len(tips := work.loose_ends(enclosed)):
            self.changes += self._points(tips)
            self.warnings.append(
                f"Lines on {self._named(role)} that enclose nothing were left out, such as one "
                f"that ends at {self._at(tips[0])}."
            )

    def _note_boxed(self, what: str, shapes: list[Polygon]) -> None:
        if shapes:
            self.changes += self._points([bounds_of(shape).centre for shape in shapes])
            self.warnings.append(
                f"{what} that are skew, curved or no rectangle became the rectangle around them, "
                f"such as at {self._at(bounds_of(shapes[0]).centre)}."
            )

    def _note_squaring(self) -> None:
        ends, axis, shift = self._squared
        index = np.flatnonzero((axis != SKEW) & (shift >= _WORTH_SAYING_MM - 0.01))
        middles = shapely.points(ends[index].mean(axis=1))
        index = index[shapely.dwithin(middles, shapely.union_all(self._used), 1)]
        if len(index):
            self.changes += self._marks(self._ends[index])
            most = self._units.exact_length(round(shift[index].max()))
            walls = "1 wall was" if len(index) == 1 else f"{len(index)} walls were"
            self.warnings.append(f"{walls} squared up; no corner moved by more than {most}.")

    def _named(self, role: str) -> str:
        return ", ".join(f"“{name}”" for name in self._layers[role])

    def _at(self, point: ArrayLike) -> str:
        return at(self._frame, point)

    def _marks(self, ends: Floats) -> list[Stroke]:
        return strokes_of(self._frame, ends)

    def _points(self, points: Iterable[ArrayLike]) -> list[Stroke]:
        return self._marks(np.array([(p, p) for p in points], float).reshape(-1, 2, 2))
