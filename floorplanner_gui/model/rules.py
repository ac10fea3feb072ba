"""What a plan must keep to, and what makes one plan better than another."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Objective = Literal["proximity", "walk"]
OBJECTIVES: tuple[Objective, ...] = ("walk", "proximity")


class Near(NamedTuple):
    """Two groups, by name, that should be near each other."""

    first: str
    second: str
    weight: float = 1.0


@dataclass(frozen=True)
class Rules:
    """Lengths are in millimetres, but for `floor_distance`, which is a score in metres."""

    objective: Objective = "walk"
    min_door: int = 1000
    min_window: int = 1000
    max_aspect: float | None = None
    grow_rooms: bool = True
    two_corners: bool = False
    floor_distance: float = 20.0
    floor_distance_power: float = 1.0
    partition: int = 0
    side_by_side: tuple[tuple[int, int], ...] = ()
    """Pairs of room ids."""
    near: tuple[Near, ...] = ()
    extra: str = ""
    min_width: int = 0
    passage_width: int | None = None
    """The solver may add passages this wide. With None it adds none."""
    max_escape: int | None = None

    def climb(self, storeys: int) -> float:
        """The cost in metres of going that many floors up or down."""
        if storeys == 0:
            return 0.0
        return float(self.floor_distance * abs(storeys) ** self.floor_distance_power)


SOUND_RULES = Rules(max_aspect=3.0, two_corners=True, min_width=2400, passage_width=1200)
"""What a new project starts with. The defaults of `Rules` are those of a key that is absent."""
