"""The drawing's blocks: door, window, furniture, room stamp and north arrow.

Each is drawn one unit large on layer 0, so that a reference gives it its size and its layer.
"""

from collections.abc import Mapping
from math import atan2, cos, degrees, radians, sin

from ezdxf.colors import RGB
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment as Align

from ....geometry.symbols import OUTER_WALL, Door
from ....model import Rect
from ....review.furniture import SYMBOLS, Piece
from ..built_floor import Window
from .pen import Pen
from .text import LINE_STEP, TEXT_STYLE, attribute_value, fitted, width_of

DOOR, WINDOW, STAMP, NORTH = "FP_DOOR", "FP_WINDOW", "FP_ROOM_STAMP", "FP_NORTH"
SHOWN_TAGS = ("NUMBER", "MARK", "NAME", "GROUP", "AREA", "NOTE")
HIDDEN_TAGS = ("ID", "FLOOR", "KIND", "NET_AREA", "GROSS_AREA", "ASKED_AREA", "VIA")
OCCASIONAL_TAGS = ("MARK", "NOTE", "VIA")
"""A stamp leaves these out where they would be empty."""
LEAF = 0.045
"""The thickness of a door's leaf, as a share of its width."""
NARROWEST_LETTERS = 0.7
"""A line that is much longer than the others in a stamp is narrowed by up to this factor."""
USUAL_LINE = 12


def define_blocks(drawing: Drawing) -> None:
    door = drawing.blocks.new(DOOR)
    door.add_lwpolyline([(0, 0), (LEAF, 0), (LEAF, 1), (0, 1)], close=True)
    door.add_arc((0, 0), 1, 0, 90)
    window = drawing.blocks.new(WINDOW)
    for level in (0, 0.42, 0.58, 1):
        window.add_line((0, level), (1, level))
    for kind, outlines in SYMBOLS.items():
        piece = drawing.blocks.new(_furniture_block(kind))
        for outline in outlines:
            piece.add_lwpolyline(outline, close=len(outline) > 2)
    north = drawing.blocks.new(NORTH)
    north.add_circle((0, 0), 1)
    north.add_lwpolyline([(0, 1), (0.45, -0.8), (0, -0.4), (-0.45, -0.8)], close=True)
    north.add_solid([(0, 1), (0.45, -0.8), (0, -0.4)])
    letter = north.add_text("N", height=0.6, dxfattribs={"style": TEXT_STYLE})
    letter.set_placement((0, 1.2), align=Align.CENTER)
    stamp = drawing.blocks.new(STAMP)
    for row, tag in enumerate((*SHOWN_TAGS, *HIDDEN_TAGS)):
        style = {"style": TEXT_STYLE, "height": 1, "prompt": tag.replace("_", " ").capitalize()}
        definition = stamp.add_attdef(tag, dxfattribs=style)
        definition.set_placement((0, (2 - row) * LINE_STEP), align=Align.MIDDLE_CENTER)
        definition.is_invisible = tag in HIDDEN_TAGS


def insert_door(pen: Pen, door: Door) -> None:
    """The block is hinged at its origin and opens towards its y axis. The other hand mirrors it."""
    (x, y), (shut_x, shut_y), (open_x, open_y) = door
    turn = degrees(atan2(open_y - y, open_x - x)) - 90
    anticlockwise = (shut_x - x) * (open_y - y) > (shut_y - y) * (open_x - x)
    width = door.width if anticlockwise else -door.width
    pen.insert("A-DOOR", DOOR, door.hinge, turn, width, door.width)


def insert_window(pen: Pen, window: Window) -> None:
    pen.insert("A-GLAZ", WINDOW, *window.axes, window.wall.length, OUTER_WALL)


def insert_furniture(pen: Pen, piece: Piece) -> None:
    block = _furniture_block(piece.kind)
    pen.insert("I-FURN", block, piece.rect.centre, piece.degrees, *piece.size)


def _furniture_block(kind: str) -> str:
    return f"FP_{kind.upper()}"


def insert_stamp(pen: Pen, box: Rect, values: Mapping[str, str], ink: RGB) -> None:
    """As large as fits in the box. Its lines close up where one is empty."""
    texts = {tag: attribute_value(values.get(tag, "")) for tag in (*SHOWN_TAGS, *HIDDEN_TAGS)}
    shown = [tag for tag in SHOWN_TAGS if texts[tag].strip()]
    widths = {tag: width_of(texts[tag]) for tag in shown}
    widest = max(USUAL_LINE, NARROWEST_LETTERS * max(widths.values()))
    narrowing = {tag: min(1, widest / width) for tag, width in widths.items()}
    height, turn = fitted([widths[tag] * narrowing[tag] for tag in shown], box)
    stamp = pen.insert("A-AREA-IDEN", STAMP, box.centre, turn, height, height)
    style = {"style": TEXT_STYLE, "height": pen.length(height), "rotation": stamp.dxf.rotation}
    (x, y), angle = box.centre, radians(turn)
    for tag, text in texts.items():
        if not text and tag in OCCASIONAL_TAGS:
            continue
        rows_up = (len(shown) - 1) / 2 - shown.index(tag) if tag in shown else 0
        rise = rows_up * LINE_STEP * height
        at = pen.sited((x - rise * sin(angle), y + rise * cos(angle)))
        own = {"width": narrowing.get(tag, 1), **pen.on("A-AREA-IDEN")}
        attribute = stamp.add_attrib(tag, text, at, {**style, **own})
        if tag in shown:
            attribute.set_placement(at, align=Align.MIDDLE_CENTER)
        attribute.is_invisible = tag in HIDDEN_TAGS
        attribute.rgb = ink
