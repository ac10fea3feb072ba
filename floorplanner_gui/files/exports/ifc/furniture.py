"""Furniture as IFC objects. Each kind and size is one type, whose shape its pieces share."""

from .catalogue import Catalogue
from .model import Model, Pose
from .storey import Storey


def add_furniture(model: Model, catalogue: Catalogue, storey: Storey) -> None:
    """A piece keeps its GlobalId for as long as it has the same number in the same room."""
    for room, pieces in storey.floor.furniture.items():
        for number, piece in enumerate(pieces):
            pose, name = Pose(*piece.rect.centre, 0, piece.degrees), piece.kind.capitalize()
            key = f"{room} {piece.kind} {number}"
            entity = model.product("IfcFurniture", key, name, storey.entity, pose)
            catalogue.type_furniture(entity, piece.kind, *piece.size)
            model.relate("IfcRelContainedInSpatialStructure", storey.entity, [entity])
