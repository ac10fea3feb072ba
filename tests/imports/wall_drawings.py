"""Office floors drawn as walls, in the ways that architects draw them. Lengths are in metres."""

import cmath
import math
import random
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import ezdxf
import shapely
from shapely import LineString, Point, box
from shapely.ops import substring

from floorplanner_gui.files.cad import Mark, Use, WallChoices
from floorplanner_gui.files.cad.spaces import ends_of
from floorplanner_gui.files.cad.units import DRAWING_UNITS, UNIT_CODES

SHAPES = {
    # The outline, the corridor, and the strips of rooms with the side of each that has its doors.
    "bar": ([(0, 0, 30, 12)], [(0, 5, 30, 7)], [(0, 0, 30, 5, "n"), (0, 7, 30, 12, "s")]),
    "L": (
        [(0, 0, 32, 12), (20, 0, 32, 26)],
        [(0, 5, 27, 7), (25, 5, 27, 26)],
        [(0, 0, 27, 5, "n"), (0, 7, 20, 12, "s"), (20, 7, 25, 26, "e"), (27, 0, 32, 26, "w")],
    ),
    "court": (
        [(0, 0, 34, 12), (0, 20, 34, 32), (0, 0, 12, 32), (22, 0, 34, 32)],
        [(5, 5, 29, 7), (5, 25, 29, 27), (5, 5, 7, 27), (27, 5, 29, 27)],
        [
            *[(0, 0, 34, 5, "n"), (0, 27, 34, 32, "s"), (0, 5, 5, 27, "e"), (29, 5, 34, 27, "w")],
            *[(7, 7, 27, 12, "s"), (7, 20, 27, 25, "n"), (7, 12, 12, 20, "w")],
            (22, 12, 27, 20, "e"),
        ],
    ),
}
STYLES = "lines", "shaky lines", "polylines", "hatches", "wide polylines", "blocks"


def union(rects):
    return shapely.union_all([box(*rect) for rect in rects])


def grown(area, by):
    return area.buffer(by, join_style="mitre", cap_style="flat")


@dataclass(frozen=True)
class Office:
    """The first room is the stairs and the last is blocked. `glazing` counts a window's lines."""

    shape: str = "bar"
    style: str = "lines"
    seed: int = 0
    facade: float = 0.36
    partition: float = 0.12
    window: float = 1.5
    glazing: int = 0
    glazing_layer: str = "A-GLAZ"
    door_layer: str = "A-DOOR"
    degrees: float = 0
    origin: tuple = (0, 0)
    unit: str = "m"

    @cached_property
    def inside(self):
        return union(SHAPES[self.shape][0]).simplify(0)

    @cached_property
    def corridor(self):
        return union(SHAPES[self.shape][1]).simplify(0)

    @cached_property
    def rooms(self):
        """Each up to the middle of its partitions, with its wall on the corridor."""
        rng, found = random.Random(self.seed), []
        for x0, y0, x1, y1, side in SHAPES[self.shape][2]:
            low, high = (x0, x1) if side in "ns" else (y0, y1)
            level = {"n": y1, "s": y0, "e": x1, "w": x0}[side]

            def front(a, b, side=side, level=level):
                ends = [(a, level), (b, level)] if side in "ns" else [(level, a), (level, b)]
                return LineString(ends).intersection(self.corridor)

            cuts, at = [low], low
            while (at := round(at + rng.choice([2.4, 3, 3.6, 4.5, 6]), 1)) < high - 2.4:
                if min(front(cuts[-1], at).length, front(at, high).length) >= 2:
                    cuts.append(at)
            for a, b in pairwise([*cuts, high]):
                found.append(
                    (box(a, y0, b, y1) if side in "ns" else box(x0, a, x1, b), front(a, b))
                )
        return found

    @cached_property
    def doors(self):
        """Each as its hinge, the tip of its leaf when shut, and the way into the room."""
        rng, found = random.Random(self.seed), []
        for room, front in self.rooms:
            start, end = (complex(*point) for point in front.coords[:: rng.choice([1, -1])])
            along = (end - start) / abs(end - start)
            width = rng.choice([0.8, 0.9, 1.0, 1.8 if front.length > 3 else 0.9])
            hinge = start + along * (self.partition / 2 + rng.choice([0.1, 0.25, 0.6]))
            probe = hinge + along * 1j
            inwards = along * 1j * (1 if room.contains(Point(probe.real, probe.imag)) else -1)
            found.append((hinge, hinge + along * width, inwards))
        return found

    @cached_property
    def windows(self):
        """On the inner face of the facade, as far apart as piers must be."""
        found = []
        for room, _ in self.rooms:
            outer = shapely.line_merge(room.boundary.intersection(self.inside.boundary))
            for a, b in ends_of([outer.simplify(0)]) if outer.length else ():
                if math.dist(a, b) <= 2 * self.facade:
                    continue
                line = substring(LineString([a, b]), self.facade, -self.facade)
                count = int(line.length // (self.window + 0.6))
                for k in range(count):
                    middle = line.length * (k + 0.5) / count
                    ends = (line.interpolate(middle + way * self.window / 2) for way in (-1, 1))
                    found.append(LineString(ends))
        return found

    @cached_property
    def centre_lines(self):
        """The walls as pairs of their centre lines and their thickness, without the openings."""
        half = self.partition / 2
        around = grown(self.corridor, half).boundary.intersection(self.inside)
        between = shapely.union_all([room.boundary for room, _ in self.rooms])
        between = between.difference(self.inside.boundary).difference(grown(self.corridor, half))
        doors = [
            grown(LineString([(a.real, a.imag), (b.real, b.imag)]), 0.3) for a, b, _ in self.doors
        ]
        windows = shapely.union_all([grown(window, self.facade) for window in self.windows])
        return [
            (grown(self.inside, self.facade / 2).boundary.difference(windows), self.facade),
            (around.difference(shapely.union_all(doors)), self.partition),
            (between, self.partition),
        ]

    @cached_property
    def solid(self):
        walls = [grown(shapely.line_merge(lines), width / 2) for lines, width in self.centre_lines]
        return shapely.union_all(walls, grid_size=0.0001).simplify(0.0002)

    def placed(self, x, y):
        turned = complex(x, y) * cmath.rect(
            1000 / DRAWING_UNITS[self.unit], math.radians(self.degrees)
        )
        return turned.real + self.origin[0], turned.imag + self.origin[1]

    def mark(self, x, y, use=Use.CORRIDOR):
        return Mark(*self.placed(x, y), use)

    def choices(self, **changes):
        marks = (
            self.mark(10, 6),
            self.mark(*self.rooms[0][0].centroid.coords[0], Use.STAIRS),
            self.mark(*self.rooms[-1][0].centroid.coords[0], Use.BLOCKED),
        )
        return WallChoices(("A-WALL",), marks=marks)._replace(**changes)

    def line(self, space, *points, layer="A-WALL", **more):
        placed = [self.placed(*point) for point in points]
        return space.add_lwpolyline(placed, dxfattribs={"layer": layer, **more})

    def text(self, space, text, x, y, layer="A-ANNO", height=0.25):
        size = height * 1000 / DRAWING_UNITS[self.unit]
        space.add_text(text, height=size, dxfattribs={"layer": layer, "insert": self.placed(x, y)})

    def draw(self, space):
        self._draw_walls(space)
        self._draw_doors(space)
        for window in self.windows:
            for k in range(self.glazing):
                depth = self.facade / 2 + 0.04 * (k - self.glazing // 2)
                sides = window.offset_curve(depth), window.offset_curve(-depth)
                outer = max(sides, key=self.inside.distance)
                self.line(space, *outer.coords, layer=self.glazing_layer)

    def save(self, path, also=lambda space: None, version="R2010", declared=True, **options):
        code = next(code for code, unit in UNIT_CODES.items() if unit == self.unit)
        document = ezdxf.new(version, units=code * declared)
        self.draw(document.modelspace())
        also(document.modelspace())
        document.saveas(path, **options)
        return path

    def _draw_walls(self, space):
        rng, on = random.Random(self.seed), {"layer": "A-WALL"}
        if self.style == "blocks":
            space.add_blockref("Shell", (0, 0), dxfattribs=on)
            space, on = space.doc.blocks.new("Shell"), {"layer": "0"}
        if self.style == "wide polylines":
            for lines, width in self.centre_lines:
                size = width * 1000 / DRAWING_UNITS[self.unit]
                for part in shapely.get_parts(shapely.line_merge(lines)):
                    self.line(space, *part.coords, const_width=size)
        elif self.style == "hatches":
            for part in shapely.get_parts(self.solid):
                hatch = space.add_hatch(dxfattribs=on)
                for ring in shapely.get_rings(part):
                    hatch.paths.add_polyline_path([self.placed(*p) for p in ring.coords[:-1]])
        elif self.style in ("polylines", "blocks"):
            for ring in shapely.get_rings(shapely.get_parts(self.solid)):
                self.line(space, *ring.coords, **on)
        else:
            miss = 0.02 * (self.style == "shaky lines")
            for a, b in ends_of([self.solid]):
                along = (b - a) / math.dist(a, b)
                ends = (self.placed(*(end + along * rng.uniform(-miss, miss))) for end in (a, b))
                space.add_line(*ends, dxfattribs=on)

    def _draw_doors(self, space):
        for hinge, tip, inwards in self.doors:
            middle = (hinge + tip) / 2
            for a, b in (
                [(hinge, middle), (tip, middle)] if abs(tip - hinge) > 1.3 else [(hinge, tip)]
            ):
                a, b = a + inwards * self.partition, b + inwards * self.partition
                end = a + inwards * abs(b - a)
                bulge = math.tan(cmath.phase((b - a) / (end - a)) / 4)
                corners = [(*self.placed(p.real, p.imag), bulge * (p == end)) for p in (a, end, b)]
                space.add_lwpolyline(corners, "xyb", dxfattribs={"layer": self.door_layer})


def random_office(seed):
    rng = random.Random(seed)
    shape = rng.choice(list(SHAPES))
    return Office(
        shape=shape,
        style=rng.choice(STYLES),
        seed=seed,
        facade=rng.choice([0.24, 0.3, 0.4, 0.5, 0.75]),
        partition=rng.choice([0.075, 0.1, 0.125, 0.15]),
        window=rng.choice([0.9, 1.5] + [2.2, 3.6] * (shape != "court")),
        glazing=rng.choice([0, 1, 3]),
        glazing_layer=rng.choice(["A-WALL", "A-GLAZ"]),
        door_layer=rng.choice(["A-WALL", "A-DOOR"]),
        degrees=rng.choice([0, 0, 17, -38.5]),
        origin=rng.choice([(0, 0), (412_300, 5_652_100)]),
        unit=rng.choice(["mm", "cm", "m", "in", "ft"]),
    )
