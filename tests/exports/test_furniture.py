from collections import Counter
from dataclasses import replace

import ezdxf
import ezdxf.bbox
import ifcopenshell
import pytest

from floorplanner_gui.files.exports.built_floor import built_floor
from floorplanner_gui.model import SheetSetup, Units
from tests.exports.test_ifc import box_in_metres, complaints
from tests.support.deep_floor import DEEP

DESIGN, SHARED = DEEP.groups
KITCHEN = replace(DESIGN, lines=(DESIGN.lines[0], replace(DESIGN.lines[1], name="Kitchen")))
FURNISHED = replace(DEEP, groups=(KITCHEN, SHARED))
BARE = replace(FURNISHED, sheet_setup=SheetSetup(furniture=False))


def pieces():
    return [p for own in built_floor(FURNISHED, "Ground").furniture.values() for p in own]


def test_a_dxf_has_each_piece_as_a_block_and_its_other_layers_as_they_were(exported):
    space, bare = (ezdxf.readfile(exported(p, ".dxf")).modelspace() for p in (FURNISHED, BARE))
    inserts = space.query("*[layer=='F01-I-FURN']")
    assert {i.dxf.name for i in inserts} == {"FP_DESK", "FP_CHAIR", "FP_TABLE", "FP_COUNTER"}
    for insert, piece in zip(inserts, pieces(), strict=True):
        low, high = ezdxf.bbox.extents([insert])
        assert [low.x, low.y, high.x, high.y] == pytest.approx(
            [at / Units.METRIC.mm_per_unit for at in piece.rect], abs=0.002
        )
    with_it, without = (Counter(entity.dxf.layer for entity in s) for s in (space, bare))
    assert with_it == without + Counter({"F01-I-FURN": len(inserts)})


def test_an_ifc_has_each_piece_in_its_place_and_is_valid(exported):
    path = exported(FURNISHED, ".ifc")
    assert complaints(path, express_rules=False) == []
    model = ifcopenshell.open(path)
    heights = {"desk": 0.74, "table": 0.74, "chair": 0.85, "counter": 0.9}
    for entity, piece in zip(model.by_type("IfcFurniture"), pieces(), strict=True):
        x0, y0, x1, y1 = (at / 1000 for at in piece.rect)
        assert entity.Name.lower() == piece.kind
        assert box_in_metres(entity) == [x0, y0, 0, x1, y1, heights[piece.kind]]
    assert not ifcopenshell.open(exported(BARE, ".ifc")).by_type("IfcFurniture")


@pytest.mark.parametrize("ending", [".svg", ".html"])
def test_a_picture_loses_its_furniture_with_the_setting(exported, ending):
    shown, hidden = (exported(p, ending).read_text("utf-8") for p in (FURNISHED, BARE))
    assert shown.count("<path") >= hidden.count("<path") + len(DEEP.rooms)
