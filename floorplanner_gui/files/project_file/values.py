"""Numbers and shapes as the file has them, in metres, and as the model does, in millimetres."""

from collections.abc import Sequence

from ...model import Point, Rect, Ring, to_metres, to_mm


def number(value: float) -> float:
    """8 rather than 8.0, and never a NumPy scalar."""
    value = float(value)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def metres(millimetres: Sequence[int]) -> list[float]:
    """A point or a rectangle."""
    return [number(to_metres(value)) for value in millimetres]


def optional_metres(millimetres: int | None) -> float | None:
    return None if millimetres is None else number(to_metres(millimetres))


def optional_mm(length: float | None) -> int | None:
    return None if length is None else to_mm(length)


def ring_entry(ring: Ring) -> list[list[float]]:
    """A last wall of zero length is closed once more, since reading drops one closing point."""
    return [metres(point) for point in (ring + ring[:1] if _is_closed(ring) else ring)]


def point_from(entry: Sequence[float]) -> Point:
    return to_mm(entry[0]), to_mm(entry[1])


def rect_from(entry: Sequence[float]) -> Rect:
    return Rect.between(point_from(entry[:2]), point_from(entry[2:]))


def ring_from(entry: Sequence[Sequence[float]]) -> Ring:
    """GIS tools repeat the first corner at the end; the model does not."""
    ring = tuple(map(point_from, entry))
    return ring[:-1] if _is_closed(ring) else ring


def _is_closed(ring: Ring) -> bool:
    return len(ring) > 1 and ring[0] == ring[-1]
