"""What CAD shows of a drawing is what is read, however the file was saved."""

import re

import ezdxf
import pytest
from ezdxf.lldxf.tagger import ascii_tags_loader, tag_compiler
from ezdxf.lldxf.tagwriter import BinaryTagWriter
from ezdxf.xclip import XClip

from floorplanner_gui.edit.imports.plans import import_plan
from floorplanner_gui.files.cad import Layers, load_drawing, read_plan
from floorplanner_gui.model import InputError, Project
from tests.imports.drawings import LAYERS, OFFICE, box, draw, dxf, lines, polyline, sides
from tests.imports.test_drawings import WANTED, corners, office, placed

WING = {"OUTLINE": [box(40, -4, 60, 18)], "CORRIDOR": [box(40, 6, 60, 8)]}
SAVED = [("R2000", "asc", 1000), ("R2010", "bin", 1), ("R2018", "asc", 1 / 0.0254)]
UNITS = {1: "m", 1000: "mm", 1 / 0.0254: "in"}


def hidden_in_blocks(space):
    office(OUTLINE=[], CORRIDOR=[])(space)
    space.doc.layers.add("Later OUTLINE").freeze()
    space.doc.layers.add("Later CORRIDOR").off()
    for layer in WING:
        draw(space.doc.blocks.new(layer), {"Built": OFFICE[layer], f"Later {layer}": WING[layer]})
        space.add_blockref(layer, (0, 0), dxfattribs={"layer": layer})


def frozen_reference(space):
    draw(space)
    draw(space.doc.blocks.new("Wing"), WING)
    space.doc.layers.add("Later").freeze()
    space.doc.blocks.new("Phases").add_blockref("Wing", (0, 0), dxfattribs={"layer": "Later"})
    space.add_blockref("Phases", (0, 0))


def clipped(clip, shapes=OFFICE, more=WING, **attributes):
    def paint(space):
        block = space.doc.blocks.new("Campus", base_point=(3, 4))
        draw(block, shapes)
        draw(block, more)
        XClip(space.add_blockref("Campus", (7, 9), dxfattribs=attributes)).set_block_clipping_path(
            clip
        )

    return paint


def wide(layer, ring, width, close=True):
    def paint(space):
        office(**{layer: []})(space)
        space.add_lwpolyline(ring, close=close, dxfattribs={"layer": layer, "const_width": width})

    return paint


def wide_of_old(space):
    office(OUTLINE=[])(space)
    widths = {"layer": "OUTLINE", "default_start_width": 0.4, "default_end_width": 0.4}
    space.add_polyline2d(box(-0.2, -0.2, 40.2, 14.2), close=True, dxfattribs=widths)


def wide_by_sides(space):
    office(OUTLINE=[])(space)
    widths = 0.4, 0.6, 0.4, 0.2
    points = [(*p, w, w) for p, w in zip(box(-0.1, -0.2, 40.3, 14.2), widths, strict=True)]
    space.add_lwpolyline(points, "xyse", close=True, dxfattribs={"layer": "OUTLINE"})


def open_hatches(space):
    office(CORRIDOR=[])(space)
    on = {"layer": "CORRIDOR"}
    space.add_hatch(dxfattribs=on).paths.add_polyline_path(box(0, 6, 25, 8), is_closed=False)
    edges = space.add_hatch(dxfattribs=on).paths.add_edge_path()
    for side in sides(box(25, 6, 40, 8))[:3]:
        edges.add_line(*side)


def faces_as_lines(space):
    office(CORRIDOR=[])(space)
    lines(space, [((0, y), (40, y)) for y in (5.85, 6, 8, 8.15)], "CORRIDOR")


WALLS_WITH_DOORS = [
    box(x, y, x + 9.1 + 0.9 * (x == 30), y + 0.15) for x in range(0, 40, 10) for y in (5.85, 8)
]
ALCOVES = [box(0, 6, 40, 8), box(10, 8, 11.2, 8.3), box(14, 5.4, 15.5, 6)]
KINDS = {
    "frozen and off inside blocks": hidden_in_blocks,
    "a frozen reference inside a block": frozen_reference,
    "a clip": clipped([(-2, -2), (40.05, 16)]),
    "a polygonal clip, turned": clipped(box(-2, -2, 40.3, 16), rotation=20),
    "a clip through the building": clipped(
        [(-2, -2), (40, 16)],
        OFFICE | {"OUTLINE": [box(0, 0, 55, 14)], "CORRIDOR": [box(0, 6, 55, 8)]},
        {},
    ),
    "a wide outer wall": wide("OUTLINE", box(-0.2, -0.2, 40.2, 14.2), 0.4),
    "a wide polyline of the old kind": wide_of_old,
    "a width for each side": wide_by_sides,
    "a heavy pen": wide("OUTLINE", box(0, 0, 40, 14), 0.03),
    "the corridor as one wide line": wide("CORRIDOR", [(0, 7), (40, 7)], 2, close=False),
    "a wide wall around the corridor": wide("CORRIDOR", box(-0.1, 5.9, 40.1, 8.1), 0.2),
    "the corridor's two walls": office(CORRIDOR=[box(0, 5.8, 40, 6), box(0, 8, 40, 8.2)]),
    "its walls with doors": office(CORRIDOR=WALLS_WITH_DOORS),
    "both faces around it": office(CORRIDOR=[box(0, 6, 40, 8), box(-0.2, 5.8, 40.2, 8.2)]),
    "its faces as four lines": faces_as_lines,
    "hatches not flagged closed": open_hatches,
    "door alcoves": office(CORRIDOR=ALCOVES),
}


@pytest.mark.parametrize(("version", "fmt", "scale"), SAVED)
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_gives_the_office(tmp_path, kind, version, fmt, scale):
    document = ezdxf.new(version)
    KINDS[kind](document.blocks.new("Floor") if scale != 1 else document.modelspace())
    if scale != 1:
        # Scaled entity by entity, as a program does when it changes the unit.
        for entity in list(document.blocks["Floor"]):
            document.blocks["Floor"].move_to_layout(
                entity.scale_uniform(scale), document.modelspace()
            )
    document.saveas(tmp_path / "a.dxf", fmt=fmt)
    assert corners(read_plan(tmp_path / "a.dxf", LAYERS, UNITS[scale]).plan) == WANTED


def test_a_width_is_scaled_with_its_block(tmp_path):
    def paint(space):
        wide("OUTLINE", box(-0.2, -0.2, 40.2, 14.2), 0.4)(space.doc.blocks.new("Floor"))
        space.add_blockref("Floor", (0, 0)).set_scale(1000)

    assert corners(read_plan(dxf(tmp_path / "a.dxf", paint), LAYERS, "mm").plan) == WANTED


def test_a_layer_that_is_off_is_read_when_it_is_asked_for(tmp_path):
    def paint(space):
        draw(space)
        space.doc.layers.add("CORRIDOR").off()
        space.doc.layers.add("OUTLINE").freeze()

    assert corners(read_plan(dxf(tmp_path / "a.dxf", paint), LAYERS).plan) == WANTED


def test_alcoves_can_be_kept(tmp_path):
    path = dxf(tmp_path / "a.dxf", office(CORRIDOR=ALCOVES))
    assert "door alcoves (2)" in read_plan(path, LAYERS).warnings[0]
    assert len(read_plan(path, LAYERS, jog=0).plan.corridors[0]) == 12


def test_walls_that_show_no_corridor_point_to_the_other_way(tmp_path):
    with pytest.raises(InputError, match=r"holds walls.*--walls"):
        read_plan(dxf(tmp_path / "a.dxf", office(CORRIDOR=[box(0, 6, 40, 6.2)])), LAYERS)


@pytest.mark.parametrize(
    ("shapes", "doubt"),
    [
        ({"CORRIDOR": [box(0, 7.45, 40, 8)]}, "probably a wall"),
        ({"CORRIDOR": [box(0, 0, 40, 12)]}, "takes 86% of the floor"),
        ({"OUTLINE": [box(0, 5, 6, 9)], "CORRIDOR": [box(0, 6, 6, 7)]}, "only 24.0 m²"),
    ],
)
def test_nonsense_is_never_a_silent_success(tmp_path, shapes, doubt):
    assert doubt in " ".join(read_plan(dxf(tmp_path / "a.dxf", office(**shapes)), LAYERS).warnings)


def as_binary(path):
    with path.open(encoding="utf-8") as text:
        tags = list(tag_compiler(ascii_tags_loader(text)))
    with path.open("wb") as file:
        writer = BinaryTagWriter(file, "AC1027")
        writer.write_signature()
        for tag in tags:
            writer.write_tag(tag)


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize(
    ("model", "name"),
    [("Modell", "  2\nSpare\n"), ("Model", ""), ("模型", ""), ("Objet", "  2\n\n")],
)
def test_a_renamed_model_layout_and_a_nameless_layer(tmp_path, model, name, binary):
    path = dxf(tmp_path / "a.dxf", lambda space: (draw(space), space.doc.layers.add("Spare")))
    text = path.read_text("utf-8").replace("  2\nSpare\n", name)
    path.write_text(re.sub(r"(?m)^Model$", model, text), "utf-8")
    if binary:
        as_binary(path)
    assert corners(read_plan(path, LAYERS).plan) == WANTED


@pytest.mark.parametrize(("encoding", "layer"), [("cp1252", "Gebäude"), ("cp1251", "Контур")])
def test_a_mended_file_keeps_its_code_page(tmp_path, encoding, layer):
    document = ezdxf.new("R2000")
    document.encoding = encoding
    document.layers.add("Spare")
    polyline(document.modelspace(), box(0, 0, 40, 14), layer)
    document.saveas(path := tmp_path / "a.dxf")
    path.write_bytes(re.sub(rb"  2\r?\nSpare\r?\n", b"", path.read_bytes()))
    assert list(load_drawing(path).layers) == [layer]


def test_a_turned_building_keeps_its_north_beside_a_floor_that_was_turned_otherwise(tmp_path):
    layers = Layers(("OUTLINE",), ("CORRIDOR",))
    ground = read_plan(dxf(tmp_path / "a.dxf", office(move=placed(32))), layers).plan
    tower = office(move=placed(32), OUTLINE=[box(0, 0, 10, 14)], CORRIDOR=[box(0, 6, 10, 8)])
    top = read_plan(dxf(tmp_path / "b.dxf", tower), layers).plan
    project = import_plan(import_plan(Project(), ground).project, top, "Top").project
    assert top.north == pytest.approx(58)
    assert [plan.north for plan in project.plans] == pytest.approx([-32, -32])
