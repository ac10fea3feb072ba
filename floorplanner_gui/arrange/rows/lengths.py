"""How much of an edge a room takes under the rules.

Lengths here are in micrometres and rounded down, so that rooms whose areas add up to exactly an
edge's capacity fit it. `laying.walls_between` brings them back to millimetres.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ...geometry.places import Contact, Edge, Joint
from ...geometry.polygons import Ints
from ...model import MM2_PER_M2, Needs, Rules

UM_PER_MM = 1000
NO_FIT = -1
TIE_BREAK = 5
"""Millimetres. A room that grows to fill a square corner with the corridor on two sides goes this
much further, so that its longest wall there, and so its door, is beyond doubt."""


def length_on(edge: Edge, needs: Sequence[Needs], rules: Rules) -> Ints:
    """The length of each room in the row, or NO_FIT."""
    window = np.where(_daylight(needs), rules.min_window if edge.daylight else np.inf, 0)
    least = np.maximum(max(rules.min_door, 1), window)
    return _excess(edge, (), needs, least, rules)


def length_with_corner(edge: Edge, end: int, needs: Sequence[Needs], rules: Rules) -> Ints:
    """What each room takes of the edge if it also fills the corner at that end, or NO_FIT."""
    joint = edge.joints[end]
    if joint is None:
        return np.full(len(needs), NO_FIT)
    return _excess(edge, (joint,), needs, _least_excess(edge, (joint,), needs, rules), rules)


def spans_both_corners(edge: Edge, needs: Sequence[Needs], rules: Rules) -> Ints:
    """The edge's whole length for each room that may take it and both corners, else NO_FIT."""
    low, high = edge.joints
    if not rules.two_corners or low is None or high is None:
        return np.full(len(needs), NO_FIT)
    whole = edge.length * UM_PER_MM
    least = np.maximum(_least_excess(edge, (low, high), needs, rules), edge.length)
    fits = _excess(edge, (low, high), needs, least, rules) == whole
    if edge.length > edge.depth:
        # A long edge goes to one room only if nothing less will hold it.
        for end in (0, 1):
            fits &= length_with_corner(edge, end, needs, rules) == NO_FIT
        fits &= length_on(edge, needs, rules) == NO_FIT
    return np.where(fits, whole, NO_FIT)


def _least_excess(
    edge: Edge, joints: Sequence[Joint], needs: Sequence[Needs], rules: Rules
) -> ArrayLike:
    def missing(contacts: list[Contact], wanted: int, lengthens: bool) -> float:
        if any(max(contact.own_length, contact.run) >= wanted for contact in contacts):
            return 0
        return wanted - sum(contact.run for contact in contacts) if lengthens else np.inf

    door = missing([joint.door for joint in joints], max(rules.min_door, 1), True)
    window = missing([joint.window for joint in joints], max(rules.min_window, 1), edge.daylight)
    return np.maximum(max(door, 0), np.where(_daylight(needs), window, 0))


def _daylight(needs: Sequence[Needs]) -> list[bool]:
    return [room.daylight for room in needs]


def _excess(
    edge: Edge, joints: Sequence[Joint], needs: Sequence[Needs], least: ArrayLike, rules: Rules
) -> Ints:
    """How far each room reaches into the edge beyond the corners that it takes, or NO_FIT.

    Partitions take half their thickness from each side that is neither facade nor corridor, so the
    asked area is divided by the net depth, and one partition is added to the length. `least` is
    what door and window need, in millimetres. A room grows to that, or to its proportions, only if
    the rules let rooms grow.
    """
    corners = sum(joint.length for joint in joints)
    open_front = any(joint.door.run < joint.length for joint in joints)
    open_back = not edge.daylight or any(joint.window.run < joint.length for joint in joints)
    net_depth = max(edge.depth - rules.partition / 2 * (open_front + open_back), 1e-3)
    asked = (
        np.array([room.area for room in needs]) * MM2_PER_M2 / net_depth + rules.partition - corners
    )
    aspect = np.array([room.aspect_limit(rules) or np.inf for room in needs])
    width = np.ceil([room.least_width(rules) for room in needs])
    least = np.maximum(least, np.maximum(np.ceil(edge.depth / aspect - 1e-9), width) - corners)
    most = np.where(width > edge.depth, -1, np.minimum(edge.length, edge.depth * aspect - corners))
    if any(joint.door.own_length == joint.door.run > 0 for joint in joints):
        least = np.maximum(least, np.where(asked < -1e-6, TIE_BREAK, 0))
    length = np.maximum(asked, least) if rules.grow_rooms else asked
    fits = (length >= np.asarray(least) - 1e-6) & (length <= most + 1e-6)
    return np.where(fits, np.floor(length * UM_PER_MM + 1e-3), NO_FIT).astype(np.int64)
