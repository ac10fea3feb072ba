"""Takes from an IFC file all that a floor plan needs."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from math import atan2, degrees
from pathlib import Path

import ifcopenshell.guid
import ifcopenshell.util.element
import ifcopenshell.util.geolocation
import ifcopenshell.util.placement
import ifcopenshell.util.unit
import shapely
from ifcopenshell import entity_instance as Entity

from ...model import MM_PER_M, Frame, InputError
from ...model.numerals import folded
from ..exports.ifc_record import OWN_SET, read_record
from ..project_file import dumps
from .contents import Contents, Element, Kind, ModelSpace, Progress, Storey, listing
from .flattening import Flat, flattened, traced_flat
from .labels import categories_of, department_of, name_and_number, people_of, properties_of, text_of
from .opening import open_model

_KINDS: Mapping[str, Kind] = {
    "IfcWall": "wall",
    "IfcSlab": "slab",
    "IfcRoof": "slab",
    "IfcWindow": "window",
    "IfcCurtainWall": "window",
    "IfcDoor": "door",
    "IfcColumn": "column",
    "IfcStair": "stairs",
    "IfcStairFlight": "stairs",
    "IfcTransportElement": "lift",
}
_EXACT: tuple[Kind, ...] = "wall", "slab"
_NO_NAME = re.compile(
    r"|default(?: \w+)?|(?:my |ifc ?)?(?:project|building|projekt|gebaude|projet|batiment)"
    r"(?: ?(?:name|number|nummer))?|unnamed|untitled|[\d ]+"
)
_MOST_FAILED = 0.1
_OPENED, _FLATTENED = 0.2, 0.9
"""The shares of the whole work that are behind after these steps."""


def extract(path: Path, progress: Progress = lambda text, share: None) -> Contents:
    progress(f"Opening {path.name}…", 0.0)
    model, warnings = open_model(path)
    name = _name(model) or path.stem
    record = read_record(model)
    if record and record.untouched:
        return Contents(name, is_own=True, record=dumps(record.project), untouched=True)
    mm_per_unit = ifcopenshell.util.unit.calculate_unit_scale(model) * MM_PER_M
    spaces = [s for s in model.by_type("IfcSpace") if getattr(s, "PredefinedType", "") != "GFA"]
    is_own = bool(record) or (
        model.schema != "IFC2X3" and model.header.file_name.originating_system == OWN_SET
    )
    spaces += model.by_type("IfcSpatialZone") if is_own and model.schema != "IFC2X3" else []
    parts = list(_parts(model))
    flats = flattened(
        model,
        [*spaces, *(part for kind, own in parts if kind in _EXACT for part in own)],
        [part for kind, own in parts if kind not in _EXACT for part in own],
        lambda share: progress(
            "Reading walls, windows and spaces…", _OPENED + share * (_FLATTENED - _OPENED)
        ),
    )
    progress("Reading names and departments…", _FLATTENED)
    storeys = {s.id(): _storey(s, mm_per_unit) for s in model.by_type("IfcBuildingStorey")}
    order = {key: k for k, key in enumerate(sorted(storeys, key=lambda s: storeys[s].elevation))}
    found, shapeless = [], []
    for space in spaces:
        if flat := flats.get(space.id()) or traced_flat(space):
            found.append(_space(space, flat, order, model if is_own else None))
        else:
            shapeless.append(" ".join(reversed(name_and_number(space))).strip())
    if shapeless and not flats:
        raise InputError(f"“{path}” lists spaces, but has no shapes. Export it with its geometry")
    if shapeless:
        warnings.append(f"Left out, since the model gives them no shape: {listing(shapeless)}.")
    drawn = [part.id() in flats for _, own in parts for part in own if part.Representation]
    if drawn.count(False) > _MOST_FAILED * len(drawn):
        failed = f"{drawn.count(False):,} of its {len(drawn):,} walls, windows and other elements"
        warnings.append(f"The model may be damaged: {failed} have no shape that can be read.")
    return Contents(
        name,
        tuple(storeys[key] for key in order),
        tuple(found),
        tuple(filter(None, (_element(kind, own, flats) for kind, own in parts))),
        mm_per_unit,
        _north(model),
        _guid(model),
        tuple(warnings),
        is_own,
        dumps(record.project) if record else "",
    )


def _parts(model: ifcopenshell.file) -> Iterator[tuple[Kind, list[Entity]]]:
    """Each element, as the products whose footprints make up its own."""
    for name, kind in _KINDS.items():
        for product in model.by_type(name):
            whole = ifcopenshell.util.element.get_aggregate(product)
            children = [
                child
                for relation in product.IsDecomposedBy
                for child in relation.RelatedObjects or ()
                if child.is_a("IfcElement") and not child.is_a("IfcRailing")
            ]
            if whole and whole.is_a("IfcStair"):
                continue
            if name == "IfcCurtainWall" and children:
                # Each pane is a window, so that a wall can end at the mullion between two.
                yield from (("window", [child]) for child in children if child.is_a("IfcPlate"))
            elif kind in ("window", "door"):
                # An opening is a plain box, where the frame in it may have thousands of faces.
                holes = [fill.RelatingOpeningElement for fill in product.FillsVoids]
                yield kind, [hole for hole in holes if hole and hole.Representation] or [product]
            elif product.Representation:
                yield kind, [product]
            elif name != "IfcRoof":
                # The stringers of stairs, its members, add nothing to its footprint.
                yield kind, [child for child in children if not child.is_a("IfcMember")]


def _element(kind: Kind, parts: list[Entity], flats: Mapping[int, Flat]) -> Element | None:
    own = [flats[part.id()] for part in parts if part.id() in flats]
    if not own:
        return None
    shape = own[0].shape if len(own) == 1 else shapely.union_all([flat.shape for flat in own])
    # An opening often stands far out of its wall on both sides.
    for void in getattr(parts[0], "VoidsElements", ()):
        host = void.RelatingBuildingElement
        if host and host.id() in flats and shape.intersects(flats[host.id()].shape):
            shape = shape.intersection(flats[host.id()].shape).convex_hull
    return Element(kind, shape, min(f.bottom for f in own), max(f.top for f in own))


def _space(
    space: Entity, flat: Flat, order: Mapping[int, int], own_model: ifcopenshell.file | None
) -> ModelSpace:
    properties, (name, number) = properties_of(space), name_and_number(space)
    storey = _storey_of(space)
    found = ModelSpace(
        text_of(space.GlobalId),
        name,
        number,
        flat.shape,
        flat.bottom,
        order.get(storey.id()) if storey else None,
        department_of(space, properties),
        categories_of(space, properties),
        "EXTERNAL"
        in (getattr(space, k, "") for k in ("PredefinedType", "InteriorOrExteriorSpace")),
        people_of(properties),
    )
    if own_model is None:
        return found
    own = {k: v for k, v in properties.get(OWN_SET, {}).items() if isinstance(v, str | int | float)}
    if space.is_a("IfcSpatialZone"):
        own["Kind"] = text_of(space.ObjectType)
    if asked := properties.get("Pset_SpaceCommon", {}).get("NetPlannedArea"):
        own["AskedArea"] = asked * ifcopenshell.util.unit.calculate_unit_scale(own_model) ** 2
    short, long = text_of(space.Name), text_of(space.LongName)
    name, number = (short, "") if space.is_a("IfcSpatialZone") else (long, short)
    return replace(found, name=name, number=number, own=own)


def _storey_of(space: Entity) -> Entity | None:
    """A space may be part of another, and some programs contain it like a piece of furniture."""
    seen = set()
    while space and not space.is_a("IfcBuildingStorey") and space.id() not in seen:
        seen.add(space.id())
        wholes = [relation.RelatingObject for relation in space.Decomposes] or [
            relation.RelatingStructure
            for relation in space.file.get_inverse(space)
            if hasattr(relation, "RelatingStructure") and relation.RelatingStructure != space
        ]
        space = next(iter(wholes), None)
    return space


def _storey(storey: Entity, mm_per_unit: float) -> Storey:
    """Its placement counts, since Elevation may be missing or measured from the sea."""
    matrix = ifcopenshell.util.placement.get_local_placement(storey.ObjectPlacement)
    x, y, z = matrix[:3, 3].tolist()
    elevation = z if z or not storey.Elevation else storey.Elevation
    heights = [values.get("GrossHeight") for values in properties_of(storey).values()]
    return Storey(
        text_of(storey.Name) or text_of(storey.LongName),
        elevation * mm_per_unit,
        next((h * mm_per_unit for h in heights if isinstance(h, float) and h > 0), None),
        Frame((x, y), degrees(atan2(matrix[1, 0], matrix[0, 0])), mm_per_unit),
    )


def _name(model: ifcopenshell.file) -> str:
    owners = (*model.by_type("IfcBuilding")[:1], *model.by_type("IfcProject"))
    names = (text_of(name) for owner in owners for name in (owner.Name, owner.LongName))
    return next((name for name in names if not _NO_NAME.fullmatch(folded(name))), "")


def _guid(model: ifcopenshell.file) -> str:
    for project in model.by_type("IfcProject"):
        if re.fullmatch(r"[0-3][\w$]{21}", text_of(project.GlobalId), re.ASCII):
            return str(ifcopenshell.guid.expand(project.GlobalId))
    return ""


def _north(model: ifcopenshell.file) -> float:
    """True north if the model gives it, and else the north of its map."""
    with suppress(AttributeError, IndexError, TypeError, RuntimeError):
        geolocation = ifcopenshell.util.geolocation
        return float(geolocation.get_true_north(model) or geolocation.get_grid_north(model))
    return 0.0
