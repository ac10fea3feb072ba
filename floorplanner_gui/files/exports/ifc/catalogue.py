"""The types of wall, door, window and furniture. Each is made when its first object needs it."""

from typing import Any

from ifcopenshell import entity_instance as Entity

from ....geometry.built_walls import WallKind
from ....review.furniture import PieceKind
from .model import Model
from .solids import Box, Finish, Solids

CONCRETE = Finish("Structure", "#a9a9a6")
WALL_FINISHES: dict[WallKind, Finish] = {
    "outer": Finish("Outer wall", "#d9d4c7"),
    "corridor": Finish("Corridor wall", "#f0eee8"),
    "partition": Finish("Partition", "#f7f6f2"),
}
FRAME, LEAF = Finish("Frame", "#565b61"), Finish("Door leaf", "#b58b5a")
GLASS = Finish("Glass", "#8fc1e3", 0.6)
FRAME_WIDTH, FRAME_DEPTH, LEAF_THICKNESS, PANE = 40, 80, 40, 24
WOOD, FABRIC = Finish("Furniture", "#e3d5bd"), Finish("Chair", "#6f7782")
FURNITURE_HEIGHTS: dict[PieceKind, int] = {
    "desk": 740,
    "table": 740,
    "chair": 450,
    "counter": 900,
    "shelf": 1800,
}
BOARD, LEG, BACKREST = 30, 40, 400


class Catalogue:
    def __init__(self, model: Model, solids: Solids) -> None:
        self._model, self._solids = model, solids
        self._types: dict[tuple[object, ...], Entity] = {}
        self._usages: dict[tuple[object, ...], Entity] = {}
        self._materials: dict[WallKind, Entity] = {}

    def type_wall(self, wall: Entity, kind: WallKind, thickness: int) -> None:
        model, key, name = self._model, (kind, thickness), WALL_FINISHES[kind].name
        if key not in self._types:
            title = f"{name} {self._sizes(thickness)}"
            predefined = "STANDARD" if kind == "outer" else "PARTITIONING"
            made = self._type(key, "IfcWallType", title, PredefinedType=predefined)
            if kind not in self._materials:
                self._materials[kind] = model.new("IfcMaterial", name)
            layer = model.new("IfcMaterialLayer", self._materials[kind], model.length(thickness))
            layers, offset = model.new("IfcMaterialLayerSet", [layer], title), -thickness / 2
            model.relate("IfcRelAssociatesMaterial", layers, [made])
            self._usages[key] = model.new(
                "IfcMaterialLayerSetUsage", layers, "AXIS2", "POSITIVE", model.length(offset)
            )
        model.relate("IfcRelDefinesByType", self._types[key], [wall])
        model.relate("IfcRelAssociatesMaterial", self._usages[key], [wall])

    def type_door(self, door: Entity, width: int, height: float, wall: int, left: bool) -> None:
        """The wall, which is that thick, lies behind the door's x axis."""
        key = "door", width, height, wall, left
        if key not in self._types:
            frame, depth = min(FRAME_WIDTH, width / 4, height / 4), max(wall, LEAF_THICKNESS)
            leaf = Box(frame, -LEAF_THICKNESS, 0, width - frame, 0, height - frame)
            parts = self._frame(Box(0, -depth, 0, width, 0, height), frame)[:3]
            shape = [*(self._solids.box(p, FRAME) for p in parts), self._solids.box(leaf, LEAF)]
            hand = "left" if left else "right"
            self._type(
                key,
                "IfcDoorType",
                f"Door {self._sizes(width, height, depth)} {hand}",
                PredefinedType="DOOR",
                OperationType=f"SINGLE_SWING_{hand.upper()}",
                RepresentationMaps=[self._solids.template(shape)],
            )
        self._give_shape(door, self._types[key])

    def type_window(self, window: Entity, width: int, height: float, wall: int) -> None:
        """The wall, which is that thick, lies ahead of the window's x axis."""
        key = "window", width, height, wall
        if key not in self._types:
            frame = min(FRAME_WIDTH, width / 4, height / 4)
            near, far = (wall - FRAME_DEPTH) / 2, (wall + FRAME_DEPTH) / 2
            pane = Box(
                frame, (wall - PANE) / 2, frame, width - frame, (wall + PANE) / 2, height - frame
            )
            parts = self._frame(Box(0, near, 0, width, far, height), frame)
            shape = [*(self._solids.box(p, FRAME) for p in parts), self._solids.box(pane, GLASS)]
            self._type(
                key,
                "IfcWindowType",
                f"Window {self._sizes(width, height)}",
                PredefinedType="WINDOW",
                PartitioningType="SINGLE_PANEL",
                RepresentationMaps=[self._solids.template(shape)],
            )
        self._give_shape(window, self._types[key])

    def type_furniture(self, piece: Entity, kind: PieceKind, width: int, depth: int) -> None:
        """The piece stands around its origin, with its front towards its y axis."""
        key = kind, width, depth
        if key not in self._types:
            whole = Box(-width / 2, -depth / 2, 0, width / 2, depth / 2, FURNITURE_HEIGHTS[kind])
            parts = [whole] if kind in ("counter", "shelf") else self._on_legs(whole)
            if kind == "chair":
                parts.append(whole._replace(y1=whole.y0 + LEG, z0=whole.z1, z1=whole.z1 + BACKREST))
            shape = [self._solids.box(p, FABRIC if kind == "chair" else WOOD) for p in parts]
            self._type(
                key,
                "IfcFurnitureType",
                f"{kind.capitalize()} {self._sizes(width, depth)}",
                PredefinedType="USERDEFINED" if kind == "counter" else kind.upper(),
                ElementType=kind.capitalize(),
                AssemblyPlace="FACTORY",
                RepresentationMaps=[self._solids.template(shape)],
            )
        self._give_shape(piece, self._types[key])

    @staticmethod
    def _on_legs(whole: Box) -> list[Box]:
        """A board and four legs that fill the box."""
        under = whole.z1 - BOARD
        corners = [(x, y) for x in (whole.x0, whole.x1 - LEG) for y in (whole.y0, whole.y1 - LEG)]
        return [
            whole._replace(z0=under),
            *(Box(x, y, 0, x + LEG, y + LEG, under) for x, y in corners),
        ]

    @staticmethod
    def _frame(whole: Box, width: float) -> list[Box]:
        """The two jambs, the head and the sill of a frame that fills the box."""
        between = whole._replace(x0=whole.x0 + width, x1=whole.x1 - width)
        return [
            whole._replace(x1=between.x0),
            whole._replace(x0=between.x1),
            between._replace(z0=whole.z1 - width),
            between._replace(z1=whole.z0 + width),
        ]

    def _type(self, key: tuple[object, ...], kind: str, name: str, **values: Any) -> Entity:
        self._types[key] = self._model.named(kind, " ".join(map(str, key)), name, **values)
        self._model.relate("IfcRelDeclares", self._model.project, [self._types[key]])
        return self._types[key]

    def _give_shape(self, element: Entity, its_type: Entity) -> None:
        solids = self._solids
        element.Representation = solids.shape(solids.copy_of(its_type.RepresentationMaps[0]))
        self._model.relate("IfcRelDefinesByType", its_type, [element])

    def _sizes(self, *millimetres: float) -> str:
        return " x ".join(self._model.units.exact_length(round(size)) for size in millimetres)
