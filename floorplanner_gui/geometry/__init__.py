"""From a drawing to numbers: Shapely checks and cuts each plan, NetworkX finds the walks."""

from .building import Building, building_of
from .contact import Frontage
from .distances import Distances
from .faults import Fault
from .fit import (
    NO_FIT,
    UM_PER_MM,
    length_on,
    length_with_corner,
    spans_both_corners,
    walls_between,
)
from .idle import unusable_rects, usable_areas
from .places import Cut, Edge, Joint, Place
from .plan_geometry import PlanGeometry, geometry_of

__all__ = [
    "NO_FIT", "UM_PER_MM", "Building", "Cut", "Distances", "Edge", "Fault", "Frontage", "Joint",
    "Place", "PlanGeometry", "building_of", "geometry_of", "length_on", "length_with_corner",
    "spans_both_corners", "unusable_rects", "usable_areas", "walls_between",
]  # fmt: skip
