"""From a drawing to numbers: Shapely checks and cuts each plan, NetworkX finds the walks."""

from .building import Building, building_of
from .contact import Frontage
from .distances import Distances
from .faults import Fault
from .places import Cut, Edge, Joint, Place
from .plan_geometry import PlanGeometry, geometry_of

__all__ = [
    "Building", "Cut", "Distances", "Edge", "Fault", "Frontage", "Joint",
    "Place", "PlanGeometry", "building_of", "geometry_of",

]  # fmt: skip
