"""Leads from a drawing of walls and the user's choices to a plan and its rooms."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ....edit.building.frames import moved, to_drawing, to_plan
from ....edit.imports.aligning import mapped
from ....edit.imports.present_rooms import FoundRoom
from ....geometry.polygons import areas_of
from ....model import MM2_PER_M2, InputError, Plan, Point, Project, Rect, Units
from ...limits import check_limits
from ..assembling import Assembled, assemble
from ..drawing import Drawing
from ..fittings import LARGEST_COLUMN_MM
from ..layers import holds_room_names
from ..loading import load_drawing
from ..plausibility import SMALLEST_FLOOR_M2, doubts, faults_to_mend
from ..regions import merged
from ..spaces import Space, Use, as_lines, ends_of, lengths_of
from ..strays import bulk_bounds
from ..traced import TracedPlan, at, sentence, strokes_of, turn_note
from ..units import (
    DRAWING_UNITS,
    UNIT_NAMES,
    assumed_unit_note,
    is_plausible,
    likely_units,
)
from .choices import Mark, WallChoices
from .enclosure import Enclosure
from .masonry import THICKEST_WALL
from .naming import name_and_number
from .scope import door_width, enclosure_in, in_plan, scope_of, wall_lines, wall_thickness
from .symbols import is_door
from .uses import guessed, is_long, reachable, touching

_WALLS_MM = 45, 900
_MOST_WALL = 0.4
_SHORTEST_DRAWING_MM = 5000
_NOTABLE_M2 = 10
_NEAR_MISS_MM = 30
_SMALLEST_ROOM_M2 = 1


def read_walls(
    path: Path, choices: WallChoices, unit: str | None = None, units: Units = Units.METRIC
) -> TracedPlan:
    """`unit` is a key of DRAWING_UNITS; None takes the file's own."""
    return trace_walls(load_drawing(path), choices, unit, units).checked(path)


def trace_walls(
    drawing: Drawing, choices: WallChoices, unit: str | None = None, units: Units = Units.METRIC
) -> TracedPlan:
    """Never raises: what went wrong is in the result, along with the spaces that were found."""
    traced = TracedPlan(Plan(""), unit or drawing.unit or "m", drawing.warnings)
    try:
        _settle_unit(traced, drawing, choices, unit or drawing.unit, units)
        _Reading(traced, drawing, choices, units).run()
    except InputError as error:
        traced.problem = sentence(error)
    except shapely.errors.GEOSException:
        traced.problem = "The lines on these layers are too tangled to be read as walls."
    return traced


def _settle_unit(
    traced: TracedPlan, drawing: Drawing, choices: WallChoices, known: str | None, units: Units
) -> None:
    """All that tells a wall from a door is its size, so an impossible unit ends the reading."""
    lines = wall_lines(drawing, choices.walls, choices.crop)
    length = float(np.ptp(bulk_bounds(lines["ends"]), axis=0).max())
    # A corridor is about as wide as two doors, or as twelve walls are thick.
    door, wall = door_width(drawing), wall_thickness(lines)
    likely = likely_units(length, 2 * door if door else wall and 12 * wall)[0]
    traced.unit = known or likely
    if not known:
        traced.warnings += (assumed_unit_note(traced.unit, length, units, "drawing"),)
    size, name = DRAWING_UNITS[traced.unit], UNIT_NAMES[traced.unit]
    advice = "Check the unit" + (
        f": it is probably {UNIT_NAMES[likely]} ({likely}), which makes the drawing "
        f"{units.length(length * DRAWING_UNITS[likely])} long."
        if likely != traced.unit
        else "."
    )
    too_odd = f"In {name} the drawing is {units.length(length * size)} long, which is implausible."
    if length * size < _SHORTEST_DRAWING_MM:
        raise InputError(f"{too_odd} {advice}")
    # A sheet with many plans is long too, so only doors and walls can tell against the unit.
    if likely != traced.unit and not is_plausible(traced.unit, length):
        traced.warnings += (f"{too_odd} {advice}",)
    elif likely != traced.unit and wall and not _WALLS_MM[0] <= wall * size <= _WALLS_MM[1]:
        thick = units.exact_length(round(wall * size))
        traced.warnings += (f"In {name} the walls are {thick} thick. {advice}",)


class _Reading:
    """Fills in the result step by step, so that what was found is there when a step fails."""

    def __init__(
        self, traced: TracedPlan, drawing: Drawing, choices: WallChoices, units: Units
    ) -> None:
        self._traced, self._drawing, self._choices, self._units = traced, drawing, choices, units
        self._scope = scope_of(drawing, choices, traced.unit)
        self._frame = traced.frame = self._scope.frame

    def run(self) -> None:
        enclosure, flights = enclosure_in(self._scope)
        if not enclosure.spaces:
            raise InputError("These layers enclose no space. Check the layers and the unit")
        spaces = self._named(enclosure.spaces)
        spaces = guessed(spaces, flights) if self._choices.guess else spaces
        self._show(spaces)
        marked = self._marked(spaces)
        for index, mark in marked.items():
            spaces[index] = spaces[index]._replace(use=mark.use)
        spaces = reachable(spaces, marked.keys())
        self._show(spaces)
        own = self._building(spaces, marked)
        name = Path(self._drawing.name).stem.strip() or "Plan"
        windows, jog = self._windows(), self._choices.jog
        done = assemble(name, own, enclosure.columns, windows, jog, self._units)
        self._check(done.plan, enclosure)
        self._note(enclosure, own, done)
        if any(s.use is Use.CORRIDOR and k not in marked for k, s in enumerate(spaces)):
            self._warn("The corridor was guessed from the shapes and names of spaces. Check it.")
        self._finish(own, done)

    def _named(self, spaces: list[Space]) -> list[Space]:
        drawing = self._drawing
        labels = [x for x in drawing.labels if not x.note and x.layer not in drawing.hidden]
        points = to_plan(self._frame, np.reshape([label[:2] for label in labels], (-1, 2)))
        tree, found = shapely.STRtree(np.asarray(shapely.points(points))), []
        for space in spaces:
            inside = [labels[k] for k in tree.query(space.shape, "contains")]
            # Text on a layer for room names goes before the tags of doors and furniture.
            tags = [x for x in inside if holds_room_names(drawing.layer_names[x.layer])]
            name, number = name_and_number(tags or inside)
            found.append(space._replace(name=name, number=number))
        return found

    def _marked(self, spaces: list[Space]) -> dict[int, Mark]:
        """The marks by the positions of their spaces, the latest last."""
        tree, found = shapely.STRtree([space.shape for space in spaces]), dict[int, Mark]()
        for mark in self._choices.marks:
            point = to_plan(self._frame, mark[:2])
            hits = tree.query_nearest(shapely.Point(point), _NEAR_MISS_MM).tolist()
            earlier = found.pop(hits[0], mark) if hits else mark
            if hits:
                found[hits[0]] = mark
            if self._choices.guess:
                continue  # In the window, marks outlast the spaces that they were made in.
            if not hits:
                raise self._astray(mark, tree)
            if earlier.use is not mark.use:
                raise InputError(
                    f"{self._point(earlier).capitalize()} and {self._point(mark)} lie in the same "
                    "space. Add the layer of the wall between them, or a dividing line"
                )
        return found

    def _astray(self, mark: Mark, spaces: shapely.STRtree) -> InputError:
        point = shapely.Point(to_plan(self._frame, mark[:2]))
        nearest: Polygon = min(spaces.geometries, key=point.distance)
        self._traced.faults.append((mark[:2], mark[:2]))
        where = "in a wall" if nearest.distance(point) < THICKEST_WALL else "in no enclosed space"
        return InputError(
            f"{self._point(mark).capitalize()} lies {where}. The nearest space is at "
            f"{self._inside(nearest)}, in the drawing's coordinates"
        )

    def _building(self, spaces: list[Space], marked: dict[int, Mark]) -> list[Space]:
        """The spaces of one of the plans in the drawing: that of the latest corridor mark."""
        corridors = [k for k, space in enumerate(spaces) if space.use is Use.CORRIDOR]
        if not corridors:
            raise InputError("No space is the corridor yet. Mark it")
        largest = max(corridors, key=lambda k: spaces[k].shape.area)
        chosen = [largest, *(k for k in marked if k in corridors)][-1]
        plans = touching(spaces, LARGEST_COLUMN_MM)
        own = next(group for group in plans if chosen in group)
        for index, mark in marked.items():
            if index not in own and not self._choices.guess:
                raise InputError(
                    f"{self._point(mark).capitalize()} lies in another plan or building than "
                    f"{self._point(marked[chosen])}. Read one at a time"
                )
        others = [group for group in plans if group is not own and len(group) > 2]
        if others and chosen not in marked:
            self._warn(f"The drawing has {len(others) + 1} plans. Mark the corridor of yours.")
        return [spaces[k] for k in sorted(own)]

    def _windows(self) -> list[BaseGeometry]:
        ends = in_plan(self._drawing.lines_on(self._choices.windows), self._frame)["ends"]
        return list(as_lines(ends[~is_door(ends)]))

    def _check(self, plan: Plan, enclosure: Enclosure) -> None:
        check_limits(Project(plans=(plan,)))
        areas = areas_of(plan)
        if areas.inside.area < SMALLEST_FLOOR_M2 * MM2_PER_M2:
            raise InputError(f"{doubts(plan, self._units)[0]} Check the layers and the unit")
        if areas.drawn_corridor.area > 0.9 * areas.inside.area:
            raise InputError(
                "The corridor fills the whole outline. Add the layers of the inner walls, or part "
                "it from the rest by a dividing line"
            )
        clear = merged([space.shape for space in enclosure.spaces if space.use is not Use.BLOCKED])
        if (walls := areas.inside.difference(clear).area / areas.inside.area) > _MOST_WALL:
            raise InputError(
                f"Walls would cover {walls:.0%} of the floor. Check the unit, that the drawing is "
                "at full size, and that these layers hold no furniture or floor patterns"
            )
        if areas.corridor.is_empty:
            raise InputError("The corridor is too narrow or too skew to be drawn along the axes")

    def _note(self, enclosure: Enclosure, spaces: list[Space], done: Assembled) -> None:
        inside = areas_of(done.plan).inside
        self._warn(*doubts(done.plan, self._units), *done.warnings)
        self._traced.changes += strokes_of(self._frame, done.changes)
        if self._choices.windows and not done.plan.windows:
            self._warn("Nothing on the layers of the windows lies along the facade.")
        if enclosure.frames:
            self._warn("A line around the whole plan was taken for the sheet's border.")
        used = merged([space.shape for space in spaces if space.use is not Use.OUTSIDE])
        mouths = ends_of([enclosure.mouths.intersection(used)])
        if len(mouths := mouths[lengths_of(mouths) > THICKEST_WALL]):
            self._traced.changes += strokes_of(self._frame, mouths)
            where = at(self._frame, mouths[lengths_of(mouths).argmax()].mean(axis=0))
            self._warn(f"The outer wall has gaps that were closed, such as at {where}.")
        corridor = merged([space.shape for space in spaces if space.use is Use.CORRIDOR])
        for space in spaces:
            shape = space.shape
            if space.use is Use.OUTSIDE and inside.convex_hull.covers(shape):
                if shape.area > _NOTABLE_M2 * MM2_PER_M2:
                    self._warn(f"The space at {self._inside(shape)} was taken to be outdoors.")
            elif (
                space.use is Use.ROOM
                and is_long(shape)
                and shape.distance(corridor) < THICKEST_WALL
            ):
                self._warn(f"The space at {self._inside(shape)} may be more of the corridor.")

    def _finish(self, spaces: list[Space], done: Assembled) -> None:
        """Moves the plan and its rooms to the origin, and gives them to the result."""
        x0, y0, _, _ = Rect.around(done.plan.outline)

        def move(point: Point) -> Point:
            return point[0] - x0, point[1] - y0

        plan = replace(mapped(done.plan, move), cad_frame=moved(self._frame, (-x0, -y0)))
        rooms = (
            FoundRoom(shape, space.shape.area / MM2_PER_M2, space.name, space.number).mapped(move)
            for index, shape in done.rooms.items()
            for space in [spaces[index]]
        )
        self._traced.plan = plan
        self._traced.rooms = tuple(room for room in rooms if room.area >= _SMALLEST_ROOM_M2)
        self._warn(*turn_note(self._frame), *faults_to_mend(plan))

    def _show(self, spaces: list[Space]) -> None:
        back = partial(to_drawing, self._frame)
        self._traced.spaces = [s._replace(shape=shapely.transform(s.shape, back)) for s in spaces]

    def _warn(self, *texts: str) -> None:
        self._traced.warnings += texts

    def _point(self, mark: Mark) -> str:
        where = at(self._frame, to_plan(self._frame, mark[:2]))
        return f"the {mark.use.value} point {where}"

    def _inside(self, shape: Polygon) -> str:
        return at(self._frame, shape.representative_point().coords[0])
