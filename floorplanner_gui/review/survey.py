"""What the rectangles on one floor amount to. Kept per floor, so that a drag recounts little."""

from functools import cached_property, lru_cache

import numpy as np
import shapely

from ..geometry import PlanGeometry, geometry_of
from ..geometry.contact import lengths_of, longest, sides_on
from ..geometry.polygons import Floats, Ints
from ..model import MM2_PER_M2, Placement, Project, Rect


class Survey:
    """Each array has a row for each of `placements`."""

    def __init__(
        self, geometry: PlanGeometry, placements: tuple[Placement, ...], partition: int
    ) -> None:
        self.geometry, self.placements = geometry, placements
        self.row_of = {placement.room: row for row, placement in enumerate(placements)}
        self.rects = np.array([p.rect for p in placements], dtype=np.int64).reshape(-1, 4)
        on_corridor = sides_on(self.rects, geometry.corridor_walls)
        on_facade = sides_on(self.rects, geometry.facade_walls)
        self.door_walls, self.window_walls = longest(on_corridor), longest(on_facade)
        self.door_lengths = lengths_of(self.door_walls)
        self.window_lengths = lengths_of(self.window_walls)
        size = self.rects[:, 2:] - self.rects[:, :2]
        outer = np.maximum(lengths_of(on_corridor), lengths_of(on_facade))
        partitions = (outer < size[:, [1, 0, 1, 0]]).reshape(-1, 2, 2).sum(axis=1)
        net = (size - partitions * partition / 2).clip(0)
        self.net_areas: Floats = net.prod(axis=1) / MM2_PER_M2

    def door_wall(self, room: int) -> Rect | None:
        """The room's longest wall on the corridor."""
        row = self.row_of[room]
        return Rect(*self.door_walls[row].tolist()) if self.door_lengths[row] else None

    def net_area(self, room: int) -> float:
        """Less half a partition on each side that is not wholly facade or corridor wall."""
        return float(self.net_areas[self.row_of[room]])

    @cached_property
    def walks(self) -> tuple[Floats, Floats]:
        """Among the doors, and from each to each of the stairs. Infinite without a door."""
        among, to_stairs = self.geometry.door_walks(
            (self.door_walls[:, :2] + self.door_walls[:, 2:]) / 2
        )
        shut = self.door_lengths == 0
        among[shut] = among[:, shut] = to_stairs[shut] = np.inf
        return among, to_stairs

    @cached_property
    def shares(self) -> Floats:
        """The area that each room takes of each place."""
        places = np.array([p.rect for p in self.geometry.cut.places], np.int64).reshape(-1, 4)
        return shared_areas(self.rects, places)

    @cached_property
    def places(self) -> list[tuple[int, ...]]:
        """A room counts at the corners that it covers, else at its edge."""
        places = self.geometry.cut.places
        half = np.array([p.capacity / 2 if p.kind == "corner" else np.inf for p in places])
        return [
            tuple(np.flatnonzero(share > half).tolist())
            or ((int(share.argmax()),) if share.any() else ())
            for share in self.shares
        ]

    @cached_property
    def in_free_area(self) -> list[bool]:
        shapely.prepare(self.geometry.areas.free)
        boxes = shapely.box(*self.rects.T)
        return list(np.atleast_1d(shapely.covers(self.geometry.areas.free, boxes)))


def shared_areas(rects: Ints, others: Ints) -> Floats:
    width, height = (
        np.minimum(rects[:, None, axis + 2], others[:, axis + 2])
        - np.maximum(rects[:, None, axis], others[:, axis])
        for axis in (0, 1)
    )
    areas: Floats = width.clip(0) * height.clip(0) / MM2_PER_M2
    return areas


def survey_of(project: Project, floor: str) -> Survey:
    geometry = geometry_of(project.plan_of(floor))
    return cached_survey(geometry, project.layout.on(floor), project.rules.partition)


cached_survey = lru_cache(maxsize=512)(Survey)
