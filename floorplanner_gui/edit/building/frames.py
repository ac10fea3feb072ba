"""Between a plan's millimetres and the coordinates of a drawing, a picture or a page."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ...geometry.polygons import Floats
from ...model import Frame, Point


def to_drawing(frame: Frame, points: ArrayLike) -> Floats:
    """The last axis of `points` is x and y."""
    turned: Floats = (np.asarray(points, float) / frame.mm_per_unit) @ _turn(frame).T
    turned += frame.origin
    return turned


def to_plan(frame: Frame, points: ArrayLike) -> Floats:
    turned: Floats = (np.asarray(points, float) - np.array(frame.origin)) @ _turn(frame)
    return turned * frame.mm_per_unit


def moved(frame: Frame, by: tuple[float, float]) -> Frame:
    """The frame in which the drawing appears that much further along the plan's axes."""
    x, y = to_drawing(frame, (-by[0], -by[1])).tolist()
    return replace(frame, origin=(x, y))


def reshaped(frame: Frame, about: Point, factor: float = 1.0, degrees: float = 0.0) -> Frame:
    """The frame in which the drawing appears enlarged, and turned anticlockwise, about a point."""
    turn = (frame.degrees - degrees + 180) % 360 - 180
    changed = Frame((0.0, 0.0), turn, frame.mm_per_unit * factor)
    x, y = (to_drawing(frame, about) - to_drawing(changed, about)).tolist()
    return replace(changed, origin=(x, y))


def _turn(frame: Frame) -> Floats:
    cos, sin = math.cos(math.radians(frame.degrees)), math.sin(math.radians(frame.degrees))
    return np.array([[cos, -sin], [sin, cos]])
