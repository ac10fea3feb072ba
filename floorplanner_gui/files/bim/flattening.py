"""The footprints of a model's products: their solids, seen from above."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import ifcopenshell.geom
import numpy as np
import shapely
from ifcopenshell import entity_instance as Entity
from shapely.geometry.base import BaseGeometry

from ...geometry.polygons import Floats, polygons_only
from ...model import MM_PER_M

_KERNEL = "hybrid-cgal-simple-opencascade"
"""The quick kernel takes plain solids, and hands the rest to Open CASCADE."""
_CRACK_MM = 0.5


class Flat(NamedTuple):
    """In millimetres."""

    shape: BaseGeometry
    bottom: float
    top: float


def flattened(
    model: ifcopenshell.file,
    exact: Sequence[Entity],
    rough: Sequence[Entity],
    done: Callable[[float], None],
) -> dict[int, Flat]:
    """By entity id. `rough` products get their convex hull, which is much quicker.

    Openings are not cut, so that a wall closes its room. `done` is told the share that is behind.
    """
    flats: dict[int, Flat] = {}
    rough_ids, total = {product.id() for product in rough}, len(exact) + len(rough)
    meshes = _meshes(model, [*exact, *rough])
    for count, mesh in enumerate(meshes, 1):
        corners = _corners(mesh)
        if len(corners) and np.isfinite(corners).all():
            triangles = np.frombuffer(mesh.geometry.faces_buffer, np.int32).reshape(-1, 3)
            shape = _hull(corners) if mesh.id in rough_ids else _shadow(corners[triangles, :2])
            if shape.area:
                flats[mesh.id] = Flat(shape, *_heights(corners))
        done(count / total)
    return flats


def traced_flat(space: Entity) -> Flat | None:
    """For a space that has no solid, but only the line around its floor."""
    settings = _settings()
    settings.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES_SURFACES_AND_SOLIDS)
    settings.set("use-world-coords", True)
    for drawn in space.Representation.Representations if space.Representation else ():
        if drawn.RepresentationIdentifier == "Box":
            continue
        try:
            owner = ifcopenshell.geom.create_shape(settings, space, drawn)
        except RuntimeError:
            continue
        mesh = owner.geometry  # IfcOpenShell 0.8 frees it along with its owner.
        corners = np.reshape(mesh.verts, (-1, 3)) * MM_PER_M
        if len(edges := np.reshape(mesh.edges, (-1, 2))):
            lines = shapely.union_all(shapely.linestrings(corners[edges, :2]), grid_size=_CRACK_MM)
            if (shape := shapely.build_area(lines)).area:
                return Flat(shape, *_heights(corners))
    return None


def _settings() -> Any:
    settings = ifcopenshell.geom.settings()
    settings.set("disable-opening-subtractions", True)
    settings.set("no-normals", True)
    return settings


def _meshes(model: ifcopenshell.file, products: Sequence[Entity]) -> Iterator[Any]:
    """Clipping a solid under its roof takes twenty times as long, and leaves the same footprint."""
    if not products:
        return
    settings = _settings()
    settings.set("disable-boolean-result", True)
    # With more than one thread, IfcOpenShell takes several times as long over plain solids.
    iterator = ifcopenshell.geom.iterator(
        settings, model, 1, include=list(products), geometry_library=_KERNEL
    )
    more = iterator.initialize()
    while more:
        yield iterator.get()
        more = iterator.next()


def _corners(mesh: Any) -> Floats:
    """IfcOpenShell gives metres, whatever the model's unit."""
    local = np.frombuffer(mesh.geometry.verts_buffer, np.float64).reshape(-1, 3)
    matrix = np.reshape(mesh.transformation.matrix, (4, 4))
    corners: Floats = (local @ matrix[:3, :3] + matrix[3, :3]) * MM_PER_M
    return corners


def _heights(corners: Floats) -> tuple[float, float]:
    return float(corners[:, 2].min()), float(corners[:, 2].max())


def _hull(corners: Floats) -> BaseGeometry:
    return shapely.LineString(np.vstack([corners, corners[:1]])[:, :2]).convex_hull


def _shadow(triangles: Floats) -> BaseGeometry:
    """The union of triangles (n, 3, 2). Those of upright faces have no area, and are skipped."""
    first, second = (triangles[:, k] - triangles[:, 0] for k in (1, 2))
    areas = (first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) / 2
    up, down = areas[areas > 1].sum(), -areas[areas < -1].sum()
    # The upper and the lower faces of a closed solid cast the same shadow, so one side will do.
    is_closed = abs(up - down) < 1e-4 * up
    if is_closed and abs((hull := _hull(triangles.reshape(-1, 2))).area - up) < 1e-6 * up:
        return hull
    lying = areas > 1 if is_closed else np.abs(areas) > 1
    if not lying.any():
        return shapely.Polygon()
    union = shapely.union_all(shapely.polygons(triangles[lying]))
    if not isinstance(union, shapely.Polygon) or union.interiors:
        # Where a corner of one triangle lies on the side of another, rounding leaves a crack.
        union = union.buffer(_CRACK_MM, join_style="mitre").buffer(-_CRACK_MM, join_style="mitre")
    return polygons_only(shapely.simplify(union, _CRACK_MM))
