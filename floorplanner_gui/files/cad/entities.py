"""One DXF entity as chains of points or as a label, in world coordinates."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from textwrap import fill
from typing import Any, NamedTuple

from ezdxf import path as paths
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Bezier3P, Bezier4P, Vec3

from .drawing import Label

_STEPS_IN_A_CURVE = 8
_AS_PATH = {
    "LWPOLYLINE",
    "POLYLINE",
    "ARC",
    "CIRCLE",
    "ELLIPSE",
    "SPLINE",
    "SOLID",
    "TRACE",
    "3DFACE",
}
_FILLS = {"HATCH", "MPOLYGON"}


class Chain(NamedTuple):
    points: list[tuple[float, float]]
    """A closed one ends where it began."""
    curved: list[bool]
    """For each step."""
    width: float = 0.0
    filled: bool = False


def chains_of(entity: Any) -> Iterator[Chain]:
    kind = entity.dxftype()
    if kind == "LINE":
        start, end = entity.dxf.start, entity.dxf.end
        yield Chain([(start.x, start.y), (end.x, end.y)], [False])
    elif _has_width(entity):
        yield from _wide_steps(entity)
    elif kind == "LWPOLYLINE" and not entity.has_arc:
        points = [(point.x, point.y) for point in entity.vertices_in_wcs()]
        points += points[:1] * entity.closed
        yield Chain(points, [False] * (len(points) - 1))
    elif kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh):
        for face in entity.virtual_entities():
            yield from chains_of(face)
    elif kind in _AS_PATH:
        for path in paths.make_path(entity).sub_paths():
            yield _chain(path)._replace(filled=kind in ("SOLID", "TRACE"))
    elif kind in _FILLS:
        for boundary in paths.from_hatch(entity):
            for path in boundary.sub_paths():
                path.close()  # A hatch is closed, whatever its boundary's flag says.
                yield _chain(path)._replace(filled=True)


def _has_width(entity: Any) -> bool:
    kind = entity.dxftype()
    is_flat = kind == "LWPOLYLINE" or (kind == "POLYLINE" and entity.is_2d_polyline)
    return bool(is_flat and entity.has_width)


def _wide_steps(entity: Any) -> Iterator[Chain]:
    """The runs of a polyline that have one width. A step that tapers is an arrow, and has none."""
    if entity.dxftype() == "LWPOLYLINE":
        constant = entity.dxf.const_width
        corners = [(x, y, b, s or constant, e or constant) for x, y, s, e, b in entity.get_points()]
        closed, height = entity.closed, entity.dxf.elevation
    else:
        start, end = entity.dxf.default_start_width, entity.dxf.default_end_width
        corners = [
            (*v.location.vec2, v.bulge, v.get("start_width", start), v.get("end_width", end))
            for v in (vertex.dxf for vertex in entity.vertices)
        ]
        closed, height = entity.is_closed, Vec3(entity.dxf.elevation).z
    steps = list(pairwise(corners + corners[:1] * closed))
    for width, group in groupby(steps, lambda step: step[0][3] * (step[0][3] == step[0][4])):
        run, path = list(group), paths.Path()
        points = [corner[:3] for corner in (run[0][0], *(after for _, after in run))]
        paths.add_2d_polyline(path, points, close=False, ocs=entity.ocs(), elevation=height)
        yield _chain(path)._replace(width=width)


def _chain(path: paths.Path) -> Chain:
    points, curved = [path.start], []
    steps: Any = path.commands()
    for step in steps:
        if step.type == paths.Command.LINE_TO:
            points.append(step.end)
            curved.append(False)
            continue
        curve: Any
        if step.type == paths.Command.CURVE3_TO:
            curve = Bezier3P((points[-1], step.ctrl, step.end))
        else:
            curve = Bezier4P((points[-1], step.ctrl1, step.ctrl2, step.end))
        points += list(curve.approximate(_STEPS_IN_A_CURVE))[1:]
        curved += [True] * _STEPS_IN_A_CURVE
    if path.is_closed:
        points[-1] = points[0]
    return Chain([(point.x, point.y) for point in points], curved)


def label_of(entity: Any, layer: int) -> Label | None:
    kind = entity.dxftype()
    if kind == "MTEXT":
        row, column = divmod(entity.dxf.attachment_point - 1, 3)
        point, height, degrees = entity.dxf.insert, entity.dxf.char_height, entity.get_rotation()
        across, up = column / 2, 1 - row / 2
    elif kind in ("TEXT", "ATTRIB"):
        across = {1: 0.5, 2: 1.0, 4: 0.5}.get(entity.dxf.halign, 0.0)
        up = 0.5 if entity.dxf.halign == 4 else {2: 0.5, 3: 1.0}.get(entity.dxf.valign, 0.0)
        point = entity.ocs().to_wcs(Vec3(entity.get_placement()[1]))
        height, degrees = entity.dxf.height, entity.dxf.rotation
    else:
        return None
    text = decode_dxf_unicode(entity.plain_text()).strip()[:500]
    if kind == "MTEXT" and (letters := int(entity.dxf.get("width", 0) / (0.75 * height or 1))):
        text = "\n".join(fill(line, letters, break_long_words=False) for line in text.splitlines())
    return Label(point.x, point.y, text, height, degrees, layer, across, up) if text else None
