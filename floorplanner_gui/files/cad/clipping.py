"""Cuts a block's content to the boundary that the XCLIP command gave its reference."""

from typing import Any

import numpy as np
import shapely
from ezdxf.xclip import XClip
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import parts_of
from .drawing import Lines, like, lines_within
from .spaces import ends_of

_RIM = 0.05
"""As a part of a hatch's area."""


def clip_of(reference: Any) -> BaseGeometry | None:
    """What is shown of the block, in the block's own coordinates; None if all of it is."""
    clip = XClip(reference)
    if not (clip.has_clipping_path and clip.is_clipping_enabled):
        return None
    path = clip.get_block_clipping_path()
    shown = shapely.make_valid(Polygon([(p.x, p.y) for p in path.inner_polygon()]))
    if not path.is_inverted_clip:
        return shown
    outer = path.outer_bounds()
    around: Polygon = shapely.box(outer.extmin.x, outer.extmin.y, outer.extmax.x, outer.extmax.y)
    return around.difference(shown)


def clipped(lines: Lines, clip: BaseGeometry) -> Lines:
    """A hatch that the clip cuts is closed again along the clip, unless only a rim is left."""
    shapely.prepare(clip)
    whole = shapely.covers(clip, shapely.linestrings(lines["ends"]))
    cut_rings = np.unique(lines["ring"][~whole & (lines["ring"] > 0) & lines["filled"]])
    found = [lines_within(lines[~np.isin(lines["ring"], cut_rings)], clip)]
    number = int(lines["ring"].max(initial=0))
    for ring in cut_rings:
        own = lines[lines["ring"] == ring]
        area = shapely.make_valid(Polygon(own["ends"][:, 0]), method="structure")
        left = [p for p in parts_of(area.intersection(clip)) if p.area > _RIM * area.area]
        for edge in shapely.get_rings(np.array(left, object)):
            number += 1
            found.append(like(own[0], ends_of([edge]), ring=number))
    return np.concatenate(found)
