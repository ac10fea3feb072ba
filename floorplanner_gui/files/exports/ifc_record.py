"""The project inside its own IFC export, for all that a model's geometry cannot say.

The project file's text is a property of the IfcProject. A checksum beside it tells a reader
whether that text still describes the model, or whether the model was edited elsewhere.
"""

import json
from dataclasses import replace
from hashlib import sha256
from typing import NamedTuple

import ifcopenshell
from ifcopenshell import entity_instance as Entity

from ...model import InputError, Project
from ..project_file import loads
from ..project_file.writing import project_entry

OWN_SET = "Floorplanner"
"""The name of the property set in which each object says what IFC has no property for."""
PART_LENGTH = 8000
"""A string in an IFC file must stay under 32,769 characters, even with all of them escaped."""


class Record(NamedTuple):
    project: Project
    untouched: bool
    """Whether the model is still exactly as it was exported."""


def record_properties(model: ifcopenshell.file, project: Project) -> list[Entity]:
    """The properties for the IfcProject. `seal` completes them when the model is finished.

    Layouts that were set aside, and the paths of underlays, are not for those who get the model.
    """
    plans = tuple(replace(plan, underlay=None) for plan in project.plans)
    entry = project_entry(replace(project, plans=plans, alternatives=()), None)
    text = json.dumps(entry, separators=(",", ":"))
    parts = [text[at : at + PART_LENGTH] for at in range(0, len(text), PART_LENGTH)]
    values = [model.create_entity("IfcText", part) for part in parts]
    return [
        model.create_entity("IfcPropertyListValue", "ProjectFile", None, values),
        model.create_entity("IfcPropertySingleValue", "Checksum"),
    ]


def seal(model: ifcopenshell.file) -> None:
    checksum = _own_properties(model)["Checksum"]
    checksum.NominalValue = model.create_entity("IfcIdentifier", _digest(model, checksum))


def read_record(model: ifcopenshell.file) -> Record | None:
    """None if the model is not one of ours, or if its record is damaged."""
    try:
        own = _own_properties(model)
        project = loads("".join(part.wrappedValue for part in own["ProjectFile"].ListValues))
    except (AttributeError, InputError, KeyError, RuntimeError, TypeError):
        return None
    stated = getattr(getattr(own.get("Checksum"), "NominalValue", None), "wrappedValue", None)
    return Record(project, stated is not None and stated == _digest(model, own["Checksum"]))


def _own_properties(model: ifcopenshell.file) -> dict[str, Entity]:
    return {
        found.Name: found
        for project in model.by_type("IfcProject")
        for relation in project.IsDefinedBy
        if getattr(relation.RelatingPropertyDefinition, "Name", None) == OWN_SET
        for found in relation.RelatingPropertyDefinition.HasProperties
    }


def _digest(model: ifcopenshell.file, checksum: Entity) -> str:
    """Of every entity but the checksum itself, in whatever order the file lists them."""
    own = f"#{checksum.id()}="
    lines = model.to_string().splitlines()
    entities = sorted(line for line in lines if line.startswith("#") and not line.startswith(own))
    return sha256("\n".join(entities).encode()).hexdigest()
