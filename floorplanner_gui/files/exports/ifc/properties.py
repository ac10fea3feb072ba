"""The property sets and quantities of a model's objects."""

from collections.abc import Sequence

from ifcopenshell import entity_instance as Entity

from ....model import MM_PER_M
from .model import Model

Value = bool | int | str | tuple[str, float] | None
"""A number with a unit comes with the name of its IFC type. None leaves the property out."""
_PLAIN_TYPES = {bool: "IfcBoolean", int: "IfcInteger", str: "IfcText"}


class Properties:
    """Building elements that are alike share a set. Any other object has its own, to be edited."""

    def __init__(self, model: Model) -> None:
        self._model, self._new = model, model.new
        self._shared: dict[str, Entity] = {}

    def area(self, square_metres: float) -> float:
        return round(float(self._model.units.area_value(square_metres)), 9)

    def describe(self, owner: Entity, name: str, /, **values: Value) -> None:
        key = self._key(owner, name, values)
        if key not in self._shared:
            found = [self._property(k, value) for k, value in values.items() if value is not None]
            self._shared[key] = self._model.named("IfcPropertySet", key, name, HasProperties=found)
        self._model.relate("IfcRelDefinesByProperties", self._shared[key], [owner])

    def attach(self, owner: Entity, name: str, properties: Sequence[Entity]) -> None:
        key = self._key(owner, name, {})
        found = self._model.named("IfcPropertySet", key, name, HasProperties=properties)
        self._model.relate("IfcRelDefinesByProperties", found, [owner])

    def measure(self, owner: Entity, name: str, /, **figures: float) -> None:
        """Names that end in Area are in m², those that end in Volume in m³, and the rest in mm."""
        key = self._key(owner, name, {k: round(float(v), 6) for k, v in figures.items()})
        if key not in self._shared:
            found = [self._quantity(k, max(0.0, figure)) for k, figure in figures.items()]
            self._shared[key] = self._model.named("IfcElementQuantity", key, name, Quantities=found)
        self._model.relate("IfcRelDefinesByProperties", self._shared[key], [owner])

    @staticmethod
    def _key(owner: Entity, name: str, values: object) -> str:
        return f"{name} {values if owner.is_a('IfcElement') else owner.GlobalId}"

    def _property(self, name: str, value: bool | int | str | tuple[str, float]) -> Entity:
        if isinstance(value, str):
            # Half of a surrogate pair cannot be written.
            value = value.encode(errors="replace").decode()
        typed = value if isinstance(value, tuple) else (_PLAIN_TYPES[type(value)], value)
        return self._new("IfcPropertySingleValue", name, None, self._new(*typed))

    def _quantity(self, name: str, figure: float) -> Entity:
        if name.endswith("Area"):
            return self._new("IfcQuantityArea", name, None, None, self.area(figure))
        if name.endswith("Volume"):
            volume = round(float(figure) * (MM_PER_M / self._model.units.mm_per_unit) ** 3, 9)
            return self._new("IfcQuantityVolume", name, None, None, volume)
        return self._new("IfcQuantityLength", name, None, None, self._model.length(float(figure)))
