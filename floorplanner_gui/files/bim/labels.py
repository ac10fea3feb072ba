"""What a model says of a space in words: its name, number, department and category."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import ifcopenshell.util.classification
import ifcopenshell.util.element
from ifcopenshell import entity_instance as Entity

from ...model.numerals import folded
from ...model.plain_text import one_line

Properties = Mapping[str, Mapping[str, Any]]
"""By the name of their set, and then by their own."""

_DEPARTMENT = (
    r"department|dept|abteilung|fachbereich|organisationseinheit|afdeling|departement|departamento"
    r"|dipartimento|reparto|avdeling|avdelning|osasto|отдел|подразделение|部門"
)
_DEPARTMENT_KEYS = tuple(
    re.compile(rf"(?:room |space |raum ?)?(?:{keys})(?: ?name)?")
    for keys in (
        _DEPARTMENT,
        r"service|organi[sz]ation|business ?unit|team|tenant|mieter|nutzer|occupant",
        r"occupancy ?zone|funktionsbereich|nutzungseinheit",
    )
)
"""The names of properties that can hold a department, the likeliest first."""
_TEAM_ZONE = re.compile(rf"{_DEPARTMENT}|\b(?:group|gruppe|groupe|grupo|team|equipe|institut)")
_TECHNICAL_ZONE = re.compile(
    r"temperat|therm|heat|heiz|cool|kuhl|hvac|klima|climat|ventil|luft|\bair\b|fire|brand|smoke"
    r"|rauch|feu\b|incendi|light|beleucht|alarm|acoust|akust|sprinkl|preservation|circulation"
)
_CATEGORY_KEY = re.compile(
    r"(?:room |space |raum ?)?(?:category(?: description)?|kategorie|nutzung(?:sart)?|usage"
    r"|occupancy ?type|function|omniclass table 13 category)|(?:room|space|raum) ?type?"
)
_PEOPLE_KEY = re.compile(r"occupancy ?number|number of people|personenzahl|arbeitsplatze")
_MOST_LETTERS = 200


def properties_of(product: Entity) -> Properties:
    found: Properties = ifcopenshell.util.element.get_psets(product)
    return found


def text_of(value: object) -> str:
    return one_line(value).strip()[:_MOST_LETTERS] if isinstance(value, str) else ""


def name_and_number(space: Entity) -> tuple[str, str]:
    """As a rule Name is the number and LongName the name, but some programs swap or omit them."""
    short, long = text_of(space.Name), text_of(space.LongName)
    if _is_number(long) and short and not _is_number(short):
        return short, long
    if long and long != short:
        return long, short if re.search(r"\d", short) or len(short) <= 3 else ""
    if _is_number(short):
        return text_of(space.Description) or text_of(space.ObjectType), short
    first, _, rest = short.partition(" ")
    return (rest.strip(" -:"), first) if rest and _is_number(first) else (short, "")


def department_of(space: Entity, properties: Properties) -> str:
    """From a property, or else from the smallest zone that is not one of building services."""
    for pattern in _DEPARTMENT_KEYS:
        for value in _values(properties, pattern):
            if text := text_of(value):
                return re.sub(r"(?i)(?<=\w) occupancy ?zone ?(?:name)?$", "", text)
    zones = [
        (not _TEAM_ZONE.search(words), len(relation.RelatedObjects), name)
        for relation in space.HasAssignments
        if relation.is_a("IfcRelAssignsToGroup") and (zone := relation.RelatingGroup)
        if zone.is_a("IfcZone") and (name := text_of(zone.Name))
        if not _TECHNICAL_ZONE.search(words := folded(f"{name} {text_of(zone.ObjectType)}"))
    ]
    return min(zones)[2] if zones else ""


def categories_of(space: Entity, properties: Properties) -> tuple[str, ...]:
    kind = ifcopenshell.util.element.get_type(space)
    references = ifcopenshell.util.classification.get_references(space)
    found = (
        *_values(properties, _CATEGORY_KEY),
        *sorted(text_of(reference.Name) for reference in references),
        space.ObjectType,
        kind.Name if kind else "",
    )
    return tuple(dict.fromkeys(filter(None, map(text_of, found))))


def people_of(properties: Properties) -> int | None:
    counts = (v for v in _values(properties, _PEOPLE_KEY) if isinstance(v, int | float))
    return next((round(count) for count in counts if 1 <= count <= 10_000), None)


def _values(properties: Properties, key: re.Pattern[str]) -> Iterator[object]:
    for values in properties.values():
        yield from (value for name, value in values.items() if key.fullmatch(folded(name or "")))


def _is_number(text: str) -> bool:
    """Such as 101, 2.14a, EG-03 or A102: it has a digit, and no word."""
    return bool(re.search(r"\d", text)) and not re.search(r"[^\W\d_]{3}|\s", text)
