"""Small DXF files for tests. Shapes are in metres."""

import ezdxf

from floorplanner_gui.files.cad import Layers

LAYERS = Layers(("OUTLINE",), ("CORRIDOR",), ("STAIRS",), ("BLOCKED",))


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def sides(ring):
    return list(zip(ring, ring[1:] + ring[:1], strict=True))


OFFICE = {
    "OUTLINE": [box(0, 0, 40, 14)],
    "CORRIDOR": [box(0, 6, 40, 8)],
    "STAIRS": [box(4, 8, 8, 14)],
    "BLOCKED": [box(20, 0, 25, 6)],
}


def polyline(space, ring, layer):
    space.add_lwpolyline(ring, close=True, dxfattribs={"layer": layer})


def lines(space, ends, layer):
    for start, end in ends:
        space.add_line(start, end, dxfattribs={"layer": layer})


def draw(space, shapes=OFFICE, pen=polyline, move=lambda x, y: (x, y)):
    for layer, rings in shapes.items():
        for ring in rings:
            pen(space, [move(*point) for point in ring], layer)


def dxf(path, paint=draw, units=ezdxf.units.M, **options):
    document = ezdxf.new(units=units)
    paint(document.modelspace())
    document.saveas(path, **options)
    return path
